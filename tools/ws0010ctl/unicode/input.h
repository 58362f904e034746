/* SPDX-License-Identifier: GPL-2.0-only */
/* Lines from the arguments or from standard input, as they come. */
#ifndef CTL_INPUT_H
#define CTL_INPUT_H

#include "line.h"

#define MAX_LINE_BYTES	(1024 * 1024)

struct input {
	GString *bytes;		/* read, and not yet taken as lines */
	size_t len;		/* of the first line, as far as it has been searched */
	bool after_return;
	bool ended;
};

/* With no arguments, it reads standard input. */
void input_open(struct input *input, char **arguments);
void input_close(struct input *input);

/* Returns false at the end. */
bool input_line(struct input *input, struct line *line);

/* Opens, reads up to @most lines that may scroll, and closes. Returns how many. */
int input_read_lines(char **arguments, struct line *lines, int most);

/* Whether the writer has paused, so that the next line would have to be waited for. */
bool input_is_idle(struct input *input);

#endif
