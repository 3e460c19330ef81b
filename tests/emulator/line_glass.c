// SPDX-License-Identifier: GPL-2.0-only
/* Draws the glass of a grey or colour chip or of an SH1107, a pixel at a time. */

#include <linux/kernel.h>

#include "chip.h"

/**
 * struct emu_shading - how a pixel of RAM becomes one of the picture, step by step
 * @invert: the bits to invert
 * @set: the bits to set
 * @halve: whether to halve each level, which stands for a broken grey scale table
 * @keep: the bits that are left after that. A colour with no contrast has none.
 * @swap: whether the colours of SA and SC must be swapped to put red in the top bits
 */
struct emu_shading {
	u16 invert;
	u16 set;
	bool halve;
	u16 keep;
	bool swap;
};

static struct emu_shading get_shading(const struct emu_chip *chip)
{
	enum emu_pixel_kind kind = chip->config.sheet->pixels;
	const u16 *reg = chip->reg;
	struct emu_shading shading = {
		.invert = reg[EMU_INVERSE] ? U16_MAX : 0,
		.set = reg[EMU_ALL_ON] ? U16_MAX : 0,
		.halve = reg[EMU_GREY_TABLE] == EMU_BROKEN_TABLE,
		.keep = kind == EMU_GREY ? 0xf : 1,
		.swap = chip->config.red_on_a,
	};

	if (kind == EMU_COLOR)
		shading.keep = (reg[EMU_CONTRAST_C] ? 0xf800 : 0) |
			       (reg[EMU_CONTRAST_B] ? 0x07e0 : 0) |
			       (reg[EMU_CONTRAST_A] ? 0x001f : 0);
	/* Halving shifts a stray bit into the top of each level. */
	if (shading.halve)
		shading.keep &= kind == EMU_COLOR ? 0x7bef : 0x7;

	return shading;
}

/* Checks that the glass shows no pixel of RAM that was never written. */
void emu_line_glass_check(struct emu_chip *chip)
{
	const struct emu_chip_config *glass = &chip->config;
	int segs = emu_glass_row_pixels(glass) * glass->segs_per_pixel;
	unsigned int first = min(emu_glass_seg(glass, 0), emu_glass_seg(glass, segs - 1));
	unsigned int row, end = first + segs;

	for (row = 0; row < emu_glass_rows(glass); row++) {
		int line = chip->scan.line[row];
		unsigned int seg;

		if (line < 0)
			continue;

		seg = find_next_zero_bit(chip->lines.written[line], end, first);
		if (seg < end) {
			emu_violation(chip->violations, "garbage",
				      "the glass shows SEG%u of line %d, which was never written",
				      seg, line);
			return;
		}
	}
}

/* Draws the pixels @first to @last of @row, and returns whether any has changed. */
static bool draw_row(const struct emu_chip *chip, struct emu_picture *picture,
		     struct emu_shading shading, unsigned int row, int first, int last)
{
	const struct emu_chip_config *glass = &chip->config;
	int line = chip->scan.line[row], segs = glass->sheet->segs;
	const u16 *ram = chip->lines.pixel + max(line, 0) * segs;
	int direction = glass->upright_remap ? -1 : 1, per_pixel = glass->segs_per_pixel;
	int seg = emu_glass_seg(glass, first * per_pixel);
	unsigned int stride = glass->x_along_coms ? glass->width : 1;
	unsigned int index = (glass->x_along_coms ? row : row * glass->width) + first * stride;
	bool changed = false;

	if (line < 0)
		shading.keep = 0;
	if (chip->reg[EMU_SCROLLING])
		seg += EMU_SCROLLED_COLUMNS;

	for (; first <= last; first++, index += stride, seg += direction * per_pixel) {
		u16 value = ram[seg < segs ? seg : seg - segs];

		/* Only the SSD1322 has such glass, and it cannot scroll. */
		if (per_pixel == 2)
			value = (value + ram[seg + direction]) / 2;

		value = ((value ^ shading.invert) | shading.set) >> shading.halve & shading.keep;
		if (shading.swap)
			value = emu_swap_outer_colors(value);
		changed |= emu_picture_set_pixel(picture, index, value);
	}

	return changed;
}

/*
 * Draws the pixels @first to @last of each row that may have changed, and returns whether
 * any has.
 */
bool emu_line_glass_draw(const struct emu_chip *chip, struct emu_picture *picture, int first,
			 int last)
{
	int top = chip->full_redraw ? -1 : chip->changed.first_line;
	int bottom = chip->full_redraw ? EMU_MAX_LINES : chip->changed.last_line;
	unsigned int row, rows = emu_glass_rows(&chip->config);
	struct emu_shading shading = get_shading(chip);
	bool changed = false;

	for (row = 0; row < rows; row++)
		if (chip->scan.line[row] >= top && chip->scan.line[row] <= bottom)
			changed |= draw_row(chip, picture, shading, row, first, last);

	return changed;
}
