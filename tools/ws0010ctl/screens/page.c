// SPDX-License-Identifier: GPL-2.0-only
/* One page of the settings, of any kind, as a frame. */

#include <stdio.h>
#include <string.h>

#include "../base/wait.h"
#include "../picture/picture.h"
#include "big.h"
#include "page.h"

#ifndef WITH_PICTURES
#define try_picture(...)	(warnx("pictures were left out of this build"), false)
#endif

bool page_picture_load(struct page_picture *picture, struct panel *panel)
{
	if (picture->width == panel->width && picture->height == panel->height)
		return true;

	picture->width = panel->width;
	picture->height = panel->height;
	picture->frame = frame_new(panel, SMALL_DOTS);

	return try_picture(&picture->frame, picture->path,
			   (struct picture_style){ .center = true });
}

static bool make_big(struct frame *frame, struct panel *panel, const char *format,
		     struct fields *fields)
{
	const struct expansion *all;
	char text[MAX_TAG_BYTES], *trimmed;
	bool fits;

	format_expand(format, field_names(fields), &all);
	snprintf(text, sizeof(text), "%.*s", all->count ? (int)all->tokens[all->count - 1].end : 0,
		 all->text);
	trimmed = clean_value(text);
	fits = big_frame(frame, panel, trimmed);
	free(trimmed);

	return fits;
}

struct frame page_frame(struct song_screen *screen, struct panel *panel, const struct page *page,
			struct fields *fields, double cell_seconds)
{
	struct frame frame;

	if (!screen->moves_from)
		screen->moves_from = seconds_now();

	if (page->picture) {
		page_picture_load(page->picture, panel);
		frame = page->picture->frame;
		frame.panel = panel;
	} else if (!page->big) {
		return song_frame(screen, panel, page, fields, cell_seconds);
	} else if (!make_big(&frame, panel, page->big, fields)) {
		/* What cannot be big is a plain row, which can scroll. */
		return song_frame(screen, panel, &(struct page){ .rows = { page->big } }, fields,
				  cell_seconds);
	}

	/* The rows of the next page scroll from their start. */
	song_screen_clear(screen);
	frame_move(&frame, frame_nudge(&frame, screen->moves_from, &fields->due));
	return frame;
}
