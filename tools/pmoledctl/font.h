/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_FONT_H
#define PMOLEDCTL_FONT_H

#include "picture.h"
#include "psf.h"

#define FONT_DEFAULT	"6x8"
#define FONT_NAMES	"6x8 or 4x6"

struct font {
	const char *name;
	unsigned int width, height;
	const __u8 *rows;			/* the bitmaps of all glyphs, one byte a row */
	unsigned int codes;
	struct {
		__u16 code, glyph;
	} map[PSF_GLYPHS * PSF_MAX_SHARING];
};

/* The build turns the PSF files into these arrays. */
extern const __u8 psf_6x8[], psf_4x6[];

bool font_load(struct font *font, const char *name);
void font_draw(const struct font *font, __u32 code, struct picture *picture,
	       unsigned int left, unsigned int top, unsigned int scale, __u32 ink);

#endif
