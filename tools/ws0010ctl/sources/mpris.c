// SPDX-License-Identifier: GPL-2.0-only
/* Players that speak MPRIS on D-Bus: shairport-sync (AirPlay), spotifyd, mpv, VLC. */

#include <stdio.h>
#include <string.h>

#include "bus.h"

#define MPRIS		"org.mpris.MediaPlayer2"
#define MPRIS_PATH	"/org/mpris/MediaPlayer2"
#define AIRPLAY_PATH	"/org/gnome/ShairportSync"
#define AIRPLAY_RATE	44100.0		/* of the stamps in its ProgressString */

static void take_metadata(sd_bus_message *message, const char *key, void *song)
{
	static const char *const tags[][2] = {
		{ "xesam:title", "title" }, { "xesam:artist", "artist" },
		{ "xesam:album", "album" }, { "xesam:albumArtist", "albumartist" },
		{ "xesam:composer", "composer" }, { "xesam:genre", "genre" },
		{ "xesam:comment", "comment" }, { "xesam:trackNumber", "track" },
		{ "xesam:discNumber", "disc" }, { "xesam:contentCreated", "date" },
		{ "xesam:url", "file" },
	};

	if (!strcmp(key, "mpris:length"))
		song_set_duration(song, bus_number(message) / 1e6);
	for (size_t i = 0; i < ARRAY_SIZE(tags); i++)
		if (!strcmp(key, tags[i][0]))
			bus_take_tag(message, tags[i][1], song);
}

/* shairport-sync never sets Position. It gives its progress on an interface of its own. */
static void take_airplay_property(sd_bus_message *message, const char *key, void *song)
{
	u32 start, now, end;

	if (strcmp(key, "ProgressString") ||
	    sscanf(bus_string(message), "%u/%u/%u", &start, &now, &end) != 3)
		return;

	song_set_elapsed(song, (int32_t)(now - start) / AIRPLAY_RATE);
	song_set_duration(song, (end - start) / AIRPLAY_RATE);
}

static void take_property(sd_bus_message *message, const char *key, void *song)
{
	bool is_airplay = !strcmp(song_tag(song, "source"), "AirPlay");

	if (!strcmp(key, "PlaybackStatus")) {
		song_set_state(song, play_state_named(bus_string(message)));
	} else if (!strcmp(key, "Volume")) {
		song_set_volume(song, bus_number(message) * 100);
	} else if (!strcmp(key, "Position") && !is_airplay) {
		song_set_elapsed(song, bus_number(message) / 1e6);
	} else if (!strcmp(key, "Metadata")) {
		char *name = duplicate(song_tag(song, "source"));

		song_clear_tags(song);
		song_set_tag(song, "source", name);
		free(name);
		if (!is_airplay)
			song_set_duration(song, 0);
		bus_each_entry(message, song, take_metadata);
	}
}

/* A player's key is its connection's unique name, which its messages bear as their sender. */
static struct player *sender_of(sd_bus_message *message, struct source *source)
{
	const char *sender = sd_bus_message_get_sender(message);

	return sender ? source_find_player(source, sender) : NULL;
}

static int on_properties(sd_bus_message *reply, void *source, sd_bus_error *error)
{
	struct player *player = sender_of(reply, source);

	(void)error;
	if (!player)
		return 0;

	/* A volume that is set as a session begins is no change for the user to see. */
	player->song.has_volume &= player->song.state != STOPPED;
	bus_each_entry(reply, &player->song, take_property);

	return 0;
}

static void ask_player(struct source *source, const struct player *player)
{
	struct bus_method get = { player->key, MPRIS_PATH, PROPERTIES, "GetAll", MPRIS ".Player" };

	bus_call(source, get, on_properties);
}

/* Position is never signalled, so any change is a reason to ask for everything. */
static int on_change(sd_bus_message *signal, void *source, sd_bus_error *error)
{
	struct player *player = sender_of(signal, source);

	(void)error;
	if (player)
		ask_player(source, player);

	return 0;
}

static int on_airplay_change(sd_bus_message *message, void *source, sd_bus_error *error)
{
	struct player *player = sender_of(message, source);

	(void)error;
	if (player && !strcmp(song_tag(&player->song, "source"), "AirPlay")) {
		sd_bus_message_skip(message, "s");
		bus_each_entry(message, &player->song, take_airplay_property);
	}

	return 0;
}

/* @name is what follows "org.mpris.MediaPlayer2.", as in "vlc.instance7". */
static void add_player(struct source *source, const char *name, const char *owner)
{
	struct player *player;
	char word[64];

	/* playerctld only repeats the others. */
	snprintf(word, sizeof(word), "%.*s", (int)strcspn(name, "."), name);
	player = strcmp(word, "playerctld") ? source_player(source, owner) : NULL;
	if (!player)
		return;

	song_set_tag(&player->song, "source", strcmp(word, "ShairportSync") ? word : "AirPlay");
	ask_player(source, player);
}

static int on_owner_change(sd_bus_message *signal, void *source, sd_bus_error *error)
{
	const char *name, *old, *new;

	(void)error;
	if (sd_bus_message_read(signal, "sss", &name, &old, &new) <= 0 || !strcmp(name, MPRIS))
		return 0;

	if (old[0] && source_find_player(source, old))
		player_forget(source_find_player(source, old));
	if (new[0])
		add_player(source, name + strlen(MPRIS "."), new);

	return 0;
}

static int on_names(sd_bus_message *reply, void *source, sd_bus_error *error)
{
	sd_bus *connection = sd_bus_message_get_bus(reply);
	const char *name, *owner;

	(void)error;
	if (sd_bus_message_enter_container(reply, 'a', "s") <= 0)
		return 0;

	while (sd_bus_message_read(reply, "s", &name) > 0) {
		sd_bus_creds *creds = NULL;

		/* This waits only for the bus itself, which has just answered. */
		if (!strncmp(name, MPRIS ".", strlen(MPRIS ".")) &&
		    sd_bus_get_name_creds(connection, name, SD_BUS_CREDS_UNIQUE_NAME,
					  &creds) >= 0 &&
		    sd_bus_creds_get_unique_name(creds, &owner) >= 0)
			add_player(source, name + strlen(MPRIS "."), owner);
		sd_bus_creds_unref(creds);
	}

	return 0;
}

static void subscribe(struct source *source)
{
	static const struct bus_method list_names = {
		"org.freedesktop.DBus", "/org/freedesktop/DBus", "org.freedesktop.DBus",
		"ListNames", NULL,
	};

	bus_match(source, OWNER_CHANGES ",arg0namespace='" MPRIS "'", on_owner_change);
	bus_match(source, PROPERTY_CHANGES ",path='" MPRIS_PATH "'", on_change);
	bus_match(source, "type='signal',member='Seeked',path='" MPRIS_PATH "'", on_change);
	bus_match(source, PROPERTY_CHANGES ",path='" AIRPLAY_PATH "'", on_airplay_change);
	bus_call(source, list_names, on_names);
}

static void update_system(struct source *source)
{
	bus_update(source, true, subscribe);
}

static void update_session(struct source *source)
{
	bus_update(source, false, subscribe);
}

const struct source_ops mpris_system_source = {
	.name = "mpris",
	.state_size = sizeof(struct bus),
	.update = update_system,
};

const struct source_ops mpris_session_source = {
	.name = "mpris",
	.state_size = sizeof(struct bus),
	.update = update_session,
};
