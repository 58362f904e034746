/* SPDX-License-Identifier: GPL-2.0-only */
/* Sources keep tags as they were sent. Here, those of every source are made fit to show. */
#ifndef CTL_TIDY_H
#define CTL_TIDY_H

#include "song.h"

void song_tidy(struct song *song);

/* For a song that is tidy already. */
void song_rename_station(struct song *song, const char *name);

/* radio.c. Each makes a title and an artist of one kind of title that stations send. */
bool radio_split_quoted(struct song *song);
void radio_split_plain(struct song *song);

#endif
