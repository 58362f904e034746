/* SPDX-License-Identifier: GPL-2.0-only */
/* A label, with a bar below it. */
#ifndef CTL_BAR_H
#define CTL_BAR_H

#include "frame.h"

/* Returns false as panel_write() does. */
bool show_bar(struct panel *panel, struct line label, double percent);

#endif
