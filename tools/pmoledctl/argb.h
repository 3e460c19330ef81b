/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_ARGB_H
#define PMOLEDCTL_ARGB_H

#include <stdlib.h>
#include <sys/param.h>

#include "picture.h"

/*
 * An image's pixel is 0xAARRGGBB. Once it has been decoded its colour is premultiplied by its
 * alpha, so its low 24 bits are how it looks on unlit glass.
 */
#define TRANSPARENT	0
#define OPAQUE		0xff000000
#define ARGB_CHANNELS	4

static inline __u8 channel_of(__u32 pixel, unsigned int channel)
{
	return pixel >> 8 * channel;
}

static inline __u8 alpha_of(__u32 pixel)
{
	return pixel >> 24;
}

static inline __u32 argb(__u32 alpha, __u32 colour)
{
	return alpha << 24 | colour;
}

/* Returns the largest difference in any channel. */
static inline unsigned int argb_distance(__u32 a, __u32 b)
{
	int most = 0;

	for (unsigned int i = 0; a != b && i < ARGB_CHANNELS; i++)
		most = MAX(most, abs(channel_of(a, i) - channel_of(b, i)));

	return most;
}

/* Goes from @from at an @amount of 0 to @to at 255. */
static inline __u32 argb_mix(__u32 from, __u32 to, unsigned int amount)
{
	__u32 mixed = 0;

	for (unsigned int i = 0; i < ARGB_CHANNELS; i++)
		mixed |= (channel_of(from, i) * (255 - amount) + channel_of(to, i) * amount + 127) /
			 255 << 8 * i;

	return mixed;
}

#endif
