// SPDX-License-Identifier: GPL-2.0-only
/*
 * The simulated board in debugfs, under ws0010-sim/:
 *
 *	control	takes the commands of control.c
 *	shot	what is shown now, with the counters, as JSON. It has the form of an
 *		assignment for a shell to source, since "read" takes a byte at a time.
 *	pause	a write of N returns after N microseconds
 *	film	each change since the "film" command, a JSON line each
 *	replay	takes an array of struct sim_step, and moves the GPIOs so
 */

#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/ktime.h>
#include <linux/reboot.h>
#include <linux/sched/signal.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "board.h"

static struct dentry *directory;

const char *const sim_violation_names[SIM_VIOLATIONS] = {
	[SIM_WHILE_BUSY] = "while busy",
	[SIM_SETUP] = "setup time",
	[SIM_HOLD] = "hold time",
	[SIM_PULSE] = "pulse width",
	[SIM_CYCLE] = "cycle time",
	[SIM_EARLY_READ] = "early read",
	[SIM_CONTENTION] = "contention",
	[SIM_FLOATING] = "floating data",
	[SIM_OVERVOLTAGE] = "unsafe read",
	[SIM_BAD_FRAME] = "malformed frame",
	[SIM_FIVE_ZEROS] = "five zero nibbles",
	[SIM_TOO_EARLY] = "before Function Set",
	[SIM_BACKFEED] = "signal without supply",
	[SIM_UNDEFINED] = "undefined operation",
};
EXPORT_SYMBOL_GPL(sim_violation_names);

static void show_bytes(struct seq_file *seq, const char *name, const u8 *bytes, size_t len)
{
	if (!memchr_inv(bytes, 0, len))
		return;

	seq_printf(seq, ",\"%s\":\"", name);
	while (len--)
		seq_printf(seq, "%02x", *bytes++);
	seq_putc(seq, '"');
}

static void show_shot(struct seq_file *seq, const struct sim_shot *shot)
{
	const struct sim_module *module = &sim_board.chosen->panel.module;
	const struct sim_frame *frame = &shot->frame;

	seq_printf(seq, "\"at\":%llu,\"state\":[%d,%d,%u,%u,%u,%u,%u,%u,%u,%d]", shot->at,
		   module->columns, module->rows, frame->light, frame->graphic, frame->table,
		   frame->tall, frame->underline, frame->blink, frame->cursor, module->width);
	show_bytes(seq, "cells", frame->cells, module->columns * module->rows);
	show_bytes(seq, "glyphs", frame->glyphs, sizeof(frame->glyphs));
	show_bytes(seq, "pixels", (const u8 *)frame->pixels, sizeof(frame->pixels));
}

/* On the test machine, only the driver uses the high-priority workers. */
static void show_workers(struct seq_file *seq)
{
	unsigned long wakeups = 0;
	struct task_struct *task;
	u64 runtime = 0;

	rcu_read_lock();
	for_each_process(task) {
		if ((task->flags & PF_WQ_WORKER) && task_nice(task) < 0) {
			runtime += task->se.sum_exec_runtime;
			wakeups += task->nvcsw;
		}
	}
	rcu_read_unlock();

	seq_printf(seq, ",\"thread_ns\":%llu,\"wakeups\":%lu", runtime, wakeups);
}

