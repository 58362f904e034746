// SPDX-License-Identifier: GPL-2.0-only
/* The simulated panel must notice each kind of violation, and only those. */

#include <kunit/test.h>
#include <linux/delay.h>
#include <linux/string.h>

#include "sim/board.h"

#define E	BIT(SIM_E)
#define RS	BIT(SIM_RS)
#define RW	BIT(SIM_RW)
#define CS	BIT(SIM_CS)
#define SCL	BIT(SIM_SCL)
#define SDI	BIT(SIM_SDI)

#define DRIVEN		0xffff
#define RELEASED	0xff00
#define NOTHING		SIM_VIOLATIONS

static void pass(struct sim_panel *panel, u64 ns)
{
	panel->now.wall += ns;
	panel->now.edge += ns;
}

/* Set the pins, and hold them for @ns. */
static void hold(struct sim_panel *panel, u32 levels, u32 driven, u64 ns)
{
	sim_panel_pins(panel, levels | BIT(SIM_VDD), driven);
	pass(panel, ns);
}

static void strobe(struct sim_panel *panel, u32 lines)
{
	hold(panel, lines, DRIVEN, 20);
	hold(panel, lines | E, DRIVEN, 250);
	hold(panel, lines, DRIVEN, 230);
}

static void nibbles(struct sim_panel *panel, u32 rs, u8 byte, u64 wait_ns)
{
	strobe(panel, rs | (byte & 0xf0));
	strobe(panel, rs | (u8)(byte << 4));
	pass(panel, wait_ns);
}

static void enter_4bit(struct sim_panel *panel)
{
	strobe(panel, 0x20);
	pass(panel, 100000);
}

static void read_cycle(struct sim_panel *panel, u32 rs, u32 driven, u64 access_ns)
{
	hold(panel, rs | RW, driven, 20);
	hold(panel, rs | RW | E, driven, access_ns);
	sim_panel_sense(panel, 7);
	pass(panel, 250);
	hold(panel, rs | RW, driven, 250);
}

struct serial_timing {
	u64 select, low, high, deselect;
};

static const struct serial_timing fastest = { 150, 150, 150, 0 };

static void frame(struct sim_panel *panel, u32 word, int bits, const struct serial_timing *t)
{
	hold(panel, SCL, DRIVEN, t->select);
	while (bits--) {
		u32 data = word & BIT(bits) ? SDI : 0;

		hold(panel, data, DRIVEN, t->low);
		hold(panel, data | SCL, DRIVEN, t->high);
	}
	pass(panel, t->deselect);
	hold(panel, CS | SCL, DRIVEN, 1000);
}

static void at_the_limits(struct sim_panel *panel)
{
	strobe(panel, 0x01);
	pass(panel, 6200000);
	strobe(panel, 0x80);
	read_cycle(panel, RS, RELEASED, 180);
	enter_4bit(panel);
	nibbles(panel, RS, 0x00, 100000);
	nibbles(panel, RS, 0x00, 100000);
}

static void during_clear(struct sim_panel *panel)
{
	strobe(panel, 0x01);
	pass(panel, 6190000);
	strobe(panel, 0x80);
}

static void during_power_up(struct sim_panel *panel)
{
	sim_panel_pins(panel, 0, DRIVEN);
	pass(panel, 100000000);
	hold(panel, 0, DRIVEN, 499000000);
	strobe(panel, 0x80);
}

static void entry_mode_first(struct sim_panel *panel)
{
	panel->chip.configured = false;
	strobe(panel, 0x06);
}

static void function_set_first(struct sim_panel *panel)
{
	panel->chip.configured = false;
	strobe(panel, 0x00);
	strobe(panel, 0x80);
	strobe(panel, 0x38);
	strobe(panel, 0x06);
}

static void rw_high_without_supply(struct sim_panel *panel)
{
	sim_panel_pins(panel, RW, DRIVEN);
	pass(panel, 200000000);
	hold(panel, RW, DRIVEN, 0);
}

static void no_margin(struct sim_panel *panel)
{
	panel->module.late_edges = true;
	hold(panel, E, DRIVEN, 499);
	hold(panel, 0, DRIVEN, 501);
}

static void no_margin_on_4_bits(struct sim_panel *panel)
{
	panel->module.late_edges = true;
	panel->module.data_wires = 0xf0;
	hold(panel, E, DRIVEN, 999);
	hold(panel, 0, DRIVEN, 501);
}

