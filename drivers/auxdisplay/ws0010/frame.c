// SPDX-License-Identifier: GPL-2.0-only
/*
 * When the screen is worth showing. Writers clear and redraw it piece by piece,
 * so updates work from a copy, the frame, taken when it seems to be whole.
 */

#include <linux/ktime.h>
#include <linux/workqueue.h>

#include "panel.h"

/* A screen counts as whole once its writer has been quiet for this long... */
#define WS0010_QUIET_US		150
/* ...or this long, if it stopped after a clear or inside a character. */
#define WS0010_PATIENCE_US	10000
/* A writer that never pauses has a screen taken this often. */
#define WS0010_FRAME_US		2000

void ws0010_take_frame(struct ws0010_panel *panel)
{
	ws0010_stream_snapshot(panel, &panel->frame);
	panel->frame_is_new = true;
	panel->settled_at = KTIME_MAX;
}

void ws0010_hand_over_frame(struct ws0010_panel *panel, ktime_t now)
{
	ws0010_take_frame(panel);
	panel->edited_since = now;
	if (panel->running)
		queue_work(system_highpri_wq, &panel->work);
}

void ws0010_edit_begin(struct ws0010_panel *panel)
{
	ktime_t now = ktime_get();

	if (panel->settled_at == KTIME_MAX)
		panel->edited_since = now;
	else if (now >= panel->settled_at)
		ws0010_hand_over_frame(panel, now);
}

void ws0010_edit_next_screen(struct ws0010_panel *panel)
{
	ktime_t now = ktime_get();

	if (panel->running && ktime_us_delta(now, panel->edited_since) >= WS0010_FRAME_US)
		ws0010_hand_over_frame(panel, now);
}

void ws0010_edit_end(struct ws0010_panel *panel, bool unfinished)
{
	ktime_t now = ktime_get();

	/* A writer that neither pauses nor returns home must still be seen. */
	if (!panel->stream.cleared &&
	    ktime_us_delta(now, panel->edited_since) >= WS0010_PATIENCE_US + WS0010_FRAME_US)
		ws0010_hand_over_frame(panel, now);

	panel->settled_at = ktime_add_us(now, unfinished ? WS0010_PATIENCE_US : WS0010_QUIET_US);
	ws0010_update_arm(panel);
}
