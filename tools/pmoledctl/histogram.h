/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_HISTOGRAM_H
#define PMOLEDCTL_HISTOGRAM_H

#include "argb.h"

/* Colours that are closer than this may differ only by the noise of a JPEG. */
#define JPEG_NOISE	8

struct main_colours {
	__u32 paper;		/* the commonest colour */
	__u32 ink;		/* the one that stands out most from it, or else the same */
	bool only;		/* The image has no other colours. */
};

struct histogram;

struct histogram *histogram_new(void);
void histogram_add(struct histogram *histogram, __u32 pixel, unsigned int count);
struct main_colours histogram_main_colours(const struct histogram *histogram);

#endif
