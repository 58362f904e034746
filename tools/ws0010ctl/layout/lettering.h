/* SPDX-License-Identifier: GPL-2.0-only */
/* How text is to show: as cells, which the driver renders, or as dots that are drawn here. */
#ifndef CTL_LETTERING_H
#define CTL_LETTERING_H

#include "preview.h"

/* More characters than any row has room for, even in a narrow font. */
#define MAX_VISIBLE	256

enum lettering {
	CELLS,
	SMALL_DOTS,	/* rows of 8 */
	LARGE_DOTS,	/* rows of 16 */
};

/* With @smooth, graphic glass gets dots wherever cells would do too, as dots scroll better. */
enum lettering lettering_choose(const struct panel *panel, const struct line *lines, int count,
				bool smooth);

/* The same for lines that stand still: only the characters that are not cut off count. */
enum lettering lettering_choose_still(const struct panel *panel, const struct line *lines,
				      int count);

/* The first letter that the driver has nothing like, or 0. */
u32 first_unknown_letter(const struct panel *panel, struct line line);

/* Whether all its letters can show in a row of 8 dots: as cells, or drawn unasked. */
bool lettering_can_be_small(const struct panel *panel, struct line line);

int lettering_rows(const struct panel *panel, enum lettering lettering);

/* The width of the panel and of one cell, in cells or in dots as the lettering has it. */
int lettering_width(const struct panel *panel, enum lettering lettering);
int lettering_cell(const struct panel *panel, enum lettering lettering);

#endif
