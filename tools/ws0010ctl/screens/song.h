/* SPDX-License-Identifier: GPL-2.0-only */
/* A page of a layout, filled in from a song. */
#ifndef CTL_SONG_SCREEN_H
#define CTL_SONG_SCREEN_H

#include "config.h"
#include "fields.h"
#include "row.h"

/* What is kept from one frame to the next. All zeros to begin. */
struct song_screen {
	struct row rows[MAX_ROWS];
	struct line words[MAX_ROWS];	/* the lettering was chosen for these */
	enum lettering lettering;
	struct lines large;		/* the words, if that lettering has too few rows */
	double since;			/* when they first showed; 0 if nothing has */
	double round_seconds;		/* in which all lines of the last frame pass once */
	double moves_from;		/* against burn-in; a new page or value does not reset it */
};

/* Lowers @fields->due to when the frame changes. With no @cell_seconds, nothing scrolls. */
struct frame song_frame(struct song_screen *screen, struct panel *panel, const struct page *page,
			struct fields *fields, double cell_seconds);
void song_screen_clear(struct song_screen *screen);

#endif
