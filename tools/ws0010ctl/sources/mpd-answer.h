/* SPDX-License-Identifier: GPL-2.0-only */
/* What MPD's answers mean. They come as lines of "key: value". */
#ifndef CTL_MPD_ANSWER_H
#define CTL_MPD_ANSWER_H

#include "source.h"

#define MAX_STATIONS	64

struct mpd_answer {
	bool is_first;		/* on this connection */
	struct song song, next_song;
	int next_id;		/* negative if there is none */
	double volume;
	char *error;		/* or NULL */

	/* The names that playlists gave to streams. MPD drops one at the stream's first title. */
	struct station {
		char *address;
		char *name;
	} stations[MAX_STATIONS];
	unsigned int stations_seen;
	struct station *new_station;
};

void mpd_answer_begin(struct mpd_answer *answer);

/* A line of the queue's streams, one of "status" or "currentsong", one of the next song. */
void mpd_answer_take_station(struct mpd_answer *answer, const char *key, const char *value);
void mpd_answer_take_song(struct mpd_answer *answer, const char *key, const char *value);
void mpd_answer_take_next(struct mpd_answer *answer, const char *key, const char *value);

/* Hands the song to the source's one player. */
void mpd_answer_end(struct mpd_answer *answer, struct source *source);

#endif
