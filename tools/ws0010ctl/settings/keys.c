// SPDX-License-Identifier: GPL-2.0-only
/* The sections and keys of playing.conf. */

#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <sys/stat.h>

#include "../layout/lines.h"
#include "../screens/page.h"
#include "private.h"
#include "settings.h"
#include "text.h"

void settings_defaults(struct config *config)
{
	*config = (struct config){
		.scroll_seconds = CELL_SECONDS,
		.page_seconds = 10,
		.volume_seconds = 2,
		.dark_after = 300,
		.come_back_after = INFINITY,
	};
}

void settings_free_pages(struct page *pages, int count)
{
	for (struct page *page = pages; page < pages + count; page++) {
		for (int row = 0; row < MAX_ROWS; row++)
			g_free(page->rows[row]);
		g_free(page->when);
		g_free(page->big);
		if (page->picture)
			g_free(page->picture->path);
		g_free(page->picture);
		*page = (struct page){ };
	}
}

void settings_free(struct config *config)
{
	for (int state = 0; state < PLAY_STATES; state++)
		settings_free_pages(config->pages[state], MAX_PAGES);
	settings_free_pages(&config->volume, 1);
}

bool refuse(struct reader *reader, const char *word, const char *why)
{
	g_autofree char *start = g_utf8_substring(word, 0, MIN(g_utf8_strlen(word, -1), 60));

	warnx("%s:%d: '%s' %s", reader->path, reader->line_number, start, why);
	return false;
}

/* "playing" is the first page of that state, and "playing 2" the next. NULL if it is none. */
static struct page *page_named(struct config *config, const char *name)
{
	if (!strcasecmp(name, "volume"))
		return &config->volume;

	for (int state = 0; state < PLAY_STATES; state++) {
		size_t len = strlen(play_state_name(state));
		const char *rest;

		if (strncasecmp(name, play_state_name(state), len))
			continue;

		rest = name + len + strspn(name + len, " ");
		if (!rest[0] || (rest[0] >= '1' && rest[0] <= '0' + MAX_PAGES && !rest[1]))
			return &config->pages[state][rest[0] ? rest[0] - '1' : 0];
	}

	return NULL;
}

bool take_section(struct reader *reader, const char *line)
{
	g_autofree char *name = g_strndup(line + 1, strcspn(line + 1, "]"));

	reader->has_section = true;
	reader->page = page_named(&reader->config, name);

	return reader->page || !strcasecmp(name, "display") ||
	       refuse(reader, name,
		      "is no section; use display, playing, paused, stopped or volume");
}

static bool take_format(struct reader *reader, char **format, const char *value)
{
	g_autofree char *mistake = fields_find_mistake(value);

	if (mistake)
		return refuse(reader, mistake, mistake[0] == '%' ? "is no name that a format has" :
			      "has no partner; write # before a plain bracket");

	g_free(*format);
	*format = g_strdup(value);
	reader->config.shows_next |= format_has_name(value, "next");
	return true;
}

/* It is read now, for the largest panel, so that a bad file is named with its line. */
static bool take_picture(struct reader *reader, struct page *page, const char *value)
{
	static struct panel largest = { .width = MAX_WIDTH, .height = MAX_HEIGHT };
	g_autofree char *folder = g_path_get_dirname(reader->path);
	g_autofree char *path = g_build_filename(value[0] == '/' ? "/" : folder, value, NULL);
	struct stat file = { };

	page->picture = page->picture ?: g_malloc0(sizeof(*page->picture));
	g_free(page->picture->path);
	*page->picture = (struct page_picture){ .path = g_strdup(path) };

	/* A script may make it later, and the other pages must not wait for that. */
	if (stat(path, &file) && errno == ENOENT) {
		warnx("%s:%d: '%s' is not there; its page is blank until it is", reader->path,
		      reader->line_number, value);
		return true;
	}
	if (!S_ISREG(file.st_mode))
		return refuse(reader, value, "is no plain file that this user can reach");

	return page_picture_load(page->picture, &largest) ||
	       refuse(reader, value, "cannot be shown as a picture");
}

