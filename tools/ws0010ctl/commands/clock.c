// SPDX-License-Identifier: GPL-2.0-only
/* The clock command. */

#include "../base/share.h"
#include "../base/wait.h"
#include "../screens/clock.h"
#include "commands.h"

#define COME_BACK_SECONDS	3	/* after another program has written */

static bool show(struct panel *panel, const struct arguments *arguments)
{
	struct frame frame = clock_frame(panel, option(arguments, "12"));

	panel_forget(panel);
	return frame_show(&frame);
}

int command_clock(struct panel *panel, const struct arguments *arguments)
{
	struct pollfd events[2] = { { -1, POLLIN, 0 } };
	struct share share;

	panel_require(panel);
	if (option(arguments, "once")) {
		panel_check(panel, show(panel, arguments));
		return EXIT_SUCCESS;
	}

	for (share = share_open(panel); ; ) {
		double due;

		share_wait_turn(&share);
		share_others_wrote(&share);
		events[0].fd = watch_wall_clock(events[0].fd);
		events[1] = (struct pollfd){ share.writes, POLLPRI, 0 };
		due = next_minute();
		share_check(&share, show(panel, arguments));
		share_end_turn(&share);

		if (!share_others_wrote(&share))
			wait_until(due, events, 2);
		wait_until(MIN(due, seconds_now() + COME_BACK_SECONDS), events, 1);
	}
}
