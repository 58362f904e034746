// SPDX-License-Identifier: GPL-2.0-only
/*
 * The clock that edges are judged by. A GPIO call takes long enough to hide a
 * missing delay, so this one stands still except while the task that last
 * touched the pins is in ndelay() or udelay(), or a transfer is on the wire.
 *
 * As on a Pi 5, a write to a pin is posted, and may arrive together with the
 * next one. So a delay counts only once a read has made the write arrive.
 */

#include <linux/delay.h>
#include <linux/export.h>
#include <linux/kprobes.h>
#include <linux/minmax.h>
#include <linux/ptrace.h>
#include <linux/sched.h>

#include "board.h"

#define HURRIED_DELAY_NS	1000

static u64 clock_ns = NSEC_PER_SEC;
static struct task_struct *owner;
static bool running, posted, hurried;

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

void sim_clock_post(bool in_flight)
{
	WRITE_ONCE(posted, in_flight);
}
EXPORT_SYMBOL_GPL(sim_clock_post);

/* For a driver that spins through its waits, where only the bytes that it sends matter. */
void sim_clock_hurry(bool on)
{
	WRITE_ONCE(hurried, on);
}

static bool delay_counts(void)
{
	return current == READ_ONCE(owner) && !READ_ONCE(posted);
}

#ifdef CONFIG_ARM
/* Every delay ends up in this loop, as whole microseconds. */
static int count_microseconds(struct kprobe *probe, struct pt_regs *regs)
{
	if (delay_counts())
		clock_ns += regs->ARM_r0 / UDELAY_MULT * NSEC_PER_USEC;

	return 0;
}

static struct kprobe any_delay = {
	.symbol_name = "__loop_const_udelay",
	.pre_handler = count_microseconds,
};

static struct kprobe *probes[] = { &any_delay };
#else
static int count_nanoseconds(struct kprobe *probe, struct pt_regs *regs)
{
	if (delay_counts())
		clock_ns += regs_get_kernel_argument(regs, 0);

	return 0;
}

/* A constant ndelay() passes five loops a nanosecond; udelay() gets less credit. */
static int count_loops(struct kprobe *probe, struct pt_regs *regs)
{
#ifdef CONFIG_ARM64
	if (READ_ONCE(hurried))
		regs->regs[0] = min_t(u64, regs->regs[0], 5 * HURRIED_DELAY_NS);
#endif
	if (delay_counts())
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

static struct kprobe *probes[] = { &variable_delay, &constant_delay };
#endif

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
