// SPDX-License-Identifier: GPL-2.0-only
/*
 * Converting a framebuffer's pixels into lit and dark ones, rotated to lie as the
 * glass does.
 *
 * The DRM format helpers cannot do this. They offer only a threshold on luma, and
 * they pack pixels along rows, where paged RAM packs them down columns.
 *
 * Each pixel first becomes a level from 0 to 255, of which the top bit says whether
 * it is lit. Those bits are then collected for eight rows, several pixels at a time.
 */

#include <linux/bits.h>

#include <drm/drm_fourcc.h>
#include <drm/drm_rect.h>

#include "pmoled_compat.h"
#include "ram/pmoled_paged_convert.h"
#include "ram/pmoled_pixel.h"

#define HALF_LEVEL	0x80
/* Pixels are processed in groups of eight, so buffers are rounded up to that. */
#define GROUP		8
#define MAX_GROUPS	DIV_ROUND_UP(PMOLED_MAX_COLUMNS, GROUP)

/* The first union holds a row's pixels as they were read, and the second their levels. */
struct pmoled_row {
	union {
		__le32 xrgb8888[PMOLED_MAX_COLUMNS];
		__le16 rgb565[PMOLED_MAX_COLUMNS];
		u8 bytes[PMOLED_MAX_COLUMNS];
	};
	union {
		u8 level[PMOLED_MAX_COLUMNS];
		u64 levels[MAX_GROUPS];
	};
};

/* A band collects up to eight rows. Each column has a byte in @bits, and each row a bit in that. */
struct pmoled_band {
	union {
		u8 bits[PMOLED_MAX_COLUMNS];
		u64 groups[MAX_GROUPS];
		__le64 le_groups[MAX_GROUPS];
	};
};

/* The channels ORed together reach HALF_LEVEL exactly if the brightest of them does. */
static u8 pmoled_brightest(u32 rgb)
{
	return rgb | rgb >> 8 | rgb >> 16;
}

/*
 * Several levels are compared with their thresholds at once. Each level is halved, so that
 * no carry reaches its neighbour, and then raised by the amount that this function returns.
 * That is just enough to reach HALF_LEVEL if it had reached its threshold. The thresholds
 * are even, so the halving loses nothing.
 *
 * The pattern is fixed to the screen, so it neither moves nor shows the edges of damage.
 */
static u8 pmoled_lift(unsigned int x, unsigned int y, enum pmoled_mono_mode mode)
{
	if (mode != PMOLED_MONO_DITHER)
		return HALF_LEVEL / 2;

	return HALF_LEVEL - pmoled_dither_at(x, y) / 2;
}

static void pmoled_row_dither(struct pmoled_row *row, unsigned int x, unsigned int y, size_t count)
{
	union {
		u8 each[PMOLED_DITHER_SIZE];
		u64 word;
	} lift;

	for (size_t i = 0; i < PMOLED_DITHER_SIZE; i++)
		lift.each[i] = pmoled_lift(x + i, y, PMOLED_MONO_DITHER);

	for (size_t i = 0; i < DIV_ROUND_UP(count, sizeof(u64)); i++)
		row->levels[i] = (row->levels[i] >> 1 & PMOLED_LANES(0x7f)) + lift.word;
}

/* Computes the levels for the part of the screen's row @y that lies in @clip. */
static void pmoled_row_read(struct pmoled_row *row, const struct pmoled_source *source,
			    const struct drm_rect *clip, unsigned int y, enum pmoled_mono_mode mode)
{
	size_t i, x = source->x + clip->x1, count = drm_rect_width(clip);
	bool luma = mode != PMOLED_MONO_BRIGHTEST;

	if (pmoled_is_8888(source)) {
		pmoled_source_copy(row->xrgb8888, source, x * 4, y, count * 4);
		for (i = 0; i < count; i++) {
			u32 rgb = le32_to_cpu(row->xrgb8888[i]);

			row->level[i] = luma ? pmoled_luma(rgb) : pmoled_brightest(rgb);
		}
	} else if (source->format == DRM_FORMAT_RGB565) {
		pmoled_source_copy(row->rgb565, source, x * 2, y, count * 2);
		for (i = 0; i < count; i++) {
			u32 rgb = pmoled_expand_rgb565(le16_to_cpu(row->rgb565[i]));

			row->level[i] = luma ? pmoled_luma(rgb) : pmoled_brightest(rgb);
		}
	} else if (source->format == DRM_FORMAT_R8) {
		pmoled_source_copy(row->level, source, x, y, count);
	} else {
		pmoled_source_copy(row->bytes, source, x / 8, y, DIV_ROUND_UP(x % 8 + count, 8));
		for (i = 0; i < count; i++)
			row->level[i] = pmoled_expand_bit(source, row->bytes, x % 8 + i);
	}

	if (mode == PMOLED_MONO_DITHER)
		pmoled_row_dither(row, clip->x1, y, count);
}

