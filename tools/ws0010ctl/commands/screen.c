// SPDX-License-Identifier: GPL-2.0-only
/* The screen command. */

#include "../layout/print.h"
#include "commands.h"

static int run_command(struct panel *panel, char **words)
{
	struct contents shown;

	(void)words;
	panel_require(panel);
	if (!panel_is_readable(panel))
		die("no permission to read what the panel shows; " WHO_MAY);

	contents_read_shown(panel, &shown);
	contents_print(panel, &shown);
	return EXIT_SUCCESS;
}

const struct command screen_command = {
	"screen", "print what the panel shows", .run = run_command,
};
