// SPDX-License-Identifier: GPL-2.0-only
/* A line of text: composed Unicode characters, and nothing that is not text. */

#include <fribidi.h>
#include <iconv.h>
#include <string.h>
#include <utf8proc.h>

#include "line.h"

#define ESCAPE		0x1b
#define BELL		0x07
#define BYTE_ORDER_MARK	0xfeff

/*
 * Whether UTF-8 text ends in half a letter. A lone last byte is more likely Latin-1, unless
 * UTF-8 came before it, or it is 0xc3, as hardly a word ends in Ã.
 */
static bool is_cut_letter(const u8 *tail, size_t size, bool after_others)
{
	if (size >= (size_t)utf8proc_utf8class[tail[0]] || tail[0] < 0xc2)
		return false;
	for (size_t i = 1; i < size; i++)
		if ((tail[i] & 0xc0) != 0x80)
			return false;

	return after_others || size > 1 || tail[0] == 0xc3;
}

static bool read_utf8(struct line *line, const u8 *bytes, size_t size)
{
	for (size_t at = 0; at < size; line->len++) {
		utf8proc_int32_t character;
		utf8proc_ssize_t used = utf8proc_iterate(bytes + at, size - at, &character);

		if (used < 0)
			return is_cut_letter(bytes + at, size - at, at > line->len);
		line->chars[line->len] = character;
		at += used;
	}

	return true;
}

static void read_latin1(struct line *line, const char *bytes, size_t size)
{
	static iconv_t converter;

	if (!converter) {
		warnx("the text is not UTF-8; showing it as Latin-1");
		converter = iconv_open("WCHAR_T", "WINDOWS-1252");
		if (converter == (iconv_t)-1)
			err(failure_status, "cannot convert from Windows-1252");
	}

	for (line->len = 0; line->len < size; line->len++) {
		char *in = (char *)&bytes[line->len], *out = (char *)&line->chars[line->len];
		size_t in_left = 1, out_left = sizeof(u32);

		if (iconv(converter, &in, &in_left, &out, &out_left) == (size_t)-1)
			line->chars[line->len] = '?';
	}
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
	struct line line = { g_new0(u32, size + 1), 0 };
	utf8proc_ssize_t composed;

	if (!read_utf8(&line, (const u8 *)bytes, size))
		read_latin1(&line, bytes, size);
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
	free(line->chars);
	*line = (struct line){ };
}

bool line_equals(struct line a, struct line b)
{
	return a.len == b.len && (!a.len || !memcmp(a.chars, b.chars, a.len * sizeof(u32)));
}

static char *fold_case(const char *text, size_t size)
{
	u8 *folded = NULL;

	utf8proc_map((const u8 *)text, size, &folded,
		     UTF8PROC_STABLE | UTF8PROC_COMPOSE | UTF8PROC_CASEFOLD);
	return (char *)folded;
}

bool equal_in_any_case(const char *a, size_t a_size, const char *b, size_t b_size)
{
	char *first = fold_case(a, a_size), *second = fold_case(b, b_size);
	bool equal = first && second && !strcmp(first, second);

	free(first);
	free(second);
	return equal;
}

char *line_to_utf8(struct line line)
{
	u8 *text = g_malloc0_n(line.len + 1, 4), *end = text;

	for (size_t i = 0; i < line.len; i++)
		end += utf8proc_encode_char(line.chars[i], end);

	return (char *)text;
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
