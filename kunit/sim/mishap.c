// SPDX-License-Identifier: GPL-2.0-only
/* What goes wrong between the simulated panel's pins and its controller. */

#include <linux/time64.h>

#include "panel.h"

#define RESET_NS	(10 * NSEC_PER_MSEC)

/* A strobe that the host never sent. Its timing is not the host's fault. */
static void stray_write(struct sim_panel *panel)
{
	u32 random = prandom_u32_state(&panel->random);

	panel->chip.busy_until = 0;
	panel->chip.fragile_until = 0;
	sim_controller_write(panel, random & 0x100, random);
}

void sim_panel_strike(struct sim_panel *panel, enum sim_fault fault)
{
	unsigned int strays = 0;

	panel->fault = SIM_NO_FAULT;
	panel->counts.faults++;

	if (fault == SIM_EXTRA)
		strays = 1;
	if (fault == SIM_NOISE)
		strays = 2 + prandom_u32_state(&panel->random) % 40;
	while (strays--)
		stray_write(panel);

	if (fault == SIM_REVIVAL)
		panel->health = SIM_HEALTHY;
	if (fault == SIM_BROWNOUT || fault == SIM_REVIVAL) {
		sim_controller_reset(panel, RESET_NS);
		panel->port.greeted = false;
	}
}

/* A strobe or a clock has come. Returns how many times the chip sees it. */
unsigned int sim_panel_cycle(struct sim_panel *panel)
{
	enum sim_fault fault = panel->fault;

	panel->counts.last_cycle_at = panel->now.wall;

	if (panel->health == SIM_UNPLUGGED)
		return 0;
	if (fault == SIM_NO_FAULT || panel->fault_after-- > 0)
		return 1;

	sim_panel_strike(panel, fault == SIM_EXTRA ? SIM_NO_FAULT : fault);

	return 1 + (fault == SIM_EXTRA) - (fault == SIM_LOST);
}
