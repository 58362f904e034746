/* SPDX-License-Identifier: GPL-2.0-only */
/* The now-playing screen. */
#ifndef CTL_PLAYING_H
#define CTL_PLAYING_H

#include "page.h"
#include "player.h"

struct playing {
	struct page page;
	struct line lines[2];
	double since;		/* when these lines first showed */
};

/* Lays out the player's song, unless it is the one that is there. */
void playing_update(struct playing *playing, struct panel *panel, const struct player *player);
void playing_clear(struct playing *playing);

/* Returns false as panel_write() does. Sets *@due to when the screen next changes. */
bool playing_show(const struct playing *playing, struct panel *panel, const struct player *player,
		  double *due);

#endif
