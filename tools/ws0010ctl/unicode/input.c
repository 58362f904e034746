// SPDX-License-Identifier: GPL-2.0-only
/* Lines from the arguments or from standard input, as they come. */

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

#include "input.h"

#define PAUSE_MS	20
#define MAX_SCROLLED	100000	/* characters in a line */

static void append(struct input *input, const char *bytes, size_t size)
{
	size_t kept = input->end - input->start;

	memmove(input->bytes, input->bytes + input->start, kept);
	input->bytes = g_realloc_n(input->bytes, kept + size, 1);
	memcpy(input->bytes + kept, bytes, size);
	input->searched -= input->start;
	input->start = 0;
	input->end = kept + size;
}

void input_open(struct input *input, int count, char **arguments)
{
	*input = (struct input){ .bytes = g_malloc0(1), .ended = count };

	for (int i = 0; i < count; i++) {
		append(input, arguments[i], strlen(arguments[i]));
		append(input, "\n", 1);
	}
}

void input_close(struct input *input)
{
	if (input->utf16)
		iconv_close(input->utf16);
	free(input->bytes);
}

/*
 * How much the bytes look like UTF-16 whose high bytes are at @high, 0 or 1. For Latin,
 * Greek, Cyrillic, Hebrew, Arabic, Thai and Georgian, those are controls that no text has.
 * Other scripts show by a space or a line end.
 */
static size_t utf16_signs(const u8 *bytes, size_t size, int high)
{
	size_t signs = 0;
	bool blank = false;

	for (size_t i = 0; i + 1 < size; i += 2) {
		u8 page = bytes[i + high], place = bytes[i + !high];

		signs += page <= 6 || page == 0x0e || page == 0x10;
		blank |= !page && (place == ' ' || place == '\n');
	}

	return blank ? signs + size : signs > size / 4 ? signs : 0;
}

static void sniff(struct input *input)
{
	const char *raw = input->raw, *encoding = NULL;
	size_t size = input->raw_len;
	size_t big = utf16_signs((u8 *)raw, size, 0), little = utf16_signs((u8 *)raw, size, 1);

	if ((size >= 2 && !memcmp(raw, "\0\0", 2)) ||
	    (size >= 4 && !memcmp(raw + 2, "\0\0", 2) &&
	     ((u8)raw[1] <= 6 || !memcmp(raw, "\xff\xfe", 2))))
		die("the text is UTF-32 or binary; save it as UTF-8");

	if (size >= 2 && !memcmp(raw, "\xfe\xff", 2))
		encoding = "UTF-16BE";
	else if ((size >= 2 && !memcmp(raw, "\xff\xfe", 2)) || little > big)
		encoding = "UTF-16LE";
	else if (big)
		encoding = "UTF-16BE";

	input->sniffed = true;
	input->utf16 = encoding ? iconv_open("UTF-8", encoding) : NULL;
	if (input->utf16 == (iconv_t)-1)
		err(EXIT_FAILURE, "cannot convert from %s", encoding);
}

static void convert_utf16(struct input *input)
{
	char converted[2 * sizeof(input->raw)], *out = converted, *in = input->raw;
	size_t room = sizeof(converted);

	/* Half of a surrogate pair is left out; the start of one waits for the rest. */
	while (iconv(input->utf16, &in, &input->raw_len, &out, &room) == (size_t)-1 &&
	       errno == EILSEQ) {
		in += 2;
		input->raw_len -= 2;
	}

	memmove(input->raw, in, input->raw_len);
	append(input, converted, out - converted);
}

static void read_more(struct input *input)
{
	ssize_t got = read(STDIN_FILENO, input->raw + input->raw_len,
			   sizeof(input->raw) - input->raw_len);

	if (got < 0)
		err(EXIT_FAILURE, "cannot read the text");

	input->raw_len += got;
	input->ended = !got;
	if (!input->sniffed && got && input->raw_len < 4 &&
	    !memchr(input->raw, '\n', input->raw_len))
		return;
	if (!input->sniffed)
		sniff(input);

	if (input->utf16) {
		convert_utf16(input);
	} else {
		append(input, input->raw, input->raw_len);
		input->raw_len = 0;
	}
}

static bool find_line_end(struct input *input)
{
	if (input->after_return && input->start < input->end) {
		input->start += input->bytes[input->start] == '\n';
		input->searched = input->start;
		input->after_return = false;
	}

	while (input->searched < input->end && input->bytes[input->searched] != '\n' &&
	       input->bytes[input->searched] != '\r')
		input->searched++;

	if (input->searched - input->start > MAX_LINE_BYTES)
		die("a line of the text is longer than 1 MiB");

	return input->searched < input->end;
}

bool input_line(struct input *input, struct line *line)
{
	bool whole;

	while (!(whole = find_line_end(input)) && !input->ended)
		read_more(input);
	if (input->start == input->end)
		return false;

	*line = line_decode(input->bytes + input->start, input->searched - input->start);
	input->after_return = whole && input->bytes[input->searched] == '\r';
	input->searched += whole;
	input->start = input->searched;

	return true;
}

int input_read_lines(int count, char **arguments, struct line *lines, int most)
{
	struct input input;
	int got = 0;

	input_open(&input, count, arguments);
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
