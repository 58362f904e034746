/* SPDX-License-Identifier: GPL-2.0-only */
/* A number in big digits, centred. Letters beside it, as in -3°C, stay small. */
#ifndef CTL_BIG_H
#define CTL_BIG_H

#include "../layout/frame.h"

/* Returns false if @text has no digit, or does not fit. */
bool big_frame(struct frame *frame, struct panel *panel, const char *text);

#endif
