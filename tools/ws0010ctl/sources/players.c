// SPDX-License-Identifier: GPL-2.0-only
/* All the sources that are followed, and which of their songs is to show. */

#include <string.h>

#include "players.h"
#include "tidy.h"

static const struct source_ops *const all_ops[] = {
	&mpd_source, &mpris_system_source, &mpris_session_source, &bluetooth_source,
	&moode_source, &feed_source,
};

_Static_assert(ARRAY_SIZE(all_ops) <= MAX_SOURCES, "there is room for every source");

static void add_source(struct players *players, const struct source_ops *ops, const char *path)
{
	if (path && !ops->default_path)
		misuse("the source %s takes no path", ops->name);
	if (path && !path[0])
		misuse("%s= needs a path", ops->name);
	for (int i = 0; i < players->count; i++)
		if (players->sources[i].ops == ops)
			misuse("the source %s is given twice", ops->name);

	players->sources = resize(players->sources, players->count + 1, sizeof(struct source));
	players->sources[players->count++] = (struct source){
		.ops = ops,
		.path = path ?: ops->default_path,
		.state = allocate(1, ops->state_size),
		.wait = { .fd = -1, .events = POLLIN },
	};
}

void players_follow(struct players *players, const char *word)
{
	size_t len = word ? strcspn(word, "=") : 0;
	int before = players->count;

	for (size_t i = 0; i < ARRAY_SIZE(all_ops); i++)
		if (!word || (!strncmp(all_ops[i]->name, word, len) && !all_ops[i]->name[len]))
			add_source(players, all_ops[i], word && word[len] ? word + len + 1 : NULL);

	if (players->count == before)
		misuse("there is no source '%s'; use mpd, mpris, bluetooth, moode or feed", word);
}

double players_prepare_wait(const struct players *players, struct pollfd *events)
{
	double due = players->stop_counts_at ?: INFINITY;

	for (int i = 0; i < players->count; i++) {
		events[i] = players->sources[i].wait;
		due = MIN(due, players->sources[i].due);
	}

	return due;
}

/* What a pass over all players finds. */
struct choice {
	const struct player *best;
	bool best_is_mpd;
	const struct player *mpd, *echo, *vague;
};

static void consider(struct choice *choice, const struct player *player, bool is_mpd)
{
	if (player && player->song.state != STOPPED &&
	    (!choice->best || song_comes_before(&player->song, &choice->best->song))) {
		choice->best = player;
		choice->best_is_mpd = is_mpd;
	}
}

static void survey(struct players *players, const struct source *source, struct choice *choice)
{
	bool is_mpd = source->ops == &mpd_source;

	for (const struct player *player = source->players; player; player = player->next) {
		if (!player->key[0])
			continue;

		if (is_mpd)
			choice->mpd = player;
		if (player->echoes_mpd)
			choice->echo = player;
		else if (player->is_vague)
			choice->vague = player;
		else
			consider(choice, player, is_mpd);

		if (player->song.volume_at > players->volume_at &&
		    !(player->echoes_mpd && choice->mpd)) {
			players->volume_at = player->song.volume_at;
			players->volume = player->song.volume;
		}
	}

	if (source->error_at > players->error_at) {
		players->error_at = source->error_at;
		players->error = source->error;
	}
}

/* Some players stop between two tracks. Returns whether to keep showing the last one. */
static bool holds_back_a_stop(struct players *players, const struct player *next)
{
	if (!players->player || players->song.state != PLAYING ||
	    players->player->song.state != STOPPED ||
	    (next && next->song.started_at > players->song.started_at)) {
		players->stop_counts_at = 0;
		return false;
	}

	if (!players->stop_counts_at)
		players->stop_counts_at = seconds_now() + STOP_SECONDS;
	if (seconds_now() >= players->stop_counts_at)
		players->stop_counts_at = 0;

	return players->stop_counts_at;
}

/* Prefer moOde's station name: the owner chose it. */
static void take_station_name(struct song *song, const struct song *moodes)
{
	struct song tidy = { };

	song_copy(&tidy, moodes);
	song_tidy(&tidy);
	if (song_tag(&tidy, "name")[0] && !strcmp(song_tag(&tidy, "file"), song_tag(song, "file")))
		song_rename_station(song, song_tag(&tidy, "name"));
	song_clear_tags(&tidy);
}

static void choose(struct players *players)
{
	struct song *song = &players->song;
	struct choice choice = { };

	for (int i = 0; i < players->count; i++)
		survey(players, &players->sources[i], &choice);

	/* moOde's word counts only where the player itself is not heard. */
	if (!choice.mpd)
		consider(&choice, choice.echo, true);
	if (!choice.best || choice.best_is_mpd || choice.best->song.state != PLAYING)
		consider(&choice, choice.vague, false);

	if (holds_back_a_stop(players, choice.best))
		return;

	players->player = choice.best;
	song_copy(song, choice.best ? &choice.best->song : &(struct song){ });
	song_tidy(song);
	if (choice.echo)
		take_station_name(song, &choice.echo->song);
}

bool players_update(struct players *players, const struct pollfd *events)
{
	bool news = players->stop_counts_at && seconds_now() >= players->stop_counts_at;

	for (int i = 0; i < players->count; i++) {
		struct source *source = &players->sources[i];

		if (events[i].revents || seconds_now() >= source->due) {
			source->due = INFINITY;
			source->ops->update(source);
			news = true;
		}
	}

	if (news)
		choose(players);
	return news;
}

void players_note_bitrate(struct players *players, bool is_shown)
{
	for (struct source *source = players->sources; source < players->sources + players->count;
	     source++) {
		for (struct player *player = source->players; player; player = player->next) {
			bool wanted = is_shown && player == players->player &&
				      player->song.state == PLAYING;

			if (wanted && !player->bitrate_is_shown)
				source->due = 0;
			player->bitrate_is_shown = wanted;
		}
	}
}
