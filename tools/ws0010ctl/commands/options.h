/* SPDX-License-Identifier: GPL-2.0-only */
/* A command line, taken apart as a command's entry in the table says. */
#ifndef CTL_OPTIONS_H
#define CTL_OPTIONS_H

#include "../base/panel.h"
#include "../unicode/line.h"

#define MAX_OPTIONS	8	/* that one command has */
#define ANY_NUMBER	INT_MAX

struct option_spec {
	const char *name;
	char letter;		/* or 0 */
	const char *value;	/* what to call it, or NULL if it takes none */
	const char *help;
};

struct syntax {
	struct option_spec options[MAX_OPTIONS];
	const char *words;	/* what to call the arguments */
	int least, most;	/* how many there may be */
	bool only_exact;	/* anything but an option's full name is an argument */
};

struct arguments {
	struct given_option {
		const char *name;
		const char *value;	/* "" if it takes none */
	} *options;
	int option_count;
	char **words;
	int count;
};

/* argv[0] is the command's name. Options come first. Exits on a wrong command line. */
struct arguments parse_arguments(const struct syntax *syntax, int argc, char **argv);
void print_syntax(const struct syntax *syntax);
void print_options(const struct syntax *syntax);

/* An option's last value, or NULL if it was not given. */
const char *option(const struct arguments *arguments, const char *name);

/* These exit if the value is wrong. */
double option_seconds(const struct arguments *arguments, const char *name, double otherwise);
long option_count(const struct arguments *arguments, const char *name, long otherwise);

/* For --row: the row, or -1 if it was not given. Exits if the panel lacks it. */
int option_row(const struct arguments *arguments, const struct panel *panel);

/* Exits, and says why, if @line cannot be shown in one row by itself. */
void require_cells(const struct panel *panel, struct line line);

#endif
