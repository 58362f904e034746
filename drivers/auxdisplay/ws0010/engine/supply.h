/* SPDX-License-Identifier: GPL-2.0-only */
/* The module's power, and the bus's lines while there is none. */
#ifndef _WS0010_SUPPLY_H
#define _WS0010_SUPPLY_H

#include <linux/ktime.h>
#include <linux/notifier.h>

struct device;
struct regulator;
struct ws0010_bus;

struct ws0010_supply {
	struct regulator *vdd;		/* NULL if the power cannot be switched */
	struct ws0010_bus *bus;
	struct notifier_block watcher;
	bool on;
	ktime_t ready_at;		/* the chip has started up, or has drained */
};

int ws0010_supply_init(struct ws0010_supply *supply, struct device *dev, struct ws0010_bus *bus);
void ws0010_supply_wait(const struct ws0010_supply *supply);
int ws0010_supply_on(struct ws0010_supply *supply);
void ws0010_supply_off(struct ws0010_supply *supply);

#endif