static void hasty_4bit(struct sim_panel *panel)
{
	enter_4bit(panel);
	nibbles(panel, 0, 0x81, 99000);
	strobe(panel, 0x80);
}

static void hasty_4bit_graphics(struct sim_panel *panel)
{
	enter_4bit(panel);
	nibbles(panel, 0, 0x1f, 198000);
	nibbles(panel, 0, 0x80, 0);
}

static void hasty_nibble_in_graphics(struct sim_panel *panel)
{
	enter_4bit(panel);
	nibbles(panel, 0, 0x1f, 99000);
	strobe(panel, 0x80);
}

static void late_rs(struct sim_panel *panel)
{
	hold(panel, RS, DRIVEN, 19);
	hold(panel, RS | E, DRIVEN, 250);
}

static void late_data(struct sim_panel *panel)
{
	hold(panel, E, DRIVEN, 250);
	hold(panel, E | 0x80, DRIVEN, 39);
	hold(panel, 0x80, DRIVEN, 250);
}

static void early_data(struct sim_panel *panel)
{
	hold(panel, E | 0x80, DRIVEN, 250);
	hold(panel, 0x80, DRIVEN, 19);
	hold(panel, 0, DRIVEN, 250);
}

static void rs_moves_in_strobe(struct sim_panel *panel)
{
	hold(panel, E, DRIVEN, 250);
	hold(panel, E | RS, DRIVEN, 250);
}

static void short_strobe(struct sim_panel *panel)
{
	hold(panel, E, DRIVEN, 249);
	hold(panel, 0, DRIVEN, 251);
}

static void short_cycle(struct sim_panel *panel)
{
	hold(panel, E, DRIVEN, 250);
	hold(panel, 0, DRIVEN, 249);
	hold(panel, E, DRIVEN, 250);
}

static void early_read(struct sim_panel *panel)
{
	read_cycle(panel, 0, RELEASED, 179);
}

static void only_db7_released(struct sim_panel *panel)
{
	read_cycle(panel, 0, DRIVEN & ~0x80, 180);
}

static void floating_data(struct sim_panel *panel)
{
	hold(panel, E, RELEASED, 250);
	hold(panel, 0, RELEASED, 250);
}

static void read_at_5v(struct sim_panel *panel)
{
	panel->module.may_drive = false;
	read_cycle(panel, 0, RELEASED, 180);
}

static void five_zeros(struct sim_panel *panel)
{
	enter_4bit(panel);
	nibbles(panel, RS, 0x10, 100000);
	nibbles(panel, RS, 0x00, 100000);
	nibbles(panel, RS, 0x00, 100000);
}

static void forbidden_table(struct sim_panel *panel)
{
	enter_4bit(panel);
	nibbles(panel, 0, 0x29, 100000);
	nibbles(panel, 0, 0x28, 100000);
	nibbles(panel, 0, 0x0c, 100000);
}

static void forbidden_table_from_8_bits(struct sim_panel *panel)
{
	strobe(panel, 0x2b);
	pass(panel, 100000);
	nibbles(panel, 0, 0x0c, 100000);
}

static void column_100(struct sim_panel *panel)
{
	strobe(panel, 0x1f);
	strobe(panel, 0x80 + 100);
	strobe(panel, RS);
}

static void draw(struct sim_panel *panel, u8 function, u8 first, u8 second, unsigned int bytes)
{
	strobe(panel, function);
	strobe(panel, 0x06);
	strobe(panel, 0x1f);
	strobe(panel, first);
	strobe(panel, second);
	while (bytes--)
		strobe(panel, RS | 0x55);
}

static void whole_second_page(struct sim_panel *panel)
{
	draw(panel, 0x38, 0x80, 0x41, 100);
}

static void run_past_the_page(struct sim_panel *panel)
{
	draw(panel, 0x38, 0x80, 0x40, 101);
}

static void column_without_page(struct sim_panel *panel)
{
	draw(panel, 0x38, 0x40, 0x80, 1);
}

static void second_page_of_one_line(struct sim_panel *panel)
{
	draw(panel, 0x30, 0x80, 0x41, 1);
}

static void read_without_address(struct sim_panel *panel)
{
	strobe(panel, RS | 'a');
	read_cycle(panel, RS, RELEASED, 180);
}

static void both_8080_strobes(struct sim_panel *panel)
{
	hold(panel, 0, RELEASED, 250);
}

