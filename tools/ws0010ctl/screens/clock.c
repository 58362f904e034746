// SPDX-License-Identifier: GPL-2.0-only
/* The time in big digits. */

#include <stdio.h>

#include "../base/wait.h"
#include "clock.h"

/* Two units for each digit, and one between them; the colon is in the middle one. */
#define CLOCK_UNITS	11
#define BLANK_DIGIT	10

/* From bit 0: top, middle, bottom; upper left and right; lower left and right. */
static const u8 segments[] = { 0x7d, 0x50, 0x37, 0x57, 0x5a, 0x4f, 0x6f, 0x51, 0x7f, 0x5f, 0 };

struct clock {
	int digits[4];
	int minute;		/* against burn-in, the clock is somewhere else in each */
};

struct digit_size {
	int width, height, stroke;
};

static void draw_digit(struct frame *frame, int x, int y, struct digit_size size, int digit)
{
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

static void draw_dots(struct frame *frame, const struct clock *clock)
{
	const struct panel *panel = frame->panel;
	int unit = MIN(panel->width / (CLOCK_UNITS + 1), panel->height > 16 ? 7 : CELL_WIDTH);
	struct digit_size size = { 2 * unit, panel->height * 7 / 8, 1 };
	int x, y, step = typeset_step(panel, SMALL_DOTS);

	x = clock->minute * 13 % ((panel->width - CLOCK_UNITS * unit) / step + 1) * step;
	y = clock->minute % (panel->height - size.height + 1);
	size.stroke += (panel->height > 8 && unit > 2) + (panel->height > 16);

	for (int i = 0; i < 4; i++)
		draw_digit(frame, x + 3 * unit * i, y, size, clock->digits[i]);
	for (int i = 1; i <= 2; i++)
		frame_light(frame, x + 5 * unit + (unit - size.stroke + 1) / 2,
			    y + i * size.height / 3 - size.stroke / 2, size.stroke, size.stroke);
}

/* Three cells wide. With four rows, each half of a cell is one big dot. */
static void put_tall_digit(struct frame *frame, int x, int y, int digit)
{
	static const u32 halves[] = { ' ', U'▀', U'▄', U'█' };
	struct frame sketch = frame_new(frame->panel, SMALL_DOTS);

	draw_digit(&sketch, 0, y, (struct digit_size){ 3, 7, 1 }, digit);
	for (int row = 0; row < MAX_ROWS; row++)
		for (int i = 0; i < 3; i++)
			frame->items[row][x + i] = halves[sketch.items[0][i] >> 2 * row & 3];
}

/* With two rows, the upper one has the top and middle strokes. */
static void put_short_digit(struct frame *frame, int x, int digit)
{
	static const u32 strokes[] = { ' ', U'▔', U'▂', U'〓' };
	u8 lit = segments[digit];

	for (int i = 0; i < 3; i++) {
		bool upper = i != 1 && lit >> (3 + i / 2) & 1;
		bool lower = i != 1 && lit >> (5 + i / 2) & 1;

		frame->items[0][x + i] = upper ? U'█' : strokes[lit & 3];
		frame->items[1][x + i] = lower ? U'█' : strokes[lit >> 1 & 2];
	}
}

static void put_cells(struct frame *frame, const struct clock *clock)
{
	const struct panel *panel = frame->panel;
	int gap = panel->columns >= 18;		/* on each side of the colon */
	int x = clock->minute % (panel->columns - (15 + 2 * gap) + 1);
	int colon = x + 7 + gap, starts[] = { x, x + 4, colon + 1 + gap, colon + 5 + gap };

	for (int i = 0; i < 4; i++) {
		if (panel->rows == MAX_ROWS)
			put_tall_digit(frame, starts[i], clock->minute % 2, clock->digits[i]);
		else
			put_short_digit(frame, starts[i], clock->digits[i]);
	}

	for (int i = 0; i < 2; i++)
		frame->items[panel->rows / MAX_ROWS + i][colon] = U'•';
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
	struct frame frame = frame_new(panel, panel_is_covered(panel) ? SMALL_DOTS : CELLS);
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
