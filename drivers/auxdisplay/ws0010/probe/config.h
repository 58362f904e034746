/* SPDX-License-Identifier: GPL-2.0-only */
/* The device properties that all WS0010 wirings share. */
#ifndef _WS0010_CONFIG_H
#define _WS0010_CONFIG_H

#include "../chip/chip.h"
#include "../render/screen.h"

struct ws0010_delays ws0010_read_delays(struct device *dev, const struct ws0010_bus *bus);
int ws0010_read_screen(struct device *dev, const struct ws0010_bus *bus,
		       struct ws0010_screen *screen);

#endif
