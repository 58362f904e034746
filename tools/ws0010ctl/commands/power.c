// SPDX-License-Identifier: GPL-2.0-only
/* The power command. */

#include <errno.h>
#include <stdio.h>

#include "commands.h"

static int run_command(struct panel *panel, char **words)
{
	const char *value = words[0];
	bool written;

	panel_require(panel);
	if (!value) {
		puts(panel_get(panel, "panel_power"));
		return EXIT_SUCCESS;
	}

	written = value[0] && panel_set(panel, "panel_power", value);
	if (!value[0] || (!written && errno == EINVAL))
		misuse("'%s' is not one of: on dim off", value);
	panel_check(panel, written);

	return EXIT_SUCCESS;
}

const struct command power_command = {
	"power", "set or print the power state", run_command,
	.words = "[on|dim|off]", .most = 1,
};
