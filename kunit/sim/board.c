// SPDX-License-Identifier: GPL-2.0-only
/* The wires between the host's lines and the simulated panel's pins. */

#include <linux/export.h>
#include <linux/ktime.h>
#include <linux/string.h>

#include "board.h"

struct sim_board sim_board = {
	.lock = __SPIN_LOCK_UNLOCKED(sim_board.lock),
};

void sim_board_tick(void)
{
	struct sim_time *now = &sim_board.panel.now;

	now->wall = ktime_get_ns();
	now->edge = sim_board.wall_edges ? now->wall : sim_clock_read();
}

/* A line that is let go keeps its level. */
void sim_board_set(unsigned int line, bool driven, bool level)
{
	u32 pin = sim_board.pin_of[line];

	sim_board.driven[line] = driven;
	sim_board.pins_driven = (sim_board.pins_driven & ~pin) | (driven ? pin : 0);
	if (!driven)
		return;

	sim_board.level[line] = level;
	sim_board.pin_levels = (sim_board.pin_levels & ~pin) | (level ? pin : 0);
}

/* Let the panel see all that was set since the last call, at one moment. */
void sim_board_apply(void)
{
	sim_panel_pins(&sim_board.panel, sim_board.pin_levels, sim_board.pins_driven);
}

bool sim_board_get(unsigned int line)
{
	u32 pin = sim_board.pin_of[line];

	return pin ? sim_panel_sense(&sim_board.panel, __ffs(pin)) : sim_board.level[line];
}

bool sim_board_transfer_fails(void)
{
	bool fails;

	spin_lock(&sim_board.lock);
	fails = sim_board.failing || (sim_board.fail_transfer && !--sim_board.fail_transfer);
	spin_unlock(&sim_board.lock);

	return fails;
}

/* Plug in a new module. Pins that are not wired are tied to their idle level. */
void sim_board_connect(void)
{
	struct sim_module *module = &sim_board.panel.module;
	unsigned int pin;

	memset(sim_board.pin_of, 0, sizeof(sim_board.pin_of));
	sim_board.pins_driven = 0;
	sim_board.pin_levels = BIT(SIM_CS) | (sim_board.wire[SIM_VDD] < 0 ? BIT(SIM_VDD) : 0);
	if (module->bus == SIM_8080)
		sim_board.pin_levels |= BIT(SIM_RW) | BIT(SIM_E);

	module->data_wires = 0;
	for (pin = 0; pin < SIM_PINS; pin++) {
		int line = sim_board.wire[pin];

		if (line < 0)
			continue;
		if (pin < SIM_RS)
			module->data_wires |= BIT(pin);
		sim_board.pin_of[line] = BIT(pin);
		sim_board_set(line, sim_board.driven[line], sim_board.level[line]);
	}

	module->weak_high = sim_board.wire[7] >= SIM_EXPANDER_LINE;
	module->loses_first = sim_board.wire[SIM_SCL] >= SIM_SPI_SCLK;

	/* The user chooses a serial bus's speed, and with that its margin. */
	module->late_edges = module->bus != SIM_SERIAL;

	/* spi-gpio has no delays at all, so only the wall clock can judge it. */
	if (module->bus == SIM_SERIAL && !module->loses_first)
		sim_board.wall_edges = true;

	sim_board_tick();
	sim_panel_init(&sim_board.panel, sim_board.pin_levels, sim_board.pins_driven);
}

void sim_look(struct sim_frame *frame, struct sim_counts *counts)
{
	spin_lock(&sim_board.lock);
	sim_glass_look(&sim_board.panel, frame);
	*counts = sim_board.panel.counts;
	spin_unlock(&sim_board.lock);
}
EXPORT_SYMBOL_GPL(sim_look);
