/* SPDX-License-Identifier: GPL-2.0-only */
/* What MPD is playing. */
#ifndef CTL_PLAYER_H
#define CTL_PLAYER_H

#include "line.h"

enum player_state { STOPPED, PAUSED, PLAYING };

struct player {
	struct mpd_connection *connection;	/* NULL while MPD is away */
	bool complained;

	enum player_state state;
	struct line lines[2];			/* title, then artist or station */
	int volume;				/* negative if unknown */
	double elapsed, duration;		/* in seconds; no duration is 0 */
	double asked_at;
};

/*
 * Connect, or take the event that the descriptor has ready; then read the state,
 * and wait for the next event. Without MPD, the state is STOPPED.
 */
void player_update(struct player *player);

/* To poll for events, or -1. */
int player_descriptor(const struct player *player);
double player_elapsed(const struct player *player);

#endif
