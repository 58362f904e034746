/* SPDX-License-Identifier: GPL-2.0-only */
/* One screen being put together, as cells or as dots. */
#ifndef CTL_FRAME_H
#define CTL_FRAME_H

#include "strip.h"

struct frame {
	struct panel *panel;
	bool dots;
	u32 items[MAX_ROWS][MAX_WIDTH];	/* cells, or columns of 8 dots */
};

/* A stretch of a row of cells or of 8 dots, in the frame's own units. */
struct place {
	int row;
	int start;
	int width;
};

struct frame frame_new(struct panel *panel, enum medium medium);

/* @strip, moved on by @offset of a @round; a round of 0 keeps it still. */
void frame_put(struct frame *frame, struct place place, const struct strip *strip,
	       int offset, int round);

/* Text in the driver's font. Returns the rest of @place. */
struct place frame_print(struct frame *frame, struct place place, const char *text);
void frame_bar(struct frame *frame, struct place place, double fraction);
void frame_light(struct frame *frame, int x, int y, int width, int height);

bool frame_show(const struct frame *frame);

#endif
