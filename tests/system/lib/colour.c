// SPDX-License-Identifier: GPL-2.0-only
#include "colour.h"

#define RED(rgb) ((rgb) >> 16 & 0xff)
#define GREEN(rgb) ((rgb) >> 8 & 0xff)
#define BLUE(rgb) ((rgb) & 0xff)

const char *const mono_modes[] = { "brightest", "luma", "dither" };

unsigned int colour_brightest(unsigned int rgb)
{
	unsigned int most = RED(rgb) > GREEN(rgb) ? RED(rgb) : GREEN(rgb);

	return most > BLUE(rgb) ? most : BLUE(rgb);
}

static unsigned int widen(unsigned int channel, int bits)
{
	return channel << (8 - bits) | channel >> (2 * bits - 8);
}

unsigned int colour_from_rgb565(unsigned int rgb565)
{
	return widen(rgb565 >> 11, 5) << 16 | widen(rgb565 >> 5 & 63, 6) << 8 |
	       widen(rgb565 & 31, 5);
}

unsigned int colour_to_rgb565(unsigned int rgb)
{
	return RED(rgb) >> 3 << 11 | GREEN(rgb) >> 2 << 5 | BLUE(rgb) >> 3;
}

/* Scales @value from 0..255 to the nearest of 0..@most. */
static unsigned int nearest(unsigned int value, unsigned int most)
{
	return (value * most + 127) / 255;
}

/* These are the weights of ITU-R BT.601, in 256ths. */
static unsigned int luma(unsigned int rgb)
{
	return (77 * RED(rgb) + 150 * GREEN(rgb) + 29 * BLUE(rgb)) / 256;
}

/* Returns an entry of the 8x8 Bayer matrix, which nests the 2x2 matrix three times. */
static unsigned int bayer(int x, int y)
{
	static const unsigned char square[2][2] = { { 0, 2 }, { 3, 1 } };
	unsigned int entry = 0;

	for (int bit = 0; bit < 3; bit++)
		entry = 4 * entry + square[y >> bit & 1][x >> bit & 1];
	return entry;
}

unsigned int colour_shown(unsigned int rgb, enum pixel_format format, enum mono_mode mode,
			  int x, int y)
{
	if (format == COLOUR)
		return nearest(RED(rgb), 31) << 11 | nearest(GREEN(rgb), 63) << 5 |
		       nearest(BLUE(rgb), 31);
	if (mode == DITHER)
		return (luma(rgb) * 15 * 128 + 255 * (2 * bayer(x, y) + 1)) / (255 * 128);
	return nearest(mode == LUMA ? luma(rgb) : colour_brightest(rgb), 15);
}
