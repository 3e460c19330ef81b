// SPDX-License-Identifier: GPL-2.0-only
/*
 * Chooses how to show an image. A drawing keeps its own colours if the panel can tell them
 * apart, and else becomes a logo in black and white. What neither would do justice is dithered.
 */

#include "look.h"

/* These bound the differences in a channel that count as one colour and as two. */
#define SAME_COLOUR	4
#define OTHER_COLOUR	24
/* An edge is looked at from this far apart, to get past the soft pixels in it. */
#define EDGE_WIDTH	3
/* Of the 3x3 pixels around one on a soft edge, only a row is like it. */
#define NEIGHBOURHOOD	9
#define SOFT_EDGE	3
#define BAND_WIDTH	8
#define NEARLY_BLACK	32
/* These are degrees of coverage. */
#define BARE_PAPER	15
#define SOLID_INK	192
/* A long animation is judged by this many of its frames, so that it starts soon. */
#define SAMPLES		16

/* This is one pixel of one frame. */
struct spot {
	const struct look *look;
	const struct image *image;
	const __u32 *pixels;
	int x, y, step;
};

/* In an enlarged image, a step goes as far as one pixel of the source. */
static __u32 beside(const struct spot *spot, int right, int down)
{
	return spot->pixels[image_index(spot->image, spot->x + right * spot->step,
					spot->y + down * spot->step)];
}

static __u64 count(const struct look *look, const struct image *image,
		   bool (*matches)(const struct spot *spot))
{
	struct spot spot = {
		.look = look,
		.image = image,
		.step = howmany(image->scaled_length, image->source_length),
	};
	__u64 found = 0;

	for (unsigned int i = 0; i < image->frame_count; i += 1 + image->frame_count / SAMPLES) {
		spot.pixels = image->frames[i].pixels;
		for (spot.y = 0; spot.y < (int)image->height; spot.y++)
			for (spot.x = 0; spot.x < (int)image->width; spot.x++)
				found += matches(&spot);
	}

	return found;
}

/* Counts the pixels within @tolerance of @colour, in the 3x3 around a place near the spot. */
static unsigned int count_around(const struct spot *spot, int right, int down, __u32 colour,
				 unsigned int tolerance)
{
	unsigned int found = 0;

	for (int y = down - 1; y <= down + 1; y++)
		for (int x = right - 1; x <= right + 1; x++)
			found += argb_distance(beside(spot, x, y), colour) <= tolerance;

	return found;
}

/* What is only partly ink may be a thin line, so that is flat only if it is alike all round. */
static bool is_flat(const struct spot *spot, int right, int down, unsigned int tolerance)
{
	__u32 colour = beside(spot, right, down);
	unsigned int coverage = coverage_of(spot->image, colour);
	bool is_partial = coverage > BARE_PAPER && coverage < SOLID_INK;

	return count_around(spot, right, down, colour, tolerance) >
	       (is_partial ? NEIGHBOURHOOD - 1 : SOFT_EDGE);
}

static bool would_change(const struct spot *spot)
{
	__u32 colour = beside(spot, 0, 0);

	return colour != (OPAQUE | pixels_nearest(colour & WHITE, spot->look->pixels));
}

static bool is_not_paper(const struct spot *spot)
{
	return coverage_of(spot->image, beside(spot, 0, 0)) > BARE_PAPER;
}

/* A gentle gradient is made of flat bands, each of which is close to the next. */
static bool is_in_band(const struct spot *spot)
{
	for (int i = 0; i < NEIGHBOURHOOD; i++) {
		__u32 other = beside(spot, (i % 3 - 1) * BAND_WIDTH, (i / 3 - 1) * BAND_WIDTH);
		unsigned int distance = argb_distance(beside(spot, 0, 0), other);

		if (distance && distance <= SAME_COLOUR)
			return true;
	}

	return false;
}

/* In a drawing, a colour between the main ones is found only at their edges, or in flat areas. */
static bool is_shaded(const struct spot *spot)
{
	const struct main_colours *colours = &spot->image->colours;
	int contrast = contrast_of(spot->image);
	/* JPEG smears a difference in hue much further than one in brightness. */
	bool by_hue = abs((int)luma_of(colours->paper) - (int)luma_of(colours->ink)) < contrast / 4;
	unsigned int tolerance = contrast / (by_hue ? 4 : 16);

	return !count_around(spot, 0, 0, colours->paper, tolerance) &&
	       !count_around(spot, 0, 0, colours->ink, tolerance) &&
	       (count_around(spot, 0, 0, beside(spot, 0, 0), 0) <= SOFT_EDGE || is_in_band(spot));
}

static bool is_third_colour(const struct spot *spot)
{
	const struct main_colours *colours = &spot->image->colours;
	__u32 colour = beside(spot, 0, 0);

	return is_not_paper(spot) && argb_distance(colour, colours->ink) > OTHER_COLOUR &&
	       count_around(spot, 0, 0, colour, SAME_COLOUR) == NEIGHBOURHOOD;
}

static bool is_not_black(const struct spot *spot)
{
	return brightest_of(beside(spot, 0, 0)) > NEARLY_BLACK;
}

