// SPDX-License-Identifier: GPL-2.0-only
/* WS0010 panels on GPIO lines. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "../bus/bus.h"
#include "private.h"

static int ws0010_gpio_probe(struct platform_device *pdev)
{
	return ws0010_probe(&pdev->dev, ws0010_gpio_bus(&pdev->dev));
}

static const struct of_device_id ws0010_gpio_of_match[] = {
	{ .compatible = "winstar,ws0010" },
	{ }
};
MODULE_DEVICE_TABLE(of, ws0010_gpio_of_match);

static struct platform_driver ws0010_gpio_driver = {
	.driver = {
		.name = "ws0010-gpio",
		.of_match_table = ws0010_gpio_of_match,
		.pm = pm_sleep_ptr(&ws0010_pm_ops),
	},
	.probe = ws0010_gpio_probe,
};
module_platform_driver(ws0010_gpio_driver);

MODULE_DESCRIPTION("Winstar WS0010 OLED displays on a parallel GPIO bus");
MODULE_IMPORT_NS("WS0010");
MODULE_LICENSE("GPL");
