// SPDX-License-Identifier: GPL-2.0-only
/* What the simulated panel shows. */

#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "panel.h"

/* Which of the chip's lines drives a row of the glass; negative if none does. */
static int line_of(const struct sim_controller *chip, unsigned int row)
{
	if (!chip->two_lines)
		return row % 2 ? -1 : 0;

	return (row % 2) ^ chip->swapped;
}

static void show_glyph(const struct sim_controller *chip, struct sim_frame *frame, u8 *cell)
{
	unsigned int i, rows = frame->tall ? 11 : 8;

	*cell &= frame->tall ? 6 : 7;
	for (i = *cell * 8; rows; i++, rows--)
		frame->glyphs[i] = chip->glyphs[i] & 0x1f;
}

static void show_text(const struct sim_panel *panel, struct sim_frame *frame)
{
	const struct sim_controller *chip = &panel->chip;
	unsigned int length = chip->two_lines ? 64 : 128;
	unsigned int spot, columns = panel->module.columns;

	frame->table = chip->table;
	frame->tall = chip->tall && !chip->two_lines;

	for (spot = 0; spot < columns * panel->module.rows; spot++) {
		unsigned int address, row = spot / columns;
		int line = line_of(chip, row);

		frame->cells[spot] = 0x20;
		if (line < 0)
			continue;

		address = line * 64 + (row / 2 * columns + spot % columns + chip->origin) % length;
		frame->cells[spot] = chip->text[address];
		if (frame->cells[spot] < 16)
			show_glyph(chip, frame, &frame->cells[spot]);

		/* With a CGRAM address, too, the cursor shows somewhere. */
		if (address == chip->address && (chip->underline || chip->blink)) {
			frame->underline = chip->underline;
			frame->blink = chip->blink;
			frame->cursor = spot;
		}
	}
}

static void show_pixels(const struct sim_panel *panel, struct sim_frame *frame)
{
	int row;

	frame->graphic = true;

	for (row = 0; row < min(panel->module.rows, 2); row++) {
		int page = line_of(&panel->chip, row);

		if (page >= 0)
			memcpy(frame->pixels[row], panel->chip.pixels[page],
			       panel->module.width ?: min(panel->module.columns * 5, 100));
	}
}

void sim_glass_look(const struct sim_panel *panel, struct sim_frame *frame)
{
	const struct sim_controller *chip = &panel->chip;

	memset(frame, 0, sizeof(*frame));
	if (!panel->powered || !chip->display || chip->stalled)
		return;

	frame->light = chip->converter ? SIM_LIT : SIM_DIM;
	if (chip->graphic)
		show_pixels(panel, frame);
	else
		show_text(panel, frame);
}
EXPORT_SYMBOL_GPL(sim_glass_look);
