// SPDX-License-Identifier: GPL-2.0-only
/* A libFuzzer target for the image reader. */

#include <assert.h>
#include <stdlib.h>

#include "../../tools/pmoledctl/netpbm.h"

/* No colour has its top byte set, so this marks a pixel that was not written. */
#define UNTOUCHED	0xffffffff
#define MAX_SIDE	132

int try_input(const __u8 *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

int try_input(const __u8 *data, size_t size)
{
	struct picture *picture = picture_new(size * 7 % MAX_SIDE + 1, size * 13 % MAX_SIDE + 1);
	FILE *in = fmemopen((void *)data, size, "r");
	const char *error;

	for (unsigned int y = 0; y < picture->height; y++)
		memset(picture->pixel[y], 0xff, picture->width * sizeof(**picture->pixel));

	error = netpbm_read(in, picture);
	fclose(in);

	assert(!error || *error);
	for (unsigned int y = 0; y < picture->height; y++) {
		for (unsigned int x = 0; x < picture->width; x++)
			assert(error ? picture->pixel[y][x] == UNTOUCHED :
				       picture->pixel[y][x] <= WHITE);
		free(picture->pixel[y]);
	}
	free(picture);

	return 0;
}
