// SPDX-License-Identifier: GPL-2.0-only
/* The old text that a write has not reached yet. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "leftovers.h"

void ws0010_leftovers_expire(struct ws0010_leftovers *leftovers)
{
	bool overwritten = leftovers->version != leftovers->model->version;
	ktime_t now = ktime_get();
	unsigned int row;

	for (row = 0; row < WS0010_MAX_ROWS; row++)
		if (overwritten || now >= leftovers->rows[row].until)
			leftovers->rows[row].until = 0;
}

void ws0010_leftover_keep(struct ws0010_leftovers *leftovers, unsigned int row)
{
	struct ws0010_leftover *leftover = &leftovers->rows[row];

	ws0010_screen_get_line(&leftovers->model->screen, row, leftover->line);
	leftover->from = 0;
	leftover->until = KTIME_MAX;
}

void ws0010_leftover_compare(struct ws0010_leftover *leftover, const u32 *line,
			     unsigned int length)
{
	if (memcmp(leftover->line, line, length * sizeof(*line)))
		leftover->until = 0;
	else if (leftover->until)
		leftover->until = KTIME_MAX;
	leftover->from = length;
}

static void ws0010_leftovers_show(struct ws0010_leftovers *leftovers, bool shown)
{
	struct ws0010_screen *screen = &leftovers->model->screen;
	unsigned int row;

	for (row = 0; row < screen->rows; row++) {
		const struct ws0010_leftover *leftover = &leftovers->rows[row];

		if (leftover->until)
			ws0010_screen_set_line(screen, row, leftover->line,
					       shown ? WS0010_MAX_LINE : leftover->from);
	}
}

unsigned long ws0010_leftovers_publish(struct ws0010_leftovers *leftovers)
{
	unsigned long ticket;

	ws0010_leftovers_show(leftovers, true);
	ticket = ws0010_model_publish(leftovers->model, WS0010_AWAITED);
	ws0010_leftovers_show(leftovers, false);
	leftovers->version = leftovers->model->version;

	return ticket;
}

static void ws0010_leftovers_set_alarm(struct ws0010_leftovers *leftovers)
{
	ktime_t next = KTIME_MAX;
	unsigned int row;

	for (row = 0; row < WS0010_MAX_ROWS; row++)
		next = min_not_zero(next, leftovers->rows[row].until);

	ws0010_alarm_set(&leftovers->alarm, next);
}

void ws0010_leftovers_release(struct ws0010_leftovers *leftovers, int only_row, ktime_t until)
{
	int row;

	for (row = 0; row < WS0010_MAX_ROWS; row++)
		if (leftovers->rows[row].until == KTIME_MAX && (only_row < 0 || row == only_row))
			leftovers->rows[row].until = until;

	ws0010_leftovers_set_alarm(leftovers);
}

static void ws0010_leftovers_due(struct ws0010_alarm *alarm)
{
	struct ws0010_leftovers *leftovers = container_of(alarm, struct ws0010_leftovers, alarm);

	/* Another front end has published since. Its screen may be unfinished: leave it. */
	if (leftovers->version != leftovers->model->version)
		return;

	ws0010_leftovers_expire(leftovers);
	ws0010_leftovers_publish(leftovers);
	ws0010_leftovers_set_alarm(leftovers);
}

int ws0010_leftovers_init(struct ws0010_leftovers *leftovers, struct device *dev,
			  struct ws0010_model *model)
{
	leftovers->model = model;

	return ws0010_alarm_init(&leftovers->alarm, dev, &model->lock, ws0010_leftovers_due);
}
