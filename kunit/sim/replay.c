// SPDX-License-Identifier: GPL-2.0-only
/* Playing a recording of another program's GPIO calls to the simulated panel. */

#include <linux/delay.h>
#include <linux/errno.h>
#include <linux/math64.h>
#include <linux/time64.h>

#include "board.h"

/* Works out all the edges at once, and then sleeps for as long as they took. */
int sim_replay(const struct sim_step *steps, size_t count)
{
	u64 total_ns = 0;
	size_t i;

	for (i = 0; i < count; i++)
		if (steps[i].line >= SIM_GPIOS)
			return -EINVAL;

	spin_lock(&sim_board.lock);
	sim_board_tick();
	for (i = 0; i < count; i++) {
		sim_board_set(steps[i].line, true, steps[i].level);
		sim_board_apply();
		sim_board_pass(steps[i].hold_ns);
		total_ns += steps[i].hold_ns;
	}
	spin_unlock(&sim_board.lock);

	fsleep(div_u64(total_ns, NSEC_PER_USEC));
	return 0;
}
