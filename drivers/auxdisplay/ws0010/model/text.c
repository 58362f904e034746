// SPDX-License-Identifier: GPL-2.0-only
/* The screen as lines of text. */

#include "../render/font.h"
#include "text.h"

#define WS0010_REPLACEMENT	0xfffd

static u32 *ws0010_text_cell(struct ws0010_screen *screen, unsigned int column, unsigned int row)
{
	if (column >= screen->columns || row >= screen->rows)
		return NULL;

	return &screen->cells[ws0010_screen_place(screen, column, row)];
}

static void ws0010_text_put(struct ws0010_screen *screen, struct ws0010_pen *pen, u32 cell)
{
	u32 *target;

	if (cell == (WS0010_RAW | '\r'))
		return;

	if (cell == (WS0010_RAW | '\n')) {
		pen->column = 0;
		pen->row++;
		return;
	}

	if (ws0010_font_absorb(ws0010_text_cell(screen, pen->column - 1, pen->row), cell))
		return;

	target = ws0010_text_cell(screen, pen->column++, pen->row);
	if (target)
		*target = cell == (WS0010_RAW | '\t') ? ' ' : cell;
}

static void ws0010_text_feed(struct ws0010_screen *screen, struct ws0010_pen *pen, u8 byte)
{
	u32 cells[WS0010_DECODE_MAX];
	unsigned int i, count = ws0010_decode(&pen->decoder, byte, cells);

	for (i = 0; i < count; i++)
		ws0010_text_put(screen, pen, cells[i]);
}

/* An unfinished sequence shows as ROM codes, ahead of the pen, until more comes. */
static void ws0010_text_show_held(struct ws0010_screen *screen, const struct ws0010_pen *pen,
				  bool shown)
{
	struct ws0010_pen ahead = *pen;
	u32 cells[WS0010_DECODE_MAX];
	unsigned int i, count = ws0010_decode_flush(&ahead.decoder, cells);

	for (i = 0; i < count; i++)
		ws0010_text_put(screen, &ahead, shown ? cells[i] : ' ');
}

void ws0010_text_write(struct ws0010_screen *screen, struct ws0010_pen *pen,
		       const u8 *text, size_t len)
{
	size_t i;

	ws0010_text_show_held(screen, pen, false);
	for (i = 0; i < len; i++)
		ws0010_text_feed(screen, pen, text[i]);
	ws0010_text_show_held(screen, pen, true);
}

/* Not utf32_to_utf8(), which would make the driver depend on CONFIG_NLS. */
static size_t ws0010_text_encode(u32 character, u8 *text)
{
	unsigned int i, tail = (character > 0x7f) + (character > 0x7ff) + (character > 0xffff);

	for (i = tail; i; i--, character >>= 6)
		text[i] = 0x80 | (character & 0x3f);
	text[0] = character | (tail ? 0xff80 >> tail : 0);

	return tail + 1;
}

static u32 ws0010_text_character(enum ws0010_table table, u32 cell)
{
	u8 code = cell;

	if (!(cell & WS0010_RAW))
		return cell;
	if (code < WS0010_GLYPH_CODES)
		return code % WS0010_SLOTS;

	return ws0010_font_character(table, code) ?: WS0010_REPLACEMENT;
}

/* Fills @text with up to WS0010_TEXT_MAX bytes of UTF-8. */
size_t ws0010_text_read(const struct ws0010_screen *screen, enum ws0010_table table, u8 *text)
{
	unsigned int column, row;
	size_t len = 0;

	for (row = 0; row < screen->rows; row++) {
		for (column = 0; column < screen->columns; column++) {
			unsigned int place = ws0010_screen_place(screen, column, row);
			u32 cell = ws0010_screen_cell(screen, place);

			len += ws0010_text_encode(ws0010_text_character(table, cell), text + len);
		}
		text[len++] = '\n';
	}

	return len;
}
