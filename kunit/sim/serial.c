// SPDX-License-Identifier: GPL-2.0-only
/* The simulated panel's serial pins, with the datasheet's timing in ns. */

#include "panel.h"

#define T_CYCLE		300
#define T_PULSE		100
#define T_SELECT	150
#define T_DATA		100

/* A frame is RS and R/W, then bytes. In a read the first is a dummy. */
#define HEAD_BITS	2
#define PAD_BITS	6

static void take_byte(struct sim_panel *panel, unsigned int index)
{
	struct sim_port *port = &panel->port;

	/* One instruction for each CS: later datasheets withdrew chaining. */
	if (port->frame_rs || index == 0)
		sim_controller_write(panel, port->frame_rs, port->shifter);
}

static void take_bit(struct sim_panel *panel, bool bit)
{
	struct sim_port *port = &panel->port;
	int body = port->bits++ - HEAD_BITS;

	port->sdo = panel->module.loose_level;
	port->shifter = port->shifter << 1 | bit;

	if (body < 0) {
		port->frame_rs = port->shifter & 2;
		port->frame_read = bit;
		return;
	}

	if (!port->greeted && panel->module.loses_first)
		return;

	if (!port->frame_read) {
		if (body % 8 == 7)
			take_byte(panel, body / 8);
		return;
	}

	if (body == 0 && !panel->module.may_drive)
		sim_violate(panel, SIM_OVERVOLTAGE);
	if (body == 0)
		port->output = prandom_u32_state(&panel->random);
	else if (body % 8 == 0)
		port->output = sim_controller_read(panel, port->frame_rs);
	port->sdo = port->output & (0x80 >> body % 8);
}

static bool frame_is_whole(const struct sim_panel *panel)
{
	const struct sim_port *port = &panel->port;
	unsigned int bytes = (port->bits - HEAD_BITS) / 8;
	unsigned int spare = (port->bits - HEAD_BITS) % 8;
	unsigned int least = 1 + port->frame_read;

	if (port->bits < HEAD_BITS || bytes < least || (bytes > least && !port->frame_rs))
		return false;

	return !spare || (panel->module.padded && spare == PAD_BITS &&
			  !(port->shifter & (BIT(PAD_BITS) - 1)));
}

static void end_frame(struct sim_panel *panel)
{
	struct sim_port *port = &panel->port;

	if (!port->bits)
		return;

	sim_require(panel, port->rose_at, T_SELECT, SIM_HOLD);
	/*
	 * A host cannot help it if its first frame has a clock too many. Bits
	 * that are no more than padding are dropped as padding is.
	 */
	if (port->greeted && port->bits > PAD_BITS && !frame_is_whole(panel))
		sim_violate(panel, SIM_BAD_FRAME);

	port->greeted |= port->bits > PAD_BITS;
	port->bits = 0;
}

static void clock_edge(struct sim_panel *panel, u32 levels)
{
	struct sim_port *port = &panel->port;
	unsigned int seen;

	sim_require(panel, port->changed_at[SIM_CS], T_SELECT, SIM_SETUP);
	sim_require(panel, port->changed_at[SIM_SCL], T_PULSE, SIM_PULSE);
	if (!(levels & BIT(SIM_SCL)))
		return;

	sim_require(panel, port->changed_at[SIM_SDI], T_DATA, SIM_SETUP);
	sim_require(panel, port->rose_at, T_CYCLE, SIM_CYCLE);
	port->rose_at = panel->now.edge;

	panel->counts.clocks++;
	for (seen = sim_panel_cycle(panel); seen; seen--)
		take_bit(panel, levels & BIT(SIM_SDI));
}

void sim_serial_pins(struct sim_panel *panel, u32 levels)
{
	struct sim_port *port = &panel->port;
	u32 changed = levels ^ port->levels;
	bool selected = !(levels & BIT(SIM_CS));

	if (changed & BIT(SIM_CS)) {
		if (!selected)
			end_frame(panel);
		port->changed_at[SIM_CS] = panel->now.edge;
	}

	if (changed & BIT(SIM_SDI)) {
		if (selected)
			sim_require(panel, port->rose_at, T_DATA, SIM_HOLD);
		port->changed_at[SIM_SDI] = panel->now.edge;
	}

	if (changed & BIT(SIM_SCL)) {
		if (selected)
			clock_edge(panel, levels);
		port->changed_at[SIM_SCL] = panel->now.edge;
	}

	port->levels = levels;
}
