/* SPDX-License-Identifier: GPL-2.0-only */
/* What a glass shows, in a form that is quick to update and to compare. */

#ifndef OLED_EMU_PICTURE_H
#define OLED_EMU_PICTURE_H

#include <linux/hash.h>
#include <linux/stddef.h>
#include <linux/types.h>

struct emu_chip_config;

/**
 * struct emu_picture - what a glass shows
 * @size: the size of @column or @pixel, in bytes
 * @hash: a weighted sum of their elements. It follows each change, so a transfer that
 *	changes a few pixels does not cost a pass over the whole picture.
 * @column: for a chip with page RAM. Bit y of column[x] is set if (x, y) is lit.
 * @pixel: for the other chips, row after row: 0 or 1, a grey level, or RGB565
 */
struct emu_picture {
	size_t size;
	u64 hash;
	union {
		DECLARE_FLEX_ARRAY(u64, column);
		DECLARE_FLEX_ARRAY(u16, pixel);
	};
};

/* Exchanges the top five bits of a colour with the bottom five. */
static inline u16 emu_swap_outer_colors(u16 color)
{
	return color << 11 | (color & 0x07e0) | color >> 11;
}

/* Returns what @hash gains when the element @index grows by @difference. */
static inline u64 emu_picture_weigh(unsigned int index, u64 difference)
{
	u64 weight = (index + 1) * GOLDEN_RATIO_64;

	return difference * ((weight ^ weight >> 32) | 1);
}

/* These two return whether the picture has changed. */
static inline bool emu_picture_set_column(struct emu_picture *picture, unsigned int x, u64 rows)
{
	u64 old = picture->column[x];

	if (old == rows)
		return false;

	picture->column[x] = rows;
	picture->hash += emu_picture_weigh(x, rows - old);
	return true;
}

static inline bool emu_picture_set_pixel(struct emu_picture *picture, unsigned int index, u16 value)
{
	u64 old = picture->pixel[index];

	if (old == value)
		return false;

	picture->pixel[index] = value;
	picture->hash += emu_picture_weigh(index, value - old);
	return true;
}

struct emu_picture *emu_picture_create(const struct emu_chip_config *glass);
struct emu_picture *emu_picture_duplicate(const struct emu_picture *picture);
void emu_picture_copy(struct emu_picture *to, const struct emu_picture *from);
bool emu_picture_clear(struct emu_picture *picture);
bool emu_picture_equal(const struct emu_picture *a, const struct emu_picture *b);

#endif
