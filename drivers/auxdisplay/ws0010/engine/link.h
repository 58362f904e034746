/* SPDX-License-Identifier: GPL-2.0-only */
/* When one chip is repaired, and when it is tried again after a failure. */
#ifndef _WS0010_LINK_H
#define _WS0010_LINK_H

#include <linux/ktime.h>

#include "../chip/chip.h"
#include "../chip/image.h"

struct ws0010_link {
	struct ws0010_chip *chip;
	struct ws0010_image image;	/* what it is to show */
	unsigned int failures;		/* in a row */
	ktime_t retry_at;
	ktime_t repaired_at;
	unsigned int repair_ms;
};

/* @interval is the one between repairs, in seconds. */
int ws0010_link_update(struct ws0010_link *link, unsigned int interval);
ktime_t ws0010_link_due(const struct ws0010_link *link, unsigned int interval);

#endif
