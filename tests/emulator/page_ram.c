// SPDX-License-Identifier: GPL-2.0-only
/* Writes to the RAM of the SSD1306 and the like, in which a byte is one column of a page. */

#include <linux/kernel.h>

#include "chip.h"

/*
 * Scrolls RAM by one column, within the SEG pins @first to @last and the pages in the
 * mask @pages. The column that leaves at one end comes back at the other. @right is
 * towards SEG0.
 */
void emu_page_ram_scroll(struct emu_chip *chip, u8 pages, unsigned int first, unsigned int last,
			 bool right)
{
	unsigned int page, i;

	for (page = 0; page < EMU_PAGES; page++) {
		if (!(pages & BIT(page)))
			continue;
		for (i = 0; first + i < last; i++) {
			unsigned int seg = right ? first + i : last - i - 1;

			swap(chip->pages.byte[seg][page], chip->pages.byte[seg + 1][page]);
		}
	}
	chip->full_redraw = true;
}

/*
 * Writes @len bytes to the current page, from the current column on. The segment remap
 * (A0, A1) is applied here, so it does not move what RAM already holds.
 */
static void store_run(struct emu_chip *chip, const u8 *bytes, unsigned int len)
{
	int step = chip->reg[EMU_SEG_REMAP] ? -1 : 1;
	unsigned int page = chip->reg[EMU_PAGE];
	int first = chip->reg[EMU_COLUMN], seg;

	if (step < 0)
		first = chip->config.sheet->segs - 1 - first;

	for (seg = first; len--; seg += step) {
		chip->pages.byte[seg][page] = *bytes++;
		chip->pages.written[seg] |= BIT(page);
	}

	emu_chip_mark_changed(chip, first, seg - step, page * 8);
}

static void store_paged(struct emu_chip *chip, const u8 *bytes, size_t len)
{
	const struct emu_datasheet *sheet = chip->config.sheet;
	u16 *column = &chip->reg[EMU_COLUMN];

	while (len) {
		unsigned int run;

		if (*column >= sheet->segs) {
			emu_violation(chip->violations, "column-overrun",
				      "data beyond column %u of page %u", sheet->segs - 1,
				      chip->reg[EMU_PAGE]);
			if (!sheet->page_wraps)
				return;
			*column = chip->reg[EMU_COLUMN_START];
		}

		run = min_t(size_t, len, sheet->segs - *column);
		store_run(chip, bytes, run);
		*column += run;
		bytes += run;
		len -= run;
	}
}

/* These two advance the address, and return true if it wrapped to the start of the window. */
static bool next_column(u16 *reg)
{
	bool wraps = reg[EMU_COLUMN] == reg[EMU_COLUMN_END];

	reg[EMU_COLUMN] = wraps ? reg[EMU_COLUMN_START] : reg[EMU_COLUMN] + 1;
	return wraps;
}

static bool next_page(u16 *reg)
{
	bool wraps = reg[EMU_PAGE] == reg[EMU_PAGE_END];

	reg[EMU_PAGE] = wraps ? reg[EMU_PAGE_START] : (reg[EMU_PAGE] + 1) % EMU_PAGES;
	return wraps;
}

static void store_windowed(struct emu_chip *chip, const u8 *bytes, size_t len)
{
	unsigned int segs = chip->config.sheet->segs;
	u16 *reg = chip->reg;

	while (len) {
		unsigned int run = 1, column = reg[EMU_COLUMN] % segs;

		if (reg[EMU_MODE] == EMU_HORIZONTAL && column <= reg[EMU_COLUMN_END])
			run = min3(len, (size_t)segs - column,
				   (size_t)reg[EMU_COLUMN_END] + 1 - column);

		reg[EMU_COLUMN] = column;
		store_run(chip, bytes, run);
		reg[EMU_COLUMN] += run - 1;
		bytes += run;
		len -= run;

		if (reg[EMU_MODE] == EMU_HORIZONTAL) {
			if (next_column(reg))
				next_page(reg);
		} else if (next_page(reg)) {
			next_column(reg);
		}
	}
}

void emu_page_ram_write(struct emu_chip *chip, const u8 *bytes, size_t len)
{
	if (chip->reg[EMU_MODE] == EMU_PAGED)
		store_paged(chip, bytes, len);
	else
		store_windowed(chip, bytes, len);
}

/* Returns the byte at the address, and advances the column. Past the last one there is no RAM. */
u8 emu_page_ram_read(struct emu_chip *chip)
{
	unsigned int segs = chip->config.sheet->segs, column = chip->reg[EMU_COLUMN];

	if (column >= segs)
		return 0;

	chip->reg[EMU_COLUMN]++;
	if (chip->reg[EMU_SEG_REMAP])
		column = segs - 1 - column;

	return chip->pages.byte[column][chip->reg[EMU_PAGE]];
}
