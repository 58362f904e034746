/* SPDX-License-Identifier: GPL-2.0-only */
/* Whether text goes to the driver as cells, or is drawn here. */
#ifndef CTL_MEDIUM_H
#define CTL_MEDIUM_H

#include "line.h"
#include "panel.h"

enum medium {
	CELLS,
	SMALL_DOTS,	/* rows of 8 */
	LARGE_DOTS,	/* rows of 16 */
};

/* With @smooth, dots are better than cells wherever both would do. */
enum medium medium_choose(const struct panel *panel, const struct line *lines, int count,
			  bool smooth);

int medium_rows(const struct panel *panel, enum medium medium);

/* In cells or in dots, as the medium has it. */
int medium_width(const struct panel *panel, enum medium medium);
int medium_cell(const struct panel *panel, enum medium medium);

/* The rows of the driver's own glyph for a cell, or NULL. */
const u8 *driver_dots(u32 cell);

#endif
