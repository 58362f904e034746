/* SPDX-License-Identifier: GPL-2.0-only */
/* The settings of the playing command, and the file that they come from. */
#ifndef CTL_CONFIG_H
#define CTL_CONFIG_H

#include "../base/panel.h"
#include "../sources/song.h"
#include "format.h"

#define CONFIG_FILE	"/etc/ws0010/playing.conf"
#define MAX_PAGES	9

struct page {
	char rows[MAX_ROWS][MAX_FORMAT];
	bool is_given;
};

/* In minutes after midnight. There are none if both are the same. */
struct hours {
	int from, to;
};

struct config {
	struct page pages[PLAY_STATES][MAX_PAGES];
	double scroll_seconds;	/* for each cell */
	double page_seconds;
	double dark_after;	/* seconds of stop or pause; may be INFINITY */
	bool twelve_hours;
	struct hours dim, off;
};

void config_defaults(struct config *config);

/* Changes @config only if the whole file is right. Else it says where the mistake is. */
bool config_read(struct config *config, const char *path);

#endif
