/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_IMAGE_H
#define PMOLEDCTL_IMAGE_H

#include <stdio.h>

#include "histogram.h"

/* These limits admit an 8K video frame or a 32-megapixel photograph. */
#define IMAGE_MAX_SIDE		16384
#define IMAGE_MAX_PIXELS	(8192 * 4096)
/* Every frame of an animation is decoded and kept before the first one is shown. */
#define IMAGE_MAX_FRAMES	1000
#define IMAGE_MAX_TOTAL_PIXELS	(8 * IMAGE_MAX_PIXELS)

#define PLAY_FOREVER		0

struct image_options {
	unsigned int width, height;	/* of the panel */
	__u32 background;		/* what lies behind the image; it may be TRANSPARENT */
	bool no_scale;
	bool ignore_exif;
	bool still;
};

struct image_frame {
	__u32 *pixels;			/* row by row, from the top */
	unsigned int delay_ms;
};

/* This is an image that has been decoded, turned upright and scaled to fit the panel. */
struct image {
	unsigned int width, height;
	unsigned int source_length;	/* These two give the scale. */
	unsigned int scaled_length;
	struct main_colours colours;
	struct image_frame frames[IMAGE_MAX_FRAMES];
	unsigned int frame_count;
	unsigned int plays;		/* how often the animation runs, or PLAY_FOREVER */
	bool is_lossy;
	const char *warning;
	char error[200];
};

bool image_read(struct image *image, FILE *in, const struct image_options *options);
void image_free(struct image *image);

/* A position beyond an edge gives the pixel at that edge. */
static inline size_t image_index(const struct image *image, int x, int y)
{
	return MIN(MAX(y, 0), (int)image->height - 1) * image->width +
	       MIN(MAX(x, 0), (int)image->width - 1);
}

#endif
