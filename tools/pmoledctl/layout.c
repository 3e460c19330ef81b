// SPDX-License-Identifier: GPL-2.0-only
/* Places text on a panel: wraps it between words, centres it, and chooses its size. */

#include <limits.h>
#include <stdlib.h>
#include <sys/param.h>

#include "bidi.h"
#include "layout.h"
#include "plaintext.h"
#include "textfile.h"

#define FIRST_HANGUL	0xac00
#define LAST_HANGUL	0xd7a3
#define TAB_STOP		8
#define LEAST_FITTED_SIZE	8
#define ZERO_WIDTH_SPACE	0x200b

/* This is a line of the text, before wrapping. */
struct line {
	struct letter *letters;
	size_t count;
	bool leftwards;
};

/* This says how far down the rows have come. */
struct extent {
	int next_top;
	int ink_top, ink_bottom;
};

static bool is_among(__u32 code, const char *characters)
{
	while (*characters)
		if (utf8_next(&characters) == code)
			return true;

	return false;
}

/* A line may break here, and then the character is dropped. No-break spaces are not gaps. */
static bool is_gap(const struct letter *letter)
{
	__u32 code = letter->code;

	return code == ZERO_WIDTH_SPACE ||
	       (is_space(code) && code != 0x00a0 && code != 0x2007 && code != 0x202f);
}

/* Korean is wide too, but it has spaces between its words. */
static bool has_no_spaces(__u32 code)
{
	return is_wide(code) && (code < FIRST_HANGUL || code > LAST_HANGUL);
}

/* Chinese and Japanese may break anywhere but on the inner side of punctuation. */
static bool starts_word(const struct letter *letter)
{
	const struct letter *before = letter - 1;

	if (is_gap(before) || is_gap(letter))
		return !is_gap(letter);

	return (has_no_spaces(before->code) || has_no_spaces(letter->code)) &&
	       !is_among(letter->code, "、。，．：；！？）」』】》ー,.:;!?)") &&
	       !is_among(before->code, "（「『【《(");
}

/* Makes glyphs for @codes, but not for many more than the panel can hold. */
static void render_line(struct layout *layout, const __u32 *text, size_t length, struct line *line)
{
	long room = (long)layout->width * (layout->height / layout->style.size + 2) * 2;
	size_t count = MIN(length, MAX_LINE_LENGTH), at = 0;
	__u32 *codes = allocate((count + 1) * sizeof(*codes));
	__s8 *levels = allocate(count + 1);

	memcpy(codes, text, count * sizeof(*codes));
	line->leftwards = bidi_shape(codes, count, levels);
	line->letters = allocate((count + 1) * sizeof(*line->letters));

	for (line->count = 0; at < count && (room > 0 || !layout->wraps);) {
		struct letter *letter = &line->letters[line->count];

		*letter = (struct letter){ .code = codes[at], .level = levels[at] };
		if (is_invisible(codes[at])) {
			line->count += codes[at++] == ZERO_WIDTH_SPACE;
			continue;
		}

		at += style_render(&layout->style, codes + at, &letter->glyph, &letter->is_box);
		room -= is_gap(letter) ? 0 : letter->glyph.advance;
		line->count++;
	}

	while (at < length && is_space(text[at]))
		at++;
	layout->is_cut |= at < length;
	free(levels);
	free(codes);
}

static int advance_at(const struct letter *letter, int x)
{
	int stop = TAB_STOP * letter->glyph.advance;

	return letter->code == '\t' && stop ? stop - x % stop : letter->glyph.advance;
}

/* Returns how many of the letters belong to the next row, with the gap after it. */
static size_t find_break(struct layout *layout, const struct letter *letters, size_t count)
{
	size_t word = 0, first = 0;
	int x = 0;

	while (first < count && is_gap(&letters[first]))
		first++;

	for (size_t i = 0; i < count && layout->wraps; i++) {
		if (i > first && starts_word(&letters[i]))
			word = i;

		x += advance_at(&letters[i], x);
		if (x <= layout->width || is_gap(&letters[i]))
			continue;
		if (word)
			return word;

		/* A row that would hold only the indentation is better left out. */
		if (first)
			return first;
		layout->breaks_a_word = true;
		return i;
	}

	return count;
}

