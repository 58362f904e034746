// SPDX-License-Identifier: GPL-2.0-only
/* What the names in a format stand for. */

#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "../base/host.h"
#include "../base/wait.h"
#include "fields.h"

#define HOST_SECONDS	10	/* between readings of the host's figures */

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

static void print_with_hours(struct fields *fields, unsigned int seconds)
{
	if (seconds < 3600)
		print_time(fields, seconds);
	else
		print(fields, "%u:%02u:%02u", seconds / 3600, seconds / 60 % 60, seconds % 60);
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

static void get_elapsed(struct fields *fields)
{
	if (fields->song->elapsed_at)
		print_with_hours(fields, played(fields));
}

static void get_duration(struct fields *fields)
{
	if (fields->song->duration)
		print_with_hours(fields, lround(fields->song->duration));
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

static void get_heading(struct fields *fields)
{
	song_heading(fields->song, fields->text, sizeof(fields->text));
}

static void get_album(struct fields *fields)
{
	print(fields, "%s", fields->omits_album ? "" : song_tag(fields->song, "album"));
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

static void get_weekday(struct fields *fields)
{
	print_date(fields, "%a");
}

static void get_hostname(struct fields *fields)
{
	gethostname(fields->text, sizeof(fields->text));
}

static const struct field {
	const char *name;
	enum token_kind kind;
	void (*get)(struct fields *fields);	/* into the text; NULL for a tag, or for nothing */
	void (*read_host)(char *text, size_t size);	/* in place of that */
} table[] = {
	{ "heading", TOKEN_WORDS, .get = get_heading },
	{ "byline", TOKEN_WORDS, .get = get_byline },
	{ "album", TOKEN_WORDS, .get = get_album },
	{ "ip", TOKEN_WORDS, .read_host = host_address },
	{ "hostname", TOKEN_WORDS, .get = get_hostname },
	{ "currenttime", TOKEN_FIGURE, .get = get_currenttime },
	{ "totaltime", TOKEN_FIGURE, .get = get_totaltime },
	{ "time", TOKEN_FIGURE, .get = get_totaltime },
	{ "elapsed", TOKEN_FIGURE, .get = get_elapsed },
	{ "duration", TOKEN_FIGURE, .get = get_duration },
	{ "remaining", TOKEN_FIGURE, .get = get_remaining },
	{ "percenttime", TOKEN_FIGURE, .get = get_percenttime },
	{ "volume", TOKEN_FIGURE, .get = get_volume },
	{ "state", TOKEN_FIGURE, .get = get_state },
	{ "sign", TOKEN_FIGURE, .get = get_sign },
	{ "clock", TOKEN_FIGURE, .get = get_clock },
	{ "today", TOKEN_FIGURE, .get = get_today },
	{ "weekday", TOKEN_FIGURE, .get = get_weekday },
	{ "temperature", TOKEN_FIGURE, .read_host = host_temperature },
	{ "load", TOKEN_FIGURE, .read_host = host_load },
	{ "memory", TOKEN_FIGURE, .read_host = host_memory },
	{ "disk", TOKEN_FIGURE, .read_host = host_disk },
	{ "uptime", TOKEN_FIGURE, .read_host = host_uptime },
	{ "kbitrate", TOKEN_FIGURE, .get = get_kbitrate },
	{ "codec", .kind = TOKEN_FIGURE },
	{ "khz", .kind = TOKEN_FIGURE },
	{ "fill", .kind = TOKEN_FILL },
	/* Its text only says that there is a bar. */
	{ "bar", TOKEN_BAR, .get = get_percenttime },
};

static const struct field *find_field(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(table); i++)
		if (!strcasecmp(table[i].name, name))
			return &table[i];

	return NULL;
}

/* All are read at the same moments, one of which is the full minute, to share their wake-ups. */
static const char *read_host(struct fields *fields, const struct field *field)
{
	static struct reading {
		char text[64];
		double until;
	} readings[ARRAY_SIZE(table)];
	struct reading *reading = &readings[field - table];
	double now = seconds_now();

	if (now >= reading->until) {
		field->read_host(reading->text, sizeof(reading->text));
		reading->until = now + fmod(next_minute() - now, HOST_SECONDS);
	}

	changes_at(fields, reading->until + WAKE_SLACK);
	return reading->text;
}

static const char *read_own(struct fields *fields, const char *name)
{
	const struct own_value *value = own_find(fields->own, name);

	if (!value)
		return "";

	changes_at(fields, value->expires_at + WAKE_SLACK);
	return value->text;
}

static bool exists(const char *name)
{
	return find_field(name) || song_is_tag(name) || own_is_name(name);
}

static struct value look_up(void *context, const char *name)
{
	const struct field *field = find_field(name);
	struct fields *fields = context;
	struct value value = { field ? field->kind : TOKEN_WORDS, fields->text, 0 };

	fields->text[0] = '\0';
	if (field && field->get)
		field->get(fields);
	else if (field && field->read_host)
		value.text = read_host(fields, field);
	else if (own_is_name(name))
		value.text = read_own(fields, name);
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

char *fields_find_mistake(const char *format)
{
	return format_find_mistake(format, field_names(NULL));
}
