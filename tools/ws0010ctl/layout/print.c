// SPDX-License-Identifier: GPL-2.0-only
/* A screen as text in a frame, on standard output. */

#include <stdio.h>

#include "print.h"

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
	g_autofree char *text = NULL;

	/* The user's own glyphs read back as control characters. */
	for (int i = 0; i < row->len; i++)
		if (row->cells[i] < 8)
			row->cells[i] = '#';

	text = line_to_utf8((struct line){ row->cells, row->len });
	printf("|%s|\n", text);
}

int contents_print(const struct panel *panel, struct contents *contents)
{
	int width = contents->graphic ? panel->width : panel->columns;

	print_edge(width);
	if (contents->graphic)
		print_bitmap(panel, contents->bitmap);
	for (int row = 0; !contents->graphic && row < panel->rows; row++)
		print_row(&contents->rows[row]);
	print_edge(width);

	return 2 + (contents->graphic ? panel->height / 2 : panel->rows);
}
