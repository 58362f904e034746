// SPDX-License-Identifier: GPL-2.0-only
/* The scroll command. */

#include <string.h>

#include "commands.h"
#include "fonts.h"
#include "input.h"
#include "page.h"

#define MAX_SCROLLED	100000	/* characters in a line */

static void scroll(struct panel *panel, const struct page *page, long times, double delay)
{
	int step = strip_step(panel, page->medium);
	double due = seconds_now();

	for (; times && page->round; times -= times > 0) {
		for (int offset = 0; offset < page->round; offset += step) {
			struct frame frame = frame_new(panel, page->medium);

			page_put(&frame, page, offset);
			panel_check(panel, frame_show(&frame));
			/* A bus that cannot keep up slows the steps; it does not bunch them. */
			due = MAX(due + delay, seconds_now());
			sleep_until(due);
		}
	}
}

static int read_lines(const struct panel *panel, int argc, char **argv, struct line *lines)
{
	struct input input;
	int count = 0;

	input_open(&input, argc, argv);
	while (count < panel->rows && input_line(&input, &lines[count]))
		if (lines[count++].len > MAX_SCROLLED)
			die("a line to scroll can have %d characters at most", MAX_SCROLLED);
	input_close(&input);

	return count;
}

int command_scroll(struct panel *panel, int argc, char **argv)
{
	static const struct option names[] = {
		{ "times", required_argument, NULL, 'n' },
		{ "delay", required_argument, NULL, 'd' },
		{ "font", required_argument, NULL, 'f' },
		{ }
	};
	struct line lines[MAX_ROWS];
	enum medium medium;
	double delay = -1;
	struct page page;
	int letter, count;
	long times = -1;

	while ((letter = next_option(argc, argv, "n:d:", names)) >= 0) {
		if (letter == 'n')
			times = parse_number(strchr(optarg, '.') ? "" : optarg,
					     "-n needs a whole number");
		else if (letter == 'd')
			delay = parse_number(optarg, "-d needs a number of seconds");
		else
			fonts_prefer(optarg);
	}

	panel_require(panel);
	count = read_lines(panel, argc - optind, argv + optind, lines);
	medium = medium_choose(panel, lines, count, panel_is_graphic(panel));
	page = page_make(panel, medium, lines, count, medium_rows(panel, medium),
			 medium_width(panel, medium), " ");

	scroll(panel, &page, times, delay < 0 ? page_step_seconds(panel, &page) : delay);
	show_lines(panel, lines, count);

	page_free(&page);
	while (count)
		line_free(&lines[--count]);

	return EXIT_SUCCESS;
}
