// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs files that can only be read. */

#include <linux/bitops.h>
#include <linux/device.h>

#include "../engine/engine.h"
#include "../model/setting.h"
#include "private.h"

static const char *const ws0010_darkness_names[] = {
	[WS0010_LIT] = "none",
	[WS0010_DARK_BY_POWER] = "power",
	[WS0010_DARK_BY_ESCAPE] = "escape",
	[WS0010_DARK_BY_TIMEOUT] = "timeout",
};

/* Shows @value, an expression of @model. */
#define WS0010_ATTR_RO(name, format, value)					\
static ssize_t name##_show(struct device *dev, struct device_attribute *attr,	\
			   char *buf)						\
{										\
	struct ws0010_model *model = kobj_to_ws0010(&dev->kobj)->model;		\
										\
	guard(ws0010_model)(model);						\
	return sysfs_emit(buf, format "\n", (value));				\
}										\
static DEVICE_ATTR_RO(name)

WS0010_ATTR_RO(columns, "%u", model->screen.columns);
WS0010_ATTR_RO(rows, "%u", model->screen.rows);
WS0010_ATTR_RO(width, "%u", model->screen.width);
WS0010_ATTR_RO(height, "%u", model->screen.height);
WS0010_ATTR_RO(one_line, "%d", model->screen.rows > 1 && !model->screen.two_lines);
WS0010_ATTR_RO(status, "%s", ws0010_status_names[ws0010_handover_report(model->handover).status]);
WS0010_ATTR_RO(dark_reason, "%s",
	       ws0010_darkness_names[ws0010_handover_report(model->handover).darkness]);

static ssize_t writes_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010_sysfs *sysfs = dev_get_drvdata(dev);

	guard(ws0010_model)(sysfs->model);
	sysfs->writes_was_read = true;

	return sysfs_emit(buf, "%lu\n", sysfs->model->writes);
}
static DEVICE_ATTR_RO(writes);

static ssize_t font_table_available_show(struct device *dev, struct device_attribute *attr,
					 char *buf)
{
	struct ws0010_model *model = kobj_to_ws0010(&dev->kobj)->model;
	char word[WS0010_WORD_SIZE];
	unsigned int table;
	int len = 0;

	for_each_set_bit(table, &model->screen.allowed_tables, WS0010_TABLE_CHOICES) {
		ws0010_setting_spell(&ws0010_settings[0], table, word);
		len += sysfs_emit_at(buf, len, "%s%c", word, table == WS0010_AUTO ? '\n' : ' ');
	}

	return len;
}
static DEVICE_ATTR_RO(font_table_available);

static struct attribute *ws0010_state_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_width.attr,
	&dev_attr_height.attr,
	&dev_attr_one_line.attr,
	&dev_attr_status.attr,
	&dev_attr_dark_reason.attr,
	&dev_attr_writes.attr,
	&dev_attr_font_table_available.attr,
	NULL
};

const struct attribute_group ws0010_state_group = {
	.attrs = ws0010_state_attrs,
};
