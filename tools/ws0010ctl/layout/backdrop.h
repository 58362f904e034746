/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What is to show once this program's screen has gone: what it covered, with all that
 * others have written since. Their writes are found by reading the panel back.
 */
#ifndef CTL_BACKDROP_H
#define CTL_BACKDROP_H

#include "frame.h"

/* It looks like a space. Where a screen has it, even a space from someone else is noticed. */
#define OWN_BLANK	0xa0

struct contents {
	struct row_of_cells {
		u32 cells[MAX_VISIBLE];
		int len;
	} rows[MAX_ROWS];
	u8 bitmap[BITMAP_SIZE + 1];
	bool graphic;
};

struct backdrop {
	struct contents under;
	struct contents expected;	/* in the panel's files, if nobody else has written */
};

void contents_read(const struct panel *panel, struct contents *contents);
bool contents_have_own_blank(const struct contents *contents);

/* Begins with what shows now. */
void backdrop_save(const struct panel *panel, struct backdrop *backdrop);

/* Makes it blank text, as if nothing had been covered. */
void backdrop_blank(struct backdrop *backdrop);

/* Takes in what others wrote, and returns whether there was any. See share_take_writes(). */
bool backdrop_update(const struct panel *panel, struct backdrop *backdrop, bool mode_written);

/* These return false as panel_write() does. */
bool backdrop_cover(struct backdrop *backdrop, const struct frame *frame);
bool backdrop_restore(struct panel *panel, const struct backdrop *backdrop);

#endif
