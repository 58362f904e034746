/* SPDX-License-Identifier: GPL-2.0-only */
/* What changes with time alone: scrolling, drawn blinking, and leaving drawn text. */
#ifndef _WS0010_MOTION_H
#define _WS0010_MOTION_H

#include <linux/ktime.h>

#include "../render/render.h"

/* Lines are told apart by their digests; 0 is one that fits. */
struct ws0010_scroll {
	u32 line;		/* the one that has made the steps */
	u32 latest;
	ktime_t left_at;	/* when the latest became another */
	unsigned int steps;
};

struct ws0010_motion {
	struct ws0010_style style;
	ktime_t needed_at;	/* when a screen last had to be drawn */
	unsigned int spared;	/* different screens since then */
	u32 digest;

	struct ws0010_moment moment;
	struct ws0010_scroll rows[WS0010_MAX_ROWS];
	ktime_t stepped_at;
	ktime_t blinked_at;
};

void ws0010_motion_see(struct ws0010_motion *motion, const struct ws0010_screen *screen,
		       ktime_t now);

/* Sets @motion->moment, and returns when to call again. */
ktime_t ws0010_motion_tick(struct ws0010_motion *motion, const struct ws0010_screen *screen,
			   bool dark, ktime_t now);

#endif
