/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Sharing a panel, for a command that keeps drawing. It holds a shared flock on the panel's
 * folder for each screen, so a script with an exclusive one has the panel to itself.
 */
#ifndef CTL_SHARE_H
#define CTL_SHARE_H

#include "panel.h"

#define TURN_RETRY_SECONDS	0.1
#define TURN_GAP_SECONDS	0.002	/* between screens, so that such a script can get in */

struct share {
	struct panel *panel;
	int lock;		/* the folder; -1 if our parent holds its lock, as flock(1) does */
	int writes;		/* that file, to be polled for POLLPRI; -1 if there is none */
	double others;		/* its count less this program's own writes, when last asked */
	int refusals;		/* how many tries in a row found the lock taken */
};

struct share share_open(struct panel *panel);
void share_close(struct share *share);
bool share_is_gone(const struct share *share);

/* The second also waits for a panel that has gone, and gives up only at a caught signal. */
bool share_try_turn(struct share *share);
bool share_wait_turn(struct share *share);

/* Exits if the screen was not @written, unless the panel has gone. */
void share_check(const struct share *share, bool written);
void share_end_turn(const struct share *share);

/* Whether others may have written since the last call. */
bool share_others_wrote(struct share *share);

/* Waits briefly for the rest of another's screen, which may come in several writes. */
void share_settle(const struct share *share);

#endif
