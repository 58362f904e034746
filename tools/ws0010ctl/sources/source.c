// SPDX-License-Identifier: GPL-2.0-only
/* What all sources share. */

#include "address.h"
#include "source.h"

static void update(void *data)
{
	struct source *source = data;

	source->due = INFINITY;
	source->ops->update(source);
	source->has_news = true;
	watch_set(&source->watch, source->due, source->wait);
}

void source_wake(struct source *source)
{
	source->watch.wake = update;
	source->watch.data = source;
	watch_set(&source->watch, 0, NO_EVENT);
}

struct player *source_find_player(struct source *source, const char *key)
{
	struct player *player = source->players;

	while (player && strncmp(player->key, key, MAX_KEY - 1))
		player = player->next;

	return player;
}

struct player *source_player(struct source *source, const char *key)
{
	struct player *player = source_find_player(source, key) ?: source_find_player(source, "");

	if (!player) {
		player = g_malloc0(sizeof(*player));
		player->next = source->players;
		player->source = source;
		player->state = g_malloc0(source->ops->player_state_size);
		source->players = player;
	}

	g_strlcpy(player->key, key, sizeof(player->key));
	return player;
}

void player_forget(struct player *player)
{
	song_clear_tags(&player->song);
	song_clear_tags(&player->next_song);
	if (player->state)
		memset(player->state, 0, player->source->ops->player_state_size);
	*player = (struct player){
		.next = player->next, .source = player->source, .state = player->state,
	};
}

void source_forget_players(struct source *source)
{
	for (struct player *player = source->players; player; player = player->next)
		player_forget(player);
}

void source_complain(struct source *source, const char *why)
{
	g_autofree char *safe = error_with_hosts_only(why);

	if (!source->complained)
		warnx("%s: %s; will keep trying", source->ops->name, safe);
	source->complained = true;
}
