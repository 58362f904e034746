// SPDX-License-Identifier: GPL-2.0-only
/* A screen becomes an image. The ROM codes are from the datasheet's tables. */

#include "../render/render.h"
#include "table.h"

#define EIGHT	"ąćęńśźżě"
/* The eight slots, by the codes that the driver prints them with. */
#define SLOTS	"\10\11\12\13\14\15\16\17"

static struct ws0010_image *render(struct kunit *test, const struct ws0010_screen *screen,
				   struct ws0010_style *style)
{
	struct ws0010_image *image = kunit_kzalloc(test, sizeof(*image), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, image);
	ws0010_choose_style(style, screen, false);
	ws0010_render(image, screen, 0, style, &(struct ws0010_moment){ });

	return image;
}

static const struct cells_case {
	const char *name;
	const char *text;
	const char *codes;
	u8 users_slots;
} cells_cases[] = {
	{ "from the ROM", "aä°ｶ", "a\xe1\xdf\xb6" },
	{ "eight slots", EIGHT, SLOTS },
	{ "stand-ins once the slots are full", EIGHT "łŞάй€ą", SLOTS "lS\xe0iE\10" },
	{ "punctuation", "“a”‘b’–—", "\"a\"'b'--" },
	{ "wide punctuation", "׳״־《a》【b】", "'\"-<a>[b]" },
	{ "not in the font", "日😀ệか", "??\10\xb6" },
	{ "twins share a slot", "ГΓПΠоοžž", "\10\10\11\11oo\12\12" },
	{ "a slot with the user's dots", EIGHT, "\10\12\13\14\15\16\17e", BIT(1) },
	{ "a slot whose code is printed", EIGHT "\1\5", "\10\12\13\14\16\17ze\11\15" },
};

TABLE(cells);

static void text_becomes_rom_codes(struct kunit *test)
{
	const struct cells_case *row = test->param_value;
	struct ws0010_screen *screen = new_screen(test, 20, 2, row->text);
	struct ws0010_image *image;
	unsigned int i;

	screen->set.text_mode = WS0010_TEXT_ROM;
	for (i = 0; i < 8; i++)
		screen->glyphs[i * 8] = row->users_slots >> i & 1;
	image = render(test, screen, &(struct ws0010_style){ });

	for (i = 0; i < 20; i++)
		KUNIT_EXPECT_EQ_MSG(test, image->ram[WS0010_DDRAM_START + i],
				    i < strlen(row->codes) ? (u8)row->codes[i] : ' ', "cell %u", i);
}

static const struct table_case {
	const char *name;
	const char *text;
	enum ws0010_table before, after;
	bool four_bit;
	bool may_draw;
} table_cases[] = {
	{ "plain", "plain", WS0010_JAPANESE, WS0010_JAPANESE },
	{ "plain keeps the table", "plain", WS0010_RUSSIAN, WS0010_RUSSIAN },
	{ "Russian", "Съешь же ещё\nэтих булок",
	  WS0010_JAPANESE, WS0010_RUSSIAN, true },
	{ "Greek", "ξεσκεπαζω την\nψυχοφθορα",
	  WS0010_RUSSIAN, WS0010_EUROPEAN2 },
	{ "Greek on 4 bits", "ξεσκεπαζω την\nψυχοφθορα",
	  WS0010_RUSSIAN, WS0010_JAPANESE, true },
	{ "katakana", "ｱｲｳｴｵｶｷｸｹｺ", WS0010_EUROPEAN2, WS0010_JAPANESE },
	{ "a slot will do", "Beyoncé", WS0010_JAPANESE, WS0010_JAPANESE },
	{ "slots will do in any table", "21°C {ü}", WS0010_RUSSIAN, WS0010_RUSSIAN },
	{ "no table does better", "日本", WS0010_RUSSIAN, WS0010_RUSSIAN },
	{ "drawn text will do", "Съешь же ещё\nэтих булок",
	  WS0010_JAPANESE, WS0010_JAPANESE, .may_draw = true },
	{ "only the ROM has it", "ⅡⅠ", WS0010_JAPANESE, WS0010_RUSSIAN, .may_draw = true },
	{ "a ROM code", "21\337C", WS0010_RUSSIAN, WS0010_JAPANESE },
	{ "a ROM code among Russian", "\xdf Съешь же ещё\nэтих булок",
	  WS0010_RUSSIAN, WS0010_JAPANESE },
	{ "a ROM code in drawn text", "\xdf Съешь же ещё\nэтих булок",
	  WS0010_RUSSIAN, WS0010_JAPANESE, .may_draw = true },
	{ "a user's glyph is no ROM code", "\1 ещё", WS0010_RUSSIAN, WS0010_RUSSIAN },
};

TABLE(table);

static void auto_changes_the_table_only_if_that_helps(struct kunit *test)
{
	const struct table_case *row = test->param_value;
	struct ws0010_screen *screen = new_screen(test, 16, 2, row->text);

	screen->set.text_mode = row->may_draw ? WS0010_TEXT_AUTO : WS0010_TEXT_ROM;
	screen->set.table = WS0010_AUTO;
	if (row->four_bit)
		screen->allowed_tables = BIT(WS0010_JAPANESE) | BIT(WS0010_RUSSIAN);

	KUNIT_EXPECT_EQ(test, render(test, screen, &(struct ws0010_style){ row->before })->table,
			row->after);
}

static const struct drawn_case {
	const char *name;
	const char *text;
	unsigned int columns, rows;
	unsigned int dot_columns;	/* 0 if the ROM is used */
} drawn_cases[] = {
	{ "eight accents", EIGHT, 16, 2 },
	{ "nine accents", EIGHT "ł", 16, 2, 200 },
	{ "one row has one page", EIGHT "ł", 16, 1, 100 },
	{ "dots do not reach four rows", EIGHT "ł", 20, 4 },
	{ "nor forty columns", EIGHT "ł", 40, 2 },
	{ "drawing would not help", "日本", 16, 2 },
};

TABLE(drawn);

static void text_is_drawn_where_that_helps(struct kunit *test)
{
	const struct drawn_case *row = test->param_value;
	struct ws0010_screen *screen = new_screen(test, row->columns, row->rows, row->text);
	struct ws0010_image *image = render(test, screen, &(struct ws0010_style){ });

	KUNIT_ASSERT_EQ(test, image->graphic, row->dot_columns > 0);
	if (image->graphic)
		KUNIT_EXPECT_EQ(test, bitmap_weight(image->used, WS0010_RAM_SIZE),
				row->dot_columns);
}

static struct kunit_case render_tests[] = {
	KUNIT_CASE_PARAM(text_becomes_rom_codes, cells_gen_params),
	KUNIT_CASE_PARAM(auto_changes_the_table_only_if_that_helps, table_gen_params),
	KUNIT_CASE_PARAM(text_is_drawn_where_that_helps, drawn_gen_params),
	{ }
};

static struct kunit_suite render_suite = { .name = "ws0010-render", .test_cases = render_tests };

kunit_test_suite(render_suite);
