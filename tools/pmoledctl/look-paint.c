// SPDX-License-Identifier: GPL-2.0-only
/* Puts a frame of an image in the middle of a panel's picture, with the look chosen for it. */

#include "dither.h"
#include "look.h"
#include "thin-lines.h"

/* The lighter of the two is lit, and whatever is transparent is the darker. */
static bool ink_is_lit(const struct main_colours *colours)
{
	if (alpha_of(colours->ink) / 64 != alpha_of(colours->paper) / 64)
		return alpha_of(colours->ink) > alpha_of(colours->paper);

	return luma_of(colours->ink) >= luma_of(colours->paper);
}

static __u32 logo_colour(const struct image *image, __u32 pixel)
{
	unsigned int value = coverage_of(image, pixel);

	if (pixel == TRANSPARENT)
		return BLACK;

	return GREY(ink_is_lit(&image->colours) ? value : 255 - value);
}

static __u32 photo_colour(const struct look *look, __u32 colour)
{
	unsigned int value = luma_of(colour);

	if (look->pixels == PIXELS_COLOUR)
		return colour;
	if (look->lightest)
		value = (value - look->darkest) * 255 / (look->lightest - look->darkest);

	return GREY(value);
}

/* What is transparent stays dark, since the shift goes no further than alpha. */
static __u32 flip(__u32 pixel)
{
	int darkest = MIN(red_of(pixel), MIN(green_of(pixel), blue_of(pixel)));
	int shift = alpha_of(pixel) - (int)brightest_of(pixel) - darkest;

	return rgb(red_of(pixel) + shift, green_of(pixel) + shift, blue_of(pixel) + shift);
}

/* Noise is clipped at 0 and 255, so it pulls the mean of such a channel a little inwards. */
static __u32 restore_extremes(__u32 pixel)
{
	for (unsigned int i = 0; i < ARGB_CHANNELS; i++) {
		if (channel_of(pixel, i) < JPEG_NOISE)
			pixel &= ~(0xffU << 8 * i);
		else if (channel_of(pixel, i) > 255 - JPEG_NOISE)
			pixel |= 0xffU << 8 * i;
	}

	return pixel;
}

/* JPEG surrounds each sharp edge with specks, of up to a quarter of its contrast. */
static __u32 denoise(const struct image *image, __u32 pixel)
{
	if (argb_distance(pixel, image->colours.paper) < contrast_of(image) / 4)
		return restore_extremes(image->colours.paper);
	if (argb_distance(pixel, image->colours.ink) < contrast_of(image) / 4)
		return restore_extremes(image->colours.ink);

	return pixel;
}

/* Returns the colour that the look gives a pixel, whatever its neighbours are. */
__u32 look_colour(const struct look *look, const struct image *image, __u32 pixel)
{
	__u32 colour;

	if (look->denoise)
		pixel = denoise(image, pixel);
	colour = look->flipped ? flip(pixel) : pixel & WHITE;

	switch (look->kind) {
	case LOOK_LOGO:
		return logo_colour(image, pixel);
	case LOOK_PHOTO:
		return photo_colour(look, colour);
	case LOOK_THRESHOLD:
		return luma_of(colour) >= look->threshold ? WHITE : BLACK;
	default:
		return colour;
	}
}

/* Returns how that colour comes out on the glass, if the driver's dithering is left aside. */
__u32 look_shown(const struct look *look, const struct image *image, __u32 pixel)
{
	__u32 colour = look_colour(look, image, pixel);

	if (look->pixels != PIXELS_COLOUR && !streq(look->mono_mode, "brightest"))
		colour = GREY(luma_of(colour));

	return pixels_nearest(colour, look->pixels);
}

/* This leaves only colours that the panel has, so that no setting changes them afterwards. */
static void reduce(const struct look *look, struct picture *picture)
{
	if (look->kind != LOOK_PHOTO)
		pixels_convert(picture, look->pixels, look->mono_mode);
	else if (look->ordered)
		pixels_convert(picture, look->pixels, "dither");
	else
		dither_diffuse(picture, look->pixels == PIXELS_GREY ? MAX_LEVEL : 1);
}

void look_paint(const struct look *look, const struct image *image, const __u32 *pixels,
		struct picture *picture)
{
	unsigned int left = (picture->width - image->width) / 2;
	unsigned int top = (picture->height - image->height) / 2;
	/* The driver must not dither these on a monochrome panel, since that would break lines. */
	bool is_drawn = look->kind == LOOK_DRAWING || look->kind == LOOK_LOGO;
	const __u32 *pixel = pixels;

	picture_fill(picture, 0, 0, picture->width, picture->height, BLACK);
	for (unsigned int y = 0; y < image->height; y++)
		for (unsigned int x = 0; x < image->width; x++, pixel++)
			picture->pixel[top + y][left + x] =
				is_drawn && look->pixels == PIXELS_MONO ?
				look_shown(look, image, *pixel) : look_colour(look, image, *pixel);

	if (is_drawn)
		thin_lines_paint(look, image, pixels, picture, left, top);
	if (look->pixels != PIXELS_COLOUR && (look->kind == LOOK_PHOTO || look->invert))
		reduce(look, picture);

	for (unsigned int y = 0; look->invert && y < image->height; y++)
		for (unsigned int x = 0; x < image->width; x++)
			picture->pixel[top + y][left + x] ^= WHITE;
}
