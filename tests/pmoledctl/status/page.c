// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: page WIDTH HEIGHT R1|R4|RGB565 TURN LINE...
 *
 * Prints the status page for made-up lines as a PPM. A line is "T:title", "A:address",
 * "X:text" or "G:label:percent".
 */

#include <stdio.h>
#include <stdlib.h>

#include "status-page.h"

static void add(struct status_lines *lines, char *given)
{
	static const char kinds[] = "TAXG";
	enum status_kind kind = strchr(kinds, given[0]) - kinds;
	char *text = given + 2, *label = kind == STATUS_GAUGE ? strsep(&text, ":") : NULL;
	struct status_line *line = status_add(lines, kind, "%s", text);

	if (line && label) {
		line->label = label;
		line->percent = atoi(text);
	}
}

int main(int argc, char **argv)
{
	struct picture *picture = picture_new(atoi(argv[1]), atoi(argv[2]));
	enum pixel_format pixels = pixel_format_called(argv[3]);
	static struct status_lines lines;

	for (int i = 5; i < argc; i++)
		add(&lines, argv[i]);
	status_page_draw(picture, pixels, &lines, atoi(argv[4]));

	printf("P3 %u %u 255\n", picture->width, picture->height);
	for (unsigned int y = 0; y < picture->height; y++)
		for (unsigned int x = 0; x < picture->width; x++)
			printf("%u %u %u\n", red_of(picture->pixel[y][x]),
			       green_of(picture->pixel[y][x]), blue_of(picture->pixel[y][x]));

	return 0;
}
