/* SPDX-License-Identifier: GPL-2.0-only */
/* The screen as lines of text. */
#ifndef _WS0010_TEXT_H
#define _WS0010_TEXT_H

#include <linux/types.h>

#include "../render/font.h"
#include "decode.h"

/* Four bytes for each cell, and the line ends. */
#define WS0010_TEXT_MAX		((4 * WS0010_MAX_LINE + 1) * WS0010_MAX_ROWS)

/* Where the next character goes, and the line so far. */
struct ws0010_pen {
	struct ws0010_decoder decoder;
	unsigned int column;
	unsigned int row;
	bool stays;			/* on its row: a later line replaces the last */
	bool cut_off;			/* the line has lost its end */
	u32 *line;			/* room for WS0010_MAX_LINE cells */
};

/* Clears the screen for a pen that has it to itself. */
void ws0010_text_begin(struct ws0010_screen *screen, struct ws0010_pen *pen);

/* Returns how many cells of the pen's line show; 0 if its last line has ended. */
unsigned int ws0010_text_write(struct ws0010_screen *screen, struct ws0010_pen *pen,
			       const u8 *text, size_t len);
void ws0010_text_replace(struct ws0010_screen *screen, const char *text);
size_t ws0010_text_read(const struct ws0010_screen *screen, enum ws0010_table table, u8 *text);

#endif
