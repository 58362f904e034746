// SPDX-License-Identifier: GPL-2.0-only
/* The screen that the user wants: plain data, with no locks or devices. */

#include <linux/jhash.h>
#include <linux/string.h>

#include "screen.h"

#define WS0010_HD44780_LINE	40

/* Blanks the cells and undoes any shift; the address stays. */
void ws0010_screen_clear(struct ws0010_screen *screen)
{
	memset32(screen->cells, ' ', WS0010_DDRAM_SIZE);
	screen->shift = 0;
	screen->greeting = false;
	screen->wipe_at = KTIME_MAX;
	screen->epoch++;
}

void ws0010_screen_step(struct ws0010_screen *screen, int cells)
{
	screen->address = (screen->address + cells) & (WS0010_DDRAM_SIZE - 1);
}

void ws0010_screen_put(struct ws0010_screen *screen, u32 cell)
{
	screen->cells[screen->address] = cell;
	ws0010_screen_step(screen, 1);
}

/* How far the cursor can be sent along a row, seen or not. */
unsigned int ws0010_screen_line_length(const struct ws0010_screen *screen)
{
	if (screen->rows > 2)
		return screen->columns;

	return max_t(unsigned int, screen->columns, WS0010_HD44780_LINE);
}

/* The DDRAM address behind a spot on the glass. Rows 2 and 3 extend 0 and 1. */
unsigned int ws0010_screen_place(const struct ws0010_screen *screen,
				 unsigned int column, unsigned int row)
{
	if (row & 1)
		column += WS0010_LINE_SIZE;
	if (row & 2)
		column += ws0010_screen_line_length(screen);

	return column % WS0010_DDRAM_SIZE;
}

void ws0010_screen_goto(struct ws0010_screen *screen, unsigned int x, unsigned int y)
{
	x = min(x, ws0010_screen_line_length(screen) - 1);
	screen->address = ws0010_screen_place(screen, x, y);
}

/* The cell that the display shift brings to @place; negative on a dark line. */
int ws0010_screen_source(const struct ws0010_screen *screen, unsigned int place)
{
	unsigned int line = round_down(place, WS0010_LINE_SIZE);

	if (screen->two_lines)
		return line + (place + screen->shift) % WS0010_LINE_SIZE;

	return line ? -1 : (place + screen->shift) % WS0010_DDRAM_SIZE;
}

u32 ws0010_screen_cell(const struct ws0010_screen *screen, unsigned int place)
{
	int source = ws0010_screen_source(screen, place);

	return source < 0 ? ' ' : screen->cells[source];
}

/* As it is seen on @from, into a screen with no shift. */
void ws0010_screen_copy_row(struct ws0010_screen *to, const struct ws0010_screen *from,
			    unsigned int row)
{
	unsigned int column;

	for (column = 0; column < to->columns; column++) {
		unsigned int place = ws0010_screen_place(to, column, row);

		if (ws0010_screen_source(from, place) >= 0)
			to->cells[place] = ws0010_screen_cell(from, place);
	}
}

/* Equal for two screens that look the same, unless light was asked for between. */
u32 ws0010_screen_digest(const struct ws0010_screen *screen)
{
	u32 digest = jhash_3words(screen->wakes, screen->display, screen->set.graphic, 0);
	unsigned int i, marks = screen->cursor | screen->blink << 1;

	if (screen->set.graphic)
		return jhash(screen->bitmap, sizeof(screen->bitmap), digest);

	for (i = 0; i < screen->columns * screen->rows; i++) {
		unsigned int place = ws0010_screen_place(screen, i % screen->columns,
							 i / screen->columns);
		bool marked = ws0010_screen_source(screen, place) == screen->address;

		digest = jhash_2words(ws0010_screen_cell(screen, place), marked * marks, digest);
	}

	digest = jhash_2words(screen->set.table, screen->tall, digest);
	return jhash(screen->glyphs, sizeof(screen->glyphs), digest);
}
