/* SPDX-License-Identifier: GPL-2.0-only */
/* dim_hours and off_hours. They undo only what they have set themselves. */
#ifndef CTL_NIGHT_H
#define CTL_NIGHT_H

#include "../screens/config.h"

struct night {
	struct panel *panel;
	const char *power;	/* what the hours have set: "dim", "off" or NULL */
	bool left_to_owner;	/* the owner has set the power during these hours */
};

/* For a panel that was just found. Takes over from a run that was killed. */
void night_begin(struct night *night, struct panel *panel);

/* Returns when to call it again, at the latest. */
double night_keep_hours(struct night *night, const struct config *config);
void night_end(struct night *night);

#endif
