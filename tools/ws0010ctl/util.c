// SPDX-License-Identifier: GPL-2.0-only
/* Messages, memory and time. */

#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

#include "util.h"

void exit_with_hint(void)
{
	fputs("Try 'ws0010ctl --help'.\n", stderr);
	exit(EXIT_USAGE);
}

static void *checked(void *memory)
{
	if (!memory)
		die("out of memory");

	return memory;
}

void *allocate(size_t count, size_t size)
{
	return checked(calloc(MAX(count, 1), size));
}

void *resize(void *old, size_t count, size_t size)
{
	return checked(reallocarray(old, MAX(count, 1), size));
}

long read_file(const char *folder, const char *name, void *data, size_t size)
{
	char path[2 * PATH_MAX], *bytes = data;
	long got = 0, len = 0;
	int fd;

	bytes[0] = '\0';
	snprintf(path, sizeof(path), "%s/%s", folder, name);
	fd = open(path, O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		return -1;

	while ((size_t)len < size - 1 && (got = read(fd, bytes + len, size - 1 - len)) > 0)
		len += got;
	bytes[len] = '\0';
	close(fd);

	return got < 0 ? -1 : len;
}

double seconds_now(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec + now.tv_nsec / 1e9;
}

void sleep_until(double seconds)
{
	struct timespec when = { .tv_sec = seconds };

	when.tv_nsec = (seconds - when.tv_sec) * 1e9;
	if (seconds > seconds_now())
		clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &when, NULL);
}
