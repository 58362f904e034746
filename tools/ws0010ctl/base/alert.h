/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * An alert of this program's, on the driver's alert files. It is given a short time again
 * and again, so it ends soon if the program is killed or stopped.
 */
#ifndef CTL_ALERT_H
#define CTL_ALERT_H

#include <sys/types.h>

#include "panel.h"

struct alert {
	struct panel *panel;
	int fd;			/* alert_ms; a lock on one of its bytes is the place in the queue */
	off_t place;
	double end;		/* INFINITY until the caller sets it */
	double renewed_at;	/* 0 while it is not this program's turn */

	bool is_bitmap;
	u8 bytes[MAX_SCREEN_BYTES];
	size_t size;
};

/* Takes a place in the queue. Exits if that is full. */
void alert_open(struct alert *alert, struct panel *panel);

/* Returns false at the alert's end, or on a signal. */
bool alert_wait_turn(struct alert *alert);

/* Shows @alert->bytes. Exits if the panel fails. */
void alert_show(struct alert *alert);

/*
 * Keeps it showing until @deadline, or until @input can be read, unless that is -1. Returns
 * false instead at its end, on a signal, or if someone has ended it through alert_ms.
 */
bool alert_keep(struct alert *alert, double deadline, int input);

/* Returns when the screen is back. */
void alert_close(struct alert *alert);

/* What a plain folder's alert would have left, if a driver had been written to. */
double plain_alert_seconds(const struct panel *panel);

#endif
