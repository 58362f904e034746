// SPDX-License-Identifier: GPL-2.0-only
/* The text of a settings file, as editors and web pages leave it. */

#include <stdio.h>
#include <utf8proc.h>

#include "../unicode/line.h"
#include "text.h"

static u32 plain_form(u32 character)
{
	if (character == U'“' || character == U'”' || character == U'„')
		return '"';
	if (character == U'‘' || character == U'’' || character == U'‚')
		return '\'';
	if (character == U'−' || utf8proc_category(character) == UTF8PROC_CATEGORY_PD)
		return '-';

	return utf8proc_category(character) == UTF8PROC_CATEGORY_ZS ? ' ' : character;
}

/* With a space after it, the end of Latin-1 cannot pass for a cut letter of UTF-8. */
static struct line decode(const char *text)
{
	char spaced[MAX_FORMAT + 1];
	struct line line;

	snprintf(spaced, sizeof(spaced), "%.*s ", MAX_FORMAT - 1, text);
	line = line_from(spaced);
	line.len -= line.len && line.chars[line.len - 1] == ' ';

	return line;
}

/* This and the next return a part of the same memory. */
static struct line trim(struct line line)
{
	while (line.len && plain_form(line.chars[line.len - 1]) == ' ')
		line.len--;
	while (line.len && plain_form(line.chars[0]) == ' ')
		line = (struct line){ line.chars + 1, line.len - 1 };

	return line;
}

/* Quotes around parts of a value stay. Inside plain quotes, typographic ones are text. */
static struct line unquote(struct line line)
{
	u32 quote = line.len >= 2 ? plain_form(line.chars[0]) : 0;
	bool are_plain;

	if ((quote != '"' && quote != '\'') || plain_form(line.chars[line.len - 1]) != quote)
		return line;

	are_plain = line.chars[0] == quote && line.chars[line.len - 1] == quote;
	for (size_t i = 1; i < line.len - 1; i++)
		if ((are_plain ? line.chars[i] : plain_form(line.chars[i])) == quote)
			return line;

	return (struct line){ line.chars + 1, line.len - 2 };
}

/* Writes @part of @line, and frees that. */
static char *finish(char *out, struct line part, struct line *line)
{
	char *utf8 = line_to_utf8(part);

	snprintf(out, MAX_FORMAT, "%s", utf8);
	free(utf8);
	line_free(line);

	return out;
}

char *settings_syntax(char out[MAX_FORMAT], const char *text)
{
	struct line line = decode(text);

	for (size_t i = 0; i < line.len; i++)
		line.chars[i] = plain_form(line.chars[i]);

	return finish(out, trim(line), &line);
}

char *settings_value(char out[MAX_FORMAT], const char *text)
{
	struct line line = decode(text);

	return finish(out, unquote(trim(line)), &line);
}

char *settings_text(char out[MAX_FORMAT], const char *text)
{
	struct line line = decode(text);

	return finish(out, line, &line);
}
