/* SPDX-License-Identifier: GPL-2.0-only */
/* Pins and frames. */
#ifndef _WS0010_BUS_H
#define _WS0010_BUS_H

#include <linux/mutex.h>
#include <linux/types.h>

struct device;
struct spi_device;
struct ws0010_bus;

/* The longest run that a bus is handed: one page of a picture. */
#define WS0010_MAX_RUN	100

/* A module with 32 rows of dots has two. */
#define WS0010_MAX_CHIPS	2

/* The level of RS. */
enum ws0010_register {
	WS0010_INSTRUCTION,
	WS0010_DATA,
};

/**
 * struct ws0010_bus_ops - moves bytes; waiting for the chip is the caller's job
 * @select: give the bus to one chip; only where there are two
 * @write: write one instruction, or a run of data
 * @read: read the status, or one byte of data. Only its highest @bits need be right.
 * @rest: put the lines at their idle levels, whatever a failed transfer left
 * @strobe: write one bus cycle of an instruction to a chip that may be out of step.
 *	A 4-bit bus sends only the high nibble of @byte.
 * @park: set low every line that a @powered chip allows, or else all of them
 */
struct ws0010_bus_ops {
	int (*select)(struct ws0010_bus *bus, unsigned int chip);
	int (*write)(struct ws0010_bus *bus, enum ws0010_register reg,
		     const u8 *bytes, size_t len);
	int (*read)(struct ws0010_bus *bus, enum ws0010_register reg, unsigned int bits, u8 *byte);
	int (*rest)(struct ws0010_bus *bus);
	int (*strobe)(struct ws0010_bus *bus, u8 byte);
	void (*park)(struct ws0010_bus *bus, bool powered);
};

/**
 * struct ws0010_bus - one wiring
 * @ops: how to move bytes
 * @lock: held around each use of @ops; never call the regulator under it
 * @chips: how many share it
 * @serial: there are no data lines, and so no data length
 * @four_bit: bytes travel as two nibbles
 * @readback: the module may drive the lines; without it, nothing is ever read
 * @seek_cost: how many data bytes take as long as starting a new run
 */
struct ws0010_bus {
	const struct ws0010_bus_ops *ops;
	struct mutex lock;	/* between the worker and the supply's notifier */
	unsigned int chips;
	bool serial;
	bool four_bit;
	bool readback;
	unsigned int seek_cost;
};

/* These are device-managed, and log why they fail. */
struct ws0010_bus *ws0010_gpio_bus(struct device *dev);
struct ws0010_bus *ws0010_spi_bus(struct spi_device *spi);

#endif
