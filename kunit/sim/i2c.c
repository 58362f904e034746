// SPDX-License-Identifier: GPL-2.0-only
/* The simulated board's I2C bus: 100 kHz, with a PCF8574 on it. */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "board.h"

/* Start, the address, one byte, and stop. */
#define TRANSFER_US	200

/* A high output is only a weak pull-up, which the panel can overrule. */
static u8 read_port(void)
{
	unsigned int i;
	u8 port = 0;

	for (i = 0; i < 8; i++)
		if (sim_board.level[SIM_EXPANDER_LINE + i] && sim_board_get(SIM_EXPANDER_LINE + i))
			port |= BIT(i);

	return port;
}

static void write_port(u8 port)
{
	unsigned int i;

	for (i = 0; i < 8; i++)
		sim_board_set(SIM_EXPANDER_LINE + i, true, port & BIT(i));
	sim_board_apply();
}

static int sim_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *message, int count)
{
	usleep_range(TRANSFER_US, TRANSFER_US + 1);

	if (count != 1 || message->len != 1 || message->addr != SIM_EXPANDER_ADDRESS)
		return -ENXIO;
	if (sim_board_transfer_fails())
		return -EREMOTEIO;

	spin_lock(&sim_board.lock);
	sim_clock_advance(TRANSFER_US * NSEC_PER_USEC);
	sim_board_tick();
	sim_board.panel.counts.transfers++;
	if (message->flags & I2C_M_RD)
		message->buf[0] = read_port();
	else
		write_port(message->buf[0]);
	spin_unlock(&sim_board.lock);

	return count;
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_BYTE;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_transfer,
	.functionality = sim_i2c_functionality,
};

static int sim_i2c_probe(struct platform_device *pdev)
{
	struct i2c_adapter *adapter = devm_kzalloc(&pdev->dev, sizeof(*adapter), GFP_KERNEL);

	if (!adapter)
		return -ENOMEM;

	/* A PCF8574 powers up with every line high. */
	spin_lock(&sim_board.lock);
	write_port(0xff);
	spin_unlock(&sim_board.lock);

	strscpy(adapter->name, "ws0010-sim", sizeof(adapter->name));
	adapter->owner = THIS_MODULE;
	adapter->algo = &sim_i2c_algorithm;
	adapter->dev.parent = &pdev->dev;
	device_set_node(&adapter->dev, of_fwnode_handle(pdev->dev.of_node));
	platform_set_drvdata(pdev, adapter);

	return devm_i2c_add_adapter(&pdev->dev, adapter);
}

struct platform_driver sim_i2c_driver = {
	.driver.name = "ws0010-sim-i2c",
	.driver.of_match_table = (const struct of_device_id[]){
		{ .compatible = "ws0010-sim-i2c" }, { }
	},
	.probe = sim_i2c_probe,
};
