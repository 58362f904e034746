// SPDX-License-Identifier: GPL-2.0-only
/* What is left on the panel of a frame that this program showed. */

#include <string.h>

#include "own-frame.h"

bool own_row_is_left(const struct frame *own, const struct contents *now, int row)
{
	for (int i = 0; i < own->panel->columns; i++)
		if (now->rows[row].cells[i] != (own->dots ? ' ' : own->items[row][i] ?: ' '))
			return false;

	return true;
}

bool own_picture_is_left(const struct frame *own, const struct contents *now)
{
	u8 bitmap[BITMAP_SIZE];

	frame_to_bitmap(own, bitmap);
	return own->dots && !memcmp(bitmap, now->bitmap, BITMAP_SIZE);
}

/*
 * A script that has just killed this program may write its own screen at once. So use a
 * single write where that does it: a second would come only when the panel has been updated.
 */
static void replace_whole(const struct frame *own, const struct frame *next)
{
	if (own->panel->is_plain || (next->dots && !own->dots))
		frame_show(next);
	else
		frame_write(next);
}

static void replace_rows(const struct frame *own, const struct frame *next,
			 const struct contents *now)
{
	struct panel *panel = own->panel;
	int rows_left = 0;

	for (int row = 0; row < panel->rows; row++)
		rows_left += own_row_is_left(own, now, row);
	if (rows_left == panel->rows) {
		replace_whole(own, next);
		return;
	}

	for (int row = 0; row < panel->rows && !next->dots; row++)
		if (own_row_is_left(own, now, row))
			show_row(panel, row,
				 (struct line){ (u32 *)next->items[row], panel->columns });
}

void own_frame_replace(const struct frame *own, const struct frame *next)
{
	struct contents now;

	contents_read(own->panel, &now);
	panel_forget(own->panel);
	if (now.graphic && own_picture_is_left(own, &now))
		replace_whole(own, next);
	else if (!now.graphic && !own->dots)
		replace_rows(own, next, &now);
}
