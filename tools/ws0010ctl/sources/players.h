/* SPDX-License-Identifier: GPL-2.0-only */
/* All the sources that are followed, and which of their songs is to show. */
#ifndef CTL_PLAYERS_H
#define CTL_PLAYERS_H

#include <stdio.h>

#include "source.h"

#define MAX_SOURCES	8

struct players {
	struct source sources[MAX_SOURCES];
	int count;
	struct own_values own;

	struct song song;		/* a copy of the one to show */
	const struct player *player;	/* whose it is, or NULL */
	double stop_counts_at;		/* while that player's stop is held back, else 0 */

	int volume;			/* the last change of any player's */
	double volume_at;
	const struct source *failed;	/* the one that has had an error, or NULL */
};

/* With spaces between. */
void print_source_names(FILE *out);

/* @word is NAME or NAME=PATH, or NULL for all real sources. Exits if it is wrong. */
void players_follow(struct players *players, const char *word);

/* The sources listen during any wait. After it, the second returns whether they had news. */
double players_due(const struct players *players);
bool players_update(struct players *players);

/* After each screen: what the pages need that must be asked for. */
void players_note_shown(struct players *players, struct extras shown);

#endif