/*
 * Fills a band from any source, one row at a time. Each row goes to bit 7, and pushes
 * the earlier ones down. The rows are @y, @y + @step and so on.
 */
static noinline_for_stack void pmoled_band_read_rows(struct pmoled_band *band,
						     const struct pmoled_source *source,
						     const struct drm_rect *clip,
						     enum pmoled_mono_mode mode, int y, int step)
{
	size_t groups = DIV_ROUND_UP(drm_rect_width(clip), GROUP);
	struct pmoled_row row = { };

	for (int rows = drm_rect_height(clip); rows; rows--, y += step) {
		pmoled_row_read(&row, source, clip, y, mode);
		for (size_t i = 0; i < groups; i++)
			band->groups[i] = band->groups[i] >> 1 |
					  (row.levels[i] & PMOLED_LANES(HALF_LEVEL));
	}
}

/* Returns whether each of two 32-bit pixels is lit, in the top bit of its red channel. */
static u64 pmoled_lit_by_luma(const u8 *pixels, u64 lift)
{
	u64 luma = pmoled_luma_pair(get_unaligned_le64(pixels)) & PMOLED_PAIR(0xfe000000);

	/* The shift halves the luma, and moves it down by a byte. */
	return ((luma >> 9) + lift) & PMOLED_PAIR(HALF_LEVEL << 16);
}

/* Most pictures for an OLED are mostly black, which is dark in every mode and needs no luma. */
static bool pmoled_group_is_black(const u8 *pixels)
{
	return !((get_unaligned_le64(pixels) | get_unaligned_le64(pixels + 8) |
		  get_unaligned_le64(pixels + 16) | get_unaligned_le64(pixels + 24)) &
		 PMOLED_PAIR(0xffffff));
}

/* Returns whether each channel of two 32-bit pixels is bright, in its top bit. */
static u64 pmoled_lit_by_channel(const u8 *pixels)
{
	return get_unaligned_le64(pixels) & PMOLED_LANES(HALF_LEVEL);
}

static void pmoled_band_store_pair(u8 *bits, u64 channels)
{
	channels |= channels >> 8;
	channels |= channels >> 8;
	bits[0] = channels;
	bits[1] = channels >> 32;
}

/*
 * Does what pmoled_band_read_rows() does, for whole groups of 32-bit pixels in system
 * memory. That is what most programs draw, and this way takes a third of the time: it
 * goes down each group of columns, and collects their bits in registers.
 */
static noinline_for_stack void pmoled_band_read_groups(struct pmoled_band *band,
						       const struct pmoled_source *source,
						       const struct drm_rect *clip,
						       enum pmoled_mono_mode mode, int y, int step)
{
	const u8 *top = source->map.vaddr + (size_t)(source->y + y) * source->pitch +
			(size_t)(source->x + clip->x1) * 4;
	int rows = drm_rect_height(clip), width = drm_rect_width(clip);
	ptrdiff_t pitch = (ptrdiff_t)source->pitch * step;
	u64 lift[BITS_PER_BYTE][GROUP / 2];

	for (int row = 0; mode != PMOLED_MONO_BRIGHTEST && row < rows; row++, y += step)
		for (int i = 0; i < GROUP / 2; i++)
			lift[row][i] = (u64)pmoled_lift(clip->x1 + 2 * i, y, mode) << 16 |
				       (u64)pmoled_lift(clip->x1 + 2 * i + 1, y, mode) << 48;

