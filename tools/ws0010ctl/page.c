// SPDX-License-Identifier: GPL-2.0-only
/* Some lines, laid out on the rows that their medium has. */

#include "page.h"

/* More than any row has room for, even in a narrow font. */
#define MAX_VISIBLE	256

struct page page_make(const struct panel *panel, enum medium medium, const struct line *lines,
		      int count, int rows, int width, const char *separator)
{
	struct page page = { .medium = medium, .count = MIN(count, rows), .width = width };

	for (int row = 0; row < page.count; row++) {
		struct line line = line_copy(lines[row].chars, lines[row].len);

		for (int more = rows; row == rows - 1 && more < count; more++)
			line_append(&line, separator, lines[more]);

		page.strips[row] = strip_make(panel, medium, line);
		page.round = MAX(page.round, strip_round(panel, &page.strips[row], width));
		line_free(&line);
	}

	return page;
}

void page_free(struct page *page)
{
	while (page->count)
		strip_free(&page->strips[--page->count]);
}

void page_put(struct frame *frame, const struct page *page, int offset)
{
	for (int row = 0; row < page->count; row++) {
		struct place place = { row * (page->medium == LARGE_DOTS ? 2 : 1), 0, page->width };
		const struct strip *strip = &page->strips[row];
		bool moves = strip_round(frame->panel, strip, page->width);

		frame_put(frame, place, strip, moves ? offset : 0, moves ? page->round : 0);
	}
}

double page_step_seconds(const struct panel *panel, const struct page *page)
{
	return CELL_SECONDS * strip_step(panel, page->medium) / medium_cell(panel, page->medium);
}

void show_lines(struct panel *panel, const struct line *lines, int count)
{
	struct line starts[MAX_ROWS] = { }, seen[MAX_ROWS] = { };
	enum medium medium;
	struct frame frame;
	struct page page;

	/* What would be cut off is no reason to draw. */
	for (int row = 0; row < count; row++) {
		starts[row] = (struct line){ lines[row].chars, MIN(lines[row].len, MAX_VISIBLE) };
		seen[row] = (struct line){ lines[row].chars,
					   MIN(lines[row].len, (size_t)panel->columns) };
	}

	medium = medium_choose(panel, seen, count, false);
	page = page_make(panel, medium, starts, count, medium_rows(panel, medium),
			 medium_width(panel, medium), " ");
	frame = frame_new(panel, medium);
	page_put(&frame, &page, 0);
	panel_forget(panel);
	panel_check(panel, frame_show(&frame));
	page_free(&page);
}
