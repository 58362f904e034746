/* SPDX-License-Identifier: GPL-2.0-only */
/* A number in big digits. Letters beside it, as in -3°C, stay small. */
#ifndef CTL_BIG_H
#define CTL_BIG_H

#include "../layout/frame.h"

#define BIG_CENTERED	-1

/*
 * @place is BIG_CENTERED, or any number from 0: the next one puts the digits somewhere else.
 * Returns false if @text has no digit, or does not fit.
 */
bool big_frame(struct frame *frame, struct panel *panel, const char *text, int place);

#endif
