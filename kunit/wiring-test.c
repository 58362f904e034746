// SPDX-License-Identifier: GPL-2.0-only
/* The driver against the simulated panel, over every wiring. */

#include <kunit/test.h>
#include <linux/delay.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/prandom.h>
#include <linux/string.h>

#include "rig.h"
#include "sim/board.h"

static unsigned int faults = 4;
module_param(faults, uint, 0444);
MODULE_PARM_DESC(faults, "Faults to inject on each wiring; KUnit has time for 25 on i2c-read");

static unsigned int seed;
module_param(seed, uint, 0444);
MODULE_PARM_DESC(seed, "Varies the random requests and faults");

static char *only;
module_param(only, charp, 0444);
MODULE_PARM_DESC(only, "Skip all wirings but these, given with commas");

static const struct rig_wiring wirings[] = {
	{ "6800-4", RIG_6800, 4 },
	{ "6800-4-rw", RIG_6800, 4, .read_line = true },
	{ "6800-4-read", RIG_6800, 4, .read_line = true, .readback = true },
	{ "6800-8", RIG_6800, 8 },
	{ "6800-8-rw", RIG_6800, 8, .read_line = true },
	{ "6800-8-read", RIG_6800, 8, .read_line = true, .readback = true },
	{ "8080-4", RIG_8080, 4 },
	{ "8080-4-rd", RIG_8080, 4, .read_line = true },
	{ "8080-4-read", RIG_8080, 4, .read_line = true, .readback = true },
	{ "8080-8", RIG_8080, 8 },
	{ "8080-8-rd", RIG_8080, 8, .read_line = true },
	{ "8080-8-read", RIG_8080, 8, .read_line = true, .readback = true },
	{ "i2c", RIG_EXPANDER, 4, .read_line = true },
	{ "i2c-read", RIG_EXPANDER, 4, .read_line = true, .readback = true },
	{ "100x32", RIG_6800, 4, .two_chips = true },
	{ "100x32-read", RIG_6800, 4, .read_line = true, .readback = true, .two_chips = true },
	{ "100x32-8080-8-read", RIG_8080, 8, .read_line = true, .readback = true,
	  .two_chips = true },
	{ "spi8", RIG_SPI_8BIT },
	{ "spi8-mode0", RIG_SPI_8BIT, .mode0 = true },
	{ "spi8-read", RIG_SPI_8BIT, .read_line = true, .readback = true },
	{ "spi10", RIG_SPI_10BIT },
	{ "spi10-read", RIG_SPI_10BIT, .read_line = true, .readback = true },
	{ "spi-gpio", RIG_SPI_GPIO },
	{ "spi-gpio-read", RIG_SPI_GPIO, .read_line = true, .readback = true },
};

