// SPDX-License-Identifier: GPL-2.0-only
/* What MPD is playing. */

#include <mpd/client.h>
#include <string.h>

#include "player.h"

#define TIMEOUT_MS	5000
#define MAX_TAG_BYTES	1024

static struct line tag_line(const char *tag)
{
	return line_decode(tag, MIN(strlen(tag), MAX_TAG_BYTES));
}

/* A file's name without folder or extension; a stream's address without its password. */
static struct line name_of(const char *uri)
{
	const char *scheme = strstr(uri, "://"), *slash = strrchr(uri, '/');
	const char *name = scheme ? scheme + 3 : slash ? slash + 1 : uri;
	const char *end = strrchr(name, '.');

	if (scheme) {
		const char *at = memrchr(name, '@', strcspn(name, "/"));

		name = at ? at + 1 : name;
		end = name + strcspn(name, "?");
	}

	return line_decode(name, end > name ? MIN(end - name, MAX_TAG_BYTES) : (long)strlen(name));
}

static void take_song(struct player *player, const struct mpd_song *song)
{
	const char *title = mpd_song_get_tag(song, MPD_TAG_TITLE, 0);
	const char *artist = mpd_song_get_tag(song, MPD_TAG_ARTIST, 0);
	const char *station = mpd_song_get_tag(song, MPD_TAG_NAME, 0);
	struct line more = tag_line(title && station ? station : "");

	player->lines[0] = title || station ? tag_line(title ?: station) :
					      name_of(mpd_song_get_uri(song));
	player->lines[1] = tag_line(artist ?: "");
	line_append(&player->lines[1], " - ", more);
	line_free(&more);
}

static void ask(struct player *player)
{
	struct mpd_status *status = mpd_run_status(player->connection);
	struct mpd_song *song;

	if (!status)
		return;

	if (mpd_status_get_state(status) == MPD_STATE_PLAY)
		player->state = PLAYING;
	else if (mpd_status_get_state(status) == MPD_STATE_PAUSE)
		player->state = PAUSED;
	player->volume = mpd_status_get_volume(status);
	player->elapsed = mpd_status_get_elapsed_ms(status) / 1e3;
	player->duration = mpd_status_get_total_time(status);
	player->asked_at = seconds_now();
	mpd_status_free(status);

	song = mpd_run_current_song(player->connection);
	if (song) {
		take_song(player, song);
		mpd_song_free(song);
	}
}

static bool is_well(const struct player *player)
{
	return mpd_connection_get_error(player->connection) == MPD_ERROR_SUCCESS;
}

void player_update(struct player *player)
{
	/* With no host, the library takes MPD_HOST, MPD_PORT and the password in them. */
	if (player->connection)
		mpd_recv_idle(player->connection, false);
	else
		player->connection = mpd_connection_new(NULL, 0, TIMEOUT_MS);
	if (!player->connection)
		die("out of memory");

	line_free(&player->lines[0]);
	line_free(&player->lines[1]);
	player->state = STOPPED;

	if (is_well(player))
		ask(player);
	if (is_well(player) &&
	    mpd_send_idle_mask(player->connection,
			       MPD_IDLE_PLAYER | MPD_IDLE_MIXER | MPD_IDLE_QUEUE)) {
		player->complained = false;
		return;
	}

	if (!player->complained)
		warnx("MPD: %s; will keep trying",
		      mpd_connection_get_error_message(player->connection));
	mpd_connection_free(player->connection);
	player->connection = NULL;
	player->complained = true;
	player->state = STOPPED;
	player->volume = -1;
}

int player_descriptor(const struct player *player)
{
	return player->connection ? mpd_connection_get_fd(player->connection) : -1;
}

double player_elapsed(const struct player *player)
{
	return player->elapsed + (player->state == PLAYING ? seconds_now() - player->asked_at : 0);
}
