// SPDX-License-Identifier: GPL-2.0-only
/*
 * The bytes written to /dev/lcd. The charlcd core handles ASCII, with its
 * controls and escapes. It counts a column for each byte, so the rest is
 * decoded and placed here.
 */

#include "../render/font.h"
#include "private.h"

/* Print as the core would. Returns the cell, if there was room. */
static u32 *ws0010_stream_place(struct ws0010_lcd *lcd, u32 cell)
{
	struct ws0010_screen *screen = lcd->screen;
	u32 *target = &screen->cells[screen->address];

	if (lcd->core->addr.x >= screen->columns)
		return NULL;

	ws0010_screen_put(screen, cell);
	if (++lcd->core->addr.x == screen->columns)
		ws0010_screen_goto(screen, screen->columns - 1, lcd->core->addr.y);

	return target;
}

static void ws0010_stream_print(struct ws0010_lcd *lcd, const u32 *cells, unsigned int count)
{
	unsigned int i, j, width;
	u32 parts[2];

	for (i = 0; i < count; i++) {
		width = ws0010_font_cells(lcd->base, cells[i], parts);
		for (j = 0; j < width; j++) {
			lcd->base = ws0010_stream_place(lcd, parts[j]);
			lcd->cleared = false;
		}
	}
}

static u32 *ws0010_stream_covered(struct ws0010_lcd *lcd, unsigned int i)
{
	return &lcd->screen->cells[(lcd->held_address + i) % WS0010_DDRAM_SIZE];
}

/* Between writes, an unfinished sequence shows as it would if no more came. */
static void ws0010_stream_pause(struct ws0010_lcd *lcd)
{
	struct ws0010_decoder decoder = lcd->decoder;
	u32 cells[WS0010_DECODE_MAX];
	unsigned int i, count = ws0010_decode_flush(&decoder, cells);

	lcd->epoch = lcd->screen->epoch;
	lcd->held_x = lcd->core->addr.x;
	lcd->held_address = lcd->screen->address;
	for (i = 0; i < count; i++) {
		lcd->covered[i] = *ws0010_stream_covered(lcd, i);
		ws0010_stream_place(lcd, cells[i]);
	}
}

static void ws0010_stream_resume(struct ws0010_lcd *lcd)
{
	unsigned int i;

	if (lcd->screen->greeting)
		ws0010_screen_clear(lcd->screen);

	if (lcd->epoch != lcd->screen->epoch) {
		lcd->decoder = (struct ws0010_decoder){ .encoding = lcd->screen->set.encoding };
		lcd->base = NULL;
		return;
	}

	lcd->core->addr.x = lcd->held_x;
	lcd->screen->address = lcd->held_address;
	for (i = 0; i < lcd->decoder.count; i++)
		*ws0010_stream_covered(lcd, i) = lcd->covered[i];
}

static void ws0010_stream_pass(struct ws0010_lcd *lcd, const char __user *source)
{
	loff_t unused = 0;

	lcd->core_write(NULL, source, 1, &unused);
}

/*
 * Only the core knows whether an escape is open and will swallow this byte. It
 * shows that by printing or not, given a column that is not past the edge.
 */
static bool ws0010_stream_is_text(struct ws0010_lcd *lcd, const char __user *source)
{
	unsigned long x = lcd->core->addr.x;
	bool printed;

	lcd->core->addr.x = 0;
	lcd->asking = true;
	ws0010_stream_pass(lcd, source);
	printed = !lcd->asking;
	lcd->asking = false;
	lcd->core->addr.x = x;

	return printed;
}

/* The core's '\n' blanks from the cursor on: after '\r', the whole line. */
static void ws0010_stream_mend_crlf(struct ws0010_lcd *lcd, u8 byte)
{
	if (byte == '\r' && !lcd->after_return) {
		lcd->return_x = lcd->core->addr.x;
		lcd->return_address = lcd->screen->address;
	} else if (byte == '\n' && lcd->after_return) {
		lcd->core->addr.x = lcd->return_x;
		lcd->screen->address = lcd->return_address;
	}

	lcd->after_return = byte == '\r' && lcd->decoder.encoding != WS0010_ENCODING_RAW;
}

static void ws0010_stream_feed(struct ws0010_lcd *lcd, u8 byte, const char __user *source)
{
	u32 cells[WS0010_DECODE_MAX];

	if (byte < 0x80 && lcd->decoder.count)
		ws0010_stream_print(lcd, cells, ws0010_decode_flush(&lcd->decoder, cells));

	ws0010_stream_mend_crlf(lcd, byte);

	if (byte < 0x80) {
		lcd->base = NULL;
		ws0010_stream_pass(lcd, source);
	} else if (lcd->decoder.count || ws0010_stream_is_text(lcd, source)) {
		ws0010_stream_print(lcd, cells, ws0010_decode(&lcd->decoder, byte, cells));
	}

	if (lcd->core->addr.x || lcd->core->addr.y)
		lcd->moved = true;
}

void ws0010_stream_write(struct ws0010_lcd *lcd, const u8 *bytes, const char __user *source,
			 size_t len, bool more)
{
	size_t i;

	ws0010_model_lock(lcd->model);
	if (!lcd->halted) {
		ws0010_stream_resume(lcd);
		for (i = 0; i < len; i++)
			ws0010_stream_feed(lcd, bytes[i], source + i);
		ws0010_stream_pause(lcd);

		ws0010_model_publish(lcd->model, more || lcd->cleared || lcd->decoder.count ?
						 WS0010_NOT_DONE : WS0010_MAY_BE_DONE);
	}
	ws0010_model_unlock(lcd->model);
}
