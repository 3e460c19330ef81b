// SPDX-License-Identifier: GPL-2.0-only
/* A picture in memory, in full colour whatever the panel can show. */

#include "picture.h"

/* The new picture is black. */
struct picture *picture_new(unsigned int width, unsigned int height)
{
	struct picture *picture = allocate(sizeof(*picture) + height * sizeof(*picture->pixel));

	picture->width = width;
	picture->height = height;
	for (unsigned int y = 0; y < height; y++)
		picture->pixel[y] = allocate(width * sizeof(**picture->pixel));

	return picture;
}

/* Fills as much of the rectangle as lies inside the picture. */
void picture_fill(struct picture *picture, unsigned int left, unsigned int top,
		  unsigned int width, unsigned int height, __u32 colour)
{
	for (unsigned int y = top; y - top < height && y < picture->height; y++)
		for (unsigned int x = left; x - left < width && x < picture->width; x++)
			picture->pixel[y][x] = colour;
}
