// SPDX-License-Identifier: GPL-2.0-only
/* The device properties that all WS0010 wirings share. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "bus.h"
#include "font.h"
#include "panel.h"

#define WS0010_4BIT_TEXT_US	100
#define WS0010_4BIT_GRAPHIC_US	200	/* one WS0010-TX needed this much */
#define WS0010_MAX_DELAY_US	10000
#define WS0010_REFRESH_SECONDS	30

static int ws0010_read_size(struct device *dev, const char *name, u32 limit, u32 *size)
{
	if (device_property_read_u32(dev, name, size) || !*size || *size > limit)
		return dev_err_probe(dev, -EINVAL, "%s must be 1 to %u\n", name, limit);

	return 0;
}

static void ws0010_read_delay(struct device *dev, struct ws0010_chip *chip)
{
	u32 delay;

	if (chip->bus->four_bit) {
		chip->text_delay_us = WS0010_4BIT_TEXT_US;
		chip->graphic_delay_us = WS0010_4BIT_GRAPHIC_US;
	}

	if (!device_property_present(dev, "winstar,write-delay-us"))
		return;

	if (device_property_read_u32(dev, "winstar,write-delay-us", &delay) ||
	    delay > WS0010_MAX_DELAY_US) {
		dev_warn(dev, "winstar,write-delay-us must be 0 to %u; using the default\n",
			 WS0010_MAX_DELAY_US);
		return;
	}

	chip->text_delay_us = delay;
	chip->graphic_delay_us = delay;
}

int ws0010_allow_table(const struct ws0010_panel *panel, enum ws0010_table table,
		       const char *source)
{
	if (test_bit(table, &panel->screen.allowed_tables))
		return 0;

	dev_warn_ratelimited(panel->dev,
			     "%s: %s can freeze a 4-bit bus, so it needs winstar,all-font-tables\n",
			     source, ws0010_table_names[table]);
	return -EINVAL;
}

static void ws0010_read_table(struct ws0010_panel *panel)
{
	struct ws0010_screen *screen = &panel->screen;
	struct device *dev = panel->dev;
	const char *name = "";
	int table;

	screen->allowed_tables = GENMASK(WS0010_AUTO, 0);
	if (panel->sync.chip.bus->four_bit &&
	    !device_property_read_bool(dev, "winstar,all-font-tables"))
		screen->allowed_tables &= ~(BIT(WS0010_EUROPEAN1) | BIT(WS0010_EUROPEAN2));

	if (!device_property_present(dev, "winstar,font-table"))
		return;

	device_property_read_string(dev, "winstar,font-table", &name);
	table = match_string(ws0010_table_names, WS0010_TABLE_CHOICES, name);
	if (table < 0)
		dev_warn(dev, "winstar,font-table: no table '%s'; using japanese\n", name);
	else if (!ws0010_allow_table(panel, table, "winstar,font-table"))
		screen->table = table;
}

int ws0010_configure(struct ws0010_panel *panel)
{
	struct ws0010_screen *screen = &panel->screen;
	struct device *dev = panel->dev;
	int ret;

	ret = ws0010_read_size(dev, "display-height-chars", WS0010_MAX_ROWS, &screen->rows);
	if (ret)
		return ret;

	ret = ws0010_read_size(dev, "display-width-chars",
			       WS0010_LINE_SIZE / (screen->rows > 2 ? 2 : 1), &screen->columns);
	if (ret)
		return ret;

	ws0010_read_delay(dev, &panel->sync.chip);
	ws0010_read_table(panel);
	screen->power = WS0010_POWER_ON;
	panel->refresh_interval = WS0010_REFRESH_SECONDS;

	return 0;
}
