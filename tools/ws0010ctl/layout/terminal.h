/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel in the terminal. */
#ifndef CTL_TERMINAL_H
#define CTL_TERMINAL_H

#include "../base/panel.h"

/* Makes @panel one, if its name is a size and no real panel has that name. */
void terminal_adopt(struct panel *panel);

#endif
