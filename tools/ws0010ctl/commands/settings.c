// SPDX-License-Identifier: GPL-2.0-only
/* The font and power commands. */

#include <errno.h>
#include <stdio.h>

#include "commands.h"

static int setting(struct panel *panel, const char *file, const char *choices, const char *value)
{
	bool written;

	if (!value) {
		puts(panel_get(panel, file));
		return EXIT_SUCCESS;
	}

	written = value[0] && panel_set(panel, file, value);
	if (!value[0] || (!written && errno == EINVAL))
		misuse("'%s' is not one of: %s", value, choices);
	panel_check(panel, written);

	return EXIT_SUCCESS;
}

int command_font(struct panel *panel, const struct arguments *arguments)
{
	char choices[128];

	panel_require(panel);
	snprintf(choices, sizeof(choices), "%s", panel_get(panel, "font_table_available"));

	return setting(panel, "font_table", choices, arguments->words[0]);
}

int command_power(struct panel *panel, const struct arguments *arguments)
{
	panel_require(panel);

	return setting(panel, "panel_power", "on dim off", arguments->words[0]);
}
