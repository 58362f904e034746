// SPDX-License-Identifier: GPL-2.0-only
/*
 * The sysfs files that hold what is shown: text, bitmap and glyphs. None
 * declares a size, or sysfs would cut a write that does not fit, and carry out
 * its first part.
 */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/jiffies.h>
#include <linux/mm.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "panel.h"
#include "text.h"

#define WS0010_NEXT_LINE_MS	100

static struct ws0010_panel *kobj_to_ws0010(struct kobject *kobj)
{
	return dev_get_drvdata(kobj_to_dev(kobj));
}

static size_t ws0010_bitmap_size(const struct ws0010_screen *screen)
{
	return ws0010_screen_stride(screen) * ws0010_screen_height(screen);
}

static ssize_t ws0010_load(struct ws0010_panel *panel, const u8 *store, size_t size,
			   char *buf, loff_t off, size_t count)
{
	guard(ws0010)(panel);

	return memory_read_from_buffer(buf, count, &off, store, size);
}

static ssize_t ws0010_store(struct ws0010_panel *panel, u8 *store, size_t size,
			    const char *buf, loff_t off, size_t count)
{
	if (off > size || count > size - off)
		return -EFBIG;

	scoped_guard(ws0010, panel)
		memcpy(store + off, buf, count);

	return ws0010_update_now(panel) ?: count;
}

static ssize_t ws0010_bitmap_read(struct file *file, struct kobject *kobj,
				  struct bin_attribute *attr, char *buf, loff_t off, size_t count)
{
	struct ws0010_panel *panel = kobj_to_ws0010(kobj);

	return ws0010_load(panel, panel->screen.bitmap, ws0010_bitmap_size(&panel->screen),
			   buf, off, count);
}

static ssize_t ws0010_bitmap_write(struct file *file, struct kobject *kobj,
				   struct bin_attribute *attr, char *buf, loff_t off, size_t count)
{
	struct ws0010_panel *panel = kobj_to_ws0010(kobj);

	return ws0010_store(panel, panel->screen.bitmap, ws0010_bitmap_size(&panel->screen),
			    buf, off, count);
}

static ssize_t glyphs_read(struct file *file, struct kobject *kobj, struct bin_attribute *attr,
			   char *buf, loff_t off, size_t count)
{
	struct ws0010_panel *panel = kobj_to_ws0010(kobj);

	return ws0010_load(panel, panel->screen.glyphs, WS0010_CGRAM_SIZE, buf, off, count);
}

static ssize_t glyphs_write(struct file *file, struct kobject *kobj, struct bin_attribute *attr,
			    char *buf, loff_t off, size_t count)
{
	struct ws0010_panel *panel = kobj_to_ws0010(kobj);

	return ws0010_store(panel, panel->screen.glyphs, WS0010_CGRAM_SIZE, buf, off, count);
}

static ssize_t text_read(struct file *file, struct kobject *kobj, struct bin_attribute *attr,
			 char *buf, loff_t off, size_t count)
{
	struct ws0010_panel *panel = kobj_to_ws0010(kobj);
	u8 text[WS0010_TEXT_MAX];
	size_t len;

	guard(ws0010)(panel);
	ws0010_stream_snapshot(panel, &panel->view);
	len = ws0010_text_read(&panel->view, panel->image.table, text);

	return memory_read_from_buffer(buf, count, &off, text, len);
}

/*
 * A write replaces the screen, unless it is the rest of the one before: bash
 * sends each line of one printf by itself, and sysfs cuts at a page.
 */
static void ws0010_replace_text(struct ws0010_panel *panel, const char *buf,
				loff_t off, size_t count)
{
	struct ws0010_text_file *last = &panel->text_file;
	struct ws0010_stream *stream = &panel->stream;
	bool unfinished;

	guard(ws0010)(panel);

	if (!off || off != last->offset || time_after(jiffies, last->expires)) {
		ws0010_stream_flush(panel);
		stream->base = NULL;
		stream->boot_message = false;
		ws0010_screen_clear(&panel->screen);
		last->pen = (struct ws0010_pen){ .decoder.encoding = stream->decoder.encoding };
	}

	ws0010_text_write(&panel->screen, &last->pen, buf, count);

	unfinished = buf[count - 1] == '\n' && last->pen.row < panel->screen.rows;
	last->offset = unfinished || count == PAGE_SIZE ? off + count : 0;
}

static ssize_t text_write(struct file *file, struct kobject *kobj, struct bin_attribute *attr,
			  char *buf, loff_t off, size_t count)
{
	struct ws0010_panel *panel = kobj_to_ws0010(kobj);
	int ret;

	ws0010_replace_text(panel, buf, off, count);
	ret = ws0010_update_now(panel);

	guard(ws0010)(panel);
	panel->text_file.expires = jiffies + msecs_to_jiffies(WS0010_NEXT_LINE_MS);

	return ret ?: count;
}

static BIN_ATTR_RW(text, 0);
static BIN_ATTR_RW(glyphs, 0);
/* <linux/bitmap.h> has taken the usual names. */
static BIN_ATTR(bitmap, 0644, ws0010_bitmap_read, ws0010_bitmap_write, 0);

static struct bin_attribute *ws0010_content_attrs[] = {
	&bin_attr_bitmap,
	&bin_attr_glyphs,
	&bin_attr_text,
	NULL
};

const struct attribute_group ws0010_content_group = {
	.bin_attrs = ws0010_content_attrs,
};
