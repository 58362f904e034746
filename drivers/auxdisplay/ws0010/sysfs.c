// SPDX-License-Identifier: GPL-2.0-only
/* /sys/class/ws0010/panel0; see Documentation/ABI/testing/sysfs-class-ws0010. */

#include <linux/bitops.h>
#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/kstrtox.h>
#include <linux/module.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "font.h"
#include "panel.h"

#define WS0010_WORD_SIZE	16

const char *const ws0010_status_names[] = {
	[WS0010_OK] = "ok",
	[WS0010_BUSY] = "busy",
	[WS0010_ABSENT] = "absent",
	[WS0010_UNREACHABLE] = "unreachable",
};

static const char *const ws0010_power_names[] = {
	[WS0010_POWER_OFF] = "off",
	[WS0010_POWER_ON] = "on",
	[WS0010_POWER_DIM] = "dim",
};

static const char *const ws0010_encoding_names[] = {
	[WS0010_ENCODING_UTF8] = "utf-8",
	[WS0010_ENCODING_LATIN1] = "latin1",
	[WS0010_ENCODING_RAW] = "raw",
};

/* Copy a value without its line end, LF or CRLF. */
static int ws0010_parse_word(const char *buf, size_t count, char *word)
{
	while (count && isspace(buf[count - 1]))
		count--;
	if (count >= WS0010_WORD_SIZE || memchr(buf, 0, count))
		return -EINVAL;

	memcpy(word, buf, count);
	word[count] = '\0';

	return 0;
}

/* Returns the index of a name. The first @numbered may be given as a digit. */
static int ws0010_parse_choice(const char *buf, size_t count, const char *const *names,
			       int choices, int numbered)
{
	char word[WS0010_WORD_SIZE];
	int i;

	if (ws0010_parse_word(buf, count, word))
		return -EINVAL;

	if (word[0] >= '0' && word[0] < '0' + numbered && !word[1])
		return word[0] - '0';

	for (i = 0; i < choices; i++)
		if (!strcasecmp(word, names[i]))
			return i;

	return -EINVAL;
}

static int ws0010_parse_seconds(const char *buf, size_t count, unsigned int *seconds)
{
	char word[WS0010_WORD_SIZE];

	if (ws0010_parse_word(buf, count, word) || kstrtouint(word, 10, seconds))
		return -EINVAL;

	return 0;
}

#define WS0010_SHOW(name, format, value)					\
static ssize_t name##_show(struct device *dev, struct device_attribute *attr,	\
			   char *buf)						\
{										\
	struct ws0010_panel *panel = dev_get_drvdata(dev);			\
										\
	guard(ws0010)(panel);							\
	return sysfs_emit(buf, format "\n", value);				\
}

WS0010_SHOW(columns, "%u", panel->screen.columns)
WS0010_SHOW(rows, "%u", panel->screen.rows)
WS0010_SHOW(width, "%u", ws0010_screen_width(&panel->screen))
WS0010_SHOW(height, "%u", ws0010_screen_height(&panel->screen))
WS0010_SHOW(status, "%s", ws0010_status_names[panel->status])
WS0010_SHOW(font_table, "%s", ws0010_table_names[panel->screen.table])
WS0010_SHOW(panel_power, "%s", ws0010_power_names[panel->screen.power])
WS0010_SHOW(graphic_mode, "%d", panel->screen.graphic)
WS0010_SHOW(encoding, "%s", ws0010_encoding_names[panel->stream.decoder.encoding])
WS0010_SHOW(blank_timeout, "%u", panel->blank_timeout)
WS0010_SHOW(refresh_interval, "%u", panel->refresh_interval)

static ssize_t font_table_available_show(struct device *dev, struct device_attribute *attr,
					 char *buf)
{
	struct ws0010_panel *panel = dev_get_drvdata(dev);
	unsigned int table;
	int len = 0;

	for_each_set_bit(table, &panel->screen.allowed_tables, WS0010_TABLE_CHOICES)
		len += sysfs_emit_at(buf, len, "%s ", ws0010_table_names[table]);
	buf[len - 1] = '\n';

	return len;
}

static ssize_t font_table_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct ws0010_panel *panel = dev_get_drvdata(dev);
	int table;

	table = ws0010_parse_choice(buf, count, ws0010_table_names, WS0010_TABLE_CHOICES,
				    WS0010_AUTO);
	if (table < 0 || ws0010_allow_table(panel, table, attr->attr.name))
		return -EINVAL;

	scoped_guard(ws0010, panel)
		panel->screen.table = table;

	return ws0010_update_now(panel) ?: count;
}

