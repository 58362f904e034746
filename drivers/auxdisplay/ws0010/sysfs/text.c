// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs files text, and row0 to row3. Their rules are in the ABI file. */

#include <linux/fs.h>
#include <linux/minmax.h>
#include <linux/mm.h>
#include <linux/string.h>

#include "private.h"

/* The first three count from when the last write returned. */
#define WS0010_NEXT_PIECE_MS	30
#define WS0010_NEXT_LINE_MS	100
#define WS0010_LEFTOVER_MS	80
#define WS0010_OVERFLOW_MS	100

/* The N of a file named rowN, or -1 for text. */
static int ws0010_row_of(const struct attribute *attr)
{
	return attr->name[0] == 'r' ? attr->name[3] - '0' : -1;
}

static ssize_t ws0010_lines_read(struct file *file, struct kobject *kobj,
				 __bin_const struct bin_attribute *attr, char *buf, loff_t off,
				 size_t count)
{
	struct ws0010_sysfs *sysfs = kobj_to_ws0010(kobj);

	guard(ws0010_model)(sysfs->model);
	return ws0010_read_lines(sysfs, file, &sysfs->model->screen, ws0010_row_of(&attr->attr),
				 buf, off, count);
}

/* Whether a write that follows the last one at once is a screen of its own all the same. */
static bool ws0010_is_next_screen(const struct ws0010_sysfs *sysfs, const char *buf, size_t count,
				  ktime_t now)
{
	const struct ws0010_pen *pen = &sysfs->writer.pen;
	unsigned int rows = sysfs->model->screen.rows;

	if (sysfs->cut || !pen->row)
		return false;
	if (memchr(buf, '\n', count - 1))
		return pen->column || pen->row >= rows;

	/* An endless stream of lines starts a new screen now and then, or none would show. */
	return !pen->column && pen->row % rows == 0 && sysfs->overflowed_at &&
	       ktime_ms_delta(now, sysfs->overflowed_at) >= WS0010_OVERFLOW_MS;
}

static void ws0010_reset_pen(struct ws0010_writer *writer, const struct ws0010_screen *screen,
			     int row)
{
	writer->pen = (struct ws0010_pen){
		.decoder.encoding = screen->set.encoding,
		.row = max(row, 0),
		.stays = row >= 0,
		.line = writer->line,
	};
}

static void ws0010_renew_screen(struct ws0010_sysfs *sysfs)
{
	struct ws0010_screen *screen = &sysfs->model->screen;
	unsigned int row;

	/* Keep no leftovers of shifted text: it would jump back before it goes. */
	if (screen->shift)
		ws0010_screen_clear(screen);
	for (row = 0; row < screen->rows; row++)
		ws0010_leftover_keep(&sysfs->leftovers, row);

	ws0010_screen_clear(screen);
	ws0010_reset_pen(&sysfs->writer, screen, -1);
}

/* Go on with the screen that the last write began, or begin another. */
static void ws0010_begin_text(struct ws0010_sysfs *sysfs, bool adjoins, const char *buf,
			      size_t count)
{
	struct ws0010_screen *screen = &sysfs->model->screen;
	struct ws0010_pen *pen = &sysfs->writer.pen;
	bool rows_left = !pen->column && pen->row && pen->row < screen->rows;
	ktime_t now = ktime_get();
	bool follows = adjoins && ktime_ms_delta(now, sysfs->returned_at) <
				  (rows_left ? WS0010_NEXT_LINE_MS : WS0010_NEXT_PIECE_MS);
	unsigned int row;

	if (!follows)
		sysfs->overflowed_at = 0;
	if (!follows || ws0010_is_next_screen(sysfs, buf, count, now))
		ws0010_renew_screen(sysfs);
	else if (pen->row >= screen->rows && !sysfs->overflowed_at)
		sysfs->overflowed_at = now;
	sysfs->cut = count == PAGE_SIZE;

	/* Stop the leftovers' clocks for this write, unless it is part of an endless line. */
	if (pen->column <= screen->columns || memchr(buf, '\n', count))
		for (row = pen->row; row < screen->rows; row++)
			if (sysfs->leftovers.rows[row].until)
				sysfs->leftovers.rows[row].until = KTIME_MAX;
}

