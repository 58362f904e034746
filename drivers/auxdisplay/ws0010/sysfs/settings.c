// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs files that hold one value. */

#include <linux/bitops.h>
#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/string.h>

#include "../engine/engine.h"
#include "../model/setting.h"
#include "private.h"

struct ws0010_setting_attribute {
	struct device_attribute attr;
	enum ws0010_setting setting;
};

static enum ws0010_setting ws0010_setting_of(const struct device_attribute *attr)
{
	return container_of(attr, struct ws0010_setting_attribute, attr)->setting;
}

static ssize_t ws0010_setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010_sysfs *sysfs = dev_get_drvdata(dev);
	enum ws0010_setting setting = ws0010_setting_of(attr);
	char word[WS0010_WORD_SIZE];

	ws0010_setting_spell(setting, ws0010_setting_get(ws0010_model_lock(sysfs->model), setting),
			     word);
	ws0010_model_unlock(sysfs->model);

	return sysfs_emit(buf, "%s\n", word);
}

static ssize_t ws0010_setting_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct ws0010_sysfs *sysfs = dev_get_drvdata(dev);
	enum ws0010_setting setting = ws0010_setting_of(attr);
	char word[WS0010_WORD_SIZE] = "";
	size_t len = count;
	u32 value;

	while (len && isspace(buf[len - 1]))
		len--;
	if (len >= sizeof(word) || memchr(buf, 0, len) ||
	    ws0010_setting_parse(setting, memcpy(word, buf, len), &value))
		return -EINVAL;

	if (ws0010_setting_set(dev->parent, attr->attr.name, ws0010_model_lock(sysfs->model),
			       setting, value)) {
		ws0010_model_unlock(sysfs->model);
		return -EINVAL;
	}

	return ws0010_model_show(sysfs->model) ?: count;
}

#define WS0010_ATTR_RW(name, setting)					\
	struct ws0010_setting_attribute ws0010_##name = {		\
		__ATTR(name, 0644, ws0010_setting_show, ws0010_setting_store), setting }

static WS0010_ATTR_RW(font_table, WS0010_SET_TABLE);
static WS0010_ATTR_RW(panel_power, WS0010_SET_POWER);
static WS0010_ATTR_RW(graphic_mode, WS0010_SET_GRAPHIC);
static WS0010_ATTR_RW(encoding, WS0010_SET_ENCODING);
static WS0010_ATTR_RW(blank_timeout, WS0010_SET_BLANK_TIMEOUT);
static WS0010_ATTR_RW(refresh_interval, WS0010_SET_REFRESH_INTERVAL);
static WS0010_ATTR_RW(text_mode, WS0010_SET_TEXT_MODE);
static WS0010_ATTR_RW(scroll_step_ms, WS0010_SET_SCROLL_STEP);

static int ws0010_emit_tables(char *buf, const struct ws0010_screen *screen)
{
	char word[WS0010_WORD_SIZE];
	unsigned int table;
	int len = 0;

	for_each_set_bit(table, &screen->allowed_tables, WS0010_TABLE_CHOICES) {
		ws0010_setting_spell(WS0010_SET_TABLE, table, word);
		len += sysfs_emit_at(buf, len, "%s%c", word, table == WS0010_AUTO ? '\n' : ' ');
	}

	return len;
}

#define WS0010_ATTR_RO(name, emit)						\
static ssize_t name##_show(struct device *dev, struct device_attribute *attr,	\
			   char *buf)						\
{										\
	struct ws0010_sysfs *sysfs = dev_get_drvdata(dev);			\
	const struct ws0010_screen *screen = ws0010_model_lock(sysfs->model);	\
	int len = (emit);							\
										\
	ws0010_model_unlock(sysfs->model);					\
	return len;								\
}										\
static DEVICE_ATTR_RO(name)

WS0010_ATTR_RO(columns, sysfs_emit(buf, "%u\n", screen->columns));
WS0010_ATTR_RO(rows, sysfs_emit(buf, "%u\n", screen->rows));
WS0010_ATTR_RO(width, sysfs_emit(buf, "%u\n", screen->width));
WS0010_ATTR_RO(height, sysfs_emit(buf, "%u\n", screen->height));
WS0010_ATTR_RO(one_line, sysfs_emit(buf, "%d\n", screen->rows > 1 && !screen->two_lines));
WS0010_ATTR_RO(font_table_available, ws0010_emit_tables(buf, screen));

static ssize_t status_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010_sysfs *sysfs = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n",
			  ws0010_status_names[ws0010_engine_report(sysfs->engine).status]);
}
static DEVICE_ATTR_RO(status);

static ssize_t dark_reason_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	static const char *const reasons[] = {
		[WS0010_LIT] = "none",
		[WS0010_DARK_BY_POWER] = "power",
		[WS0010_DARK_BY_ESCAPE] = "escape",
		[WS0010_DARK_BY_TIMEOUT] = "timeout",
	};
	struct ws0010_sysfs *sysfs = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", reasons[ws0010_engine_report(sysfs->engine).darkness]);
}
static DEVICE_ATTR_RO(dark_reason);

static struct attribute *ws0010_setting_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_width.attr,
	&dev_attr_height.attr,
	&dev_attr_one_line.attr,
	&dev_attr_dark_reason.attr,
	&dev_attr_font_table_available.attr,
	&dev_attr_status.attr,
	&ws0010_font_table.attr.attr,
	&ws0010_panel_power.attr.attr,
	&ws0010_graphic_mode.attr.attr,
	&ws0010_encoding.attr.attr,
	&ws0010_blank_timeout.attr.attr,
	&ws0010_refresh_interval.attr.attr,
	&ws0010_text_mode.attr.attr,
	&ws0010_scroll_step_ms.attr.attr,
	NULL
};

const struct attribute_group ws0010_setting_group = {
	.attrs = ws0010_setting_attrs,
};
