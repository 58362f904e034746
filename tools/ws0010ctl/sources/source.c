// SPDX-License-Identifier: GPL-2.0-only
/* What all sources share. */

#include <stdio.h>
#include <string.h>

#include "source.h"

struct player *source_find_player(struct source *source, const char *key)
{
	for (int i = 0; i < MAX_PLAYERS; i++)
		if (!strncmp(source->players[i].key, key, MAX_KEY - 1))
			return &source->players[i];

	return NULL;
}

struct player *source_player(struct source *source, const char *key)
{
	struct player *player = source_find_player(source, key) ?: source_find_player(source, "");

	if (player)
		snprintf(player->key, sizeof(player->key), "%s", key);

	return player;
}

void player_forget(struct player *player)
{
	song_clear_tags(&player->song);
	*player = (struct player){ };
}

void source_forget_players(struct source *source)
{
	for (int i = 0; i < MAX_PLAYERS; i++)
		player_forget(&source->players[i]);
}

void source_complain(struct source *source, const char *why)
{
	if (!source->complained)
		warnx("%s: %s; will keep trying", source->ops->name, why);
	source->complained = true;
}
