// SPDX-License-Identifier: GPL-2.0-only
/* Counts device-managed memory, as much as the slab hands out for it. */

#include <linux/kprobes.h>
#include <linux/ptrace.h>
#include <linux/slab.h>

#include "board.h"

/* devres puts a header in front, as long as the alignment for DMA. */
#define DEVRES_HEADER	128

static int count_allocation(struct kprobe *probe, struct pt_regs *regs)
{
	size_t size = regs_get_kernel_argument(regs, 1);

	sim_board.panel.counts.allocated += kmalloc_size_roundup(size + DEVRES_HEADER);
	return 0;
}

struct kprobe sim_allocation_probe = {
	.symbol_name = "devm_kmalloc",
	.pre_handler = count_allocation,
};