static bool take_page_key(struct reader *reader, const char *name, const char *value)
{
	struct page *page = reader->page;
	bool good;

	if (!strcasecmp(name, "when"))
		good = take_format(reader, &page->when, value);
	else if (!strcasecmp(name, "big"))
		good = take_format(reader, &page->big, value);
	else if (!strcasecmp(name, "picture"))
		good = take_picture(reader, page, value);
	else if (!strncasecmp(name, "row", 3) && name[3] >= '0' && name[3] < '0' + MAX_ROWS &&
		 !name[4])
		good = take_format(reader, &page->rows[name[3] - '0'], value);
	else
		good = refuse(reader, name, "is not row0 to row3, big, picture or when");

	return good && (page_has_rows(page) + !!page->big + !!page->picture <= 1 ||
			refuse(reader, name, "is one too many: a page has rows, big or a picture"));
}

static bool take_seconds(struct reader *reader, const char *value, double least, double *seconds)
{
	g_autofree char *why = g_strdup_printf("is no number of seconds from %g up", least);

	*seconds = read_number(value);
	return *seconds >= least || refuse(reader, value, why);
}

static bool take_seconds_or_never(struct reader *reader, const char *value, double *seconds)
{
	*seconds = INFINITY;
	return !strcasecmp(value, "never") || take_seconds(reader, value, 0, seconds);
}

/* Returns the minutes after midnight, or -1. */
static int read_time_of_day(const char **text)
{
	int hour, minute = 0, len = 0;

	if (sscanf(*text, " %2d%n:%2d%n", &hour, &len, &minute, &len) < 1)
		return -1;

	*text += len + strspn(*text + len, " ");
	return hour < 0 || minute < 0 || minute > 59 || hour * 60 + minute > 24 * 60 ?
	       -1 : hour * 60 + minute;
}

static bool take_hours(struct reader *reader, const char *value, struct hours *hours)
{
	const char *rest = value;

	*hours = (struct hours){ };
	if (!value[0] || !strcasecmp(value, "never"))
		return true;

	hours->from = read_time_of_day(&rest);
	hours->to = *rest++ == '-' ? read_time_of_day(&rest) : -1;

	return (hours->from >= 0 && hours->to >= 0 && !*rest) ||
	       refuse(reader, value, "is no span of hours such as 23:00-07:00");
}

static bool take_setting(struct reader *reader, const char *name, const char *value)
{
	struct config *config = &reader->config;

	if (!strcasecmp(name, "scroll_seconds"))
		return take_seconds(reader, value, 0.05, &config->scroll_seconds);
	if (!strcasecmp(name, "page_seconds"))
		return take_seconds(reader, value, 1, &config->page_seconds);
	if (!strcasecmp(name, "dim_hours"))
		return take_hours(reader, value, &config->dim);
	if (!strcasecmp(name, "off_hours"))
		return take_hours(reader, value, &config->off);
	if (!strcasecmp(name, "volume_seconds"))
		return take_seconds(reader, value, 0, &config->volume_seconds);
	if (!strcasecmp(name, "dark_after"))
		return take_seconds_or_never(reader, value, &config->dark_after);
	if (!strcasecmp(name, "come_back_after"))
		return take_seconds_or_never(reader, value, &config->come_back_after);

	if (strcasecmp(name, "clock"))
		return refuse(reader, name, "is no setting of [display]");

	config->twelve_hours = !strcmp(value, "12");
	return config->twelve_hours || !strcmp(value, "24") ||
	       refuse(reader, value, "is neither 12 nor 24");
}

bool take_key(struct reader *reader, const char *name, const char *typed)
{
	/* In [display], these signs can be no part of a value, so they begin a comment. */
	g_autofree char *before_comment = g_strndup(typed, strcspn(typed, "#;"));
	g_autofree char *plain = settings_syntax(before_comment);
	g_autofree char *value = settings_value(reader->page ? typed : plain);

	return reader->page ? take_page_key(reader, name, value) :
			      take_setting(reader, name, value);
}