static void place_letters(struct row *row)
{
	int *order = allocate((row->count + 1) * sizeof(*order));
	__s8 *levels = allocate(row->count + 1);

	for (size_t i = 0; i < row->count; i++)
		levels[i] = row->letters[i].level;
	bidi_order(levels, row->count, order);

	for (size_t i = 0; i < row->count; i++) {
		struct letter *letter = &row->letters[order[i]];

		letter->x = row->width;
		row->width += advance_at(letter, row->width);
	}
	free(levels);
	free(order);
}

struct ink {
	int left, right, top, bottom;
};

/* Returns the box around the lit pixels, relative to the row's start. If none is, left > right. */
static struct ink ink_of(const struct row *row)
{
	struct ink ink = { INT_MAX, INT_MIN, INT_MAX, INT_MIN };

	for (size_t i = 0; i < row->count; i++) {
		const struct letter *letter = &row->letters[i];
		const struct glyph *glyph = &letter->glyph;

		if (!glyph->width)
			continue;
		ink.left = MIN(ink.left, letter->x + glyph->left);
		ink.right = MAX(ink.right, letter->x + glyph->left + glyph->width);
		ink.top = MIN(ink.top, glyph->top);
		ink.bottom = MAX(ink.bottom, glyph->top + glyph->height);
	}

	return ink;
}

static int row_left(const struct layout *layout, const struct row *row, const struct ink *ink)
{
	if (row->width > layout->width)
		return row->leftwards ? layout->width - row->width : 0;
	if (layout->centres)
		return (layout->width - ink->right + ink->left) / 2 - ink->left;

	/* The tail of a letter such as an italic j reaches to the left of the pen. */
	return row->leftwards ? layout->width - MAX(row->width, ink->right) : MAX(0, -ink->left);
}

/* Adds @row below the others and takes over its glyphs. Returns false if it has no room. */
static bool add_row(struct layout *layout, struct row *row, struct extent *extent)
{
	const struct face *face = layout->style.face;
	int ascent, descent, top;
	struct letter *letters;
	struct ink ink;

	while (row->count && is_gap(&row->letters[row->count - 1]))
		row->count--;
	place_letters(row);
	ink = ink_of(row);

	face->ops->measure(face, layout->style.size, &ascent, &descent);
	if (ink.left > ink.right) {
		extent->next_top += ascent + descent;
		return true;
	}

	layout->has_tall_row |= -ink.top > ascent || ink.bottom > descent;
	row->baseline = extent->next_top + MAX(ascent, -ink.top);
	row->left = row_left(layout, row, &ink);

	/* Centred and fitted text may use the dark space above its first letters. */
	top = layout->count ? extent->ink_top : row->baseline + ink.top - extent->next_top;
	if (row->baseline + ink.bottom - (layout->centres || layout->fits_size ? top : 0) >
	    layout->height || layout->count == (size_t)layout->height)
		return false;

	*extent = (struct extent){
		.next_top = row->baseline + (ink.bottom > descent ? ink.bottom + 1 : descent),
		.ink_top = top,
		.ink_bottom = row->baseline + ink.bottom,
	};

	letters = allocate(row->count * sizeof(*letters));
	for (size_t i = 0; i < row->count; i++) {
		letters[i] = row->letters[i];
		row->letters[i].glyph.coverage = NULL;
	}
	row->letters = letters;
	layout->rows[layout->count++] = *row;

	return true;
}

static bool add_line(struct layout *layout, const struct line *line, struct extent *extent)
{
	size_t done = 0;

	do {
		struct row row = { .letters = line->letters + done, .leftwards = line->leftwards };
		bool is_indentation;

		row.count = find_break(layout, row.letters, line->count - done);
		done += row.count;
		is_indentation = done < line->count;
		for (size_t i = 0; i < row.count; i++)
			is_indentation &= is_gap(&row.letters[i]);

		if (done < line->count && !row.count)
			return false;
		if (!is_indentation && !add_row(layout, &row, extent))
			return false;
	} while (done < line->count);

	return true;
}

