/* SPDX-License-Identifier: GPL-2.0-only */
/* Messages, memory and time. */
#ifndef CTL_UTIL_H
#define CTL_UTIL_H

#include <err.h>
#include <sys/param.h>

#include "kernel.h"

#define EXIT_USAGE	2

#define die(...)	errx(EXIT_FAILURE, __VA_ARGS__)
#define misuse(...)	(warnx(__VA_ARGS__), exit_with_hint())

_Noreturn void exit_with_hint(void);

/* These never fail: they exit. */
void *allocate(size_t count, size_t size);
void *resize(void *old, size_t count, size_t size);

/* Up to @size - 1 bytes of a file, with a NUL after them. Returns how many, or -1. */
long read_file(const char *folder, const char *name, void *data, size_t size);

double seconds_now(void);
void sleep_until(double seconds);

#endif
