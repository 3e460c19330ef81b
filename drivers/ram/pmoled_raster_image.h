/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PMOLED_RASTER_IMAGE_H
#define PMOLED_RASTER_IMAGE_H

#include <linux/types.h>

#define PMOLED_RASTER_MAX_LINES 128

/**
 * struct pmoled_raster_image - An image in the shape of raster display RAM
 * @pixels: its first row, aligned to 64 bits
 * @pitch: the number of bytes from one row to the next, which is a multiple of 8
 * @colour: a pixel is RGB565 with its high byte first. Otherwise it is a grey of four
 *	bits, and the left one of a byte's two pixels is in its high nibble.
 */
struct pmoled_raster_image {
	u8 *pixels;
	size_t pitch;
	bool colour;
};

static inline void *pmoled_raster_row(const struct pmoled_raster_image *image, unsigned int y)
{
	return image->pixels + y * image->pitch;
}

/* A colour is passed in the order in which its bytes are stored, so it is only good for copying. */
static inline u16 pmoled_raster_get(const struct pmoled_raster_image *image, const void *row,
				    unsigned int x)
{
	if (image->colour)
		return ((const u16 *)row)[x];

	return ((const u8 *)row)[x / 2] >> (x % 2 ? 0 : 4) & 0xf;
}

static inline void pmoled_raster_put(const struct pmoled_raster_image *image, void *row,
				     unsigned int x, u16 value)
{
	u8 *pair = (u8 *)row + x / 2;

	if (image->colour)
		((u16 *)row)[x] = value;
	else if (x % 2)
		*pair = (*pair & 0xf0) | (value & 0xf);
	else
		*pair = (*pair & 0x0f) | value << 4;
}

#endif
