/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * For the test kernel's delay loop alone. Each round of it reads the counter and yields, and
 * both are very slow in QEMU. An instruction takes a nanosecond there, so one round can last
 * for the whole delay. The yield stays, or a delay that waits for another CPU would starve it.
 */
#ifdef __aarch64__
/* These use cpu_relax() themselves, so they must come before it is replaced. */
#include <linux/delay.h>
#include <linux/module.h>
#include <linux/timex.h>
#include <clocksource/arm_arch_timer.h>

static inline void spin_for(unsigned long cycles)
{
	long ns = cycles * NSEC_PER_SEC / arch_timer_get_cntfrq();

	asm volatile("1: .rept 14; nop; .endr; subs %0, %0, 16; b.gt 1b; yield"
		     : "+r" (ns) : : "cc");
}

/* @cycles is the argument of __delay(). */
#define cpu_relax()	spin_for(cycles)
#endif
