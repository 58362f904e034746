/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A screen may come in several writes, and nothing says which is the last. So that the same
 * screen again does not flicker, the old text that a write has not reached, its leftover,
 * shows for a moment longer. The model never has it: it is added to what is published.
 */
#ifndef _WS0010_LEFTOVERS_H
#define _WS0010_LEFTOVERS_H

#include <linux/ktime.h>

#include "../model/alarm.h"
#include "../model/model.h"

struct ws0010_leftover {
	ktime_t until;			/* 0 if there is none; KTIME_MAX during a write */
	unsigned int from;		/* so many cells have been written again */
	u32 line[WS0010_MAX_LINE];	/* the whole of the old line */
};

struct ws0010_leftovers {
	struct ws0010_model *model;
	struct ws0010_alarm alarm;
	unsigned long version;		/* the model's, when they were last published */
	struct ws0010_leftover rows[WS0010_MAX_ROWS];
};

/* Device-managed. */
int ws0010_leftovers_init(struct ws0010_leftovers *leftovers, struct device *dev,
			  struct ws0010_model *model);

/* The rest need the model's lock, and are in the order of a write. */

/* Drops those whose time is up; or all, if another front end has published since. */
void ws0010_leftovers_expire(struct ws0010_leftovers *leftovers);

/* What the model has in @row is about to be replaced. */
void ws0010_leftover_keep(struct ws0010_leftovers *leftovers, unsigned int row);

/* The row now has these cells, and its line has not ended. If they differ, the leftover goes. */
void ws0010_leftover_compare(struct ws0010_leftover *leftover, const u32 *line,
			     unsigned int length);

/* As ws0010_model_publish(), with the leftovers. */
unsigned long ws0010_leftovers_publish(struct ws0010_leftovers *leftovers);

/* A write to @only_row, or with -1 to all rows, returns: what it held goes at @until. */
void ws0010_leftovers_release(struct ws0010_leftovers *leftovers, int only_row, ktime_t until);

#endif
