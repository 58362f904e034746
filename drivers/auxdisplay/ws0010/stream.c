// SPDX-License-Identifier: GPL-2.0-only
/*
 * The bytes written to /dev/lcd. The charlcd core handles ASCII, with its
 * controls and escapes. It counts a column for each byte, so the rest is
 * decoded and placed here.
 */

#include "../charlcd.h"
#include "font.h"
#include "panel.h"

/* Print as the core would at column *@x. Returns the cell, if there was room. */
static u32 *ws0010_stream_place(struct ws0010_screen *screen, unsigned long *x,
				unsigned long y, u32 cell)
{
	u32 *target = &screen->cells[screen->address];

	if (*x >= screen->columns)
		return NULL;

	ws0010_screen_put(screen, cell);
	if (++*x == screen->columns)
		ws0010_screen_goto(screen, *x - 1, y);

	return target;
}

static void ws0010_stream_print(struct ws0010_panel *panel, const u32 *cells, unsigned int count)
{
	struct ws0010_stream *stream = &panel->stream;
	struct charlcd *lcd = stream->lcd;
	unsigned int i;

	for (i = 0; i < count; i++) {
		if (ws0010_font_absorb(stream->base, cells[i]))
			continue;

		stream->base = ws0010_stream_place(&panel->screen, &lcd->addr.x, lcd->addr.y,
						   cells[i]);
		stream->cleared = false;
	}
}

/* Give up on an unfinished sequence. */
void ws0010_stream_flush(struct ws0010_panel *panel)
{
	u32 cells[WS0010_DECODE_MAX];

	ws0010_stream_print(panel, cells, ws0010_decode_flush(&panel->stream.decoder, cells));
}

/* The screen as it would be if no more bytes came. They still may. */
void ws0010_stream_snapshot(struct ws0010_panel *panel, struct ws0010_screen *copy)
{
	struct ws0010_decoder decoder = panel->stream.decoder;
	struct charlcd *lcd = panel->stream.lcd;
	u32 cells[WS0010_DECODE_MAX];
	unsigned int i, count = ws0010_decode_flush(&decoder, cells);
	unsigned long x = lcd->addr.x;

	*copy = panel->screen;
	for (i = 0; i < count; i++)
		ws0010_stream_place(copy, &x, lcd->addr.y, cells[i]);
}

static void ws0010_stream_pass(ws0010_core_write_t core_write, const char __user *source)
{
	loff_t unused = 0;

	core_write(NULL, source, 1, &unused);
}

/*
 * Only the core knows whether an escape is open and will swallow this byte. It
 * shows that by printing or not, given a column that is not past the edge.
 */
static bool ws0010_stream_is_text(struct ws0010_stream *stream, ws0010_core_write_t core_write,
				  const char __user *source)
{
	unsigned long x = stream->lcd->addr.x;
	bool printed;

	stream->lcd->addr.x = 0;
	stream->asking = true;
	ws0010_stream_pass(core_write, source);
	printed = !stream->asking;
	stream->asking = false;
	stream->lcd->addr.x = x;

	return printed;
}

/* The core's '\n' blanks from the cursor on: after '\r', the whole line. */
static void ws0010_stream_mend_crlf(struct ws0010_panel *panel, u8 byte)
{
	struct ws0010_stream *stream = &panel->stream;

	if (byte == '\r' && !stream->after_return) {
		stream->return_x = stream->lcd->addr.x;
		stream->return_address = panel->screen.address;
	} else if (byte == '\n' && stream->after_return) {
		stream->lcd->addr.x = stream->return_x;
		panel->screen.address = stream->return_address;
	}

	stream->after_return = byte == '\r' && stream->decoder.encoding != WS0010_ENCODING_RAW;
}

static void ws0010_stream_feed(struct ws0010_panel *panel, ws0010_core_write_t core_write,
			       u8 byte, const char __user *source)
{
	struct ws0010_stream *stream = &panel->stream;
	u32 cells[WS0010_DECODE_MAX];

	if (byte < 0x80 && stream->decoder.count)
		ws0010_stream_flush(panel);

	ws0010_stream_mend_crlf(panel, byte);

	if (byte < 0x80) {
		stream->base = NULL;
		ws0010_stream_pass(core_write, source);
	} else if (stream->decoder.count || ws0010_stream_is_text(stream, core_write, source)) {
		ws0010_stream_print(panel, cells, ws0010_decode(&stream->decoder, byte, cells));
	}

	if (stream->lcd->addr.x || stream->lcd->addr.y)
		stream->moved = true;
}

/* @bytes is a copy of @source, which is all that the core can read from. */
void ws0010_stream_write(struct ws0010_panel *panel, ws0010_core_write_t core_write,
			 const u8 *bytes, const char __user *source, size_t len, bool more)
{
	struct ws0010_stream *stream = &panel->stream;
	size_t i;

	guard(ws0010)(panel);

	/* At shutdown, the core prints a message of its own without any lock. */
	if (panel->halted)
		return;

	ws0010_edit_begin(panel);

	if (stream->boot_message)
		ws0010_screen_clear(&panel->screen);
	stream->boot_message = false;

	for (i = 0; i < len; i++)
		ws0010_stream_feed(panel, core_write, bytes[i], source + i);

	ws0010_edit_end(panel, more || stream->cleared || stream->decoder.count);
}
