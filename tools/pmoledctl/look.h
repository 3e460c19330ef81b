/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_LOOK_H
#define PMOLEDCTL_LOOK_H

#include "image.h"
#include "pixels.h"

/* Two colours that differ by this much are easily told apart on the glass. */
#define CLEAR_CONTRAST	64

enum look_kind {
	LOOK_PLAIN,		/* The pixels stay as they are. */
	LOOK_DRAWING,		/* The colours stay, and thin lines are kept. */
	LOOK_LOGO,		/* Either paper or ink is lit, and thin lines are kept. */
	LOOK_PHOTO,		/* The brightness is dithered. */
	LOOK_THRESHOLD,
};

/* This says how an image is put on a panel. One look serves all frames, so none flickers. */
struct look {
	enum pixel_format pixels;
	const char *mono_mode;
	enum look_kind kind;
	bool ordered;			/* A photo gets the Bayer pattern, not error diffusion. */
	bool denoise;			/* What is nearly paper or ink becomes just that. */
	bool flipped;			/* Black and white trade places, and hues stay. */
	unsigned int darkest, lightest;	/* A photo's brightness is stretched from this range. */
	unsigned int threshold;
	bool invert;
};

void look_choose(struct look *look, const struct image *image, unsigned int panel_width,
		 unsigned int panel_height);
__u32 look_shown(const struct look *look, const struct image *image, __u32 pixel);
__u32 look_colour(const struct look *look, const struct image *image, __u32 pixel);
void look_paint(const struct look *look, const struct image *image, const __u32 *pixels,
		struct picture *picture);

static inline unsigned int contrast_of(const struct image *image)
{
	return argb_distance(image->colours.paper, image->colours.ink);
}

/* Returns how much of a pixel is ink, from 0 to 255. Any colour but the paper's counts. */
static inline unsigned int coverage_of(const struct image *image, __u32 pixel)
{
	unsigned int contrast = contrast_of(image) ?: 1;

	return MIN(255, (argb_distance(pixel, image->colours.paper) * 255 + contrast / 2) /
			contrast);
}

#endif
