// SPDX-License-Identifier: GPL-2.0-only
/* Sharing a panel with other programs. */

#include <errno.h>
#include <string.h>
#include <sys/file.h>
#include <sys/inotify.h>
#include <sys/stat.h>
#include <unistd.h>

#include "share.h"
#include "wait.h"

#define INHERITED_FDS		256
#define QUIET_SECONDS		0.12	/* the driver waits 100 ms for a screen's next line */
#define ALERT_RETRY_SECONDS	0.007
#define MAX_QUIET_WAITS		4

static bool inherited_the_folder(const struct panel *panel)
{
	struct stat folder, other;

	if (stat(panel->path, &folder))
		return false;

	for (int fd = 0; fd < INHERITED_FDS; fd++)
		if (!fstat(fd, &other) && other.st_dev == folder.st_dev &&
		    other.st_ino == folder.st_ino)
			return true;

	return false;
}

struct share share_open(const struct panel *panel, bool watch)
{
	struct share share = { .lock = inherited_the_folder(panel) ? -1 : panel_open(panel, ".") };

	share.watch = watch ? inotify_init1(IN_CLOEXEC | IN_NONBLOCK) : -1;
	if (share.watch >= 0) {
		inotify_add_watch(share.watch, panel->path, IN_MODIFY);
		inotify_add_watch(share.watch, "/dev/lcd", IN_MODIFY);
	}

	return share;
}

void share_close(struct share *share)
{
	if (share->lock >= 0)
		close(share->lock);
	if (share->watch >= 0)
		close(share->watch);
	*share = (struct share){ -1, -1 };
}

bool share_try_turn(const struct share *share, bool alone)
{
	return share->lock < 0 || !flock(share->lock, LOCK_NB | (alone ? LOCK_EX : LOCK_SH)) ||
	       errno != EWOULDBLOCK;
}

bool share_wait_turn(const struct share *share, bool alone)
{
	/* A command that draws without a pause leaves only short gaps, so an alert tries often. */
	double pause = alone ? ALERT_RETRY_SECONDS : TURN_RETRY_SECONDS;

	while (!share_try_turn(share, alone))
		if (!sleep_until(seconds_now() + pause))
			return false;

	return true;
}

void share_end_turn(const struct share *share)
{
	if (share->lock >= 0)
		flock(share->lock, LOCK_UN);
}

int share_take_writes(const struct share *share)
{
	struct inotify_event room[256];
	char *events = (char *)room;
	const struct inotify_event *event;
	int written = 0;
	ssize_t size;

	while ((size = read(share->watch, room, sizeof(room))) > 0) {
		for (char *at = events; at < events + size; at += sizeof(*event) + event->len) {
			event = (struct inotify_event *)at;
			written |= event->len && !strcmp(event->name, "graphic_mode") ?
				   WROTE_MODE : WROTE_CONTENT;
		}
	}

	return written;
}

int share_take_whole_writes(const struct share *share)
{
	int more = share_take_writes(share), written = more;

	for (int i = 0; more && i < MAX_QUIET_WAITS; i++) {
		sleep_until(seconds_now() + QUIET_SECONDS);
		more = share_take_writes(share);
		written |= more;
	}

	return written;
}
