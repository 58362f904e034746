// SPDX-License-Identifier: GPL-2.0-only
/* The screen command. */

#include "../layout/print.h"
#include "commands.h"

int command_screen(struct panel *panel, const struct arguments *arguments)
{
	struct contents shown;

	(void)arguments;
	panel_require(panel);
	if (!panel_is_readable(panel))
		die("no permission to read what the panel shows; " WHO_MAY);

	contents_read_shown(panel, &shown);
	contents_print(panel, &shown);
	return EXIT_SUCCESS;
}
