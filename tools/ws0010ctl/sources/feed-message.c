// SPDX-License-Identifier: GPL-2.0-only
/* What the feed's messages mean. A player's key is the "source" that its messages give. */

#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "feed.h"

#define MAX_FEEDERS	32

static bool is_number_name(const char *name)
{
	return !strcasecmp(name, "elapsed") || !strcasecmp(name, "duration") ||
	       !strcasecmp(name, "volume");
}

static bool is_song_name(const char *name)
{
	return song_is_tag(name) || is_number_name(name) || !strcasecmp(name, "state");
}

bool feed_is_name(const char *name)
{
	return is_song_name(name) || own_is_name(name) || !strcasecmp(name, "expires") ||
	       !strcasecmp(name, "page");
}

bool feed_is_valid(const char *name, const char *value)
{
	if (!strcasecmp(name, "expires"))
		return read_number(value) > 0;
	if (!strcasecmp(name, "page"))
		return !strcasecmp(value, "next");
	if (!strcasecmp(name, "state"))
		return play_state_named(value) != STOPPED || play_state_has_name(STOPPED, value);

	return !is_number_name(name) || !value[0] || read_number(value) >= 0;
}

static const char *next_word(const char *word)
{
	return word + strlen(word) + 1;
}

/* Valid until the next call. A name that is too long is cut, but stays too long. */
static const char *name_of(const char *word)
{
	static char name[MAX_OWN_NAME + 2];

	snprintf(name, sizeof(name), "%.*s", (int)strcspn(word, "="), word);
	return name;
}

static const char *value_of(const char *word)
{
	return strchr(word, '=') ? strchr(word, '=') + 1 : "";
}

static const char *find_value(const char *message, const char *name)
{
	for (; *message; message = next_word(message))
		if (!strncasecmp(message, name, strlen(name)) && message[strlen(name)] == '=')
			return message + strlen(name) + 1;

	return NULL;
}

/* A title begins a new song, which plays from its start unless the message says otherwise. */
static void begin_song(struct song *song, const char *message)
{
	song_clear_tags(song);
	song->duration = 0;
	song_set_elapsed(song, 0);
	if (!find_value(message, "state"))
		song_set_state(song, PLAYING);
}

static void take_word(struct song *song, const char *word)
{
	const char *name = name_of(word), *value = value_of(word);

	if (!strchr(word, '=') || !feed_is_valid(name, value))
		return;

	if (!strcasecmp(name, "state"))
		song_set_state(song, play_state_named(value));
	else if (!strcasecmp(name, "elapsed"))
		song_set_elapsed(song, read_number(value));
	else if (!strcasecmp(name, "duration"))
		song_set_duration(song, read_number(value));
	else if (!strcasecmp(name, "volume"))
		song_set_volume(song, read_number(value));
	else if (strcasecmp(name, "source"))
		song_add_tag(song, name, value);
}

/* When there are too many, the one that would be the last to show gives up its place. */
static struct player *feeder(struct source *source, const char *key)
{
	struct player *last = source->players;
	int count = 0;

	for (struct player *player = source->players; player; player = player->next, count++)
		if (song_comes_before(&last->song, &player->song))
			last = player;

	if (count == MAX_FEEDERS && !source_find_player(source, key))
		player_forget(last);

	return source_player(source, key);
}

static void take_song(struct source *source, const char *message)
{
	const char *key = find_value(message, "source");
	struct player *player = feeder(source, key && key[0] ? key : "feed");

	if (find_value(message, "title"))
		begin_song(&player->song, message);

	/* A tag that is given replaces the old value; given twice, it has both. */
	for (const char *word = message; *word; word = next_word(word))
		song_set_tag(&player->song, name_of(word), "");
	for (const char *word = message; *word; word = next_word(word))
		take_word(&player->song, word);

	song_set_tag(&player->song, "source", player->key);
}

/* How many own values there would be after @message. Of two for one name, the last counts. */
static int count_after(const struct own_values *own, const char *message)
{
	int count = own_count(own);

	for (const char *word = message; *word; word = next_word(word)) {
		const char *name = name_of(word);

		if (own_is_name(name) && !find_value(next_word(word), name))
			count += !!value_of(word)[0] - !!own_find(own, name);
	}

	return count;
}

static void take_own_values(struct own_values *own, const char *message)
{
	double expires = read_number(find_value(message, "expires") ?: "");
	double seconds = expires > 0 ? expires : INFINITY;

	/* The old ones go first, as a new one may need the room of one that is removed. */
	for (const char *word = message; *word; word = next_word(word))
		if (own_is_name(name_of(word)))
			own_set(own, name_of(word), "", 0);

	for (const char *word = message; *word; word = next_word(word))
		if (own_is_name(name_of(word)) && !find_value(next_word(word), name_of(word)))
			own_set(own, name_of(word), value_of(word), seconds);
}

bool feed_take_message(struct source *source, const char *message)
{
	const char *word = message;

	if (count_after(source->own, message) > MAX_OWN_VALUES)
		return false;

	take_own_values(source->own, message);
	source->own->page_turns += !strcasecmp(find_value(message, "page") ?: "", "next");

	while (*word && !is_song_name(name_of(word)))
		word = next_word(word);
	if (*word)
		take_song(source, message);

	return true;
}
