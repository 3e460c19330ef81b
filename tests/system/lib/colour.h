/* SPDX-License-Identifier: GPL-2.0-only */
/* The manual's rules for turning a colour into a panel's pixel. A colour is 0xRRGGBB. */
#ifndef COLOUR_H
#define COLOUR_H

#include "picture.h"

enum mono_mode { BRIGHTEST, LUMA, DITHER, NUM_MONO_MODES };

extern const char *const mono_modes[NUM_MONO_MODES];

unsigned int colour_brightest(unsigned int rgb);
/* Widens each channel by repeating its top bits. */
unsigned int colour_from_rgb565(unsigned int rgb565);
/* Drops the low bits of each channel. */
unsigned int colour_to_rgb565(unsigned int rgb);
/* Returns what a grey or colour panel shows for @rgb at the screen position @x, @y. */
unsigned int colour_shown(unsigned int rgb, enum pixel_format format, enum mono_mode mode,
			  int x, int y);

#endif
