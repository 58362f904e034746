// SPDX-License-Identifier: GPL-2.0-only
/* The time in big digits. */

#include <time.h>

#include "commands.h"
#include "frame.h"

/* Two units for each digit, and one between them; the colon is in the middle one. */
#define CLOCK_UNITS	11

struct digit_size {
	int width, height, stroke;
};

static void draw_digit(struct frame *frame, int x, int y, struct digit_size size, int digit)
{
	/* From bit 0: top, middle, bottom; upper left and right; lower left and right. */
	static const u8 segments[] = { 0x7d, 0x50, 0x37, 0x57, 0x5a, 0x4f, 0x6f, 0x51, 0x7f, 0x5f };
	int middle = (size.height - size.stroke) / 2, bottom = size.height - size.stroke;
	const int tops[] = { 0, middle, bottom };

	for (int i = 0; i < 3; i++)
		if (segments[digit] >> i & 1)
			frame_light(frame, x, y + tops[i], size.width, size.stroke);

	for (int i = 0; i < 4; i++)
		if (segments[digit] >> (3 + i) & 1)
			frame_light(frame, x + i % 2 * (size.width - size.stroke), y + tops[i / 2],
				    size.stroke, tops[i / 2 + 1] - tops[i / 2] + size.stroke);
}

static void draw_time(struct frame *frame, const struct tm *now)
{
	const struct panel *panel = frame->panel;
	int unit = MIN(panel->width / (CLOCK_UNITS + 1), panel->height > 16 ? 7 : CELL_WIDTH);
	struct digit_size size = { 2 * unit, panel->height * 7 / 8, 1 };
	int digits[] = { now->tm_hour / 10, now->tm_hour % 10, now->tm_min / 10, now->tm_min % 10 };
	int x, y, step = strip_step(panel, SMALL_DOTS);

	/* Against burn-in, it is somewhere else each minute. */
	x = now->tm_min * 13 % ((panel->width - CLOCK_UNITS * unit) / step + 1) * step;
	y = now->tm_min % (panel->height - size.height + 1);
	size.stroke += (panel->height > 8 && unit > 2) + (panel->height > 16);

	for (int i = 0; i < 4; i++)
		draw_digit(frame, x + 3 * unit * i, y, size, digits[i]);
	for (int i = 1; i <= 2; i++)
		frame_light(frame, x + 5 * unit + (unit - size.stroke + 1) / 2,
			    y + i * size.height / 3 - size.stroke / 2, size.stroke, size.stroke);
}

static struct timespec wall_time(void)
{
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	return now;
}

bool show_clock(struct panel *panel)
{
	struct frame frame = frame_new(panel, SMALL_DOTS);
	time_t seconds = wall_time().tv_sec;

	draw_time(&frame, localtime(&seconds));
	panel_forget(panel);

	return frame_show(&frame);
}

double seconds_to_next_minute(void)
{
	struct timespec now = wall_time();

	return 60 - now.tv_sec % 60 - now.tv_nsec / 1e9;
}

int command_clock(struct panel *panel, int argc, char **argv)
{
	static const struct option names[] = { { "once", no_argument, NULL, 'o' }, { } };
	bool once = false;

	while (next_option(argc, argv, "", names) >= 0)
		once = true;
	no_more_arguments(argc, argv);
	panel_require(panel);

	for (;;) {
		panel_check(panel, show_clock(panel));
		if (once)
			return EXIT_SUCCESS;
		sleep_until(seconds_now() + seconds_to_next_minute());
	}
}
