// SPDX-License-Identifier: GPL-2.0-only
/* Lines of text become the wanted screen, here one of 4x2 cells, and are read back. */

#include "table.h"

static const struct text_case {
	const char *name;
	const char *written;
	const char *read;
	bool scrolls;
	bool one_row;
} text_cases[] = {
	{ "padded", "a\nbc\n", "a   |bc  |" },
	{ "cut and dropped", "abcde\nf\ng\n", "abcd|f   |" },
	{ "CRLF and tab", "a\tb\r\nc\r\n", "a b |c   |" },
	{ "byte-order mark", "\ufeffab", "ab  |    |" },
	{ "no width", "a\u200b\u200db\u00ad\ufe0f\u202ac", "abc |    |" },
	{ "accent on the last cell", "abcz\u030c\nabcez\u030c", "abcž|abce|" },
	{ "accent on nothing", "\u0301a\n\u0301q\u0301!", "a   |q!  |" },
	{ "voiced kana", "バ\nパ", "ハ゛  |ハ゜  |" },
	{ "unfinished sequence", "a\xc3", "aﾃ  |    |" },
	{ "glyph codes", "\1\17\xfe", "\1\7\ufffd |    |" },
	{ "long line", "abcdef  \r\nabc    ", "abcdef|abc |", .scrolls = true },
	{ "one row", "a\nbc\n", "bc  |    |", .one_row = true },
	{ "one row, unended", "abc\nd", "d   |    |", .one_row = true },
};

TABLE(text);

/* @wanted has a bar for each line end. */
static void expect_text(struct kunit *test, const struct ws0010_screen *screen, const char *wanted)
{
	char *text = kunit_kzalloc(test, WS0010_TEXT_MAX + 1, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, text);
	ws0010_text_read(screen, WS0010_JAPANESE, text);
	strreplace(text, '\n', '|');
	KUNIT_EXPECT_STREQ(test, text, wanted);
}

static struct ws0010_pen new_pen(struct kunit *test)
{
	u32 *line = kunit_kcalloc(test, WS0010_MAX_LINE, sizeof(*line), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, line);
	return (struct ws0010_pen){ .line = line };
}

static void text_is_the_same_in_any_two_pieces(struct kunit *test)
{
	const struct text_case *row = test->param_value;
	size_t first, len = strlen(row->written);

	for (first = 0; first <= len; first++) {
		struct ws0010_screen *screen = new_screen(test, 4, 2, "");
		struct ws0010_pen pen = new_pen(test);

		screen->set.scroll_step_ms = row->scrolls;
		pen.stays = row->one_row;
		ws0010_text_write(screen, &pen, row->written, first);
		ws0010_text_write(screen, &pen, row->written + first, len - first);
		expect_text(test, screen, row->read);
	}
}

static void a_write_says_how_much_of_its_line_shows(struct kunit *test)
{
	struct ws0010_screen *screen = new_screen(test, 4, 2, "abcd");
	struct ws0010_pen pen = new_pen(test);

	KUNIT_EXPECT_EQ(test, ws0010_text_write(screen, &pen, "ab", 2), 2);
	expect_text(test, screen, "ab  |    |");
	KUNIT_EXPECT_EQ(test, ws0010_text_write(screen, &pen, "\xe2\x82", 2), 4);
	KUNIT_EXPECT_EQ(test, ws0010_text_write(screen, &pen, "\xac", 1), 3);
	KUNIT_EXPECT_EQ(test, ws0010_text_write(screen, &pen, "\n", 1), 0);
	KUNIT_EXPECT_EQ(test, ws0010_text_write(screen, &pen, "\ndropped", 8), 0);
}

static struct kunit_case text_tests[] = {
	KUNIT_CASE_PARAM(text_is_the_same_in_any_two_pieces, text_gen_params),
	KUNIT_CASE(a_write_says_how_much_of_its_line_shows),
	{ }
};

static struct kunit_suite text_suite = { .name = "ws0010-text", .test_cases = text_tests };

kunit_test_suite(text_suite);
