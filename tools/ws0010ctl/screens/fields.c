// SPDX-License-Identifier: GPL-2.0-only
/* What the names in a format stand for. */

#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "../base/host.h"
#include "../base/wait.h"
#include "fields.h"

#define HOST_SECONDS	10	/* between looks at the address and the temperature */

#define print(fields, ...)	snprintf((fields)->text, sizeof((fields)->text), __VA_ARGS__)

static void changes_at(struct fields *fields, double when)
{
	fields->due = MIN(fields->due, when);
}

/* Returns the whole seconds played. */
static unsigned int played(struct fields *fields)
{
	const struct song *song = fields->song;
	double elapsed = song_elapsed(song);

	if (song->state == PLAYING)
		changes_at(fields, seconds_now() + 1 - fmod(elapsed, 1) + WAKE_SLACK);

	return elapsed;
}

static void print_time(struct fields *fields, unsigned int seconds)
{
	print(fields, "%u:%02u", seconds / 60, seconds % 60);
}

static bool has_progress(const struct fields *fields)
{
	return fields->song->elapsed_at && fields->song->duration;
}

static void get_currenttime(struct fields *fields)
{
	if (fields->song->elapsed_at)
		print_time(fields, played(fields));
}

static void get_totaltime(struct fields *fields)
{
	if (fields->song->duration)
		print_time(fields, lround(fields->song->duration));
}

static void get_remaining(struct fields *fields)
{
	if (has_progress(fields))
		print_time(fields, lround(fields->song->duration) - played(fields));
}

static void get_percenttime(struct fields *fields)
{
	if (has_progress(fields))
		print(fields, "%3d%%", (int)(100.0 * played(fields) / fields->song->duration));
}

static void get_volume(struct fields *fields)
{
	if (fields->song->has_volume)
		print(fields, "%3d%%", fields->song->volume);
}

static void get_kbitrate(struct fields *fields)
{
	fields->has_bitrate = true;
	print(fields, "%s", song_tag(fields->song, "kbitrate"));
}

static void get_state(struct fields *fields)
{
	print(fields, "%s", play_state_name(fields->song->state));
}

static void get_sign(struct fields *fields)
{
	static const char *const signs[] = { "⏹", "⏸", "▶" };

	print(fields, "%s", signs[fields->song->state]);
}

/* A file's name without folder or extension; a stream's address without scheme or query. */
static void print_file_name(struct fields *fields, const char *uri)
{
	const char *scheme = strncmp(uri, "file://", 7) ? strstr(uri, "://") : NULL;
	const char *slash = strrchr(uri, '/');
	const char *name = scheme ? scheme + 3 : slash ? slash + 1 : uri;
	const char *end = scheme ? strchr(name, '?') : strrchr(name, '.');

	print(fields, "%.*s", (int)(end && end > name ? (size_t)(end - name) : strlen(name)), name);
}

static void get_heading(struct fields *fields)
{
	const struct song *song = fields->song;
	const char *title = song_tag(song, "title");

	if (!print(fields, "%s", title[0] ? title : song_tag(song, "name")))
		print_file_name(fields, song_tag(song, "file"));
	if (!fields->text[0])
		print(fields, "%s", song_tag(song, "source"));
}

static void get_byline(struct fields *fields)
{
	const struct song *song = fields->song;
	const char *artist = song_tag(song, "artist");
	const char *station = song_tag(song, "title")[0] ? song_tag(song, "name") : "";

	print(fields, "%s%s%s", artist, artist[0] && station[0] ? " - " : "", station);
}

static void print_date(struct fields *fields, const char *format)
{
	struct tm now = local_time();

	strftime(fields->text, sizeof(fields->text), format, &now);
	changes_at(fields, next_minute());
}

static void get_clock(struct fields *fields)
{
	print_date(fields, fields->twelve_hours ? "%-I:%M" : "%H:%M");
}

static void get_today(struct fields *fields)
{
	print_date(fields, "%F");
}

struct reading {
	char text[64];
	double until;
};

static void print_reading(struct fields *fields, struct reading *reading,
			  void (*read_anew)(char *text, size_t size))
{
	if (seconds_now() >= reading->until) {
		read_anew(reading->text, sizeof(reading->text));
		reading->until = seconds_now() + HOST_SECONDS;
	}

	print(fields, "%s", reading->text);
	changes_at(fields, reading->until);
}

static void get_ip(struct fields *fields)
{
	static struct reading reading;

	print_reading(fields, &reading, host_address);
}

static void get_temperature(struct fields *fields)
{
	static struct reading reading;

	print_reading(fields, &reading, host_temperature);
}

static void get_hostname(struct fields *fields)
{
	gethostname(fields->text, sizeof(fields->text));
}

static const struct field {
	const char *name;
	enum token_kind kind;
	void (*get)(struct fields *fields);	/* into the text; NULL for a tag, or for nothing */
} table[] = {
	{ "heading", TOKEN_WORDS, get_heading },
	{ "byline", TOKEN_WORDS, get_byline },
	{ "ip", TOKEN_WORDS, get_ip },
	{ "hostname", TOKEN_WORDS, get_hostname },
	{ "currenttime", TOKEN_FIGURE, get_currenttime },
	{ "totaltime", TOKEN_FIGURE, get_totaltime },
	{ "time", TOKEN_FIGURE, get_totaltime },
	{ "remaining", TOKEN_FIGURE, get_remaining },
	{ "percenttime", TOKEN_FIGURE, get_percenttime },
	{ "volume", TOKEN_FIGURE, get_volume },
	{ "state", TOKEN_FIGURE, get_state },
	{ "sign", TOKEN_FIGURE, get_sign },
	{ "clock", TOKEN_FIGURE, get_clock },
	{ "today", TOKEN_FIGURE, get_today },
	{ "temperature", TOKEN_FIGURE, get_temperature },
	{ "kbitrate", TOKEN_FIGURE, get_kbitrate },
	{ "fill", TOKEN_FILL, NULL },
	/* Its text only says that there is a bar. */
	{ "bar", TOKEN_BAR, get_percenttime },
};

static const struct field *find_field(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(table); i++)
		if (!strcasecmp(table[i].name, name))
			return &table[i];

	return NULL;
}

static bool exists(const char *name)
{
	return find_field(name) || song_is_tag(name);
}

static struct value look_up(void *context, const char *name)
{
	const struct field *field = find_field(name);
	struct fields *fields = context;
	struct value value = { field ? field->kind : TOKEN_WORDS, fields->text, 0 };

	fields->text[0] = '\0';
	if (field && field->get)
		field->get(fields);
	else
		value.text = song_tag(fields->song, name);

	if (value.kind == TOKEN_BAR && value.text[0])
		value.fraction = song_progress(fields->song);

	return value;
}

struct names field_names(struct fields *fields)
{
	return (struct names){ exists, look_up, fields };
}

const char *field_text(struct fields *fields, const char *name)
{
	return look_up(fields, name).text;
}

const char *fields_find_mistake(const char *format)
{
	return format_find_mistake(format, field_names(NULL));
}
