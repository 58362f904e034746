// SPDX-License-Identifier: GPL-2.0-only
/* Whether text goes to the driver as cells, or is drawn here. */

#include <utf8proc.h>

#include "font.h"
#include "fonts.h"
#include "medium.h"

#define SLOTS	8

/* What the driver would make of some text. */
struct fit {
	enum ws0010_table table;
	u32 shapes[SLOTS + 1];	/* those that need a slot */
	int shape_count;
	bool unknown;
	bool past_bitmap;
};

const u8 *driver_dots(u32 cell)
{
	static const u8 blank[WS0010_GLYPH_ROWS];

	cell = ws0010_font_shape(cell);
	return cell == ' ' ? blank : ws0010_font_dots(cell);
}

static enum ws0010_table table_of(const struct panel *panel)
{
	static const char *const names[] = { "japanese", "european1", "russian", "european2" };

	for (size_t table = 0; table < ARRAY_SIZE(names); table++)
		if (panel_is(panel, "font_table", names[table]))
			return table;

	return WS0010_JAPANESE;
}

static void fit_cell(struct fit *fit, u32 cell)
{
	u32 shape = ws0010_font_shape(cell);

	if (ws0010_font_code(fit->table, cell) || ws0010_font_code(fit->table, shape))
		return;

	fit->unknown |= !driver_dots(cell);
	for (int i = 0; i < fit->shape_count; i++)
		if (fit->shapes[i] == shape)
			return;
	if (fit->shape_count <= SLOTS)
		fit->shapes[fit->shape_count++] = shape;
}

static struct fit fit_lines(const struct panel *panel, const struct line *lines, int count)
{
	struct fit fit = { .table = table_of(panel) };
	u32 cells[2];

	for (int row = 0; row < count; row++) {
		for (size_t i = 0; i < lines[row].len; i++)
			for (int n = ws0010_font_cells(NULL, lines[row].chars[i], cells); n; n--)
				fit_cell(&fit, cells[n - 1]);

		fit.past_bitmap |= lines[row].len && (row >= medium_rows(panel, SMALL_DOTS) ||
						      panel->columns * CELL_WIDTH > panel->width);
	}

	return fit;
}

static bool driver_draws(const struct panel *panel)
{
	return panel_is_covered(panel) && !panel_is(panel, "text_mode", "rom") &&
	       !panel_is(panel, "encoding", "raw");
}

static bool can_draw(u32 character, int height)
{
	u32 cells[2];

	if (!ws0010_font_cells(NULL, character, cells))
		return true;

	return (height == ROW_HEIGHT && driver_dots(cells[0])) ||
	       fonts_have(character, height, false);
}

/* Returns the first character that no font of that height has, or 0. */
static u32 first_missing(const struct line *lines, int count, int height)
{
	for (int row = 0; row < count; row++)
		for (size_t i = 0; i < lines[row].len; i++)
			if (!can_draw(lines[row].chars[i], height))
				return lines[row].chars[i];

	return 0;
}

static void name_package(const struct panel *panel, u32 character)
{
	static u32 named;
	u8 bytes[5] = { };

	if (character == named)
		return;

	named = character;
	utf8proc_encode_char(character, bytes);
	if (medium_rows(panel, LARGE_DOTS))
		warnx("no font has %s (U+%04X); install fonts-unifont", bytes, character);
	else
		warnx("no font has %s (U+%04X) in 8 dots; for Japanese, install fonts-misaki",
		      bytes, character);
}

enum medium medium_choose(const struct panel *panel, const struct line *lines, int count,
			  bool smooth)
{
	bool has_large = medium_rows(panel, LARGE_DOTS);
	struct fit fit = fit_lines(panel, lines, count);
	int wanted = fonts_preferred_height();
	u32 missing;

	/* A missing accent is better than a missing row. */
	if (!wanted && !smooth && !fit.unknown &&
	    (fit.shape_count <= SLOTS || fit.past_bitmap || driver_draws(panel)))
		return CELLS;

	missing = first_missing(lines, count, ROW_HEIGHT);
	if (!missing && (wanted <= ROW_HEIGHT || !has_large))
		return SMALL_DOTS;

	if (has_large)
		missing = first_missing(lines, count, 2 * ROW_HEIGHT);
	if (!missing)
		return LARGE_DOTS;

	name_package(panel, missing);
	return CELLS;
}

int medium_rows(const struct panel *panel, enum medium medium)
{
	if (medium == CELLS)
		return panel->rows;

	return panel->height / (medium == SMALL_DOTS ? ROW_HEIGHT : 2 * ROW_HEIGHT);
}

int medium_width(const struct panel *panel, enum medium medium)
{
	return medium == CELLS ? panel->columns : panel->width;
}

int medium_cell(const struct panel *panel, enum medium medium)
{
	return medium == CELLS ? 1 : panel_pitch(panel);
}