static void wiring_name(const struct rig_wiring *wiring, char *name)
{
	strscpy(name, wiring->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(wiring, wirings, wiring_name);

static int init_if_chosen(struct kunit *test)
{
	const char *name = ((const struct rig_wiring *)test->param_value)->name;
	const char *rest = only;

	while (rest && !(str_has_prefix(rest, name) && strcspn(rest, ",") == strlen(name))) {
		rest = strchr(rest, ',');
		if (!rest)
			kunit_skip(test, "not chosen");
		rest++;
	}

	return rig_init(test);
}

static unsigned int chips(struct kunit *test)
{
	return 1 + ((const struct rig_wiring *)test->param_value)->two_chips;
}

static struct rig_options module_of(struct kunit *test, u32 columns, u32 rows)
{
	return chips(test) > 1 ? (struct rig_options){ 16, 4 } :
				 (struct rig_options){ columns, rows };
}

/* What the user asked for, kept without the driver's help. */
struct wish {
	struct rig_options size;
	struct rnd_state random;
	u8 cells[128];
	u8 glyphs[64];
	u8 bitmap[416];
	unsigned int chips, table, light;
	bool graphic;
};

static unsigned int pick(struct wish *wish, unsigned int choices)
{
	return prandom_u32_state(&wish->random) % choices;
}

static struct wish *new_wish(struct kunit *test, const struct rig_options *size, u64 variant)
{
	struct wish *wish = kunit_kzalloc(test, sizeof(*wish), GFP_KERNEL);
	const struct rig_wiring *wiring = test->param_value;

	KUNIT_ASSERT_NOT_NULL(test, wish);
	wish->size = *size;
	wish->chips = chips(test);
	wish->light = SIM_LIT;
	prandom_seed_state(&wish->random, seed * 100000ULL + variant * 100 + (wiring - wirings));

	return wish;
}

static unsigned int dots_across(const struct wish *wish)
{
	return wish->chips > 1 ? 100 : min(wish->size.columns * 5, 100U);
}

/* Of one chip. */
static unsigned int dots_down(const struct wish *wish)
{
	return min(wish->size.rows, 2U) * 8;
}

/* A fault may fail a write; the wish must come true all the same. */
static void ask_text(struct kunit *test, struct wish *wish)
{
	unsigned int spot, len = 0;
	u8 text[132];

	for (spot = 0; spot < wish->size.columns * wish->size.rows; spot++) {
		wish->cells[spot] = pick(wish, 6) ? 'A' + pick(wish, 26) : pick(wish, 8);
		text[len++] = wish->cells[spot];
		if ((spot + 1) % wish->size.columns == 0)
			text[len++] = '\n';
	}

	wish->graphic = false;
	rig_write(test, "text", text, len);
}

static void ask_glyphs(struct kunit *test, struct wish *wish)
{
	unsigned int i;

	for (i = 0; i < sizeof(wish->glyphs); i++)
		wish->glyphs[i] = pick(wish, 2) ? pick(wish, 32) : 0;

	rig_write(test, "glyphs", wish->glyphs, sizeof(wish->glyphs));
}

static void ask_picture(struct kunit *test, struct wish *wish)
{
	unsigned int i, size = DIV_ROUND_UP(dots_across(wish), 8) * dots_down(wish) * wish->chips;
	bool sparse = pick(wish, 2);

	for (i = 0; i < size; i++)
		wish->bitmap[i] = !sparse ? pick(wish, 256) :
				  pick(wish, 12) ? 0 : BIT(pick(wish, 8));

	rig_write(test, "bitmap", wish->bitmap, size);
}

static void ask_mode(struct kunit *test, struct wish *wish)
{
	wish->graphic = !wish->graphic;
	rig_write(test, "graphic_mode", wish->graphic ? "1" : "0", 1);
}

static void ask_table(struct kunit *test, struct wish *wish)
{
	const struct rig_wiring *wiring = test->param_value;

	wish->table = wiring->data_lines == 4 ? 2 * pick(wish, 2) : pick(wish, 4);
	rig_write(test, "font_table", &"0123"[wish->table], 1);
}

static void ask_power(struct kunit *test, struct wish *wish)
{
	static const char *const names[] = { "off", "dim", "on" };

	wish->light = wish->light == SIM_LIT ? pick(wish, 2) : SIM_LIT;
	rig_write(test, "panel_power", names[wish->light], strlen(names[wish->light]));
}

static void ask_anything(struct kunit *test, struct wish *wish)
{
	static void (*const requests[])(struct kunit *test, struct wish *wish) = {
		ask_text, ask_text, ask_glyphs, ask_picture, ask_mode, ask_table, ask_power,
	};

	requests[pick(wish, ARRAY_SIZE(requests))](test, wish);
}

static void expect_picture(struct kunit *test, const struct wish *wish,
			   const struct sim_frame *frame, unsigned int chip)
{
	unsigned int x, y, stride = DIV_ROUND_UP(dots_across(wish), 8);
	const u8 *bitmap = &wish->bitmap[chip * 16 * stride];

	for (y = 0; y < dots_down(wish); y++)
		for (x = 0; x < dots_across(wish); x++)
			KUNIT_ASSERT_EQ_MSG(test, frame->pixels[y / 8][x] >> y % 8 & 1,
					    bitmap[y * stride + x / 8] >> (7 - x % 8) & 1,
					    "dot %u,%u", x, y);
}

static void expect_text(struct kunit *test, const struct wish *wish,
			const struct sim_frame *frame, unsigned int chip)
{
	unsigned int spot, cells = wish->size.columns * wish->size.rows / wish->chips;

	KUNIT_ASSERT_EQ(test, frame->table, wish->table);
	KUNIT_ASSERT_FALSE(test, frame->underline || frame->blink || frame->tall);

	for (spot = 0; spot < cells; spot++) {
		u8 code = wish->cells[chip * cells + spot];

		KUNIT_ASSERT_EQ_MSG(test, frame->cells[spot], code, "cell %u", spot);
		if (code < 8)
			KUNIT_ASSERT_EQ(test, 0, memcmp(&frame->glyphs[code * 8],
							&wish->glyphs[code * 8], 8));
	}
}

static void expect_chip(struct kunit *test, const struct wish *wish, unsigned int chip)
{
	const struct sim_frame *frame = rig_look(test, chip);

	KUNIT_ASSERT_EQ(test, frame->light, wish->light);
	if (wish->light == SIM_DARK)
		return;

	KUNIT_ASSERT_EQ(test, frame->graphic, wish->graphic);
	if (wish->graphic)
		expect_picture(test, wish, frame, chip);
	else
		expect_text(test, wish, frame, chip);
}

static void expect_wish(struct kunit *test, const struct wish *wish)
{
	unsigned int chip;

	for (chip = 0; chip < wish->chips; chip++)
		expect_chip(test, wish, chip);
}

/* Through I2C, polling a byte takes three times as long as sending it. */
static bool polls_slowly(struct kunit *test)
{
	const struct rig_wiring *wiring = test->param_value;

	return wiring->link == RIG_EXPANDER && wiring->readback;
}

/* Bind, show a screen, and check how long that took. */
static struct wish *start(struct kunit *test, const struct rig_options *size, u64 variant)
{
	struct wish *wish = new_wish(test, size, variant);
	ktime_t probed_at = ktime_get();

	rig_bind(test);
	KUNIT_EXPECT_LT(test, ktime_ms_delta(ktime_get(), probed_at), 100);

	ask_text(test, wish);
	expect_wish(test, wish);
	KUNIT_EXPECT_LT(test, ktime_ms_delta(ktime_get(), probed_at),
			polls_slowly(test) ? 1500 : 1000);

	return wish;
}

/* What host and chip read where nothing drives a line. */
static const char *const lines_at_rest[] = {
	"loose_level=0 open_lines=0", "loose_level=1 open_lines=15", "open_lines=anything",
};

static void every_size_starts_cold(struct kunit *test)
{
	static const struct rig_options sizes[] = {
		{ 8, 1 }, { 8, 2 }, { 12, 2 }, { 16, 1 }, { 16, 2 }, { 20, 2 }, { 40, 2 },
		{ 16, 4 }, { 20, 4 },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(sizes); i++) {
		struct rig_options size = module_of(test, sizes[i].columns, sizes[i].rows);

		rig_plug(test, &size, lines_at_rest[i % ARRAY_SIZE(lines_at_rest)]);
		start(test, &size, i);
		rig_unbind(test);
		KUNIT_EXPECT_EQ(test, rig_look(test, chips(test) - 1)->light, SIM_DARK);
	}
}

static void start_warm(struct kunit *test, unsigned int leftovers, unsigned int held)
{
	struct rig_options size = module_of(test, 8, 2);

	rig_plug(test, &size, lines_at_rest[held % ARRAY_SIZE(lines_at_rest)]);
	KUNIT_ASSERT_EQ(test, sim_command("leftovers=%u held=%u warm", leftovers, held), 0);
	if (chips(test) > 1)
		sim_command("panel=0 held=%u warm", 15 - held);
	start(test, &size, leftovers);
	rig_unbind(test);
}

static void every_leftover_starts_warm(struct kunit *test)
{
	const struct rig_wiring *wiring = test->param_value;
	unsigned int i, four_bit = wiring->data_lines == 8 ? SIM_WARM_OTHER_WIDTH : 0;

	for (i = 1; i <= SIM_WARM_STALLED; i <<= 1)
		start_warm(test, i, 0);
	start_warm(test, SIM_WARM_OTHER_WIDTH, 1);
	start_warm(test, SIM_WARM_OTHER_WIDTH, 2);
	start_warm(test, 2 * SIM_WARM_STALLED - 1, 1);

	/* The first strobe completes whatever half of a byte was left. */
	for (i = 0; wiring->data_lines && i < 16; i++)
		start_warm(test, SIM_WARM_HALF_BYTE | four_bit, i);
}

static void follow_requests(struct kunit *test, u32 rows, const char *settings, unsigned int count)
{
	struct rig_options size = module_of(test, 20, rows);
	struct wish *wish;

	rig_plug(test, &size, settings);
	wish = start(test, &size, count);

	while (count--) {
		ask_anything(test, wish);
		expect_wish(test, wish);
	}
	rig_unbind(test);
}

static void panel_follows_any_requests(struct kunit *test)
{
	follow_requests(test, 2, "", 40);
	follow_requests(test, 1, "", 12);
	follow_requests(test, 2, "lenient=1", 13);
}

static void reads_only_with_readback(struct kunit *test)
{
	const struct rig_wiring *wiring = test->param_value;
	struct rig_options size = module_of(test, 20, 2);

	rig_plug(test, &size, "");
	start(test, &size, 2);
	KUNIT_EXPECT_EQ(test, rig_counts(test)->reads > 0, wiring->readback);
}

/* Polling alone must do; without it, the delay property. */
static void slow_chip_is_waited_for(struct kunit *test)
{
	const struct rig_wiring *wiring = test->param_value;
	struct rig_options options = module_of(test, 20, 2);
	struct wish *wish;

	options.write_delay_us = wiring->readback ? 0 : 600;
	rig_plug(test, &options, "instruction_us=600");
	wish = start(test, &options, 3);

	rig_echo(test, "refresh_interval", "1");
	msleep(1500);
	ask_picture(test, wish);
	ask_mode(test, wish);
	/* A repair has the display off for a moment. */
	rig_echo(test, "refresh_interval", "0");
	expect_wish(test, wish);
}

/* Arm a fault for a random bus cycle of the next requests, or of a start-up. */
static void inject_fault(struct kunit *test, struct wish *wish)
{
	static const char *const kinds[] = { "lost", "extra", "noise", "brownout" };
	const struct rig_wiring *wiring = test->param_value;
	unsigned int reach = (wiring->data_lines ? 8 : 64) << pick(wish, 6);
	bool at_start = !pick(wish, 5);

	if (at_start) {
		rig_unbind(test);
		*wish = (struct wish){ wish->size, wish->random, .chips = wish->chips,
				       .light = SIM_LIT };
	}

	sim_command("zero panel=%u after=%u fault=%s", pick(wish, wish->chips), pick(wish, reach),
		    kinds[pick(wish, 4)]);

	if (at_start) {
		rig_bind(test);
		ask_text(test, wish);
		rig_write(test, "refresh_interval", "3", 1);
	}
}

static unsigned int faults_struck(void)
{
	struct sim_counts counts;
	struct sim_frame frame;

	sim_look(&frame, &counts);
	return counts.faults;
}

/* The next repair may just have the rows swapped or dark, for up to 15 ms on an expander. */
static void expect_wish_between_repairs(struct kunit *test, const struct wish *wish)
{
	unsigned int chip, ms;

	for (chip = 0; chip < wish->chips; chip++) {
		for (ms = 0; ms < 15; ms++) {
			if (rig_look(test, chip)->light != SIM_DARK && !sim_peek().swapped)
				break;
			usleep_range(1000, 1010);
		}
		expect_chip(test, wish, chip);
	}
}

/*
 * No repair can heal this on a parallel bus. A fault can cause it only by way of the other
 * data length, or by hiding the change from @old_table.
 */
static bool function_is_stuck(struct kunit *test, const struct wish *wish, unsigned int old_table)
{
	const struct rig_wiring *wiring = test->param_value;
	u8 wanted = (wiring->data_lines == 4 ? 0x28 : 0x38) | wish->table;
	struct sim_counts counts;
	struct sim_frame frame;
	unsigned int chip;

	for (chip = 0; wiring->data_lines && chip < wish->chips; chip++) {
		sim_command("panel=%u", chip);
		sim_look(&frame, &counts);
		if (sim_peek().function != wanted &&
		    (counts.length_changes || wish->table != old_table))
			return true;
	}

	return false;
}

/* The cure that the manual gives for it. */
static void change_table_and_back(struct kunit *test, const struct wish *wish)
{
	rig_echo(test, "font_table", wish->table ? "0" : "2");
	KUNIT_ASSERT_EQ(test, rig_write(test, "font_table", &"0123"[wish->table], 1), 1);
}

static void every_fault_is_repaired(struct kunit *test)
{
	/* The interval between repairs, and the time that a restart may take after it. */
	unsigned long wait_us = (polls_slowly(test) ? 5 : 3) * USEC_PER_SEC;
	struct rig_options size = module_of(test, 20, 2);
	unsigned int i, struck = 0, stuck = 0;
	struct wish *wish;

	/* Noise can select any table, and nothing but power would end a freeze. */
	rig_plug(test, &size, "any_table=1");
	wish = start(test, &size, 4);
	rig_echo(test, "refresh_interval", "3");

	for (i = 0; i < faults; i++) {
		unsigned int old_table = wish->table;

		inject_fault(test, wish);
		while (!faults_struck())
			ask_anything(test, wish);
		struck += faults_struck();

		usleep_range(wait_us, wait_us + 1);

		if (function_is_stuck(test, wish, old_table)) {
			change_table_and_back(test, wish);
			stuck++;
		}

		/* The host could not know, so what it broke meanwhile is forgiven. */
		sim_command("zero");
		expect_wish_between_repairs(test, wish);
	}

	kunit_info(test, "%u faults repaired, %u of them by a change of table", struck, stuck);
}

static struct kunit_case wiring_cases[] = {
	KUNIT_CASE_PARAM(every_size_starts_cold, wiring_gen_params),
	KUNIT_CASE_PARAM(every_leftover_starts_warm, wiring_gen_params),
	KUNIT_CASE_PARAM(panel_follows_any_requests, wiring_gen_params),
	KUNIT_CASE_PARAM(reads_only_with_readback, wiring_gen_params),
	KUNIT_CASE_PARAM(slow_chip_is_waited_for, wiring_gen_params),
	KUNIT_CASE_PARAM(every_fault_is_repaired, wiring_gen_params),
	{ }
};

static struct kunit_suite wiring_suite = {
	.name = "ws0010-wirings",
	.init = init_if_chosen,
	.exit = rig_exit,
	.test_cases = wiring_cases,
};

kunit_test_suite(wiring_suite);

MODULE_DESCRIPTION("KUnit tests for the WS0010 driver");
MODULE_IMPORT_NS("EXPORTED_FOR_KUNIT_TESTING");
MODULE_LICENSE("GPL");
