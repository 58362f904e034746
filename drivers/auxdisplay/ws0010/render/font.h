/* SPDX-License-Identifier: GPL-2.0-only */
/* Which characters the font tables hold, and what to do about the rest. */
#ifndef _WS0010_FONT_H
#define _WS0010_FONT_H

#ifdef __KERNEL__
#include <linux/types.h>
#endif

#define WS0010_GLYPH_ROWS	8

/* The first four are the values of FT1:FT0. */
enum ws0010_table {
	WS0010_JAPANESE,
	WS0010_EUROPEAN1,
	WS0010_RUSSIAN,
	WS0010_EUROPEAN2,
	WS0010_AUTO,
	WS0010_TABLE_CHOICES
};

/* For each in turn, all its spellings. The first is the name. */
#define WS0010_TABLE_SPELLINGS \
	{ "japanese 0", "european1 european-1 1", "russian 2", "european2 european-2 3", "auto" }

/* Characters are Unicode code points. These return 0 or NULL for "none". */
u8 ws0010_font_code(enum ws0010_table table, u32 character);
u32 ws0010_font_character(enum ws0010_table table, u8 code);
const u8 *ws0010_font_dots(u32 character);

/* The character that stands for all that look like this one; maybe itself. */
u32 ws0010_font_shape(u32 character);

/* One step towards ASCII. Repeated, it ends at '?', which every table has. */
u32 ws0010_font_plainer(u32 character);

/*
 * Fills @cells with those that @character takes, and returns how many. An accent
 * takes none, and joins *@base if there is one. A voiced kana takes two.
 */
unsigned int ws0010_font_cells(u32 *base, u32 character, u32 cells[2]);

#endif
