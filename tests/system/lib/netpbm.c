// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>
#include <string.h>

#include "colour.h"
#include "netpbm.h"
#include "tap.h"

static int print_header(char *header, const struct picture *picture)
{
	static const char *const maxvals[] = { [MONO] = "", [GREY] = "15\n", [COLOUR] = "255\n" };

	return sprintf(header, "P%d\n%d %d\n%s", 4 + picture->format, picture->width,
		       picture->height, maxvals[picture->format]);
}

static int pitch_of(const struct picture *picture)
{
	if (picture->format == MONO)
		return (picture->width + 7) / 8;
	return picture->width * (picture->format == COLOUR ? 3 : 1);
}

static void encode_row(unsigned char *row, const struct picture *picture, int y)
{
	switch (picture->format) {
	case MONO:
		memset(row, 0, pitch_of(picture));
		for (int x = 0; x < picture->width; x++)
			row[x / 8] |= picture->lit[y][x] << (7 - x % 8);
		break;
	case GREY:
		for (int x = 0; x < picture->width; x++)
			row[x] = picture->value[y][x];
		break;
	case COLOUR:
		for (int x = 0; x < picture->width; x++) {
			unsigned int rgb = colour_from_rgb565(picture->value[y][x]);

			*row++ = rgb >> 16;
			*row++ = rgb >> 8;
			*row++ = rgb;
		}
	}
}

static void decode_row(struct picture *picture, const unsigned char *row, int y)
{
	switch (picture->format) {
	case MONO:
		for (int x = 0; x < picture->width; x++)
			picture->lit[y][x] = row[x / 8] & 0x80 >> x % 8;
		break;
	case GREY:
		for (int x = 0; x < picture->width; x++)
			picture->value[y][x] = row[x];
		break;
	case COLOUR:
		for (int x = 0; x < picture->width; x++, row += 3)
			picture->value[y][x] =
				colour_to_rgb565(row[0] << 16 | row[1] << 8 | row[2]);
	}
}

long netpbm_encode(unsigned char *file, const struct picture *picture)
{
	long length = print_header((char *)file, picture);

	for (int y = 0; y < picture->height; y++, length += pitch_of(picture))
		encode_row(file + length, picture, y);
	return length;
}

void netpbm_decode(struct picture *picture, const unsigned char *file, long length)
{
	int kind, width, height, start;
	char header[32] = "";

	memcpy(header, file, sizeof(header) - 1);
	check(sscanf(header, "P%d %d %d", &kind, &width, &height) == 3, "no Netpbm header");
	check_range(kind, 4, 6, "the kind of Netpbm file");
	check_range(width, 1, PICTURE_MAX_SIDE, "the picture's width");
	check_range(height, 1, PICTURE_MAX_SIDE, "the picture's height");
	picture_init(picture, kind - 4, width, height);

	start = print_header(header, picture);
	check(!memcmp(file, header, start), "the picture's header is not:\n%s", header);
	check_equal(length, start + height * pitch_of(picture), "bytes of the picture");
	for (int y = 0; y < height; y++)
		decode_row(picture, file + start + y * pitch_of(picture), y);
}
