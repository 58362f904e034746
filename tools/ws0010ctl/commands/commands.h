/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands. main.c has the table of their options. Each returns the exit status. */
#ifndef CTL_COMMANDS_H
#define CTL_COMMANDS_H

#include "../base/panel.h"
#include "options.h"

int command_text(struct panel *panel, const struct arguments *arguments);
int command_scroll(struct panel *panel, const struct arguments *arguments);
int command_notify(struct panel *panel, const struct arguments *arguments);
int command_picture(struct panel *panel, const struct arguments *arguments);
int command_clock(struct panel *panel, const struct arguments *arguments);
int command_bar(struct panel *panel, const struct arguments *arguments);
int command_playing(struct panel *panel, const struct arguments *arguments);
int command_feed(struct panel *panel, const struct arguments *arguments);
int command_power(struct panel *panel, const struct arguments *arguments);
int command_screen(struct panel *panel, const struct arguments *arguments);
int command_doctor(struct panel *panel, const struct arguments *arguments);
int command_wiring(struct panel *panel, const struct arguments *arguments);
int command_check(struct panel *panel, const struct arguments *arguments);

#endif
