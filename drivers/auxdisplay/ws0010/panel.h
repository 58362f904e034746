/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One WS0010 panel. /dev/lcd and sysfs edit the screen that the user wants;
 * an update renders it into an image, and syncs the chip with that.
 */
#ifndef _WS0010_PANEL_H
#define _WS0010_PANEL_H

#include <linux/compiler.h>
#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "decode.h"
#include "image.h"
#include "screen.h"
#include "sync.h"
#include "text.h"

struct attribute_group;
struct charlcd;
struct device;
struct file;
struct regulator;

/* The state of the byte stream on /dev/lcd. */
struct ws0010_stream {
	struct charlcd *lcd;
	struct ws0010_decoder decoder;
	u32 *base;		/* the cell that an accent would join */
	bool asking;		/* the core has yet to print the byte in hand */
	bool boot_message;	/* shown until someone writes */
	bool cleared;		/* nothing was printed since the last clear */
	bool moved;		/* the cursor has left home since it came there */

	/* Where the last byte, a carriage return, found the cursor. */
	bool after_return;
	unsigned long return_x;
	u8 return_address;
};

/* Where the last write to the text file stopped. */
struct ws0010_text_file {
	struct ws0010_pen pen;
	loff_t offset;		/* 0 if no write can carry on from there */
	unsigned long expires;
};

struct ws0010_panel {
	struct device *dev;
	struct regulator *vdd;
	struct notifier_block supply;
	struct notifier_block reboot;
	struct hrtimer timer;
	struct work_struct work;

	/* Held while waiting for the lock below. */
	struct mutex turn;

	/* Guards what follows; take it with guard(ws0010). Never waits for the chip. */
	struct mutex lock;
	struct ws0010_screen screen;
	struct ws0010_stream stream;
	struct ws0010_text_file text_file;
	struct ws0010_screen view;	/* for reading it; too big for the stack */
	struct ws0010_screen frame;	/* the screen when it was last whole */
	bool frame_is_new;
	bool running;
	bool halted;			/* the system is going down */
	ktime_t edited_since;		/* when the screen first left the frame */
	ktime_t settled_at;		/* when to take it; KTIME_MAX if the same */
	ktime_t chip_due_at;
	ktime_t changed_at;
	unsigned int blank_timeout;
	unsigned int refresh_interval;
	enum ws0010_status status;
	struct device *class_dev;
	struct ws0010_image image;	/* changed under both locks */

	/* Guards what follows. Taken before the other lock. */
	struct mutex chip_lock;
	struct ws0010_image scratch;
	struct ws0010_sync sync;
	bool powered;
	ktime_t awake_at;		/* the chip ignores the bus until then */
	ktime_t drained_at;		/* it resets only if the supply stays off until then */
	ktime_t retry_at;
	ktime_t repaired_at;
	unsigned int repair_ms;
	unsigned int failures;
};

/* A mutex is not fair: a writer that never pauses could keep all others out. */
static inline void ws0010_lock_in_turn(struct ws0010_panel *panel)
{
	mutex_lock(&panel->turn);
	mutex_lock(&panel->lock);
	mutex_unlock(&panel->turn);
}

DEFINE_GUARD(ws0010, struct ws0010_panel *, ws0010_lock_in_turn(_T), mutex_unlock(&_T->lock))

/* config.c */
int ws0010_configure(struct ws0010_panel *panel);
int ws0010_allow_table(const struct ws0010_panel *panel, enum ws0010_table table,
		       const char *source);

/* content.c */
extern const struct attribute_group ws0010_content_group;

/* devnode.c */
int ws0010_devnode_register(struct ws0010_panel *panel);

/* frame.c; all need panel->lock */
void ws0010_take_frame(struct ws0010_panel *panel);
void ws0010_hand_over_frame(struct ws0010_panel *panel, ktime_t now);
void ws0010_edit_begin(struct ws0010_panel *panel);
void ws0010_edit_next_screen(struct ws0010_panel *panel);
void ws0010_edit_end(struct ws0010_panel *panel, bool unfinished);

/* lcd.c */
int ws0010_lcd_init(struct ws0010_panel *panel);

/* stream.c; all but the write need panel->lock */
typedef ssize_t (*ws0010_core_write_t)(struct file *file, const char __user *buf,
				       size_t count, loff_t *ppos);
void ws0010_stream_write(struct ws0010_panel *panel, ws0010_core_write_t core_write,
			 const u8 *bytes, const char __user *source, size_t len, bool more);
void ws0010_stream_flush(struct ws0010_panel *panel);
void ws0010_stream_snapshot(struct ws0010_panel *panel, struct ws0010_screen *copy);

/* sysfs.c */
extern const char *const ws0010_status_names[];
int ws0010_sysfs_register(struct ws0010_panel *panel);

/* update.c */
int ws0010_supply_changed(struct notifier_block *block, unsigned long event, void *unused);
void ws0010_update_init(struct ws0010_panel *panel);
int ws0010_update_start(struct ws0010_panel *panel);
void ws0010_update_stop(struct ws0010_panel *panel);
int ws0010_update_now(struct ws0010_panel *panel);
void ws0010_update_arm(struct ws0010_panel *panel);	/* needs panel->lock */

#endif