static void show_glass(struct seq_file *seq)
{
	const struct sim_panel *panel = &sim_board.chosen->panel;
	struct sim_shot shot = { .at = ktime_get_ns() };
	struct sim_counts counts;
	unsigned int i;

	sim_look(&shot.frame, &counts);
	seq_putc(seq, '{');
	show_shot(seq, &shot);

	seq_puts(seq, ",\"violations\":[\"\"");
	for (i = 0; i < SIM_VIOLATIONS; i++)
		if (counts.violations[i])
			seq_printf(seq, ",\"%s: %u\"", sim_violation_names[i],
				   counts.violations[i]);

	seq_printf(seq, "],\"counts\":{\"bytes\":%u,\"data\":%u,\"reads\":%u,\"clears\":%u",
		   counts.bytes, counts.data_bytes, counts.reads, counts.clears);
	seq_printf(seq, ",\"clocks\":%u,\"transfers\":%u,\"power_ups\":%u,\"faults\":%u",
		   counts.clocks, counts.transfers, counts.power_ups, counts.faults);
	seq_printf(seq, ",\"function_sets\":%u,\"other_functions\":%u,\"length_changes\":%u",
		   counts.function_sets, counts.other_functions, counts.length_changes);
	seq_printf(seq, ",\"last_cycle\":%llu,\"gpios\":%d,\"powered\":%d,\"converter\":%d",
		   counts.last_cycle_at, sim_board.requested, panel->powered,
		   panel->chip.converter);
	seq_printf(seq, ",\"allocated\":%u,\"high_pins\":%u", counts.allocated,
		   sim_board.chosen->pin_levels & sim_board.chosen->pins_driven);
	show_workers(seq);
	seq_puts(seq, "}}");
}

static int shot_show(struct seq_file *seq, void *unused)
{
	seq_puts(seq, "shot='");
	show_glass(seq);
	seq_puts(seq, "'\n");

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(shot);

static int pause_for(void *unused, u64 us)
{
	usleep_range(us, us + 1);

	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(pause_fops, NULL, pause_for, "%llu\n");

/* Reading the film ends it. */
static int film_show(struct seq_file *seq, void *unused)
{
	const struct sim_shot *film;
	int i, shots = sim_film_end(&film);

	for (i = 0; i < shots && !seq_has_overflowed(seq); i++) {
		seq_putc(seq, '{');
		show_shot(seq, &film[i]);
		seq_puts(seq, "}\n");
	}

	return min(shots, 0);
}
DEFINE_SHOW_ATTRIBUTE(film);

static ssize_t control_write(struct file *file, const char __user *buf, size_t count,
			     loff_t *ppos)
{
	char line[SIM_COMMAND_SIZE] = "";

	if (count >= sizeof(line) || copy_from_user(line, buf, count))
		return -EINVAL;

	return sim_command("%s", line) ?: count;
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.write = control_write,
};

static ssize_t replay_write(struct file *file, const char __user *buf, size_t count,
			    loff_t *ppos)
{
	struct sim_step *steps = vmemdup_user(buf, count);
	int ret;

	if (IS_ERR(steps))
		return PTR_ERR(steps);

	ret = sim_replay(steps, count / sizeof(*steps));
	kvfree(steps);

	return ret ?: count;
}

static const struct file_operations replay_fops = {
	.owner = THIS_MODULE,
	.write = replay_write,
};

/* The last word before a restart, a halt or a power-off, when no program can ask. */
void sim_report_shutdown(struct platform_device *pdev)
{
	struct sim_counts counts;
	struct sim_frame frame;

	/* Time for a late write to light the panel again, if it can. */
	msleep(200);
	sim_look(&frame, &counts);
	pr_emerg("ws0010-sim: %s at shutdown\n", frame.light == SIM_DARK ? "dark" : "lit");

	/* The emulator would wait for ever on a halted machine. */
	if (system_state == SYSTEM_HALT)
		emergency_restart();
}

void sim_report_init(void)
{
	directory = debugfs_create_dir("ws0010-sim", NULL);
	debugfs_create_file("control", 0200, directory, NULL, &control_fops);
	/* bash reads no more of a script than its size. */
	debugfs_create_file_size("shot", 0400, directory, NULL, &shot_fops, PAGE_SIZE);
	debugfs_create_file_unsafe("pause", 0200, directory, NULL, &pause_fops);
	debugfs_create_file("film", 0400, directory, NULL, &film_fops);
	debugfs_create_file("replay", 0200, directory, NULL, &replay_fops);
}

void sim_report_exit(void)
{
	debugfs_remove(directory);
}
