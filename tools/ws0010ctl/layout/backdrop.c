// SPDX-License-Identifier: GPL-2.0-only
/* What is to show once this program's screen has gone. */

#include <string.h>
#include <utf8proc.h>

#include "backdrop.h"

#define MAX_TEXT_BYTES	(MAX_ROWS * (4 * MAX_VISIBLE + 1))

static u32 cell_at(const struct row_of_cells *row, int column)
{
	return column < row->len ? row->cells[column] : ' ';
}

void contents_read(const struct panel *panel, struct contents *contents)
{
	struct row_of_cells *row = contents->rows;
	u8 text[MAX_TEXT_BYTES + 1];
	long at = 0, size = read_file(panel->path, "text", text, sizeof(text));

	*contents = (struct contents){ .graphic = panel_is(panel, "graphic_mode", "1") };
	read_file(panel->path, "bitmap", contents->bitmap, sizeof(contents->bitmap));

	while (at < size && row < contents->rows + panel->rows) {
		utf8proc_int32_t cell;

		at += MAX(utf8proc_iterate(text + at, size - at, &cell), 1);
		if (cell == '\n')
			row++;
		else if (cell >= 0 && row->len < MAX_VISIBLE)
			row->cells[row->len++] = cell;
	}
}

bool contents_have_own_blank(const struct contents *contents)
{
	for (int row = 0; row < MAX_ROWS; row++)
		for (int i = 0; i < contents->rows[row].len; i++)
			if (contents->rows[row].cells[i] == OWN_BLANK)
				return true;

	return false;
}

void backdrop_save(const struct panel *panel, struct backdrop *backdrop)
{
	contents_read(panel, &backdrop->expected);
	backdrop->under = backdrop->expected;
}

void backdrop_blank(struct backdrop *backdrop)
{
	memset(backdrop->under.rows, 0, sizeof(backdrop->under.rows));
	backdrop->under.graphic = false;
}

bool backdrop_cover(struct backdrop *backdrop, const struct frame *frame)
{
	struct contents *expected = &backdrop->expected;

	expected->graphic = frame->dots;
	if (frame->dots)
		frame_to_bitmap(frame, expected->bitmap);

	for (int row = 0; !frame->dots && row < frame->panel->rows; row++) {
		expected->rows[row].len = frame->panel->columns;
		for (int column = 0; column < frame->panel->columns; column++)
			expected->rows[row].cells[column] = frame->items[row][column] ?: ' ';
	}

	return frame_show(frame);
}

/* Finds the first and last cells that differ. Returns false if none does. */
static bool find_change(const struct row_of_cells *a, const struct row_of_cells *b, int *first,
			int *last)
{
	*first = 0;
	*last = MAX(a->len, b->len) - 1;
	while (*first <= *last && cell_at(a, *first) == cell_at(b, *first))
		++*first;
	while (*first <= *last && cell_at(a, *last) == cell_at(b, *last))
		--*last;

	return *first <= *last;
}

/* A whole row was written, unless some of ours is left: /dev/lcd can change a few cells. */
static bool merge_row(struct row_of_cells *under, const struct row_of_cells *ours,
		      const struct row_of_cells *now)
{
	bool partly = false;
	int first, last;

	if (!find_change(ours, now, &first, &last))
		return false;

	for (int i = 0; i < now->len; i++)
		partly |= i < first ? now->cells[i] == OWN_BLANK : i > last && now->cells[i] != ' ';
	if (!partly) {
		*under = *now;
		return true;
	}

	while (under->len <= last)
		under->cells[under->len++] = ' ';
	for (int i = first; i <= last; i++)
		under->cells[i] = cell_at(now, i);

	return true;
}

bool backdrop_update(const struct panel *panel, struct backdrop *backdrop, bool mode_written)
{
	struct contents now, *under = &backdrop->under, *expected = &backdrop->expected;
	bool changed = false;

	contents_read(panel, &now);
	for (int row = 0; row < panel->rows; row++)
		changed |= merge_row(&under->rows[row], &expected->rows[row], &now.rows[row]);

	if (memcmp(now.bitmap, expected->bitmap, BITMAP_SIZE)) {
		memcpy(under->bitmap, now.bitmap, BITMAP_SIZE);
		under->graphic |= now.graphic;
		changed = true;
	}

	if (mode_written || now.graphic != expected->graphic) {
		under->graphic = now.graphic;
		changed = true;
	}

	*expected = now;
	return changed;
}

/* Not as show_row() does: here a cell of 0 is the first of the user's glyphs. */
static size_t encode(const struct row_of_cells *row, u8 *text)
{
	size_t len = 0;

	for (int i = 0; i < row->len; i++)
		len += utf8proc_encode_char(row->cells[i], text + len);
	text[len] = '\n';

	return len + 1;
}

/* Row by row where it can, so that a row which is right already goes on scrolling. */
static bool restore_text(struct panel *panel, const struct backdrop *backdrop)
{
	bool by_rows = panel_has(panel, panel_row_file(0));
	u8 text[MAX_TEXT_BYTES];
	int first, last;
	size_t len = 0;

	for (int row = 0; row < panel->rows; row++) {
		const struct row_of_cells *wanted = &backdrop->under.rows[row];

		if (!by_rows)
			len += encode(wanted, text + len);
		else if (find_change(wanted, &backdrop->expected.rows[row], &first, &last) &&
			 !panel_write_text(panel, panel_row_file(row), (char *)text,
					   encode(wanted, text)))
			return false;
	}

	return by_rows || panel_write_text(panel, "text", (char *)text, len);
}

bool backdrop_restore(struct panel *panel, const struct backdrop *backdrop)
{
	const struct contents *under = &backdrop->under;
	size_t size = (size_t)panel_stride(panel) * panel->height;

	panel_forget(panel);
	if (!restore_text(panel, backdrop) || (!under->graphic && !panel_set_mode(panel, false)))
		return false;
	if (memcmp(under->bitmap, backdrop->expected.bitmap, size) &&
	    !panel_write(panel, "bitmap", under->bitmap, size))
		return false;

	return !under->graphic || panel_set_mode(panel, true);
}
