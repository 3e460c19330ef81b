/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_PIXELS_H
#define PMOLEDCTL_PIXELS_H

#include "picture.h"

/* A grey panel has levels from 0 to this. */
#define MAX_LEVEL		15
#define LEVEL_COLOUR(level)	GREY((level) * (255 / MAX_LEVEL))

/* This is what the glass can show, whatever the depth of its frame buffer. */
enum pixel_format {
	PIXELS_MONO,
	PIXELS_GREY,
	PIXELS_COLOUR,
};

enum pixel_format pixel_format_called(const char *name);
const char *pixel_format_name(enum pixel_format pixels);
void pixels_convert(struct picture *picture, enum pixel_format pixels, const char *mono_mode);
__u32 pixels_nearest(__u32 colour, enum pixel_format pixels);

unsigned int luma_of(__u32 colour);
unsigned int brightest_of(__u32 colour);
__u16 to_rgb565(__u32 colour);
__u32 from_rgb565(__u16 pixel);
__u16 level_to_rgb565(unsigned int level);

/* @colour must be one that pixels_convert() has made for a grey panel. */
static inline unsigned int level_of(__u32 colour)
{
	return colour / LEVEL_COLOUR(1);
}

#endif
