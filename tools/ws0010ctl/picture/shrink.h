/* SPDX-License-Identifier: GPL-2.0-only */
/* A picture of any size, summed up into the panel's dots as its pixels come. */
#ifndef CTL_SHRINK_H
#define CTL_SHRINK_H

#include "picture.h"

#define MAX_SIDE	65535
#define MAX_PIXELS	120000000

/* How much ink a pixel has: by being dark, or by being light. Clear ones have none. */
enum ink { DARK_INK, LIGHT_INK, INKS };

struct patch {
	u64 sum[INKS];
	u8 least[INKS], most[INKS];
	u32 pixels;
};

/* Part of a picture, in pixels as the file has them. Right and bottom are just outside. */
struct box {
	u32 left, top, right, bottom;
};

struct shrunk {
	int width, height;		/* in dots: first the room, then what is used */
	int orientation;		/* as in EXIF; 0 or 1 is upright */
	bool trim;
	struct box crop;		/* what is shown; empty for all of it */

	u32 source_width, source_height;
	u32 upright_width, upright_height;	/* of the crop */
	u8 margin[INKS];		/* the first pixel */
	struct box content;		/* around all that differs from it */
	u8 column_of[MAX_SIDE];
	u64 histogram[INKS][256];
	u64 clear_pixels;
	struct patch patches[MAX_HEIGHT][MAX_WIDTH];
};

/* Exits if the picture is too big. */
void shrink_check(u32 width, u32 height);
void shrink_begin(struct shrunk *shrunk, u32 width, u32 height);
void shrink_add(struct shrunk *shrunk, u32 x, u32 y, u8 grey, u8 alpha);

static inline u8 grey_of(u8 red, u8 green, u8 blue)
{
	return (77 * red + 150 * green + 29 * blue) / 256;
}

/* threshold.c. Returns how many dots it lit. */
int shrunk_draw(const struct shrunk *shrunk, struct frame *frame, struct picture_style style);

#endif
