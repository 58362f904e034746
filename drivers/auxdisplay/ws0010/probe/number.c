// SPDX-License-Identifier: GPL-2.0-only
/* The N of panelN: that of the node's alias, or the first free one past all aliases. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/idr.h>
#include <linux/of.h>

#include "private.h"

#define WS0010_ALIAS	"panel"

static DEFINE_IDA(ws0010_numbers);

/* Other kinds of panel may have such aliases too; those do not count. */
static unsigned long ws0010_aliased_numbers(void)
{
	unsigned long numbers = 0;
	struct device_node *node;

	for_each_compatible_node(node, NULL, "winstar,ws0010") {
		int alias = of_alias_get_id(node, WS0010_ALIAS);

		if (alias >= 0 && alias < BITS_PER_LONG && of_device_is_available(node))
			__set_bit(alias, &numbers);
	}

	return numbers;
}

bool ws0010_first_is_reserved(void)
{
	return ws0010_aliased_numbers() & BIT(0);
}

static void ws0010_number_put(void *number)
{
	ida_free(&ws0010_numbers, (unsigned long)number);
}

int ws0010_number_get(struct device *dev)
{
	int number = of_alias_get_id(dev->of_node, WS0010_ALIAS);

	if (number >= 0)
		number = ida_alloc_range(&ws0010_numbers, number, number, GFP_KERNEL);
	else
		number = ida_alloc_min(&ws0010_numbers, fls_long(ws0010_aliased_numbers()),
				       GFP_KERNEL);
	if (number < 0)
		return number;

	return devm_add_action_or_reset(dev, ws0010_number_put, (void *)(unsigned long)number) ?:
	       number;
}
