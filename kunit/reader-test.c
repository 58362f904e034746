// SPDX-License-Identifier: GPL-2.0-only
/* Bytes become characters and actions, and other terminal codes are dropped. */

#include <linux/kernel.h>

#include "../model/reader.h"
#include "table.h"

#define TOLD_SIZE	64

/* In @told, <41> is a cell by its code, and {H2,5} an action with its numbers. */
static const struct reader_case {
	const char *name;
	const char *bytes;
	const char *told;
	enum ws0010_encoding encoding;
} reader_cases[] = {
	{ "controls", "a\tb\r\n\f\1\b", "a b{cr}{lf}{ff}<01><08>" },
	{ "colours", "\e[1;31ma\e[0m\e[38:5:9mb\e[m", "ab" },
	{ "xterm's sgr0", "a\e(B\e[mb", "ab" },
	{ "Linux's sgr0", "a\e[m\17b\17", "ab<0f>" },
	{ "xterm's clear", "\e[H\e[2J\e[3Ja", "{home}{J2,0}{J3,0}a" },
	{ "vt52's clear", "\eH\eJa", "{J2,0}a" },
	{ "Linux's reset", "\ec\e]Ra\e]P1ff0000b", "{reset}ab" },
	{ "moves", "\e[A\e[2B\e[03C\e[D\e[7G", "{A0,0}{B2,0}{C3,0}{D0,0}{G7,0}" },
	{ "places", "\e[2;5H\e[;3f\e[1;1H\e[2;3;4H", "{H2,5}{H0,3}{home}{H2,3}" },
	{ "a huge number", "\e[4294967297C", "{C999,0}" },
	{ "erasing", "\e[K\e[2K\e[1J", "{K0,0}{K2,0}{J1,0}" },
	{ "the cursor", "\e[?25l\e[?12;25h\e[?12l\e[25h", "{hide}{show}" },
	{ "other codes with our letters", "\e[?2J\e[2 A\e[>1Ka", "a" },
	{ "short codes", "\e7a\e8\e=\e#8\e%Gb", "ab" },
	{ "a title", "\e]0;żółw\aa\e]2;x\e\\b", "ab" },
	{ "other strings", "\ePq#0\e\\a\e_G\e\\b", "ab" },
	{ "own escapes", "\e[LCa\e[Lx3y1;b\e[LG1001f;c\e[L*", "abc" },
	{ "a terminal's ESC[L", "\e[LHi\e[2LC", "HiC" },
	{ "a move with no end", "\e[Lx3y1Hi", "Hi" },
	{ "ended by a form feed", "\e\f\e[3\f\e[Lx3y1\f\e]0;\fa", "{ff}{ff}{ff}{ff}a" },
	{ "ended by a newline", "\e\n\e[L\n\e[LG1\n\eP\na", "{lf}{lf}{lf}{lf}a" },
	{ "ended by an ESC", "\e\e[3\e[Lx3y1\e]0;\e[Ha", "{home}a" },
	{ "ended by a letter that is not ASCII", "\e[ä\e[LGä", "<e4><e4>" },
	{ "a character that is cut short", "\xe2\x82\e[m\xac\xc3\r", "<e2><82><ac><c3>{cr}" },
	{ "latin1", "\e[1m\xe4\f", "<e4>{ff}", WS0010_ENCODING_LATIN1 },
	{ "raw", "\e[m\f\r\t\n", "<1b><5b><6d><0c> {lf}", WS0010_ENCODING_RAW },
};

TABLE(reader);

static int tell(char *told, size_t room, u32 token, const u16 *numbers)
{
	static const char *const names[] = { "lf", "cr", "ff", "home", "reset", "show", "hide" };
	u8 code = token;

	if (token >= ' ' && token <= '~')
		return scnprintf(told, room, "%c", code);
	if (!(token & WS0010_ACTION))
		return scnprintf(told, room, "<%02x>", code);
	if (code < ARRAY_SIZE(names))
		return scnprintf(told, room, "{%s}", names[code]);

	return scnprintf(told, room, "{%c%u,%u}", code, numbers[0], numbers[1]);
}

static void bytes_become_tokens(struct kunit *test)
{
	const struct reader_case *row = test->param_value;
	struct ws0010_reader reader = { };
	u32 tokens[WS0010_DECODE_MAX];
	unsigned int i, count, len = 0;
	char told[TOLD_SIZE] = "";
	const char *byte;

	for (byte = row->bytes; *byte; byte++) {
		count = ws0010_read_byte(&reader, row->encoding, *byte, tokens);
		for (i = 0; i < count; i++)
			len += tell(told + len, sizeof(told) - len, tokens[i], reader.numbers);
	}

	KUNIT_EXPECT_STREQ(test, &told[0], row->told);
}

static const struct endless_case {
	const char *name;
	const char *start;
	char repeated;
	unsigned int swallowed;		/* after the ESC */
} endless_cases[] = {
	{ "parameters", "\e[", '1', 64 },
	{ "semicolons", "\e[", ';', 64 },
	{ "spaces", "\e", ' ', 64 },
	{ "a title", "\e]0;", 'x', 1024 },
	{ "a palette", "\e]P", 'f', 9 },
	{ "a move", "\e[Lx", '1', 24 },
	{ "a glyph", "\e[LG", 'f', 24 },
};

TABLE(endless);

static void a_code_that_never_ends_is_given_up(struct kunit *test)
{
	const struct endless_case *row = test->param_value;
	size_t at, len = strlen(row->start);
	struct ws0010_reader reader = { };
	u32 tokens[WS0010_DECODE_MAX];

	for (at = 0; at < 9999; at++)
		if (ws0010_read_byte(&reader, WS0010_ENCODING_UTF8,
				     at < len ? row->start[at] : row->repeated, tokens))
			break;

	KUNIT_EXPECT_EQ(test, at - 1, (size_t)row->swallowed);
}

static struct kunit_case reader_tests[] = {
	KUNIT_CASE_PARAM(bytes_become_tokens, reader_gen_params),
	KUNIT_CASE_PARAM(a_code_that_never_ends_is_given_up, endless_gen_params),
	{ }
};

static struct kunit_suite reader_suite = { .name = "ws0010-reader", .test_cases = reader_tests };

kunit_test_suite(reader_suite);
