/* SPDX-License-Identifier: GPL-2.0-only */
/* Pixel memory in the formats that programs draw in. */
#ifndef SURFACE_H
#define SURFACE_H

#include <drm/drm_fourcc.h>

#include "picture.h"

/* The 1 bpp layout of /dev/fbN: unlike R1, the leftmost pixel is bit 0. */
#define FORMAT_FBDEV_MONO DRM_FORMAT_C1

struct surface {
	unsigned char *data;
	unsigned int format;
	int pitch;
	/* Paint a monochrome picture in colours just either side of half brightness. */
	bool near_threshold;
};

int format_bpp(unsigned int format);
void surface_put(const struct surface *surface, int x, int y, unsigned int argb);
void surface_fill(const struct surface *surface, struct rect area, unsigned int argb);
/* The surface must be deep enough to tell the picture's values apart. */
void surface_paint(const struct surface *surface, const struct picture *picture, struct rect area);

#endif
