/* SPDX-License-Identifier: GPL-2.0-only */
/* The screen that the user wants: plain data, with no locks or devices. */
#ifndef _WS0010_SCREEN_H
#define _WS0010_SCREEN_H

#include <linux/bits.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/types.h>

#include "font.h"
#include "image.h"

#define WS0010_MAX_ROWS		4
#define WS0010_CELL_WIDTH	5
#define WS0010_BITMAP_SIZE	(DIV_ROUND_UP(WS0010_PAGE_WIDTH, 8) * WS0010_PAGES * 8)

/* A cell holds a Unicode character, or this flag and a code of the chip's. */
#define WS0010_RAW		BIT(31)
#define WS0010_GLYPH_CODES	16	/* the codes below this show CGRAM */

enum ws0010_power {
	WS0010_POWER_OFF,
	WS0010_POWER_ON,
	WS0010_POWER_DIM,
};

struct ws0010_screen {
	unsigned int columns;
	unsigned int rows;
	unsigned long allowed_tables;

	/* Laid out as in an HD44780, whose quirks charlcd programs rely on. */
	u32 cells[WS0010_DDRAM_SIZE];
	u8 address;
	u8 shift;
	bool display;
	bool cursor;
	bool blink;
	bool two_lines;
	bool tall;
	u8 glyphs[WS0010_CGRAM_SIZE];

	enum ws0010_table table;
	enum ws0010_power power;
	bool graphic;
	u8 bitmap[WS0010_BITMAP_SIZE];
};

static inline unsigned int ws0010_screen_width(const struct ws0010_screen *screen)
{
	return min_t(unsigned int, screen->columns * WS0010_CELL_WIDTH, WS0010_PAGE_WIDTH);
}

static inline unsigned int ws0010_screen_height(const struct ws0010_screen *screen)
{
	return min_t(unsigned int, screen->rows, WS0010_PAGES) * WS0010_GLYPH_ROWS;
}

static inline unsigned int ws0010_screen_stride(const struct ws0010_screen *screen)
{
	return DIV_ROUND_UP(ws0010_screen_width(screen), 8);
}

void ws0010_screen_clear(struct ws0010_screen *screen);
void ws0010_screen_step(struct ws0010_screen *screen, int cells);
void ws0010_screen_put(struct ws0010_screen *screen, u32 cell);
unsigned int ws0010_screen_line_length(const struct ws0010_screen *screen);
void ws0010_screen_goto(struct ws0010_screen *screen, unsigned int x, unsigned int y);

unsigned int ws0010_screen_place(const struct ws0010_screen *screen,
				 unsigned int column, unsigned int row);
int ws0010_screen_source(const struct ws0010_screen *screen, unsigned int place);
u32 ws0010_screen_cell(const struct ws0010_screen *screen, unsigned int place);

#endif
