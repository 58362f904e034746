// SPDX-License-Identifier: GPL-2.0-only
/* The screen as lines of text. */

#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "text.h"

#define WS0010_REPLACEMENT	0xfffd

static void ws0010_text_show(struct ws0010_screen *screen, const struct ws0010_pen *pen)
{
	if (pen->row < screen->rows)
		ws0010_screen_set_line(screen, pen->row, pen->line, pen->column);
}

static void ws0010_text_put(struct ws0010_screen *screen, struct ws0010_pen *pen, u32 cell)
{
	/* An accent on a letter that was cut off must not join the last one that fits. */
	u32 *base = pen->column && !pen->cut_off ? &pen->line[pen->column - 1] : NULL;
	unsigned int i, width;
	u32 parts[2];

	if (cell == (WS0010_RAW | '\n')) {
		ws0010_text_show(screen, pen);
		pen->row += !pen->stays;
		pen->column = 0;
		pen->cut_off = false;
		return;
	}

	if (cell == (WS0010_RAW | '\r') || pen->row >= screen->rows)
		return;

	width = ws0010_font_cells(base, cell == (WS0010_RAW | '\t') ? ' ' : cell, parts);
	for (i = 0; i < width; i++) {
		pen->cut_off = pen->column == WS0010_MAX_LINE;
		if (!pen->cut_off)
			pen->line[pen->column++] = parts[i];
	}
}

static void ws0010_text_put_all(struct ws0010_screen *screen, struct ws0010_pen *pen,
				const u32 *cells, unsigned int count)
{
	while (count--)
		ws0010_text_put(screen, pen, *cells++);
}

unsigned int ws0010_text_write(struct ws0010_screen *screen, struct ws0010_pen *pen,
			       const u8 *text, size_t len)
{
	u32 cells[WS0010_DECODE_MAX];
	struct ws0010_pen ahead;

	while (len--)
		ws0010_text_put_all(screen, pen, cells,
				    ws0010_decode(&pen->decoder, *text++, cells));

	/* An unfinished sequence shows as ROM codes, ahead of the pen, until more comes. */
	ahead = *pen;
	ws0010_text_put_all(screen, &ahead, cells, ws0010_decode_flush(&ahead.decoder, cells));
	if (ahead.column)
		ws0010_text_show(screen, &ahead);

	return ahead.column;
}
EXPORT_SYMBOL_IF_KUNIT(ws0010_text_write);

void ws0010_text_begin(struct ws0010_screen *screen, struct ws0010_pen *pen)
{
	ws0010_screen_clear(screen);
	/* The last row is filled last, so its line can be the pen's buffer until then. */
	*pen = (struct ws0010_pen){
		.decoder.encoding = screen->set.encoding,
		.line = screen->lines[WS0010_MAX_ROWS - 1],
	};
}

void ws0010_text_replace(struct ws0010_screen *screen, const char *text)
{
	struct ws0010_pen pen;

	ws0010_text_begin(screen, &pen);
	ws0010_text_write(screen, &pen, text, strlen(text));
}
EXPORT_SYMBOL_IF_KUNIT(ws0010_text_replace);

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
		for (column = 0; column < ws0010_screen_span(screen, row); column++) {
			u32 cell = ws0010_screen_at(screen, column, row);

			len += ws0010_text_encode(ws0010_text_character(table, cell), text + len);
		}
		text[len++] = '\n';
	}

	return len;
}
EXPORT_SYMBOL_IF_KUNIT(ws0010_text_read);
