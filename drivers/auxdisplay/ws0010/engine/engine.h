/* SPDX-License-Identifier: GPL-2.0-only */
/* The one worker that makes the chip show what was published. */
#ifndef _WS0010_ENGINE_H
#define _WS0010_ENGINE_H

#include <linux/types.h>

#include "../chip/chip.h"

struct device;
struct kernfs_node;
struct ws0010_engine;
struct ws0010_screen;

enum ws0010_darkness {
	WS0010_LIT,
	WS0010_DARK_BY_POWER,
	WS0010_DARK_BY_ESCAPE,
	WS0010_DARK_BY_TIMEOUT,
};

/* How things stood after the last update. */
struct ws0010_report {
	enum ws0010_status status;
	enum ws0010_darkness darkness;
	u8 table;
};

extern const char *const ws0010_status_names[];

/* Device-managed, and stops at shutdown. Publish a screen before starting it. */
struct ws0010_engine *ws0010_engine_new(struct device *dev, struct ws0010_bus *bus,
					struct ws0010_delays delays);
int ws0010_engine_start(struct ws0010_engine *engine);
void ws0010_engine_stop(struct ws0010_engine *engine);

/*
 * Show a copy of @screen if no other comes within @quiet_us, or once some copy
 * has been waiting for @limit_us.
 */
void ws0010_engine_publish(struct ws0010_engine *engine, const struct ws0010_screen *screen,
			   unsigned int quiet_us, unsigned int limit_us);

/*
 * Show the first @rows at once, and the others within @limit_us. @finished says
 * that those rows are whole. Returns a ticket to wait for.
 */
unsigned long ws0010_engine_publish_rows(struct ws0010_engine *engine,
					 const struct ws0010_screen *screen, unsigned int rows,
					 unsigned int limit_us, bool finished);
int ws0010_engine_wait(struct ws0010_engine *engine, unsigned long ticket);

struct ws0010_report ws0010_engine_report(struct ws0010_engine *engine);

/* Wake those who poll these files, if any, when that part of the report changes. */
void ws0010_engine_notify(struct ws0010_engine *engine, struct kernfs_node *status_file,
			  struct kernfs_node *darkness_file);

#endif
