// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keeps the thin lines of a drawing that has been scaled down. Such a line covers so little of
 * each pixel that the panel would not show it, but it is still a ridge among its neighbours.
 * The edges of larger shapes are slopes, not ridges, so those do not grow.
 */

#include "thin-lines.h"

struct cell {
	__u8 amount;		/* how much of the pixel has the line's colour */
	bool shows;		/* The panel shows that anyway. */
	bool is_ridge;
};

struct search {
	const struct image *image;
	struct cell *cells;
	int least_rise;
};

static struct cell *cell_at(const struct search *search, int x, int y)
{
	return &search->cells[image_index(search->image, x, y)];
}

/* Beyond the image's edge there is no line, so that a border counts as a ridge too. */
static int amount_at(const struct search *search, int x, int y)
{
	if (x < 0 || y < 0 || x >= (int)search->image->width || y >= (int)search->image->height)
		return 0;

	return cell_at(search, x, y)->amount;
}

/* A line may fall on two pixels. Then the fuller one is its ridge, or else the first. */
static bool is_ridge(const struct search *search, int x, int y, int right, int down)
{
	int here = amount_at(search, x, y);
	int before = amount_at(search, x - right, y - down);
	int after = amount_at(search, x + right, y + down);
	int foot = MAX(MIN(before, amount_at(search, x - 2 * right, y - 2 * down)),
		       MIN(after, amount_at(search, x + 2 * right, y + 2 * down)));

	return here > before && here >= after && here - foot >= MAX(search->least_rise, here / 2);
}

static bool stands_alone(const struct search *search, int x, int y)
{
	return cell_at(search, x, y)->is_ridge &&
	       !cell_at(search, x - 1, y)->shows && !cell_at(search, x + 1, y)->shows &&
	       !cell_at(search, x, y - 1)->shows && !cell_at(search, x, y + 1)->shows;
}

/* A ridge that touches a shape is only that shape's fringe, unless a line leads away from it. */
static bool is_line(const struct search *search, int x, int y)
{
	for (int i = 0; i < 9 && cell_at(search, x, y)->is_ridge; i++)
		if (stands_alone(search, x + i % 3 - 1, y + i / 3 - 1))
			return true;

	return false;
}

/* Finds the lines of ink on paper, or with @in_ink the lines of paper within the ink. */
static void find_ridges(struct search *search, const struct look *look, const __u32 *pixels,
			bool in_ink)
{
	const struct image *image = search->image;
	__u32 ground = look_shown(look, image, in_ink ? image->colours.ink : image->colours.paper);

	for (size_t i = 0; i < image->width * image->height; i++) {
		struct cell *cell = &search->cells[i];

		cell->amount = coverage_of(image, pixels[i]) ^ (in_ink ? 255 : 0);
		cell->shows = look->pixels == PIXELS_MONO ?
			      look_shown(look, image, pixels[i]) != ground :
			      cell->amount >= CLEAR_CONTRAST - 1;
	}

	for (unsigned int y = 0; y < image->height; y++)
		for (unsigned int x = 0; x < image->width; x++)
			cell_at(search, x, y)->is_ridge = !cell_at(search, x, y)->shows &&
							  (is_ridge(search, x, y, 1, 0) ||
							   is_ridge(search, x, y, 0, 1));
}

static __u32 line_colour(const struct look *look, const struct image *image, bool in_ink)
{
	__u32 line = in_ink ? image->colours.paper : image->colours.ink;
	__u32 ground = in_ink ? image->colours.ink : image->colours.paper;

	if (look->pixels == PIXELS_MONO)
		return look_shown(look, image, line);

	return look_colour(look, image, argb_mix(ground, line, CLEAR_CONTRAST));
}

void thin_lines_paint(const struct look *look, const struct image *image, const __u32 *pixels,
		      struct picture *picture, unsigned int left, unsigned int top)
{
	/* The thinnest line is one source pixel wide, and a pixel may get under half of it. */
	struct search search = {
		.image = image,
		.least_rise = 100 * image->scaled_length / image->source_length ?: 1,
	};

	if (image->scaled_length >= image->source_length)
		return;

	search.cells = allocate(image->width * image->height * sizeof(*search.cells));
	for (int in_ink = 0; in_ink <= 1; in_ink++) {
		__u32 colour = line_colour(look, image, in_ink);

		find_ridges(&search, look, pixels, in_ink);
		for (unsigned int y = 0; y < image->height; y++)
			for (unsigned int x = 0; x < image->width; x++)
				if (is_line(&search, x, y))
					picture->pixel[top + y][left + x] = colour;
	}
	free(search.cells);
}
