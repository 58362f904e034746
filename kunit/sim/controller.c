// SPDX-License-Identifier: GPL-2.0-only
/* The simulated chip's instruction set, RAM and busy time. */

#include <linux/string.h>
#include <linux/time64.h>

#include "panel.h"

#define NO_PAGE			0xff

#define CLEAR_NS		(6200 * NSEC_PER_USEC)

/* How long the converter must be off: to end a stall, and to mend the rows, as in luma.oled. */
#define LONG_REST_NS		(10 * NSEC_PER_MSEC)
#define SHORT_REST_NS		(700 * NSEC_PER_USEC)

/* A 4-bit bus needs this from one byte to the next, unless a poll has said "ready". */
#define FRAGILE_TEXT_NS		(100 * NSEC_PER_USEC)
#define FRAGILE_GRAPHIC_NS	(200 * NSEC_PER_USEC)

static void scramble_ram(struct sim_panel *panel)
{
	struct sim_controller *chip = &panel->chip;

	prandom_bytes_state(&panel->random, chip->text, sizeof(chip->text));
	prandom_bytes_state(&panel->random, chip->glyphs, sizeof(chip->glyphs));
	prandom_bytes_state(&panel->random, chip->pixels, sizeof(chip->pixels));
}

/* A change of mode destroys all RAM once the new mode is used: luma.oled only passes through. */
static void use_mode(struct sim_panel *panel)
{
	struct sim_controller *chip = &panel->chip;

	if (chip->ram_is_graphic != chip->graphic)
		scramble_ram(panel);
	chip->ram_is_graphic = chip->graphic;
}

void sim_controller_reset(struct sim_panel *panel, u64 busy_ns)
{
	struct sim_controller *chip = &panel->chip;

	/* Where the datasheets disagree, the value that no driver wants. */
	*chip = (struct sim_controller){ .eight_bit = true };

	if (panel->module.hd44780) {
		chip->converter = true;
		return;
	}

	scramble_ram(panel);
	chip->busy_until = panel->now.wall + busy_ns;
}

static bool is_lenient(const struct sim_panel *panel)
{
	return panel->module.lenient || panel->module.hd44780;
}

/* Past column 99 the address is undefined, unless it goes on in the other page. */
static void step_address(struct sim_panel *panel, bool forwards)
{
	struct sim_controller *chip = &panel->chip;

	if (chip->graphic && chip->column == (forwards ? 99 : 0) && is_lenient(panel)) {
		chip->column = forwards ? 0 : 99;
		chip->page ^= 1;
	} else if (chip->graphic) {
		chip->column += forwards ? 1 : -1;
	} else {
		chip->address += forwards ? 1 : -1;
		chip->address &= chip->in_glyphs ? 63 : 127;
	}
}

static void write_data(struct sim_panel *panel, u8 byte)
{
	struct sim_controller *chip = &panel->chip;

	panel->counts.data_bytes++;
	use_mode(panel);

	/* In one-line mode, page 1 may be page 0 again. */
	if (chip->graphic &&
	    (chip->column > 99 || chip->page > (chip->two_lines || is_lenient(panel))))
		sim_violate(panel, SIM_UNDEFINED);
	else if (chip->graphic)
		chip->pixels[chip->page][chip->column] = byte;
	else if (chip->in_glyphs)
		chip->glyphs[chip->address] = byte;
	else
		chip->text[chip->address] = byte;

	if (chip->auto_shift && !chip->in_glyphs)
		chip->origin += chip->forwards ? 1 : -1;
	step_address(panel, chip->forwards);
	chip->loaded = false;

	/* One page of the datasheets has a line end after its 40th cell. */
	if (chip->two_lines && !chip->graphic && !chip->in_glyphs && chip->address % 64 == 40 &&
	    !panel->module.hd44780)
		chip->address = (chip->address + 24) % 128;
}

/* Tables 1 and 3 on 4 bits freeze it when text is lit: luma.oled has table 1, but only draws. */
static void check_table(struct sim_panel *panel)
{
	struct sim_controller *chip = &panel->chip;

	if (chip->eight_bit || chip->graphic || !chip->display || panel->module.any_table)
		return;

	if ((chip->table & 1) || chip->had_odd_table) {
		sim_violate(panel, SIM_UNDEFINED);
		panel->health = SIM_WEDGED;
	}
}

/* The Function Set that would change nothing. */
u8 sim_controller_function(const struct sim_controller *chip)
{
	return 0x20 | chip->eight_bit << 4 | chip->two_lines << 3 | chip->tall << 2 | chip->table;
}

