// SPDX-License-Identifier: GPL-2.0-only
/* Draws what an emulated panel shows as text, for a terminal. */

#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "draw.h"

#define MAX_DOTS	8
#define FRAME		2
/* Without colours, a character whose dots differ by less than this is drawn as an even shade. */
#define EDGE_CONTRAST	64

/* This is the part of the picture that one character shows. */
struct cell {
	int dots;
	struct colour colour[MAX_DOTS];
	int bright;		/* a bit for each dot in the upper half of @contrast */
	int contrast;		/* from the darkest dot to the lightest */
};

static int cell_width(const struct style *style)
{
	return (style->braille ? 2 : 1) * style->shrink;
}

static int cell_height(const struct style *style)
{
	return (style->braille ? 4 : 2) * style->shrink;
}

static void add(struct colour *sum, struct colour colour)
{
	sum->red += colour.red;
	sum->green += colour.green;
	sum->blue += colour.blue;
}

static struct colour divide(struct colour sum, int count)
{
	return (struct colour){ sum.red / count, sum.green / count, sum.blue / count };
}

/* Luma alone would lose blue on black, and the brightest channel alone white on red. */
static int lightness(struct colour colour)
{
	int luma = (77 * colour.red + 150 * colour.green + 29 * colour.blue) >> 8;

	return (luma + MAX(colour.red, MAX(colour.green, colour.blue))) / 2;
}

static struct colour mean_of_square(const struct glass *glass, int left, int top, int side)
{
	struct colour sum = {};

	for (int y = top; y < top + side; y++)
		for (int x = left; x < left + side; x++)
			add(&sum, glass_pixel(glass, x, y));

	return divide(sum, side * side);
}

/* @dots has a bit for each dot that counts, and must not be 0. */
static struct colour mean_of_dots(const struct cell *cell, int dots)
{
	struct colour sum = {};

	for (int i = 0; i < cell->dots; i++)
		if (dots & 1 << i)
			add(&sum, cell->colour[i]);

	return divide(sum, __builtin_popcount(dots));
}

static int all_dots(const struct cell *cell)
{
	return (1 << cell->dots) - 1;
}

static struct cell read_cell(const struct glass *glass, const struct style *style, int x, int y)
{
	/* These are the x and y of each dot in the order of braille's bits. Half blocks use two. */
	static const int places[MAX_DOTS][2] = {
		{ 0, 0 }, { 0, 1 }, { 0, 2 }, { 1, 0 }, { 1, 1 }, { 1, 2 }, { 0, 3 }, { 1, 3 },
	};
	struct cell cell = { .dots = style->braille ? MAX_DOTS : 2 };
	int side = style->shrink, darkest = 255, lightest = 0;

	for (int i = 0; i < cell.dots; i++) {
		cell.colour[i] = mean_of_square(glass, x + places[i][0] * side,
						y + places[i][1] * side, side);
		darkest = MIN(darkest, lightness(cell.colour[i]));
		lightest = MAX(lightest, lightness(cell.colour[i]));
	}

	cell.contrast = lightest - darkest;
	for (int i = 0; i < cell.dots; i++)
		if (2 * lightness(cell.colour[i]) > darkest + lightest)
			cell.bright |= 1 << i;

	return cell;
}

/* This prints the UTF-8 encoding of U+2800 + @dots. */
static void put_braille(int dots)
{
	printf("\xe2%c%c", 0xa0 | dots >> 6, 0x80 | (dots & 0x3f));
}

static void draw_in_one_colour(const struct cell *cell)
{
	static const char * const block_shades[] = { " ", "░", "▒", "▓", "█" };
	static const int braille_shades[] = { 0, 0x01, 0x21, 0x25, 0x95, 0x9d, 0xdd, 0xdf, 0xff };
	int mean = lightness(mean_of_dots(cell, all_dots(cell)));
	bool edge = cell->contrast >= EDGE_CONTRAST;

	if (cell->dots == MAX_DOTS)
		put_braille(edge ? cell->bright : braille_shades[(mean * 8 + 127) / 255]);
	else if (edge)
		fputs(cell->bright == 1 ? "▀" : "▄", stdout);
	else
		fputs(block_shades[(mean * 4 + 127) / 255], stdout);
}

/* A character has two colours. That is exact for half blocks, and a compromise for braille. */
static void draw_in_two_colours(const struct cell *cell, enum palette palette)
{
	int foreground = cell->dots == MAX_DOTS ? cell->bright :
			 !!memcmp(&cell->colour[0], &cell->colour[1], sizeof(cell->colour[0]));

	palette_set(palette, BACKGROUND, mean_of_dots(cell, all_dots(cell) & ~foreground));
	if (!foreground) {
		putchar(' ');
		return;
	}

	palette_set(palette, FOREGROUND, mean_of_dots(cell, foreground));
	if (cell->dots == MAX_DOTS)
		put_braille(foreground);
	else
		fputs("▀", stdout);
}

static void draw_line(const struct glass *glass, const struct style *style, int y)
{
	static const struct colour pale_blue = { 175, 255, 255 }, black;
	bool coloured = style->palette != PALETTE_NONE;

	if (coloured && glass->mono) {
		palette_set(style->palette, FOREGROUND, pale_blue);
		palette_set(style->palette, BACKGROUND, black);
	}

	for (int x = 0; x < glass->width; x += cell_width(style)) {
		struct cell cell = read_cell(glass, style, x, y);

		if (coloured && !glass->mono)
			draw_in_two_colours(&cell, style->palette);
		else
			draw_in_one_colour(&cell);
	}

	if (coloured)
		palette_reset();
}

static void draw_edge(const char *left, const char *title, int columns, const char *right)
{
	printf("%s%.*s", left, columns, title);
	for (int x = strlen(title); x < columns; x++)
		fputs("─", stdout);
	printf("%s\n", right);
}

int glass_columns(const struct glass *glass, const struct style *style)
{
	return howmany(glass->width, cell_width(style)) + FRAME;
}

int glass_lines(const struct glass *glass, const struct style *style)
{
	return howmany(glass->height, cell_height(style)) + FRAME;
}

void glass_draw(const struct glass *glass, const char *title, const struct style *style)
{
	int columns = glass_columns(glass, style) - FRAME;

	draw_edge("┌", title, columns, "┐");
	for (int y = 0; y < glass->height; y += cell_height(style)) {
		fputs("│", stdout);
		draw_line(glass, style, y);
		fputs("│\n", stdout);
	}
	draw_edge("└", "", columns, "┘");
}
