// SPDX-License-Identifier: GPL-2.0-only
/* What changes with time alone: scrolling, drawn blinking, and leaving drawn text. */

#include <linux/jhash.h>
#include <linux/minmax.h>

#include "motion.h"

#define WS0010_REST_MS		1500	/* at the start of a line */
#define WS0010_REWRITE_MS	100	/* a line that is back this soon never left */
#define WS0010_BLINK_MS		410	/* as the chip's own */

/* A switch is seen as a blink, so drawn text stays for this long and this many screens. */
#define WS0010_STAY_MS		30000
#define WS0010_STAY_SCREENS	4

static void ws0010_restyle(struct ws0010_motion *motion, const struct ws0010_screen *screen,
			   ktime_t now)
{
	bool sticky = false;

	if (motion->style.drawn && motion->needed_at) {
		u32 digest = ws0010_screen_digest(screen);

		motion->spared += digest != motion->digest;
		motion->digest = digest;
		sticky = motion->spared <= WS0010_STAY_SCREENS ||
			 ktime_ms_delta(now, motion->needed_at) < WS0010_STAY_MS;
	}

	ws0010_choose_style(&motion->style, screen, sticky);
	if (motion->style.by_need) {
		motion->needed_at = now;
		motion->spared = 0;
	} else if (screen->set.text_mode != WS0010_TEXT_AUTO) {
		motion->needed_at = 0;
	}
}

static bool ws0010_has_left(const struct ws0010_scroll *scroll, ktime_t now)
{
	return scroll->latest != scroll->line &&
	       ktime_ms_delta(now, scroll->left_at) >= WS0010_REWRITE_MS;
}

void ws0010_motion_see(struct ws0010_motion *motion, const struct ws0010_screen *screen,
		       ktime_t now)
{
	unsigned int row;

	ws0010_restyle(motion, screen, now);

	for (row = 0; row < screen->rows; row++) {
		struct ws0010_scroll *scroll = &motion->rows[row];

		if (ws0010_has_left(scroll, now))
			*scroll = (struct ws0010_scroll){ scroll->latest, scroll->latest };
		if (scroll->latest == scroll->line)
			scroll->left_at = now;
		scroll->latest = ws0010_screen_scrolls(screen, row) ?
				 jhash2(screen->lines[row], screen->lengths[row], 0) | 1 : 0;
	}
}

/* Returns the row's offset. */
static unsigned int ws0010_scroll(struct ws0010_scroll *scroll, const struct ws0010_screen *screen,
				  unsigned int row, bool step, ktime_t now)
{
	unsigned int rest = WS0010_REST_MS / screen->set.scroll_step_ms;

	if (ws0010_has_left(scroll, now))
		*scroll = (struct ws0010_scroll){ scroll->latest, scroll->latest };
	else if (scroll->latest != scroll->line)
		return 0;
	else if (step)
		scroll->steps++;

	if (scroll->steps >= rest + screen->lengths[row] + WS0010_SCROLL_GAP)
		scroll->steps = 0;

	return max(scroll->steps, rest) - rest;
}

/* Whether a period has passed since *@last, which then moves on, never to fall behind. */
static bool ws0010_beat(ktime_t *last, unsigned int period_ms, ktime_t now)
{
	ktime_t next = ktime_add_ms(*last, period_ms);

	if (now < next)
		return false;

	*last = now < ktime_add_ms(next, period_ms / 2) ? next : now;
	return true;
}

ktime_t ws0010_motion_tick(struct ws0010_motion *motion, const struct ws0010_screen *screen,
			   bool dark, ktime_t now)
{
	bool seen = !dark && !screen->set.graphic;
	unsigned int row, step_ms = screen->set.scroll_step_ms;
	bool step = seen && step_ms && ws0010_beat(&motion->stepped_at, step_ms, now);
	struct ws0010_moment *moment = &motion->moment;
	ktime_t due = KTIME_MAX;

	for (row = 0; row < screen->rows; row++) {
		moment->offsets[row] = 0;
		if (!ws0010_screen_scrolls(screen, row))
			continue;

		moment->offsets[row] = ws0010_scroll(&motion->rows[row], screen, row, step, now);
		if (seen)
			due = ktime_add_ms(motion->stepped_at, step_ms);
	}

	if (!seen || !screen->blink || !motion->style.drawn) {
		moment->blinking = false;
		return due;
	}

	moment->blinking ^= ws0010_beat(&motion->blinked_at, WS0010_BLINK_MS, now);
	return min(due, ktime_add_ms(motion->blinked_at, WS0010_BLINK_MS));
}
