// SPDX-License-Identifier: GPL-2.0-only
/* Messages and small files. */

#include <stdio.h>

#include "util.h"

int failure_status = EXIT_FAILURE;
unsigned int message_count;

void exit_with_hint(void)
{
	fputs("Try 'ws0010ctl --help'.\n", stderr);
	exit(EXIT_USAGE);
}

char *read_file(const char *folder, const char *name, size_t *size)
{
	g_autofree char *path = g_build_filename(folder, name, NULL);
	char *contents;

	return g_file_get_contents(path, &contents, size, NULL) ? contents : g_strdup("");
}

double read_number(const char *text)
{
	char *end;
	double number = strtod(text, &end);

	return end == text || *end || text[strspn(text, "0123456789.")] ? -1 : MIN(number, 1e9);
}
