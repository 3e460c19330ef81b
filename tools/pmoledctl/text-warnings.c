// SPDX-License-Identifier: GPL-2.0-only
/* Tells the user where the panel does not show what they wrote. */

#include <stdlib.h>
#include <utf8proc.h>

#include "text-warnings.h"
#include "textfile.h"

#define MAX_NAMED	8

struct codes {
	__u32 code[MAX_NAMED];
	size_t count;
	bool has_more;
};

static void add_once(struct codes *codes, __u32 code)
{
	for (size_t i = 0; i < codes->count; i++)
		if (codes->code[i] == code)
			return;

	if (codes->count < MAX_NAMED)
		codes->code[codes->count++] = code;
	else
		codes->has_more = true;
}

static const char *names_of(const struct codes *codes)
{
	const char *names = "";

	for (size_t i = 0; i < codes->count; i++) {
		utf8proc_uint8_t utf8[5] = {};

		utf8proc_encode_char(codes->code[i], utf8);
		names = format("%s%s%s (U+%04X)", names, i ? ", " : "", utf8, codes->code[i]);
	}

	return format("%s%s", names, codes->has_more ? " and more" : "");
}

/* The scripts of India, Tibet, Myanmar and Cambodia merge and reorder their letters. */
static bool needs_shaping(__u32 code)
{
	return (code >= 0x900 && code <= 0xdff) || (code >= 0xf00 && code <= 0x109f) ||
	       (code >= 0x1780 && code <= 0x17ff);
}

static void warn_about_letters(const struct layout *layout)
{
	struct codes boxes = {};
	bool is_unshaped = false;

	for (const struct row *row = layout->rows; row < layout->rows + layout->count; row++) {
		for (size_t i = 0; i < row->count; i++) {
			if (row->letters[i].is_box)
				add_once(&boxes, row->letters[i].code);
			else
				is_unshaped |= needs_shaping(row->letters[i].code);
		}
	}

	if (boxes.count)
		warnx("a box stands for %s;\n%s", names_of(&boxes), layout->style.searches ?
		      "install a font for that: fonts-wqy-microhei has Chinese, Japanese\n"
		      "and Korean, fonts-symbola has emoji, and fonts-noto-core has most others" :
		      "without '--fallback none', any installed font may be used");
	if (is_unshaped)
		warnx("this script needs its letters joined, but they are drawn one by one");
}

static void warn_about_room(const struct layout *layout)
{
	const struct face *face = layout->style.face;
	const char *advice = layout->fits_size ? "" : "; try --fit";
	int ascent, descent, lines;
	struct glyph digit;
	bool is_box;

	face->ops->measure(face, layout->style.size, &ascent, &descent);
	style_render(&layout->style, (const __u32[]){ '0', 0 }, &digit, &is_box);
	lines = layout->height / (ascent + descent);

	if (!layout->wraps)
		warnx("the text is cut: a marquee has room for %d lines of %d characters", lines,
		      MAX_LINE_LENGTH);
	else
		warnx("the text is cut: the panel has room for %d lines of %s%d characters%s%s",
		      lines, face->height ? "" : "about ",
		      layout->width / (digit.advance ?: 1),
		      layout->has_tall_row ? ", or fewer with such tall letters" : "", advice);
}

void warn_about_text(const char *text, const struct layout *layout)
{
	if (!utf8_is_valid(text))
		warnx("the text is not UTF-8, so it was read as Latin-1 (Windows-1252);\n"
		      "if that looks wrong, convert it with 'iconv -f ENCODING -t UTF-8'");

	warn_about_letters(layout);
	if (layout->is_cut)
		warn_about_room(layout);
}