static void set_function(struct sim_panel *panel, u8 byte)
{
	struct sim_controller *chip = &panel->chip;
	bool serial = panel->module.bus == SIM_SERIAL;
	bool eight_bit = (byte & 0x10) || serial;
	bool was_four_bit = !chip->eight_bit;

	chip->configured = true;
	panel->counts.function_sets++;
	panel->counts.other_functions += byte != sim_controller_function(chip);
	panel->counts.length_changes += eight_bit != chip->eight_bit;

	/* Whether or not it counts. The converter's rest must come after it. */
	if (chip->running && !panel->module.steady_rows && !panel->module.hd44780) {
		chip->swapped = true;
		chip->converter_off_at = panel->now.wall;
	}

	/* After any other instruction, it counts only if it changes the data length. */
	if (chip->function_locked && eight_bit == chip->eight_bit && !serial && !is_lenient(panel))
		return;

	chip->function_locked = false;
	chip->eight_bit = eight_bit;
	chip->two_lines = byte & 0x08;
	chip->tall = byte & 0x04;
	chip->table = panel->module.one_table ? 0 : byte & 0x03;

	if (was_four_bit && !chip->eight_bit) {
		chip->had_odd_table |= chip->table & 1;
		check_table(panel);
	}
}

static void start_converter(struct sim_panel *panel)
{
	struct sim_controller *chip = &panel->chip;
	u64 rest_ns = panel->now.wall - chip->converter_off_at;
	unsigned int one_in = panel->module.bad_cycles;

	if (rest_ns >= LONG_REST_NS) {
		chip->stalled = false;
		chip->swapped = false;
	} else if (rest_ns >= SHORT_REST_NS &&
		   (!one_in || prandom_u32_state(&panel->random) % one_in)) {
		chip->swapped = false;
	}
}

static void set_mode(struct sim_panel *panel, bool graphic, bool converter)
{
	struct sim_controller *chip = &panel->chip;

	if (graphic != chip->graphic)
		chip->in_glyphs = false;
	if (graphic)
		chip->had_odd_table = false;

	if (chip->converter && !converter)
		chip->converter_off_at = panel->now.wall;
	if (!chip->converter && converter)
		start_converter(panel);

	chip->graphic = graphic;
	chip->converter = converter;
}

static void set_address(struct sim_controller *chip, u8 address, bool in_glyphs)
{
	chip->address = address;
	chip->in_glyphs = in_glyphs;
	chip->loaded = true;
}

/* Neither the address nor the shift is reset, and pixels stay. */
static void clear_text(struct sim_panel *panel)
{
	struct sim_controller *chip = &panel->chip;

	panel->counts.clears++;
	use_mode(panel);
	memset(chip->text, 0x20, sizeof(chip->text));

	if (panel->module.hd44780)
		chip->origin = 0;
	else
		chip->busy_until = panel->now.wall + CLEAR_NS;
}

static void run_instruction(struct sim_panel *panel, u8 byte)
{
	struct sim_controller *chip = &panel->chip;

	if (byte && byte < 0x20 && !chip->configured && !panel->module.hd44780)
		sim_violate(panel, SIM_TOO_EARLY);

	if ((byte & 0x80) && chip->graphic) {
		chip->column = byte & 0x7f;
		if (!is_lenient(panel))
			chip->page = NO_PAGE;
	} else if (byte & 0x80) {
		set_address(chip, byte & 0x7f, false);
	} else if ((byte & 0x40) && chip->graphic) {
		chip->page = byte & 0x3f;
	} else if (byte & 0x40) {
		set_address(chip, byte & 0x3f, true);
	} else if (byte & 0x20) {
		set_function(panel, byte);
	} else if ((byte & 0x13) == 0x13) {
		set_mode(panel, byte & 0x08, byte & 0x04);
	} else if ((byte & 0x18) == 0x18) {
		chip->origin += (byte & 0x04) ? -1 : 1;
	} else if (byte & 0x10) {
		step_address(panel, byte & 0x04);
	} else if (byte & 0x08) {
		chip->display = byte & 0x04;
		chip->underline = byte & 0x02;
		chip->blink = byte & 0x01;
		check_table(panel);
	} else if (byte & 0x04) {
		chip->forwards = byte & 0x02;
		chip->auto_shift = byte & 0x01;
	} else if (byte & 0x02) {
		set_address(chip, 0, false);
		chip->origin = 0;
	} else if (byte) {
		clear_text(panel);
	}
}

