// SPDX-License-Identifier: GPL-2.0-only
/* The now-playing screen. */

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "playing.h"

#define REST_SECONDS	1.5
#define SIDE_CELLS	5	/* for the time, beside a song that takes every row */
#define SLACK_SECONDS	0.002	/* so that a wake-up is never just too early */

void playing_clear(struct playing *playing)
{
	page_free(&playing->page);
	line_free(&playing->lines[0]);
	line_free(&playing->lines[1]);
}

static bool is_same(struct line a, struct line b)
{
	return a.len == b.len && (!a.len || !memcmp(a.chars, b.chars, a.len * sizeof(u32)));
}

void playing_update(struct playing *playing, struct panel *panel, const struct player *player)
{
	const struct line *lines = player->lines;
	enum medium medium;
	int rows, width;

	if (playing->page.count && is_same(playing->lines[0], lines[0]) &&
	    is_same(playing->lines[1], lines[1]))
		return;

	playing_clear(playing);
	for (int i = 0; i < 2; i++)
		playing->lines[i] = line_copy(lines[i].chars, lines[i].len);

	medium = medium_choose(panel, lines, 2, panel_is_graphic(panel));
	rows = medium_rows(panel, medium);
	width = medium_width(panel, medium);
	if (rows == 1 && panel->columns >= 3 * SIDE_CELLS)
		width -= SIDE_CELLS * medium_cell(panel, medium);

	playing->page = page_make(panel, medium, lines, 2, rows > 2 ? 2 : 1, width, " - ");
	playing->since = seconds_now();
}

static int format_time(char *text, size_t size, unsigned int seconds)
{
	if (seconds < 3600)
		return snprintf(text, size, "%u:%02u", seconds / 60, seconds % 60);

	return snprintf(text, size, "%uh%02u", seconds / 3600, seconds / 60 % 60);
}

static void put_progress(struct frame *frame, const struct page *page, const struct player *player)
{
	const struct panel *panel = frame->panel;
	int rows = medium_rows(panel, frame->dots ? SMALL_DOTS : CELLS);
	int first = page->count * (page->medium == LARGE_DOTS ? 2 : 1);
	struct place time = { first, 0, medium_width(panel, page->medium) }, bar;
	char elapsed[16], duration[16] = "", text[48];

	format_time(elapsed, sizeof(elapsed), player_elapsed(player));
	if (first == rows) {
		time = (struct place){ 0, page->width, time.width - page->width };
		snprintf(text, sizeof(text), "%*s", SIDE_CELLS, elapsed);
	} else {
		if (player->duration && first + 1 < rows)
			format_time(duration, sizeof(duration), player->duration);
		snprintf(text, sizeof(text), "%s%s %s%s", player->state == PAUSED ? "⏸" : "",
			 elapsed, duration[0] ? "/ " : "", duration);
	}

	bar = frame_print(frame, time, text);
	if (time.row + 1 < rows)
		bar = (struct place){ time.row + 1, time.start, time.width };
	if (player->duration)
		frame_bar(frame, bar, player_elapsed(player) / player->duration);
}

bool playing_show(const struct playing *playing, struct panel *panel, const struct player *player,
		  double *due)
{
	const struct page *page = &playing->page;
	struct frame frame = frame_new(panel, page->medium);
	int offset = 0, step = strip_step(panel, page->medium);
	double now = seconds_now();

	*due = INFINITY;
	if (player->state == PLAYING)
		*due = now + 1 - fmod(player_elapsed(player), 1) + SLACK_SECONDS;

	if (player->state == PLAYING && page->round) {
		double each = page_step_seconds(panel, page);
		int steps = page->round / step;
		double moving = fmod(now - playing->since, REST_SECONDS + each * (steps - 1)) -
				REST_SECONDS;

		offset = moving < 0 ? 0 : ((int)(moving / each) + 1) * step;
		*due = MIN(*due, now + SLACK_SECONDS +
				 (moving < 0 ? -moving : each - fmod(moving, each)));
	}

	page_put(&frame, page, offset);
	put_progress(&frame, page, player);

	return frame_show(&frame);
}
