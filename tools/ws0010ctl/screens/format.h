/* SPDX-License-Identifier: GPL-2.0-only */
/* mpc's format language: %name%, [ ], |, & and #. It adds widths, tests and bars. */
#ifndef CTL_FORMAT_H
#define CTL_FORMAT_H

#include "../base/util.h"

#define MAX_FORMAT	255	/* characters */
#define MAX_NAME	32

enum token_kind {
	TOKEN_LITERAL,
	TOKEN_WORDS,		/* a value that may scroll */
	TOKEN_FIGURE,		/* a value that stays still, such as a time */
	TOKEN_DATE,		/* it stays still too, unless it is too long for that */
	TOKEN_FILL,
	TOKEN_BAR,
};

/* What stands between two per cent signs. */
struct reference {
	char name[MAX_NAME];
	const char *argument;	/* after a colon, as in %ip:wlan0%; or NULL */
	size_t argument_len;
	bool is_bar;
	int width;		/* in cells, at least; or 0 */
	bool is_at_right;	/* of that width */
	const char *test;	/* the text after "=", up to a %; or NULL */
};

struct value {
	enum token_kind kind;
	char *text;		/* a new string, with the spaces that its width asks for */
	double fraction;	/* of a bar */
	bool is_found;
};

struct token {
	enum token_kind kind;
	size_t end;		/* in the expansion's text */
	double fraction;
};

/* The tokens' texts follow one another. */
struct expansion {
	bool found;		/* something, as "when" asks */
	GArray *tokens;
	GString *text;
};

struct names {
	bool (*exists)(const struct reference *reference);
	struct value (*look_up)(void *context, const struct reference *reference);
	void *context;
};

struct expansion format_expand(const char *format, struct names names);

/* With every group, and both sides of every operator. */
struct expansion format_expand_all(const char *format, struct names names);
void expansion_free(struct expansion *expansion);

/* Whether it shows or tests that name. */
bool format_has_name(const char *format, struct names names, const char *name);

#endif
