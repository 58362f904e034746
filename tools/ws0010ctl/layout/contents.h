/* SPDX-License-Identifier: GPL-2.0-only */
/* What a panel's files hold. It is compared or printed, and never written back. */
#ifndef CTL_CONTENTS_H
#define CTL_CONTENTS_H

#include "frame.h"

struct contents {
	struct row_of_cells {
		u32 cells[MAX_VISIBLE];
		int len;		/* the panel's columns; more if the line scrolls */
	} rows[MAX_ROWS];
	u8 bitmap[BITMAP_SIZE];
	bool graphic;
};

/* The screen, whether or not an alert covers it. */
void contents_read(const struct panel *panel, struct contents *contents);

/* The alert, if there is one, and else the screen. */
void contents_read_shown(const struct panel *panel, struct contents *contents);

/* The first counts text that a picture hides. The second looks only at what shows. */
bool contents_have_text(const struct panel *panel, const struct contents *contents);
bool contents_are_blank(const struct panel *panel, const struct contents *contents);

#endif