static bool is_solid_ink(const struct spot *spot)
{
	return coverage_of(spot->image, beside(spot, 0, 0)) >= SOLID_INK;
}

static bool is_dark_ink(const struct spot *spot)
{
	return is_solid_ink(spot) && !is_not_black(spot);
}

static unsigned int shown_distance(const struct spot *spot, __u32 a, __u32 b)
{
	return argb_distance(look_shown(spot->look, spot->image, a),
			     look_shown(spot->look, spot->image, b));
}

static bool is_lost_ink(const struct spot *spot)
{
	return is_solid_ink(spot) &&
	       shown_distance(spot, beside(spot, 0, 0), spot->image->colours.paper) <
	       CLEAR_CONTRAST / 2;
}

/* Tells whether two flat colours meet in that direction, and whether the panel would show it. */
static bool has_edge(const struct spot *spot, int right, int down, bool visible)
{
	__u32 here = beside(spot, 0, 0);
	__u32 there = beside(spot, right * EDGE_WIDTH, down * EDGE_WIDTH);
	unsigned int distance = argb_distance(here, there);

	if (distance < MAX(OTHER_COLOUR, contrast_of(spot->image) / 4) ||
	    !is_flat(spot, 0, 0, SAME_COLOUR) ||
	    !is_flat(spot, right * EDGE_WIDTH, down * EDGE_WIDTH, SAME_COLOUR))
		return false;

	/* A line between the two parts them as well as any difference would. */
	for (int i = 1; i < EDGE_WIDTH; i++)
		if (shown_distance(spot, here, beside(spot, right * i, down * i)) >=
		    2 * CLEAR_CONTRAST)
			return visible;

	return (shown_distance(spot, here, there) >= MIN(distance, CLEAR_CONTRAST) / 2) == visible;
}

static bool is_kept_edge(const struct spot *spot)
{
	return has_edge(spot, 1, 0, true) || has_edge(spot, 0, 1, true);
}

static bool is_lost_edge(const struct spot *spot)
{
	return has_edge(spot, 1, 0, false) || has_edge(spot, 0, 1, false);
}

static bool keeps_edges(const struct look *look, const struct image *image)
{
	return image->colours.only ||
	       count(look, image, is_lost_edge) <= count(look, image, is_kept_edge) / 8;
}

static bool keeps_ink(const struct look *look, const struct image *image)
{
	const struct main_colours *colours = &image->colours;

	if (argb_distance(look_shown(look, image, colours->paper),
			  look_shown(look, image, colours->ink)) < CLEAR_CONTRAST)
		return false;

	/* Flipping darkens the white parts, but those are mostly letters within other ink. */
	return colours->only || count(look, image, is_lost_ink) <=
				count(look, image, is_solid_ink) / (look->flipped ? 4 : 10);
}

static bool is_photo(const struct look *look, const struct image *image)
{
	return !image->colours.only &&
	       count(look, image, is_shaded) > count(look, image, is_not_paper) / 6;
}

static void find_range(struct look *look, const struct image *image)
{
	unsigned int darkest = 255, lightest = 0;

	for (unsigned int i = 0; i < image->frame_count; i++) {
		for (size_t at = 0; at < image->width * image->height; at++) {
			__u32 colour = look_colour(look, image, image->frames[i].pixels[at]);

			darkest = MIN(darkest, luma_of(colour));
			lightest = MAX(lightest, luma_of(colour));
		}
	}

	if (darkest < lightest) {
		look->darkest = darkest;
		look->lightest = lightest;
	}
}

/* The caller has filled in the panel's pixels and mono_mode. */
void look_choose(struct look *look, const struct image *image, unsigned int panel_width,
		 unsigned int panel_height)
{
	bool has_holes = MIN(alpha_of(image->colours.paper), alpha_of(image->colours.ink)) < 128;
	bool fills_panel = image->width == panel_width && image->height == panel_height &&
			   image->source_length == image->scaled_length;

	/* A screenshot, or a picture that was made for this panel, is never touched. */
	look->kind = LOOK_PLAIN;
	if (!contrast_of(image) || (fills_panel && !count(look, image, would_change)))
		return;

	if (is_photo(look, image)) {
		look->kind = LOOK_PHOTO;
		look->flipped = has_holes && !count(look, image, is_not_black);
		return;
	}

	/* Scaling down evens the noise out by itself, and makes thin lines as faint as noise. */
	look->denoise = image->is_lossy && image->scaled_length >= image->source_length &&
			!count(look, image, is_third_colour);

	/* Dark ink on a transparent ground was meant for a light page, so it is tried flipped. */
	look->kind = LOOK_DRAWING;
	for (int flipped = 0; flipped <= has_holes; flipped++) {
		look->flipped = flipped;
		if (keeps_ink(look, image) && keeps_edges(look, image))
			return;
	}

	look->kind = LOOK_LOGO;
	if (keeps_edges(look, image))
		return;

	look->kind = LOOK_PHOTO;
	look->flipped = has_holes &&
			count(look, image, is_dark_ink) > count(look, image, is_solid_ink) / 4;
	find_range(look, image);
}
