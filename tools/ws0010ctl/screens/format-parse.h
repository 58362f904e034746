/* SPDX-License-Identifier: GPL-2.0-only */
/* A format taken apart into its items: text, names, brackets and operators. */
#ifndef CTL_FORMAT_PARSE_H
#define CTL_FORMAT_PARSE_H

#include "format.h"

/* The order counts: brackets and operators come last, as in "[]|&". */
enum item_kind { ITEM_END, ITEM_TEXT, ITEM_NAME, ITEM_OPEN, ITEM_CLOSE, ITEM_OR, ITEM_AND };

struct item {
	enum item_kind kind;
	const char *typed;	/* where it begins in the format */
	const char *text;	/* what it shows if it is ITEM_TEXT */
	size_t len;		/* of that text */
	struct reference reference;	/* of ITEM_NAME */
};

/* Returns a new array that ends with ITEM_END. Its strings point into @format. */
struct item *format_parse(const char *format, struct names names);

/* The next operator or closing bracket of this group, or else the format's end. */
const struct item *operand_end(const struct item *item);

/* Whether there is a name that can be found, from @item up to @end. */
bool has_name(const struct item *item, const struct item *end);

#endif
