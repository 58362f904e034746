/* SPDX-License-Identifier: GPL-2.0-only */
/* One page of the settings, of any kind, as a frame. */
#ifndef CTL_PAGE_H
#define CTL_PAGE_H

#include "song.h"

/* As song_frame(). */
struct frame page_frame(struct song_screen *screen, struct panel *panel, const struct page *page,
			struct fields *fields, double cell_seconds);

/* Makes its dots for that panel, unless they are up to date. Returns whether it has any. */
bool page_picture_load(struct page_picture *picture, struct panel *panel);

#endif
