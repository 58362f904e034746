/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Sharing a panel. An alert holds an exclusive flock on the panel's folder, and a command
 * that keeps drawing holds a shared one for each screen. Writes by others are watched.
 */
#ifndef CTL_SHARE_H
#define CTL_SHARE_H

#include "panel.h"

#define TURN_RETRY_SECONDS	0.1
#define TURN_GAP_SECONDS	0.002	/* between screens, so that an alert can get in */

struct share {
	int lock;		/* the folder; -1 if our parent holds its lock, as flock(1) does */
	int watch;		/* readable when anyone has written to the panel */
};

enum written {
	WROTE_CONTENT = 1,
	WROTE_MODE = 2,
};

struct share share_open(const struct panel *panel, bool watch);
void share_close(struct share *share);

/* The first returns false while an alert shows; the second waits, unless a signal is caught. */
bool share_try_turn(const struct share *share, bool alone);
bool share_wait_turn(const struct share *share, bool alone);
void share_end_turn(const struct share *share);

/* What was written since the last call, also by this program: a mask of enum written. */
int share_take_writes(const struct share *share);

/* The same, after waiting briefly for the rest of a screen that comes in several writes. */
int share_take_whole_writes(const struct share *share);

#endif
