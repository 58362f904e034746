// SPDX-License-Identifier: GPL-2.0-only
/* The doctor command. */

#include "../diagnose/doctor.h"
#include "../diagnose/report.h"
#include "../diagnose/system.h"
#include "commands.h"

static struct {
	bool report;
} options;

static int run_command(struct panel *panel, char **words)
{
	bool has_panel = panel_find(panel);
	struct findings found = { };

	(void)words;
	if (options.report) {
		print_report(has_panel ? panel : NULL);
		puts("\nFor what only eyes can see, run 'ws0010ctl check'. The doctor says:");
	}
	if (has_panel && panel->is_plain) {
		puts("This panel is a stand-in, with no driver behind it to examine.\n"
		     "For a real one, leave out --panel.");
		return EXIT_SUCCESS;
	}
	if (!has_panel && panel->name && exists(PANELS "/panel*"))
		panel_require(panel);

	check_setup(&found, has_panel);
	if (has_panel)
		check_panel(&found, panel);

	if (!found.problems && !found.remarks)
		puts("The driver sees nothing wrong. It cannot see the wires or the glass:\n"
		     "run 'ws0010ctl check', which asks you, and 'ws0010ctl wiring'.");

	return found.problems ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command doctor_command = {
	"doctor", "say why nothing shows", run_command,
	.options = {
		{ "report", 0, NULL, "add all that a report needs", .flag = &options.report },
	},
};
