/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_GLYPH_H
#define PMOLEDCTL_GLYPH_H

#include "picture.h"

#define FULL_COVERAGE	255

/* This is the picture of a character. Its place is relative to the pen, on the baseline. */
struct glyph {
	int left, top;		/* y grows downwards, so top is negative for most letters. */
	int width, height;	/* of the lit part, which is 0 by 0 for a space */
	int advance;		/* how far the pen moves on */
	__u8 *coverage;		/* how much ink each pixel gets, row by row */
};

void glyph_init(struct glyph *glyph, int left, int top, int width, int height);
void glyph_trim(struct glyph *glyph);
void glyph_merge(struct glyph *glyph, struct glyph *other);
void glyph_draw(const struct glyph *glyph, struct picture *picture, int x, int baseline, __u32 ink);
void glyph_free(struct glyph *glyph);

#endif
