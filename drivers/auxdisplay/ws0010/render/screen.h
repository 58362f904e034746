/* SPDX-License-Identifier: GPL-2.0-only */
/* The screen that the user wants: plain data, with no locks or devices. */
#ifndef _WS0010_SCREEN_H
#define _WS0010_SCREEN_H

#include <linux/bits.h>
#include <linux/ktime.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/types.h>

#include "../chip/image.h"
#include "font.h"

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

enum ws0010_encoding {
	WS0010_ENCODING_UTF8,
	WS0010_ENCODING_LATIN1,
	WS0010_ENCODING_RAW,
};

/* All are u32, for the table in model/setting.c. */
struct ws0010_settings {
	u32 table;		/* enum ws0010_table */
	u32 power;		/* enum ws0010_power */
	u32 graphic;
	u32 encoding;		/* enum ws0010_encoding */
	u32 blank_timeout;	/* in seconds, as is the next; 0 is never */
	u32 refresh_interval;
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
	u8 bitmap[WS0010_BITMAP_SIZE];
	struct ws0010_settings set;

	bool greeting;		/* the cells hold the boot message */
	ktime_t wipe_at;	/* when they are to be cleared */
	unsigned int epoch;	/* moves on where a half-written character must end */
	unsigned int wakes;	/* counts requests for light */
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

void ws0010_screen_copy_row(struct ws0010_screen *to, const struct ws0010_screen *from,
			    unsigned int row);
u32 ws0010_screen_digest(const struct ws0010_screen *screen);

#endif
