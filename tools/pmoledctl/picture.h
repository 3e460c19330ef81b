/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_PICTURE_H
#define PMOLEDCTL_PICTURE_H

#include "util.h"

/* A colour is 0xRRGGBB. */
#define BLACK		0x000000
#define WHITE		0xffffff
#define GREY(value)	((value) * 0x010101)

struct picture {
	unsigned int width, height;
	__u32 *pixel[];		/* [y][x] */
};

static inline __u32 rgb(unsigned int red, unsigned int green, unsigned int blue)
{
	return red << 16 | green << 8 | blue;
}

static inline __u8 red_of(__u32 colour)
{
	return colour >> 16;
}

static inline __u8 green_of(__u32 colour)
{
	return colour >> 8;
}

static inline __u8 blue_of(__u32 colour)
{
	return colour;
}

struct picture *picture_new(unsigned int width, unsigned int height);
void picture_fill(struct picture *picture, unsigned int left, unsigned int top,
		  unsigned int width, unsigned int height, __u32 colour);

#endif
