/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PMOLED_SOURCE_H
#define PMOLED_SOURCE_H

#include <linux/iosys-map.h>

#include <drm/drm_rect.h>

/* The mono_mode setting chooses how a colour becomes a lit or a dark pixel, or a grey. */
enum pmoled_mono_mode {
	PMOLED_MONO_BRIGHTEST,
	PMOLED_MONO_LUMA,
	PMOLED_MONO_DITHER,
};

/**
 * struct pmoled_source - A framebuffer, as the screen shows it
 * @map: its first pixel
 * @pitch: the number of bytes from one row to the next
 * @format: a DRM fourcc
 * @lsb_first: at one bit a pixel, the leftmost pixel of a byte is bit 0 instead of bit 7
 * @x: the column at the screen's left edge; negative if the framebuffer begins further in
 * @y: likewise, the row at the screen's top edge
 * @covered: the part of the screen that it covers. The rest is black.
 */
struct pmoled_source {
	struct iosys_map map;
	unsigned int pitch;
	u32 format;
	bool lsb_first;
	int x;
	int y;
	struct drm_rect covered;
};

#endif
