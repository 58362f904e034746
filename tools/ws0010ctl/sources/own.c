// SPDX-License-Identifier: GPL-2.0-only
/* The owner's own values. */

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "../base/wait.h"
#include "own.h"
#include "song.h"

bool own_is_name(const char *name)
{
	size_t len = strlen("my.");

	if (strncasecmp(name, "my.", len) || !name[len])
		return false;
	while (isalnum((u8)name[len]) || name[len] == '_')
		len++;

	return !name[len] && len <= MAX_OWN_NAME;
}

static bool is_set(const struct own_value *value)
{
	return value->text && seconds_now() < value->expires_at;
}

/* Of that name; with NULL, of a free place. Returns -1 if there is none. */
static int index_of(const struct own_values *own, const char *name)
{
	for (int i = 0; i < MAX_OWN_VALUES; i++)
		if (name ? !strcasecmp(own->values[i].name, name) && is_set(&own->values[i]) :
			   !is_set(&own->values[i]))
			return i;

	return -1;
}

const struct own_value *own_find(const struct own_values *own, const char *name)
{
	int index = index_of(own, name);

	return index < 0 ? NULL : &own->values[index];
}

int own_count(const struct own_values *own)
{
	int count = 0;

	for (int i = 0; i < MAX_OWN_VALUES; i++)
		count += is_set(&own->values[i]);

	return count;
}

void own_set(struct own_values *own, const char *name, const char *text, double seconds)
{
	int index = index_of(own, name);
	struct own_value *value;

	if (index < 0)
		index = index_of(own, NULL);
	if (index < 0)
		return;

	value = &own->values[index];
	free(value->text);
	value->text = clean_value(text);
	value->expires_at = value->text[0] ? seconds_now() + seconds : 0;
	snprintf(value->name, sizeof(value->name), "%s", name);
}
