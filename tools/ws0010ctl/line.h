/* SPDX-License-Identifier: GPL-2.0-only */
/* A line of text: composed Unicode characters, and nothing that is not text. */
#ifndef CTL_LINE_H
#define CTL_LINE_H

#include "util.h"

struct line {
	u32 *chars;
	size_t len;
};

/* From UTF-8, or else Windows-1252. Controls and terminal escapes are left out. */
struct line line_decode(const char *bytes, size_t size);
struct line line_from(const char *string);

struct line line_copy(const u32 *chars, size_t len);
void line_append(struct line *line, const char *separator, struct line more);
void line_free(struct line *line);

/* In the order of the glass, with Arabic joined. */
struct line line_visual(struct line line, bool *right_to_left);

#endif
