/* SPDX-License-Identifier: GPL-2.0-only */
/* What the running system's device tree says of the panels. */
#ifndef CTL_TREE_H
#define CTL_TREE_H

#include "util.h"

#define DEVICE_TREE	"/sys/firmware/devicetree/base"

bool tree_has_panel(void);

/* Calls @report for each enabled node that shares a pin with a panel. */
void tree_find_clashes(void (*report)(const char *node, const char *pins));

#endif
