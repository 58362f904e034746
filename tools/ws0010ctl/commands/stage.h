/* SPDX-License-Identifier: GPL-2.0-only */
/* The panel as the playing command uses it: it may be away or dark, and others write to it. */
#ifndef CTL_STAGE_H
#define CTL_STAGE_H

#include "../base/share.h"
#include "../screens/programme.h"
#include "night.h"

#define STAGE_EVENTS	2

struct stage {
	struct panel *panel;
	bool has_panel;
	bool complained;
	int dark_fd;		/* the dark_reason file, if it can be polled */
	struct share share;
	double due;

	struct frame shown;	/* its panel is NULL if there is none */
	double shown_at;
	enum {
		BUSY,		/* music plays: what others write is soon covered */
		IDLE,		/* what others write is watched for */
		YIELDED,	/* it came, and stays until something plays */
	} manner;

	struct night night;
};

void stage_prepare_wait(const struct stage *stage, struct pollfd events[STAGE_EVENTS]);

/* Shows what the programme has now, if it may, and sets the stage's due. */
void stage_refresh(struct stage *stage, struct programme *programme);

/* Blanks what it showed, and undoes the night hours. */
void stage_leave(struct stage *stage);

#endif
