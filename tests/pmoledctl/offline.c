// SPDX-License-Identifier: GPL-2.0-only
/*
 * Runs the parts of pmoledctl that need no panel, for the host's tests.
 *
 *   offline card WIDTH HEIGHT [FORMAT]     prints the test card; FORMAT is R1, R4 or RGB565
 *   offline image WIDTH HEIGHT             scales standard input, and prints a PPM
 *   offline show WIDTH HEIGHT FORMAT DEPTH MODE [LATER-MODE]
 *                                          shows standard input in a frame buffer in memory,
 *                                          and prints a screenshot of that
 *   offline advice CONTROLLER              prints doctor's advice for that controller
 *   offline conffile FILE [NAME VALUE]     prints or changes the settings of
 *                                          the panel 1-003c with the label "front"
 */

#include <stdlib.h>

#include "../../tools/pmoledctl/card.h"
#include "../../tools/pmoledctl/conffile.h"
#include "../../tools/pmoledctl/doctor.h"
#include "../../tools/pmoledctl/frame.h"
#include "../../tools/pmoledctl/netpbm.h"

static struct picture *picture;

static bool read_image(void)
{
	const char *error = netpbm_read(stdin, picture);

	return !error || fail("%s", error);
}

static bool image(void)
{
	if (!read_image())
		return false;

	printf("P3 %u %u 255\n", picture->width, picture->height);
	for (unsigned int y = 0; y < picture->height; y++) {
		for (unsigned int x = 0; x < picture->width; x++) {
			__u32 colour = picture->pixel[y][x];

			printf("%u %u %u\n", red_of(colour), green_of(colour), blue_of(colour));
		}
	}

	return true;
}

static void screenshot(enum pixel_format pixels, const char *mono_mode)
{
	pixels_convert(picture, pixels, mono_mode);
	netpbm_write(stdout, picture, pixels);
}

static bool show(char **words)
{
	struct frame_format frame = {
		.pixels = pixel_format_called(words[0]),
		.depth = atoi(words[1]),
		.mono_mode = words[2],
	};

	if (!read_image())
		return false;

	frame.line_length = (picture->width * frame.depth + 7) / 8;
	frame_unpack(&frame, frame_pack(&frame, picture), picture);
	screenshot(frame.pixels, words[3] ?: frame.mono_mode);

	return true;
}

static bool conffile(const char *path, char **change)
{
	const struct panel panel = { .name = "1-003c", .label = "front" };
	struct conffile file;

	if (!conffile_lock(path) || !conffile_load(&file, path))
		return false;

	if (change[0]) {
		conffile_set(&file, &panel, change[0], change[1]);
		return conffile_stage(&file) && conffile_finish(&file, true);
	}

	for (const struct conffile_line *line = file.lines; line; line = line->next)
		if (line->name && conffile_is_for(line, &panel))
			printf("%s=%s\n", line->name, line->value);

	return true;
}

int main(int argc, char **argv)
{
	enum pixel_format pixels;

	if (argc >= 3 && streq(argv[1], "conffile"))
		return !conffile(argv[2], argv + 3);
	if (argc == 3 && streq(argv[1], "advice")) {
		advise_moving_to_pmoled(argv[2]);
		explain_dark_glass("1-003c", argv[2]);
		return 0;
	}
	if (argc < 4)
		errx(2, "see offline.c for the usage");

	picture = picture_new(atoi(argv[2]), atoi(argv[3]));

	if (streq(argv[1], "image"))
		return !image();
	if (streq(argv[1], "show"))
		return !show(argv + 4);

	pixels = pixel_format_called(argv[4] ?: "R1");
	card_draw(picture, pixels);
	screenshot(pixels, "brightest");
	return 0;
}
