// SPDX-License-Identifier: GPL-2.0-only
/* draw-label FONT SCALE MAX-WIDTH TEXT: prints a PBM of 128x32, and the width on standard error. */

#include <stdio.h>
#include <stdlib.h>

#include "../../../tools/pmoledctl/label.h"

int main(int argc, char **argv)
{
	/* This is static, so that whatever the leak checker finds is a label's. */
	static struct picture *picture;
	struct font font;

	if (argc != 5 || !font_load(&font, argv[1]))
		errx(2, "see draw-label.c for the usage");

	picture = picture_new(128, 32);
	label_draw(picture, &font, argv[4], 0, 0, atoi(argv[3]), atoi(argv[2]), WHITE);
	fprintf(stderr, "%u\n", label_width(&font, argv[4], atoi(argv[2])));

	puts("P1 128 32");
	for (unsigned int y = 0; y < picture->height; y++)
		for (unsigned int x = 0; x < picture->width; x++)
			puts(picture->pixel[y][x] ? "0" : "1");

	return 0;
}
