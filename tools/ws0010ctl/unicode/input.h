/* SPDX-License-Identifier: GPL-2.0-only */
/* Lines from the arguments or from standard input, as they come. */
#ifndef CTL_INPUT_H
#define CTL_INPUT_H

#include "line.h"

enum input_news {
	INPUT_NOTHING,
	INPUT_LINE,		/* a line is complete */
	INPUT_NEW_SCREEN,	/* as after "clear": the earlier lines no longer count */
	INPUT_PAUSE,		/* it is time to show what has come, with any unfinished line */
};

struct input {
	struct ws0010_reader *reader;
	GString *bytes;		/* the arguments, or the last block that was read */
	size_t bytes_taken;
	bool is_from_arguments;
	bool is_last_block;

	GArray *line;		/* its characters so far */
	size_t line_bytes;	/* how much input has gone into it */
	bool is_line_ended;
	bool is_line_replaced;	/* by the next text, because a CR has come */
	bool skips_lines;	/* until the next new screen */

	bool has_news;		/* since the last pause */
	double paused_at;	/* 0 before the first pause */
	double opened_at;
};

/* With no arguments, it reads standard input. */
void input_open(struct input *input, char **arguments);
void input_close(struct input *input);

/* Waits for news. The last news is always an INPUT_PAUSE, and then it returns INPUT_NOTHING. */
enum input_news input_next(struct input *input);

/* Returns a new line: the complete one after INPUT_LINE, and otherwise the unfinished one. */
struct line input_line(const struct input *input);

/* For when the rows are full. The input is still read, or its writer would die of SIGPIPE. */
void input_skip_lines(struct input *input);

/*
 * Fills @lines with up to @most that may scroll, and returns how many. Further arguments join
 * the last line. The rest of standard input is dropped during any wait, up to its end, for which
 * input_wait_for_end() waits.
 */
int input_read_lines(char **arguments, struct line *lines, int most);
void input_wait_for_end(void);

#endif
