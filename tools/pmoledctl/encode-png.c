// SPDX-License-Identifier: GPL-2.0-only
/* Writes PNG with libpng. */

#include <png.h>
#include <stdlib.h>

#include "encode-png.h"

/* @picture must have only colours that @pixels can show. */
bool encode_png(FILE *out, const struct picture *picture, enum pixel_format pixels)
{
	png_image png = {
		.version = PNG_IMAGE_VERSION,
		.width = picture->width,
		.height = picture->height,
		.format = pixels == PIXELS_COLOUR ? PNG_FORMAT_RGB : PNG_FORMAT_GRAY,
	};
	png_byte *bytes = allocate(PNG_IMAGE_SIZE(png)), *next = bytes;
	bool success;

	for (unsigned int y = 0; y < picture->height; y++) {
		for (unsigned int x = 0; x < picture->width; x++) {
			*next++ = red_of(picture->pixel[y][x]);
			if (pixels == PIXELS_COLOUR) {
				*next++ = green_of(picture->pixel[y][x]);
				*next++ = blue_of(picture->pixel[y][x]);
			}
		}
	}

	success = png_image_write_to_stdio(&png, out, false, bytes, 0, NULL);
	free(bytes);

	return success;
}
