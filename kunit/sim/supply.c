// SPDX-License-Identifier: GPL-2.0-only
/*
 * A regulator on line 4 that can refuse to come on. Writing N to its "notify" file
 * tells its consumers N times, 70 us apart, that it is on.
 */

#include <linux/delay.h>
#include <linux/kstrtox.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/regulator/driver.h>
#include <linux/regulator/machine.h>

#include "board.h"

#define SUPPLY_LINE	4

static int supply_switch(bool on)
{
	spin_lock(&sim_board.lock);
	sim_board_tick();
	sim_board_set(SUPPLY_LINE, true, on);
	sim_board_apply();
	spin_unlock(&sim_board.lock);

	return 0;
}

static int supply_enable(struct regulator_dev *rdev)
{
	return sim_board.supply_fails ? -EIO : supply_switch(true);
}

static int supply_disable(struct regulator_dev *rdev)
{
	return supply_switch(false);
}

static int supply_is_enabled(struct regulator_dev *rdev)
{
	return sim_board.level[SUPPLY_LINE];
}

static const struct regulator_ops supply_ops = {
	.enable = supply_enable,
	.disable = supply_disable,
	.is_enabled = supply_is_enabled,
};

static const struct regulator_desc supply_desc = {
	.name = "ws0010-sim-supply",
	.ops = &supply_ops,
	.owner = THIS_MODULE,
};

static ssize_t notify_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	unsigned int events;
	int ret = kstrtouint(buf, 10, &events);

	while (!ret && events--) {
		regulator_notifier_call_chain(dev_get_drvdata(dev), REGULATOR_EVENT_ENABLE, NULL);
		usleep_range(70, 71);
	}

	return ret ?: count;
}
static DEVICE_ATTR_WO(notify);

static struct attribute *supply_attrs[] = { &dev_attr_notify.attr, NULL };
ATTRIBUTE_GROUPS(supply);

static int supply_probe(struct platform_device *pdev)
{
	static const struct regulator_init_data switchable = {
		.constraints.valid_ops_mask = REGULATOR_CHANGE_STATUS,
	};
	struct regulator_config config = {
		.dev = &pdev->dev, .of_node = pdev->dev.of_node, .init_data = &switchable,
	};
	struct regulator_dev *rdev = devm_regulator_register(&pdev->dev, &supply_desc, &config);

	platform_set_drvdata(pdev, rdev);
	return PTR_ERR_OR_ZERO(rdev);
}

struct platform_driver sim_supply_driver = {
	.driver.name = "ws0010-sim-supply",
	.driver.of_match_table = (const struct of_device_id[]){
		{ .compatible = "ws0010-sim-supply" }, { }
	},
	.driver.dev_groups = supply_groups,
	.probe = supply_probe,
};
