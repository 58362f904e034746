// SPDX-License-Identifier: GPL-2.0-only
/* One screen being put together, as cells or as dots. */

#include <utf8proc.h>

#include "frame.h"

#define BAR_DOTS	0x3e

struct frame frame_new(struct panel *panel, enum medium medium)
{
	return (struct frame){ .panel = panel, .dots = medium != CELLS };
}

void frame_put(struct frame *frame, struct place place, const struct strip *strip,
	       int offset, int round)
{
	/* Text that reads from the right starts there, and moves the other way. */
	int at = strip->right_to_left ? strip->len - place.width - offset : offset;

	for (int x = 0; x < place.width; x++, at++) {
		u32 item;

		if (round)
			at = at < 0 ? at + round : at >= round ? at - round : at;
		item = at >= 0 && at < strip->len ? strip->items[at] : 0;

		frame->items[place.row][place.start + x] = frame->dots ? item & 0xff : item;
		if (strip->medium == LARGE_DOTS)
			frame->items[place.row + 1][place.start + x] = item >> ROW_HEIGHT;
	}
}

struct place frame_print(struct frame *frame, struct place place, const char *text)
{
	struct line line = line_from(text);
	struct strip strip = strip_make(frame->panel, frame->dots ? SMALL_DOTS : CELLS, line);
	int used = MIN(strip.len, place.width);

	frame_put(frame, place, &strip, 0, 0);
	strip_free(&strip);
	line_free(&line);

	return (struct place){ place.row, place.start + used, place.width - used };
}

void frame_bar(struct frame *frame, struct place place, double fraction)
{
	static const u32 blocks[CELL_WIDTH + 1] = { ' ', U'▏', U'▍', U'▌', U'▊', U'█' };
	int lit = fraction * place.width * (frame->dots ? 1 : CELL_WIDTH) + 0.5;
	u32 *items = &frame->items[place.row][place.start];

	for (int x = 0; x < place.width; x++) {
		if (frame->dots)
			items[x] = x < lit ? BAR_DOTS : 0;
		else
			items[x] = blocks[MIN(MAX(lit - x * CELL_WIDTH, 0), CELL_WIDTH)];
	}
}

void frame_light(struct frame *frame, int x, int y, int width, int height)
{
	for (int row = y; row < MIN(y + height, frame->panel->height); row++)
		for (int column = x; column < MIN(x + width, frame->panel->width); column++)
			frame->items[row / ROW_HEIGHT][column] |= 1 << row % ROW_HEIGHT;
}

static bool show_cells(const struct frame *frame)
{
	u8 text[MAX_ROWS * (4 * MAX_COLUMNS + 1)];
	size_t len = 0;

	for (int row = 0; row < frame->panel->rows; row++) {
		for (int column = 0; column < frame->panel->columns; column++)
			len += utf8proc_encode_char(frame->items[row][column] ?: ' ', text + len);
		text[len++] = '\n';
	}

	return panel_show_text(frame->panel, (char *)text, len);
}

bool frame_show(const struct frame *frame)
{
	int stride = panel_stride(frame->panel);
	u8 bitmap[BITMAP_SIZE] = { };

	if (!frame->dots)
		return show_cells(frame);

	for (int y = 0; y < frame->panel->height; y++)
		for (int x = 0; x < frame->panel->width; x++)
			if (frame->items[y / ROW_HEIGHT][x] >> y % ROW_HEIGHT & 1)
				bitmap[y * stride + x / 8] |= 0x80 >> x % 8;

	return panel_show_bitmap(frame->panel, bitmap);
}
