// SPDX-License-Identifier: GPL-2.0-only
/*
 * How tests handle the simulated board: a line of words, each a verb or a
 * NAME=VALUE setting, carried out in order. For example:
 *
 *	new bus=6800 rs=20 e=21 d4=6 d5=13 d6=19 d7=26 plug
 *
 * "next" adds a second panel. Commands go to the last one named, as by "panel=0".
 */

#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/ktime.h>
#include <linux/string.h>

#include "board.h"

#define SOCKET_SETTING(name, member)	{ name, offsetof(struct sim_socket, member) }
#define MODULE_SETTING(name)		SOCKET_SETTING(#name, panel.module.name)
#define WIRE(name, pin)			SOCKET_SETTING(name, wire[pin])

static int leftovers, held, chosen;

static const struct {
	const char *name;
	size_t offset;
} socket_settings[] = {
	MODULE_SETTING(bus), MODULE_SETTING(columns), MODULE_SETTING(rows), MODULE_SETTING(width),
	MODULE_SETTING(loose_level), MODULE_SETTING(may_drive), MODULE_SETTING(padded),
	MODULE_SETTING(instruction_us), MODULE_SETTING(any_table),
	MODULE_SETTING(hd44780), MODULE_SETTING(seed), MODULE_SETTING(graphic_status),
	MODULE_SETTING(lenient), MODULE_SETTING(one_table), MODULE_SETTING(slow_4bit_us),
	MODULE_SETTING(takes_zeros), MODULE_SETTING(open_lines), MODULE_SETTING(steady_rows),
	MODULE_SETTING(bad_cycles),
	WIRE("d0", 0), WIRE("d1", 1), WIRE("d2", 2), WIRE("d3", 3),
	WIRE("d4", 4), WIRE("d5", 5), WIRE("d6", 6), WIRE("d7", 7),
	WIRE("rs", SIM_RS), WIRE("rw", SIM_RW), WIRE("e", SIM_E),
	WIRE("cs", SIM_CS), WIRE("scl", SIM_SCL), WIRE("sdi", SIM_SDI), WIRE("sdo", SIM_SDO),
	WIRE("vdd", SIM_VDD),
	SOCKET_SETTING("health", panel.health), SOCKET_SETTING("fault", panel.fault),
	SOCKET_SETTING("after", panel.fault_after),
};

static const struct {
	const char *name;
	int *value;
} settings[] = {
	{ "panel", &chosen },
	{ "leftovers", &leftovers },
	{ "held", &held },
	{ "mcp", &sim_board.mcp_lines },
	{ "failing", &sim_board.failing },
	{ "fail_transfer", &sim_board.fail_transfer },
	{ "supply_fails", &sim_board.supply_fails },
	{ "refuse_request", &sim_board.refuse_request },
};

static const struct {
	const char *name;
	int value;
} constants[] = {
	{ "6800", SIM_6800 }, { "8080", SIM_8080 }, { "serial", SIM_SERIAL },
	{ "none", SIM_NO_FAULT }, { "lost", SIM_LOST }, { "extra", SIM_EXTRA },
	{ "noise", SIM_NOISE }, { "brownout", SIM_BROWNOUT }, { "revival", SIM_REVIVAL },
	{ "healthy", SIM_HEALTHY }, { "stuck", SIM_STUCK }, { "wedged", SIM_WEDGED },
	{ "unplugged", SIM_UNPLUGGED }, { "keeps", SIM_LOOSE_KEEPS }, { "anything", SIM_ANYTHING },
	{ "text", SIM_TEXT_ADDRESS }, { "column", SIM_COLUMN }, { "zero", SIM_ZERO },
};

static int apply_setting(const char *name, const char *value)
{
	int *target = NULL;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(settings); i++)
		if (!strcmp(name, settings[i].name))
			target = settings[i].value;
	for (i = 0; i < ARRAY_SIZE(socket_settings); i++)
		if (!strcmp(name, socket_settings[i].name))
			target = (void *)sim_board.chosen + socket_settings[i].offset;
	if (!target)
		return -EINVAL;

	for (i = 0; i < ARRAY_SIZE(constants); i++) {
		if (!strcmp(value, constants[i].name)) {
			*target = constants[i].value;
			return 0;
		}
	}

	return kstrtoint(value, 0, target);
}

static void use_socket(int index)
{
	struct sim_socket *socket = &sim_board.sockets[index];

	socket->panel.module = (struct sim_module){
		.columns = 16, .rows = 2, .open_lines = SIM_ANYTHING,
	};
	memset(socket->wire, 0xff, sizeof(socket->wire));
	memset(socket->pin_of, 0, sizeof(socket->pin_of));
	sim_board.end = socket + 1;
	chosen = index;
}

static int apply_verb(const char *verb)
{
	struct sim_panel *panel = &sim_board.chosen->panel;

	if (!strcmp(verb, "new")) {
		use_socket(0);
		sim_board.wall_edges = false;
		sim_board.mcp_lines = 0;
		sim_clock_hurry(false);
	} else if (!strcmp(verb, "next")) {
		use_socket(1);
	} else if (!strcmp(verb, "plug")) {
		sim_board_connect();
	} else if (!strcmp(verb, "let_go")) {
		memset(sim_board.driven, 0, sizeof(sim_board.driven));
	} else if (!strcmp(verb, "warm")) {
		sim_panel_warm(panel, leftovers, held);
	} else if (!strcmp(verb, "strike")) {
		/* The fault that was set, now, unless it has struck already. */
		if (panel->fault != SIM_NO_FAULT)
			sim_panel_strike(panel, panel->fault);
	} else if (!strcmp(verb, "scribble")) {
		panel->chip.text[0] ^= 1;
	} else if (!strcmp(verb, "zero")) {
		for_each_socket()
			socket->panel.counts = (struct sim_counts){ };
	} else if (!strcmp(verb, "forgive")) {
		for_each_socket()
			memset(socket->panel.counts.violations, 0,
			       sizeof(panel->counts.violations));
	} else if (!strcmp(verb, "forgive_backfeed")) {
		panel->counts.violations[SIM_BACKFEED] = 0;
	} else if (!strcmp(verb, "film")) {
		sim_film_start();
	} else if (!strcmp(verb, "wall_clock")) {
		sim_board.wall_edges = true;
	} else if (!strcmp(verb, "hurry")) {
		sim_board.wall_edges = true;
		sim_clock_hurry(true);
	} else if (*verb) {
		return -EINVAL;
	}

	return 0;
}

int sim_command(const char *format, ...)
{
	char line[SIM_COMMAND_SIZE], *rest = line, *word;
	va_list args;
	int ret = 0;

	va_start(args, format);
	vsnprintf(line, sizeof(line), format, args);
	va_end(args);

	if (strstr(line, "wall_clock")) {
		sim_clock_stop();
		sim_memory_stop();
	}

	spin_lock(&sim_board.lock);
	for_each_socket()
		socket->panel.now.wall = ktime_get_ns();
	while (!ret && (word = strsep(&rest, "\n "))) {
		char *name = strsep(&word, "=");

		ret = word ? apply_setting(name, word) : apply_verb(name);
		sim_board.chosen = &sim_board.sockets[!!chosen];
	}
	spin_unlock(&sim_board.lock);

	return ret;
}
EXPORT_SYMBOL_GPL(sim_command);
