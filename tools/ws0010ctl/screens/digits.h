/* SPDX-License-Identifier: GPL-2.0-only */
/* Big digits of seven segments: as dots, or made of cells where dots do not cover the glass. */
#ifndef CTL_DIGITS_H
#define CTL_DIGITS_H

#include "../layout/frame.h"

#define MINUS_DIGIT	10
#define DIGIT_CELLS	3

/* In dots. */
struct digit_size {
	int width, height, stroke;
};

/* A digit is two units wide, and its gap one. A unit is a number of dots. */
int largest_digit_unit(const struct panel *panel);
struct digit_size digit_size(const struct panel *panel, int unit);

void draw_digit(struct frame *frame, int x, int y, struct digit_size size, int digit);

/* In the gap that begins at @x. */
void draw_colon(struct frame *frame, int x, int y, struct digit_size size);

/* With four rows, @y of 1 lowers it by half a row. */
void put_digit(struct frame *frame, int x, int y, int digit);
void put_colon(struct frame *frame, int x);

#endif
