/* SPDX-License-Identifier: GPL-2.0-only */
/* The time in big digits. */
#ifndef CTL_CLOCK_H
#define CTL_CLOCK_H

#include "../layout/frame.h"

struct frame clock_frame(struct panel *panel, bool twelve_hours);

#endif