static void clear_rows(struct layout *layout)
{
	for (struct row *row = layout->rows; row < layout->rows + layout->count; row++) {
		for (size_t i = 0; i < row->count; i++)
			glyph_free(&row->letters[i].glyph);
		free(row->letters);
	}
	layout->count = 0;
	layout->is_cut = false;
	layout->breaks_a_word = false;
	layout->has_tall_row = false;
}

static bool is_blank(const __u32 *text)
{
	while (*text == '\n' || (*text && (is_space(*text) || is_invisible(*text))))
		text++;

	return !*text;
}

/* Returns whether all of @text is there, with every word whole. */
static bool set_text(struct layout *layout, const __u32 *text, unsigned int size)
{
	struct extent extent = {};
	bool has_room = true;
	int shift = 0;

	clear_rows(layout);
	layout->style.size = size;

	while (*text && has_room) {
		size_t length = 0;
		struct line line;

		while (text[length] && text[length] != '\n')
			length++;
		render_line(layout, text, length, &line);
		has_room = add_line(layout, &line, &extent);
		text += length + !!text[length];

		for (size_t i = 0; i < line.count; i++)
			glyph_free(&line.letters[i].glyph);
		free(line.letters);

		/* Below the panel, all that matters is whether anything but blank lines follows. */
		if (has_room && extent.next_top >= layout->height + (int)size) {
			has_room = is_blank(text);
			break;
		}
	}
	layout->is_cut |= !has_room;

	if (layout->centres)
		shift = (layout->height - extent.ink_bottom - extent.ink_top) / 2;
	else if (layout->fits_size)
		shift = -extent.ink_top;
	for (size_t i = 0; i < layout->count; i++)
		layout->rows[i].baseline += shift;

	return !layout->is_cut && !layout->breaks_a_word;
}

/* Sets @text, which comes from plaintext_decode(). It may be called again with another style. */
void layout_text(struct layout *layout, const __u32 *text)
{
	unsigned int step = layout->style.face->height ?: 1;
	unsigned int least = layout->style.face->height ?: LEAST_FITTED_SIZE;
	/* Digits and capitals light only about two thirds of their size. */
	unsigned int size = MAX(least, layout->height * 3 / 2 / step * step);

	layout->rows = layout->rows ?: allocate(layout->height * sizeof(*layout->rows));
	if (!layout->fits_size) {
		set_text(layout, text, layout->style.size);
		return;
	}

	while (!set_text(layout, text, size) && size > least)
		size -= step;
}

/* Returns whether a row is wider than the panel, which happens only without wrapping. */
bool layout_glides(const struct layout *layout)
{
	for (size_t i = 0; i < layout->count; i++)
		if (layout->rows[i].width > layout->width)
			return true;

	return false;
}

static void draw_row(const struct row *row, struct picture *picture, int left)
{
	for (size_t i = 0; i < row->count; i++)
		glyph_draw(&row->letters[i].glyph, picture, left + row->letters[i].x, row->baseline,
			   WHITE);
}

/*
 * Draws the text on black. A row that is wider than the panel has moved by @step pixels, and its
 * start follows its end after a third of the panel's width.
 */
void layout_draw(const struct layout *layout, struct picture *picture, unsigned long step)
{
	picture_fill(picture, 0, 0, picture->width, picture->height, BLACK);

	for (const struct row *row = layout->rows; row < layout->rows + layout->count; row++) {
		int period = row->width + layout->width / 3, sign = row->leftwards ? 1 : -1;
		int moved = step % period;

		if (row->width <= layout->width) {
			draw_row(row, picture, row->left);
		} else {
			draw_row(row, picture, row->left + sign * moved);
			draw_row(row, picture, row->left + sign * (moved - period));
		}
	}
}
