/* SPDX-License-Identifier: GPL-2.0-only */
/* Some lines, laid out on the rows that their medium has. */
#ifndef CTL_PAGE_H
#define CTL_PAGE_H

#include "frame.h"

#define CELL_SECONDS	0.3	/* how long scrolling takes for a cell, by default */

struct page {
	enum medium medium;
	struct strip strips[MAX_ROWS];
	int count;
	int width;
	int round;		/* of the longest line; 0 if all fit */
};

/* Lines that find no row join the last one, after @separator. */
struct page page_make(const struct panel *panel, enum medium medium, const struct line *lines,
		      int count, int rows, int width, const char *separator);
void page_free(struct page *page);
void page_put(struct frame *frame, const struct page *page, int offset);
double page_step_seconds(const struct panel *panel, const struct page *page);

/* As much of the lines as fits, standing still. */
void show_lines(struct panel *panel, const struct line *lines, int count);

#endif
