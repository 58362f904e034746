// SPDX-License-Identifier: GPL-2.0-only
/*
 * The bytes written to /dev/lcd, on their way to the charlcd core, which knows
 * neither UTF-8, nor CRLF, nor where a write ends.
 */

#include <linux/minmax.h>
#include <linux/uaccess.h>

#include "private.h"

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
		lcd->covered[i].before = lcd->screen->cells[lcd->screen->address];
		lcd->covered[i].cell = ws0010_lcd_place(lcd, cells[i]);
	}
}

static void ws0010_stream_resume(struct ws0010_lcd *lcd)
{
	unsigned int i;

	ws0010_model_end_greeting(lcd->model);
	ws0010_screen_drop_leftovers(lcd->screen, WS0010_ALL_ROWS);

	if (lcd->epoch != lcd->screen->epoch) {
		lcd->decoder = (struct ws0010_decoder){ .encoding = lcd->screen->set.encoding };
		lcd->base = NULL;
		return;
	}

	lcd->core->addr.x = lcd->held_x;
	lcd->screen->address = lcd->held_address;
	for (i = lcd->decoder.count; i--; ) {
		u32 *cell = lcd->covered[i].cell;

		/* Restore the cell, unless the byte got none or it has been overwritten. */
		if (cell && *cell == (WS0010_RAW | lcd->decoder.held[i]))
			*cell = lcd->covered[i].before;
	}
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

static bool ws0010_stream_feed(struct ws0010_lcd *lcd, u8 byte, const char __user *source)
{
	u32 cells[WS0010_DECODE_MAX];
	loff_t unused = 0;
	ssize_t ret;

	/* A control ends a broken sequence too, but the core never prints it. */
	if (byte < 0x80 && lcd->decoder.count)
		ws0010_lcd_put(lcd, cells, ws0010_decode_flush(&lcd->decoder, cells));
	if (byte < 0x80)
		lcd->base = NULL;

	ws0010_stream_mend_crlf(lcd, byte);

	/*
	 * The core prints nothing past the edge, where an accent may still join the last
	 * cell. So move the edge, but by one cell only: the core reads the byte again, and
	 * pads up to the edge if another thread has made it a line end meanwhile.
	 */
	if (byte >= 0x80)
		lcd->core->width = clamp_t(unsigned long, lcd->core->addr.x + 1,
					   lcd->screen->columns, WS0010_MAX_X);
	ret = lcd->core_write(NULL, source, 1, &unused);
	lcd->core->width = lcd->screen->columns;

	if (lcd->core->addr.x || lcd->core->addr.y)
		lcd->moved = true;

	return ret == 1;
}

size_t ws0010_stream_write(struct ws0010_lcd *lcd, const u8 *bytes, const char __user *source,
			   size_t len, bool more)
{
	size_t done = 0;

	guard(ws0010_model)(lcd->model);
	if (lcd->halted)
		return len;

	ws0010_stream_resume(lcd);
	/* The core's read must not wait for a page under the locks. The next copy may. */
	pagefault_disable();
	while (done < len && ws0010_stream_feed(lcd, bytes[done], source + done))
		done++;
	pagefault_enable();
	ws0010_stream_pause(lcd);

	more |= done < len;
	if (!more)
		ws0010_model_count_write(lcd->model);
	more |= lcd->cleared || lcd->decoder.count;
	ws0010_model_publish(lcd->model, more ? WS0010_NOT_DONE : WS0010_MAY_BE_DONE);

	return done;
}
