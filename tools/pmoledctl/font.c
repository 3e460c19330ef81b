// SPDX-License-Identifier: GPL-2.0-only
/* Reads fonts in the console's formats, PSF1 and PSF2. The built-in fonts are in PSF2 as well. */

#include <endian.h>
#include <stdlib.h>

#include "font.h"
#include "textfile.h"

#define MAX_SIDE	128

static size_t row_size(const struct font *font)
{
	return (font->width + 7) / 8;
}

static bool is_psf1(const __u8 *bytes, size_t size)
{
	return size >= PSF1_HEADER_SIZE && !memcmp(bytes, PSF1_MAGIC, strlen(PSF1_MAGIC));
}

bool font_is_psf(const __u8 *bytes, size_t size)
{
	__u32 magic = htole32(PSF_MAGIC);

	return is_psf1(bytes, size) ||
	       (size >= sizeof(struct psf_header) && !memcmp(bytes, &magic, sizeof(magic)));
}

/* Returns the header of either version as that of a PSF2 file, in the host's byte order. */
static struct psf_header read_header(const __u8 *bytes, size_t size)
{
	struct psf_header header;

	if (is_psf1(bytes, size))
		return (struct psf_header){
			.header_size = PSF1_HEADER_SIZE,
			.flags = bytes[2] & PSF1_HAS_UNICODE_TABLE ? PSF_HAS_UNICODE_TABLE : 0,
			.glyphs = bytes[2] & PSF1_HAS_512_GLYPHS ? 512 : 256,
			.glyph_size = bytes[3],
			.height = bytes[3],
			.width = 8,
		};

	memcpy(&header, bytes, sizeof(header));
	return (struct psf_header){
		.header_size = le32toh(header.header_size),
		.flags = le32toh(header.flags),
		.glyphs = le32toh(header.glyphs),
		.glyph_size = le32toh(header.glyph_size),
		.height = le32toh(header.height),
		.width = le32toh(header.width),
	};
}

/* Returns the table's next entry, with the separators of both versions as those of PSF1. */
static __u32 next_entry(const __u8 **table, const __u8 *end, bool psf1)
{
	char utf8[5] = {};
	const char *after = utf8;
	const __u8 *entry = *table;
	__u32 code;

	memcpy(utf8, entry, end - entry < 4 ? end - entry : 4);
	if (psf1) {
		*table += end - entry < 2 ? 1 : 2;
		return (__u8)utf8[0] | (__u8)utf8[1] << 8;
	}

	code = utf8_next(&after);
	*table += after - utf8;
	if (*entry == PSF_START_OF_SEQUENCE)
		return PSF1_START_OF_SEQUENCE;

	return *entry == PSF_END_OF_GLYPH ? PSF1_END_OF_GLYPH : code;
}

/* Sequences of a letter and its accents are skipped, since text is composed before it is drawn. */
static bool read_table(struct font *font, unsigned int glyphs, const __u8 *table, const __u8 *end,
		       bool psf1)
{
	bool in_sequence = false;
	unsigned int glyph = 0;

	while (glyph < glyphs && table < end) {
		__u32 code = next_entry(&table, end, psf1);

		if (code == PSF1_END_OF_GLYPH) {
			glyph++;
			in_sequence = false;
		} else if (code == PSF1_START_OF_SEQUENCE) {
			in_sequence = true;
		} else if (!in_sequence) {
			font->map[font->codes++] = (struct font_code){ code, glyph };
		}
	}

	return glyph == glyphs;
}

static int compare_codes(const void *a, const void *b)
{
	return (int)((const struct font_code *)a)->code - (int)((const struct font_code *)b)->code;
}

/* @bytes must pass font_is_psf(), and stay in memory. Returns what is wrong with them, or NULL. */
const char *font_parse(struct font *font, const __u8 *bytes, size_t size)
{
	struct psf_header header = read_header(bytes, size);
	__u64 table = header.header_size + (__u64)header.glyphs * header.glyph_size;

	*font = (struct font){ .width = header.width, .height = header.height };
	if (!font->width || font->width > MAX_SIDE || !font->height || font->height > MAX_SIDE ||
	    header.glyph_size != row_size(font) * font->height)
		return "the size of the font's letters is impossible";
	if (table > size)
		return "the font is cut short";

	font->rows = bytes + header.header_size;
	font->map = allocate((size - table + '~') * sizeof(*font->map));

	/* A font without a table does not tell its code page, so only its ASCII is certain. */
	if (!(header.flags & PSF_HAS_UNICODE_TABLE))
		for (__u32 code = ' '; code <= '~' && code < header.glyphs; code++)
			font->map[font->codes++] = (struct font_code){ code, code };
	else if (!read_table(font, header.glyphs, bytes + table, bytes + size,
			     is_psf1(bytes, size)))
		return "the font is cut short";

	qsort(font->map, font->codes, sizeof(*font->map), compare_codes);
	return NULL;
}

/* Loads a built-in font. Each is parsed only once, so this may be called for every frame. */
bool font_load(struct font *font, const char *name)
{
	static struct font fonts[2], extras[2];
	bool small = streq(name, "4x6");

	if (!small && !streq(name, "6x8"))
		return false;

	if (!fonts[0].rows) {
		font_parse(&fonts[0], psf_6x8, psf_6x8_size);
		font_parse(&extras[0], psf_6x8_extra, psf_6x8_extra_size);
		font_parse(&fonts[1], psf_4x6, psf_4x6_size);
		font_parse(&extras[1], psf_4x6_extra, psf_4x6_extra_size);
	}

	*font = fonts[small];
	font->name = name;
	font->extra = &extras[small];
	return true;
}

/* Returns the rows of the glyph, or NULL. It does not look among the extra letters. */
const __u8 *font_find(const struct font *font, __u32 code)
{
	const struct font_code key = { .code = code };
	const struct font_code *found = bsearch(&key, font->map, font->codes, sizeof(key),
						compare_codes);

	return found ? font->rows + found->glyph * row_size(font) * font->height : NULL;
}

bool font_is_lit(const struct font *font, const __u8 *rows, unsigned int x, unsigned int y)
{
	return rows[y * row_size(font) + x / 8] & (0x80 >> x % 8);
}

/* Draws one cell of a built-in font, and leaves the background. label_draw() takes any text. */
void font_draw(const struct font *font, __u32 code, struct picture *picture,
	       unsigned int left, unsigned int top, unsigned int scale, __u32 ink)
{
	const __u8 *rows = font_find(font, code) ?: font_find(font, REPLACEMENT_CHARACTER);

	for (unsigned int y = 0; y < font->height; y++)
		for (unsigned int x = 0; x < font->width; x++)
			if (font_is_lit(font, rows, x, y))
				picture_fill(picture, left + x * scale, top + y * scale, scale,
					     scale, ink);
}
