// SPDX-License-Identifier: GPL-2.0-only
/* The mpd command: which screen to show, and how long to sleep. */

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "bar.h"
#include "commands.h"
#include "fonts.h"
#include "playing.h"

#define VOLUME_SECONDS	2
#define RETRY_SECONDS	2
#define CLOCK_SECONDS	300

struct show {
	struct panel *panel;
	int dark_fd;		/* the dark_reason file, if it can be polled */
	bool has_panel;
	bool complained;

	struct player player;
	struct playing playing;
	double clock_seconds;
	double volume_until;
	double idle_since;	/* when the music last stopped or paused */
	double connect_at;
};

static void lose_panel(struct show *show, const char *why)
{
	if (!show->complained)
		warnx("%s; will keep trying", why);
	if (show->dark_fd >= 0)
		close(show->dark_fd);

	show->dark_fd = -1;
	show->has_panel = false;
	show->complained = true;
	playing_clear(&show->playing);
}

static bool find_panel(struct show *show)
{
	char path[2 * PATH_MAX];

	if (!show->has_panel && panel_find(show->panel)) {
		snprintf(path, sizeof(path), "%s/dark_reason", show->panel->path);
		show->dark_fd = open(path, O_RDONLY | O_CLOEXEC);
		show->has_panel = true;
	}

	return show->has_panel;
}

/* Reading also arms the poll. After a timeout, the next change lights the panel. */
static bool is_kept_dark(struct show *show)
{
	char reason[16] = "";

	if (show->dark_fd >= 0 && pread(show->dark_fd, reason, sizeof(reason) - 1, 0) < 0)
		lose_panel(show, "the panel went away");

	return !strncmp(reason, "power", 5) || !strncmp(reason, "escape", 6);
}

static bool show_volume(struct show *show)
{
	struct line label = line_from("Volume");
	bool shown = show_bar(show->panel, label, show->player.volume);

	line_free(&label);
	return shown;
}

static bool draw(struct show *show, double now, double *due)
{
	double dark_at = show->idle_since + show->clock_seconds;
	enum player_state state = show->player.state;
	struct frame blank = frame_new(show->panel, CELLS);
	bool shown;

	if (now < show->volume_until) {
		*due = show->volume_until;
		return show_volume(show);
	}

	if (state != PLAYING && now >= dark_at)
		return frame_show(&blank);

	if (state == STOPPED) {
		*due = MIN(now + seconds_to_next_minute(), dark_at);
		return show_clock(show->panel);
	}

	playing_update(&show->playing, show->panel, &show->player);
	shown = playing_show(&show->playing, show->panel, &show->player, due);
	if (state == PAUSED)
		*due = dark_at;

	return shown;
}

/* Returns when the screen next changes. */
static double refresh(struct show *show)
{
	double due = INFINITY, now = seconds_now();

	if (!find_panel(show))
		lose_panel(show, "there is no panel");
	else if (!is_kept_dark(show) && show->has_panel && !draw(show, now, &due))
		lose_panel(show, errno == EACCES ? "no permission to write to the panel" :
						   "the panel does not answer");

	if (!show->has_panel)
		return now + RETRY_SECONDS;

	show->complained = false;
	return due;
}

/* Returns whether there is anything new to show. */
static bool listen_to_player(struct show *show)
{
	struct player *player = &show->player;
	enum player_state state = player->state;
	int volume = player->volume;

	player_update(player);
	show->connect_at = player->connection ? INFINITY : seconds_now() + RETRY_SECONDS;
	if (player->state != state)
		show->idle_since = seconds_now();
	if (player->volume != volume && volume >= 0 && player->volume >= 0)
		show->volume_until = seconds_now() + VOLUME_SECONDS;

	panel_forget(show->panel);
	return player->connection || player->state != state;
}

static _Noreturn void run(struct show *show)
{
	double due = 0;

	for (;;) {
		struct pollfd events[] = {
			{ .fd = player_descriptor(&show->player), .events = POLLIN },
			{ .fd = show->dark_fd, .events = POLLPRI },
		};
		double wait = MIN(due, show->connect_at) - seconds_now();

		poll(events, ARRAY_SIZE(events),
		     isinf(wait) ? -1 : (int)ceil(MIN(MAX(wait, 0), 86400) * 1e3));

		if ((events[0].revents || seconds_now() >= show->connect_at) &&
		    listen_to_player(show))
			due = 0;
		if (events[1].revents || seconds_now() >= due)
			due = refresh(show);
	}
}

int command_mpd(struct panel *panel, int argc, char **argv)
{
	static const struct option names[] = {
		{ "clock", required_argument, NULL, 'c' },
		{ "font", required_argument, NULL, 'f' },
		{ }
	};
	struct show show = {
		.panel = panel,
		.dark_fd = -1,
		.player.volume = -1,
		.clock_seconds = CLOCK_SECONDS,
		.idle_since = seconds_now(),
	};
	int letter;

	while ((letter = next_option(argc, argv, "", names)) >= 0) {
		if (letter == 'c')
			show.clock_seconds = parse_number(optarg, "--clock needs seconds");
		else
			fonts_prefer(optarg);
	}

	no_more_arguments(argc, argv);
	/* MPD may close its socket just as it is asked something. */
	signal(SIGPIPE, SIG_IGN);
	run(&show);
}
