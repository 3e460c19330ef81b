// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "colour.h"
#include "surface.h"

/* Index 0 is dark and 1 is lit. A pixel is lit if its brightest channel is at least half. */
static const unsigned int plain_colours[2] = { 0xff000000, 0xffffffff };
static const unsigned int threshold_colours[2][7] = {
	{ 0xff7f7f7f, 0xff000000, 0x7f7f0000, 0xff007f00, 0x8000007f, 0x00000000, 0xff7f7f00 },
	{ 0xff800000, 0x80008000, 0xff000080, 0xffffffff, 0x80808080, 0xff7f7f80, 0xffff0000 },
};

int format_bpp(unsigned int format)
{
	switch (format) {
	case DRM_FORMAT_R1:
	case FORMAT_FBDEV_MONO:
		return 1;
	case DRM_FORMAT_R8:
		return 8;
	case DRM_FORMAT_RGB565:
		return 16;
	default:
		return 32;
	}
}

static void put_bit(unsigned char *byte, int bit, bool lit)
{
	*byte = (*byte & ~(1 << bit)) | lit << bit;
}

void surface_put(const struct surface *surface, int x, int y, unsigned int argb)
{
	unsigned char *row = surface->data + y * surface->pitch;
	unsigned short rgb565;

	switch (surface->format) {
	case DRM_FORMAT_R1:
		put_bit(&row[x / 8], 7 - x % 8, colour_brightest(argb) >= 0x80);
		break;
	case FORMAT_FBDEV_MONO:
		put_bit(&row[x / 8], x % 8, colour_brightest(argb) >= 0x80);
		break;
	case DRM_FORMAT_R8:
		row[x] = colour_brightest(argb);
		break;
	case DRM_FORMAT_RGB565:
		rgb565 = colour_to_rgb565(argb);
		memcpy(&row[2 * x], &rgb565, sizeof(rgb565));
		break;
	default:
		memcpy(&row[4 * x], &argb, sizeof(argb));
	}
}

void surface_fill(const struct surface *surface, struct rect area, unsigned int argb)
{
	for (int y = area.y; y < area.y + area.height; y++)
		for (int x = area.x; x < area.x + area.width; x++)
			surface_put(surface, x, y, argb);
}

static void paint_mono(const struct surface *surface, const struct picture *picture,
		       struct rect area)
{
	for (int y = area.y; y < area.y + area.height; y++) {
		for (int x = area.x; x < area.x + area.width; x++) {
			bool lit = picture->lit[y][x];

			if (surface->near_threshold)
				surface_put(surface, x, y, threshold_colours[lit][(x + y) % 7]);
			else
				surface_put(surface, x, y, plain_colours[lit]);
		}
	}
}

void surface_paint(const struct surface *surface, const struct picture *picture, struct rect area)
{
	if (picture->format == MONO) {
		paint_mono(surface, picture, area);
		return;
	}

	for (int y = area.y; y < area.y + area.height; y++) {
		for (int x = area.x; x < area.x + area.width; x++) {
			unsigned int value = picture->value[y][x];

			surface_put(surface, x, y, 0xff000000 | (picture->format == GREY ?
				    value * 0x111111 : colour_from_rgb565(value)));
		}
	}
}
