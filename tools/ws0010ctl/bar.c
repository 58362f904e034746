// SPDX-License-Identifier: GPL-2.0-only
/* A label, with a bar below it. */

#include <stdio.h>
#include <string.h>

#include "bar.h"
#include "commands.h"
#include "fonts.h"

bool show_bar(struct panel *panel, struct line label, double percent)
{
	enum medium medium = medium_choose(panel, &label, 1, panel_is_graphic(panel));
	int width = medium_width(panel, medium), cell = medium_cell(panel, medium);
	struct strip strip = strip_make(panel, medium, label);
	struct place bar = { medium == LARGE_DOTS ? 2 : 1, 0, width };
	struct place text = { 0, 0, width };
	struct frame frame = frame_new(panel, medium);
	char number[16];
	int digits = snprintf(number, sizeof(number), " %.0f%%", percent) * cell;

	if (medium_rows(panel, medium) == 1) {
		/* With no row for it, the bar goes beside the label. */
		text.width = MIN(roundup(strip.len + 1, cell), width / cell / 2 * cell);
		bar = (struct place){ 0, text.width, width - text.width };
	} else if (strip.len + digits <= width) {
		text.width -= digits;
		frame_print(&frame, (struct place){ 0, text.width, digits }, number);
	}

	frame_put(&frame, text, &strip, 0, 0);
	frame_bar(&frame, bar, percent / 100);
	strip_free(&strip);

	return frame_show(&frame);
}

int command_bar(struct panel *panel, int argc, char **argv)
{
	static const struct option names[] = { { "font", required_argument, NULL, 'f' }, { } };
	static const char complaint[] = "bar needs a label, and a percentage from 0 to 100";
	struct line label;
	double percent;
	char *sign;

	while (next_option(argc, argv, "", names) >= 0)
		fonts_prefer(optarg);
	if (argc - optind != 2)
		misuse("%s", complaint);

	sign = strchr(argv[optind + 1], '%');
	if (sign && !sign[1])
		*sign = '\0';
	percent = parse_number(argv[optind + 1], complaint);
	if (percent > 100)
		misuse("%s", complaint);

	panel_require(panel);
	label = line_from(argv[optind]);
	panel_check(panel, show_bar(panel, label, percent));
	line_free(&label);

	return EXIT_SUCCESS;
}
