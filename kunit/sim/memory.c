// SPDX-License-Identifier: GPL-2.0-only
/* Counts device-managed memory, as much as the slab hands out for it. */

#include <linux/kprobes.h>
#include <linux/ptrace.h>
#include <linux/slab.h>

#include "board.h"

/* devres puts a header in front, as long as the alignment for DMA. */
#define DEVRES_HEADER	128

static bool running;

static int count_allocation(struct kprobe *probe, struct pt_regs *regs)
{
#ifdef CONFIG_ARM
	size_t size = regs->ARM_r1;
#else
	size_t size = regs_get_kernel_argument(regs, 1);
#endif

	sim_board.chosen->panel.counts.allocated += kmalloc_size_roundup(size + DEVRES_HEADER);
	return 0;
}

static struct kprobe allocation_probe = {
	.symbol_name = "devm_kmalloc",
	.pre_handler = count_allocation,
};

int sim_memory_start(void)
{
	int ret = register_kprobe(&allocation_probe);

	running = !ret;
	return ret;
}

void sim_memory_stop(void)
{
	if (running)
		unregister_kprobe(&allocation_probe);
	running = false;
}
