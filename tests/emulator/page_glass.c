// SPDX-License-Identifier: GPL-2.0-only
/* Draws the glass of a chip with page RAM, a whole column at a time. */

#include <linux/bitrev.h>
#include <linux/kernel.h>

#include "chip.h"
#include "compat.h"

static unsigned int seg_of_column(const struct emu_chip *chip, unsigned int x)
{
	const struct emu_chip_config *glass = &chip->config;
	unsigned int seg = emu_glass_seg(glass, x);

	/* The wrong order of the SEG pads swaps each even column with its odd neighbour. */
	if (chip->reg[EMU_SEG_PADS] != glass->seg_pads)
		seg ^= 1;
	if (chip->reg[EMU_SCROLLING])
		seg = (seg + EMU_SCROLLED_COLUMNS) % glass->sheet->segs;

	return seg;
}

/* Works out the rest of the chip's &struct emu_scan from its lines. */
void emu_page_glass_prepare(struct emu_chip *chip)
{
	struct emu_scan *scan = &chip->scan;
	bool rising = true, falling = true;
	int y;

	scan->driven = 0;
	for (y = 0; y < chip->config.height; y++) {
		int line = scan->line[y];

		if (line >= 0)
			scan->driven |= BIT_ULL(y);
		rising &= line >= 0 && line == (scan->line[0] + y) % EMU_PAGE_LINES;
		falling &= line >= 0 && (line + y) % EMU_PAGE_LINES == scan->line[0];
	}

	if (rising)
		scan->step = 1;
	else
		scan->step = falling ? -1 : 0;
}

void emu_page_glass_check(struct emu_chip *chip)
{
	unsigned int x, y;
	u8 pages = 0;

	if (chip->reg[EMU_START_LINE] >= chip->reg[EMU_SCROLL_ROWS])
		emu_violation(chip->violations, "start-line",
			      "%u is outside the scroll area of %u rows",
			      chip->reg[EMU_START_LINE], chip->reg[EMU_SCROLL_ROWS]);

	for (y = 0; y < chip->config.height; y++)
		if (chip->scan.driven & BIT_ULL(y))
			pages |= BIT(chip->scan.line[y] / 8);

	for (x = 0; x < chip->config.width; x++) {
		u8 unwritten = pages & ~chip->pages.written[seg_of_column(chip, x)];

		if (unwritten) {
			emu_violation(chip->violations, "garbage",
				      "column %u of the glass shows page %d, which was never written",
				      x, ffs(unwritten) - 1);
			return;
		}
	}
}

/*
 * Converts one column from a mask of RAM lines to a mask of rows of the glass. If the
 * rows show consecutive lines, a rotation does that, followed by a bit reversal if
 * their order is falling.
 */
static u64 rows_of_lines(const struct emu_chip *chip, u64 lines)
{
	const struct emu_scan *scan = &chip->scan;
	unsigned int y;
	u64 rows = 0;

	if (scan->step > 0)
		return ror64(lines, scan->line[0]);

	if (scan->step < 0) {
		lines = rol64(lines, EMU_PAGE_LINES - 1 - scan->line[0]);
		return (u64)bitrev32(lower_32_bits(lines)) << 32 | bitrev32(upper_32_bits(lines));
	}

	for (y = 0; y < chip->config.height; y++)
		if (scan->line[y] >= 0)
			rows |= (lines >> scan->line[y] & 1) << y;

	return rows;
}

/* Draws the columns @first to @last, and returns whether any has changed. */
bool emu_page_glass_draw(const struct emu_chip *chip, struct emu_picture *picture, int first,
			 int last)
{
	u64 inverse = chip->reg[EMU_INVERSE] ? U64_MAX : 0;
	u64 all_on = chip->reg[EMU_ALL_ON] ? U64_MAX : 0;
	bool in_order = chip->reg[EMU_SEG_PADS] == chip->config.seg_pads &&
			!chip->reg[EMU_SCROLLING];
	int step = chip->config.upright_remap ? -1 : 1;
	int x, seg = emu_glass_seg(&chip->config, first);
	u64 driven = chip->scan.driven;
	bool changed = false;

	for (x = first; x <= last; x++, seg += step) {
		const u8 *pages = chip->pages.byte[in_order ? seg : seg_of_column(chip, x)];
		/* The eight pages of a column, read as one word, have RAM line N in bit N. */
		u64 lines = get_unaligned_le64(pages);
		u64 rows = ((rows_of_lines(chip, lines) ^ inverse) | all_on) & driven;

		changed |= emu_picture_set_column(picture, x, rows);
	}

	return changed;
}
