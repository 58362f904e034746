/* SPDX-License-Identifier: GPL-2.0-only */
/* What the bus modules use of the main one. */
#ifndef _WS0010_CORE_H
#define _WS0010_CORE_H

#include <linux/pm.h>

struct device;
struct ws0010_bus;

/* Everything is device-managed. Takes the driver data of @dev. @bus may be an error. */
int ws0010_probe(struct device *dev, struct ws0010_bus *bus);

extern const struct dev_pm_ops ws0010_pm_ops;

#endif
