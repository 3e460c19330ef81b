/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_FONT_H
#define PMOLEDCTL_FONT_H

#include "picture.h"
#include "psf.h"

#define FONT_DEFAULT	"6x8"
#define FONT_NAMES	"6x8 or 4x6"

struct font_code {
	__u32 code, glyph;
};

/* This is a bitmap font in the console's format. */
struct font {
	const char *name;
	unsigned int width, height;
	const __u8 *rows;		/* the bitmaps of all glyphs, each row in whole bytes */
	unsigned int codes;
	struct font_code *map;		/* sorted by code */
	const struct font *extra;	/* the letters for which the console has no room */
};

/* The build turns the PSF files into these arrays. */
extern const __u8 psf_6x8[], psf_6x8_extra[], psf_4x6[], psf_4x6_extra[];
extern const unsigned int psf_6x8_size, psf_6x8_extra_size, psf_4x6_size, psf_4x6_extra_size;

bool font_is_psf(const __u8 *bytes, size_t size);
const char *font_parse(struct font *font, const __u8 *bytes, size_t size);
bool font_load(struct font *font, const char *name);
const __u8 *font_find(const struct font *font, __u32 code);
bool font_is_lit(const struct font *font, const __u8 *rows, unsigned int x, unsigned int y);
void font_draw(const struct font *font, __u32 code, struct picture *picture,
	       unsigned int left, unsigned int top, unsigned int scale, __u32 ink);

#endif
