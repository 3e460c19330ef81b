/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLASS_H
#define GLASS_H

#include <stdbool.h>

/* The SSD1322 has the largest display RAM. */
#define GLASS_MAX_PIXELS	(480 * 128)

struct colour {
	int red, green, blue;
};

struct glass {
	int width;
	int height;
	bool mono;
	struct colour pixels[GLASS_MAX_PIXELS];
};

void glass_read(struct glass *glass, int fd);

/* Whatever lies beyond the right or bottom edge is black. */
static inline struct colour glass_pixel(const struct glass *glass, int x, int y)
{
	return x < glass->width && y < glass->height ? glass->pixels[y * glass->width + x] :
						       (struct colour){};
}

#endif
