// SPDX-License-Identifier: GPL-2.0-only
/*
 * Converts colours to what the glass can show, by the same rules as the driver. The tool
 * must do that itself for a screenshot, and for a frame buffer of less than 32 bpp.
 */

#include <limits.h>
#include <sys/param.h>

#include "pixels.h"

#define HALF		128
#define BAYER_BITS	3
#define BAYER_RANKS	64

enum mono_mode { BRIGHTEST, LUMA, DITHER };

static const char *const format_names[] = {
	[PIXELS_MONO] = "R1",
	[PIXELS_GREY] = "R4",
	[PIXELS_COLOUR] = "RGB565",
};

/* A driver that does not name the format is an older one, and has only monochrome panels. */
enum pixel_format pixel_format_called(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(format_names); i++)
		if (streq(name, format_names[i]))
			return i;

	return PIXELS_MONO;
}

const char *pixel_format_name(enum pixel_format pixels)
{
	return format_names[pixels];
}

/* Scales a value from 0 to 255 to the nearest from 0 to @max. */
static unsigned int narrow(unsigned int value, unsigned int max)
{
	return (value * max + 127) / 255;
}

__u16 to_rgb565(__u32 colour)
{
	return narrow(red_of(colour), 0x1f) << 11 | narrow(green_of(colour), 0x3f) << 5 |
	       narrow(blue_of(colour), 0x1f);
}

__u32 from_rgb565(__u16 pixel)
{
	unsigned int red = pixel >> 11, green = pixel >> 5 & 0x3f, blue = pixel & 0x1f;

	return rgb(red << 3 | red >> 2, green << 2 | green >> 4, blue << 3 | blue >> 2);
}

unsigned int luma_of(__u32 colour)
{
	return (77 * red_of(colour) + 150 * green_of(colour) + 29 * blue_of(colour)) >> 8;
}

unsigned int brightest_of(__u32 colour)
{
	return MAX(red_of(colour), MAX(green_of(colour), blue_of(colour)));
}

static __u16 find_rgb565(unsigned int level)
{
	__u32 grey = LEVEL_COLOUR(level);
	unsigned int least = UINT_MAX;
	__u16 best = 0;

	for (unsigned int pixel = 0; pixel <= USHRT_MAX; pixel++) {
		__u32 colour = from_rgb565(pixel);

		if (luma_of(colour) == luma_of(grey) && brightest_of(colour) < least) {
			least = brightest_of(colour);
			best = pixel;
		}
	}

	return best;
}

/*
 * Returns an RGB565 pixel that a grey panel shows as @level in every mono_mode. The nearest
 * one will not do: its luma is slightly off, and dithering turns that into stray dots. So
 * this takes the most neutral of those whose luma is exact.
 */
__u16 level_to_rgb565(unsigned int level)
{
	static __u16 found[MAX_LEVEL + 1];

	if (level && !found[level])
		found[level] = find_rgb565(level);

	return found[level];
}

/* Returns an element of the 8x8 Bayer matrix, from 0 to 63. */
static unsigned int bayer(unsigned int x, unsigned int y)
{
	unsigned int rank = 0;

	for (unsigned int bit = 0; bit < BAYER_BITS; bit++)
		rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);

	return rank;
}

/* Dithering adds from 1/128 to 127/128 of a level, depending on @rank, and rounds down. */
static unsigned int dither_level(unsigned int value, unsigned int rank)
{
	return (value * MAX_LEVEL * 2 * BAYER_RANKS + 255 * (2 * rank + 1)) /
	       (255 * 2 * BAYER_RANKS);
}

static __u32 convert(__u32 colour, enum pixel_format pixels, enum mono_mode mode, unsigned int rank)
{
	unsigned int value = mode == BRIGHTEST ? brightest_of(colour) : luma_of(colour);

	if (pixels == PIXELS_COLOUR)
		return from_rgb565(to_rgb565(colour));
	if (pixels == PIXELS_MONO)
		return value >= (mode == DITHER ? 4 * rank + 2 : HALF) ? WHITE : BLACK;

	return LEVEL_COLOUR(mode == DITHER ? dither_level(value, rank) : narrow(value, MAX_LEVEL));
}

/* Returns the panel's colour for @colour under the default mono_mode. */
__u32 pixels_nearest(__u32 colour, enum pixel_format pixels)
{
	return convert(colour, pixels, BRIGHTEST, 0);
}

void pixels_convert(struct picture *picture, enum pixel_format pixels, const char *mono_mode)
{
	enum mono_mode mode = streq(mono_mode, "dither") ? DITHER :
			      streq(mono_mode, "luma") ? LUMA : BRIGHTEST;

	for (unsigned int y = 0; y < picture->height; y++)
		for (unsigned int x = 0; x < picture->width; x++)
			picture->pixel[y][x] = convert(picture->pixel[y][x], pixels, mode,
						       bayer(x, y));
}
