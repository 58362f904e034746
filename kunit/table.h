/* SPDX-License-Identifier: GPL-2.0-only */
/* What the suites of the driver's pure layers share. */
#ifndef _WS0010_TABLE_H
#define _WS0010_TABLE_H

#include <kunit/test.h>
#include <linux/string.h>

#include "../model/text.h"

/* Makes NAME_gen_params of the array NAME_cases, whose rows have a name. */
#define TABLE(table)								\
static void table##_name(typeof(table##_cases[0]) *row, char *name)		\
{										\
	strscpy(name, row->name, KUNIT_PARAM_DESC_SIZE);			\
}										\
KUNIT_ARRAY_PARAM(table, table##_cases, table##_name)

/* A character module that shows @text. */
static inline struct ws0010_screen *new_screen(struct kunit *test, unsigned int columns,
					       unsigned int rows, const char *text)
{
	struct ws0010_screen *screen = kunit_kzalloc(test, sizeof(*screen), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, screen);
	screen->columns = columns;
	screen->rows = rows;
	screen->width = min(columns * 5, 100U);
	screen->height = rows > 1 ? 16 : 8;
	screen->two_lines = rows > 1;
	screen->allowed_tables = 0x1f;
	ws0010_text_replace(screen, text);

	return screen;
}

#endif
