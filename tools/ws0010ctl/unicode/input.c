// SPDX-License-Identifier: GPL-2.0-only
/* Lines from the arguments or from standard input, as they come. */

#include <poll.h>
#include <unistd.h>

#include "input.h"

#define PAUSE_MS	20
#define MAX_SCROLLED	100000	/* characters in a line */

void input_open(struct input *input, char **arguments)
{
	*input = (struct input){ .bytes = g_string_new(NULL), .ended = arguments[0] };

	for (int i = 0; arguments[i]; i++)
		g_string_append_printf(input->bytes, "%s\n", arguments[i]);
}

void input_close(struct input *input)
{
	g_string_free(input->bytes, TRUE);
}

static void read_more(struct input *input)
{
	char block[4096];
	ssize_t got = read(STDIN_FILENO, block, sizeof(block));

	if (got < 0)
		err(EXIT_FAILURE, "cannot read the text");

	g_string_append_len(input->bytes, block, got);
	input->ended = !got;
}

static bool find_line_end(struct input *input)
{
	GString *bytes = input->bytes;

	/* Skip the LF of a CRLF. */
	if (input->after_return && bytes->len) {
		g_string_erase(bytes, 0, bytes->str[0] == '\n');
		input->after_return = false;
	}

	while (input->len < bytes->len && bytes->str[input->len] != '\n' &&
	       bytes->str[input->len] != '\r')
		input->len++;

	if (input->len > MAX_LINE_BYTES)
		die("a line of the text is longer than 1 MiB");

	return input->len < bytes->len;
}

bool input_line(struct input *input, struct line *line)
{
	bool whole;

	while (!(whole = find_line_end(input)) && !input->ended)
		read_more(input);
	if (!input->bytes->len)
		return false;

	*line = line_decode(input->bytes->str, input->len);
	input->after_return = input->bytes->str[input->len] == '\r';
	g_string_erase(input->bytes, 0, input->len + whole);
	input->len = 0;

	return true;
}

int input_read_lines(char **arguments, struct line *lines, int most)
{
	struct input input;
	int got = 0;

	input_open(&input, arguments);
	while (got < most && input_line(&input, &lines[got]))
		if (lines[got++].len > MAX_SCROLLED)
			die("a line to scroll can have %d characters at most", MAX_SCROLLED);
	input_close(&input);

	return got;
}

bool input_is_idle(struct input *input)
{
	struct pollfd source = { .fd = STDIN_FILENO, .events = POLLIN };

	while (!find_line_end(input) && !input->ended) {
		if (!poll(&source, 1, PAUSE_MS))
			return true;
		read_more(input);
	}

	return false;
}