void sim_controller_execute(struct sim_panel *panel, bool rs, u8 byte)
{
	struct sim_controller *chip = &panel->chip;

	panel->counts.bytes++;
	chip->busy_until = panel->now.wall + (u64)panel->module.instruction_us * NSEC_PER_USEC;

	/* The first Function Set always counts: on 8 bits, luma.oled sends a Home before it. */
	if (chip->configured && (rs || (byte && byte >> 5 != 1)))
		chip->function_locked = true;

	if (rs)
		write_data(panel, byte);
	else
		run_instruction(panel, byte);

	if (chip->converter || chip->display) {
		chip->running = true;
		use_mode(panel);
	}
	if (!chip->eight_bit && !panel->module.hd44780)
		chip->fragile_until = panel->now.wall +
				      (panel->module.slow_4bit_us * NSEC_PER_USEC ?:
				       chip->graphic ? FRAGILE_GRAPHIC_NS : FRAGILE_TEXT_NS);
	if (panel->watch)
		panel->watch(panel);
}

/* The fifth zero resyncs, data or not; a sixth is an ordinary nibble again. */
static bool resyncs(struct sim_panel *panel, bool rs, u8 nibble)
{
	struct sim_controller *chip = &panel->chip;

	chip->zeros_in_data = !nibble && (rs || (chip->zeros && chip->zeros_in_data));
	chip->zeros = nibble || (rs && panel->module.takes_zeros) ? 0 : chip->zeros + 1;
	if (chip->zeros < 5 || panel->module.hd44780)
		return false;

	if (chip->zeros_in_data)
		sim_violate(panel, SIM_FIVE_ZEROS);
	chip->zeros = 0;

	return true;
}

static void write_nibble(struct sim_panel *panel, bool rs, u8 nibble)
{
	struct sim_controller *chip = &panel->chip;
	bool resync = resyncs(panel, rs, nibble);

	if (chip->half && !resync) {
		chip->half = false;
		sim_controller_execute(panel, chip->half_rs, (chip->held & 0xf0) | nibble);
		return;
	}

	chip->half = true;
	chip->half_rs = rs && !resync;
	chip->held = nibble << 4;
}

static bool is_busy(const struct sim_panel *panel)
{
	return panel->health != SIM_HEALTHY || panel->now.wall < panel->chip.busy_until;
}

/* The wait for pixels may fall between a byte's nibbles, as luma.oled's does. */
static bool is_fragile(const struct sim_panel *panel)
{
	const struct sim_controller *chip = &panel->chip;
	bool may_begin = chip->graphic && !chip->half && !panel->module.slow_4bit_us;

	return panel->now.wall + (may_begin ? FRAGILE_GRAPHIC_NS - FRAGILE_TEXT_NS : 0) <
	       chip->fragile_until;
}

/* One strobe, or one serial byte. What comes too early is dropped. */
void sim_controller_write(struct sim_panel *panel, bool rs, u8 lines)
{
	if (panel->health != SIM_HEALTHY)
		return;

	if (is_busy(panel) || is_fragile(panel))
		sim_violate(panel, SIM_WHILE_BUSY);
	else if (panel->chip.eight_bit)
		sim_controller_execute(panel, rs, lines);
	else
		write_nibble(panel, rs, lines >> 4);
}

static u8 read_data(struct sim_panel *panel)
{
	struct sim_controller *chip = &panel->chip;
	u8 byte;

	if (is_busy(panel))
		sim_violate(panel, SIM_WHILE_BUSY);

	use_mode(panel);
	if (chip->graphic || !chip->loaded) {
		sim_violate(panel, SIM_UNDEFINED);
		return prandom_u32_state(&panel->random);
	}

	/* Nothing says that the unused bits of a glyph are stored. */
	byte = chip->in_glyphs ? chip->glyphs[chip->address] & 0x1f : chip->text[chip->address];
	step_address(panel, chip->forwards);
	if (panel->watch)
		panel->watch(panel);

	return byte;
}

static u8 status_address(const struct sim_panel *panel)
{
	const struct sim_controller *chip = &panel->chip;

	if (chip->graphic && panel->module.graphic_status != SIM_TEXT_ADDRESS)
		return panel->module.graphic_status == SIM_COLUMN ? chip->column : 0;

	/* The instruction's own description ends DDRAM here. */
	if (!chip->in_glyphs &&
	    (chip->two_lines ? chip->address % 64 > 0x27 : chip->address > 0x4f))
		return 0;

	return chip->address;
}

static u8 read_byte(struct sim_panel *panel, bool rs)
{
	panel->counts.reads++;

	if (rs)
		return read_data(panel);
	if (is_busy(panel))
		return 0x80 | (panel->chip.address & 0x3f);

	panel->chip.fragile_until = 0;
	return status_address(panel);
}

/* Reads and writes share one nibble phase. */
u8 sim_controller_read(struct sim_panel *panel, bool rs)
{
	struct sim_controller *chip = &panel->chip;

	if (chip->eight_bit)
		return read_byte(panel, rs);

	chip->half = !chip->half;
	if (!chip->half)
		return chip->held << 4;

	chip->half_rs = rs;
	chip->held = read_byte(panel, rs);

	return chip->held & 0xf0;
}
