// SPDX-License-Identifier: GPL-2.0-only
/* Draws the test card. Documentation/troubleshooting.rst explains how to read it. */

#include <stdlib.h>
#include <sys/param.h>

#include "card.h"
#include "font.h"

#define TICK_STEP	8
#define TICK_LENGTH	3

/* The size is in the large font from this width on, or above bands from this radius on. */
#define LARGE_WIDTH	48
#define LARGE_RADIUS	24

/* The grey ramp and the colours lie in bands above the bottom edge, clear of the ticks. */
#define MARGIN		(TICK_LENGTH + 2)
#define MIN_BAND	9
#define MAX_BAND	13
#define NUMBERS_HEIGHT	7
#define LEVELS		(MAX_LEVEL + 1)
#define PATCHES		3

struct box {
	unsigned int left, top, width, height;
};

static const struct patch {
	const char *name;
	__u32 colour, ink;
} primaries[PATCHES] = {
	{ "RED", 0xff0000, WHITE }, { "GREEN", 0x00ff00, BLACK }, { "BLUE", 0x0000ff, WHITE },
}, secondaries[PATCHES] = {
	{ "CYAN", 0x00ffff, BLACK }, { "MAGENTA", 0xff00ff, BLACK }, { "YELLOW", 0xffff00, BLACK },
};

/* A wrong offset cuts off one side of the frame, and the ticks show by how much. */
static void draw_frame(struct picture *picture)
{
	unsigned int width = picture->width, height = picture->height;

	picture_fill(picture, 0, 0, width, 1, WHITE);
	picture_fill(picture, 0, height - 1, width, 1, WHITE);
	picture_fill(picture, 0, 0, 1, height, WHITE);
	picture_fill(picture, width - 1, 0, 1, height, WHITE);

	for (unsigned int x = TICK_STEP; x < width; x += TICK_STEP) {
		picture_fill(picture, x, 0, 1, TICK_LENGTH, WHITE);
		picture_fill(picture, x, height - TICK_LENGTH, 1, TICK_LENGTH, WHITE);
	}
	for (unsigned int y = TICK_STEP; y < height; y += TICK_STEP) {
		picture_fill(picture, 0, y, TICK_LENGTH, 1, WHITE);
		picture_fill(picture, width - TICK_LENGTH, y, TICK_LENGTH, 1, WHITE);
	}
}

/* The wedge marks the top left corner. Rows in the wrong order turn it into stripes. */
static void draw_wedge(struct picture *picture, unsigned int size)
{
	for (unsigned int y = 0; y < size; y++)
		picture_fill(picture, 0, y, size - y, 1, WHITE);
}

/* Rows or columns that are swapped in pairs break a thin diagonal into dashes. */
static void draw_diamond(struct picture *picture, unsigned int height, int radius)
{
	int centre_x = picture->width / 2, centre_y = height / 2;

	for (int y = -radius; y <= radius; y++) {
		int x = radius - abs(y);

		picture_fill(picture, centre_x - x, centre_y + y, 1, 1, WHITE);
		picture_fill(picture, centre_x + x, centre_y + y, 1, 1, WHITE);
	}
}

/* Centres ASCII text in @box. The last column and row of a glyph's cell are blank. */
static void draw_label(struct picture *picture, struct box box, const struct font *font,
		       const char *text, __u32 ink, __u32 paper)
{
	unsigned int width = strlen(text) * font->width;
	unsigned int left = box.left + (box.width + 1 - width) / 2;
	unsigned int top = box.top + (box.height + 1 - font->height) / 2;

	picture_fill(picture, left - 1, top - 1, width + 1, font->height + 1, paper);
	for (; *text; text++, left += font->width)
		font_draw(font, *text, picture, left, top, 1, ink);
}

static void draw_size(struct picture *picture, unsigned int height, bool large)
{
	const char *size = format("%ux%u", picture->width, picture->height);
	struct box box = { .width = picture->width, .height = height };
	struct font font;

	font_load(&font, large ? "6x8" : "4x6");
	if (strlen(size) * font.width + 2 <= box.width && font.height + 2 <= box.height)
		draw_label(picture, box, &font, size, WHITE, BLACK);
}