static void short_8080_strobe(struct sim_panel *panel)
{
	hold(panel, E, DRIVEN, 249);
	hold(panel, E | RW, DRIVEN, 251);
}

static void serial_at_the_limits(struct sim_panel *panel)
{
	frame(panel, 0x080, 10, &fastest);
	frame(panel, 0x24142, 18, &fastest);
	frame(panel, 0x10000, 18, &fastest);
	panel->module.padded = true;
	frame(panel, 0x080 << 6, 16, &fastest);
}

static void short_frame(struct sim_panel *panel)
{
	frame(panel, 0x040, 9, &fastest);
}

static void chained_commands(struct sim_panel *panel)
{
	frame(panel, 0x8081, 18, &fastest);
}

static void needless_padding(struct sim_panel *panel)
{
	frame(panel, 0x080 << 6, 16, &fastest);
}

static void padding_of_ones(struct sim_panel *panel)
{
	panel->module.padded = true;
	frame(panel, 0x080 << 6 | 0x3f, 16, &fastest);
}

static void read_without_dummy(struct sim_panel *panel)
{
	frame(panel, 0x100, 10, &fastest);
}

static void fast_clock(struct sim_panel *panel)
{
	frame(panel, 0x080, 10, &(struct serial_timing){ 150, 149, 150, 0 });
}

static void narrow_clock(struct sim_panel *panel)
{
	frame(panel, 0, 10, &(struct serial_timing){ 150, 99, 201, 0 });
}

static void late_select(struct sim_panel *panel)
{
	frame(panel, 0x080, 10, &(struct serial_timing){ 149, 150, 150, 0 });
}

static void early_deselect(struct sim_panel *panel)
{
	frame(panel, 0x080, 10, &(struct serial_timing){ 150, 200, 100, 49 });
}

#define OFFENCE(bus, act, kind) { #act, bus, act, kind }

static const struct offence {
	const char *name;
	enum sim_bus bus;
	void (*commit)(struct sim_panel *panel);
	enum sim_violation kind;
} offences[] = {
	OFFENCE(SIM_6800, at_the_limits, NOTHING),
	OFFENCE(SIM_6800, during_clear, SIM_WHILE_BUSY),
	OFFENCE(SIM_6800, during_power_up, SIM_WHILE_BUSY),
	OFFENCE(SIM_6800, entry_mode_first, SIM_TOO_EARLY),
	OFFENCE(SIM_6800, function_set_first, NOTHING),
	OFFENCE(SIM_6800, rw_high_without_supply, SIM_BACKFEED),
	OFFENCE(SIM_6800, no_margin, SIM_PULSE),
	OFFENCE(SIM_6800, no_margin_on_4_bits, SIM_PULSE),
	OFFENCE(SIM_6800, hasty_4bit, SIM_WHILE_BUSY),
	OFFENCE(SIM_6800, hasty_4bit_graphics, SIM_WHILE_BUSY),
	OFFENCE(SIM_6800, hasty_nibble_in_graphics, SIM_WHILE_BUSY),
	OFFENCE(SIM_6800, late_rs, SIM_SETUP),
	OFFENCE(SIM_6800, late_data, SIM_SETUP),
	OFFENCE(SIM_6800, early_data, SIM_HOLD),
	OFFENCE(SIM_6800, rs_moves_in_strobe, SIM_HOLD),
	OFFENCE(SIM_6800, short_strobe, SIM_PULSE),
	OFFENCE(SIM_6800, short_cycle, SIM_CYCLE),
	OFFENCE(SIM_6800, early_read, SIM_EARLY_READ),
	OFFENCE(SIM_6800, only_db7_released, SIM_CONTENTION),
	OFFENCE(SIM_6800, floating_data, SIM_FLOATING),
	OFFENCE(SIM_6800, read_at_5v, SIM_OVERVOLTAGE),
	OFFENCE(SIM_6800, five_zeros, SIM_FIVE_ZEROS),
	OFFENCE(SIM_6800, forbidden_table, SIM_UNDEFINED),
	OFFENCE(SIM_6800, forbidden_table_from_8_bits, SIM_UNDEFINED),
	OFFENCE(SIM_6800, column_100, SIM_UNDEFINED),
	OFFENCE(SIM_6800, whole_second_page, NOTHING),
	OFFENCE(SIM_6800, run_past_the_page, SIM_UNDEFINED),
	OFFENCE(SIM_6800, column_without_page, SIM_UNDEFINED),
	OFFENCE(SIM_6800, second_page_of_one_line, SIM_UNDEFINED),
	OFFENCE(SIM_6800, read_without_address, SIM_UNDEFINED),
	OFFENCE(SIM_8080, both_8080_strobes, SIM_CONTENTION),
	OFFENCE(SIM_8080, short_8080_strobe, SIM_PULSE),
	OFFENCE(SIM_SERIAL, serial_at_the_limits, NOTHING),
	OFFENCE(SIM_SERIAL, short_frame, SIM_BAD_FRAME),
	OFFENCE(SIM_SERIAL, chained_commands, SIM_BAD_FRAME),
	OFFENCE(SIM_SERIAL, needless_padding, SIM_BAD_FRAME),
	OFFENCE(SIM_SERIAL, padding_of_ones, SIM_BAD_FRAME),
	OFFENCE(SIM_SERIAL, read_without_dummy, SIM_BAD_FRAME),
	OFFENCE(SIM_SERIAL, fast_clock, SIM_CYCLE),
	OFFENCE(SIM_SERIAL, narrow_clock, SIM_PULSE),
	OFFENCE(SIM_SERIAL, late_select, SIM_SETUP),
	OFFENCE(SIM_SERIAL, early_deselect, SIM_HOLD),
};

