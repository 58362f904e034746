// SPDX-License-Identifier: GPL-2.0-only
/* Talking to a WS0010 at a pace, and in a way, that it can follow. */

#include <linux/delay.h>
#include <linux/kernel.h>
#include <linux/ktime.h>
#include <linux/minmax.h>

#include "bus.h"
#include "chip.h"
#include "image.h"

#define WS0010_SET_CGRAM	0x40	/* the page, in graphic mode */
#define WS0010_SET_DDRAM	0x80	/* the column, in graphic mode */
#define WS0010_BUSY_FLAG	BIT(7)

#define WS0010_CLEAR_US		6200
#define WS0010_BLIND_US		200	/* the slowest 4-bit bus on record */
#define WS0010_SLOWEST_US	600	/* Newhaven's time for any instruction */
#define WS0010_BUSY_LIMIT_US	20000	/* twice the chip's own reset */
#define WS0010_SPIN_US		20	/* shorter waits are not worth a sleep */
#define WS0010_POLL_US		100

/* Some dies take a fifth zero nibble as a resync, even in data. */
#define WS0010_MAX_ZEROS	4

/* One page of the datasheets ends each line here, though the RAM goes on. */
#define WS0010_SURE_CELLS	40

/* Valid for one line or two, and nothing that a bus without a chip reads as. */
#define WS0010_ROLL_CALL	0x15
#define WS0010_ROLL_CALL_COLUMN	0x25

void ws0010_sleep_until(ktime_t when)
{
	s64 left_ns = ktime_to_ns(ktime_sub(when, ktime_get()));
	unsigned int left_us;

	if (left_ns <= 0)
		return;

	left_us = DIV_ROUND_UP((u32)left_ns, NSEC_PER_USEC);
	if (left_us < WS0010_SPIN_US)
		udelay(left_us);
	else
		usleep_range(left_us, left_us + left_us / 32);
}

static void ws0010_chip_fail(struct ws0010_chip *chip, enum ws0010_status status, int error)
{
	chip->status = status;
	chip->error = error;
}

static void ws0010_chip_note_transfer(struct ws0010_chip *chip, int ret)
{
	if (ret)
		ws0010_chip_fail(chip, WS0010_UNREACHABLE, ret);
}

static bool ws0010_chip_polls(const struct ws0010_chip *chip)
{
	return chip->bus->readback && !chip->blind;
}

static unsigned int ws0010_chip_delay_us(const struct ws0010_chip *chip)
{
	int blind_us = WS0010_BLIND_US;

	if (!chip->blind)
		return chip->graphic ? chip->graphic_delay_us : chip->text_delay_us;

	/*
	 * A user who relies on polling has had no reason to tune the delay. On a
	 * slow bus, at least a quarter of the next write passes before its strobe.
	 */
	if (chip->bus->readback)
		blind_us = max(blind_us, WS0010_SLOWEST_US - chip->fastest_write_us / 4);

	return max_t(unsigned int, chip->graphic_delay_us, blind_us);
}

static u8 ws0010_chip_receive(struct ws0010_chip *chip, enum ws0010_register reg)
{
	u8 byte = 0;

	if (!chip->error)
		ws0010_chip_note_transfer(chip, chip->bus->ops->read(chip->bus, reg, &byte));

	return byte;
}

/* Open lines rest low, or keep the last nibble that was written. */
static bool ws0010_is_answer(u8 status)
{
	return status >> 4 != (status & 0x0f);
}

static void ws0010_chip_poll(struct ws0010_chip *chip)
{
	ktime_t asked_at;
	s64 waited_us;
	u8 status;

	do {
		/* Taken first, so that being preempted is never a timeout. */
		asked_at = ktime_get();
		waited_us = ktime_us_delta(asked_at, chip->written_at);

		status = ws0010_chip_receive(chip, WS0010_INSTRUCTION);
		chip->slow_polls = ktime_us_delta(ktime_get(), asked_at) > WS0010_SLOWEST_US;
		if (chip->error)
			return;

		if (!(status & WS0010_BUSY_FLAG)) {
			chip->address = status;
			if (chip->expected >= 0 && status != chip->expected)
				ws0010_chip_fail(chip, WS0010_ABSENT, -ENXIO);
			else if (chip->expected >= 0 && ws0010_is_answer(status))
				chip->confirmed = true;
			return;
		}

		if (waited_us > WS0010_SPIN_US)
			usleep_range(WS0010_POLL_US, 2 * WS0010_POLL_US);
	} while (waited_us < WS0010_BUSY_LIMIT_US);

	/* All ones is what pulled-up lines give with nothing on them. */
	if (status == 0xff)
		ws0010_chip_fail(chip, WS0010_ABSENT, -ENXIO);
	else
		ws0010_chip_fail(chip, WS0010_BUSY, -ETIMEDOUT);
}

