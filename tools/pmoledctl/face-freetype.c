// SPDX-License-Identifier: GPL-2.0-only
/* Makes glyphs from TrueType, OpenType and the other fonts that FreeType reads. */

#include <ft2build.h>
#include FT_BITMAP_H
#include FT_FREETYPE_H

#include "installed-fonts.h"

/* FreeType measures in 64ths of a pixel. */
#define PIXELS(length)	(((length) + 32) / 64)
/* No sound font has a glyph this large at the sizes that fit a panel. */
#define MAX_SIDE	4096

static FT_Library library;

/* A bitmap font may hold several sizes. Returns the largest that fits, or else the smallest. */
static int choose_strike(FT_Face font, int size)
{
	int best = 0;

	for (int i = 1; i < font->num_fixed_sizes; i++) {
		int height = font->available_sizes[i].height;
		int chosen = font->available_sizes[best].height;

		if (chosen > size ? height < chosen : height > chosen && height <= size)
			best = i;
	}

	return best;
}

/* Returns how many times FreeType's glyphs must be enlarged to come near @size. */
static int set_size(FT_Face font, int size)
{
	int strike, height;

	if (FT_IS_SCALABLE(font)) {
		FT_Set_Pixel_Sizes(font, 0, size);
		return 1;
	}

	strike = choose_strike(font, size);
	height = font->available_sizes[strike].height;
	FT_Select_Size(font, strike);

	return height > 0 && size > height ? size / height : 1;
}

static bool freetype_has(const struct face *face, __u32 code)
{
	return FT_Get_Char_Index(face->freetype, code);
}

static void freetype_render(const struct face *face, __u32 code, unsigned int size, bool smooth,
			    struct glyph *glyph)
{
	FT_Face font = face->freetype;
	FT_GlyphSlot slot = font->glyph;
	int scale = set_size(font, size);
	FT_Bitmap bitmap;

	FT_Bitmap_Init(&bitmap);
	if (FT_Load_Char(font, code, FT_LOAD_RENDER | (smooth ? 0 : FT_LOAD_TARGET_MONO)) ||
	    slot->bitmap.width * scale > MAX_SIDE || slot->bitmap.rows * scale > MAX_SIDE ||
	    (slot->bitmap.buffer && FT_Bitmap_Convert(library, &slot->bitmap, &bitmap, 1)))
		errx(EXIT_FAILURE, "the font %s is damaged: it cannot draw U+%04X",
		     font->family_name ?: "", code);

	glyph_init(glyph, slot->bitmap_left * scale, -slot->bitmap_top * scale,
		   bitmap.width * scale, bitmap.rows * scale);
	glyph->advance = slot->advance.x > 0 ? PIXELS(slot->advance.x) * scale : 0;
	if (glyph->advance > MAX_SIDE)
		glyph->advance = MAX_SIDE;

	for (int y = 0; y < glyph->height; y++) {
		for (int x = 0; x < glyph->width; x++) {
			int grey = bitmap.buffer[y / scale * bitmap.pitch + x / scale];

			glyph->coverage[y * glyph->width + x] =
				grey * FULL_COVERAGE / (bitmap.num_grays - 1);
		}
	}
	FT_Bitmap_Done(library, &bitmap);
	glyph_trim(glyph);
}

static void freetype_measure(const struct face *face, unsigned int size, int *ascent, int *descent)
{
	FT_Face font = face->freetype;
	int scale = set_size(font, size);

	*ascent = PIXELS(font->size->metrics.ascender) * scale;
	*descent = PIXELS(-font->size->metrics.descender) * scale;
	if (*ascent <= 0 || *descent < 0) {
		*ascent = size;
		*descent = size / 4;
	}
}

static const struct face_ops freetype_ops = {
	.has = freetype_has,
	.render = freetype_render,
	.measure = freetype_measure,
};

/* @index chooses among the fonts of a collection. */
const struct face *truetype_open(const char *path, int index, const char **error)
{
	struct face *face;
	FT_Face font;

	if (!library && FT_Init_FreeType(&library))
		errx(EXIT_FAILURE, "cannot start FreeType");

	*error = "it is not a console, TrueType or OpenType font, or it is damaged";
	if (FT_New_Face(library, path, index, &font) ||
	    (!FT_IS_SCALABLE(font) && !font->num_fixed_sizes))
		return NULL;

	*error = "the font does not tell which characters it holds";
	if (!font->charmap)
		return NULL;

	*error = NULL;
	face = allocate(sizeof(*face));
	face->ops = &freetype_ops;
	face->freetype = font;
	if (!FT_IS_SCALABLE(font))
		face->height = font->available_sizes[choose_strike(font, 0)].height;

	return face;
}
