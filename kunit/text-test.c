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
	{ "colours", "a\e[31mb\e[Kc\e[m\nd", "abc |d   |" },
	{ "cursor and erase codes", "a\e[2;2Hb\e[2J\ec\e[Lx0;c", "abc |    |" },
	{ "form feed", "abc\nd\n\fe", "e   |    |" },
	{ "home", "abc\nd\e[He", "e   |    |" },
	{ "CR", "top\n\r100%\r9%\r", "top |9%  |" },
	{ "CR and a code before LF", "ab\r\e[K\r\nc", "ab  |c   |" },
	{ "one row, CR", "abc\rd\r", "d   |    |", .one_row = true },
	{ "one row, form feed", "abc\fd\e[He", "de  |    |", .one_row = true },
};

TABLE(text);

/* @wanted has a bar for each line end. */
static void expect_text(struct kunit *test, const struct ws0010_screen *screen, const char *wanted)
{
	char *text = kunit_kzalloc(test, WS0010_TEXT_MAX + 1, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, text);
	ws0010_text_read(screen, text);
	strreplace(text, '\n', '|');
	KUNIT_EXPECT_STREQ(test, text, wanted);
}

static struct ws0010_pen new_pen(struct kunit *test, struct ws0010_screen *screen, int row)
{
	u32 *cells = kunit_kcalloc(test, WS0010_MAX_LINE, sizeof(*cells), GFP_KERNEL);
	struct ws0010_pen pen;

	KUNIT_ASSERT_NOT_NULL(test, cells);
	ws0010_text_begin(screen, &pen, row, cells);

	return pen;
}

static void text_is_the_same_in_any_two_pieces(struct kunit *test)
{
	const struct text_case *row = test->param_value;
	size_t first, len = strlen(row->written);
	struct ws0010_pace cut = { .cut = true };

	for (first = 0; first <= len; first++) {
		struct ws0010_screen *screen = new_screen(test, 4, 2, "abcd");
		struct ws0010_pen pen = new_pen(test, screen, row->one_row ? 0 : -1);

		screen->set.scroll_step_ms = row->scrolls;
		ws0010_text_write(screen, &pen, cut, row->written, first);
		ws0010_text_write(screen, &pen, cut, row->written + first, len - first);
		expect_text(test, screen, row->read);
	}
}

/* Two writes on one open file; @pace is that of the second. */
static const struct pace_case {
	const char *name;
	const char *first;
	const char *second;
	const char *read;
	struct ws0010_pace pace;
} pace_cases[] = {
	{ "a late line", "a\n", "b\n", "a   |b   |", { .paused = true } },
	{ "a late piece", "a\nb", "c\n", "a   |bc  |", { .paused = true } },
	{ "an extra line", "a\nb\n", "c\n", "a   |b   |" },
	{ "a late extra line", "a\nb\n", "c\n", "c   |    |", { .paused = true } },
	{ "a late code alone", "a\nb\n", "\e[m\r", "a   |b   |", { .paused = true } },
	{ "several lines", "a\nb\n", "c\nd", "c   |d   |" },
	{ "several after an unended one", "a\nb", "c\nd", "c   |d   |" },
	{ "several with a row empty", "a\n", "b\nc\n", "a   |b   |" },
	{ "several after a cut", "a\nb\n", "c\nd", "a   |b   |", { .cut = true } },
	{ "a line and a code", "a\nb", "c\n\e[m", "a   |bc  |" },
	{ "a flood", "1\n2\n3", "3\n4\n5\n6\n7\n", "5   |6   |",
	  { .cut = true, .flooding = true } },
	{ "a flood of one line", "1\n2\n3\n4", "\r5", "5   |    |", { .flooding = true } },
};

TABLE(pace);

static void a_write_goes_on_or_starts_a_screen(struct kunit *test)
{
	const struct pace_case *row = test->param_value;
	struct ws0010_screen *screen = new_screen(test, 4, 2, "");
	struct ws0010_pen pen = new_pen(test, screen, -1);

	ws0010_text_write(screen, &pen, (struct ws0010_pace){ }, row->first, strlen(row->first));
	ws0010_text_write(screen, &pen, row->pace, row->second, strlen(row->second));
	expect_text(test, screen, row->read);
}

/* Written over the lines "abcdef" and "gh". */
static const struct leftover_case {
	const char *name;
	const char *written;
	const char *shown;
	const char *later;
} leftover_cases[] = {
	{ "the same start", "ab", "abcdef|gh  |", "ab  |    |" },
	{ "past the row's end", "abcde", "abcdef|gh  |", "abcde|    |" },
	{ "another start", "ax", "ax  |gh  |", "ax  |    |" },
	{ "a shorter line", "ab\ng", "ab  |gh  |", "ab  |g   |" },
	{ "after a clear", "\e[H\e[2J\fab", "abcdef|gh  |", "ab  |    |" },
	{ "a second screen", "ab\n\fa", "ab  |    |", "a   |    |" },
	{ "a second state", "ab\ra", "a   |    |", "a   |    |" },
};

TABLE(leftover);

static void old_text_stays_until_it_is_dropped(struct kunit *test)
{
	const struct leftover_case *row = test->param_value;
	struct ws0010_screen *screen = new_screen(test, 4, 2, "abcdef\ngh");
	struct ws0010_screen *shown = new_screen(test, 4, 2, "");
	struct ws0010_pen pen = new_pen(test, screen, -1);

	screen->set.scroll_step_ms = 300;
	ws0010_text_write(screen, &pen, (struct ws0010_pace){ }, row->written,
			  strlen(row->written));
	expect_text(test, screen, row->later);

	/* A read hides what is marked as a leftover, and the glass does not. */
	*shown = *screen;
	shown->leftovers = 0;
	expect_text(test, shown, row->shown);

	ws0010_screen_drop_leftovers(screen, WS0010_ALL_ROWS);
	expect_text(test, screen, row->later);
}

/* The panel's encoding is Latin-1, in which UTF-8's é reads as Ã©. */
static const struct mark_case {
	const char *name;
	const char *first;
	const char *second;
	const char *read;
} mark_cases[] = {
	{ "no mark", "é\n", "é", "Ã©  |Ã©  |" },
	{ "a mark holds for later writes", "\ufeffé\n", "é", "é   |é   |" },
	{ "a later mark is text", "a\n", "\ufeff", "a   |ï»¿ |" },
};

TABLE(mark);

static void a_byte_order_mark_selects_utf8(struct kunit *test)
{
	const struct mark_case *row = test->param_value;
	struct ws0010_screen *screen = new_screen(test, 4, 2, "");
	struct ws0010_pen pen = new_pen(test, screen, -1);
	struct ws0010_pace pace = { };

	screen->set.encoding = WS0010_ENCODING_LATIN1;
	ws0010_text_write(screen, &pen, pace, row->first, strlen(row->first));
	ws0010_text_write(screen, &pen, pace, row->second, strlen(row->second));
	expect_text(test, screen, row->read);
}

static struct kunit_case text_tests[] = {
	KUNIT_CASE_PARAM(text_is_the_same_in_any_two_pieces, text_gen_params),
	KUNIT_CASE_PARAM(a_write_goes_on_or_starts_a_screen, pace_gen_params),
	KUNIT_CASE_PARAM(old_text_stays_until_it_is_dropped, leftover_gen_params),
	KUNIT_CASE_PARAM(a_byte_order_mark_selects_utf8, mark_gen_params),
	{ }
};

static struct kunit_suite text_suite = { .name = "ws0010-text", .test_cases = text_tests };

kunit_test_suite(text_suite);
