/* SPDX-License-Identifier: GPL-2.0-only */
/* A line as the glass would show it, however long: cells, or columns of dots. */
#ifndef CTL_STRIP_H
#define CTL_STRIP_H

#include "medium.h"

struct strip {
	enum medium medium;
	u32 *items;
	int len;
	bool right_to_left;
};

struct strip strip_make(const struct panel *panel, enum medium medium, struct line line);
void strip_free(struct strip *strip);

/* The length of a round of scrolling, with its gap. It is 0 if the strip fits @width. */
int strip_round(const struct panel *panel, const struct strip *strip, int width);

/* How far a step of scrolling goes: one dot, but a cell where the glass has gaps. */
int strip_step(const struct panel *panel, enum medium medium);

#endif
