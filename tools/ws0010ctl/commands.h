/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands. Each gets its own name as argv[0], and returns the exit status. */
#ifndef CTL_COMMANDS_H
#define CTL_COMMANDS_H

#include <getopt.h>

#include "panel.h"

int command_text(struct panel *panel, int argc, char **argv);
int command_scroll(struct panel *panel, int argc, char **argv);
int command_picture(struct panel *panel, int argc, char **argv);
int command_clock(struct panel *panel, int argc, char **argv);
int command_bar(struct panel *panel, int argc, char **argv);
int command_mpd(struct panel *panel, int argc, char **argv);
int command_font(struct panel *panel, int argc, char **argv);
int command_power(struct panel *panel, int argc, char **argv);
int command_screen(struct panel *panel, int argc, char **argv);
int command_test(struct panel *panel, int argc, char **argv);
int command_doctor(struct panel *panel, int argc, char **argv);

/* options.c. The next option's letter, or -1 at the first argument; exits on a wrong one. */
int next_option(int argc, char **argv, const char *letters, const struct option *names);
void no_more_arguments(int argc, char **argv);
double parse_number(const char *text, const char *complaint);

/* clock.c. Returns false as panel_write() does. */
bool show_clock(struct panel *panel);
double seconds_to_next_minute(void);

#endif
