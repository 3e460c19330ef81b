// SPDX-License-Identifier: GPL-2.0-only
/*
 * Converting a framebuffer's pixels into sixteen greys or RGB565, rotated to lie as the
 * glass does.
 *
 * The DRM format helpers have no grey of four bits, and they cut a colour's low bits
 * off. Here each pixel gets the nearest value that the panel has.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "pmoled_compat.h"
#include "ram/pmoled_pixel.h"
#include "ram/pmoled_raster_convert.h"

/* A row is converted in runs of at most this many pixels, which fit on the stack. */
#define MAX_RUN		128
#define GROUP		4
#define MAX_GREY	15
/* This makes a word that has the same value in each of its four 16-bit quarters. */
#define QUARTERS(value)	(0x0001000100010001ULL * (value))

/*
 * @read holds a run as it was in the framebuffer, and @made as it will be in the picture.
 * Pixels are converted in groups, so a few beyond the end of a run may be too.
 */
struct pmoled_run {
	union {
		__le32 xrgb8888[MAX_RUN];
		__le16 rgb565[MAX_RUN];
		u8 bytes[MAX_RUN];
	} read;
	union {
		__le64 words[MAX_RUN / 4];
		__be32 colour_pairs[MAX_RUN / 2];
		__le16 grey_groups[MAX_RUN / GROUP];
	} made;
};

/* Returns a run of pixels of @size bytes each. Whole groups in system memory need no copy. */
static const void *pmoled_run_fetch(struct pmoled_run *run, const struct pmoled_source *source,
				    unsigned int x, unsigned int y, size_t count, size_t size)
{
	size_t offset = (source->x + x) * size;

	if (!source->map.is_iomem && count % GROUP == 0)
		return source->map.vaddr + (size_t)(source->y + y) * source->pitch + offset;

	pmoled_source_copy(&run->read, source, offset, y, count * size);

	return &run->read;
}

/* Returns a run of any format as XRGB8888. It is widened in place, from the last pixel back. */
static const void *pmoled_run_read(struct pmoled_run *run, const struct pmoled_source *source,
				   unsigned int screen_x, unsigned int y, size_t count)
{
	size_t x = source->x + screen_x;
	__le32 *wide = run->read.xrgb8888;

	if (pmoled_is_8888(source))
		return pmoled_run_fetch(run, source, screen_x, y, count, 4);

	if (source->format == DRM_FORMAT_RGB565) {
		pmoled_source_copy(run->read.rgb565, source, x * 2, y, count * 2);
		while (count--) {
			u16 pixel = le16_to_cpu(run->read.rgb565[count]);

			wide[count] = cpu_to_le32(pmoled_expand_rgb565(pixel));
		}
	} else if (source->format == DRM_FORMAT_R8) {
		pmoled_source_copy(run->read.bytes, source, x, y, count);
		while (count--)
			wide[count] = cpu_to_le32(run->read.bytes[count] * 0x010101);
	} else {
		u8 *bits = run->read.bytes;

		pmoled_source_copy(bits, source, x / 8, y, DIV_ROUND_UP(x % 8 + count, 8));
		while (count--) {
			u8 level = pmoled_expand_bit(source, bits, x % 8 + count);

			wide[count] = cpu_to_le32(level * 0x010101);
		}
	}

	return wide;
}

/*
 * Returns two pixels as RGB565, the first in the upper half. For each value from 0 to 255,
 * these factors give the same as scaling it to 31 or 63 and rounding to the nearest.
 */
static u32 pmoled_colour_pair(u64 pixels)
{
	u64 red_and_blue = (pixels & PMOLED_PAIR(0xff00ff)) * 249 + PMOLED_PAIR(1014 << 16 | 1014);
	u64 green = (pixels >> 8 & PMOLED_PAIR(0xff)) * 253 + PMOLED_PAIR(505);
	u64 both = (red_and_blue >> 16 & PMOLED_PAIR(0xf800)) | (green >> 5 & PMOLED_PAIR(0x07e0)) |
		   (red_and_blue >> 11 & PMOLED_PAIR(0x001f));

	return both << 16 | both >> 32;
}

