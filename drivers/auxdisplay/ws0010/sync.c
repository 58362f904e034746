// SPDX-License-Identifier: GPL-2.0-only
/* Making a WS0010 match an image, by sending only what differs. */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "bus.h"
#include "sync.h"

#define WS0010_CONVERTER_US	10000
#define WS0010_CONTROL_MARKS	(WS0010_CONTROL_CURSOR | WS0010_CONTROL_BLINK)

static u8 ws0010_function_of(const struct ws0010_sync *sync, const struct ws0010_image *image)
{
	return WS0010_FUNCTION | image->table |
	       (sync->chip.bus->four_bit ? 0 : WS0010_FUNCTION_8BIT) |
	       (image->two_lines ? WS0010_FUNCTION_TWO_LINES : 0) |
	       (image->tall ? WS0010_FUNCTION_TALL : 0);
}

static u8 ws0010_mode_of(const struct ws0010_image *image)
{
	return WS0010_MODE |
	       (image->graphic ? WS0010_MODE_GRAPHIC : 0) |
	       (image->converter ? WS0010_MODE_CONVERTER : 0);
}

static u8 ws0010_control_of(const struct ws0010_image *image)
{
	if (!image->display)
		return WS0010_CONTROL;

	return WS0010_CONTROL | WS0010_CONTROL_DISPLAY |
	       (image->cursor ? WS0010_CONTROL_CURSOR : 0) |
	       (image->blink ? WS0010_CONTROL_BLINK : 0);
}

static void ws0010_send(struct ws0010_sync *sync, u8 *reg, u8 command)
{
	ws0010_chip_command(&sync->chip, command);
	*reg = command;
}

static void ws0010_set(struct ws0010_sync *sync, u8 *reg, u8 command)
{
	if (*reg != command)
		ws0010_send(sync, reg, command);
}

static void ws0010_forget_ram(struct ws0010_sync *sync)
{
	memset(sync->ram, 0xff, sizeof(sync->ram));
}

/* Shifts are done when rendering, so the chip's own stays at zero. */
static void ws0010_rewind(struct ws0010_sync *sync)
{
	struct ws0010_chip *chip = &sync->chip;

	if (!ws0010_chip_answers_by_text(chip))
		ws0010_chip_command(chip, WS0010_HOME);
	ws0010_chip_command(chip, WS0010_ENTRY_INCREMENT);
}

/* A mode switch may destroy every RAM, and Clear may not reach pixels. */
static void ws0010_enter_mode(struct ws0010_sync *sync, const struct ws0010_image *image)
{
	unsigned int i;

	ws0010_forget_ram(sync);

	if (image->graphic) {
		ws0010_chip_command(&sync->chip, WS0010_HOME);
		sync->mode = ws0010_mode_of(image);
		ws0010_chip_enter_graphic(&sync->chip, sync->mode);
	} else {
		ws0010_set(sync, &sync->mode, ws0010_mode_of(image));
		ws0010_chip_command(&sync->chip, WS0010_CLEAR);
		for (i = 0; i < WS0010_DDRAM_SIZE; i++)
			sync->ram[WS0010_DDRAM_START + i] = ' ';
	}

	ws0010_rewind(sync);
}

static void ws0010_switch_converter(struct ws0010_sync *sync, u8 mode)
{
	ws0010_send(sync, &sync->mode, mode);
	ws0010_chip_settle(&sync->chip);
	if (!sync->chip.error)
		fsleep(WS0010_CONVERTER_US);
}

/* Modules have no reset pin: this must work from any state. */
static void ws0010_go_dark(struct ws0010_sync *sync, u8 function)
{
	ws0010_chip_resync(&sync->chip, function, !sync->started);
	/* The datasheets want it first, though the display may still be on. */
	if (!sync->started)
		ws0010_send(sync, &sync->function, function);
	ws0010_send(sync, &sync->control, WS0010_CONTROL);
}

static void ws0010_start(struct ws0010_sync *sync, const struct ws0010_image *image)
{
	u8 function = ws0010_function_of(sync, image);

	ws0010_go_dark(sync, function);
	ws0010_send(sync, &sync->function, function);

	/* Some warm starts show nothing until the converter is cycled. */
	ws0010_switch_converter(sync, WS0010_MODE);
	ws0010_switch_converter(sync, WS0010_MODE | WS0010_MODE_CONVERTER);

	sync->chip.blind = false;
	ws0010_enter_mode(sync, image);
}

