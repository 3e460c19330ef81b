// SPDX-License-Identifier: GPL-2.0-only
/* Writes raw PBM, PGM and PPM. */

#include "netpbm.h"

static void write_pbm_row(FILE *out, const __u32 *row, unsigned int width)
{
	for (unsigned int left = 0; left < width; left += 8) {
		__u8 bits = 0;

		for (unsigned int x = left; x < left + 8 && x < width; x++)
			if (row[x] == BLACK)
				bits |= 0x80 >> x % 8;
		putc(bits, out);
	}
}

static void write_pgm_row(FILE *out, const __u32 *row, unsigned int width)
{
	for (unsigned int x = 0; x < width; x++)
		putc(level_of(row[x]), out);
}

static void write_ppm_row(FILE *out, const __u32 *row, unsigned int width)
{
	for (unsigned int x = 0; x < width; x++) {
		putc(red_of(row[x]), out);
		putc(green_of(row[x]), out);
		putc(blue_of(row[x]), out);
	}
}

/* Writes a PBM, PGM or PPM. @picture must have only colours that @pixels can show. */
void netpbm_write(FILE *out, const struct picture *picture, enum pixel_format pixels)
{
	static const struct writer {
		const char *magic;
		unsigned int maxval;
		void (*write_row)(FILE *out, const __u32 *row, unsigned int width);
	} writers[] = {
		[PIXELS_MONO] = { "P4", 0, write_pbm_row },
		[PIXELS_GREY] = { "P5", MAX_LEVEL, write_pgm_row },
		[PIXELS_COLOUR] = { "P6", 255, write_ppm_row },
	};
	const struct writer *writer = &writers[pixels];

	fprintf(out, "%s\n%u %u\n", writer->magic, picture->width, picture->height);
	if (writer->maxval)
		fprintf(out, "%u\n", writer->maxval);
	for (unsigned int y = 0; y < picture->height; y++)
		writer->write_row(out, picture->pixel[y], picture->width);
}
