/* SPDX-License-Identifier: GPL-2.0-only */
/* What the driver would make of some text. The answers come from the driver's own code. */
#ifndef CTL_PREVIEW_H
#define CTL_PREVIEW_H

#include "../base/panel.h"
#include "../unicode/line.h"

/* How many cells of these rows would not show as what they are. */
int preview_wrong(const struct panel *panel, const struct line *rows, int count);

/* The same, if font_table were auto. */
int preview_wrong_with_auto(const struct panel *panel, const struct line *rows, int count);

/*
 * Renders a screen, whose @rows have the panel's columns. Graphic glass gets it as dots in
 * @bitmap, and returns true. Else each cell is replaced by the character that would show.
 */
bool preview_render(const struct panel *panel, u32 *rows[MAX_ROWS], u8 *bitmap);

/* "on", "dim" or "off" for any spelling that panel_power takes; otherwise NULL. */
const char *driver_power_name(const char *word);

/* The cells that a character takes: none for an accent, which joins *@base. See font.h. */
int driver_cells(u32 *base, u32 character, u32 cells[2]);

/* The rows of the driver's glyph for a cell, or NULL. */
const u8 *driver_dots(u32 cell);

/* The nearest cell that has a glyph, such as e for é if there were no é; or 0. */
u32 driver_nearest(u32 cell);

#endif
