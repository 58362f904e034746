/* SPDX-License-Identifier: GPL-2.0-only */
/* The pages of the playing command, and how they are to show. settings/ fills this in. */
#ifndef CTL_CONFIG_H
#define CTL_CONFIG_H

#include <sys/stat.h>

#include "../layout/frame.h"
#include "../sources/song.h"
#include "format.h"

#define MAX_PAGES	9

/* A file, and its dots for the size of panel that last showed it. */
struct page_picture {
	char *path;
	struct stat file;	/* as it was when last read */
	bool is_drawn;
	int width, height;
	struct frame frame;
};

/* Each may be NULL. A page has rows, or big, or a picture; with none, the default shows. */
struct page {
	char *when;
	char *rows[MAX_ROWS];
	char *big;
	struct page_picture *picture;
};

static inline bool page_has_rows(const struct page *page)
{
	return page->rows[0] || page->rows[1] || page->rows[2] || page->rows[3];
}

static inline bool page_has_content(const struct page *page)
{
	return page_has_rows(page) || page->big || page->picture;
}

/* In minutes after midnight. There are none if both are the same. */
struct hours {
	int from, to;
};

struct config {
	struct page pages[PLAY_STATES][MAX_PAGES];
	struct page volume;
	double scroll_seconds;	/* for each cell */
	double page_seconds;
	double volume_seconds;
	double dark_after;	/* seconds of stop or pause; may be INFINITY, as may the next */
	double come_back_after;	/* seconds since another program last wrote */
	char *date_format;	/* or NULL */
	bool twelve_hours;
	bool fahrenheit;
	bool shows_next;	/* some format has %next% */
	struct hours dim, off;
};

#endif