	for (int x = 0; x < width; x += GROUP) {
		const u8 *pixels = top + x * 4;
		u64 a = 0, b = 0, c = 0, d = 0;
		u8 *bits = band->bits + x;

		if (mode == PMOLED_MONO_BRIGHTEST) {
			for (int left = rows; left; left--, pixels += pitch) {
				a = a >> 1 | pmoled_lit_by_channel(pixels);
				b = b >> 1 | pmoled_lit_by_channel(pixels + 8);
				c = c >> 1 | pmoled_lit_by_channel(pixels + 16);
				d = d >> 1 | pmoled_lit_by_channel(pixels + 24);
			}
		} else {
			for (int row = 0; row < rows; row++, pixels += pitch) {
				if (pmoled_group_is_black(pixels)) {
					a >>= 1;
					b >>= 1;
					c >>= 1;
					d >>= 1;
					continue;
				}
				a = a >> 1 | pmoled_lit_by_luma(pixels, lift[row][0]);
				b = b >> 1 | pmoled_lit_by_luma(pixels + 8, lift[row][1]);
				c = c >> 1 | pmoled_lit_by_luma(pixels + 16, lift[row][2]);
				d = d >> 1 | pmoled_lit_by_luma(pixels + 24, lift[row][3]);
			}
		}
		pmoled_band_store_pair(bits, a);
		pmoled_band_store_pair(bits + 2, b);
		pmoled_band_store_pair(bits + 4, c);
		pmoled_band_store_pair(bits + 6, d);
	}
}

static unsigned int pmoled_column_of(const struct pmoled_geometry *geometry, unsigned int x)
{
	return geometry->mirror_x ? geometry->width - 1 - x : x;
}

static unsigned int pmoled_line_of(const struct pmoled_geometry *geometry, unsigned int y)
{
	return geometry->mirror_y ? geometry->height - 1 - y : y;
}

/* Moves pixels from their places on the screen to their lines of the glass. */
static u64 pmoled_to_lines(const struct pmoled_geometry *geometry, u64 pixels)
{
	return geometry->mirror_y ? pmoled_flip_column(pixels, geometry->height) : pixels;
}

static u64 pmoled_lines_of(const struct pmoled_geometry *geometry, int first, int end)
{
	return pmoled_to_lines(geometry, GENMASK_ULL(end - 1, first));
}

/* Fills an empty band from @clip. Its last row goes to bit 7, or its first if @upwards is set. */
static void pmoled_band_read(struct pmoled_band *band, const struct pmoled_source *source,
			     const struct drm_rect *clip, enum pmoled_mono_mode mode, bool upwards)
{
	int y = upwards ? clip->y2 - 1 : clip->y1, step = upwards ? -1 : 1;

	if (pmoled_is_8888(source) && !source->map.is_iomem && drm_rect_width(clip) % GROUP == 0)
		pmoled_band_read_groups(band, source, clip, mode, y, step);
	else
		pmoled_band_read_rows(band, source, clip, mode, y, step);
}

/* Stores a band that lies within one page, and returns the bits that have changed. */
static u64 pmoled_band_store(const struct pmoled_band *band, struct pmoled_bitmap *picture,
			     const struct pmoled_geometry *geometry, const struct drm_rect *rows)
{
	u64 *column = &picture->column[pmoled_column_of(geometry, rows->x1)];
	u64 changed = 0, lines = pmoled_lines_of(geometry, rows->y1, rows->y2);
	int step = geometry->mirror_x ? -1 : 1, count = drm_rect_width(rows);
	/* The band's bit 7 belongs on the last of the lines. */
	unsigned int turn = (fls64(lines) + PMOLED_LINES - BITS_PER_BYTE) % PMOLED_LINES;

	for (int i = 0; i < count; i++, column += step) {
		u64 change = (*column ^ rol64(band->bits[i], turn)) & lines;

		*column ^= change;
		changed |= change;
	}

	return changed;
}

