// SPDX-License-Identifier: GPL-2.0-only
/* The wires between the host's lines and the simulated panel's pins. */

#include <linux/export.h>
#include <linux/ktime.h>
#include <linux/string.h>

#include "board.h"

struct sim_board sim_board = {
	.lock = __SPIN_LOCK_UNLOCKED(sim_board.lock),
	.end = sim_board.sockets + 1,
	.chosen = sim_board.sockets,
};

void sim_board_tick(void)
{
	u64 wall = ktime_get_ns(), edge = sim_board.wall_edges ? wall : sim_clock_read();

	/* A Pi Zero's wall clock counts microseconds, so it can fault no edge. */
	if (IS_ENABLED(CONFIG_ARM) && sim_board.wall_edges) {
		sim_clock_advance(NSEC_PER_USEC);
		edge = sim_clock_read();
	}

	for_each_socket()
		socket->panel.now = (struct sim_time){ wall, edge };
}

/* For a controller that works out many edges at once. */
void sim_board_pass(u32 ns)
{
	sim_clock_advance(ns);
	for_each_socket() {
		socket->panel.now.wall += ns;
		socket->panel.now.edge += ns;
	}
}

/* A line that is let go keeps its level. */
void sim_board_set(unsigned int line, bool driven, bool level)
{
	sim_board.driven[line] = driven;
	if (driven)
		sim_board.level[line] = level;

	for_each_socket() {
		u32 pin = socket->pin_of[line];

		socket->pins_driven = (socket->pins_driven & ~pin) | (driven ? pin : 0);
		if (driven)
			socket->pin_levels = (socket->pin_levels & ~pin) | (level ? pin : 0);
	}
}

/* Let the panels see all that was set since the last call, at one moment. */
void sim_board_apply(void)
{
	struct sim_socket *first = sim_board.sockets, *second = first + 1;

	for_each_socket()
		sim_panel_pins(&socket->panel, socket->pin_levels, socket->pins_driven);

	if (second < sim_board.end && first->wire[7] == second->wire[7] &&
	    sim_parallel_driving(&first->panel) && sim_parallel_driving(&second->panel))
		sim_violate(&first->panel, SIM_CONTENTION);
}

bool sim_board_get(unsigned int line)
{
	struct sim_socket *source = NULL;

	for_each_socket()
		if (socket->pin_of[line] && (!source || sim_parallel_driving(&socket->panel)))
			source = socket;

	return source ? sim_panel_sense(&source->panel, __ffs(source->pin_of[line])) :
			sim_board.level[line];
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
	struct sim_socket *socket = sim_board.chosen;
	struct sim_module *module = &socket->panel.module;
	unsigned int pin;

	/* An MCP230xx powers up with every line an input. */
	for (pin = 0; pin < sim_board.mcp_lines; pin++) {
		sim_board.driven[SIM_EXPANDER_LINE + pin] = false;
		sim_board.level[SIM_EXPANDER_LINE + pin] = false;
	}

	memset(socket->pin_of, 0, sizeof(socket->pin_of));
	socket->pins_driven = 0;
	socket->pin_levels = socket->wire[SIM_VDD] < 0 ? BIT(SIM_VDD) : 0;
	if (module->bus == SIM_SERIAL)
		socket->pin_levels |= BIT(SIM_CS);
	if (module->bus == SIM_8080)
		socket->pin_levels |= BIT(SIM_RW) | BIT(SIM_E);

	module->data_wires = 0;
	for (pin = 0; pin < SIM_PINS; pin++) {
		int line = socket->wire[pin];

		if (line < 0)
			continue;
		if (pin < SIM_RS)
			module->data_wires |= BIT(pin);
		socket->pin_of[line] = BIT(pin);
		sim_board_set(line, sim_board.driven[line], sim_board.level[line]);
	}

	module->weak_high = socket->wire[7] >= SIM_EXPANDER_LINE && !sim_board.mcp_lines;
	module->loses_first = socket->wire[SIM_SCL] >= SIM_SPI_SCLK;

	/* The user chooses a serial bus's speed, and with that its margin. */
	module->late_edges = module->bus != SIM_SERIAL;

	/* spi-gpio has no delays at all, so only the wall clock can judge it. */
	if (module->bus == SIM_SERIAL && !module->loses_first)
		sim_board.wall_edges = true;

	sim_board_tick();
	sim_panel_init(&socket->panel, socket->pin_levels, socket->pins_driven);
}

void sim_look(struct sim_frame *frame, struct sim_counts *counts)
{
	spin_lock(&sim_board.lock);
	sim_glass_look(&sim_board.chosen->panel, frame);
	*counts = sim_board.chosen->panel.counts;
	spin_unlock(&sim_board.lock);
}
EXPORT_SYMBOL_GPL(sim_look);

struct sim_registers sim_peek(void)
{
	const struct sim_controller *chip = &sim_board.chosen->panel.chip;
	struct sim_registers registers;

	spin_lock(&sim_board.lock);
	registers = (struct sim_registers){ sim_controller_function(chip), chip->swapped };
	spin_unlock(&sim_board.lock);

	return registers;
}
EXPORT_SYMBOL_GPL(sim_peek);
