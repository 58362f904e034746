/* SPDX-License-Identifier: GPL-2.0-only */
/* A line of text: composed Unicode characters, and nothing that is not text. */
#ifndef CTL_LINE_H
#define CTL_LINE_H

#include "../base/util.h"

struct line {
	u32 *chars;
	size_t len;
};

/*
 * From UTF-8. A bad byte becomes U+FFFD. Controls and terminal escapes are left out, and line
 * ends between two texts become one space.
 */
struct line line_decode(const char *bytes, size_t size);
struct line line_from(const char *string);

/* For characters from decode_byte(): joins accents to their letters, and replaces bad bytes. */
void line_compose(struct line *line);

struct line line_copy(const u32 *chars, size_t len);
void line_append(struct line *line, const char *separator, struct line more);
void line_free(struct line *line);
bool line_equals(struct line a, struct line b);

/* For UTF-8 of those sizes. */
bool equal_in_any_case(const char *a, size_t a_size, const char *b, size_t b_size);

/* Returns a new string. */
char *line_to_utf8(struct line line);

/* Its first @len characters at most, in the same memory. */
static inline struct line line_start(struct line line, size_t len)
{
	return (struct line){ line.chars, MIN(line.len, len) };
}

struct direction {
	bool right_to_left;
	bool mixed;		/* parts of the line read the other way */
};

/* In the order of the glass, with Arabic joined. */
struct line line_visual(struct line line, struct direction *direction);

#endif
