/* SPDX-License-Identifier: GPL-2.0-only */
/* Stand-ins for the emoji and other symbols that have no glyph. */
#ifndef CTL_SYMBOLS_H
#define CTL_SYMBOLS_H

#include "preview.h"

/* Or a digit, or a mark that belongs to a letter. */
bool is_letter(u32 character);

/*
 * Returns a new line in which each such symbol is replaced, or left out if it is only a picture.
 * Letters stay. With a @font_height, so do the symbols that an installed font has at that size.
 */
struct line replace_symbols(const struct panel *panel, struct line line, int font_height);

#endif
