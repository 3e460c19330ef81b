// SPDX-License-Identifier: GPL-2.0-only
/*
 * Scales a stream of pixels to fit a picture, keeping its shape. Each new pixel
 * is the mean of the area that it covers. The source is never held in memory.
 */

#include <stdlib.h>
#include <sys/param.h>

#include "fit.h"

#define CHANNELS	3

static unsigned int divide_rounded(__u64 dividend, __u64 divisor)
{
	return (dividend + divisor / 2) / divisor;
}

void fit_start(struct fit *fit, struct picture *picture, unsigned int width, unsigned int height)
{
	memset(fit, 0, sizeof(*fit));
	fit->picture = picture;
	fit->source_width = width;
	fit->source_height = height;
	fit->width = MIN(picture->width, divide_rounded(width * picture->height, height)) ?: 1;
	fit->height = MIN(picture->height, divide_rounded(height * picture->width, width)) ?: 1;
	fit->row = allocate(CHANNELS * fit->width * sizeof(*fit->row));
	fit->sum = allocate(CHANNELS * fit->width * fit->height * sizeof(*fit->sum));
}

void fit_free(struct fit *fit)
{
	free(fit->row);
	free(fit->sum);
}

/*
 * Scales along one axis, from a length of @from cells to a length of @to. This adds
 * source cell number @at to each cell of @line that it overlaps, weighted by the
 * overlap. Positions are counted in units of 1 / (@from * @to) of the whole length, so
 * that the edges of both kinds of cell are whole numbers.
 */
static void spread(const __u64 *value, size_t channels, unsigned int at, unsigned int from,
		   __u64 *line, unsigned int to)
{
	unsigned int start = at * to, end = start + to;

	for (unsigned int cell = start / from; start < end; cell++) {
		unsigned int overlap = MIN(end, (cell + 1) * from) - start;

		for (size_t i = 0; i < channels; i++)
			line[cell * channels + i] += value[i] * overlap;
		start += overlap;
	}
}

void fit_add(struct fit *fit, __u32 colour)
{
	const __u64 value[CHANNELS] = { red_of(colour), green_of(colour), blue_of(colour) };

	spread(value, CHANNELS, fit->x, fit->source_width, fit->row, fit->width);
	if (++fit->x < fit->source_width)
		return;

	spread(fit->row, CHANNELS * fit->width, fit->y, fit->source_height, fit->sum, fit->height);
	memset(fit->row, 0, CHANNELS * fit->width * sizeof(*fit->row));
	fit->x = 0;
	fit->y++;
}

/* Writes the result to the picture, which has been left untouched until now. */
void fit_finish(const struct fit *fit)
{
	__u64 area = (__u64)fit->source_width * fit->source_height;
	struct picture *picture = fit->picture;
	unsigned int left = (picture->width - fit->width) / 2;
	unsigned int top = (picture->height - fit->height) / 2;

	picture_fill(picture, 0, 0, picture->width, picture->height, BLACK);
	for (unsigned int y = 0; y < fit->height; y++) {
		for (unsigned int x = 0; x < fit->width; x++) {
			const __u64 *sum = &fit->sum[CHANNELS * (y * fit->width + x)];

			picture->pixel[top + y][left + x] = rgb(divide_rounded(sum[0], area),
								divide_rounded(sum[1], area),
								divide_rounded(sum[2], area));
		}
	}
}
