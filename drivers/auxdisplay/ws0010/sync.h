/* SPDX-License-Identifier: GPL-2.0-only */
/* Making a WS0010 match an image, by sending only what differs. */
#ifndef _WS0010_SYNC_H
#define _WS0010_SYNC_H

#include <linux/types.h>

#include "chip.h"
#include "image.h"

/* What the chip is believed to hold. */
struct ws0010_sync {
	struct ws0010_chip chip;
	bool started;			/* if not, nothing below is known */
	u8 function;
	u8 mode;
	u8 control;
	s16 ram[WS0010_RAM_SIZE];	/* negative where unknown */
};

static inline void ws0010_sync_forget(struct ws0010_sync *sync)
{
	sync->started = false;
}

/*
 * With @repair, trust nothing that the chip was sent, but show no flicker if it
 * is healthy. After an error the chip is forgotten, and chip.status says why.
 */
int ws0010_sync(struct ws0010_sync *sync, const struct ws0010_image *image, bool repair);
void ws0010_sync_darken(struct ws0010_sync *sync);

#endif
