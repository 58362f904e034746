/* SPDX-License-Identifier: GPL-2.0-only */
/* What the check command works with: a panel that it has borrowed, and someone to ask. */
#ifndef CTL_GUIDED_CHECK_H
#define CTL_GUIDED_CHECK_H

#include "../layout/frame.h"

/* Lights the panel and gives it plain settings. They are restored when the program ends. */
void guided_check_borrow(struct panel *panel);
void guided_check_give_back(void);

/* These end the program if they fail, or if a signal comes. */
void guided_check_set(const char *file, const char *value);
void guided_check_show(struct frame frame);
void guided_check_wait(double seconds);
bool guided_check_ask(const char *question);

/* Has the driver start the chip afresh, as it must after bytes were lost. */
void guided_check_restart_chip(void);

#endif