static void offence_name(const struct offence *offence, char *name)
{
	strscpy(name, offence->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(offence, offences, offence_name);

static struct sim_panel *ready_panel(struct kunit *test, enum sim_bus bus)
{
	static const u32 idle[] = { [SIM_8080] = E | RW, [SIM_SERIAL] = CS | SCL };
	struct sim_panel *panel = kunit_kzalloc(test, sizeof(*panel), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, panel);
	panel->module = (struct sim_module){
		.bus = bus, .columns = 20, .rows = 2, .data_wires = 0xff, .may_drive = true,
	};
	sim_panel_init(panel, idle[bus] | BIT(SIM_VDD), DRIVEN);
	pass(panel, 500000000);
	panel->port.greeted = true;
	panel->chip.configured = true;

	return panel;
}

static void violation_is_counted(struct kunit *test)
{
	const struct offence *offence = test->param_value;
	struct sim_panel *panel = ready_panel(test, offence->bus);
	unsigned int kind;

	offence->commit(panel);

	for (kind = 0; kind < SIM_VIOLATIONS; kind++)
		KUNIT_EXPECT_EQ_MSG(test, panel->counts.violations[kind] > 0,
				    kind == offence->kind, "%s", sim_violation_names[kind]);
}

static void mode_switch_destroys_every_ram(struct kunit *test)
{
	struct sim_panel *panel = ready_panel(test, SIM_6800);
	struct sim_controller *chip = &panel->chip;
	unsigned int i;

	for (i = 0; i < 2; i++) {
		memset(chip->text, 1, sizeof(chip->text));
		memset(chip->glyphs, 1, sizeof(chip->glyphs));
		memset(chip->pixels, 1, sizeof(chip->pixels));
		strobe(panel, i ? 0x17 : 0x1f);
		KUNIT_EXPECT_NOT_NULL(test, memchr_inv(chip->text, 1, sizeof(chip->text)));
		KUNIT_EXPECT_NOT_NULL(test, memchr_inv(chip->glyphs, 1, sizeof(chip->glyphs)));
		KUNIT_EXPECT_NOT_NULL(test, memchr_inv(chip->pixels, 1, sizeof(chip->pixels)));
	}
}

static void mode_switch_without_converter_destroys_them_too(struct kunit *test)
{
	static const u16 uses[] = { 0x0c, 0x01, RS };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(uses); i++) {
		struct sim_panel *panel = ready_panel(test, SIM_6800);

		strobe(panel, 0x1f);
		memset(panel->chip.pixels, 1, sizeof(panel->chip.pixels));
		strobe(panel, 0x13);
		KUNIT_EXPECT_NULL(test, memchr_inv(panel->chip.pixels, 1, 100));
		strobe(panel, uses[i]);
		KUNIT_EXPECT_NOT_NULL(test, memchr_inv(panel->chip.pixels, 1, 100));
	}
}

static bool rows_are_swapped(struct sim_panel *panel)
{
	struct sim_frame seen;

	strobe(panel, 0x0c);
	sim_glass_look(panel, &seen);

	return seen.cells[0] == 'b' && seen.cells[20] == 'a';
}

static void cycle_converter(struct sim_panel *panel, u64 rest_ns)
{
	strobe(panel, 0x13);
	pass(panel, rest_ns);
	strobe(panel, 0x17);
}

static void function_set_swaps_rows_until_a_cycle(struct kunit *test)
{
	static const u16 script[] = { 0x38, 0x38, 0x17, 0x06, 0x80, RS | 'a', 0xc0, RS | 'b' };
	struct sim_panel *panel = ready_panel(test, SIM_6800);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(script); i++)
		strobe(panel, script[i]);
	KUNIT_EXPECT_FALSE(test, rows_are_swapped(panel));

	/* Even the same function, with the display off. */
	strobe(panel, 0x08);
	strobe(panel, 0x38);
	KUNIT_EXPECT_TRUE(test, rows_are_swapped(panel));
	cycle_converter(panel, 699000);
	KUNIT_EXPECT_TRUE(test, rows_are_swapped(panel));
	cycle_converter(panel, 700000);
	KUNIT_EXPECT_FALSE(test, rows_are_swapped(panel));

	/* A rest that came before it is no help. */
	strobe(panel, 0x13);
	pass(panel, 20000000);
	strobe(panel, 0x38);
	strobe(panel, 0x17);
	KUNIT_EXPECT_TRUE(test, rows_are_swapped(panel));
}

