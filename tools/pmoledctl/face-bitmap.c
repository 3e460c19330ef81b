// SPDX-License-Identifier: GPL-2.0-only
/* Makes glyphs from a built-in font or a console font. */

#include <sys/param.h>

#include "face.h"

static int scale_for(const struct face *face, unsigned int size)
{
	return MAX(1, size / face->height);
}

/* The format does not tell where the baseline is, so look at where an H stands. */
static int baseline_of(const struct font *font)
{
	const __u8 *rows = font_find(font, 'H');

	for (unsigned int y = font->height; rows && y; y--)
		for (unsigned int x = 0; x < font->width; x++)
			if (font_is_lit(font, rows, x, y - 1))
				return y;

	return font->height - font->height / 4;
}

static bool bitmap_has(const struct face *face, __u32 code)
{
	return font_find(face->font, code) ||
	       (face->font->extra && font_find(face->font->extra, code));
}

static void bitmap_render(const struct face *face, __u32 code, unsigned int size, bool smooth,
			  struct glyph *glyph)
{
	const struct font *font = font_find(face->font, code) ? face->font : face->font->extra;
	const __u8 *rows = font_find(font, code);
	int scale = scale_for(face, size);

	(void)smooth;
	glyph_init(glyph, 0, -baseline_of(face->font) * scale, font->width * scale,
		   font->height * scale);
	for (int y = 0; y < glyph->height; y++)
		for (int x = 0; x < glyph->width; x++)
			if (font_is_lit(font, rows, x / scale, y / scale))
				glyph->coverage[y * glyph->width + x] = FULL_COVERAGE;
	glyph_trim(glyph);

	/* The extra letters of a narrow font may be wider than its cell. */
	glyph->advance = face->font->width * scale;
	if (font->width > face->font->width)
		glyph->advance = MAX(glyph->advance, glyph->left + glyph->width + scale);
}

static void bitmap_measure(const struct face *face, unsigned int size, int *ascent, int *descent)
{
	*ascent = baseline_of(face->font) * scale_for(face, size);
	*descent = face->height * scale_for(face, size) - *ascent;
}

static const struct face_ops bitmap_ops = {
	.has = bitmap_has,
	.render = bitmap_render,
	.measure = bitmap_measure,
};

struct face face_of_font(const struct font *font)
{
	return (struct face){ .ops = &bitmap_ops, .height = font->height, .font = font };
}
