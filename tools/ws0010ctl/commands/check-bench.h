/* SPDX-License-Identifier: GPL-2.0-only */
/* What the check command works with: a panel that it has borrowed, and someone to ask. */
#ifndef CTL_CHECK_BENCH_H
#define CTL_CHECK_BENCH_H

#include "../layout/frame.h"

/* Takes the panel, lit and with plain settings. However the program ends, it goes back. */
void bench_borrow(struct panel *panel);
void bench_give_back(void);

/* These end the program if they fail, or if a signal comes. */
void bench_set(const char *file, const char *value);
void bench_show(struct frame frame);
void bench_wait(double seconds);
bool bench_ask(const char *question);

/* Has the driver start the chip afresh, as it must after bytes were lost. */
void bench_restart_chip(void);

#endif
