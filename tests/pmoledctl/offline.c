// SPDX-License-Identifier: GPL-2.0-only
/*
 * Runs the parts of pmoledctl that need no panel, for the host's tests.
 *
 *   offline card WIDTH HEIGHT [FORMAT]     prints the test card; FORMAT is R1, R4 or RGB565
 *   offline advice CONTROLLER              prints doctor's advice for that controller
 *   offline conffile FILE [NAME VALUE]     prints or changes the settings of
 *                                          the panel 1-003c with the label "front"
 */

#include <stdlib.h>

#include "../../tools/pmoledctl/card.h"
#include "../../tools/pmoledctl/conffile.h"
#include "../../tools/pmoledctl/doctor.h"
#include "../../tools/pmoledctl/netpbm.h"

static struct picture *picture;

static void screenshot(enum pixel_format pixels, const char *mono_mode)
{
	pixels_convert(picture, pixels, mono_mode);
	netpbm_write(stdout, picture, pixels);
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

	pixels = pixel_format_called(argv[4] ?: "R1");
	card_draw(picture, pixels);
	screenshot(pixels, "brightest");
	return 0;
}
