/* SPDX-License-Identifier: GPL-2.0-only */
/* Time, and waiting in GLib's loop for it, for descriptors and for signals. */
#ifndef CTL_WAIT_H
#define CTL_WAIT_H

#include <math.h>
#include <poll.h>
#include <signal.h>
#include <time.h>

#include "util.h"

#define WAKE_SLACK	0.002	/* added to a deadline, so that a wake-up is never just early */

/* Seconds on a clock that never jumps. Every deadline is on it; INFINITY is never. */
double seconds_now(void);
double wall_seconds(void);
struct tm local_time(void);
double next_minute(void);

/*
 * Returns a descriptor that is readable once the wall clock is set, as a Pi's is when the
 * network comes. To wait again, give the old one as @watch; else -1.
 */
int watch_wall_clock(int watch);

/* The signal stays pending until wait_until(). */
void hold_signal(int number);

/* From here on, a signal that would end the program only ends a wait, and is noted. */
void catch_signals(void);
extern int caught_signal;

/* After tidying up: end as the signal that was caught would have, if there was one. */
void end_by_signal(void);

#define NO_EVENT	((struct pollfd){ .fd = -1 })

/* During any wait, it calls @wake at a deadline, or when a descriptor is ready. */
struct watch {
	void (*wake)(void *data);
	void *data;
	struct pollfd event;
	guint timer, descriptor;	/* GLib's sources, or 0 */
};

void watch_set(struct watch *watch, double deadline, struct pollfd event);

/* These return false once a signal was caught. The first also ends when any watch wakes. */
bool wait_until(double deadline, struct pollfd *events, int count);
bool sleep_until(double deadline);

/*
 * Returns a descriptor that is readable when @path may have come, gone or been rewritten,
 * even if its folder is not there yet. To wait again, give the old one as @watch; else -1.
 */
int watch_path(int watch, const char *path);

#endif
