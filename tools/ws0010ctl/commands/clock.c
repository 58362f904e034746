// SPDX-License-Identifier: GPL-2.0-only
/* The clock command. */

#include "../base/share.h"
#include "../base/wait.h"
#include "../screens/clock.h"
#include "commands.h"

#define COME_BACK_SECONDS	3	/* after another program has written */

int command_clock(struct panel *panel, const struct arguments *arguments)
{
	bool once = option(arguments, "once");
	struct share share = { -1, -1 };

	panel_require(panel);
	if (!once)
		share = share_open(panel, true);

	for (;;) {
		struct pollfd writes = { .fd = share.watch, .events = POLLIN };
		struct frame frame;
		double due;

		share_wait_turn(&share, false);
		due = next_minute();
		frame = clock_frame(panel, option(arguments, "12"));
		panel_forget(panel);
		panel_check(panel, frame_show(&frame));
		if (once)
			return EXIT_SUCCESS;

		share_take_writes(&share);
		share_end_turn(&share);
		wait_until(due, &writes, 1);
		if (writes.revents)
			sleep_until(MIN(due, seconds_now() + COME_BACK_SECONDS));
	}
}