/* Converts a screen whose rows run across the glass. Returns the bits that have changed. */
static u64 pmoled_convert_across(struct pmoled_bitmap *picture,
				 const struct pmoled_geometry *geometry,
				 const struct pmoled_source *source, const struct drm_rect *clip,
				 enum pmoled_mono_mode mode)
{
	struct drm_rect rows = *clip;
	u64 changed = 0;

	for (; rows.y1 < clip->y2; rows.y1 = rows.y2) {
		int in_page = pmoled_line_of(geometry, rows.y1) % PMOLED_PAGE_LINES;
		int height = geometry->mirror_y ? in_page + 1 : PMOLED_PAGE_LINES - in_page;
		struct pmoled_band band = { };

		rows.y2 = min(rows.y1 + height, clip->y2);
		pmoled_band_read(&band, source, &rows, mode, geometry->mirror_y);
		changed |= pmoled_band_store(&band, picture, geometry, &rows);
	}

	return changed;
}

/*
 * Returns one row of a band that is at most 64 columns wide. The multiplication gathers
 * bit 0 of each of a word's bytes in its top byte.
 */
static u64 pmoled_band_row(const struct pmoled_band *band, unsigned int bit)
{
	u64 row = 0;

	for (int i = PMOLED_LINES / 8 - 1; i >= 0; i--) {
		u64 bits = le64_to_cpu(band->le_groups[i]) >> bit & PMOLED_LANES(1);

		row = row << 8 | bits * 0x0102040810204080ULL >> 56;
	}

	return row;
}

/* Converts a screen whose rows run down the glass. Returns the bits that have changed. */
static u64 pmoled_convert_down(struct pmoled_bitmap *picture,
			       const struct pmoled_geometry *geometry,
			       const struct pmoled_source *source, const struct drm_rect *clip,
			       enum pmoled_mono_mode mode)
{
	u64 changed = 0, lines = pmoled_lines_of(geometry, clip->x1, clip->x2);
	struct drm_rect rows = *clip;

	for (; rows.y1 < clip->y2; rows.y1 = rows.y2) {
		struct pmoled_band band = { };

		rows.y2 = min(rows.y1 + BITS_PER_BYTE, clip->y2);
		pmoled_band_read(&band, source, &rows, mode, false);
		for (int y = rows.y1; y < rows.y2; y++) {
			u64 *column = &picture->column[pmoled_column_of(geometry, y)];
			unsigned int bit = BITS_PER_BYTE - (rows.y2 - y);
			u64 pixels = pmoled_band_row(&band, bit) << clip->x1;
			u64 change = (*column ^ pmoled_to_lines(geometry, pixels)) & lines;

			*column ^= change;
			changed |= change;
		}
	}

	return changed;
}

/**
 * pmoled_paged_convert - Convert an area of a framebuffer into a picture
 * @picture: the picture, as on the glass
 * @geometry: how the screen lies on the glass
 * @source: the framebuffer
 * @area: the area, in the screen's coordinates; anything off the screen is ignored
 * @mode: how colours become lit or dark
 *
 * Return: whether the picture changed.
 */
bool pmoled_paged_convert(struct pmoled_bitmap *picture, const struct pmoled_geometry *geometry,
			  const struct pmoled_source *source, const struct drm_rect *area,
			  enum pmoled_mono_mode mode)
{
	struct drm_rect clip, parts[2];
	u64 changed = 0;

	if (!pmoled_clip_to_screen(&clip, area, geometry))
		return false;

	/* The whole groups can take the fast path, so what is left over is done separately. */
	parts[0] = clip;
	parts[1] = clip;
	parts[0].x2 -= drm_rect_width(&clip) % GROUP;
	parts[1].x1 = parts[0].x2;

	for (size_t i = 0; i < ARRAY_SIZE(parts); i++) {
		const struct drm_rect *part = &parts[i];

		if (!drm_rect_visible(part))
			continue;
		if (geometry->transposed)
			changed |= pmoled_convert_down(picture, geometry, source, part, mode);
		else
			changed |= pmoled_convert_across(picture, geometry, source, part, mode);
	}

	return changed;
}
EXPORT_SYMBOL_IF_KUNIT(pmoled_paged_convert);
