// SPDX-License-Identifier: GPL-2.0-only
/*
 * The sysfs files that hold what is shown: text, bitmap and glyphs. None
 * declares a size, or sysfs would cut a write that does not fit, and carry out
 * its first part.
 */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/jhash.h>
#include <linux/mm.h>
#include <linux/string.h>

#include "../engine/engine.h"
#include "private.h"

#define WS0010_NEXT_PIECE_MS	30
#define WS0010_OVERFLOW_MS	100
#define WS0010_NEXT_READ_MS	5000

static struct ws0010_sysfs *kobj_to_ws0010(struct kobject *kobj)
{
	return dev_get_drvdata(kobj_to_dev(kobj));
}

/* The bytes behind the bitmap or the glyphs file. Takes the model's lock. */
static u8 *ws0010_lock_dots(struct ws0010_model *model, const struct bin_attribute *attr,
			    size_t *size)
{
	struct ws0010_screen *screen = ws0010_model_lock(model);

	if (!strcmp(attr->attr.name, "glyphs")) {
		*size = sizeof(screen->glyphs);
		return screen->glyphs;
	}

	*size = ws0010_screen_stride(screen) * screen->height;
	return screen->bitmap;
}

static ssize_t ws0010_dots_read(struct file *file, struct kobject *kobj,
				const struct bin_attribute *attr, char *buf, loff_t off,
				size_t count)
{
	struct ws0010_model *model = kobj_to_ws0010(kobj)->model;
	size_t size;
	const u8 *dots = ws0010_lock_dots(model, attr, &size);
	ssize_t len = memory_read_from_buffer(buf, count, &off, dots, size);

	ws0010_model_unlock(model);
	return len;
}

static ssize_t ws0010_dots_write(struct file *file, struct kobject *kobj,
				 const struct bin_attribute *attr, char *buf, loff_t off,
				 size_t count)
{
	struct ws0010_model *model = kobj_to_ws0010(kobj)->model;
	size_t size;
	u8 *dots = ws0010_lock_dots(model, attr, &size);

	if (off > size || count > size - off) {
		ws0010_model_unlock(model);
		return -EFBIG;
	}

	memcpy(dots + off, buf, count);
	return ws0010_model_show(model) ?: count;
}

/* The record of @file, or else the one that has been idle longest. */
static struct ws0010_reader *ws0010_find_reader(struct ws0010_sysfs *sysfs,
						const struct file *file)
{
	struct ws0010_reader *reader, *idlest = sysfs->readers;

	for (reader = sysfs->readers; reader < sysfs->readers + WS0010_READERS; reader++) {
		if (reader->file == file)
			return reader;
		if (reader->read_at < idlest->read_at)
			idlest = reader;
	}

	return idlest;
}

/* Texts differ in length, so a reader gets the rest of the one that it began, or nothing. */
static ssize_t text_read(struct file *file, struct kobject *kobj,
			 const struct bin_attribute *attr, char *buf, loff_t off, size_t count)
{
	struct ws0010_sysfs *sysfs = kobj_to_ws0010(kobj);
	const struct ws0010_screen *screen = ws0010_model_lock(sysfs->model);
	struct ws0010_reader *reader = ws0010_find_reader(sysfs, file);
	ktime_t now = ktime_get();
	ssize_t len = 0;

	if (!off || reader->file != file || (reader->ended_at && reader->ended_at != off) ||
	    ktime_ms_delta(now, reader->read_at) > WS0010_NEXT_READ_MS) {
		sysfs->len = ws0010_text_read(screen, ws0010_engine_report(sysfs->engine).table,
					      sysfs->text);
		sysfs->edition = jhash(sysfs->text, sysfs->len, 0);
		*reader = (struct ws0010_reader){ off ? NULL : file, now, sysfs->edition };
	}

	if (reader->edition == sysfs->edition)
		len = memory_read_from_buffer(buf, count, &off, sysfs->text, sysfs->len);
	if (!len)
		reader->ended_at = off;

	ws0010_model_unlock(sysfs->model);
	return len;
}

/* Whether a write that follows the last one at once is a screen of its own all the same. */
static bool ws0010_is_next_screen(const struct ws0010_writer *writer, unsigned int rows,
				  const char *buf, size_t count, ktime_t now)
{
	const struct ws0010_pen *pen = &writer->pen;

	if (writer->cut || !pen->row)
		return false;
	if (memchr(buf, '\n', count - 1))
		return pen->column || pen->row >= rows;

	/* Lines that never end must not freeze the panel. */
	return !pen->column && pen->row % rows == 0 && writer->overflowed_at &&
	       ktime_ms_delta(now, writer->overflowed_at) >= WS0010_OVERFLOW_MS;
}

static ssize_t text_write(struct file *file, struct kobject *kobj,
			  const struct bin_attribute *attr, char *buf, loff_t off, size_t count)
{
	struct ws0010_sysfs *sysfs = kobj_to_ws0010(kobj);
	struct ws0010_screen *screen = ws0010_model_lock(sysfs->model);
	struct ws0010_writer *writer = &sysfs->writer;
	struct ws0010_pen *pen = &writer->pen;
	ktime_t now = ktime_get();
	bool follows = off && off == writer->offset && file == writer->file &&
		       ktime_ms_delta(now, writer->returned_at) < WS0010_NEXT_PIECE_MS;
	int ret;

	if (!follows)
		writer->overflowed_at = 0;
	if (!follows || ws0010_is_next_screen(writer, screen->rows, buf, count, now)) {
		ws0010_screen_clear(screen);
		*pen = (struct ws0010_pen){ .decoder.encoding = screen->set.encoding };
	} else if (pen->row >= screen->rows && !writer->overflowed_at) {
		writer->overflowed_at = now;
	}

	ws0010_text_write(screen, pen, buf, count);
	writer->file = file;
	writer->offset = off + count;
	writer->cut = count == PAGE_SIZE;
	ret = ws0010_model_show_rows(sysfs->model, pen->row + (buf[count - 1] != '\n'),
				     buf[count - 1] == '\n');

	ws0010_model_lock(sysfs->model);
	writer->returned_at = ktime_get();
	ws0010_model_unlock(sysfs->model);

	return ret ?: count;
}

static const BIN_ATTR(bitmap, 0644, ws0010_dots_read, ws0010_dots_write, 0);
static const BIN_ATTR(glyphs, 0644, ws0010_dots_read, ws0010_dots_write, 0);
static const BIN_ATTR(text, 0644, text_read, text_write, 0);

static const struct bin_attribute *const ws0010_content_attrs[] = {
	&bin_attr_bitmap,
	&bin_attr_glyphs,
	&bin_attr_text,
	NULL
};

const struct attribute_group ws0010_content_group = {
	.bin_attrs = (void *)ws0010_content_attrs,	/* not const before Linux 6.16 */
};
