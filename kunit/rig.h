/* SPDX-License-Identifier: GPL-2.0-only */
/* Wires the driver to the simulated panel, without a device tree. */
#ifndef _WS0010_RIG_H
#define _WS0010_RIG_H

#include <linux/types.h>

#include "sim/panel.h"

struct kunit;

enum rig_link {
	RIG_6800, RIG_8080, RIG_EXPANDER, RIG_SPI_8BIT, RIG_SPI_10BIT, RIG_SPI_GPIO,
};

struct rig_wiring {
	const char *name;
	enum rig_link link;
	unsigned int data_lines;
	bool read_line;		/* R/W, /RD or SDO is connected */
	bool readback;
	bool mode0;
	bool two_chips;		/* a 100x32 module, whatever size is asked for */
};

struct rig_options {
	u32 columns;
	u32 rows;
	u32 write_delay_us;	/* 0 leaves the property out */
};

/* All take the wiring from test->param_value. */
int rig_init(struct kunit *test);
void rig_exit(struct kunit *test);

/* Plug in a cold module; @settings are for the simulated panel. */
void rig_plug(struct kunit *test, const struct rig_options *options, const char *settings);
void rig_bind(struct kunit *test);
void rig_unbind(struct kunit *test);

/* Write a sysfs file of the panel. */
ssize_t rig_write(struct kunit *test, const char *file, const void *bytes, size_t len);
void rig_echo(struct kunit *test, const char *file, const char *text);

/* Both are valid until the next call. Fails the test on any violation. */
const struct sim_frame *rig_look(struct kunit *test, unsigned int chip);
const struct sim_counts *rig_counts(struct kunit *test);

#endif
