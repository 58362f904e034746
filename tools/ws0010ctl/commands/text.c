// SPDX-License-Identifier: GPL-2.0-only
/* The text command. */

#include "../base/share.h"
#include "../base/wait.h"
#include "../layout/lines.h"
#include "../unicode/input.h"
#include "commands.h"

#define FLOOD_SECONDS	0.1	/* between screens, when a pipe never pauses */
#define WRAPPED_TAIL	4096	/* of a longer line, --follow can only ever show the end */

static struct {
	bool wrap;
	bool follow;		/* a further line pushes the first one out */
	bool center, right;
	long row;		/* the first; -1 for the whole screen */
} options = { .row = -1 };

struct text {
	struct panel *panel;
	struct line lines[MAX_ROWS];
	int count;
	enum alignment alignment;
	struct share share;
};

static int room(const struct text *text)
{
	return text->panel->rows - MAX(options.row, 0);
}

static bool has_room(const struct text *text)
{
	return options.follow || text->count < room(text);
}

static void add_row(struct text *text, struct line line)
{
	if (text->count == room(text)) {
		line_free(&text->lines[0]);
		memmove(text->lines, text->lines + 1, --text->count * sizeof(*text->lines));
	}

	text->lines[text->count++] = line_copy(line.chars, MIN(line.len, MAX_VISIBLE));
}

/* How much goes on one row: whole words, unless the first is too long. */
static size_t row_length(const struct panel *panel, struct line line)
{
	enum lettering lettering = lettering_choose_still(panel, &line, 1);
	size_t len = MAX(typeset_fit(panel, lettering, line, lettering_width(panel, lettering)), 1);

	if (len >= line.len)
		return line.len;

	for (size_t end = len; end; end--)
		if (line.chars[end] == ' ')
			return end;

	return len;
}

static void add_line(struct text *text, struct line line)
{
	if (options.wrap && options.follow && line.len > WRAPPED_TAIL)
		line = (struct line){ line.chars + line.len - WRAPPED_TAIL, WRAPPED_TAIL };

	do {
		size_t len = options.wrap ? row_length(text->panel, line) : line.len;

		add_row(text, line_start(line, len));
		while (len < line.len && line.chars[len] == ' ')
			len++;
		line = (struct line){ line.chars + len, line.len - len };
	} while (line.len && has_room(text));
}

static bool show_screen(const struct text *text)
{
	const struct line *lines = text->lines;
	int count = text->count;
	enum lettering lettering = lettering_choose_still(text->panel, lines, count);
	struct frame frame;

	/* Large letters leave fewer rows, and the newest line must have one. */
	while (options.follow && count > lettering_rows(text->panel, lettering))
		lettering = lettering_choose_still(text->panel, ++lines, --count);

	frame = still_frame(text->panel, lettering, lines, count, text->alignment);
	return frame_show(&frame);
}

/* A long line goes whole, so that the driver can scroll it; but not one that was reordered. */
static bool show_one_row(const struct text *text, int row, struct line line)
{
	struct frame frame = still_frame(text->panel, CELLS, &line, 1, text->alignment);
	struct typeset whole __cleanup(typeset_free) = typeset_line(text->panel, CELLS, line);
	struct line cells = { frame.items[0], text->panel->columns };

	if (whole.len > text->panel->columns && !whole.direction.right_to_left &&
	    !whole.direction.mixed)
		cells = (struct line){ whole.items, whole.len };

	return show_row(text->panel, row, cells);
}

static bool show_rows(const struct text *text)
{
	for (int i = 0; i < text->count; i++)
		require_cells(text->panel, text->lines[i]);

	/* With no lines, the first row is blanked. */
	for (int i = 0; i < MAX(text->count, 1); i++)
		if (!show_one_row(text, options.row + i, text->lines[i]))
			return false;

	return true;
}

static void show(struct text *text)
{
	share_wait_turn(&text->share);
	panel_forget(text->panel);
	share_check(&text->share, options.row < 0 ? show_screen(text) : show_rows(text));
	share_end_turn(&text->share);
}

static int run_command(struct panel *panel, char **words)
{
	struct text text = {
		.panel = panel,
		.alignment = options.center ? ALIGN_CENTER :
			     options.right ? ALIGN_RIGHT : ALIGN_START,
		.share = { .panel = panel, .lock = -1, .writes = -1 },
	};
	double shown_at = seconds_now();
	struct input input;
	struct line line;

	if (options.center && options.right)
		misuse("give --center or --right, not both");

	panel_require(panel);
	require_row(panel, options.row);
	if (options.follow)
		text.share = share_open(panel);
	input_open(&input, words);

	while (has_room(&text) && input_line(&input, &line)) {
		add_line(&text, line);
		line_free(&line);

		if (has_room(&text) && !words[0] &&
		    (input_is_idle(&input) || seconds_now() - shown_at > FLOOD_SECONDS)) {
			show(&text);
			shown_at = seconds_now();
		}
	}

	show(&text);
	while (text.count)
		line_free(&text.lines[--text.count]);
	input_close(&input);

	return EXIT_SUCCESS;
}

const struct command text_command = {
	"text", "show one LINE on each row, or standard input", run_command,
	.options = {
		{ "wrap", 0, NULL, "break long lines at words", .flag = &options.wrap },
		{ "follow", 0, NULL, "read on, and show the last lines", .flag = &options.follow },
		{ "row", 0, "N", "start at row N, from 0, and leave the others",
		  .number = &options.row },
		{ "center", 0, NULL, "put each line in the middle", .flag = &options.center },
		{ "right", 0, NULL, "put each line at the right edge", .flag = &options.right },
		FONT_OPTION,
	},
	.words = "[LINE]...", .most = ANY_NUMBER,
};
