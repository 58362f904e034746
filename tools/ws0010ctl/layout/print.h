/* SPDX-License-Identifier: GPL-2.0-only */
/* A screen as text in a frame. */
#ifndef CTL_PRINT_H
#define CTL_PRINT_H

#include "contents.h"

/* Returns a new string, in which each line has its line end. */
char *contents_print(const struct panel *panel, const struct contents *contents);

#endif
