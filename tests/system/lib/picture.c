// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "picture.h"

void random_seed(unsigned int seed)
{
	srandom(seed);
}

unsigned int random_below(unsigned int limit)
{
	return random() % limit;
}

static int random_side(int room, int max_side)
{
	return 1 + random_below(room < max_side ? room : max_side);
}

struct rect random_rect(const struct picture *picture, int max_side)
{
	struct rect area;

	area.width = random_side(picture->width, max_side);
	area.height = random_side(picture->height, max_side);
	area.x = random_below(picture->width - area.width + 1);
	area.y = random_below(picture->height - area.height + 1);
	return area;
}

struct rect picture_rect(const struct picture *picture)
{
	return (struct rect){ 0, 0, picture->width, picture->height };
}

/* Returns the bytes of memory that @pixels pixels of a row take. */
static int row_bytes(const struct picture *picture, int pixels)
{
	return pixels * (picture->format == MONO ? sizeof(bool) : sizeof(unsigned short));
}

void picture_init(struct picture *picture, enum pixel_format format, int width, int height)
{
	picture->width = width;
	picture->height = height;
	picture->format = format;
	for (int y = 0; y < height; y++)
		memset(picture->lit[y], 0, row_bytes(picture, width));
}

void picture_clear(struct picture *picture, int width, int height)
{
	picture_init(picture, MONO, width, height);
}

void picture_fill(struct picture *picture, struct rect area, bool lit)
{
	unsigned int value = lit ? pixel_white(picture->format) : 0;

	for (int y = area.y; y < area.y + area.height; y++)
		for (int x = area.x; x < area.x + area.width; x++)
			picture_set(picture, x, y, value);
}

void picture_invert(struct picture *picture, struct rect area)
{
	unsigned int white = pixel_white(picture->format);

	for (int y = area.y; y < area.y + area.height; y++)
		for (int x = area.x; x < area.x + area.width; x++)
			picture_set(picture, x, y, picture_get(picture, x, y) ^ white);
}

void picture_randomize(struct picture *picture, struct rect area)
{
	unsigned int white = pixel_white(picture->format);
	int depth = pixel_bits(picture->format);
	unsigned long bits = 0;

	for (int y = area.y; y < area.y + area.height; y++) {
		for (int x = area.x; x < area.x + area.width; x++) {
			/*
			 * random() gives 31 bits. Bit 31 is a marker: once it has been
			 * shifted down among the bits of a pixel, they are used up.
			 */
			if (bits <= white)
				bits = random() | 1UL << 31;
			picture_set(picture, x, y, bits & white);
			bits >>= depth;
		}
	}
}

/* Noise has no symmetry, so every wrong offset, mirror or rotation shows. */
void picture_noise(struct picture *picture)
{
	picture_randomize(picture, picture_rect(picture));
}

void picture_toggle(struct picture *picture, int x, int y)
{
	picture_invert(picture, (struct rect){ x, y, 1, 1 });
}

static void copy_shifted(struct picture *to, const struct picture *from, int right, int down)
{
	int length = row_bytes(from, from->width - abs(right));

	for (int y = 0; y < from->height && length > 0; y++)
		if (y + down >= 0 && y + down < from->height)
			memcpy(&to->lit[y + down][row_bytes(to, right > 0 ? right : 0)],
			       &from->lit[y][row_bytes(from, right < 0 ? -right : 0)], length);
}

void picture_copy(struct picture *to, const struct picture *from)
{
	picture_init(to, from->format, from->width, from->height);
	copy_shifted(to, from, 0, 0);
}

/* Moves the picture. Pixels that leave it are lost, and the area that is uncovered is dark. */
void picture_move(struct picture *picture, int right, int down)
{
	struct picture old;

	picture_copy(&old, picture);
	picture_init(picture, old.format, old.width, old.height);
	copy_shifted(picture, &old, right, down);
}

/* Like picture_move(), but new content comes into view. */
void picture_scroll(struct picture *picture, int right, int down)
{
	struct picture old;

	picture_copy(&old, picture);
	picture_noise(picture);
	copy_shifted(picture, &old, right, down);
}

/*
 * The flips mirror the picture as the client sees it. It is then turned
 * clockwise: at 90 degrees its top lies along the right edge of the glass.
 */
void picture_orient(struct picture *glass, const struct picture *picture, struct orientation how)
{
	int width = picture->width, height = picture->height;

	if (how.rotation % 180)
		picture_init(glass, picture->format, height, width);
	else
		picture_init(glass, picture->format, width, height);

	if (!how.rotation && !how.flip_x && !how.flip_y) {
		copy_shifted(glass, picture, 0, 0);
		return;
	}

	for (int y = 0; y < height; y++) {
		for (int x = 0; x < width; x++) {
			unsigned int value = picture_get(picture, how.flip_x ? width - 1 - x : x,
							 how.flip_y ? height - 1 - y : y);

			if (how.rotation == 90)
				picture_set(glass, height - 1 - y, x, value);
			else if (how.rotation == 180)
				picture_set(glass, width - 1 - x, height - 1 - y, value);
			else if (how.rotation == 270)
				picture_set(glass, y, width - 1 - x, value);
			else
				picture_set(glass, x, y, value);
		}
	}
}

int picture_count(const struct picture *picture, struct rect area)
{
	int count = 0;

	for (int y = area.y; y < area.y + area.height; y++)
		for (int x = area.x; x < area.x + area.width; x++)
			count += picture_get(picture, x, y) != 0;
	return count;
}

bool picture_equal(const struct picture *a, const struct picture *b)
{
	if (a->width != b->width || a->height != b->height || a->format != b->format)
		return false;
	for (int y = 0; y < a->height; y++)
		if (memcmp(a->lit[y], b->lit[y], row_bytes(a, a->width)))
			return false;
	return true;
}

static char symbol_of(unsigned int seen, unsigned int wanted)
{
	if (seen == wanted)
		return seen ? 'o' : '.';
	return seen > wanted ? '+' : '-';
}

void picture_print_difference(const struct picture *seen, const struct picture *wanted)
{
	int listed = 0;

	printf("# seen %dx%d, wanted %dx%d; + has too high a value, - too low a one\n",
	       seen->width, seen->height, wanted->width, wanted->height);
	if (seen->width != wanted->width || seen->height != wanted->height)
		return;
	for (int y = 0; y < seen->height; y++) {
		fputs("# ", stdout);
		for (int x = 0; x < seen->width; x++)
			putchar(symbol_of(picture_get(seen, x, y), picture_get(wanted, x, y)));
		putchar('\n');
	}

	/* The first few values tell a swapped nibble or channel from wrong rounding. */
	for (int i = 0; i < seen->width * seen->height && listed < 8; i++) {
		int x = i % seen->width, y = i / seen->width;

		if (picture_get(seen, x, y) == picture_get(wanted, x, y))
			continue;
		printf("# %d,%d is %#x, wanted %#x\n", x, y, picture_get(seen, x, y),
		       picture_get(wanted, x, y));
		listed++;
	}
}