static void open_lines_read_as_anything(struct kunit *test)
{
	struct sim_panel *panel = ready_panel(test, SIM_6800);
	unsigned int i, seen = 0;

	panel->module.data_wires = 0xf0;
	panel->module.open_lines = SIM_ANYTHING;
	for (i = 0; i < 200; i++) {
		strobe(panel, 0x80);
		seen |= BIT(panel->chip.address);
	}
	KUNIT_EXPECT_EQ(test, seen, 0xffff);
}

static void later_function_set_needs_a_new_data_length(struct kunit *test)
{
	struct sim_panel *panel = ready_panel(test, SIM_6800);

	strobe(panel, 0x38);
	strobe(panel, 0x08);
	strobe(panel, 0x3a);
	KUNIT_EXPECT_EQ(test, panel->chip.table, 0);

	enter_4bit(panel);
	nibbles(panel, 0, 0x2a, 100000);
	KUNIT_EXPECT_EQ(test, panel->chip.table, 2);
}

static void a_high_input_prevents_the_reset(struct kunit *test)
{
	struct sim_panel *panel = ready_panel(test, SIM_6800);

	panel->health = SIM_WEDGED;
	rw_high_without_supply(panel);
	KUNIT_EXPECT_EQ(test, panel->health, SIM_WEDGED);

	during_power_up(panel);
	KUNIT_EXPECT_EQ(test, panel->health, SIM_HEALTHY);
}

static void only_delays_advance_the_edge_clock(struct kunit *test)
{
	/* 32-bit ARM rounds a delay up to microseconds. */
	u64 first = IS_ENABLED(CONFIG_ARM) ? 1000 : 250;
	u64 second = IS_ENABLED(CONFIG_ARM) ? 1000 : 100;
	unsigned long variable = 100;
	u64 start = sim_clock_read();

	sim_clock_post(true);
	ndelay(250);
	sim_clock_post(false);
	usleep_range(100, 200);
	KUNIT_EXPECT_EQ(test, sim_clock_read() - start, 0);

	ndelay(250);
	KUNIT_EXPECT_EQ(test, sim_clock_read() - start, first);

	OPTIMIZER_HIDE_VAR(variable);
	ndelay(variable);
	KUNIT_EXPECT_EQ(test, sim_clock_read() - start, first + second);
}

static struct kunit_case sim_cases[] = {
	KUNIT_CASE_PARAM(violation_is_counted, offence_gen_params),
	KUNIT_CASE(mode_switch_destroys_every_ram),
	KUNIT_CASE(mode_switch_without_converter_destroys_them_too),
	KUNIT_CASE(function_set_swaps_rows_until_a_cycle),
	KUNIT_CASE(open_lines_read_as_anything),
	KUNIT_CASE(later_function_set_needs_a_new_data_length),
	KUNIT_CASE(a_high_input_prevents_the_reset),
	KUNIT_CASE(only_delays_advance_the_edge_clock),
	{ }
};

static struct kunit_suite sim_suite = {
	.name = "ws0010-sim",
	.test_cases = sim_cases,
};

kunit_test_suite(sim_suite);