static void ws0010_chip_wait(struct ws0010_chip *chip, unsigned int at_least_us)
{
	unsigned int wait_us = max(chip->wait_us, at_least_us);

	if (wait_us)
		ws0010_sleep_until(ktime_add_us(chip->written_at, wait_us));
	chip->unsettled = false;
}

/* Wait until the chip has carried out the last byte. */
void ws0010_chip_settle(struct ws0010_chip *chip)
{
	if (chip->error || !chip->unsettled)
		return;

	chip->unsettled = false;
	if (ws0010_chip_polls(chip))
		ws0010_chip_poll(chip);
	else
		ws0010_chip_wait(chip, 0);
}

static void ws0010_chip_send(struct ws0010_chip *chip, enum ws0010_register reg,
			     const u8 *bytes, size_t len)
{
	struct ws0010_bus *bus = chip->bus;
	u8 last = bytes[len - 1];
	ktime_t start;

	ws0010_chip_settle(chip);
	if (chip->error)
		return;

	start = ktime_get();
	ws0010_chip_note_transfer(chip, bus->ops->write(bus, reg, bytes, len));
	chip->written_at = ktime_get();
	chip->fastest_write_us = min_not_zero(chip->fastest_write_us,
					      (int)ktime_us_delta(chip->written_at, start));
	chip->wait_us = ws0010_chip_delay_us(chip);
	chip->unsettled = true;
	chip->expected = -1;
	chip->zeros = last ? !(last & 0x0f) : chip->zeros + 2;
}

/* Whether every datasheet has this index of the text mode's RAM. */
bool ws0010_chip_can_read(unsigned int index)
{
	return index < WS0010_DDRAM_START || index % WS0010_LINE_SIZE < WS0010_SURE_CELLS;
}

/* Set a column, or a DDRAM address, which a poll can then check. */
static void ws0010_chip_set_address(struct ws0010_chip *chip, u8 address)
{
	u8 command = WS0010_SET_DDRAM | address;

	ws0010_chip_send(chip, WS0010_INSTRUCTION, &command, 1);
	if (!chip->graphic && ws0010_chip_can_read(WS0010_DDRAM_START + address))
		chip->expected = address;
}

/* Only pixels can be zero bytes; repeating their column ends the run. */
static void ws0010_chip_limit_zeros(struct ws0010_chip *chip, u8 next)
{
	unsigned int leading = next ? next < 0x10 : 2;

	if (chip->bus->four_bit && chip->zeros + leading > WS0010_MAX_ZEROS)
		ws0010_chip_set_address(chip, max(chip->position, 0) % WS0010_PAGE_WIDTH);
}

void ws0010_chip_command(struct ws0010_chip *chip, u8 command)
{
	ws0010_chip_limit_zeros(chip, command);

	if ((command & ~(WS0010_MODE_GRAPHIC | WS0010_MODE_CONVERTER)) == WS0010_MODE)
		chip->graphic = command & WS0010_MODE_GRAPHIC;

	ws0010_chip_send(chip, WS0010_INSTRUCTION, &command, 1);
	chip->position = -1;

	if (command == WS0010_CLEAR)
		chip->wait_us = max_t(unsigned int, chip->wait_us, WS0010_CLEAR_US);
}

/* Whether Home, in graphic mode, could wipe the address by which the chip answers. */
bool ws0010_chip_answers_by_text(const struct ws0010_chip *chip)
{
	return chip->graphic && chip->answers && !chip->echoes;
}

