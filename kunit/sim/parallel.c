// SPDX-License-Identifier: GPL-2.0-only
/* The simulated panel's 6800 and 8080 pins, with the datasheet's timing in ns. */

#include "panel.h"

#define T_CYCLE		500
#define T_PULSE		250
#define T_PULSE_4BIT	500	/* with late edges: the microsecond that libraries use */
#define T_ADDRESS_SETUP	20
#define T_DATA_SETUP	40
#define T_DATA_HOLD	20

static bool is_writing(const struct sim_panel *panel, u32 levels)
{
	return !(levels & (BIT(SIM_RW) | BIT(SIM_CS))) &&
	       (panel->module.bus == SIM_8080 || (levels & BIT(SIM_E)));
}

static bool is_reading(const struct sim_panel *panel, u32 levels)
{
	if (levels & BIT(SIM_CS))
		return false;
	if (panel->module.bus == SIM_8080)
		return !(levels & BIT(SIM_E));

	return (levels & BIT(SIM_E)) && (levels & BIT(SIM_RW));
}

static bool in_cycle(const struct sim_panel *panel, u32 levels)
{
	return is_writing(panel, levels) || is_reading(panel, levels);
}

bool sim_parallel_driving(const struct sim_panel *panel)
{
	return panel->powered && panel->module.bus != SIM_SERIAL &&
	       is_reading(panel, panel->port.levels);
}

static void start_cycle(struct sim_panel *panel, u32 levels)
{
	struct sim_port *port = &panel->port;
	unsigned int seen;

	sim_require(panel, port->changed_at[SIM_RS], T_ADDRESS_SETUP, SIM_SETUP);
	sim_require(panel, port->started_at, T_CYCLE, SIM_CYCLE);
	port->started_at = panel->now.edge;
	port->inherited = false;

	if (!is_reading(panel, levels))
		return;

	if (!panel->module.may_drive)
		sim_violate(panel, SIM_OVERVOLTAGE);

	port->output = panel->module.loose_level ? 0xff : 0;
	for (seen = sim_panel_cycle(panel); seen; seen--)
		port->output = sim_controller_read(panel, levels & BIT(SIM_RS));
}

static u8 read_data_lines(struct sim_panel *panel)
{
	u8 wires = panel->module.data_wires;
	int open = panel->module.open_lines;

	if (open == SIM_ANYTHING)
		open = prandom_u32_state(&panel->random);

	return (panel->port.levels & wires) | (open & ~wires);
}

static void end_cycle(struct sim_panel *panel)
{
	struct sim_port *port = &panel->port;
	u8 wires = panel->module.data_wires;
	unsigned int seen;

	/* A read that began before the host took the pins still moves the phase. */
	if (port->inherited) {
		panel->chip.half ^= !panel->chip.eight_bit;
		return;
	}

	sim_require(panel, port->started_at, T_PULSE, SIM_PULSE);
	if (panel->module.late_edges && wires != 0xff)
		sim_require(panel, port->started_at, T_PULSE_4BIT, SIM_PULSE);
	port->ended_at = panel->now.edge;
	port->wrote = is_writing(panel, port->levels);
	if (!port->wrote)
		return;

	sim_require(panel, port->changed_at[0], T_DATA_SETUP, SIM_SETUP);
	if (~port->driven & wires)
		sim_violate(panel, SIM_FLOATING);

	for (seen = sim_panel_cycle(panel); seen; seen--)
		sim_controller_write(panel, port->levels & BIT(SIM_RS), read_data_lines(panel));
}

void sim_parallel_pins(struct sim_panel *panel, u32 levels, u32 driven)
{
	u32 address = BIT(SIM_RS) | BIT(SIM_CS) |
		      (panel->module.bus == SIM_6800 ? BIT(SIM_RW) : 0);
	struct sim_port *port = &panel->port;
	u32 changed = (levels ^ port->levels) | (driven ^ port->driven);
	u32 strong = panel->module.weak_high ? driven & ~levels : driven;
	bool was_active = in_cycle(panel, port->levels);
	bool active = in_cycle(panel, levels);

	if (was_active && !active)
		end_cycle(panel);

	/* Nothing says that a chip keeps half a byte while it is not selected. */
	if ((changed & levels & BIT(SIM_CS)) && panel->chip.half)
		panel->chip.half = prandom_u32_state(&panel->random) & 1;

	if (changed & address) {
		if (was_active && active)
			sim_violate(panel, SIM_HOLD);
		port->changed_at[SIM_RS] = panel->now.edge;
	}

	if (changed & panel->module.data_wires) {
		if (port->wrote)
			sim_require(panel, port->ended_at, T_DATA_HOLD, SIM_HOLD);
		port->changed_at[0] = panel->now.edge;
	}

	if (active && !was_active)
		start_cycle(panel, levels);

	if (is_reading(panel, levels) &&
	    ((strong & panel->module.data_wires) || is_writing(panel, levels)))
		sim_violate(panel, SIM_CONTENTION);

	port->levels = levels;
	port->driven = driven;
}
