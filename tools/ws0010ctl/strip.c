// SPDX-License-Identifier: GPL-2.0-only
/* A line as the glass would show it, however long: cells, or columns of dots. */

#include <utf8proc.h>

#include "font.h"
#include "fonts.h"
#include "strip.h"

#define GAP_CELLS	4
#define FIRST_WIDE	0x3000	/* kana and ideographs are better in a font of their own */

static void extend(struct strip *strip, int len)
{
	strip->items = resize(strip->items, len, sizeof(u32));
	while (strip->len < len)
		strip->items[strip->len++] = 0;
}

static void add_cells(struct strip *strip, u32 character)
{
	u32 cells[2];
	int count = ws0010_font_cells(strip->len ? &strip->items[strip->len - 1] : NULL,
				      character, cells);

	for (int i = 0; i < count; i++) {
		extend(strip, strip->len + 1);
		strip->items[strip->len - 1] = cells[i];
	}
}

/* Between the gaps of character glass, so that they space the letters. */
static void add_driver_glyph(const struct panel *panel, struct strip *strip, u32 cell)
{
	int pen = panel_is_graphic(panel) ? strip->len : roundup(strip->len, CELL_WIDTH);
	const u8 *rows;

	while (!(rows = driver_dots(cell)))
		cell = ws0010_font_plainer(cell);

	extend(strip, pen + panel_pitch(panel));
	for (int x = 0; x < CELL_WIDTH; x++)
		for (int y = 0; y < ROW_HEIGHT; y++)
			strip->items[pen + x] |= (rows[y] >> (CELL_WIDTH - 1 - x) & 1) << y;
}

static bool add_font_glyph(struct strip *strip, u32 character, int height)
{
	struct glyph glyph;
	int start;

	if (!fonts_draw(character, height, &glyph))
		return false;

	start = strip->len + glyph.left;
	extend(strip, strip->len + glyph.advance);
	for (int x = MAX(-start, 0); x < glyph.width && start + x < strip->len; x++)
		strip->items[start + x] |= glyph.columns[x];

	return true;
}

static void add_small(const struct panel *panel, struct strip *strip, u32 character)
{
	u32 cells[2];
	int count = ws0010_font_cells(NULL, character, cells);

	if (count && (character >= FIRST_WIDE || !driver_dots(cells[0]) ||
		      fonts_have(character, ROW_HEIGHT, true)) &&
	    add_font_glyph(strip, character, ROW_HEIGHT))
		return;

	for (int i = 0; i < count; i++)
		add_driver_glyph(panel, strip, cells[i]);
}

/* Unifont has a visible sign for each of these. */
static bool is_invisible(u32 character)
{
	return utf8proc_category(character) == UTF8PROC_CATEGORY_CF ||
	       utf8proc_get_property(character)->ignorable;
}

struct strip strip_make(const struct panel *panel, enum medium medium, struct line line)
{
	struct strip strip = { .medium = medium };
	struct line visual = line_visual(line, &strip.right_to_left);

	for (size_t i = 0; i < visual.len; i++) {
		if (medium == CELLS)
			add_cells(&strip, visual.chars[i]);
		else if (medium == SMALL_DOTS)
			add_small(panel, &strip, visual.chars[i]);
		else if (!is_invisible(visual.chars[i]))
			add_font_glyph(&strip, visual.chars[i], 2 * ROW_HEIGHT);
	}

	line_free(&visual);
	return strip;
}

void strip_free(struct strip *strip)
{
	free(strip->items);
	*strip = (struct strip){ };
}

int strip_step(const struct panel *panel, enum medium medium)
{
	return medium == CELLS || panel_is_graphic(panel) ? 1 : CELL_WIDTH;
}

int strip_round(const struct panel *panel, const struct strip *strip, int width)
{
	int step = strip_step(panel, strip->medium);

	/* The space after the last letter need not fit. */
	if (strip->len - (strip->len && !strip->items[strip->len - 1]) <= width)
		return 0;

	return roundup(strip->len, step) + GAP_CELLS * medium_cell(panel, strip->medium);
}
