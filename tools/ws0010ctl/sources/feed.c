// SPDX-License-Identifier: GPL-2.0-only
/* The listening end of the feed. A player's key is the "source" that its messages give. */

#include <errno.h>
#include <grp.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

#include "feed.h"
#include "source.h"

#define PAST_THE_END_SECONDS	15	/* then a song whose feeder has died counts as stopped */
#define MAX_FEEDERS		32

static bool is_number_name(const char *name)
{
	return !strcasecmp(name, "elapsed") || !strcasecmp(name, "duration") ||
	       !strcasecmp(name, "volume");
}

bool feed_is_name(const char *name)
{
	return song_is_tag(name) || is_number_name(name) || !strcasecmp(name, "state");
}

bool feed_is_valid(const char *name, const char *value)
{
	if (!strcasecmp(name, "state"))
		return play_state_named(value) != STOPPED || play_state_has_name(STOPPED, value);

	return !is_number_name(name) || !value[0] || read_number(value) >= 0;
}

struct sockaddr_un feed_address(const char *path)
{
	struct sockaddr_un address = { .sun_family = AF_UNIX };

	if (strlen(path) >= sizeof(address.sun_path))
		misuse("the path of the socket %s is too long", path);
	memcpy(address.sun_path, path, strlen(path));

	return address;
}

/* Returns the socket, or -1 with errno set. */
static int listen_at(const char *path)
{
	struct sockaddr_un address = feed_address(path);
	int error, fd = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
	const struct group *audio = getgrnam("audio");
	mode_t mask = umask(0177);
	struct stat old;

	/* What an earlier run left behind goes; a socket that is in use, or a file, stays. */
	if (!lstat(path, &old) && S_ISSOCK(old.st_mode) &&
	    connect(fd, (struct sockaddr *)&address, sizeof(address)) && errno == ECONNREFUSED)
		unlink(path);

	error = bind(fd, (struct sockaddr *)&address, sizeof(address)) ? errno : 0;
	umask(mask);
	if (error) {
		close(fd);
		errno = error;
		return -1;
	}

	/* If the group cannot be given, the socket stays the owner's alone. */
	if (audio && !chown(path, -1, audio->gr_gid))
		chmod(path, 0660);

	return fd;
}

static const char *next_word(const char *word)
{
	return word + strlen(word) + 1;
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
	char *name = duplicate(word), *value = name;

	strsep(&value, "=");
	if (!value || !feed_is_valid(name, value)) {
		free(name);
		return;
	}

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

	free(name);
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

/* @message ends with two NULs. */
static void take_message(struct source *source, const char *message)
{
	const char *key = find_value(message, "source");
	struct player *player = feeder(source, key && key[0] ? key : "feed");
	char name[32];

	if (find_value(message, "title"))
		begin_song(&player->song, message);

	/* A tag that is given replaces the old value; given twice, it has both. */
	for (const char *word = message; *word; word = next_word(word)) {
		snprintf(name, sizeof(name), "%.*s", (int)strcspn(word, "="), word);
		song_set_tag(&player->song, name, "");
	}
	for (const char *word = message; *word; word = next_word(word))
		take_word(&player->song, word);

	song_set_tag(&player->song, "source", player->key);
}

static void stop_overdue_songs(struct source *source)
{
	for (struct player *player = source->players; player; player = player->next) {
		struct song *song = &player->song;
		double over_at = song_ends_at(song) + PAST_THE_END_SECONDS;

		if (seconds_now() >= over_at)
			song_set_state(song, STOPPED);
		else
			source->due = MIN(source->due, over_at);
	}
}

static void feed_update(struct source *source)
{
	bool *listening = source->state;
	char message[MAX_FEED_BYTES + 2] = "";
	ssize_t size;

	if (!*listening) {
		int fd = listen_at(source->path);

		*listening = fd >= 0;
		if (!*listening) {
			snprintf(message, sizeof(message), "cannot listen at %s: %m", source->path);
			source_complain(source, message);
			source->wait.fd = watch_path(source->wait.fd, source->path);
			return;
		}

		if (source->wait.fd >= 0)
			close(source->wait.fd);
		source->wait.fd = fd;
	}

	/* One that is too long is dropped whole. */
	size = recv(source->wait.fd, message, MAX_FEED_BYTES, MSG_TRUNC);
	if (size > 0 && size <= MAX_FEED_BYTES)
		take_message(source, message);
	stop_overdue_songs(source);
}

const struct source_ops feed_source = {
	.name = "feed",
	.default_path = FEED_SOCKET,
	.state_size = sizeof(bool),
	.update = feed_update,
};