/* Cuts a band off the bottom of @space. */
static struct box take_band(struct box *space, unsigned int height)
{
	space->height -= height;

	return (struct box){ space->left, space->top + space->height, space->width, height };
}

/* Returns one of @count columns of @band. */
static struct box column(struct box band, unsigned int index, unsigned int count)
{
	unsigned int start = band.width * index / count, end = band.width * (index + 1) / count;

	return (struct box){ band.left + start, band.top, end - start, band.height };
}

static void fill_box(struct picture *picture, struct box box, __u32 colour)
{
	picture_fill(picture, box.left, box.top, box.width, box.height, colour);
}

/* Each level is numbered in hexadecimal, since the darkest cannot be told from the background. */
static void draw_numbers(struct picture *picture, struct box band, const struct font *font)
{
	for (unsigned int level = 0; level < LEVELS; level++)
		draw_label(picture, column(band, level, LEVELS), font, format("%X", level), WHITE,
			   BLACK);
}

static void draw_ramp(struct picture *picture, struct box band)
{
	for (unsigned int level = 0; level < LEVELS; level++)
		fill_box(picture, column(band, level, LEVELS), LEVEL_COLOUR(level));
}

/* Loads the largest font in which all of the names fit, and returns false if there is none. */
static bool choose_font(struct font *font, struct box band, const struct patch *patches)
{
	size_t longest = 0;

	for (unsigned int i = 0; i < PATCHES; i++)
		longest = MAX(longest, strlen(patches[i].name));

	font_load(font, "6x8");
	if (longest * font->width > band.width / PATCHES || font->height + 2 > band.height)
		font_load(font, "4x6");

	return longest * font->width <= band.width / PATCHES;
}

/* Each patch bears the name of its colour, or on narrow glass the first letter. */
static void draw_patches(struct picture *picture, struct box band, const struct patch *patches)
{
	struct font font;
	bool whole_names = choose_font(&font, band, patches);

	for (unsigned int i = 0; i < PATCHES; i++) {
		const struct patch *patch = &patches[i];
		struct box box = column(band, i, PATCHES);

		fill_box(picture, box, patch->colour);
		draw_label(picture, box, &font,
			   whole_names ? patch->name : format("%c", *patch->name), patch->ink,
			   patch->colour);
	}
}

/*
 * Draws the ramp, and for colour the patches, and returns the number of rows that are left
 * above them. The bands never reach the wedge. Those that a diagnosis can do without are
 * drawn only while the upper half stays free.
 */
static unsigned int draw_bands(struct picture *picture, bool colour, unsigned int wedge)
{
	unsigned int band = MIN(MAX(picture->height / 9, MIN_BAND), MAX_BAND);
	unsigned int needed = colour ? 2 * band : band, half = picture->height / 2;
	struct box space = { MARGIN, 0, picture->width - 2 * MARGIN, picture->height - MARGIN };
	struct font font;

	if (picture->width < 2 * MARGIN + LEVELS || picture->height < wedge + needed + MARGIN)
		return picture->height;

	font_load(&font, "4x6");
	if (space.width / LEVELS > font.width && space.height >= half + needed + NUMBERS_HEIGHT)
		draw_numbers(picture, take_band(&space, NUMBERS_HEIGHT), &font);
	draw_ramp(picture, take_band(&space, band));

	if (colour && space.height >= half + 2 * band)
		draw_patches(picture, take_band(&space, band), secondaries);
	if (colour)
		draw_patches(picture, take_band(&space, band), primaries);

	return space.height;
}

void card_draw(struct picture *picture, enum pixel_format pixels)
{
	unsigned int wedge = MIN(picture->width, picture->height) / 3 + 1;
	unsigned int height = picture->height;
	int radius;

	if (pixels != PIXELS_MONO)
		height = draw_bands(picture, pixels == PIXELS_COLOUR, wedge);

	radius = (int)MIN(picture->width, height) / 2 - 2;
	draw_diamond(picture, height, radius);
	draw_size(picture, height, height < picture->height ? radius >= LARGE_RADIUS :
							      picture->width >= LARGE_WIDTH);
	draw_wedge(picture, wedge);
	draw_frame(picture);
}
