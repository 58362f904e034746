// SPDX-License-Identifier: GPL-2.0-only
/*
 * Another device on the panel's SPI bus. Writing N to its "talk" file makes N
 * transfers, 20 us apart, each of which leaves MOSI high if it can. Its "supply"
 * file takes and drops a hold on its vdd-supply.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/mod_devicetable.h>
#include <linux/regulator/consumer.h>
#include <linux/sched/signal.h>
#include <linux/spi/spi.h>

#include "board.h"

static ssize_t talk_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	static const u8 ones = 0xff;
	unsigned int transfers;
	int ret = kstrtouint(buf, 10, &transfers);

	while (!ret && transfers-- && !signal_pending(current)) {
		ret = spi_write_then_read(to_spi_device(dev), &ones, 1, NULL, 0);
		usleep_range(20, 21);
	}

	return ret ?: count;
}
static DEVICE_ATTR_WO(talk);

static ssize_t supply_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	struct regulator *vdd = dev_get_drvdata(dev);

	return (buf[0] == '1' ? regulator_enable(vdd) : regulator_disable(vdd)) ?: count;
}
static DEVICE_ATTR_WO(supply);

static struct attribute *neighbour_attrs[] = { &dev_attr_supply.attr, &dev_attr_talk.attr, NULL };
ATTRIBUTE_GROUPS(neighbour);

static int neighbour_probe(struct spi_device *spi)
{
	struct regulator *vdd = devm_regulator_get(&spi->dev, "vdd");

	spi_set_drvdata(spi, vdd);
	return PTR_ERR_OR_ZERO(vdd);
}

static struct spi_driver neighbour_driver = {
	.driver.name = "ws0010-sim-neighbour",
	.driver.dev_groups = neighbour_groups,
	.id_table = (const struct spi_device_id[]){ { .name = "ws0010-sim-neighbour" }, { } },
	.probe = neighbour_probe,
};

int sim_neighbour_register(void)
{
	return spi_register_driver(&neighbour_driver);
}

void sim_neighbour_unregister(void)
{
	spi_unregister_driver(&neighbour_driver);
}
