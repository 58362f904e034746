/* SPDX-License-Identifier: GPL-2.0-only */
/* What an MPRIS player's properties mean. */
#ifndef CTL_MPRIS_ANSWER_H
#define CTL_MPRIS_ANSWER_H

#include "airplay.h"

/* What is kept from one answer to the next. All zeros to begin. */
struct mpris_history {
	char name[64];		/* as people know the player; set it before the first answer */
	bool is_airplay;	/* and this */
	double position;
	double session_at;	/* when a stop was seen to end */
	struct airplay airplay;
};

/* @reply is that of GetAll. */
void mpris_take_answer(struct mpris_history *history, struct song *song, sd_bus_message *reply);

#endif
