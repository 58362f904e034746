/* SPDX-License-Identifier: GPL-2.0-only */
/* One screen being put together, as cells or as dots. */
#ifndef CTL_FRAME_H
#define CTL_FRAME_H

#include "../base/alert.h"
#include "typeset.h"

struct frame {
	struct panel *panel;
	bool dots;
	u32 items[MAX_ROWS][MAX_WIDTH];	/* cells, or columns of 8 dots; 0 is blank */
};

/* A stretch of a row of cells or of 8 dots, in the frame's own units. */
struct place {
	int row;
	int start;
	int width;
};

struct frame frame_new(struct panel *panel, enum lettering lettering);

/* @typeset, moved on by @offset of a @round; a round of 0 keeps it still. */
void frame_put(struct frame *frame, struct place place, const struct typeset *typeset,
	       int offset, int round);

/* Text in the driver's font. Returns the rest of @place. */
struct place frame_print(struct frame *frame, struct place place, const char *text);

/* Draw the bar last: it uses only the glyph slots that the text has left free. */
void frame_bar(struct frame *frame, struct place place, double fraction);
void frame_light(struct frame *frame, int x, int y, int width, int height);
void frame_to_bitmap(const struct frame *frame, u8 bitmap[BITMAP_SIZE]);

/*
 * Against burn-in, a screen moves aside or back about every two minutes from @since.
 * Returns how far aside it is to be now, and lowers *@due to the next move.
 */
int frame_nudge(const struct frame *frame, double since, double *due);

/* Moves all of it to the right, unless something would be cut off. */
void frame_move(struct frame *frame, int by);

void frame_show_as_alert(const struct frame *frame, struct alert *alert);

/* These return false as panel_write() does. show_row() leaves the other rows alone. */
bool frame_show(const struct frame *frame);
bool show_row(struct panel *panel, int row, struct line cells);
bool show_all_rows(struct panel *panel, const struct line *rows);

#endif
