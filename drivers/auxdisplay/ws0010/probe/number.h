/* SPDX-License-Identifier: GPL-2.0-only */
/* The N of panelN. */
#ifndef _WS0010_NUMBER_H
#define _WS0010_NUMBER_H

#include <linux/types.h>

struct device;

/* Device-managed. Returns the number, or an error. */
int ws0010_number_get(struct device *dev);

/* Whether an alias keeps number 0 for some panel. */
bool ws0010_first_is_reserved(void);

#endif
