/* SPDX-License-Identifier: GPL-2.0-only */
/* The host's figures, each read at most once in ten seconds. */
#ifndef CTL_READINGS_H
#define CTL_READINGS_H

#include "../base/host.h"

/* Returns @read(@which), or a copy of its last result. Lowers *@due to the next reading. */
char *reading_of(char *(*read)(const char *which), const char *which, double *due);

#endif
