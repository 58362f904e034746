// SPDX-License-Identifier: GPL-2.0-only
/* The screen and test commands. */

#include <stdio.h>

#include "../base/wait.h"
#include "../layout/print.h"
#include "../screens/patterns.h"
#include "commands.h"

static void print_screen(const struct panel *panel)
{
	struct contents shown;

	contents_read_shown(panel, &shown);
	contents_print(panel, &shown);
}

int command_screen(struct panel *panel, const struct arguments *arguments)
{
	(void)arguments;
	panel_require(panel);
	if (!panel_is_readable(panel))
		die("no permission to read what the panel shows; " WHO_MAY);
	print_screen(panel);

	return EXIT_SUCCESS;
}

static void show_patterns(struct panel *panel)
{
	struct frame frames[] = {
		all_dots_frame(panel), chessboard_frame(panel, 0), chessboard_frame(panel, 1),
	};

	for (size_t i = 0; i < ARRAY_SIZE(frames) && !caught_signal; i++) {
		panel_check(panel, frame_show(&frames[i]));
		sleep_until(seconds_now() + 1);
	}
}

int command_test(struct panel *panel, const struct arguments *arguments)
{
	u8 saved[BITMAP_SIZE + 1];
	struct frame rulers;
	long size;

	(void)arguments;
	panel_require(panel);
	panel->is_under_test = true;
	size = read_file(panel->path, "bitmap", saved, sizeof(saved));

	panel_check(panel, panel_set(panel, "panel_power", "on"));
	if (panel_is(panel, "dark_reason", "escape"))
		die("the panel is dark, since a program sent ESC[Ld; run 'ws0010ctl doctor'");

	catch_signals();
	show_patterns(panel);
	rulers = rulers_frame(panel);
	panel_check(panel, frame_show(&rulers));
	panel_check(panel, size <= 0 || panel_write(panel, "bitmap", saved, size));
	end_by_signal();

	puts("The panel lit every dot, then two chessboards. It should now show:");
	print_screen(panel);

	return EXIT_SUCCESS;
}
