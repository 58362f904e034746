/* SPDX-License-Identifier: GPL-2.0-only */
/* mpc's format language: %name%, [ ], |, & and #. It adds %name=text% and %bar:name%. */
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
	const char *text;	/* it is found unless this is empty */
	double fraction;	/* of a bar */
};

/* The tokens' texts follow one another. What does not fit is dropped. */
struct expansion {
	struct token {
		enum token_kind kind;
		size_t end;	/* in the text */
		double fraction;
	} tokens[MAX_FORMAT];
	int count;
	char text[8192];
};

struct names {
	bool (*exists)(const char *name);
	struct value (*look_up)(void *context, const char *name);
	void *context;
};

/* Returns whether the format found something. The result is valid until the next call. */
bool format_expand(const char *format, struct names names, const struct expansion **expansion);

/* Whether it shows or tests that name. */
bool format_has_name(const char *format, const char *name);

/* Returns the first unknown name or unmatched bracket, until the next call; or NULL. */
const char *format_find_mistake(const char *format, struct names names);

#endif
