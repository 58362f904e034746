/* SPDX-License-Identifier: GPL-2.0-only */
/* A screen as text in a frame, on standard output. */
#ifndef CTL_PRINT_H
#define CTL_PRINT_H

#include "contents.h"

/* Returns how many lines it printed. */
int contents_print(const struct panel *panel, struct contents *contents);

#endif
