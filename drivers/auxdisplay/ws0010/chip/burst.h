/* SPDX-License-Identifier: GPL-2.0-only */
/* Runs with one poll, not one for each byte. Only for a bus with readback. */
#ifndef _WS0010_BURST_H
#define _WS0010_BURST_H

#include <linux/types.h>

struct ws0010_wire;

bool ws0010_burst_write(struct ws0010_wire *wire, unsigned int index, const u8 *bytes, size_t len);
bool ws0010_burst_try(struct ws0010_wire *wire);

#endif
