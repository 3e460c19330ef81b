/* SPDX-License-Identifier: GPL-2.0-only */
/* Pictures: what a test draws, and what the glass should then show. */
#ifndef PICTURE_H
#define PICTURE_H

#include <stdbool.h>

#define PICTURE_MAX_SIDE 256

/* A pixel is dark or lit, a level from 0 to 15, or an RGB565 value. */
enum pixel_format { MONO, GREY, COLOUR };

/*
 * Both arrays are indexed [y][x], and their rows start at the same addresses. Only the
 * part within the width and height is valid, and only that part is cleared or copied.
 */
struct picture {
	int width;
	int height;
	enum pixel_format format;
	union {
		bool lit[PICTURE_MAX_SIDE][2 * PICTURE_MAX_SIDE];		/* MONO */
		unsigned short value[PICTURE_MAX_SIDE][PICTURE_MAX_SIDE];	/* the others */
	};
};

struct rect {
	int x;
	int y;
	int width;
	int height;
};

struct orientation {
	int rotation;
	bool flip_x;
	bool flip_y;
};

static inline unsigned int picture_get(const struct picture *picture, int x, int y)
{
	return picture->format == MONO ? picture->lit[y][x] : picture->value[y][x];
}

static inline void picture_set(struct picture *picture, int x, int y, unsigned int value)
{
	if (picture->format == MONO)
		picture->lit[y][x] = value;
	else
		picture->value[y][x] = value;
}

static inline int pixel_bits(enum pixel_format format)
{
	return format == MONO ? 1 : format == GREY ? 4 : 16;
}

static inline unsigned int pixel_white(enum pixel_format format)
{
	return (1U << pixel_bits(format)) - 1;
}

void random_seed(unsigned int seed);
unsigned int random_below(unsigned int limit);
struct rect random_rect(const struct picture *picture, int max_side);

struct rect picture_rect(const struct picture *picture);
/* Both make a black picture. The second makes a monochrome one. */
void picture_init(struct picture *picture, enum pixel_format format, int width, int height);
void picture_clear(struct picture *picture, int width, int height);
void picture_copy(struct picture *to, const struct picture *from);
void picture_fill(struct picture *picture, struct rect area, bool lit);
void picture_invert(struct picture *picture, struct rect area);
void picture_randomize(struct picture *picture, struct rect area);
void picture_noise(struct picture *picture);
void picture_toggle(struct picture *picture, int x, int y);
void picture_move(struct picture *picture, int right, int down);
void picture_scroll(struct picture *picture, int right, int down);
void picture_orient(struct picture *glass, const struct picture *picture, struct orientation how);

/* Returns the number of pixels that are not black. */
int picture_count(const struct picture *picture, struct rect area);
bool picture_equal(const struct picture *a, const struct picture *b);
void picture_print_difference(const struct picture *seen, const struct picture *wanted);

#endif
