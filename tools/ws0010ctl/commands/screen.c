// SPDX-License-Identifier: GPL-2.0-only
/* The screen command. */

#include "../layout/print.h"
#include "commands.h"

static int run_command(struct panel *panel, char **words)
{
	g_autofree char *text = NULL;
	struct contents shown;

	(void)words;
	panel_require(panel);
	if (!panel_is_readable(panel))
		die("no permission to read what the panel shows; " WHO_MAY);

	contents_read_shown(panel, &shown);
	text = contents_print(panel, &shown);
	fputs(text, stdout);
	return EXIT_SUCCESS;
}

const struct command screen_command = {
	"screen", "print what the panel shows", .run = run_command,
};
