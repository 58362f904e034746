/* SPDX-License-Identifier: GPL-2.0-only */
/* Some lines of text, laid out on the rows that their lettering has. */
#ifndef CTL_LINES_H
#define CTL_LINES_H

#include "frame.h"

#define CELL_SECONDS	0.3	/* how long scrolling takes for a cell, by default */
#define REST_SECONDS	1.5	/* at the start of each round */

enum alignment { ALIGN_START, ALIGN_CENTER, ALIGN_RIGHT };

struct lines {
	enum lettering lettering;
	struct typeset rows[MAX_ROWS];
	int count;
	int width;
	int round;		/* of the longest line; 0 if all fit */
	enum alignment alignment;
};

/* Lines that find no row join the last one, after @separator. */
struct lines lines_lay_out(const struct panel *panel, enum lettering lettering,
			   const struct line *texts, int count, int width, const char *separator);
void lines_free(struct lines *lines);

/* Scrolling that rests at its start. All lines with one @since take their steps together. */
struct scrolling {
	double since, now;
	double cell_seconds;	/* 0 to stand still */
	double due;		/* lowered to the time of the next step */
	double round_seconds;	/* raised to what the longest line takes to come round */
};

int scrolling_offset(struct scrolling *scrolling, const struct panel *panel,
		     enum lettering lettering, int round);

/* Those that are too long have scrolled by @offset. */
void lines_put(struct frame *frame, const struct lines *lines, int offset);

/* The lines alone, as they have scrolled at @now. Sets @scrolling->due. */
struct frame scrolled_frame(struct panel *panel, const struct lines *lines,
			    struct scrolling *scrolling, double now);

/* As much of the texts as fits, standing still. */
struct frame still_frame(struct panel *panel, enum lettering lettering, const struct line *texts,
			 int count, enum alignment alignment);

#endif
