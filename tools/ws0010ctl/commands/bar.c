// SPDX-License-Identifier: GPL-2.0-only
/* The bar command. */

#include "../layout/contents.h"
#include "../screens/bar.h"
#include "commands.h"

static struct {
	long row;		/* -1 for the whole screen */
} options = { .row = -1 };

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

static int run_command(struct panel *panel, char **words)
{
	char *sign = strchr(words[1], '%');
	struct line label __cleanup(line_free) = line_from(words[0]);
	struct frame frame;
	double percent;

	if (sign && !sign[1])
		*sign = '\0';
	percent = read_number(words[1]);
	if (percent < 0 || percent > 100)
		misuse("bar needs a label, and a percentage from 0 to 100");

	panel_require(panel);
	require_row(panel, options.row);
	if (options.row >= 0) {
		panel_check(panel, show_in_row(panel, options.row, label, percent));
	} else {
		frame = bar_frame(panel, label, percent);
		panel_check(panel, frame_show(&frame));
	}

	return EXIT_SUCCESS;
}

const struct command bar_command = {
	"bar", "show a bar, from 0 to 100", run_command,
	.options = {
		{ "row", 0, "N", "use row N alone, from 0, and leave the others",
		  .number = &options.row },
		FONT_OPTION,
	},
	.words = "LABEL PERCENT", .least = 2, .most = 2,
};
