/* SPDX-License-Identifier: GPL-2.0-only */
/* A line as the glass would show it, however long: cells, or columns of dots. */
#ifndef CTL_TYPESET_H
#define CTL_TYPESET_H

#include "lettering.h"

struct typeset {
	enum lettering lettering;
	u32 *items;		/* from the left; in a column, the top dot is bit 0 */
	int len;
	struct line line;	/* what it was made from */
	struct direction direction;
};

struct typeset typeset_line(const struct panel *panel, enum lettering lettering, struct line line);
void typeset_free(struct typeset *typeset);

/* How many of a line's characters fit in @width, in reading order. */
size_t typeset_fit(const struct panel *panel, enum lettering lettering, struct line line,
		   int width);

/* The length of a round of scrolling, with its gap. It is 0 if the line fits in @width. */
int typeset_round(const struct panel *panel, const struct typeset *typeset, int width);

/* How far a step of scrolling goes: one dot, but a cell where the glass has gaps. */
int typeset_step(const struct panel *panel, enum lettering lettering);

#endif