/* Leaves the chip blind, until the caller has set its registers again. */
void ws0010_chip_resync(struct ws0010_chip *chip, u8 function, bool fresh)
{
	struct ws0010_resync how = { .function = function, .fresh = fresh };
	struct ws0010_bus *bus = chip->bus;

	if (chip->error)
		return;

	/* Out of step, the last byte could have been a Clear. */
	ws0010_chip_wait(chip, WS0010_CLEAR_US);

	/* On 4 bits a resync holds a Home. The right answer shows that none is needed. */
	if (!fresh && ws0010_chip_answers_by_text(chip) &&
	    ws0010_chip_receive(chip, WS0010_INSTRUCTION) == WS0010_ROLL_CALL)
		return;

	chip->blind = true;
	chip->position = -1;
	chip->zeros = 0;
	how.pause_us = ws0010_chip_delay_us(chip);
	ws0010_chip_note_transfer(chip, bus->ops->resync(bus, &how));
	chip->written_at = ktime_get();
}

/* The index at which a run from @index must end. */
unsigned int ws0010_chip_run_limit(const struct ws0010_chip *chip, unsigned int index)
{
	unsigned int line = round_down(index, WS0010_LINE_SIZE);

	if (chip->graphic)
		return WS0010_RAM_SIZE;

	return line + (line && ws0010_chip_can_read(index) ? WS0010_SURE_CELLS : WS0010_LINE_SIZE);
}

void ws0010_chip_seek(struct ws0010_chip *chip, unsigned int index)
{
	if (chip->position == index)
		return;

	if (chip->graphic) {
		ws0010_chip_set_address(chip, index % WS0010_PAGE_WIDTH);
		ws0010_chip_command(chip, WS0010_SET_CGRAM | index / WS0010_PAGE_WIDTH);
	} else if (index < WS0010_DDRAM_START) {
		ws0010_chip_command(chip, WS0010_SET_CGRAM | index);
	} else {
		ws0010_chip_set_address(chip, index - WS0010_DDRAM_START);
	}

	chip->position = index;
}

static void ws0010_chip_call_roll(struct ws0010_chip *chip)
{
	ws0010_chip_set_address(chip, chip->graphic ? WS0010_ROLL_CALL_COLUMN : WS0010_ROLL_CALL);
	chip->position = -1;
	ws0010_chip_settle(chip);
}

/* An empty bus that reads as zeros looks ready: ask for an address back. */
void ws0010_chip_confirm(struct ws0010_chip *chip)
{
	ws0010_chip_settle(chip);
	if (!chip->bus->readback || chip->confirmed || (chip->graphic && !chip->answers))
		return;

	ws0010_chip_call_roll(chip);
	if (!chip->error && !ws0010_is_answer(chip->address))
		ws0010_chip_fail(chip, WS0010_ABSENT, -ENXIO);
}

/*
 * No datasheet says what address a poll gives in graphic mode. So leave a text
 * address that counts as an answer too, and learn what this chip does.
 */
void ws0010_chip_enter_graphic(struct ws0010_chip *chip, u8 mode)
{
	if (chip->bus->readback)
		ws0010_chip_call_roll(chip);

	ws0010_chip_command(chip, mode);
	if (!chip->bus->readback)
		return;

	ws0010_chip_call_roll(chip);
	chip->answers = ws0010_is_answer(chip->address);
	chip->echoes = chip->address == WS0010_ROLL_CALL_COLUMN;
}

void ws0010_chip_write(struct ws0010_chip *chip, unsigned int index,
		       const u8 *bytes, size_t len)
{
	bool paced = chip->bus->readback || chip->bus->four_bit || ws0010_chip_delay_us(chip);
	size_t i, step = paced ? 1 : len;

	ws0010_chip_seek(chip, index);

	for (i = 0; i < len; i += step) {
		/* Through an expander, a poll takes longer than the slowest chip. */
		if (i && chip->slow_polls && !chip->error)
			ws0010_chip_wait(chip, WS0010_SLOWEST_US);

		ws0010_chip_limit_zeros(chip, bytes[i]);
		ws0010_chip_send(chip, WS0010_DATA, bytes + i, step);
		chip->position += step;
	}

	if (chip->position == ws0010_chip_run_limit(chip, index))
		chip->position = -1;
}

/*
 * Every byte gets its own address command: nothing else loads the byte to be
 * read, and the padding of a serial frame may step the address once more.
 */
u8 ws0010_chip_read(struct ws0010_chip *chip, unsigned int index)
{
	u8 byte;

	chip->position = -1;
	ws0010_chip_seek(chip, index);
	ws0010_chip_settle(chip);

	byte = ws0010_chip_receive(chip, WS0010_DATA);
	chip->written_at = ktime_get();
	chip->unsettled = true;
	chip->expected = -1;
	chip->position = -1;

	return byte;
}
