// SPDX-License-Identifier: GPL-2.0-only
/* The panel as the playing command uses it. */

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "../layout/contents.h"
#include "stage.h"

#define RETRY_SECONDS		2
#define COME_BACK_SECONDS	2	/* after another program has written over a song */

static void lose_panel(struct stage *stage, const char *why)
{
	if (!stage->complained)
		warnx("%s; will keep trying", why);
	if (stage->has_panel) {
		if (stage->dark_fd >= 0)
			close(stage->dark_fd);
		share_end_turn(&stage->share);
		share_close(&stage->share);
	}

	stage->has_panel = false;
	stage->complained = true;
	stage->due = seconds_now() + RETRY_SECONDS;
}

static bool find_panel(struct stage *stage, struct programme *programme)
{
	if (stage->has_panel || !panel_find(stage->panel))
		return stage->has_panel;

	stage->has_panel = true;
	stage->dark_fd = panel_open(stage->panel, "dark_reason");
	stage->share = share_open(stage->panel);
	stage->shown.panel = NULL;
	stage->manner = BUSY;
	night_begin(&stage->night, stage->panel);
	song_screen_clear(&programme->screen);

	return true;
}

void stage_prepare_wait(const struct stage *stage, struct pollfd events[STAGE_EVENTS])
{
	bool watches = stage->has_panel && stage->manner == IDLE && !stage->share.refusals;

	events[0] = (struct pollfd){ stage->has_panel ? stage->dark_fd : -1, POLLPRI, 0 };
	events[1] = (struct pollfd){ watches ? stage->share.writes : -1, POLLPRI, 0 };
}

/* Reading also arms the poll. After a timeout, the next change lights the panel. */
static bool is_kept_dark(struct stage *stage)
{
	char reason[16] = "";

	if (stage->dark_fd >= 0 && pread(stage->dark_fd, reason, sizeof(reason) - 1, 0) < 0)
		lose_panel(stage, "the panel went away");

	return !strncmp(reason, "power", 5) || !strncmp(reason, "escape", 6);
}

/* Behind a picture, the rows were left blank. */
static bool is_own_row(const struct frame *own, const struct contents *now, int row)
{
	for (int i = 0; i < own->panel->columns; i++)
		if (now->rows[row].cells[i] != (own->dots ? ' ' : own->items[row][i] ?: ' '))
			return false;

	return true;
}

/* If another program has written over an idle screen, takes away what is left of that. */
static bool yield_to_others(struct stage *stage)
{
	const struct frame *own = &stage->shown;
	struct panel *panel = stage->panel;
	bool own_picture, untouched;
	u8 bitmap[BITMAP_SIZE];
	struct contents now;

	if (stage->manner != IDLE || !share_others_wrote(&stage->share))
		return true;

	contents_read(panel, &now);
	frame_to_bitmap(own, bitmap);
	own_picture = own->dots && !memcmp(bitmap, now.bitmap, BITMAP_SIZE);
	untouched = now.graphic == own->dots && own_picture == own->dots;
	for (int row = 0; row < panel->rows; row++)
		untouched &= is_own_row(own, &now, row);

	/* A glyph or an escape alone is no screen; nor is the greeting of a panel bound anew. */
	if (untouched || share_is_gone(&stage->share))
		return true;

	stage->manner = YIELDED;
	panel_forget(panel);
	for (int row = 0; !own->dots && row < panel->rows; row++)
		if (is_own_row(own, &now, row) && !show_row(panel, row, (struct line){ }))
			return false;

	return !own_picture || panel_set_mode(panel, false);
}

static bool is_shown(const struct stage *stage, const struct frame *frame)
{
	return stage->shown.panel && stage->shown.dots == frame->dots &&
	       !memcmp(stage->shown.items, frame->items, sizeof(frame->items));
}

static bool show_while_playing(struct stage *stage, const struct frame *frame)
{
	if (!is_shown(stage, frame) || seconds_now() >= stage->shown_at + COME_BACK_SECONDS) {
		if (!frame_show(frame))
			return false;
		stage->shown_at = seconds_now();
	}

	stage->due = MIN(stage->due, stage->shown_at + COME_BACK_SECONDS);
	return true;
}

static bool show_while_idle(struct stage *stage, const struct frame *frame)
{
	bool begins = stage->manner == BUSY;

	if (!begins && is_shown(stage, frame))
		return true;

	stage->manner = IDLE;
	panel_forget(stage->panel);
	if (!frame_show(frame))
		return false;

	/* Old text behind a picture would show again beside another program's row. */
	return !frame->dots || (!begins && stage->shown.dots) ||
	       panel_write_text(stage->panel, "text", "\n", 1);
}

static bool draw(struct stage *stage, struct programme *programme)
{
	struct frame frame;
	bool written;
	double due;

	if (programme->state == PLAYING && stage->manner != BUSY) {
		stage->manner = BUSY;
		stage->shown.panel = NULL;
	}
	if (!yield_to_others(stage))
		return false;
	if (is_kept_dark(stage) || !stage->has_panel || stage->manner == YIELDED)
		return true;

	frame = programme_frame(programme, stage->panel, &due);
	stage->due = MIN(stage->due, MAX(due, seconds_now() + TURN_GAP_SECONDS));
	written = programme->state == PLAYING ? show_while_playing(stage, &frame) :
						show_while_idle(stage, &frame);
	stage->shown = frame;

	return written && yield_to_others(stage);
}

void stage_refresh(struct stage *stage, struct programme *programme)
{
	stage->due = INFINITY;
	if (!find_panel(stage, programme)) {
		lose_panel(stage, "there is no panel");
		return;
	}

	stage->due = night_keep_hours(&stage->night, programme->config);
	if (stage->manner == IDLE && !stage->share.refusals)
		share_settle(&stage->share);

	if (!share_try_turn(&stage->share)) {
		is_kept_dark(stage);
		stage->due = seconds_now() + TURN_RETRY_SECONDS;
	} else if (!draw(stage, programme)) {
		lose_panel(stage, errno == EACCES ? "no permission to write to the panel" :
						    "the panel does not answer");
	} else if (stage->has_panel) {
		share_end_turn(&stage->share);
		stage->complained = false;
	}
}

void stage_leave(struct stage *stage)
{
	struct frame blank = frame_new(stage->panel, CELLS);

	if (!stage->has_panel)
		return;

	panel_forget(stage->panel);
	if (stage->manner != YIELDED)
		frame_show(&blank);
	night_end(&stage->night);
}
