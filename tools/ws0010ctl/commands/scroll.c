// SPDX-License-Identifier: GPL-2.0-only
/* The scroll command. */

#include "../base/share.h"
#include "../base/wait.h"
#include "../layout/lines.h"
#include "../unicode/input.h"
#include "commands.h"

static void show_in_turn(struct share *share, const struct frame *frame)
{
	share_wait_turn(share);
	share_check(share, frame_show(frame));
	share_end_turn(share);
}

static void scroll(struct panel *panel, struct share *share, const struct lines *lines,
		   long times, double delay)
{
	int step = typeset_step(panel, lines->lettering);
	double due = seconds_now();

	for (; times && lines->round; times -= times > 0) {
		for (int offset = 0; offset < lines->round; offset += step) {
			struct frame frame = frame_new(panel, lines->lettering);

			lines_put(&frame, lines, offset);
			show_in_turn(share, &frame);
			if (!delay)
				continue;

			/* A bus that cannot keep up slows the steps; it does not bunch them. */
			due = MAX(due + delay, seconds_now() + TURN_GAP_SECONDS);
			sleep_until(due);
		}
	}
}

int command_scroll(struct panel *panel, const struct arguments *arguments)
{
	double delay = option_seconds(arguments, "delay", -1);
	long times = option_count(arguments, "times", -1);
	struct line texts[MAX_ROWS];
	enum lettering lettering;
	struct share share;
	struct lines lines;
	struct frame last;
	int count;

	panel_require(panel);
	count = input_read_lines(arguments->count, arguments->words, texts, panel->rows);
	lettering = lettering_choose(panel, texts, count, true);
	lines = lines_lay_out(panel, lettering, texts, count, lettering_width(panel, lettering),
			      " ");

	share = share_open(panel);
	scroll(panel, &share, &lines, times,
	       delay < 0 ? typeset_step_seconds(panel, lettering, CELL_SECONDS) : delay);

	last = still_frame(panel, lettering_choose_still(panel, texts, count), texts, count,
			   ALIGN_START);
	panel_forget(panel);
	show_in_turn(&share, &last);

	lines_free(&lines);
	while (count)
		line_free(&texts[--count]);

	return EXIT_SUCCESS;
}
