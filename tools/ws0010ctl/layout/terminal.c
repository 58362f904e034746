// SPDX-License-Identifier: GPL-2.0-only
/* A panel in the terminal: each new screen is printed as the driver would render it. */

#include <errno.h>
#include <stdio.h>
#include <unistd.h>

#include "../base/scratch-panel.h"
#include "print.h"
#include "terminal.h"

#define ERASE_LINES	"\033[%dF\033[J"
/* A line that wraps in a narrow terminal would upset the count of lines. */
#define WRAP_OFF	"\033[?7l"
#define WRAP_ON		"\033[?7h"

static void read_rendered(const struct panel *panel, struct contents *shown)
{
	u32 *cells[MAX_ROWS];

	contents_read_shown(panel, shown);
	if (panel_is(panel, "panel_power", "off")) {
		*shown = (struct contents){ };
		for (int row = 0; row < panel->rows; row++)
			while (shown->rows[row].len < panel->columns)
				shown->rows[row].cells[shown->rows[row].len++] = ' ';
	}

	if (shown->graphic)
		return;

	for (int row = 0; row < MAX_ROWS; row++)
		cells[row] = shown->rows[row].cells;
	memset(shown->bitmap, 0, sizeof(shown->bitmap));
	shown->graphic = preview_render(panel, cells, shown->bitmap);
}

static bool looks_the_same(const struct contents *a, const struct contents *b)
{
	return a->graphic == b->graphic &&
	       (a->graphic ? !memcmp(a->bitmap, b->bitmap, sizeof(a->bitmap)) :
			     !memcmp(a->rows, b->rows, sizeof(a->rows)));
}

/* A terminal gets it in place of the last one, unless a message has come below that. */
static void print_if_new(const struct panel *panel)
{
	bool is_live = isatty(STDOUT_FILENO) && !panel->is_under_test;
	static unsigned int lines, messages;
	static struct contents last;
	struct contents shown;

	read_rendered(panel, &shown);
	if (lines && looks_the_same(&shown, &last))
		return;

	if (is_live && lines && messages == message_count)
		printf(ERASE_LINES, lines);
	last = shown;
	messages = message_count;

	fputs(is_live ? WRAP_OFF : "", stdout);
	lines = contents_print(panel, &shown);
	fputs(is_live ? WRAP_ON : "", stdout);
	if (!fflush(stdout))
		return;

	/* A reader such as head has had enough. */
	if (errno == EPIPE)
		_exit(EXIT_SUCCESS);
	err(failure_status, "cannot print");
}

void terminal_adopt(struct panel *panel)
{
	static char buffer[16384];
	const char *path;

	path = panel->name && !panel_find(panel) ? scratch_panel_create(panel->name) : NULL;
	if (!path)
		return;

	panel->name = path;
	panel_require(panel);
	/* As on the default wiring, which has four data lines. */
	panel_check(panel, panel_set(panel, "font_table_available", "japanese russian auto") &&
		    panel_set(panel, "font_table", "auto"));

	/* A screen goes out in one write, so that it neither flickers nor is cut by Ctrl-C. */
	setvbuf(stdout, buffer, _IOFBF, sizeof(buffer));
	panel->on_change = print_if_new;
}
