// SPDX-License-Identifier: GPL-2.0-only
/* Converts between a picture and the bytes of a frame buffer. At 1 bpp the leftmost is bit 0. */

#include "frame.h"

static void put_pixel(const struct frame_format *frame, __u8 *line, unsigned int x, __u32 colour)
{
	__u16 rgb565;

	if (frame->depth == 32) {
		memcpy(line + x * sizeof(colour), &colour, sizeof(colour));
	} else if (frame->depth == 16) {
		rgb565 = frame->pixels == PIXELS_GREY ? level_to_rgb565(level_of(colour)) :
							to_rgb565(colour);
		memcpy(line + x * sizeof(rgb565), &rgb565, sizeof(rgb565));
	} else if (colour != BLACK) {
		line[x / 8] |= 1 << x % 8;
	}
}

/* Returns the bytes for @picture, which may be changed on the way. */
__u8 *frame_pack(const struct frame_format *frame, struct picture *picture)
{
	__u8 *bytes = allocate(picture->height * frame->line_length);

	/* Greys are chosen before they pass through RGB565, so that they are rounded only once. */
	if (frame->depth == 16 && frame->pixels == PIXELS_GREY)
		pixels_convert(picture, PIXELS_GREY, frame->mono_mode);
	else if (frame->depth == 1)
		pixels_convert(picture, PIXELS_MONO, frame->mono_mode);

	for (unsigned int y = 0; y < picture->height; y++)
		for (unsigned int x = 0; x < picture->width; x++)
			put_pixel(frame, bytes + y * frame->line_length, x, picture->pixel[y][x]);

	return bytes;
}

static __u32 get_pixel(const __u8 *line, unsigned int x, unsigned int depth)
{
	__u32 colour;
	__u16 rgb565;

	if (depth == 1)
		return line[x / 8] & (1 << x % 8) ? WHITE : BLACK;

	if (depth == 16) {
		memcpy(&rgb565, line + x * sizeof(rgb565), sizeof(rgb565));
		return from_rgb565(rgb565);
	}

	memcpy(&colour, line + x * sizeof(colour), sizeof(colour));
	return colour & WHITE;
}

void frame_unpack(const struct frame_format *frame, const __u8 *bytes, struct picture *picture)
{
	for (unsigned int y = 0; y < picture->height; y++)
		for (unsigned int x = 0; x < picture->width; x++)
			picture->pixel[y][x] = get_pixel(bytes + y * frame->line_length, x,
							 frame->depth);
}
