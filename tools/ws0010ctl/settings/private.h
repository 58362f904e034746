/* SPDX-License-Identifier: GPL-2.0-only */
/* What file.c and keys.c share. */
#ifndef CTL_SETTINGS_PRIVATE_H
#define CTL_SETTINGS_PRIVATE_H

#include <stdio.h>

#include "../screens/config.h"

struct reader {
	FILE *file;
	const char *path;
	int line_number;
	char line[MAX_TYPED];
	bool failed;
	struct config config;
	struct page *page;	/* of the present section; NULL for [display] */
};

/* keys.c. Each returns false after a mistake. Only the first mistake is logged. */
bool refuse(struct reader *reader, const char *word, const char *why);
bool take_section(struct reader *reader, const char *line);
bool take_key(struct reader *reader, const char *name, char value[MAX_FORMAT]);

#endif
