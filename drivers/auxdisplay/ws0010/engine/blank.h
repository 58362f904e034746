/* SPDX-License-Identifier: GPL-2.0-only */
/* When a panel that does not change goes dark. */
#ifndef _WS0010_BLANK_H
#define _WS0010_BLANK_H

#include <linux/ktime.h>
#include <linux/types.h>

struct ws0010_screen;

struct ws0010_blank {
	u32 settled;		/* the digest of the last screen that counted */
	u32 latest;
	ktime_t counts_at;	/* when the latest does, if it differs */
	ktime_t changed_at;
	bool dark;
};

/* @finished says that no more of this screen is to come. */
void ws0010_blank_see(struct ws0010_blank *blank, const struct ws0010_screen *screen,
		      bool finished, ktime_t now);

/* Sets @blank->dark, and returns when to call again. */
ktime_t ws0010_blank_tick(struct ws0010_blank *blank, unsigned int timeout, ktime_t now);

#endif
