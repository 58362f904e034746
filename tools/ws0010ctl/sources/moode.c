// SPDX-License-Identifier: GPL-2.0-only
/* moOde's metadata file, which has lines of key=value. */

#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "../base/host.h"
#include "source.h"

#define MAX_FILE_BYTES	16384
#define RADIO		"Radio station"
#define RENDERER	" Active"	/* as in "file=AirPlay Active" */

/*
 * With its setting turned off, moOde leaves the last file for ever. It writes only changes,
 * so an old file may also tell of a long item. The sound card shows whether that is still on.
 */
#define STALE_SECONDS		3600
#define LONGEST_ITEM_SECONDS	(24 * 3600)
#define ASK_CARD_SECONDS	5

struct moode {
	char text[MAX_FILE_BYTES];	/* as last taken */
	time_t written;			/* then, by the wall clock */
	double written_at;		/* the same by seconds_now() */
};

/* Valid until the next call. */
static const char *value_of(const char *text, const char *key)
{
	static char value[MAX_TAG_BYTES + 1];
	size_t len = strlen(key);

	for (; *text; text += strcspn(text, "\r\n"), text += strspn(text, "\r\n")) {
		if (!strncmp(text, key, len) && text[len] == '=') {
			text += len + 1;
			break;
		}
	}

	snprintf(value, sizeof(value), "%.*s", (int)strcspn(text, "\r\n"), text);
	return value;
}

/* For radio, the artist is a fixed word and the album is the owner's name for the station. */
static void take_station(struct song *song)
{
	song_set_tag(song, "name", song_tag(song, "album"));
	song_set_tag(song, "album", "");
	song_set_tag(song, "artist", "");
	if (!strcasecmp(song_tag(song, "title"), RADIO))
		song_set_tag(song, "title", "");
}

static void take_mpd(struct song *song, const char *text)
{
	song_set_state(song, play_state_named(value_of(text, "state")));
	song_set_duration(song, strtod(value_of(text, "duration"), NULL));
	if (value_of(text, "elapsed")[0])
		song_set_elapsed(song, strtod(value_of(text, "elapsed"), NULL));
	if (!strcasecmp(song_tag(song, "artist"), RADIO))
		take_station(song);
}

/* Gives the name of the player that the file tells of. Returns false if that is MPD. */
static bool find_renderer(const char *text, char *name, size_t size)
{
	const char *file = value_of(text, "file");
	int len = strlen(file) - strlen(RENDERER);
	bool found = len > 0 && !strcmp(file + len, RENDERER);

	snprintf(name, size, "%.*s", found ? len : INT_MAX, found ? file : "MPD");
	return found;
}

/* A renderer has no state or time. */
static void take_renderer(struct song *song, const char *text)
{
	song_set_tag(song, "file", "");
	song_set_state(song, strcmp(value_of(text, "outrate"), "Not playing") ? PLAYING : STOPPED);
}

/*
 * "encoded" is as in "FLAC 16/44.1 kHz, 2ch" or "UPnP MP3 44.1kHz"; for a station, a codec or
 * "VBR". AirPlay's is the codec alone, and its "bitrate" is as in "24/48K".
 */
static void take_format(struct song *song, const char *text)
{
	const char *encoded = value_of(text, "encoded");
	char codec[16];
	double khz = 0;
	int bits;

	encoded += strncmp(encoded, "UPnP ", 5) ? 0 : 5;
	if (sscanf(encoded, "%15s", codec) == 1 && strcmp(codec, "VBR") && strcmp(codec, "Unknown"))
		song_set_tag(song, "codec", codec);

	if (sscanf(encoded, "%*s %2d/%6lf", &bits, &khz) == 2)
		song_set_number(song, "bits", bits);
	else if (sscanf(encoded, "%*s %6lf", &khz) == 1)
		khz *= strstr(encoded, "MHz") ? 1000 : 1;
	else if (sscanf(value_of(text, "bitrate"), "%2d/%6lf", &bits, &khz) == 2)
		song_set_number(song, "bits", bits);

	if (khz > 0 && khz < 1e5)
		song_set_number(song, "samplerate", lround(khz * 1000));
}

static void take_text(struct source *source, const char *text)
{
	static const char *const tags[] = {
		"file", "artist", "album", "title", "composer", "track", "date",
	};
	struct player *player = source_player(source, "moode");
	struct song *song = &player->song;
	char name[64];
	bool is_renderer = find_renderer(text, name, sizeof(name));

	/* A change between MPD and a renderer is one player stopping and another starting. */
	if (strcmp(song_tag(song, "source"), name))
		song_copy(song, &(struct song){ });
	song_clear_tags(song);
	song_forget_elapsed(song);
	song->is_from_web_page = true;
	for (size_t i = 0; i < ARRAY_SIZE(tags); i++)
		song_set_tag(song, tags[i], value_of(text, tags[i]));
	song_set_tag(song, "source", name);

	if (is_renderer)
		take_renderer(song, text);
	else
		take_mpd(song, text);

	take_format(song, text);
	song_set_volume(song, read_number(value_of(text, "volume")));
	player->is_secondhand = true;
}

static void take_file(struct source *source, struct moode *moode)
{
	char text[MAX_FILE_BYTES];
	long size = read_file(NULL, source->path, text, sizeof(text));
	struct stat file = { };

	/* It is empty while it is being copied into place. Its folder holds other files too. */
	stat(source->path, &file);
	if (!size || (!strcmp(text, moode->text) && file.st_mtime == moode->written))
		return;

	memcpy(moode->text, text, sizeof(text));
	moode->written = file.st_mtime;
	moode->written_at = seconds_now() - MAX(wall_seconds() - file.st_mtime, 0);
	if (size < 0)
		source_forget_players(source);
	else
		take_text(source, text + (strncmp(text, "\xef\xbb\xbf", 3) ? 0 : 3));
}

static void moode_update(struct source *source)
{
	struct moode *moode = source->state;
	struct song *song;
	double age;

	source->wait.fd = watch_path(source->wait.fd, source->path);
	take_file(source, moode);

	song = source->players ? &source->players->song : NULL;
	if (!song || song->state != PLAYING)
		return;

	/* A song that is stopped here keeps its tags: MPD may still need the station's name. */
	age = seconds_now() - moode->written_at;
	if (age < STALE_SECONDS)
		source->due = moode->written_at + STALE_SECONDS;
	else if (age < LONGEST_ITEM_SECONDS && host_plays_sound())
		source->due = seconds_now() + ASK_CARD_SECONDS;
	else
		song_set_state(song, STOPPED);
}

const struct source_ops moode_source = {
	.name = "moode",
	.default_path = "/var/local/www/currentsong.txt",
	.state_size = sizeof(struct moode),
	.update = moode_update,
};
