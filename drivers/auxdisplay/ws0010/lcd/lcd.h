/* SPDX-License-Identifier: GPL-2.0-only */
/* /dev/lcd. */
#ifndef _WS0010_LCD_H
#define _WS0010_LCD_H

#include <linux/errno.h>

struct device;
struct ws0010_model;

/*
 * Device-managed. Greets the model again, with @message or else the core's own.
 * Fails with -EBUSY if another display has the device, or is going to take it.
 */
#ifdef CONFIG_WS0010_LCD
int ws0010_lcd_register(struct device *dev, struct ws0010_model *model, const char *message);
#else
static inline int ws0010_lcd_register(struct device *dev, struct ws0010_model *model,
				      const char *message)
{
	return -EOPNOTSUPP;
}
#endif

#endif
