// SPDX-License-Identifier: GPL-2.0-only
/* /sys/class/ws0010, and a panel's folder in it. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/module.h>

#include "private.h"
#include "sysfs.h"

static const struct attribute_group *ws0010_groups[] = {
	&ws0010_dots_group,
	&ws0010_setting_group,
	&ws0010_state_group,
	&ws0010_text_group,
	NULL
};

static struct class ws0010_class = {
	.name = "ws0010",
};

static void ws0010_wake_pollers(struct ws0010_listener *listener,
				const struct ws0010_report *before, const struct ws0010_report *now)
{
	struct ws0010_sysfs *sysfs = container_of(listener, struct ws0010_sysfs, listener);

	if (now->status != before->status && sysfs->status_file)
		sysfs_notify_dirent(sysfs->status_file);
	if (now->darkness != before->darkness && sysfs->darkness_file)
		sysfs_notify_dirent(sysfs->darkness_file);
}

static void ws0010_sysfs_unregister(void *data)
{
	struct ws0010_sysfs *sysfs = data;

	ws0010_handover_listen(sysfs->model->handover, NULL);
	sysfs_put(sysfs->status_file);
	sysfs_put(sysfs->darkness_file);
	device_unregister(sysfs->dev);
}

int ws0010_sysfs_register(struct device *dev, int number, struct ws0010_model *model)
{
	struct ws0010_sysfs *sysfs = devm_kzalloc(dev, sizeof(*sysfs), GFP_KERNEL);

	if (!sysfs)
		return -ENOMEM;

	sysfs->row_writers = devm_kcalloc(dev, model->screen.rows, sizeof(*sysfs->row_writers),
					  GFP_KERNEL);
	if (!sysfs->row_writers)
		return -ENOMEM;

	sysfs->model = model;
	sysfs->dev = device_create_with_groups(&ws0010_class, dev, 0, sysfs, ws0010_groups,
					       "panel%d", number);
	if (IS_ERR(sysfs->dev))
		return PTR_ERR(sysfs->dev);

	sysfs->status_file = sysfs_get_dirent(sysfs->dev->kobj.sd, "status");
	sysfs->darkness_file = sysfs_get_dirent(sysfs->dev->kobj.sd, "dark_reason");
	sysfs->listener.changed = ws0010_wake_pollers;
	ws0010_handover_listen(model->handover, &sysfs->listener);

	return devm_add_action_or_reset(dev, ws0010_sysfs_unregister, sysfs);
}

/* Built in, the class must exist before a bus driver probes. */
static int __init ws0010_sysfs_init(void)
{
	ws0010_setting_group_init();

	return class_register(&ws0010_class);
}
subsys_initcall(ws0010_sysfs_init);

static void __exit ws0010_sysfs_exit(void)
{
	class_unregister(&ws0010_class);
}
module_exit(ws0010_sysfs_exit);
