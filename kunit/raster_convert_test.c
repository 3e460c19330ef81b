// SPDX-License-Identifier: GPL-2.0-only
/*
 * The conversion to grey and colour, against one that takes a pixel at a time and divides.
 */

#include <linux/bitmap.h>

#include <drm/drm_fourcc.h>

#include "fixture.h"
#include "pmoled_compat.h"
#include "ram/pmoled_raster_convert.h"

/* The glass is wider than one run of the converter, and neither side is even. */
#define WIDTH		133
#define HEIGHT		21
#define FB_SIZE		144
#define FB_PITCH	(4 * FB_SIZE)
#define PITCH		round_up(2 * WIDTH, 8)

struct rgb {
	unsigned int r, g, b;
};

static struct rgb source_pixel(const struct pmoled_source *source, int x, int y)
{
	const u8 *row = source->map.vaddr + (source->y + y) * source->pitch;
	unsigned int v;

	x += source->x;
	switch (source->format) {
	case DRM_FORMAT_RGB565:
		v = get_unaligned_le16(row + 2 * x);
		return (struct rgb){ (v >> 11) * 33 / 4, (v >> 5 & 63) * 65 / 16,
				     (v & 31) * 33 / 4 };
	case DRM_FORMAT_R8:
		return (struct rgb){ row[x], row[x], row[x] };
	case DRM_FORMAT_R1:
		v = row[x / 8] >> (source->lsb_first ? x % 8 : 7 - x % 8) & 1 ? 255 : 0;
		return (struct rgb){ v, v, v };
	default:
		return (struct rgb){ row[4 * x + 2], row[4 * x + 1], row[4 * x] };
	}
}

/* The Bayer matrix interleaves the bits of the coordinates, the lowest ones first. */
static unsigned int bayer(unsigned int x, unsigned int y)
{
	unsigned int rank = 0;

	for (int bit = 0; bit < 3; bit++)
		rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);

	return rank;
}

static unsigned int nearest(unsigned int value, unsigned int highest)
{
	return DIV_ROUND_CLOSEST(value * highest, 255);
}

static unsigned int expected(struct rgb c, bool colour, enum pmoled_mono_mode mode, int x, int y)
{
	unsigned int luma = (77 * c.r + 150 * c.g + 29 * c.b) / 256;

	if (colour)
		return nearest(c.r, 31) << 11 | nearest(c.g, 63) << 5 | nearest(c.b, 31);
	if (mode == PMOLED_MONO_DITHER)
		return (luma * 15 * 128 + 255 * (2 * bayer(x, y) + 1)) / (255 * 128);

	return nearest(mode == PMOLED_MONO_LUMA ? luma : max3(c.r, c.g, c.b), 15);
}

static unsigned int stored(const u8 *pixels, bool colour, int x, int y)
{
	const u8 *row = pixels + y * PITCH;

	return colour ? get_unaligned_be16(row + 2 * x) : row[x / 2] >> (x % 2 ? 0 : 4) & 15;
}

struct rig {
	u8 fb[FB_SIZE * FB_PITCH];
	u8 before[HEIGHT * PITCH] __aligned(8);
	u8 after[HEIGHT * PITCH] __aligned(8);
};

/* Each pixel in the area must be right, all others untouched, and just the changed rows noted. */
static void check_area(struct kunit *test, struct rig *rig, bool colour,
		       const struct pmoled_geometry *geometry, const struct pmoled_source *source,
		       const struct drm_rect *area, enum pmoled_mono_mode mode)
{
	const struct pmoled_raster_image picture = { rig->after, PITCH, colour };
	DECLARE_BITMAP(rows, HEIGHT) = { };
	bool changed;

	memcpy(rig->before, rig->after, sizeof(rig->before));
	changed = pmoled_raster_convert(&picture, rows, geometry, source, area, mode);

	for (int line = 0; line < HEIGHT; line++) {
		for (int column = 0; column < WIDTH; column++) {
			unsigned int want = stored(rig->before, colour, column, line);
			int x = geometry->mirror_x ? WIDTH - 1 - column : column;
			int y = geometry->mirror_y ? HEIGHT - 1 - line : line;

			if (geometry->transposed)
				swap(x, y);
			if (x >= area->x1 && x < area->x2 && y >= area->y1 && y < area->y2)
				want = expected(source_pixel(source, x, y), colour, mode, x, y);
			if (stored(rig->after, colour, column, line) != want)
				KUNIT_ASSERT_EQ_MSG(test, stored(rig->after, colour, column, line),
						    want, "at %d,%d in mode %d", x, y, mode);
		}
		KUNIT_ASSERT_EQ(test, test_bit(line, rows), !!memcmp(&rig->before[line * PITCH],
								     &rig->after[line * PITCH],
								     PITCH));
	}
	KUNIT_ASSERT_EQ(test, changed, !bitmap_empty(rows, HEIGHT));

	changed = pmoled_raster_convert(&picture, rows, geometry, source, area, mode);
	KUNIT_ASSERT_FALSE(test, changed);
}

static const struct format_case {
	const char *name;
	u32 format;
	bool lsb_first;
} format_cases[] = {
	{ "XRGB8888", DRM_FORMAT_XRGB8888 },
	{ "ARGB8888", DRM_FORMAT_ARGB8888 },
	{ "RGB565", DRM_FORMAT_RGB565 },
	{ "R8", DRM_FORMAT_R8 },
	{ "R1", DRM_FORMAT_R1 },
	{ "1 bpp of fbdev", DRM_FORMAT_R1, true },
};

KUNIT_ARRAY_PARAM_DESC(format, format_cases, name);

static void pixels_are_rounded_and_placed(struct kunit *test)
{
	const struct format_case *format = test->param_value;
	struct rig *rig = fixture_alloc(test, sizeof(*rig));
	struct pmoled_source source = {
		.map = IOSYS_MAP_INIT_VADDR(rig->fb),
		.pitch = FB_PITCH,
		.format = format->format,
		.lsb_first = format->lsb_first,
	};
	struct rnd_state rng;

	prandom_seed_state(&rng, format->format);
	prandom_bytes_state(&rng, rig->fb, sizeof(rig->fb));
	memset(rig->fb + 5 * FB_PITCH + 9, 0, 2 * FB_PITCH);

	/* The rounds go through eight orientations, and in each through three modes and colour. */
	for (int round = 0; round < 8 * 4; round++) {
		const struct pmoled_geometry geometry = { WIDTH, HEIGHT, round & 1, round & 2,
							  round & 4 };
		struct drm_rect area = { -1, -1, INT_MAX, INT_MAX };

		for (int part = 0; part < 2; part++) {
			source.x = random_below(&rng, FB_SIZE - WIDTH);
			source.y = random_below(&rng, FB_SIZE - WIDTH);
			check_area(test, rig, round / 8 == 3, &geometry, &source, &area,
				   round / 8 % 3);

			area.x1 = random_below(&rng, HEIGHT);
			area.y1 = random_below(&rng, HEIGHT);
			area.x2 = area.x1 + random_below(&rng, WIDTH);
			area.y2 = area.y1 + random_below(&rng, HEIGHT);
		}
	}
}

static struct kunit_case raster_convert_cases[] = {
	KUNIT_CASE_PARAM(pixels_are_rounded_and_placed, format_gen_params),
	{ }
};

static struct kunit_suite raster_convert_suite = {
	.name = "pmoled-raster-convert",
	.test_cases = raster_convert_cases,
};

kunit_test_suite(raster_convert_suite);
