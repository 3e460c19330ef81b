// SPDX-License-Identifier: GPL-2.0-only
/* Sets the terminal's colours, as nearly as it can show them. */

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "palette.h"

/* Of xterm's 256 colours, these are the first of the 6x6x6 cube and the first of the 24 greys. */
#define FIRST_CUBE	16
#define FIRST_GREY	232
#define NOT_SET		(-1)

/* A colour is sent only when it changes, which saves most of the output. */
static int current[2] = { NOT_SET, NOT_SET };

enum palette palette_of_terminal(void)
{
	const char *kind = getenv("COLORTERM") ?: "";

	if (*(getenv("NO_COLOR") ?: ""))
		return PALETTE_NONE;

	return strcmp(kind, "truecolor") && strcmp(kind, "24bit") ? PALETTE_256 : PALETTE_24_BIT;
}

static int cube_value(int step)
{
	return step ? 55 + 40 * step : 0;
}

static int cube_step(int value)
{
	int step = 0;

	while (2 * value > cube_value(step) + cube_value(step + 1))
		step++;

	return step;
}

static int distance(struct colour colour, int red, int green, int blue)
{
	red -= colour.red;
	green -= colour.green;
	blue -= colour.blue;

	return red * red + green * green + blue * blue;
}

static int nearest_of_256(struct colour colour)
{
	int red = cube_step(colour.red), green = cube_step(colour.green);
	int blue = cube_step(colour.blue), best = FIRST_CUBE + 36 * red + 6 * green + blue;
	int least = distance(colour, cube_value(red), cube_value(green), cube_value(blue));

	for (int index = FIRST_GREY; index <= UCHAR_MAX; index++) {
		int grey = 8 + 10 * (index - FIRST_GREY), away = distance(colour, grey, grey, grey);

		if (away < least) {
			least = away;
			best = index;
		}
	}

	return best;
}

void palette_set(enum palette palette, enum layer layer, struct colour colour)
{
	int code = palette == PALETTE_256 ? nearest_of_256(colour) :
					    colour.red << 16 | colour.green << 8 | colour.blue;

	if (code == current[layer == BACKGROUND])
		return;
	current[layer == BACKGROUND] = code;

	if (palette == PALETTE_256)
		printf("\033[%d;5;%dm", layer, code);
	else
		printf("\033[%d;2;%d;%d;%dm", layer, colour.red, colour.green, colour.blue);
}

void palette_reset(void)
{
	current[0] = NOT_SET;
	current[1] = NOT_SET;
	fputs("\033[m", stdout);
}
