// SPDX-License-Identifier: GPL-2.0-only
/* What the commands' options have in common. */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "commands.h"

int next_option(int argc, char **argv, const char *letters, const struct option *names)
{
	const char *next = argv[MAX(optind, 1)];
	char spec[16];
	int letter;

	/* A temperature is no option. */
	if (next && next[0] == '-' && isdigit((u8)next[1])) {
		optind = MAX(optind, 1);
		return -1;
	}

	snprintf(spec, sizeof(spec), "+:%s", letters);
	opterr = 0;
	letter = getopt_long(argc, argv, spec, names, NULL);
	if (letter == ':')
		misuse("%s needs a value", next);
	if (letter == '?')
		misuse("%s has no option '%s'; put -- before an argument that starts with -",
		       argv[0], next);

	return letter;
}

void no_more_arguments(int argc, char **argv)
{
	if (MAX(optind, 1) < argc)
		misuse("%s takes no arguments", argv[0]);
}

/* Digits, with a decimal point at most. */
double parse_number(const char *text, const char *complaint)
{
	char *end;
	double number = strtod(text, &end);

	if (end == text || *end || text[strspn(text, "0123456789.")])
		misuse("%s", complaint);

	return MIN(number, 1e9);
}
