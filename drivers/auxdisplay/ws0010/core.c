// SPDX-License-Identifier: GPL-2.0-only
/* Winstar WS0010 OLED displays: the life of a panel, from probe to power-off. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/pm.h>
#include <linux/reboot.h>
#include <linux/regulator/consumer.h>

#include "bus.h"
#include "panel.h"

static void ws0010_stop(void *panel)
{
	ws0010_update_stop(panel);
}

/* Runs ahead of the charlcd core's farewell message, which would burn in. */
static int ws0010_reboot(struct notifier_block *block, unsigned long event, void *unused)
{
	struct ws0010_panel *panel = container_of(block, struct ws0010_panel, reboot);

	ws0010_update_stop(panel);

	guard(ws0010)(panel);
	panel->halted = true;

	return NOTIFY_DONE;
}

static int ws0010_get_supply(struct ws0010_panel *panel)
{
	struct regulator *vdd = devm_regulator_get_optional(panel->dev, "vdd");

	if (PTR_ERR(vdd) == -ENODEV)
		return 0;
	if (IS_ERR(vdd))
		return dev_err_probe(panel->dev, PTR_ERR(vdd), "cannot get vdd-supply\n");

	panel->vdd = vdd;
	panel->supply.notifier_call = ws0010_supply_changed;

	return devm_regulator_register_notifier(vdd, &panel->supply);
}

static int ws0010_run(struct ws0010_panel *panel)
{
	int ret;

	ret = ws0010_update_start(panel);
	if (ret)
		return dev_err_probe(panel->dev, ret, "cannot enable vdd-supply\n");

	ret = devm_add_action_or_reset(panel->dev, ws0010_stop, panel);
	if (ret)
		return ret;

	panel->reboot.notifier_call = ws0010_reboot;
	panel->reboot.priority = 1;

	return devm_register_reboot_notifier(panel->dev, &panel->reboot);
}

int ws0010_probe(struct device *dev, struct ws0010_bus *bus)
{
	struct ws0010_panel *panel;

	panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return -ENOMEM;

	panel->dev = dev;
	panel->sync.chip.bus = bus;
	ws0010_update_init(panel);
	dev_set_drvdata(dev, panel);

	return devm_mutex_init(dev, &panel->turn) ?:
	       devm_mutex_init(dev, &panel->lock) ?:
	       devm_mutex_init(dev, &panel->chip_lock) ?:
	       ws0010_configure(panel) ?:
	       ws0010_get_supply(panel) ?:
	       ws0010_lcd_init(panel) ?:
	       ws0010_devnode_register(panel) ?:
	       ws0010_run(panel) ?:
	       ws0010_sysfs_register(panel);
}
EXPORT_SYMBOL_NS_GPL(ws0010_probe, WS0010);

static int ws0010_suspend(struct device *dev)
{
	ws0010_update_stop(dev_get_drvdata(dev));

	return 0;
}

static int ws0010_resume(struct device *dev)
{
	return ws0010_update_start(dev_get_drvdata(dev));
}

const struct dev_pm_ops ws0010_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(ws0010_suspend, ws0010_resume)
};
EXPORT_SYMBOL_NS_GPL(ws0010_pm_ops, WS0010);

MODULE_DESCRIPTION("Winstar WS0010 OLED display core");
MODULE_LICENSE("GPL");
