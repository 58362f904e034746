// SPDX-License-Identifier: GPL-2.0-only
/* Bytes become cells. */

#include "table.h"

#define ROM(code)	(WS0010_RAW | (code))

static const struct decode_case {
	const char *name;
	const char *bytes;
	u32 cells[6];
	enum ws0010_encoding encoding;
} decode_cases[] = {
	{ "ascii", "a ~", { 'a', ' ', '~' } },
	{ "each length", "ä€😀", { 0xe4, 0x20ac, 0x1f600 } },
	{ "least of each size", "\xc2\x80\xe0\xa0\x80\xf0\x90\x80\x80", { 0x80, 0x800, 0x10000 } },
	{ "last code point", "\xf4\x8f\xbf\xbf", { 0x10ffff } },
	{ "controls", "\x10\x7f", { ROM(0x10), ROM(0x7f) } },
	{ "a ROM's degree sign", "1\337C", { '1', ROM(0xdf), 'C' } },
	{ "a ROM code before UTF-8", "\337ä", { ROM(0xdf), 0xe4 } },
	{ "cut short", "\xe2\x82x", { ROM(0xe2), ROM(0x82), 'x' } },
	{ "overlong of 2", "\xc0\xaf\xff", { ROM(0xc0), ROM(0xaf), ROM(0xff) } },
	{ "overlong of 3", "\xe0\x80\x80", { ROM(0xe0), ROM(0x80), ROM(0x80) } },
	{ "overlong of 4", "\xf0\x8f\xbf\xbf", { ROM(0xf0), ROM(0x8f), ROM(0xbf), ROM(0xbf) } },
	{ "surrogate", "\xed\xa0\x80", { ROM(0xed), ROM(0xa0), ROM(0x80) } },
	{ "past U+10FFFF", "\xf4\x90\x80\x80", { ROM(0xf4), ROM(0x90), ROM(0x80), ROM(0x80) } },
	{ "latin1", "a\xe5\x9f", { 'a', 0xe5, ROM(0x9f) }, WS0010_ENCODING_LATIN1 },
	{ "raw", "\\ä", { ROM('\\'), ROM(0xc3), ROM(0xa4) }, WS0010_ENCODING_RAW },
};

TABLE(decode);

static void bytes_become_cells(struct kunit *test)
{
	const struct decode_case *row = test->param_value;
	struct ws0010_decoder decoder = { .encoding = row->encoding };
	u32 cells[ARRAY_SIZE(row->cells) + WS0010_DECODE_MAX] = { };
	unsigned int i, count = 0;

	for (i = 0; row->bytes[i] && count < ARRAY_SIZE(row->cells); i++)
		count += ws0010_decode(&decoder, row->bytes[i], cells + count);

	for (i = 0; i < ARRAY_SIZE(row->cells); i++)
		KUNIT_EXPECT_EQ_MSG(test, cells[i], row->cells[i], "cell %u", i);
}

static struct kunit_case decode_tests[] = {
	KUNIT_CASE_PARAM(bytes_become_cells, decode_gen_params),
	{ }
};

static struct kunit_suite decode_suite = { .name = "ws0010-decode", .test_cases = decode_tests };

kunit_test_suite(decode_suite);
