/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_LAYOUT_H
#define PMOLEDCTL_LAYOUT_H

#include "style.h"

/* The rest of a longer line is cut. Only a marquee could show that many. */
#define MAX_LINE_LENGTH	4096

struct letter {
	struct glyph glyph;
	__u32 code;
	bool is_box;		/* No font has it. */
	__s8 level;		/* See bidi_shape(). */
	int x;			/* of the pen, within the row */
};

/* This is a line as the panel shows it, after wrapping. */
struct row {
	struct letter *letters;	/* in the order of reading */
	size_t count;
	int width;
	int left, baseline;	/* in the picture */
	bool leftwards;
};

struct layout {
	/* The caller sets these. */
	struct style style;
	int width, height;
	bool wraps, centres;
	bool fits_size;		/* Choose the largest size, and ignore style.size. */

	struct row *rows;
	size_t count;
	bool is_cut;		/* Some of the text had no room. */
	bool breaks_a_word;
	bool has_tall_row;	/* A letter needed more room than the font's lines have. */
};

void layout_text(struct layout *layout, const __u32 *text);
void layout_draw(const struct layout *layout, struct picture *picture, unsigned long step);
bool layout_glides(const struct layout *layout);

#endif
