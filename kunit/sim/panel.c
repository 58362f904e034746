// SPDX-License-Identifier: GPL-2.0-only
/* The simulated module as a whole: power, pins and warm restarts. */

#include <linux/export.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "panel.h"

#define POWER_UP_NS	(500 * NSEC_PER_MSEC)
#define DRAIN_NS	(100 * NSEC_PER_MSEC)
/* No host can move its lines and the supply at the same moment. */
#define BACKFEED_NS	(5 * NSEC_PER_MSEC)

static void sim_port_reset(struct sim_panel *panel, u32 levels, u32 driven)
{
	panel->port = (struct sim_port){ .levels = levels, .driven = driven, .inherited = true };
}

/* Keeps panel->module and panel->now, which the caller has set. */
void sim_panel_init(struct sim_panel *panel, u32 levels, u32 driven)
{
	sim_port_reset(panel, levels, driven);
	panel->health = SIM_HEALTHY;
	panel->fault = SIM_NO_FAULT;
	panel->powered = false;
	panel->drained = true;
	panel->fed_changed_at = 0;
	prandom_seed_state(&panel->random, panel->module.seed);
	sim_panel_power(panel, levels & BIT(SIM_VDD));
	memset(&panel->counts, 0, sizeof(panel->counts));
}
EXPORT_SYMBOL_GPL(sim_panel_init);

void sim_panel_power(struct sim_panel *panel, bool on)
{
	if (on && panel->drained) {
		panel->drained = false;
		panel->counts.power_ups++;
		panel->port.greeted = false;
		sim_controller_reset(panel, POWER_UP_NS);
		if (panel->health == SIM_WEDGED)
			panel->health = SIM_HEALTHY;
	}

	panel->powered = on;
}

/* The logic draws so little that one high input keeps it alive. */
static void follow_supply(struct sim_panel *panel, u32 levels, u32 driven)
{
	bool on = levels & BIT(SIM_VDD);
	bool fed = levels & driven & ~BIT(SIM_VDD);
	u64 lasted = panel->now.wall - panel->fed_changed_at;

	if (!panel->powered && panel->fed_changed_at) {
		if (panel->fed && lasted > BACKFEED_NS)
			sim_violate(panel, SIM_BACKFEED);
		if (!panel->fed && lasted >= DRAIN_NS)
			panel->drained = true;
	}

	if (panel->powered || (panel->fed_changed_at && fed != panel->fed))
		panel->fed_changed_at = panel->now.wall;
	panel->fed = fed;

	if (on != panel->powered)
		sim_panel_power(panel, on);
}

/* As another program left it: lit, with its own contents. */
void sim_panel_warm(struct sim_panel *panel, unsigned int leftovers, u8 held)
{
	struct sim_controller *chip = &panel->chip;
	bool wired_eight = panel->module.data_wires == 0xff;

	sim_controller_reset(panel, 0);
	chip->configured = true;
	chip->function_locked = true;
	chip->running = true;
	chip->display = true;
	chip->underline = true;
	chip->two_lines = true;
	chip->table = 2;
	chip->graphic = leftovers & SIM_WARM_GRAPHIC;
	chip->ram_is_graphic = chip->graphic;
	chip->converter = !(leftovers & SIM_WARM_NO_CONVERTER);
	chip->converter_off_at = panel->now.wall;
	chip->stalled = leftovers & SIM_WARM_STALLED;
	chip->origin = leftovers & SIM_WARM_SHIFTED ? 7 : 0;
	chip->forwards = !(leftovers & SIM_WARM_REVERSED);
	chip->auto_shift = leftovers & SIM_WARM_REVERSED;

	if (panel->module.bus != SIM_SERIAL)
		chip->eight_bit = wired_eight != !!(leftovers & SIM_WARM_OTHER_WIDTH);
	chip->half = !chip->eight_bit && (leftovers & SIM_WARM_HALF_BYTE);
	chip->held = held << 4;
}

/* The host has changed its pins, all at the same moment. */
void sim_panel_pins(struct sim_panel *panel, u32 levels, u32 driven)
{
	follow_supply(panel, levels, driven);

	if (!panel->powered)
		sim_port_reset(panel, levels, driven);
	else if (panel->module.bus == SIM_SERIAL)
		sim_serial_pins(panel, levels);
	else
		sim_parallel_pins(panel, levels, driven);
}
EXPORT_SYMBOL_GPL(sim_panel_pins);

/* The level that the host reads on a pin that it does not drive. */
bool sim_panel_sense(struct sim_panel *panel, unsigned int pin)
{
	bool loose = panel->module.loose_level == SIM_LOOSE_KEEPS ?
		     panel->port.levels & BIT(pin) : panel->module.loose_level;

	if (!panel->powered || panel->health == SIM_UNPLUGGED)
		return loose;
	if (pin == SIM_SDO)
		return panel->port.sdo;
	if (pin >= SIM_RS || !sim_parallel_driving(panel))
		return loose;

	sim_require(panel, panel->port.started_at, 180, SIM_EARLY_READ);
	return panel->port.output & BIT(pin);
}
EXPORT_SYMBOL_GPL(sim_panel_sense);
