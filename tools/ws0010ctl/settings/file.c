// SPDX-License-Identifier: GPL-2.0-only
/* The lines of playing.conf. */

#include <ctype.h>
#include <ini.h>
#include <string.h>

#include "private.h"
#include "settings.h"
#include "text.h"

/* inih takes " ;" for the start of a comment, so it is given this byte in place of ";". */
#define HIDDEN_SEMICOLON	'\1'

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
	settings_syntax(text, strchr("#;", reader->line[0]) ? "" : reader->line);
	/* inih would tell of a section only with its first key. */
	if (text[0] == '[' && strchr(text, ']'))
		take_section(reader, text);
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

static int take_pair(void *context, const char *section, const char *key, const char *hidden)
{
	struct reader *reader = context;
	char name[MAX_FORMAT], value[MAX_FORMAT];

	settings_syntax(name, key);
	snprintf(value, sizeof(value), "%s", hidden);
	for (char *at = value; (at = strchr(at, HIDDEN_SEMICOLON));)
		*at = ';';

	if (!section[0])
		return refuse(reader, name, "needs a section above it, such as [playing]");

	return take_key(reader, name, value);
}

bool settings_read(struct config *config, const char *path)
{
	struct reader *reader = g_malloc0(sizeof(*reader));
	bool good = false;

	reader->path = path;
	reader->file = fopen(path, "re");
	settings_defaults(&reader->config);

	if (reader->file && ini_parse_stream(next_line, reader, take_pair, reader))
		refuse(reader, reader->line, "cannot be read");
	if (!reader->file || ferror(reader->file))
		warn("%s", path);
	else
		good = !reader->failed;

	settings_free(good ? config : &reader->config);
	if (good)
		*config = reader->config;
	if (reader->file)
		fclose(reader->file);
	free(reader);

	return good;
}
