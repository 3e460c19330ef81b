// SPDX-License-Identifier: GPL-2.0-only
/* Reads and writes raw PBM, PGM and PPM. */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "compat.h"
#include "netpbm.h"
#include "text.h"

/* This leaves room for comments. */
#define MAX_HEADER 256

static const struct emu_format {
	const char *name;
	const char *magic;
	unsigned int maxval;	/* 0 if the header has none */
	unsigned int bits;	/* of a pixel */
} formats[] = {
	[EMU_MONO] = { "PBM", "P4", 0, 1 },
	[EMU_GREY] = { "PGM", "P5", 15, 8 },
	[EMU_COLOR] = { "PPM", "P6", 255, 24 },
};

static unsigned int row_bytes(const struct emu_chip_config *glass)
{
	return DIV_ROUND_UP(glass->width * formats[glass->sheet->pixels].bits, 8);
}

/* Returns the size of the longest file that can hold a picture of @glass. */
size_t emu_netpbm_max(const struct emu_chip_config *glass)
{
	return MAX_HEADER + row_bytes(glass) * glass->height;
}
EXPORT_SYMBOL_IF_KUNIT(emu_netpbm_max);

static u8 widen(unsigned int level, unsigned int bits)
{
	return level << (8 - bits) | level >> (2 * bits - 8);
}

static void write_columns(u8 *raster, const struct emu_chip_config *glass,
			  const struct emu_picture *picture)
{
	unsigned int x, stride = row_bytes(glass);
	u64 rows;

	/* The inner loop visits only the lit pixels: rows &= rows - 1 clears the lowest set bit. */
	for (x = 0; x < glass->width; x++)
		for (rows = picture->column[x]; rows; rows &= rows - 1)
			raster[__ffs64(rows) * stride + x / 8] |= 0x80 >> x % 8;
}

static void write_row(u8 *row, enum emu_pixel_kind kind, const u16 *pixel, unsigned int width)
{
	unsigned int x;

	for (x = 0; x < width; x++) {
		u16 value = pixel[x];

		if (!value)
			continue;

		if (kind == EMU_MONO) {
			row[x / 8] |= 0x80 >> x % 8;
		} else if (kind == EMU_GREY) {
			row[x] = value;
		} else {
			row[3 * x] = widen(value >> 11, 5);
			row[3 * x + 1] = widen(value >> 5 & 0x3f, 6);
			row[3 * x + 2] = widen(value & 0x1f, 5);
		}
	}
}

/* Writes @picture to @file, which has room for emu_netpbm_max() bytes. Returns the length. */
size_t emu_netpbm_write(u8 *file, const struct emu_chip_config *glass,
			const struct emu_picture *picture)
{
	const struct emu_format *format = &formats[glass->sheet->pixels];
	unsigned int y, stride = row_bytes(glass);
	size_t header;

	header = scnprintf(file, MAX_HEADER, "%s\n%u %u\n", format->magic, glass->width,
			   glass->height);
	if (format->maxval)
		header += scnprintf(file + header, MAX_HEADER - header, "%u\n", format->maxval);

	memset(file + header, 0, stride * glass->height);
	if (emu_has_page_ram(glass->sheet))
		write_columns(file + header, glass, picture);
	else
		for (y = 0; y < glass->height; y++)
			write_row(file + header + y * stride, glass->sheet->pixels,
				  &picture->pixel[y * glass->width], glass->width);

	return header + stride * glass->height;
}
EXPORT_SYMBOL_IF_KUNIT(emu_netpbm_write);

/*
 * Skips white space and comments, and reads a number. Returns the position after it. If
 * that is @end, the number may be incomplete.
 */
static const u8 *read_number(const u8 *at, const u8 *end, unsigned int *number)
{
	bool in_comment = false;

	for (; at < end && (in_comment || *at == '#' || isspace(*at)); at++)
		in_comment = *at == '#' || (in_comment && *at != '\n');

	/* The number is capped far above any valid size, so that it cannot overflow. */
	for (*number = 0; at < end && isdigit(*at); at++)
		*number = min(*number * 10 + (*at - '0'), 99999U);

	return at;
}

