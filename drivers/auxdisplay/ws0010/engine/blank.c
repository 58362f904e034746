// SPDX-License-Identifier: GPL-2.0-only
/* When a panel that does not change goes dark. */

#include "../render/screen.h"
#include "private.h"

/* A change that is undone within this time was only a redraw in pieces. */
#define WS0010_SETTLE_MS	80

void ws0010_blank_see(struct ws0010_blank *blank, const struct ws0010_screen *screen,
		      bool finished, ktime_t now)
{
	if (!screen->set.blank_timeout)
		return;

	if (finished)
		blank->counts_at = now;
	else if (blank->latest == blank->settled)
		blank->counts_at = ktime_add_ms(now, WS0010_SETTLE_MS);
	blank->latest = ws0010_screen_digest(screen);
}

ktime_t ws0010_blank_tick(struct ws0010_blank *blank, unsigned int timeout, ktime_t now)
{
	ktime_t dark_at;

	if (blank->latest != blank->settled) {
		if (now < blank->counts_at)
			return blank->counts_at;

		blank->settled = blank->latest;
		blank->changed_at = now;
	}

	dark_at = timeout ? ktime_add(blank->changed_at, ktime_set(timeout, 0)) : KTIME_MAX;
	blank->dark = now >= dark_at;

	return blank->dark ? KTIME_MAX : dark_at;
}
