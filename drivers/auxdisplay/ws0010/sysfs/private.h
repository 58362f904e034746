/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of one panel's sysfs folder share. */
#ifndef _WS0010_SYSFS_PRIVATE_H
#define _WS0010_SYSFS_PRIVATE_H

#include <linux/ktime.h>
#include <linux/sysfs.h>

#include "../model/model.h"
#include "../model/text.h"

#define WS0010_READERS	4

/* Where the last write to the text file stopped. */
struct ws0010_writer {
	const struct file *file;
	loff_t offset;
	ktime_t returned_at;
	ktime_t overflowed_at;		/* 0 until it has run past the last row */
	bool cut;			/* by sysfs, at a page */
	struct ws0010_pen pen;
};

/* A file that is part of the way through reading the text. */
struct ws0010_reader {
	const struct file *file;
	ktime_t read_at;
	u32 edition;
	loff_t ended_at;		/* 0 until it has been told of the end */
};

struct ws0010_sysfs {
	struct device *dev;
	struct kernfs_node *status_file;
	struct kernfs_node *darkness_file;
	struct ws0010_model *model;
	struct ws0010_engine *engine;

	/* Under the model's lock. */
	struct ws0010_writer writer;
	struct ws0010_reader readers[WS0010_READERS];
	u32 edition;			/* the digest of the text below */
	size_t len;
	u8 text[WS0010_TEXT_MAX];
};

extern const struct attribute_group ws0010_content_group, ws0010_setting_group;

#endif
