// SPDX-License-Identifier: GPL-2.0-only
/* A label and a bar. */

#include <stdio.h>

#include "bar.h"

void put_bar_row(struct frame *frame, int row, enum lettering lettering, struct line label,
		 double percent)
{
	const struct panel *panel = frame->panel;
	int width = lettering_width(panel, lettering), cell = lettering_cell(panel, lettering);
	int half = (width / cell + 1) / 2 * cell;
	size_t len = typeset_fit(panel, lettering, label, half - cell);
	struct typeset text = typeset_line(panel, lettering, line_start(label, len));
	int start = text.len ? MIN(roundup(text.len, cell) + cell, half) : 0;

	frame_put(frame, (struct place){ row, 0, MIN(text.len, start) }, &text, 0, 0);
	frame_bar(frame, (struct place){ row, start, width - start }, percent / 100);
	typeset_free(&text);
}

struct frame bar_frame(struct panel *panel, struct line label, double percent)
{
	enum lettering lettering = lettering_choose(panel, &label, 1, true);
	int width = lettering_width(panel, lettering), cell = lettering_cell(panel, lettering);
	struct frame frame = frame_new(panel, lettering);
	struct place place = { 0, 0, width };
	char number[16];
	int digits = snprintf(number, sizeof(number), " %.0f%%", percent) * cell;
	struct typeset text;

	if (lettering_rows(panel, lettering) == 1) {
		put_bar_row(&frame, 0, lettering, label, percent);
		return frame;
	}

	text = typeset_line(panel, lettering, label);
	if (text.len + digits <= width) {
		place.width -= digits;
		frame_print(&frame, (struct place){ 0, place.width, digits }, number);
	}

	frame_put(&frame, place, &text, 0, 0);
	frame_bar(&frame, (struct place){ lettering == LARGE_DOTS ? 2 : 1, 0, width },
		  percent / 100);
	typeset_free(&text);

	return frame;
}
