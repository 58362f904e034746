// SPDX-License-Identifier: GPL-2.0-only
/* The screen and test commands. */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "page.h"

static void print_edge(int width)
{
	putchar('+');
	while (width--)
		putchar('-');
	puts("+");
}

static void print_bitmap(const struct panel *panel)
{
	static const char *const blocks[] = { " ", "▀", "▄", "█" };
	int stride = panel_stride(panel);
	u8 bitmap[BITMAP_SIZE + 1] = { };

	read_file(panel->path, "bitmap", bitmap, sizeof(bitmap));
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

static void print_text(const struct panel *panel)
{
	char text[4097];
	long len = read_file(panel->path, "text", text, sizeof(text));

	for (long i = 0; i < len; i++) {
		if (!i || text[i - 1] == '\n')
			putchar('|');
		if (text[i] == '\n')
			putchar('|');
		/* The user's own glyphs read back as control characters. */
		putchar((u8)text[i] < 8 ? '#' : text[i]);
	}
}

static void print_screen(const struct panel *panel)
{
	bool graphic = panel_is(panel, "graphic_mode", "1");

	print_edge(graphic ? panel->width : panel->columns);
	if (graphic)
		print_bitmap(panel);
	else
		print_text(panel);
	print_edge(graphic ? panel->width : panel->columns);
}

int command_screen(struct panel *panel, int argc, char **argv)
{
	no_more_arguments(argc, argv);
	panel_require(panel);
	print_screen(panel);

	return EXIT_SUCCESS;
}

static void show_patterns(struct panel *panel)
{
	/* A byte for the even rows, and one for the odd. */
	static const u8 patterns[][2] = { { 0xff, 0xff }, { 0xaa, 0x55 }, { 0x55, 0xaa } };
	u8 bitmap[BITMAP_SIZE];

	for (size_t n = 0; n < ARRAY_SIZE(patterns); n++) {
		for (int i = 0; i < BITMAP_SIZE; i++)
			bitmap[i] = patterns[n][i / panel_stride(panel) % 2];
		panel_check(panel, panel_show_bitmap(panel, bitmap));
		sleep(1);
	}
}

static void show_rulers(struct panel *panel)
{
	struct frame frame = frame_new(panel, CELLS);

	for (int row = 0; row < panel->rows; row++) {
		char label[] = { 'A' + row, ':', ' ' };

		for (int x = 0; x < panel->columns; x++)
			frame.items[row][x] = x < 3 ? label[x] : '0' + (x + 1) % 10;
	}

	panel_check(panel, frame_show(&frame));
}

int command_test(struct panel *panel, int argc, char **argv)
{
	u8 saved[BITMAP_SIZE + 1];
	long size;

	no_more_arguments(argc, argv);
	panel_require(panel);
	size = read_file(panel->path, "bitmap", saved, sizeof(saved));

	panel_check(panel, panel_set(panel, "panel_power", "on"));
	if (panel_is(panel, "dark_reason", "escape"))
		die("the panel is dark, since a program sent ESC[Ld; run 'ws0010ctl doctor'");

	show_patterns(panel);
	show_rulers(panel);
	panel_check(panel, size <= 0 || panel_write(panel, "bitmap", saved, size));

	puts("The panel lit every dot, then two chessboards. It should now show:");
	print_screen(panel);

	return EXIT_SUCCESS;
}
