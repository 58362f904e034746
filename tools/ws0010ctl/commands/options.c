// SPDX-License-Identifier: GPL-2.0-only
/* A command line, taken apart as a command's entry in the table says. */

#include <ctype.h>
#include <getopt.h>
#include <stdio.h>
#include <string.h>

#include "../layout/lettering.h"
#include "options.h"

#define FIRST_LONG	256	/* getopt_long() returns this plus an option's index */

static int count_options(const struct syntax *syntax)
{
	int count = 0;

	while (count < MAX_OPTIONS && syntax->options[count].name)
		count++;

	return count;
}

static bool is_argument(const struct syntax *syntax, const char *word)
{
	size_t len = strcspn(word, "=");

	/* An argument such as "-5°C" is text, not an option. */
	if (!syntax->only_exact || !strcmp(word, "--"))
		return word[0] == '-' && isdigit((u8)word[1]);

	for (int i = 0; i < count_options(syntax) && !strncmp(word, "--", 2); i++)
		if (strlen(syntax->options[i].name) == len - 2 &&
		    !strncmp(word + 2, syntax->options[i].name, len - 2))
			return word[len] && !syntax->options[i].value;

	return true;
}

/* Returns the next option's entry, or NULL at the first argument. */
static const struct option_spec *next_option(const struct syntax *syntax, int argc, char **argv)
{
	struct option names[MAX_OPTIONS + 1] = { };
	char letters[2 * MAX_OPTIONS + 3] = "+:";
	const char *next = argv[MAX(optind, 1)];
	int found;

	if (!next || is_argument(syntax, next))
		return NULL;

	for (int i = 0; i < count_options(syntax); i++) {
		const struct option_spec *spec = &syntax->options[i];
		char *end = letters + strlen(letters);

		names[i] = (struct option){ spec->name, !!spec->value, NULL, FIRST_LONG + i };
		end[0] = spec->letter;
		end[1] = spec->letter && spec->value ? ':' : '\0';
	}

	opterr = 0;
	found = getopt_long(argc, argv, letters, names, NULL);
	if (found == ':')
		misuse("%s needs a value", next);
	if (found == '?')
		misuse("%s has no option '%s'; put -- before an argument that starts with -",
		       argv[0], next);

	for (int i = 0; i < count_options(syntax); i++)
		if (found == FIRST_LONG + i || found == syntax->options[i].letter)
			return &syntax->options[i];

	return NULL;
}

struct arguments parse_arguments(const struct syntax *syntax, int argc, char **argv)
{
	struct arguments parsed = { };
	const struct option_spec *spec;

	optind = 0;
	while ((spec = next_option(syntax, argc, argv))) {
		parsed.options = g_realloc_n(parsed.options, parsed.option_count + 1,
					     sizeof(*parsed.options));
		parsed.options[parsed.option_count++] =
			(struct given_option){ spec->name, spec->value ? optarg : "" };
	}

	parsed.words = argv + MAX(optind, 1);
	parsed.count = argc - MAX(optind, 1);
	if (parsed.count < syntax->least || parsed.count > syntax->most)
		misuse("%s takes %s", argv[0], syntax->words ?: "no arguments");

	return parsed;
}

static int print_option(const struct option_spec *spec, const char *between)
{
	return (spec->letter ? printf("-%c%s", spec->letter, between) : 0) +
	       printf("--%s%s%s", spec->name, spec->value ? " " : "", spec->value ?: "");
}

void print_syntax(const struct syntax *syntax)
{
	for (int i = 0; i < count_options(syntax); i++) {
		printf(" [");
		print_option(&syntax->options[i], "|");
		putchar(']');
	}

	printf(" %s\n", syntax->words ?: "");
}

void print_options(const struct syntax *syntax)
{
	for (int i = 0; i < count_options(syntax); i++) {
		int len = printf("  ") + print_option(&syntax->options[i], ", ");

		printf("%*s%s\n", MAX(26 - len, 1), "", syntax->options[i].help);
	}
}

const char *option(const struct arguments *arguments, const char *name)
{
	for (int i = arguments->option_count - 1; i >= 0; i--)
		if (!strcmp(arguments->options[i].name, name))
			return arguments->options[i].value;

	return NULL;
}

double option_seconds(const struct arguments *arguments, const char *name, double otherwise)
{
	const char *value = option(arguments, name);

	if (value && read_number(value) < 0)
		misuse("--%s needs a number of seconds", name);

	return value ? read_number(value) : otherwise;
}

long option_count(const struct arguments *arguments, const char *name, long otherwise)
{
	const char *value = option(arguments, name);

	if (value && (read_number(value) < 0 || strchr(value, '.')))
		misuse("--%s needs a whole number", name);

	return value ? (long)read_number(value) : otherwise;
}

int option_row(const struct arguments *arguments, const struct panel *panel)
{
	long row = option_count(arguments, "row", -1);

	if (row >= panel->rows)
		die("there is no row %ld: this panel's rows are 0 to %d", row, panel->rows - 1);
	if (row >= 0 && option(arguments, "font"))
		die("--font draws into the whole bitmap, so it cannot go with --row");

	return row;
}

void require_cells(const struct panel *panel, struct line line)
{
	u32 letter = first_unknown_letter(panel, line);

	if (letter)
		die("the driver's font has no %s, and drawing it takes the whole bitmap; %s",
		    line_to_utf8((struct line){ &letter, 1 }),
		    panel_is_covered(panel) ? "leave out --row" : "give --font in place of --row");
}
