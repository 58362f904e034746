// SPDX-License-Identifier: GPL-2.0-only
/* The settings of the playing command, and the file that they come from. */

#include <ctype.h>
#include <errno.h>
#include <ini.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "../layout/lines.h"
#include "config-text.h"
#include "config.h"
#include "fields.h"

/* inih takes " ;" for the start of a comment, so it is given this byte in place of ";". */
#define HIDDEN_SEMICOLON	'\1'

struct reader {
	FILE *file;
	const char *path;
	int line_number;
	char line[MAX_TYPED];
	bool failed;
	struct config config;
};

void config_defaults(struct config *config)
{
	*config = (struct config){
		.scroll_seconds = CELL_SECONDS,
		.page_seconds = 10,
		.dark_after = 300,
	};
}

/* Only the first mistake is told. */
static bool refuse(struct reader *reader, const char *word, const char *why)
{
	if (!reader->failed)
		warnx("%s:%d: '%.60s' %s", reader->path, reader->line_number, word, why);
	reader->failed = true;

	return false;
}

/* "playing" is page 0 of that state, and "playing 2" the next. Returns -1 for other sections. */
static int page_of(const char *section, enum play_state *of_state)
{
	static const char *const states[] = { "stopped", "paused", "playing" };

	for (int state = 0; state < PLAY_STATES; state++) {
		const char *rest;

		if (strncasecmp(section, states[state], strlen(states[state])))
			continue;

		*of_state = state;
		rest = section + strlen(states[state]);
		rest += strspn(rest, " ");
		if (!rest[0] || (rest[0] >= '1' && rest[0] <= '0' + MAX_PAGES && !rest[1]))
			return rest[0] ? rest[0] - '1' : 0;
	}

	return -1;
}

/* Here and not with the keys, since inih tells of a section only with its first key. */
static void check_section(struct reader *reader, const char *line)
{
	enum play_state state;
	char name[MAX_FORMAT];

	snprintf(name, sizeof(name), "%.*s", (int)strcspn(line + 1, "]"), line + 1);
	if (strchr(line, ']') && strcasecmp(name, "display") && page_of(name, &state) < 0)
		refuse(reader, name, "is no section; use display, playing, paused or stopped");
}

/* As fgets(), but it also takes CR for a line end, and says if a line is too long. */
static bool read_line(struct reader *reader, size_t room)
{
	int byte = getc(reader->file);
	size_t len = 0;

	if (byte == EOF)
		return false;

	reader->line_number++;
	for (; byte != EOF && byte != '\n' && byte != '\r'; byte = getc(reader->file)) {
		/* No indent, as inih would take the line for more of the last value. */
		if (len || !isspace(byte))
			reader->line[len++] = byte;
		reader->line[len] = '\0';

		if (byte < ' ' && !isspace(byte))
			return refuse(reader, reader->line, "is not text; save the file as UTF-8");
		if (reader->line_number == 1 && !strcmp(reader->line, "\xef\xbb\xbf"))
			len = 0;
		if (len == room && !strchr("#;", reader->line[0]))
			return refuse(reader, reader->line, "begins a line that is too long");
		len -= len == room;
	}

	reader->line[len] = '\0';
	if (byte == '\r')
		byte = getc(reader->file);
	if (byte != '\n')
		ungetc(byte, reader->file);

	return true;
}

static char *next_line(char *line, int size, void *context)
{
	struct reader *reader = context;
	char text[MAX_FORMAT];

	if (reader->failed || !read_line(reader, MIN(size, MAX_TYPED) - 3))
		return NULL;

	/* A comment need not even be converted. */
	config_syntax(text, strchr("#;", reader->line[0]) ? "" : reader->line);
	if (text[0] == '[')
		check_section(reader, text);
	if (text[0] == '[' ? !strchr(text, ']') : !strchr("#;", text[0]) && !strchr(text, '='))
		refuse(reader, text, "is neither [section] nor name = value");

	if (strchr("#;", text[0]))
		text[0] = '\0';

	/* A value goes to inih as it was written; take_pair() converts it. */
	snprintf(line, size, "%.*s\n", size - 2, !text[0] || text[0] == '[' ? text : reader->line);
	for (char *at = line; (at = strchr(at, ';'));)
		*at = HIDDEN_SEMICOLON;

	return line;
}

static bool take_row(struct reader *reader, struct page *page, const char *name, const char *value)
{
	const char *mistake = fields_find_mistake(value);

	if (strncasecmp(name, "row", 3) || name[3] < '0' || name[3] >= '0' + MAX_ROWS || name[4])
		return refuse(reader, name, "is no row; use row0 to row3");
	if (mistake)
		return refuse(reader, mistake, mistake[0] == '%' ? "is no name that a format has" :
			      "has no partner; write # before a plain bracket");

	snprintf(page->rows[name[3] - '0'], MAX_FORMAT, "%s", value);
	page->is_given = true;
	return true;
}

static bool take_seconds(struct reader *reader, const char *value, double least, double *seconds)
{
	char why[64];

	*seconds = read_number(value);
	snprintf(why, sizeof(why), "is no number of seconds from %g up", least);

	return *seconds >= least || refuse(reader, value, why);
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

	if (!strcasecmp(name, "dark_after")) {
		config->dark_after = INFINITY;
		return !strcasecmp(value, "never") ||
		       take_seconds(reader, value, 0, &config->dark_after);
	}

	if (strcasecmp(name, "clock"))
		return refuse(reader, name, "is no setting of [display]");

	config->twelve_hours = !strcmp(value, "12");
	return config->twelve_hours || !strcmp(value, "24") ||
	       refuse(reader, value, "is neither 12 nor 24");
}

static int take_pair(void *context, const char *section, const char *key, const char *hidden)
{
	struct reader *reader = context;
	enum play_state state = STOPPED;
	int page = page_of(section, &state);
	char name[MAX_FORMAT], value[MAX_FORMAT];

	config_syntax(name, key);
	snprintf(value, sizeof(value), "%s", hidden);
	for (char *at = value; (at = strchr(at, HIDDEN_SEMICOLON));)
		*at = ';';

	if (!section[0])
		return refuse(reader, name, "needs a section above it, such as [playing]");
	if (page >= 0)
		return take_row(reader, &reader->config.pages[state][page], name,
				config_value(value, value));

	/* These signs can be no part of a setting's value, so they begin a comment. */
	value[strcspn(value, "#;")] = '\0';
	return take_setting(reader, name, config_value(value, config_syntax(value, value)));
}

bool config_read(struct config *config, const char *path)
{
	struct reader *reader = allocate(1, sizeof(*reader));
	bool good = false;

	reader->path = path;
	reader->file = fopen(path, "re");
	config_defaults(&reader->config);

	if (reader->file && ini_parse_stream(next_line, reader, take_pair, reader))
		refuse(reader, reader->line, "cannot be read");
	if (!reader->file || ferror(reader->file))
		warn("%s", path);
	else
		good = !reader->failed;

	if (good)
		*config = reader->config;
	if (reader->file)
		fclose(reader->file);
	free(reader);

	return good;
}
