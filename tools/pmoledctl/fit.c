// SPDX-License-Identifier: GPL-2.0-only
/*
 * Scales an image to fit a panel, keeping its shape. Each new pixel is the mean of the area
 * that it covers. The rows may come in any order, and the source is never held in memory.
 */

#include "fit.h"

static unsigned int divide_rounded(__u64 dividend, __u64 divisor)
{
	return (dividend + divisor / 2) / divisor;
}

static struct fit_axis centred(unsigned int from, unsigned int to, unsigned int room)
{
	unsigned int count = MIN(to, room);

	return (struct fit_axis){ from, to, (to - count) / 2, count };
}

/* Without @scale, an image that is too large loses its edges. */
void fit_start(struct fit *fit, unsigned int width, unsigned int height, unsigned int room_x,
	       unsigned int room_y, bool scale)
{
	unsigned int new_width = MIN(room_x, divide_rounded(width * room_y, height)) ?: 1;
	unsigned int new_height = MIN(room_y, divide_rounded(height * room_x, width)) ?: 1;

	fit->x = centred(width, scale ? new_width : width, room_x);
	fit->y = centred(height, scale ? new_height : height, room_y);
	fit->row = allocate(ARGB_CHANNELS * fit->x.count * sizeof(*fit->row));
	fit->sum = allocate(ARGB_CHANNELS * fit->x.count * fit->y.count * sizeof(*fit->sum));
}

void fit_free(struct fit *fit)
{
	free(fit->row);
	free(fit->sum);
}

/*
 * Adds @length source cells, from number @at on, to each cell of @line that they overlap,
 * weighted by the overlap. Positions are counted in units of 1 / (from * to) of the whole
 * axis, so that the edges of both kinds of cell are whole numbers.
 */
static void spread(const struct fit_axis *axis, unsigned int at, unsigned int length,
		   const __u64 *value, size_t channels, __u64 *line)
{
	unsigned int start = MAX(at * axis->to, axis->first * axis->from);
	unsigned int end = MIN((at + length) * axis->to, (axis->first + axis->count) * axis->from);

	for (unsigned int cell = start / axis->from; start < end; cell++) {
		unsigned int overlap = MIN(end, (cell + 1) * axis->from) - start;

		for (size_t i = 0; i < channels; i++)
			line[(cell - axis->first) * channels + i] += value[i] * overlap;
		start += overlap;
	}
}

/* Adds a run of equal pixels to the current row. */
void fit_add(struct fit *fit, unsigned int x, unsigned int length, __u32 pixel)
{
	__u64 value[ARGB_CHANNELS];

	for (unsigned int i = 0; i < ARGB_CHANNELS; i++)
		value[i] = channel_of(pixel, i);
	spread(&fit->x, x, length, value, ARGB_CHANNELS, fit->row);
}

void fit_end_row(struct fit *fit, unsigned int y)
{
	spread(&fit->y, y, 1, fit->row, ARGB_CHANNELS * fit->x.count, fit->sum);
	memset(fit->row, 0, ARGB_CHANNELS * fit->x.count * sizeof(*fit->row));
}

/* Returns a finished pixel, and clears it for the next frame. */
__u32 fit_take(struct fit *fit, unsigned int x, unsigned int y)
{
	__u64 *sum = &fit->sum[ARGB_CHANNELS * (y * fit->x.count + x)];
	__u32 pixel = 0;

	for (unsigned int i = 0; i < ARGB_CHANNELS; i++) {
		pixel |= divide_rounded(sum[i], (__u64)fit->x.from * fit->y.from) << 8 * i;
		sum[i] = 0;
	}

	return pixel;
}
