// SPDX-License-Identifier: GPL-2.0-only
/* The power command. */

#include <errno.h>
#include <stdio.h>

#include "commands.h"

int command_power(struct panel *panel, const struct arguments *arguments)
{
	const char *value = arguments->words[0];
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
