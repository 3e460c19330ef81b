/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Reading a framebuffer's pixels, for the converters of all layouts.
 */

#ifndef PMOLED_PIXEL_H
#define PMOLED_PIXEL_H

#include <linux/bits.h>
#include <linux/limits.h>
#include <linux/minmax.h>

#include <drm/drm_fourcc.h>

#include "chips/pmoled_config.h"
#include "ram/pmoled_source.h"

#define PMOLED_DITHER_SIZE	8
/* This makes a word that has the same value for each of its two 32-bit pixels. */
#define PMOLED_PAIR(value)	(0x100000001ULL * (value))

/* This is the Bayer matrix, scaled so that black is never lit and white always is. */
static inline u8 pmoled_dither_at(unsigned int x, unsigned int y)
{
	static const u8 bayer[PMOLED_DITHER_SIZE][PMOLED_DITHER_SIZE] = {
		{   2, 130,  34, 162,  10, 138,  42, 170 },
		{ 194,  66, 226,  98, 202,  74, 234, 106 },
		{  50, 178,  18, 146,  58, 186,  26, 154 },
		{ 242, 114, 210,  82, 250, 122, 218,  90 },
		{  14, 142,  46, 174,   6, 134,  38, 166 },
		{ 206,  78, 238, 110, 198,  70, 230, 102 },
		{  62, 190,  30, 158,  54, 182,  22, 150 },
		{ 254, 126, 222,  94, 246, 118, 214,  86 },
	};

	return bayer[y % PMOLED_DITHER_SIZE][x % PMOLED_DITHER_SIZE];
}

/* Returns the level of a pixel, in a row that has one bit for each. */
static inline u8 pmoled_expand_bit(const struct pmoled_source *source, const u8 *bits,
				   unsigned int x)
{
	return bits[x / 8] & BIT(source->lsb_first ? x % 8 : 7 - x % 8) ? U8_MAX : 0;
}

static inline u32 pmoled_expand_rgb565(u16 pixel)
{
	u32 r = pixel >> 11, g = pixel >> 5 & 0x3f, b = pixel & 0x1f;

	return (r << 3 | r >> 2) << 16 | (g << 2 | g >> 4) << 8 | b << 3 | b >> 2;
}

/*
 * Returns the luma of two pixels, each in the top byte of its half of the word.
 *
 * By ITU-R BT.601, luma is (77 * red + 150 * green + 29 * blue) / 256. One multiplication
 * weighs both red and blue, and all three products add up in a pixel's upper 16 bits.
 */
static inline u64 pmoled_luma_pair(u64 pixels)
{
	unsigned long red_and_blue = 29 << 16 | 77, green = 150 << 8;

	/* The compiler would otherwise make each multiplication into a longer chain of shifts. */
	OPTIMIZER_HIDE_VAR(red_and_blue);
	OPTIMIZER_HIDE_VAR(green);

	return (pixels & PMOLED_PAIR(0xff00ff)) * red_and_blue +
	       (pixels & PMOLED_PAIR(0xff00)) * green;
}

static inline u8 pmoled_luma(u32 rgb)
{
	return pmoled_luma_pair(rgb) >> 24;
}

/* Alpha does not matter: it is premultiplied, and what lies behind the plane is black. */
static inline bool pmoled_is_8888(const struct pmoled_source *source)
{
	return source->format == DRM_FORMAT_XRGB8888 || source->format == DRM_FORMAT_ARGB8888;
}

static inline void pmoled_source_copy(void *to, const struct pmoled_source *source,
				      size_t offset, int y, size_t len)
{
	iosys_map_memcpy_from(to, &source->map, (size_t)(source->y + y) * source->pitch + offset,
			      len);
}

/* Sets @clip to the part of @area that is on the screen, and returns whether there is any. */
static inline bool pmoled_clip_to_screen(struct drm_rect *clip, const struct drm_rect *area,
					 const struct pmoled_geometry *geometry)
{
	*clip = DRM_RECT_INIT(0, 0, geometry->width, geometry->height);
	if (geometry->transposed)
		swap(clip->x2, clip->y2);

	return drm_rect_intersect(clip, area);
}

#endif
