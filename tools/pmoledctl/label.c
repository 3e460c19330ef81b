// SPDX-License-Identifier: GPL-2.0-only
/*
 * Measures and draws one line of text in a built-in font. This opens no file, prints nothing and
 * frees what it allocates, so it suits a program that runs for months.
 */

#include <limits.h>
#include <stdlib.h>

#include "label.h"
#include "letter.h"
#include "plaintext.h"
#include "textfile.h"

/* Returns how many of @codes the glyph stands for. */
static size_t render(const struct face *face, const __u32 *codes, unsigned int size,
		     struct glyph *glyph)
{
	size_t length = letter_length(codes);

	if (letter_render(face, codes, length, size, false, glyph))
		return length;
	if (!letter_render(face, codes, 1, size, false, glyph))
		face->ops->render(face, *codes == '\n' ? ' ' : REPLACEMENT_CHARACTER, size, false,
				  glyph);

	return 1;
}

/* Returns the width of the letters that fit, and draws them unless @picture is NULL. */
static unsigned int set_label(struct picture *picture, const struct font *font, const char *text,
			      int left, int top, unsigned int max_width, unsigned int scale,
			      __u32 ink)
{
	const struct face face = face_of_font(font);
	unsigned int size = font->height * scale, width = 0;
	__u32 *codes = plaintext_decode(text);
	int ascent, descent;
	bool fits = true;

	face.ops->measure(&face, size, &ascent, &descent);
	for (const __u32 *next = codes; *next && fits;) {
		struct glyph glyph;

		if (is_invisible(*next)) {
			next++;
			continue;
		}

		next += render(&face, next, size, &glyph);
		fits = width + glyph.advance <= max_width;
		if (fits && picture)
			glyph_draw(&glyph, picture, left + width, top + ascent, ink);
		if (fits)
			width += glyph.advance;
		glyph_free(&glyph);
	}
	free(codes);

	return width;
}

/* The width includes the dark column that follows the last letter. */
unsigned int label_width(const struct font *font, const char *text, unsigned int scale)
{
	return set_label(NULL, font, text, 0, 0, UINT_MAX, scale, BLACK);
}

/*
 * Draws the letters that fit into @max_width, and leaves the background as it is. An accent for
 * which the font's cell has no room reaches above or below it.
 */
void label_draw(struct picture *picture, const struct font *font, const char *text, int left,
		int top, unsigned int max_width, unsigned int scale, __u32 ink)
{
	set_label(picture, font, text, left, top, max_width, scale, ink);
}