static void ws0010_begin_row(struct ws0010_sysfs *sysfs, bool adjoins, int row)
{
	struct ws0010_screen *screen = &sysfs->model->screen;
	int cursor_row = ws0010_screen_row_of(screen, screen->address);

	if (!sysfs->leftovers.rows[row].until)
		ws0010_leftover_keep(&sysfs->leftovers, row);
	if (!adjoins)
		ws0010_reset_pen(&sysfs->row_writers[row], screen, row);

	/* A character that /dev/lcd has half written on another row goes on. */
	screen->epoch += cursor_row < 0 || cursor_row == row;
}

static void ws0010_put_text(struct ws0010_sysfs *sysfs, struct ws0010_pen *pen, const char *buf,
			    size_t count)
{
	struct ws0010_screen *screen = &sysfs->model->screen;
	unsigned int row = pen->row, length = ws0010_text_write(screen, pen, buf, count);
	/* The pen of a row file stays on its row when a line ends. */
	unsigned int ended_rows = pen->row + (pen->stays && !length);

	for (; row < min(ended_rows, screen->rows); row++)
		sysfs->leftovers.rows[row].until = 0;
	if (length)
		ws0010_leftover_compare(&sysfs->leftovers.rows[row], pen->line, length);
}

/* Start the clocks of the leftovers that a write to @only_row, or to all rows, has held. */
static void ws0010_end_write(struct ws0010_sysfs *sysfs, int only_row)
{
	unsigned int stay_ms = WS0010_LEFTOVER_MS;
	ktime_t now = ktime_get();

	guard(ws0010_model)(sysfs->model);
	if (only_row < 0)
		sysfs->returned_at = now;

	/* After a whole line, the leftovers must outlast the wait for the next. */
	if (only_row < 0 && !sysfs->writer.pen.column)
		stay_ms += WS0010_NEXT_PIECE_MS;

	ws0010_leftovers_release(&sysfs->leftovers, only_row, ktime_add_ms(now, stay_ms));
}

static ssize_t ws0010_lines_write(struct file *file, struct kobject *kobj,
				  __bin_const struct bin_attribute *attr, char *buf, loff_t off,
				  size_t count)
{
	struct ws0010_sysfs *sysfs = kobj_to_ws0010(kobj);
	struct ws0010_model *model = sysfs->model;
	int ret, row = ws0010_row_of(&attr->attr);
	struct ws0010_writer *writer = row < 0 ? &sysfs->writer : &sysfs->row_writers[row];
	unsigned long ticket = 0;

	scoped_guard(ws0010_model, model) {
		bool adjoins = off && off == writer->offset && file == writer->file;

		ws0010_model_end_greeting(model);
		ws0010_leftovers_expire(&sysfs->leftovers);
		if (row < 0)
			ws0010_begin_text(sysfs, adjoins, buf, count);
		else
			ws0010_begin_row(sysfs, adjoins, row);

		ws0010_put_text(sysfs, &writer->pen, buf, count);
		writer->file = file;
		writer->offset = off + count;
		ws0010_model_count_write(model);
		ticket = ws0010_leftovers_publish(&sysfs->leftovers);
	}

	ret = ws0010_model_wait(model, ticket);
	ws0010_end_write(sysfs, row);

	return ret ?: count;
}

static __bin_const BIN_ATTR(text, 0644, ws0010_lines_read, ws0010_lines_write, 0);
static __bin_const BIN_ATTR(row0, 0644, ws0010_lines_read, ws0010_lines_write, 0);
static __bin_const BIN_ATTR(row1, 0644, ws0010_lines_read, ws0010_lines_write, 0);
static __bin_const BIN_ATTR(row2, 0644, ws0010_lines_read, ws0010_lines_write, 0);
static __bin_const BIN_ATTR(row3, 0644, ws0010_lines_read, ws0010_lines_write, 0);

static __bin_const struct bin_attribute *__bin_const ws0010_text_attrs[] = {
	&bin_attr_text,
	&bin_attr_row0,
	&bin_attr_row1,
	&bin_attr_row2,
	&bin_attr_row3,
	NULL
};

static umode_t ws0010_text_is_visible(struct kobject *kobj,
				      __bin_visible_const struct bin_attribute *attr, int index)
{
	return index <= kobj_to_ws0010(kobj)->model->screen.rows ? attr->attr.mode : 0;
}

const struct attribute_group ws0010_text_group = {
	.bin_attrs = ws0010_text_attrs,
	.is_bin_visible = ws0010_text_is_visible,
};
