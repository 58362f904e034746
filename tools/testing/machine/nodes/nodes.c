// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lets cases with different device trees share a boot. An overlay that is written to
 * "nodes" in debugfs, in one piece, is applied. A line end alone removes it.
 */

#include <linux/debugfs.h>
#include <linux/err.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/string.h>

static int nodes_apply(const void *overlay, size_t size, int *id)
{
#ifdef HAS_TARGET_BASE
	return of_overlay_fdt_apply(overlay, size, id, NULL);
#else
	return of_overlay_fdt_apply(overlay, size, id);
#endif
}

static ssize_t nodes_write(struct file *file, const char __user *buf, size_t count, loff_t *ppos)
{
	static int id;
	void *overlay;
	int ret;

	if (count == 1)
		return of_overlay_remove(&id) ?: count;

	overlay = memdup_user(buf, count);
	if (IS_ERR(overlay))
		return PTR_ERR(overlay);

	ret = nodes_apply(overlay, count, &id);
	kfree(overlay);

	return ret ?: count;
}

static const struct file_operations nodes_fops = {
	.owner = THIS_MODULE,
	.write = nodes_write,
};

static int __init nodes_init(void)
{
	debugfs_create_file("nodes", 0200, NULL, NULL, &nodes_fops);
	return 0;
}
module_init(nodes_init);

MODULE_DESCRIPTION("Adds and removes device-tree nodes, for the WS0010's test machine");
MODULE_LICENSE("GPL");
