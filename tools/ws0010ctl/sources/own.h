/* SPDX-License-Identifier: GPL-2.0-only */
/* What the owner's scripts send through the feed, apart from songs. */
#ifndef CTL_OWN_H
#define CTL_OWN_H

#include "../base/util.h"

#define MAX_OWN_VALUES	64
#define MAX_OWN_NAME	31	/* bytes, with "my." */

struct own_values {
	struct own_value {
		char name[MAX_OWN_NAME + 1];
		char *text;
		double expires_at;	/* once that has passed, this place is free */
	} values[MAX_OWN_VALUES];
	unsigned int page_turns;	/* each page=next that is still to be done */
};

/* "my." and then letters, digits and underscores, in any letter case. */
bool own_is_name(const char *name);

/* Returns NULL if there is none, or it has expired. */
const struct own_value *own_find(const struct own_values *own, const char *name);
int own_count(const struct own_values *own);

/* An empty @text removes it. Does nothing if there is no room. */
void own_set(struct own_values *own, const char *name, const char *text, double seconds);

#endif
