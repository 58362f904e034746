// SPDX-License-Identifier: GPL-2.0-only
/* A picture of any size, summed up into the panel's dots as its pixels come. */

#include "shrink.h"

void shrink_check(u32 width, u32 height)
{
	if (width > MAX_SIDE || height > MAX_SIDE || (u64)width * height > MAX_PIXELS)
		die("the picture is too big: the limits are %d pixels a side, and %d megapixels",
		    MAX_SIDE, MAX_PIXELS / 1000000);
}

void shrink_begin(struct shrunk *shrunk, u32 width, u32 height)
{
	double scale = MAX(MAX((double)width / shrunk->width, (double)height / shrunk->height), 1);

	shrink_check(width, height);
	shrunk->source_width = width;
	shrunk->source_height = height;
	shrunk->width = MAX((int)(width / scale + 0.5), 1);
	shrunk->height = MAX((int)(height / scale + 0.5), 1);

	for (u32 x = 0; x < width; x++)
		shrunk->column_of[x] = x * shrunk->width / width;
}

void shrink_add(struct shrunk *shrunk, u32 x, u32 y, u8 grey, u8 alpha)
{
	u32 row = y * shrunk->height / shrunk->source_height;
	struct patch *patch = &shrunk->patches[row][shrunk->column_of[x]];
	const u8 inks[INKS] = { (255 - grey) * alpha / 255, grey * alpha / 255 };

	for (int ink = 0; ink < INKS; ink++) {
		patch->sum[ink] += inks[ink];
		patch->least[ink] = patch->pixels ? MIN(patch->least[ink], inks[ink]) : inks[ink];
		patch->most[ink] = MAX(patch->most[ink], inks[ink]);
		shrunk->histogram[ink][inks[ink]]++;
	}

	patch->pixels++;
	shrunk->clear_pixels += alpha < 128;
}
