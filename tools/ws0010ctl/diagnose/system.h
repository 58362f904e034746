/* SPDX-License-Identifier: GPL-2.0-only */
/* Where this system keeps its overlays and its settings, and what its kernel said. */
#ifndef CTL_SYSTEM_H
#define CTL_SYSTEM_H

#include <stdio.h>

#include "../base/util.h"

bool exists(const char *pattern);

/* Where the firmware looks for overlays, or NULL; and the file for the user's lines. */
const char *overlay_folder(void);
const char *config_file(void);

/* Prints the active lines that hold @word, if @out is given. Returns the last overlay's name. */
const char *config_lines(const char *word, FILE *out);

/* The last lines about the panel or its pins, to be freed; NULL without permission. */
char *kernel_log(int lines);

#endif
