// SPDX-License-Identifier: GPL-2.0-only
/* Dithers by Floyd and Steinberg's error diffusion. */

#include <stdlib.h>
#include <sys/param.h>

#include "dither.h"

/*
 * Reduces a picture of greys to the levels from 0 to @max_level. Every other row is walked from
 * the right, which keeps the dots from lining up. Pure black and white take no error, so that
 * the margins of a picture stay free of stray dots.
 */
void dither_diffuse(struct picture *picture, int max_level)
{
	int width = picture->width, step = 255 / max_level;
	/* These are two rows of errors in sixteenths, with a spare cell at each end. */
	int *errors = allocate(2 * (width + 2) * sizeof(*errors));

	for (unsigned int y = 0; y < picture->height; y++) {
		int *here = errors + y % 2 * (width + 2) + 1;
		int *below = errors + (y + 1) % 2 * (width + 2) + 1;
		int ahead = y % 2 ? -1 : 1;

		memset(below - 1, 0, (width + 2) * sizeof(*below));
		for (int x = y % 2 ? width - 1 : 0; x >= 0 && x < width; x += ahead) {
			__u32 *pixel = &picture->pixel[y][x];
			int wanted = blue_of(*pixel) + here[x] / 16;
			int shown = MIN(MAX(wanted + step / 2, 0) / step, max_level) * step;

			if (*pixel == BLACK || *pixel == WHITE)
				continue;

			*pixel = GREY(shown);
			here[x + ahead] += 7 * (wanted - shown);
			below[x - ahead] += 3 * (wanted - shown);
			below[x] += 5 * (wanted - shown);
			below[x + ahead] += wanted - shown;
		}
	}

	free(errors);
}
