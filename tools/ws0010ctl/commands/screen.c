// SPDX-License-Identifier: GPL-2.0-only
/* The screen and test commands. */

#include <stdio.h>

#include "../base/wait.h"
#include "../layout/contents.h"
#include "../screens/patterns.h"
#include "commands.h"

static void print_edge(int width)
{
	putchar('+');
	while (width--)
		putchar('-');
	puts("+");
}

static void print_bitmap(const struct panel *panel, const u8 *bitmap)
{
	static const char *const blocks[] = { " ", "▀", "▄", "█" };
	int stride = panel_stride(panel);

	for (int y = 0; y < panel->height; y += 2) {
		putchar('|');
		for (int x = 0; x < panel->width; x++) {
			const u8 *upper = &bitmap[y * stride + x / 8];

			fputs(blocks[(upper[0] >> (7 - x % 8) & 1) +
				     2 * (upper[stride] >> (7 - x % 8) & 1)], stdout);
		}
		puts("|");
	}
}

static void print_row(struct row_of_cells *row)
{
	char *text;

	/* The user's own glyphs read back as control characters. */
	for (int i = 0; i < row->len; i++)
		if (row->cells[i] < 8)
			row->cells[i] = '#';

	text = line_to_utf8((struct line){ row->cells, row->len });
	printf("|%s|\n", text);
	free(text);
}

static void print_screen(const struct panel *panel)
{
	struct contents shown;

	if (!contents_read_alert(panel, &shown))
		contents_read(panel, &shown);

	print_edge(shown.graphic ? panel->width : panel->columns);
	if (shown.graphic)
		print_bitmap(panel, shown.bitmap);
	for (int row = 0; !shown.graphic && row < panel->rows; row++)
		print_row(&shown.rows[row]);
	print_edge(shown.graphic ? panel->width : panel->columns);
}

int command_screen(struct panel *panel, const struct arguments *arguments)
{
	(void)arguments;
	panel_require(panel);
	print_screen(panel);

	return EXIT_SUCCESS;
}

static void show_patterns(struct panel *panel)
{
	struct frame frames[] = {
		all_dots_frame(panel), chessboard_frame(panel, 0), chessboard_frame(panel, 1),
	};

	for (size_t i = 0; i < ARRAY_SIZE(frames) && !caught_signal; i++) {
		panel_check(panel, frame_show(&frames[i]));
		sleep_until(seconds_now() + 1);
	}
}

int command_test(struct panel *panel, const struct arguments *arguments)
{
	u8 saved[BITMAP_SIZE + 1];
	struct frame rulers;
	long size;

	(void)arguments;
	panel_require(panel);
	panel->is_under_test = true;
	size = read_file(panel->path, "bitmap", saved, sizeof(saved));

	panel_check(panel, panel_set(panel, "panel_power", "on"));
	if (panel_is(panel, "dark_reason", "escape"))
		die("the panel is dark, since a program sent ESC[Ld; run 'ws0010ctl doctor'");

	catch_signals();
	show_patterns(panel);
	rulers = rulers_frame(panel);
	panel_check(panel, frame_show(&rulers));
	panel_check(panel, size <= 0 || panel_write(panel, "bitmap", saved, size));
	end_by_signal();

	puts("The panel lit every dot, then two chessboards. It should now show:");
	print_screen(panel);

	return EXIT_SUCCESS;
}
