// SPDX-License-Identifier: GPL-2.0-only
/* Reads an emulated panel's glass, which is a raw PBM with 1 for lit, a raw PGM or a raw PPM. */

#include <err.h>
#include <stdio.h>
#include <unistd.h>

#include "glass.h"

#define MAX_HEADER	32

enum { PBM = 4, PGM, PPM };

static struct colour decode(const unsigned char *row, int x, int kind, int maxval)
{
	int grey;

	if (kind == PPM)
		return (struct colour){ row[3 * x] * 255 / maxval, row[3 * x + 1] * 255 / maxval,
					row[3 * x + 2] * 255 / maxval };

	grey = (kind == PGM ? row[x] : row[x / 8] >> (7 - x % 8) & 1) * 255 / maxval;
	return (struct colour){ grey, grey, grey };
}

void glass_read(struct glass *glass, int fd)
{
	static char file[MAX_HEADER + 3 * GLASS_MAX_PIXELS + 1];
	int size = pread(fd, file, sizeof(file) - 1, 0);
	int kind, width, height, maxval = 1, end, more = 0, stride;
	const unsigned char *row;

	if (size < 0)
		err(1, "reading the glass");
	file[size] = '\0';

	if (sscanf(file, "P%1d %4d %4d%n", &kind, &width, &height, &end) != 3 ||
	    kind < PBM || kind > PPM ||
	    (kind != PBM && sscanf(file + end, "%3d%n", &maxval, &more) != 1) || maxval < 1)
		errx(1, "the glass is not a raw PBM, PGM or PPM");
	if (width < 1 || height < 1 || width * height > GLASS_MAX_PIXELS)
		errx(1, "cannot draw glass of %dx%d", width, height);

	end += more + 1;
	stride = kind == PBM ? (width + 7) / 8 : kind == PGM ? width : 3 * width;
	if (size < end + height * stride)
		errx(1, "the glass is cut short");

	glass->width = width;
	glass->height = height;
	glass->mono = kind == PBM;
	row = (const unsigned char *)file + end;
	for (int y = 0; y < height; y++, row += stride)
		for (int x = 0; x < width; x++)
			glass->pixels[y * width + x] = decode(row, x, kind, maxval);
}
