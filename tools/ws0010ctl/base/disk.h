/* SPDX-License-Identifier: GPL-2.0-only */
/* How full a file system is. */
#ifndef CTL_DISK_H
#define CTL_DISK_H

/* As df has it. Returns NAN if the path cannot be read, or its server does not answer. */
double disk_percent_used(const char *path);

#endif