static void pmoled_run_to_colour(struct pmoled_run *run, const struct pmoled_source *source,
				 unsigned int x, unsigned int y, size_t count)
{
	const u8 *pixels;

	if (source->format != DRM_FORMAT_RGB565) {
		pixels = pmoled_run_read(run, source, x, y, count);
		for (size_t i = 0; i < DIV_ROUND_UP(count, 2); i++) {
			u32 pair = pmoled_colour_pair(get_unaligned_le64(pixels + 8 * i));

			run->made.colour_pairs[i] = cpu_to_be32(pair);
		}
		return;
	}

	/* The panel's own format only needs the bytes of each pixel swapped. */
	pixels = pmoled_run_fetch(run, source, x, y, count, 2);
	for (size_t i = 0; i < DIV_ROUND_UP(count, GROUP); i++) {
		u64 four = get_unaligned_le64(pixels + 8 * i);

		run->made.words[i] = cpu_to_le64((four << 8 & QUARTERS(0xff00)) |
						 (four >> 8 & QUARTERS(0x00ff)));
	}
}

static u64 pmoled_brightest_channel(u32 rgb)
{
	return max3(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
}

/* Returns a level from 0 to 255 for each of two pixels, in the low byte of its half. */
static u64 pmoled_level_pair(u64 pixels, enum pmoled_mono_mode mode)
{
	if (mode != PMOLED_MONO_BRIGHTEST)
		return pmoled_luma_pair(pixels) >> 24 & PMOLED_PAIR(0xff);

	return pmoled_brightest_channel(pixels >> 32) << 32 | pmoled_brightest_channel(pixels);
}

/*
 * Returns what is added to the scaled levels of four pixels before they are rounded down.
 * Half a step gives the nearest grey. With the dither pattern, a level between two greys
 * gets the lighter one in a matching share of the places.
 */
static u64 pmoled_rounding(unsigned int x, unsigned int y, enum pmoled_mono_mode mode)
{
	if (mode != PMOLED_MONO_DITHER)
		return QUARTERS(U8_MAX / 2);

	return ((u64)pmoled_dither_at(x, y) | (u64)pmoled_dither_at(x + 1, y) << 32 |
		(u64)pmoled_dither_at(x + 2, y) << 16 | (u64)pmoled_dither_at(x + 3, y) << 48) -
	       QUARTERS(1);
}

/*
 * Returns two pairs of pixels as two bytes of greys, the first in the low byte. Meanwhile
 * the quarters of a word hold pixels 0, 2, 1 and 3.
 */
static u16 pmoled_grey_group(u64 a, u64 b, u64 rounding, enum pmoled_mono_mode mode)
{
	u64 greys;

	/* Most pictures for an OLED are mostly black. */
	if (!((a | b) & PMOLED_PAIR(0xffffff)))
		return 0;

	/* If the pixels are grey already, any channel is their level. */
	if (((a ^ a >> 8) | (b ^ b >> 8)) & PMOLED_PAIR(0xffff))
		greys = pmoled_level_pair(a, mode) | pmoled_level_pair(b, mode) << 16;
	else
		greys = (a & PMOLED_PAIR(0xff)) | (b & PMOLED_PAIR(0xff)) << 16;

	/* The second step divides by 255. */
	greys = greys * MAX_GREY + rounding;
	greys = (greys + (greys >> 8 & QUARTERS(0xff)) + QUARTERS(1)) >> 8 & QUARTERS(0xf);
	greys = greys << 4 | greys >> 32;

	return greys | greys >> 8;
}

static void pmoled_run_to_grey(struct pmoled_run *run, const struct pmoled_source *source,
			       unsigned int x, unsigned int y, size_t count,
			       enum pmoled_mono_mode mode)
{
	u64 rounding = pmoled_rounding(x, y, mode), next = pmoled_rounding(x + 4, y, mode);
	const u8 *pixels = pmoled_run_read(run, source, x, y, count);

	for (size_t i = 0; i < DIV_ROUND_UP(count, GROUP); i++, pixels += GROUP * 4) {
		u64 a = get_unaligned_le64(pixels), b = get_unaligned_le64(pixels + 8);

		run->made.grey_groups[i] = cpu_to_le16(pmoled_grey_group(a, b, rounding, mode));
		swap(rounding, next);
	}
}

/* Stores a run that begins at (@x, @y) on the screen, and returns whether that was a change. */
static bool pmoled_run_store(const struct pmoled_run *run,
			     const struct pmoled_raster_image *picture, unsigned long *changed_rows,
			     const struct pmoled_geometry *geometry, unsigned int x, unsigned int y,
			     size_t count)
{
	int step_x = 0, step_y = 0;
	bool changed = false;
	size_t i = 0;

	if (geometry->transposed) {
		swap(x, y);
		step_y = geometry->mirror_y ? -1 : 1;
	} else {
		step_x = geometry->mirror_x ? -1 : 1;
	}
	if (geometry->mirror_x)
		x = geometry->width - 1 - x;
	if (geometry->mirror_y)
		y = geometry->height - 1 - y;

	/* Where the run lies in the picture as it does on the screen, whole bytes are copied. */
	if (step_x == 1 && (picture->colour || x % 2 == 0)) {
		u8 *to = pmoled_raster_row(picture, y) + (picture->colour ? x * 2 : x / 2);
		size_t len = picture->colour ? count * 2 : count / 2;

		changed = memcmp(to, &run->made, len);
		if (changed) {
			memcpy(to, &run->made, len);
			__set_bit(y, changed_rows);
		}
		i = picture->colour ? count : len * 2;
		x += i;
	}

	for (; i < count; i++, x += step_x, y += step_y) {
		u16 value = pmoled_raster_get(picture, &run->made, i);
		void *row = pmoled_raster_row(picture, y);

		if (value != pmoled_raster_get(picture, row, x)) {
			pmoled_raster_put(picture, row, x, value);
			__set_bit(y, changed_rows);
			changed = true;
		}
	}

	return changed;
}

/**
 * pmoled_raster_convert - Convert an area of a framebuffer into a picture
 * @picture: the picture, as on the glass
 * @changed_rows: a bitmap, in which the bit of each row of the picture that changes is set
 * @geometry: how the screen lies on the glass
 * @source: the framebuffer
 * @area: the area, in the screen's coordinates; anything off the screen is ignored
 * @mode: how colours become grey
 *
 * Return: whether the picture changed.
 */
bool pmoled_raster_convert(const struct pmoled_raster_image *picture, unsigned long *changed_rows,
			   const struct pmoled_geometry *geometry,
			   const struct pmoled_source *source, const struct drm_rect *area,
			   enum pmoled_mono_mode mode)
{
	struct pmoled_run run;
	bool changed = false;
	struct drm_rect clip;

	if (!pmoled_clip_to_screen(&clip, area, geometry))
		return false;

	memset(&run.read, 0, sizeof(run.read));
	for (int y = clip.y1; y < clip.y2; y++) {
		for (int x = clip.x1; x < clip.x2; x += MAX_RUN) {
			size_t count = min(clip.x2 - x, MAX_RUN);

			if (picture->colour)
				pmoled_run_to_colour(&run, source, x, y, count);
			else
				pmoled_run_to_grey(&run, source, x, y, count, mode);
			changed |= pmoled_run_store(&run, picture, changed_rows, geometry, x, y,
						    count);
		}
	}

	return changed;
}
EXPORT_SYMBOL_IF_KUNIT(pmoled_raster_convert);
