// SPDX-License-Identifier: GPL-2.0-only
/*
 * The clock that edges are judged by. A GPIO call takes long enough to hide a
 * missing delay, so this one stands still except while the task that last
 * touched the pins is in ndelay() or udelay(), or a transfer is on the wire.
 */

#include <linux/export.h>
#include <linux/kprobes.h>
#include <linux/ptrace.h>
#include <linux/sched.h>

#include "board.h"

static u64 clock_ns = NSEC_PER_SEC;
static struct task_struct *owner;
static bool running;

u64 sim_clock_read(void)
{
	WRITE_ONCE(owner, current);
	return clock_ns;
}
EXPORT_SYMBOL_GPL(sim_clock_read);

void sim_clock_advance(u64 ns)
{
	clock_ns += ns;
}

static int count_nanoseconds(struct kprobe *probe, struct pt_regs *regs)
{
	if (current == READ_ONCE(owner))
		clock_ns += regs_get_kernel_argument(regs, 0);

	return 0;
}

/* A constant ndelay() passes five loops a nanosecond; udelay() gets less credit. */
static int count_loops(struct kprobe *probe, struct pt_regs *regs)
{
	if (current == READ_ONCE(owner))
		clock_ns += regs_get_kernel_argument(regs, 0) / 5;

	return 0;
}

static struct kprobe variable_delay = {
	.symbol_name = "__ndelay",
	.pre_handler = count_nanoseconds,
};

static struct kprobe constant_delay = {
	.symbol_name = "__const_udelay",
	.pre_handler = count_loops,
};

static struct kprobe *probes[] = { &variable_delay, &constant_delay, &sim_allocation_probe };

int sim_clock_start(void)
{
	int ret = register_kprobes(probes, ARRAY_SIZE(probes));

	running = !ret;
	return ret;
}

/* For good: a benchmark cannot afford the probes. */
void sim_clock_stop(void)
{
	if (running)
		unregister_kprobes(probes, ARRAY_SIZE(probes));
	running = false;
}
