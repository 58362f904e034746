// SPDX-License-Identifier: GPL-2.0-only
/* The text command. */

#include <string.h>

#include "commands.h"
#include "fonts.h"
#include "input.h"
#include "page.h"

#define FLOOD_SECONDS	0.1	/* between screens, when a pipe never pauses */

struct rows {
	struct line lines[MAX_ROWS];
	int count;
	bool follow;		/* a further line pushes the first one out */
	bool wrap;
};

static bool has_room(const struct panel *panel, const struct rows *rows)
{
	return rows->follow || rows->count < panel->rows;
}

static void add_row(const struct panel *panel, struct rows *rows, struct line line)
{
	if (rows->count == panel->rows) {
		line_free(&rows->lines[0]);
		memmove(rows->lines, rows->lines + 1, --rows->count * sizeof(*rows->lines));
	}

	rows->lines[rows->count++] = line_copy(line.chars, line.len);
}

static bool fits(const struct panel *panel, enum medium medium, struct line line)
{
	struct strip strip = strip_make(panel, medium, line);
	bool still = !strip_round(panel, &strip, medium_width(panel, medium));

	strip_free(&strip);
	return still;
}

/* How much goes on one row: whole words, unless the first is too long. */
static size_t row_length(const struct panel *panel, struct line line)
{
	struct line start = { line.chars, MIN(line.len, (size_t)panel->columns) };
	enum medium medium = medium_choose(panel, &start, 1, false);
	size_t most = MIN(line.len, 4 * MAX_COLUMNS), len = 1;

	while (len < most && fits(panel, medium, (struct line){ line.chars, len + 1 }))
		len++;
	if (len >= line.len)
		return line.len;

	for (size_t end = len; end; end--)
		if (line.chars[end] == ' ')
			return end;

	return len;
}

static void add_line(const struct panel *panel, struct rows *rows, struct line line)
{
	do {
		size_t len = rows->wrap ? row_length(panel, line) : line.len;

		add_row(panel, rows, (struct line){ line.chars, len });
		while (len < line.len && line.chars[len] == ' ')
			len++;
		line = (struct line){ line.chars + len, line.len - len };
	} while (line.len && has_room(panel, rows));
}

/* Anything but these few words is text, whatever it starts with. Returns where that begins. */
static int parse(int argc, char **argv, struct rows *rows)
{
	int at;

	for (at = 1; at < argc; at++) {
		if (!strcmp(argv[at], "--"))
			return at + 1;

		if (!strcmp(argv[at], "--wrap"))
			rows->wrap = true;
		else if (!strcmp(argv[at], "--follow"))
			rows->follow = true;
		else if (!strncmp(argv[at], "--font=", strlen("--font=")))
			fonts_prefer(argv[at] + strlen("--font="));
		else if (strcmp(argv[at], "--font"))
			break;
		else if (++at < argc)
			fonts_prefer(argv[at]);
		else
			misuse("--font needs a value");
	}

	return at;
}

int command_text(struct panel *panel, int argc, char **argv)
{
	double shown_at = seconds_now();
	struct rows rows = { };
	int first = parse(argc, argv, &rows);
	struct input input;
	struct line line;

	panel_require(panel);
	input_open(&input, argc - first, argv + first);

	while (has_room(panel, &rows) && input_line(&input, &line)) {
		add_line(panel, &rows, line);
		line_free(&line);

		if (has_room(panel, &rows) &&
		    (input_is_idle(&input) || seconds_now() - shown_at > FLOOD_SECONDS)) {
			show_lines(panel, rows.lines, rows.count);
			shown_at = seconds_now();
		}
	}

	show_lines(panel, rows.lines, rows.count);
	while (rows.count)
		line_free(&rows.lines[--rows.count]);
	input_close(&input);

	return EXIT_SUCCESS;
}
