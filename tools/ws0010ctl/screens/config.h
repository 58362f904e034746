/* SPDX-License-Identifier: GPL-2.0-only */
/* The pages of the playing command, and how they are to show. settings/ fills this in. */
#ifndef CTL_CONFIG_H
#define CTL_CONFIG_H

#include "../base/panel.h"
#include "../sources/song.h"
#include "format.h"

#define MAX_PAGES	9

/* Formats, each of which may be NULL. */
struct page {
	char *rows[MAX_ROWS];
	bool is_given;
};

/* In minutes after midnight. There are none if both are the same. */
struct hours {
	int from, to;
};

struct config {
	struct page pages[PLAY_STATES][MAX_PAGES];
	double scroll_seconds;	/* for each cell */
	double page_seconds;
	double dark_after;	/* seconds of stop or pause; may be INFINITY */
	bool twelve_hours;
	bool shows_next;	/* some format has %next% */
	struct hours dim, off;
};

#endif
