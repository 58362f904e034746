// SPDX-License-Identifier: GPL-2.0-only
/* The time in big digits. */

#include <stdio.h>

#include "../base/wait.h"
#include "clock.h"
#include "digits.h"

/* Two units for each digit, and one between them; the colon is in the middle one. */
#define CLOCK_UNITS	11

struct clock {
	int digits[4];
	int minute;		/* against burn-in, the clock is somewhere else in each */
};

static void draw_dots(struct frame *frame, const struct clock *clock)
{
	const struct panel *panel = frame->panel;
	int unit = digit_unit(panel, CLOCK_UNITS + 1);
	struct digit_size size = digit_size(panel, unit);
	int x, y, step = typeset_step(panel, SMALL_DOTS);

	x = clock->minute * 13 % ((panel->width - CLOCK_UNITS * unit) / step + 1) * step;
	y = clock->minute % (panel->height - size.height + 1);

	for (int i = 0; i < 4; i++)
		draw_digit(frame, x + 3 * unit * i, y, size, clock->digits[i]);
	draw_colon(frame, x + 5 * unit, y, size);
}

static void put_cells(struct frame *frame, const struct clock *clock)
{
	const struct panel *panel = frame->panel;
	int gap = panel->columns >= 18;		/* on each side of the colon */
	int x = clock->minute % (panel->columns - (15 + 2 * gap) + 1);
	int colon = x + 7 + gap, starts[] = { x, x + 4, colon + 1 + gap, colon + 5 + gap };

	for (int i = 0; i < 4; i++)
		put_digit(frame, starts[i], clock->minute % 2, clock->digits[i]);
	put_colon(frame, colon);
}

static void put_small(struct frame *frame, const struct clock *clock, int hour)
{
	int x = clock->minute % MAX(frame->panel->columns - 4, 1);
	char text[24];

	snprintf(text, sizeof(text), clock->digits[0] ? "%2d:%02d" : "%02d:%02d", hour,
		 clock->minute);
	frame_print(frame, (struct place){ 0, x, frame->panel->columns - x }, text);
}

struct frame clock_frame(struct panel *panel, bool twelve_hours)
{
	bool has_dots = panel_is_covered(panel) && digit_unit(panel, CLOCK_UNITS + 1);
	struct frame frame = frame_new(panel, has_dots ? SMALL_DOTS : CELLS);
	struct tm now = local_time();
	int hour = twelve_hours ? (now.tm_hour + 11) % 12 + 1 : now.tm_hour;
	struct clock clock = {
		.digits = { hour < 10 && twelve_hours ? BLANK_DIGIT : hour / 10, hour % 10,
			    now.tm_min / 10, now.tm_min % 10 },
		.minute = now.tm_min,
	};

	if (frame.dots)
		draw_dots(&frame, &clock);
	else if (panel->rows > 1 && panel->columns >= 15)
		put_cells(&frame, &clock);
	else
		put_small(&frame, &clock, hour);

	return frame;
}
