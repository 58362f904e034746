// SPDX-License-Identifier: GPL-2.0-only
/* Messages, memory and small files. */

#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "util.h"

int failure_status = EXIT_FAILURE;
unsigned int message_count;

void exit_with_hint(void)
{
	fputs("Try 'ws0010ctl --help'.\n", stderr);
	exit(EXIT_USAGE);
}

long read_file(const char *folder, const char *name, void *data, size_t size)
{
	char path[2 * PATH_MAX], *bytes = data;
	long got = 0, len = 0;
	int fd;

	bytes[0] = '\0';
	snprintf(path, sizeof(path), "%s%s%s", folder ?: "", folder ? "/" : "", name);
	fd = open(path, O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		return -1;

	while ((size_t)len < size - 1 && (got = read(fd, bytes + len, size - 1 - len)) > 0)
		len += got;
	bytes[len] = '\0';
	close(fd);

	return got < 0 ? -1 : len;
}

double read_number(const char *text)
{
	char *end;
	double number = strtod(text, &end);

	return end == text || *end || text[strspn(text, "0123456789.")] ? -1 : MIN(number, 1e9);
}