/* No register can be read, so a repair sends them all as they should be. */
static void ws0010_resend_registers(struct ws0010_sync *sync)
{
	u8 unmarked = sync->control & ~WS0010_CONTROL_MARKS;

	/* The cursor would be seen to follow the address. */
	sync->chip.blind = true;
	ws0010_set(sync, &sync->control, unmarked);

	/* Dark for a few bytes alone: on an expander each takes a millisecond. */
	ws0010_go_dark(sync, sync->function);
	ws0010_send(sync, &sync->function, sync->function);
	ws0010_set(sync, &sync->control, unmarked);

	ws0010_send(sync, &sync->mode, sync->mode);
	sync->chip.blind = false;
	ws0010_rewind(sync);
}

static void ws0010_inspect_ram(struct ws0010_sync *sync, const struct ws0010_image *image)
{
	unsigned int i;

	ws0010_forget_ram(sync);

	/* The datasheets define no way to read pixels. */
	if (!sync->chip.bus->readback || sync->chip.graphic || image->graphic)
		return;

	for_each_set_bit(i, image->used, WS0010_RAM_SIZE) {
		if (!ws0010_chip_can_read(i))
			continue;

		sync->ram[i] = ws0010_chip_read(&sync->chip, i);
		if (i < WS0010_DDRAM_START)
			sync->ram[i] |= WS0010_ROW_FILL;
	}
}

static bool ws0010_differs(const struct ws0010_sync *sync, const struct ws0010_image *image,
			   unsigned int index)
{
	return sync->ram[index] != image->ram[index] && test_bit(index, image->used);
}

/* A run takes in a gap that is cheaper to rewrite than to skip. */
static unsigned int ws0010_run_end(const struct ws0010_sync *sync,
				   const struct ws0010_image *image, unsigned int start)
{
	unsigned int limit = ws0010_chip_run_limit(&sync->chip, start);
	unsigned int i, end = start + 1;

	for (i = end; i < limit && i - end <= sync->chip.bus->seek_cost; i++)
		if (ws0010_differs(sync, image, i))
			end = i + 1;

	return end;
}

static void ws0010_write_ram(struct ws0010_sync *sync, const struct ws0010_image *image)
{
	unsigned int end, i = 0;

	while (i < WS0010_RAM_SIZE) {
		if (!ws0010_differs(sync, image, i)) {
			i++;
			continue;
		}

		end = ws0010_run_end(sync, image, i);
		ws0010_chip_write(&sync->chip, i, &image->ram[i], end - i);
		for (; i < end; i++)
			sync->ram[i] = image->ram[i];
	}
}

static void ws0010_apply(struct ws0010_sync *sync, const struct ws0010_image *image)
{
	bool new_mode = image->graphic != sync->chip.graphic;
	u8 function = ws0010_function_of(sync, image);

	/* Function Set with the display on may swap the rows. */
	if (!image->display || new_mode || function != sync->function)
		ws0010_set(sync, &sync->control, WS0010_CONTROL);

	ws0010_set(sync, &sync->function, function);
	if (new_mode)
		ws0010_enter_mode(sync, image);
	else
		ws0010_set(sync, &sync->mode, ws0010_mode_of(image));

	ws0010_write_ram(sync, image);
}

int ws0010_sync(struct ws0010_sync *sync, const struct ws0010_image *image, bool repair)
{
	struct ws0010_chip *chip = &sync->chip;
	u8 control = ws0010_control_of(image);
	ktime_t written_at = chip->written_at;

	chip->error = 0;
	chip->status = WS0010_OK;
	chip->confirmed = false;

	if (!sync->started) {
		ws0010_start(sync, image);
	} else if (repair) {
		ws0010_resend_registers(sync);
		ws0010_inspect_ram(sync, image);
	}

	ws0010_apply(sync, image);
	if (chip->written_at != written_at || control != sync->control)
		ws0010_chip_confirm(chip);

	if (control & WS0010_CONTROL_MARKS)
		ws0010_chip_seek(chip, WS0010_DDRAM_START + image->cursor_address);
	ws0010_set(sync, &sync->control, control);
	ws0010_chip_settle(chip);

	sync->started = !chip->error;
	return chip->error;
}

/* Blind, because this has to work on a chip that is out of step as well. */
void ws0010_sync_darken(struct ws0010_sync *sync)
{
	sync->chip.error = 0;
	ws0010_go_dark(sync, sync->function ?: ws0010_function_of(sync, &(struct ws0010_image){ }));
	ws0010_chip_command(&sync->chip, WS0010_MODE);
	ws0010_chip_settle(&sync->chip);
	ws0010_sync_forget(sync);
}