static ssize_t panel_power_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	struct ws0010_panel *panel = dev_get_drvdata(dev);
	int power;

	power = ws0010_parse_choice(buf, count, ws0010_power_names,
				    ARRAY_SIZE(ws0010_power_names), WS0010_POWER_DIM);
	if (power < 0)
		return power;

	scoped_guard(ws0010, panel) {
		panel->screen.power = power;
		/* Whoever asks for light wants it, blanked or not. */
		panel->changed_at = ktime_get();
	}

	return ws0010_update_now(panel) ?: count;
}

static ssize_t graphic_mode_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	struct ws0010_panel *panel = dev_get_drvdata(dev);
	int graphic = ws0010_parse_choice(buf, count, NULL, 0, 2);

	if (graphic < 0)
		return graphic;

	scoped_guard(ws0010, panel)
		panel->screen.graphic = graphic;

	return ws0010_update_now(panel) ?: count;
}

static ssize_t encoding_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct ws0010_panel *panel = dev_get_drvdata(dev);
	int encoding;

	encoding = ws0010_parse_choice(buf, count, ws0010_encoding_names,
				       ARRAY_SIZE(ws0010_encoding_names), 0);
	if (encoding < 0)
		return encoding;

	scoped_guard(ws0010, panel) {
		ws0010_stream_flush(panel);
		panel->stream.decoder.encoding = encoding;
	}

	return ws0010_update_now(panel) ?: count;
}

static ssize_t blank_timeout_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	struct ws0010_panel *panel = dev_get_drvdata(dev);
	unsigned int seconds;

	if (ws0010_parse_seconds(buf, count, &seconds))
		return -EINVAL;

	scoped_guard(ws0010, panel) {
		panel->blank_timeout = seconds;
		panel->changed_at = ktime_get();
	}

	return ws0010_update_now(panel) ?: count;
}

static ssize_t refresh_interval_store(struct device *dev, struct device_attribute *attr,
				      const char *buf, size_t count)
{
	struct ws0010_panel *panel = dev_get_drvdata(dev);
	unsigned int seconds;

	if (ws0010_parse_seconds(buf, count, &seconds))
		return -EINVAL;

	scoped_guard(ws0010, panel)
		panel->refresh_interval = seconds;

	return ws0010_update_now(panel) ?: count;
}

static DEVICE_ATTR_RO(columns);
static DEVICE_ATTR_RO(rows);
static DEVICE_ATTR_RO(width);
static DEVICE_ATTR_RO(height);
static DEVICE_ATTR_RO(status);
static DEVICE_ATTR_RO(font_table_available);
static DEVICE_ATTR_RW(font_table);
static DEVICE_ATTR_RW(panel_power);
static DEVICE_ATTR_RW(graphic_mode);
static DEVICE_ATTR_RW(encoding);
static DEVICE_ATTR_RW(blank_timeout);
static DEVICE_ATTR_RW(refresh_interval);

static struct attribute *ws0010_setting_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_width.attr,
	&dev_attr_height.attr,
	&dev_attr_status.attr,
	&dev_attr_font_table_available.attr,
	&dev_attr_font_table.attr,
	&dev_attr_panel_power.attr,
	&dev_attr_graphic_mode.attr,
	&dev_attr_encoding.attr,
	&dev_attr_blank_timeout.attr,
	&dev_attr_refresh_interval.attr,
	NULL
};

static const struct attribute_group ws0010_setting_group = {
	.attrs = ws0010_setting_attrs,
};

static const struct attribute_group *ws0010_groups[] = {
	&ws0010_setting_group,
	&ws0010_content_group,
	NULL
};

static struct class ws0010_class = {
	.name = "ws0010",
};

static void ws0010_sysfs_unregister(void *data)
{
	struct ws0010_panel *panel = data;
	struct device *class_dev = panel->class_dev;

	scoped_guard(ws0010, panel)
		panel->class_dev = NULL;

	device_unregister(class_dev);
}

int ws0010_sysfs_register(struct ws0010_panel *panel)
{
	struct device *class_dev;

	class_dev = device_create_with_groups(&ws0010_class, panel->dev, 0, panel,
					      ws0010_groups, "panel0");
	if (IS_ERR(class_dev))
		return PTR_ERR(class_dev);

	scoped_guard(ws0010, panel)
		panel->class_dev = class_dev;

	return devm_add_action_or_reset(panel->dev, ws0010_sysfs_unregister, panel);
}

/* Built in, the class must exist before a bus driver probes. */
static int __init ws0010_sysfs_init(void)
{
	return class_register(&ws0010_class);
}
subsys_initcall(ws0010_sysfs_init);

static void __exit ws0010_sysfs_exit(void)
{
	class_unregister(&ws0010_class);
}
module_exit(ws0010_sysfs_exit);
