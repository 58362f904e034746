/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of this folder share. */
#ifndef CTL_SETTINGS_PRIVATE_H
#define CTL_SETTINGS_PRIVATE_H

#include "../screens/config.h"

struct reader {
	const char *path;
	int line_number;
	struct config config;
	bool has_section;
	struct page *page;	/* of the present section; NULL for [display] */
};

/* keys.c. Each logs a mistake, and then returns false. */
bool refuse(struct reader *reader, const char *word, const char *why);
bool take_section(struct reader *reader, const char *line);
bool take_key(struct reader *reader, const char *name, const char *typed);

/* display.c, likewise. */
bool take_display_key(struct reader *reader, const char *name, const char *typed);

#endif
