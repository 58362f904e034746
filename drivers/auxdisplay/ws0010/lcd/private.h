/* SPDX-License-Identifier: GPL-2.0-only */
/* What the parts of /dev/lcd share. */
#ifndef _WS0010_LCD_PRIVATE_H
#define _WS0010_LCD_PRIVATE_H

#include <linux/fs.h>
#include <linux/notifier.h>

#include "../../charlcd.h"
#include "../model/decode.h"
#include "../model/model.h"

/* Far off any screen, yet safe for the core, which counts from it in an int. */
#define WS0010_MAX_X	100000UL

struct ws0010_lcd {
	struct charlcd *core;
	ssize_t (*core_write)(struct file *file, const char __user *buf, size_t count,
			      loff_t *ppos);
	struct notifier_block reboot;
	struct ws0010_model *model;

	/* The rest is under the model's lock. */
	struct ws0010_screen *screen;
	struct ws0010_decoder decoder;
	u32 *base;		/* the cell that an accent would join */
	bool cleared;		/* nothing was printed since the last clear */
	bool moved;		/* the cursor has left home since it came there */
	bool halted;		/* the system is going down */

	/* Where the last byte, a carriage return, found the cursor. */
	bool after_return;
	unsigned long return_x;
	u8 return_address;

	/* The screen as the last write left it, before its unfinished sequence. */
	unsigned int epoch;
	unsigned long held_x;
	u8 held_address;
	struct {
		u32 *cell;
		u32 before;
	} covered[WS0010_DECODE_MAX];
};

extern const struct charlcd_ops ws0010_lcd_ops;
u32 *ws0010_lcd_place(struct ws0010_lcd *front, u32 cell);
void ws0010_lcd_put(struct ws0010_lcd *front, const u32 *cells, unsigned int count);

/*
 * @bytes is a copy of @source; the core can only read user memory. Returns how many
 * bytes were taken, which is less than @len if a page of @source has gone since.
 */
size_t ws0010_stream_write(struct ws0010_lcd *lcd, const u8 *bytes, const char __user *source,
			   size_t len, bool more);

#endif
