/* SPDX-License-Identifier: GPL-2.0-only */
/* What a command takes on its command line, and taking that apart. */
#ifndef CTL_OPTIONS_H
#define CTL_OPTIONS_H

#include <stdio.h>

#include "../base/panel.h"
#include "../layout/fonts.h"
#include "../unicode/line.h"

#define MAX_OPTIONS	8	/* that one command has */
#define ANY_NUMBER	INT_MAX

struct option_spec {
	const char *name;
	char letter;		/* or 0 */
	const char *value;	/* what to call it, or NULL if it takes none */
	const char *help;

	/* One of these gets the option. */
	bool *flag;
	const char **text;
	double *seconds;
	long *number;
	void (*take)(const char *value);
};

#define FONT_OPTION \
	{ "font", 0, "FONT", "draw with this file, or name from fc-list", .take = fonts_prefer }

struct command {
	const char *name;
	const char *help;
	int (*run)(struct panel *panel, char **words);	/* returns the exit status */
	struct option_spec options[MAX_OPTIONS];
	const char *words;	/* what to call the arguments that follow the options */
	int least, most;	/* how many there may be */
	void (*print_choices)(FILE *out);	/* for its help, and so for completion */
	bool reloads;		/* at SIGHUP */
};

/* Stores the options, and returns the words after them. Exits on a wrong command line. */
char **parse_arguments(const struct command *command, char **argv);
void print_syntax(const struct command *command);
void print_options(const struct command *command);

/* For --row, which is -1 if it was not given. These exit if the row or the line cannot show. */
void require_row(const struct panel *panel, long row);
void require_cells(const struct panel *panel, struct line line);

#endif
