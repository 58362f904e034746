// SPDX-License-Identifier: GPL-2.0-only
/* The simulated board's I2C bus: 100 kHz, with two PCF8574 or one MCP230xx on it. */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "board.h"

/* Start, the address and stop; and then each byte. */
#define MESSAGE_US	110
#define BYTE_US		90

/* An MCP23008's registers. The MCP23017 has each twice, port A's first. */
enum { IODIR = 0, GPIO = 9, OLAT = 10, REGISTERS };

static u8 mcp_registers[REGISTERS][2] = { [IODIR] = { 0xff, 0xff } };
static unsigned int mcp_pointer;

/* A PCF8574's high output is only a weak pull-up, which the panel can overrule. */
static u8 read_port(unsigned int port)
{
	unsigned int i, line = SIM_EXPANDER_LINE + 8 * port;
	u8 levels = 0;

	for (i = 0; i < 8; i++, line++) {
		bool high = sim_board.level[line];

		if (sim_board.mcp_lines ? !sim_board.driven[line] : high)
			high = sim_board_get(line);
		levels |= high << i;
	}

	return levels;
}

static void write_port(unsigned int port, u8 levels, u8 driven)
{
	unsigned int i;

	for (i = 0; i < 8; i++)
		sim_board_set(SIM_EXPANDER_LINE + 8 * port + i, driven & BIT(i), levels & BIT(i));
	sim_board_apply();
}

static void mcp_byte(u8 *byte, bool read)
{
	unsigned int ports = sim_board.mcp_lines / 8;
	unsigned int port = mcp_pointer % ports, reg = mcp_pointer++ / ports % REGISTERS;

	if (read) {
		*byte = reg == GPIO ? read_port(port) : mcp_registers[reg][port];
		return;
	}

	mcp_registers[reg == GPIO ? OLAT : reg][port] = *byte;
	write_port(port, mcp_registers[OLAT][port], ~mcp_registers[IODIR][port]);
}

static void take_message(struct i2c_msg *message)
{
	bool read = message->flags & I2C_M_RD;
	unsigned int i, port = SIM_EXPANDER_ADDRESS - message->addr;

	sim_board.chosen->panel.counts.transfers++;

	for (i = 0; i < message->len; i++) {
		sim_clock_advance(BYTE_US * NSEC_PER_USEC);
		sim_board_tick();
		if (sim_board.mcp_lines && !read && !i)
			mcp_pointer = message->buf[i];
		else if (sim_board.mcp_lines)
			mcp_byte(&message->buf[i], read);
		else if (read)
			message->buf[i] = read_port(port);
		else
			write_port(port, message->buf[i], 0xff);
	}
}

static int sim_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct i2c_msg *message;

	for (message = messages; message < messages + count; message++) {
		unsigned int us = MESSAGE_US + message->len * BYTE_US;

		usleep_range(us, us + 1);

		if (sim_board.mcp_lines ? message->addr != SIM_MCP_ADDRESS :
					  (message->addr | 1) != SIM_EXPANDER_ADDRESS)
			return -ENXIO;
		if (sim_board_transfer_fails())
			return -EREMOTEIO;

		spin_lock(&sim_board.lock);
		take_message(message);
		spin_unlock(&sim_board.lock);
	}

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
	write_port(0, 0xff, 0xff);
	write_port(1, 0xff, 0xff);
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
