// SPDX-License-Identifier: GPL-2.0-only
/* Winstar WS0010 OLED displays: joining the layers, from probe to power-off. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/reboot.h>
#include <linux/utsname.h>

#include "../engine/engine.h"
#include "../lcd/lcd.h"
#include "../model/model.h"
#include "../model/text.h"
#include "../sysfs/sysfs.h"
#include "config.h"
#include "core.h"
#include "number.h"

struct ws0010_panel {
	struct ws0010_engine *engine;
	struct ws0010_model *model;
	struct notifier_block reboot;
	int number;
};

static void ws0010_stop(void *engine)
{
	ws0010_engine_stop(engine);
}

static int ws0010_reboot(struct notifier_block *block, unsigned long event, void *unused)
{
	ws0010_engine_stop(container_of(block, struct ws0010_panel, reboot)->engine);

	return NOTIFY_DONE;
}

static int ws0010_build(struct ws0010_panel *panel, struct device *dev, struct ws0010_bus *bus)
{
	struct ws0010_delays delays = ws0010_read_delays(dev, bus);
	int ret;

	panel->number = ws0010_number_get(dev);
	if (panel->number < 0)
		return panel->number;

	panel->engine = ws0010_engine_new(dev, bus, &delays);
	if (IS_ERR(panel->engine))
		return PTR_ERR(panel->engine);

	panel->model = ws0010_model_new(dev, panel->engine);
	if (IS_ERR(panel->model))
		return PTR_ERR(panel->model);

	ret = ws0010_read_screen(dev, bus, ws0010_model_lock(panel->model));
	ws0010_model_unlock(panel->model);

	return ret;
}

/* Puts up the boot message, and takes /dev/lcd if that is this panel's to have. */
static int ws0010_greet(struct ws0010_panel *panel, struct device *dev)
{
	char version[WS0010_LINE_SIZE];
	const char *message = NULL;
	int ret = -EBUSY;

	if (device_property_present(dev, "winstar,boot-message") &&
	    device_property_read_string(dev, "winstar,boot-message", &message))
		message = "";

	scnprintf(version, sizeof(version), "Linux-%s", init_utsname()->release);
	ws0010_text_replace(ws0010_model_lock(panel->model), version);
	ws0010_model_greet(panel->model, message);
	ws0010_model_unlock(panel->model);

	if (!panel->number || !ws0010_first_is_reserved())
		ret = ws0010_lcd_register(dev, panel->model, message);

	if (ret == -EBUSY)
		dev_info(dev, "panel%d is in sysfs only: another display has /dev/lcd\n",
			 panel->number);
	else if (ret == -EOPNOTSUPP)
		dev_info_once(dev, "built without /dev/lcd; use /sys/class/ws0010 or ws0010ctl\n");
	else
		return ret;

	return 0;
}

static int ws0010_run(struct ws0010_panel *panel, struct device *dev)
{
	int ret;

	ws0010_engine_publish(panel->engine, ws0010_model_lock(panel->model), 0, 0);
	ws0010_model_unlock(panel->model);

	ret = ws0010_engine_start(panel->engine);
	if (ret)
		return dev_err_probe(dev, ret, "cannot enable vdd-supply\n");

	/* Ahead of any message that a front end is handed at shutdown. */
	panel->reboot.notifier_call = ws0010_reboot;
	panel->reboot.priority = 1;

	return devm_add_action_or_reset(dev, ws0010_stop, panel->engine) ?:
	       devm_register_reboot_notifier(dev, &panel->reboot);
}

int ws0010_probe(struct device *dev, struct ws0010_bus *bus)
{
	struct ws0010_panel *panel;
	int ret;

	if (IS_ERR(bus))
		return PTR_ERR(bus);

	panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return -ENOMEM;

	ret = ws0010_build(panel, dev, bus);
	if (ret)
		return ret;
	dev_set_drvdata(dev, panel->engine);

	return ws0010_greet(panel, dev) ?:
	       ws0010_run(panel, dev) ?:
	       ws0010_sysfs_register(dev, panel->number, panel->model, panel->engine);
}
EXPORT_SYMBOL_NS_GPL(ws0010_probe, "WS0010");

static int ws0010_suspend(struct device *dev)
{
	ws0010_engine_stop(dev_get_drvdata(dev));

	return 0;
}

static int ws0010_resume(struct device *dev)
{
	return ws0010_engine_start(dev_get_drvdata(dev));
}

const struct dev_pm_ops ws0010_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(ws0010_suspend, ws0010_resume)
};
EXPORT_SYMBOL_NS_GPL(ws0010_pm_ops, "WS0010");

MODULE_DESCRIPTION("Winstar WS0010 OLED display core");
MODULE_LICENSE("GPL");
