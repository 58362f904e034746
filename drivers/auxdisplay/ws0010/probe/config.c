// SPDX-License-Identifier: GPL-2.0-only
/* The device properties that all WS0010 wirings share. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "../bus/bus.h"
#include "../model/setting.h"
#include "config.h"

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

struct ws0010_delays ws0010_read_delays(struct device *dev, const struct ws0010_bus *bus)
{
	u32 delay;

	if (device_property_present(dev, "winstar,write-delay-us")) {
		if (!device_property_read_u32(dev, "winstar,write-delay-us", &delay) &&
		    delay <= WS0010_MAX_DELAY_US)
			return (struct ws0010_delays){ delay, delay };

		dev_warn(dev, "winstar,write-delay-us must be 0 to %u; using the default\n",
			 WS0010_MAX_DELAY_US);
	}

	if (bus->four_bit)
		return (struct ws0010_delays){ WS0010_4BIT_TEXT_US, WS0010_4BIT_GRAPHIC_US };

	return (struct ws0010_delays){ };
}

static void ws0010_read_word(struct device *dev, const char *name, struct ws0010_screen *screen,
			     enum ws0010_setting setting)
{
	const char *word = "";
	u32 value;

	if (!device_property_present(dev, name))
		return;

	device_property_read_string(dev, name, &word);
	if (ws0010_setting_parse(setting, word, &value))
		dev_warn(dev, "%s cannot be '%s'; using the default\n", name, word);
	else
		ws0010_setting_set(dev, name, screen, setting, value);
}

static int ws0010_read_glass(struct device *dev, struct ws0010_screen *screen)
{
	unsigned int room;
	int ret;

	screen->width = min_t(unsigned int, screen->columns * WS0010_CELL_WIDTH, WS0010_PAGE_WIDTH);
	screen->height = min_t(unsigned int, screen->rows, WS0010_PAGES) * WS0010_GLYPH_ROWS;
	screen->graphic_glass = device_property_present(dev, "winstar,width-dots") ||
				device_property_present(dev, "winstar,height-dots");
	if (!screen->graphic_glass)
		return 0;

	ret = ws0010_read_size(dev, "winstar,width-dots", WS0010_PAGE_WIDTH, &screen->width);
	if (ret)
		return ret;

	if (device_property_read_u32(dev, "winstar,height-dots", &screen->height) ||
	    (screen->height != 8 && screen->height != 16))
		return dev_err_probe(dev, -EINVAL, "winstar,height-dots must be 8 or 16\n");

	/* The last cell needs no gap. */
	room = (screen->width + 1) / WS0010_GLASS_PITCH;
	if (screen->columns > room || !ws0010_screen_is_covered(screen))
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars and display-height-chars: %ux%u dots hold %ux%u\n",
				     screen->width, screen->height, room,
				     screen->height / WS0010_GLYPH_ROWS);

	return 0;
}

int ws0010_read_screen(struct device *dev, const struct ws0010_bus *bus,
		       struct ws0010_screen *screen)
{
	int ret;

	ret = ws0010_read_size(dev, "display-height-chars", WS0010_MAX_ROWS, &screen->rows) ?:
	      ws0010_read_size(dev, "display-width-chars",
			       WS0010_LINE_SIZE / (screen->rows > 2 ? 2 : 1), &screen->columns) ?:
	      ws0010_read_glass(dev, screen);
	if (ret)
		return ret;

	screen->allowed_tables = GENMASK(WS0010_AUTO, 0);
	if (bus->four_bit && !device_property_read_bool(dev, "winstar,all-font-tables"))
		screen->allowed_tables &= ~(BIT(WS0010_EUROPEAN1) | BIT(WS0010_EUROPEAN2));

	screen->set.power = WS0010_POWER_ON;
	screen->set.refresh_interval = WS0010_REFRESH_SECONDS;
	ws0010_read_word(dev, "winstar,font-table", screen, WS0010_SET_TABLE);

	return 0;
}
