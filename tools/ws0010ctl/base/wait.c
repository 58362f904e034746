// SPDX-License-Identifier: GPL-2.0-only
/* Time, and waiting for it, for descriptors and for signals. */

#include <libgen.h>
#include <limits.h>
#include <sys/inotify.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include "wait.h"

/* It changes only inside ppoll(), where signals get through. */
int caught_signal;

double seconds_now(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec + now.tv_nsec / 1e9;
}

/* Not time(), which can be a tick behind the minute that was waited for. */
struct timespec wall_time(void)
{
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	return now;
}

struct tm local_time(void)
{
	time_t seconds = wall_time().tv_sec;

	return *localtime(&seconds);
}

double next_minute(void)
{
	struct timespec now = wall_time();

	return seconds_now() + 60 - now.tv_sec % 60 - now.tv_nsec / 1e9;
}

int watch_wall_clock(int watch)
{
	struct itimerspec never = { .it_value.tv_sec = LONG_MAX };

	if (watch >= 0)
		close(watch);
	watch = timerfd_create(CLOCK_REALTIME, TFD_CLOEXEC);
	timerfd_settime(watch, TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET, &never, NULL);

	return watch;
}

static void note_signal(int number)
{
	/* SIGHUP asks for a reload, so it must not replace a signal that asks to end. */
	if (!caught_signal || number != SIGHUP)
		caught_signal = number;
}

void hold_signal(int number)
{
	sigset_t one;

	sigemptyset(&one);
	sigaddset(&one, number);
	sigprocmask(SIG_BLOCK, &one, NULL);
}

void catch_signals(void)
{
	static const int numbers[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGALRM, SIGTERM,
				       SIGUSR1, SIGUSR2 };

	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++) {
		/* They get through only in wait_until(), so none can slip in just before a wait. */
		hold_signal(numbers[i]);
		/* What nohup or a shell has set to be ignored stays so. */
		if (signal(numbers[i], note_signal) == SIG_IGN)
			signal(numbers[i], SIG_IGN);
	}
}

void end_by_signal(void)
{
	sigset_t none;

	if (!caught_signal)
		return;

	sigemptyset(&none);
	signal(caught_signal, SIG_DFL);
	raise(caught_signal);
	sigprocmask(SIG_SETMASK, &none, NULL);
}

bool wait_until(double deadline, struct pollfd *events, int count)
{
	double seconds = MIN(MAX(deadline - seconds_now(), 0), 1e9);
	struct timespec timeout = { .tv_sec = seconds };
	sigset_t none;

	sigemptyset(&none);
	timeout.tv_nsec = (seconds - timeout.tv_sec) * 1e9;
	/* A descriptor that is always ready must not keep signals out. */
	if (!caught_signal && ppoll(events, count, &timeout, &none) > 0)
		ppoll(NULL, 0, &(struct timespec){ }, &none);

	return !caught_signal;
}

/* Watches the folder of @path, or else the nearest one above it. */
static void watch_folder_of(int watch, const char *path)
{
	u32 changes = IN_CREATE | IN_DELETE | IN_MOVE | IN_CLOSE_WRITE | IN_ATTRIB | IN_MOVE_SELF;
	char *copy = g_strdup(path);
	const char *folder = dirname(copy);

	if (inotify_add_watch(watch, folder, changes) < 0 && folder[1]) {
		watch_folder_of(watch, folder);
		/* Try again: the folder may have been made just before its parent was watched. */
		inotify_add_watch(watch, folder, changes);
	}

	free(copy);
}

int watch_path(int watch, const char *path)
{
	if (watch >= 0)
		close(watch);
	watch = inotify_init1(IN_CLOEXEC);
	watch_folder_of(watch, path);

	return watch;
}