static void read_columns(const u8 *at, const struct emu_chip_config *glass,
			 struct emu_picture *picture)
{
	unsigned int x, y, bits;

	emu_picture_clear(picture);
	for (y = 0; y < glass->height; y++)
		for (x = 0; x < glass->width; x += 8)
			/* Visit each set bit. Bit 7 is the leftmost pixel of the byte. */
			for (bits = *at++; bits; bits &= bits - 1)
				if (x + 7 - __ffs(bits) < glass->width)
					picture->column[x + 7 - __ffs(bits)] |= BIT_ULL(y);

	for (x = 0; x < glass->width; x++)
		picture->hash += emu_picture_weigh(x, picture->column[x]);
}

/* Returns pixel @x of @row, or -1 if no glass of this kind can show it. */
static int read_pixel(const u8 *row, enum emu_pixel_kind kind, unsigned int x)
{
	u8 red, green, blue;

	if (kind == EMU_MONO)
		return row[x / 8] >> (7 - x % 8) & 1;
	if (kind == EMU_GREY)
		return row[x] <= 15 ? row[x] : -1;

	red = row[3 * x];
	green = row[3 * x + 1];
	blue = row[3 * x + 2];
	if (red != widen(red >> 3, 5) || green != widen(green >> 2, 6) ||
	    blue != widen(blue >> 3, 5))
		return -1;

	return (red >> 3) << 11 | (green >> 2) << 5 | blue >> 3;
}

static int read_pixels(const u8 *at, const struct emu_chip_config *glass,
		       struct emu_picture *picture)
{
	enum emu_pixel_kind kind = glass->sheet->pixels;
	unsigned int x, y, width = glass->width;

	for (y = 0; y < glass->height; y++, at += row_bytes(glass)) {
		for (x = 0; x < width; x++) {
			int value = read_pixel(at, kind, x);

			if (value < 0)
				return emu_invalid("the glass cannot show the value of pixel %u,%u",
						   x, y);
			emu_picture_set_pixel(picture, y * width + x, value);
		}
	}

	return 0;
}

/* Reads the first picture in @file. Returns its length, 0 if it is incomplete, or an error. */
ssize_t emu_netpbm_read(const u8 *file, size_t len, const struct emu_chip_config *glass,
			struct emu_picture *picture)
{
	const struct emu_format *format = &formats[glass->sheet->pixels];
	size_t raster = row_bytes(glass) * glass->height;
	unsigned int width, height, maxval = 0;
	const u8 *at, *end = file + len;
	int error = 0;

	if (len < 2)
		return 0;
	if (memcmp(file, format->magic, 2))
		return emu_invalid("a picture must be a raw %s, which starts with %s", format->name,
				   format->magic);

	at = read_number(file + 2, end, &width);
	at = read_number(at, end, &height);
	if (format->maxval)
		at = read_number(at, end, &maxval);
	if (at == end)
		return 0;
	if (!isspace(*at++))
		return emu_invalid("the %s's header does not hold a width and a height%s",
				   format->name, format->maxval ? ", and a maxval" : "");
	if (width != glass->width || height != glass->height)
		return emu_invalid("the picture is %ux%u and the glass %ux%u", width, height,
				   glass->width, glass->height);
	if (maxval != format->maxval)
		return emu_invalid("the %s's maxval is %u, must be %u", format->name, maxval,
				   format->maxval);
	if (end - at < raster)
		return 0;

	if (emu_has_page_ram(glass->sheet))
		read_columns(at, glass, picture);
	else
		error = read_pixels(at, glass, picture);

	return error ?: at + raster - file;
}
EXPORT_SYMBOL_IF_KUNIT(emu_netpbm_read);
