/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_FRAME_H
#define PMOLEDCTL_FRAME_H

#include "pixels.h"

/* This describes the bytes of a frame buffer, and how the driver puts them on the glass. */
struct frame_format {
	unsigned int depth;		/* 32, 16 or 1 bits per pixel */
	size_t line_length;
	enum pixel_format pixels;
	const char *mono_mode;
};

__u8 *frame_pack(const struct frame_format *frame, struct picture *picture);
void frame_unpack(const struct frame_format *frame, const __u8 *bytes, struct picture *picture);

#endif
