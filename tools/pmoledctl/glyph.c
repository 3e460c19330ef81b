// SPDX-License-Identifier: GPL-2.0-only
/* Combines and draws the pictures of characters, whatever font they came from. */

#include <stdlib.h>
#include <sys/param.h>

#include "glyph.h"

/* The new glyph is blank. */
void glyph_init(struct glyph *glyph, int left, int top, int width, int height)
{
	*glyph = (struct glyph){
		.left = left,
		.top = top,
		.width = width,
		.height = height,
		.coverage = allocate((size_t)width * height + 1),
	};
}

void glyph_free(struct glyph *glyph)
{
	free(glyph->coverage);
	glyph->coverage = NULL;
}

/* Adds the ink of @from, all of which must lie within @to, and frees @from. */
static void move_ink(struct glyph *to, struct glyph *from)
{
	for (int y = 0; y < from->height; y++) {
		for (int x = 0; x < from->width; x++) {
			__u8 ink = from->coverage[y * from->width + x];
			int at = (from->top + y - to->top) * to->width + from->left + x - to->left;

			if (ink)
				to->coverage[at] = MAX(to->coverage[at], ink);
		}
	}
	glyph_free(from);
}

/* Shrinks the glyph to its lit part. */
void glyph_trim(struct glyph *glyph)
{
	int left = glyph->width, top = glyph->height, right = 0, bottom = 0;
	struct glyph old = *glyph;

	for (int y = 0; y < old.height; y++) {
		for (int x = 0; x < old.width; x++) {
			if (!old.coverage[y * old.width + x])
				continue;
			left = MIN(left, x);
			top = MIN(top, y);
			right = MAX(right, x + 1);
			bottom = y + 1;
		}
	}

	if (bottom)
		glyph_init(glyph, old.left + left, old.top + top, right - left, bottom - top);
	else
		glyph_init(glyph, 0, 0, 0, 0);
	glyph->advance = old.advance;
	move_ink(glyph, &old);
}

/* Adds the ink of @other to @glyph, and frees @other. The advance stays as it is. */
void glyph_merge(struct glyph *glyph, struct glyph *other)
{
	int left = MIN(glyph->left, other->left), top = MIN(glyph->top, other->top);
	struct glyph old = *glyph;

	glyph_init(glyph, left, top, MAX(old.left + old.width, other->left + other->width) - left,
		   MAX(old.top + old.height, other->top + other->height) - top);
	glyph->advance = old.advance;
	move_ink(glyph, &old);
	move_ink(glyph, other);
	glyph_trim(glyph);
}

static unsigned int mix(unsigned int paper, unsigned int ink, unsigned int coverage)
{
	return (ink * coverage + paper * (FULL_COVERAGE - coverage) + FULL_COVERAGE / 2) /
	       FULL_COVERAGE;
}

/* Draws as much of the glyph as lies inside the picture, and leaves the background as it is. */
void glyph_draw(const struct glyph *glyph, struct picture *picture, int x, int baseline, __u32 ink)
{
	int left = x + glyph->left, top = baseline + glyph->top;
	int columns = MIN(glyph->width, (int)picture->width - left);
	int rows = MIN(glyph->height, (int)picture->height - top);

	for (int row = MAX(0, -top); row < rows; row++) {
		for (int column = MAX(0, -left); column < columns; column++) {
			unsigned int coverage = glyph->coverage[row * glyph->width + column];
			__u32 *pixel = &picture->pixel[top + row][left + column];

			*pixel = rgb(mix(red_of(*pixel), red_of(ink), coverage),
				     mix(green_of(*pixel), green_of(ink), coverage),
				     mix(blue_of(*pixel), blue_of(ink), coverage));
		}
	}
}
