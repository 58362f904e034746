/* SPDX-License-Identifier: GPL-2.0-only */
/* One row of a layout. It is cut into parts, so that words can scroll while a time stands. */
#ifndef CTL_ROW_H
#define CTL_ROW_H

#include "../layout/lines.h"
#include "format.h"

#define MAX_PARTS	32

struct row {
	struct part {
		enum token_kind kind;
		struct line line;
		double fraction;		/* of a bar */
		struct place place;		/* where it was last put */
		struct typeset typeset;		/* made when first needed, and kept */
	} parts[MAX_PARTS];
	int count;
	int wanted_count;	/* more than @count if parts had to be left out */
};

/* Takes the parts from a format. Those that are as before keep their typesetting. */
void row_update(struct row *row, const char *format, struct names names);
void row_free(struct row *row);

/* How many parts a row would need if everything in its format showed. */
int row_count_parts(const char *format, struct names names);

/* Its values that may scroll, with the text between them, as a new line. */
struct line row_words(const struct row *row);

/*
 * The parts move by @nudge, against burn-in. Put the bars after the text of all rows: they
 * make do with the glyph slots that are left.
 */
void row_put_text(struct row *row, struct frame *frame, struct place place, int nudge,
		  struct scrolling *scrolling);
void row_put_bars(const struct row *row, struct frame *frame);

#endif
