// SPDX-License-Identifier: GPL-2.0-only
/* The font and power commands. */

#include <errno.h>
#include <stdio.h>

#include "commands.h"

static int setting(struct panel *panel, const char *file, const char *choices, int argc,
		   char **argv)
{
	bool written;

	if (argc > 2)
		misuse("too many arguments");

	if (argc == 1) {
		puts(panel_get(panel, file));
		return EXIT_SUCCESS;
	}

	written = argv[1][0] && panel_set(panel, file, argv[1]);
	if (!argv[1][0] || (!written && errno == EINVAL))
		misuse("'%s' is not one of: %s", argv[1], choices);
	panel_check(panel, written);

	return EXIT_SUCCESS;
}

int command_font(struct panel *panel, int argc, char **argv)
{
	char choices[128];

	panel_require(panel);
	snprintf(choices, sizeof(choices), "%s", panel_get(panel, "font_table_available"));

	return setting(panel, "font_table", choices, argc, argv);
}

int command_power(struct panel *panel, int argc, char **argv)
{
	panel_require(panel);

	return setting(panel, "panel_power", "on dim off", argc, argv);
}
