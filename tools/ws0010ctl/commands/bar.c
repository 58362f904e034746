// SPDX-License-Identifier: GPL-2.0-only
/* The bar command. */

#include <string.h>

#include "../layout/contents.h"
#include "../screens/bar.h"
#include "commands.h"

static bool show_in_row(struct panel *panel, int row, struct line label, double percent)
{
	struct frame frame = frame_new(panel, CELLS);
	struct contents others;

	/* The other rows' letters decide which glyph slots are left for the bar. */
	contents_read(panel, &others);
	for (int other = 0; other < panel->rows; other++)
		if (other != row)
			memcpy(frame.items[other], others.rows[other].cells,
			       panel->columns * sizeof(u32));

	require_cells(panel, label);
	put_bar_row(&frame, row, CELLS, label, percent);

	return show_row(panel, row, (struct line){ frame.items[row], panel->columns });
}

int command_bar(struct panel *panel, const struct arguments *arguments)
{
	char *sign = strchr(arguments->words[1], '%');
	struct frame frame;
	struct line label;
	double percent;
	int row;

	if (sign && !sign[1])
		*sign = '\0';
	percent = read_number(arguments->words[1]);
	if (percent < 0 || percent > 100)
		misuse("bar needs a label, and a percentage from 0 to 100");

	panel_require(panel);
	row = option_row(arguments, panel);
	label = line_from(arguments->words[0]);
	if (row >= 0) {
		panel_check(panel, show_in_row(panel, row, label, percent));
	} else {
		frame = bar_frame(panel, label, percent);
		panel_check(panel, frame_show(&frame));
	}

	line_free(&label);
	return EXIT_SUCCESS;
}
