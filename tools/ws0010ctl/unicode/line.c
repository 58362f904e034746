// SPDX-License-Identifier: GPL-2.0-only
/* A line of text: composed Unicode characters, and nothing that is not text. */

#include <fribidi.h>
#include <utf8proc.h>

#include "line.h"

#define ESCAPE		0x1b
#define BELL		0x07
#define BYTE_ORDER_MARK	0xfeff

/* GLib would count a NUL as a bad byte. It is only a control, as in the Pi's model string. */
static char *without_nuls(const char *bytes, size_t size)
{
	char *text = g_strnfill(size, '\0'), *end = text;

	for (size_t i = 0; i < size; i++)
		if (bytes[i])
			*end++ = bytes[i];

	return text;
}

static struct line read_utf8(const char *text)
{
	g_autofree char *valid = g_utf8_make_valid(text, -1);
	static bool warned;
	long len;
	u32 *chars = g_utf8_to_ucs4_fast(valid, -1, &len);

	if (!warned && !g_str_equal(valid, text)) {
		warnx("the text is not UTF-8, so some of it shows as ?; convert it with iconv");
		warned = true;
	}

	return (struct line){ chars, len };
}

/* Returns where the terminal escape ends whose ESC is just before @at. */
static size_t skip_escape(struct line line, size_t at)
{
	u32 kind = at < line.len ? line.chars[at] : 0;
	u32 last_inner = kind == '[' ? '?' : '/';

	/* A window title, or the like. The ESC that ends it is an escape of its own. */
	if (kind == ']' || kind == 'P') {
		while (at < line.len && line.chars[at] != BELL && line.chars[at] != ESCAPE)
			at++;
		return at;
	}

	at += kind == '[';
	while (at < line.len && line.chars[at] >= ' ' && line.chars[at] <= last_inner)
		at++;

	return at + (at < line.len && line.chars[at] >= '0' && line.chars[at] <= '~');
}

static void keep_only_text(struct line *line)
{
	size_t kept = 0;

	for (size_t at = 0; at < line->len;) {
		u32 character = line->chars[at++];

		if (character == ESCAPE)
			at = skip_escape(*line, at);
		else if (character == '\t' || character == '\n')
			line->chars[kept++] = ' ';
		else if (utf8proc_category(character) != UTF8PROC_CATEGORY_CC &&
			 character != BYTE_ORDER_MARK)
			line->chars[kept++] = character;
	}

	line->len = kept;
}

struct line line_decode(const char *bytes, size_t size)
{
	g_autofree char *text = without_nuls(bytes, size);
	struct line line = read_utf8(text);
	utf8proc_ssize_t composed;

	keep_only_text(&line);

	composed = utf8proc_normalize_utf32((utf8proc_int32_t *)line.chars, line.len,
					    UTF8PROC_COMPOSE | UTF8PROC_STABLE);
	line.len = MAX(composed, 0);

	return line;
}

struct line line_from(const char *string)
{
	return line_decode(string, strlen(string));
}

struct line line_copy(const u32 *chars, size_t len)
{
	struct line line = { g_new0(u32, len + 1), len };

	if (len)
		memcpy(line.chars, chars, len * sizeof(u32));

	return line;
}

/* The separator, in ASCII, comes only between two texts. */
void line_append(struct line *line, const char *separator, struct line more)
{
	if (!more.len)
		return;

	line->chars = g_renew(u32, line->chars, line->len + strlen(separator) + more.len);
	for (; line->len && *separator; separator++)
		line->chars[line->len++] = *separator;
	memcpy(line->chars + line->len, more.chars, more.len * sizeof(u32));
	line->len += more.len;
}

void line_free(struct line *line)
{
	g_free(line->chars);
	*line = (struct line){ };
}

bool line_equals(struct line a, struct line b)
{
	return a.len == b.len && (!a.len || !memcmp(a.chars, b.chars, a.len * sizeof(u32)));
}

bool equal_in_any_case(const char *a, size_t a_size, const char *b, size_t b_size)
{
	g_autofree char *first = g_utf8_casefold(a, a_size);
	g_autofree char *second = g_utf8_casefold(b, b_size);

	return g_str_equal(first, second);
}

char *line_to_utf8(struct line line)
{
	return g_ucs4_to_utf8(line.chars, line.len, NULL, NULL, NULL);
}

struct line line_visual(struct line line, struct direction *direction)
{
	struct line visual = line_copy(line.chars, line.len);
	FriBidiParType base = FRIBIDI_PAR_ON;
	int levels = 1;

	if (line.len)
		levels = fribidi_log2vis(line.chars, line.len, &base, visual.chars, NULL, NULL,
					 NULL);
	if (!levels)
		die("out of memory");

	direction->right_to_left = FRIBIDI_IS_RTL(base);
	direction->mixed = levels > 1 + direction->right_to_left;
	return visual;
}
