// SPDX-License-Identifier: GPL-2.0-only
/* A libFuzzer target for the image readers, and for the code that puts an image on a panel. */

#include <assert.h>

#include "../../tools/pmoledctl/look.h"

/* No colour has its top byte set, so this marks a pixel that was not written. */
#define UNTOUCHED	0xffffffff
#define MAX_SIDE	19

int try_input(const __u8 *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

static void paint(const struct image *image, const struct image_options *options,
		  enum pixel_format pixels)
{
	struct picture *picture = picture_new(options->width, options->height);
	struct look look = { .pixels = pixels, .mono_mode = "brightest" };

	assert(image->frame_count && image->width && image->height);
	picture_fill(picture, 0, 0, picture->width, picture->height, UNTOUCHED);
	look_choose(&look, image, picture->width, picture->height);
	look_paint(&look, image, image->frames[image->frame_count - 1].pixels, picture);

	for (unsigned int y = 0; y < picture->height; y++) {
		for (unsigned int x = 0; x < picture->width; x++)
			assert(picture->pixel[y][x] <= WHITE);
		free(picture->pixel[y]);
	}
	free(picture);
}

int try_input(const __u8 *data, size_t size)
{
	const struct image_options options = {
		.width = size * 7 % MAX_SIDE + 1,
		.height = size / 2 % MAX_SIDE + 1,
		.no_scale = size % 5 == 0,
		.still = size % 7 == 0,
	};
	FILE *in = fmemopen((void *)data, size, "r");
	static struct image image;

	if (image_read(&image, in, &options))
		paint(&image, &options, size % (PIXELS_COLOUR + 1));
	else
		assert(image.error[0]);
	image_free(&image);
	fclose(in);

	return 0;
}
