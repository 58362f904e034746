/* SPDX-License-Identifier: GPL-2.0-only */
/* /dev/lcd. */
#ifndef _WS0010_LCD_H
#define _WS0010_LCD_H

struct device;
struct ws0010_model;

/* Device-managed. Leaves the kernel's boot message on the screen, unpublished. */
int ws0010_lcd_register(struct device *dev, struct ws0010_model *model);

#endif
