/* SPDX-License-Identifier: GPL-2.0-only */
/* Which screen the playing command has at each moment: a song, a notice, the clock or none. */
#ifndef CTL_PAGE_CHOOSER_H
#define CTL_PAGE_CHOOSER_H

#include "../sources/players.h"
#include "page-turner.h"
#include "song.h"

struct page_chooser {
	const struct config *config;
	const struct players *players;
	struct song_screen screen;

	enum play_state state;
	double state_since;
	char *heading;
	struct page_turner turner;	/* the pages begin again with each song */
	double woken_until;		/* by the owner, who turned a page */
	bool is_dark;			/* after dark_after */
	double address_until;		/* how long to wait for an IP address; 0 once shown */
	char *address;
	double address_shown_at;
	bool shows_bitrate;		/* set by a page that has it */
};

/* Call it after each piece of news, also when no frame is wanted. */
void page_chooser_follow(struct page_chooser *chooser);

/* For page=next. If the pages were hidden, or are dark, they show again instead of turning. */
void page_chooser_turn(struct page_chooser *chooser, bool were_hidden);

/* Sets *@due to when the frame next changes. */
struct frame page_chooser_frame(struct page_chooser *chooser, struct panel *panel, double *due);

#endif
