/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DRAW_H
#define DRAW_H

#include "palette.h"

struct style {
	bool braille;		/* A character has 2x4 dots, where half blocks give it 1x2. */
	int shrink;		/* A dot is the mean of a square of pixels with this side. */
	enum palette palette;
};

/* These return the size of what glass_draw() prints, including the frame. */
int glass_columns(const struct glass *glass, const struct style *style);
int glass_lines(const struct glass *glass, const struct style *style);
void glass_draw(const struct glass *glass, const char *title, const struct style *style);

#endif
