/* SPDX-License-Identifier: GPL-2.0-only */
/* What the owner's scripts send through the feed, apart from songs. */
#ifndef CTL_OWN_H
#define CTL_OWN_H

#include "../base/util.h"

#define MAX_OWN_VALUES	64
#define MAX_OWN_NAME	31	/* bytes, with "my." */

struct own_value {
	char *text;
	double expires_at;
};

/* All zeros is empty. */
struct own_values {
	GHashTable *values;		/* by their names, in lower case */
	unsigned int page_turns;	/* each page=next that is still to be done */
};

/* "my." and then letters, digits and underscores, in any letter case. */
bool own_is_name(const char *name);

/* Returns NULL if there is none, or it has expired. */
const struct own_value *own_find(const struct own_values *own, const char *name);

/*
 * Takes those of @texts whose names are own ones, in lower case. An empty text removes a
 * value. Returns false, and takes none, if there would be too many.
 */
bool own_take(struct own_values *own, GHashTable *texts, double seconds);

#endif
