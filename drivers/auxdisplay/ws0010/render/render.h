/* SPDX-License-Identifier: GPL-2.0-only */
/* Turning the wanted screen into what the chip must hold. */
#ifndef _WS0010_RENDER_H
#define _WS0010_RENDER_H

struct ws0010_image;
struct ws0010_screen;

/* Font table and glyph slots stay as in @previous wherever they can. */
void ws0010_render(struct ws0010_image *image, const struct ws0010_screen *screen,
		   const struct ws0010_image *previous);

#endif
