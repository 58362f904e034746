/* SPDX-License-Identifier: GPL-2.0-only */
/* mpc's format language: %name%, [ ], |, & and #. */
#ifndef CTL_FORMAT_H
#define CTL_FORMAT_H

#include "../base/util.h"

#define MAX_TYPED	256	/* bytes of a format as it is given, with the NUL */
#define MAX_FORMAT	(3 * MAX_TYPED)	/* the same, after Latin-1 has become UTF-8 */
#define MAX_NAME	32

enum token_kind {
	TOKEN_LITERAL,
	TOKEN_WORDS,		/* a value that may scroll */
	TOKEN_FIGURE,		/* a value that stays still, such as a time */
	TOKEN_FILL,
	TOKEN_BAR,
};

struct value {
	enum token_kind kind;
	const char *text;	/* NULL if there is no such name */
	bool found;
};

/* The tokens' texts follow one another. What does not fit is dropped. */
struct expansion {
	struct token {
		enum token_kind kind;
		size_t end;	/* in the text */
	} tokens[MAX_FORMAT];
	int count;
	char text[8192];
};

struct names {
	struct value (*look_up)(void *context, const char *name);
	void *context;
};

void format_expand(const char *format, struct names names, struct expansion *expansion);

/* Returns the first unknown name or unmatched bracket, until the next call; or NULL. */
const char *format_find_mistake(const char *format, struct names names);

#endif
