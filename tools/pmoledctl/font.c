// SPDX-License-Identifier: GPL-2.0-only
/* Loads and draws the built-in fonts. */

#include <endian.h>

#include "font.h"
#include "textfile.h"

static void parse_psf(struct font *font, const __u8 *psf)
{
	struct psf_header header;
	const char *table;

	memcpy(&header, psf, sizeof(header));
	font->width = le32toh(header.width);
	font->height = le32toh(header.height);
	font->rows = psf + sizeof(header);
	font->codes = 0;

	table = (const char *)font->rows + PSF_GLYPHS * font->height;
	for (unsigned int glyph = 0; glyph < PSF_GLYPHS; glyph++, table++) {
		while ((__u8)*table != PSF_END_OF_GLYPH) {
			font->map[font->codes].code = utf8_next(&table);
			font->map[font->codes++].glyph = glyph;
		}
	}
}

bool font_load(struct font *font, const char *name)
{
	if (streq(name, "6x8"))
		parse_psf(font, psf_6x8);
	else if (streq(name, "4x6"))
		parse_psf(font, psf_4x6);
	else
		return false;

	font->name = name;
	return true;
}

static unsigned int find_glyph(const struct font *font, __u32 code)
{
	unsigned int fallback = 0;

	for (unsigned int i = 0; i < font->codes; i++) {
		if (font->map[i].code == code)
			return font->map[i].glyph;
		if (font->map[i].code == REPLACEMENT_CHARACTER)
			fallback = font->map[i].glyph;
	}

	return fallback;
}

/* Draws the set pixels of the glyph, and leaves the background as it is. */
void font_draw(const struct font *font, __u32 code, struct picture *picture,
	       unsigned int left, unsigned int top, unsigned int scale, __u32 ink)
{
	const __u8 *rows = font->rows + find_glyph(font, code) * font->height;

	for (unsigned int y = 0; y < font->height; y++)
		for (unsigned int x = 0; x < font->width; x++)
			if (rows[y] & (0x80 >> x))
				picture_fill(picture, left + x * scale, top + y * scale, scale,
					     scale, ink);
}
