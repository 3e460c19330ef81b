// SPDX-License-Identifier: GPL-2.0-only
/* Finds an image's two main colours. It sees the pixels before scaling has mixed them. */

#include "histogram.h"

/* A bin is named by the top two bits of alpha and the top four of red, green and blue. */
#define BINS		(4 * 16 * 16 * 16)

struct bin {
	__u64 count;
	__u64 sum[ARGB_CHANNELS];
};

struct histogram {
	/* The first colours are also kept exactly, since those of a faint logo may share a bin. */
	__u32 exact[2];
	__u64 exact_count[2];
	bool has_more;
	struct bin bins[BINS];
};

struct histogram *histogram_new(void)
{
	return allocate(sizeof(struct histogram));
}

void histogram_add(struct histogram *histogram, __u32 pixel, unsigned int count)
{
	struct bin *bin = &histogram->bins[alpha_of(pixel) / 64 << 12 | red_of(pixel) / 16 << 8 |
					   green_of(pixel) / 16 << 4 | blue_of(pixel) / 16];

	bin->count += count;
	for (unsigned int i = 0; i < ARGB_CHANNELS; i++)
		bin->sum[i] += channel_of(pixel, i) * count;

	for (size_t i = 0; i < ARRAY_SIZE(histogram->exact); i++) {
		if (!histogram->exact_count[i] || histogram->exact[i] == pixel) {
			histogram->exact[i] = pixel;
			histogram->exact_count[i] += count;
			return;
		}
	}
	histogram->has_more = true;
}

static __u32 mean_of(const struct bin *bin)
{
	__u32 pixel = 0;

	for (unsigned int i = 0; i < ARGB_CHANNELS; i++)
		pixel |= (__u32)((bin->sum[i] + bin->count / 2) / bin->count) << 8 * i;

	return pixel;
}

/* Distance weighs heavily, so that the soft edge of a stroke does not win over its middle. */
static __u32 find_ink(const struct histogram *histogram, __u32 paper)
{
	__u32 ink = paper;
	__u64 best = 0;

	for (const struct bin *bin = histogram->bins; bin < histogram->bins + BINS; bin++) {
		__u64 distance = bin->count ? argb_distance(mean_of(bin), paper) : 0;
		__u64 weight = bin->count * distance * distance * distance;

		if (distance >= JPEG_NOISE && weight > best) {
			best = weight;
			ink = mean_of(bin);
		}
	}

	return ink;
}

/* At least one pixel must have been added. */
struct main_colours histogram_main_colours(const struct histogram *histogram)
{
	const struct bin *fullest = histogram->bins;
	struct main_colours colours = { .only = !histogram->has_more };

	if (colours.only) {
		bool second = histogram->exact_count[1] > histogram->exact_count[0];

		colours.paper = histogram->exact[second];
		colours.ink = histogram->exact_count[1] ? histogram->exact[!second] : colours.paper;
		return colours;
	}

	for (const struct bin *bin = histogram->bins; bin < histogram->bins + BINS; bin++)
		if (bin->count > fullest->count)
			fullest = bin;
	colours.paper = mean_of(fullest);
	colours.ink = find_ink(histogram, colours.paper);

	return colours;
}
