// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes the glyph of a letter: a character and the accents that follow it. What a font lacks is
 * put together from parts that it has, so that a few accents serve every language.
 */

#include <sys/param.h>
#include <utf8proc.h>

#include "letter.h"
#include "plaintext.h"

#define DOTLESS_I	0x0131
#define DOTLESS_J	0x0237
#define MAX_PARTS	(MAX_ACCENTS + 2)

/* These are Unicode's canonical combining classes. */
#define ATTACHED_BELOW	202
#define BELOW		220
#define ABOVE		230
#define IOTA_SUBSCRIPT	240

struct pen {
	const struct face *face;
	unsigned int size;
	bool smooth;
};

/* Returns how many of @codes belong to the first letter. */
size_t letter_length(const __u32 *codes)
{
	size_t length = 1;

	while (length <= MAX_ACCENTS && is_accent(codes[length]))
		length++;

	return length;
}

static int class_of(__u32 code)
{
	return utf8proc_get_property(code)->combining_class;
}

static void render(const struct pen *pen, __u32 code, struct glyph *glyph)
{
	pen->face->ops->render(pen->face, code, pen->size, pen->smooth, glyph);
}

/* Returns the number of parts, or 0 if there are too many. */
static size_t decompose(const __u32 *codes, size_t length, int options, __u32 *parts)
{
	size_t count = 0;

	for (size_t i = 0; i < length; i++) {
		count += utf8proc_decompose_char(codes[i], (utf8proc_int32_t *)parts + count,
						 MAX_PARTS - count, UTF8PROC_DECOMPOSE | options,
						 NULL);
		if (count > MAX_PARTS)
			return 0;
	}

	return count;
}

/* Joins to parts[0] each accent for which the font has a ready letter, and keeps the others. */
static size_t use_ready_letters(const struct face *face, __u32 *parts, size_t count)
{
	size_t kept = 1;

	for (size_t i = 1; i < count; i++) {
		utf8proc_int32_t pair[] = { parts[0], parts[i] };
		bool is_stacked = kept > 1 && class_of(parts[kept - 1]) == class_of(parts[i]);

		if (!is_stacked && utf8proc_normalize_utf32(pair, 2, UTF8PROC_COMPOSE) == 1 &&
		    face_has(face, pair[0]))
			parts[0] = pair[0];
		else
			parts[kept++] = parts[i];
	}

	return kept;
}

/* An accent above takes the place of the dot on i and j. */
static __u32 without_dot(const struct face *face, __u32 base)
{
	__u32 dotless = base == 'i' ? DOTLESS_I : base == 'j' ? DOTLESS_J : base;

	return face_has(face, dotless) ? dotless : base;
}

static void add_accent(const struct pen *pen, __u32 code, struct glyph *glyph)
{
	int gap = MAX(1, pen->size / (pen->face->height ?: 12)), class = class_of(code);
	int bottom = glyph->top + glyph->height, centre;
	struct glyph accent;

	render(pen, code, &accent);

	/* A bitmap font's accent moves by whole pixels of that font, and keeps to its own side. */
	centre = glyph->left + (glyph->width - accent.width) / 2;
	if (pen->face->height) {
		if (2 * accent.left + accent.width >= accent.advance)
			centre = glyph->left + (glyph->width - accent.width + gap) / 2;
		centre -= centre % gap;
	}

	if (class == ABOVE)
		accent.top = glyph->top - gap - accent.height;
	else if (class == BELOW || class == IOTA_SUBSCRIPT)
		accent.top = bottom + gap;
	else if (class == ATTACHED_BELOW)
		accent.top = bottom;
	else if (accent.left < 0 && !accent.advance)
		centre = glyph->advance + accent.left;	/* The font has drawn it behind the pen. */

	accent.left = centre;
	glyph_merge(glyph, &accent);
}

static bool render_with_accents(const struct pen *pen, const __u32 *codes, size_t length,
				struct glyph *glyph)
{
	__u32 parts[MAX_PARTS];
	size_t count = decompose(codes, length, 0, parts);

	if (!count)
		return false;

	count = use_ready_letters(pen->face, parts, count);
	for (size_t i = 0; i < count; i++) {
		if (!face_has(pen->face, parts[i]) || (i && !is_accent(parts[i])))
			return false;
		if (i && class_of(parts[i]) == ABOVE)
			parts[0] = without_dot(pen->face, parts[0]);
	}

	render(pen, parts[0], glyph);
	for (size_t i = 1; i < count; i++)
		add_accent(pen, parts[i], glyph);

	return true;
}

/* Spells ℃ as °C and ﬁ as fi. It never turns 10⁴ into 104, or 1⅓ into 11/3. */
static bool render_spelled_out(const struct pen *pen, __u32 code, struct glyph *glyph)
{
	int type = utf8proc_get_property(code)->decomp_type;
	__u32 parts[MAX_PARTS + 1];
	size_t count = decompose(&code, 1, UTF8PROC_COMPAT, parts);

	if (!type || !count || type == UTF8PROC_DECOMP_TYPE_SUB ||
	    type == UTF8PROC_DECOMP_TYPE_FRACTION || type == UTF8PROC_DECOMP_TYPE_CIRCLE ||
	    type == UTF8PROC_DECOMP_TYPE_SQUARE ||
	    (type == UTF8PROC_DECOMP_TYPE_SUPER && count == 1))
		return false;
	/* The joined forms of Arabic letters need glyphs of their own. */
	if (utf8proc_get_property(code)->bidi_class == UTF8PROC_BIDI_CLASS_AL)
		return false;

	parts[count] = 0;
	glyph_init(glyph, 0, 0, 0, 0);
	for (const __u32 *part = parts; *part; part += letter_length(part)) {
		struct glyph next;

		if (!render_with_accents(pen, part, letter_length(part), &next)) {
			glyph_free(glyph);
			return false;
		}
		next.left += glyph->advance;
		glyph->advance += next.advance;
		glyph_merge(glyph, &next);
	}

	return true;
}

/* Returns false if @face cannot draw the letter. Otherwise the caller frees @glyph. */
bool letter_render(const struct face *face, const __u32 *codes, size_t length, unsigned int size,
		   bool smooth, struct glyph *glyph)
{
	const struct pen pen = { face, size, smooth };

	if (is_space(codes[0]) && length == 1 && face_has(face, ' ')) {
		render(&pen, ' ', glyph);
		return true;
	}
	if (length == 1 && face_has(face, codes[0])) {
		render(&pen, codes[0], glyph);
		/* An accent that follows no letter gets room of its own. */
		if (!glyph->advance && glyph->width) {
			glyph->left = 0;
			glyph->advance = glyph->width + 1;
		}
		return true;
	}

	return render_with_accents(&pen, codes, length, glyph) ||
	       (length == 1 && render_spelled_out(&pen, codes[0], glyph));
}
