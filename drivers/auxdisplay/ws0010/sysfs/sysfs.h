/* SPDX-License-Identifier: GPL-2.0-only */
/* /sys/class/ws0010; see Documentation/ABI/testing/sysfs-class-ws0010. */
#ifndef _WS0010_SYSFS_H
#define _WS0010_SYSFS_H

struct device;
struct ws0010_model;

/* Device-managed. */
int ws0010_sysfs_register(struct device *dev, int number, struct ws0010_model *model);

#endif
