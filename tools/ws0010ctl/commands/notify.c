// SPDX-License-Identifier: GPL-2.0-only
/* The notify command: an alert over whatever is showing. */

#include <stdio.h>
#include <string.h>

#include "../base/share.h"
#include "../base/wait.h"
#include "../layout/backdrop.h"
#include "../layout/lines.h"
#include "../unicode/input.h"
#include "commands.h"

#define ALERT_SECONDS	5
#define LIGHT_SECONDS	0.5	/* blank_timeout is a second at least */

static struct frame alert_frame(struct panel *panel, const struct lines *lines,
				struct scrolling *scrolling)
{
	int offset = scrolling_offset(scrolling, panel, lines->lettering, lines->round);
	struct frame frame = frame_new(panel, lines->lettering);

	lines_put(&frame, lines, offset);
	for (int row = 0; !frame.dots && row < panel->rows; row++)
		for (int column = 0; column < panel->columns; column++)
			if (!frame.items[row][column] || frame.items[row][column] == ' ')
				frame.items[row][column] = OWN_BLANK;

	return frame;
}

/* Writing blank_timeout starts its count again, and leaves panel_power alone. */
static void keep_lit(struct panel *panel)
{
	char timeout[16];

	snprintf(timeout, sizeof(timeout), "%.15s", panel_get(panel, "blank_timeout"));
	if (timeout[0] && strcmp(timeout, "0"))
		panel_set(panel, "blank_timeout", timeout);
}

static void alert(struct panel *panel, const struct share *share, const struct lines *lines,
		  double seconds)
{
	struct scrolling scrolling = { .since = seconds_now(), .cell_seconds = CELL_SECONDS };
	struct pollfd writes = { .fd = share->watch, .events = POLLIN };
	double end = scrolling.since + seconds;
	struct backdrop backdrop;
	struct frame shown = { };
	bool written = true;

	backdrop_save(panel, &backdrop);
	while (written && !caught_signal && seconds_now() < end) {
		struct frame frame;
		bool mode_written;

		scrolling.due = MIN(end, seconds_now() + LIGHT_SECONDS);
		frame = alert_frame(panel, lines, &scrolling);
		if (!shown.panel || memcmp(frame.items, shown.items, sizeof(frame.items)))
			written = backdrop_cover(&backdrop, &frame);
		shown = frame;
		keep_lit(panel);
		share_take_writes(share);

		/* What another script writes is set aside for afterwards, and covered again. */
		wait_until(scrolling.due, &writes, 1);
		mode_written = share_take_whole_writes(share) & WROTE_MODE;
		if (backdrop_update(panel, &backdrop, mode_written)) {
			shown.panel = NULL;
			panel_forget(panel);
		}
	}

	panel_check(panel, backdrop_restore(panel, &backdrop) && written);
}

int command_notify(struct panel *panel, const struct arguments *arguments)
{
	double seconds = option_seconds(arguments, "time", -1);
	struct line texts[MAX_ROWS];
	enum lettering lettering;
	struct share share;
	struct lines lines;
	int count, width;

	panel_require(panel);
	count = input_read_lines(arguments->count, arguments->words, texts, panel->rows);
	lettering = lettering_choose(panel, texts, count, true);
	width = lettering_width(panel, lettering);
	lines = lines_lay_out(panel, lettering, texts, count, width, " ");
	while (count)
		line_free(&texts[--count]);

	/* Long enough for the end of the longest line to come into view, and be read. */
	if (seconds < 0)
		seconds = MAX(ALERT_SECONDS, REST_SECONDS + CELL_SECONDS * (lines.round - width) /
							    lettering_cell(panel, lettering));

	catch_signals();
	share = share_open(panel, true);
	if (share_wait_turn(&share, true))
		alert(panel, &share, &lines, seconds);

	lines_free(&lines);
	end_by_signal();
	return EXIT_SUCCESS;
}
