// SPDX-License-Identifier: GPL-2.0-only
/* Works out which line of RAM each row of the glass shows, and which part to draw again. */

#include <linux/kernel.h>

#include "chip.h"

/*
 * The COM pads form two banks. The sequential layout fills one bank and then the other,
 * and the alternate layout takes the banks in turn. Either layout can have the banks
 * swapped. In the dual layout, both banks carry the same signals.
 */
static unsigned int pad_of_com(unsigned int com, unsigned int layout, unsigned int bank)
{
	unsigned int pad = layout & EMU_COM_ALTERNATE ? com / 2 + com % 2 * bank : com;

	return layout & EMU_COM_SWAPPED ? (pad + bank) % (2 * bank) : pad;
}

static unsigned int com_of_pad(unsigned int pad, unsigned int layout, unsigned int bank)
{
	if (layout & EMU_COM_DUAL)
		pad %= bank;
	if (layout & EMU_COM_SWAPPED)
		pad = (pad + bank) % (2 * bank);

	return layout & EMU_COM_ALTERNATE ? pad % bank * 2 + pad / bank : pad;
}

/* Returns the RAM line that row @y of the glass shows, or -1 if it is not driven. */
static int line_of_row(const struct emu_chip *chip, unsigned int y)
{
	const struct emu_chip_config *glass = &chip->config;
	const struct emu_datasheet *sheet = glass->sheet;
	unsigned int lines = sheet->lines, start = chip->reg[EMU_START_LINE], row;
	const u16 *reg = chip->reg;

	/* Such a row is wired to a pad of each bank, and one of the two would hold it off. */
	if (glass->com_pads & ~reg[EMU_COM_PADS] & EMU_COM_DUAL)
		return -1;

	row = glass->com + (glass->upright_reverse ? emu_glass_rows(glass) - 1 - y : y);
	row = com_of_pad(pad_of_com(row, glass->com_pads, lines / 2), reg[EMU_COM_PADS], lines / 2);
	if (reg[EMU_COM_REVERSE]) {
		row = lines + (sheet->reverses_all_coms ? lines : reg[EMU_ROWS]) - 1 - row;
		start += sheet->reverse_shift;
	}

	row = (row + reg[EMU_OFFSET]) % lines;
	if (row >= reg[EMU_ROWS])
		return -1;
	if (reg[EMU_PARTIAL] && (row < chip->partial_first || row > chip->partial_last))
		return -1;

	return ((reg[EMU_ZOOM] ? row / 2 : row) + start) % lines;
}

static void scan_rows(struct emu_chip *chip)
{
	bool paged = emu_has_page_ram(chip->config.sheet);
	unsigned int y;

	for (y = 0; y < emu_glass_rows(&chip->config); y++)
		chip->scan.line[y] = line_of_row(chip, y);
	if (paged)
		emu_page_glass_prepare(chip);

	/* A driver is not to blame for what the glass shows until it has healed the registers. */
	if (chip->reg[EMU_ALL_ON] || chip->reg[EMU_ALL_OFF] || emu_corrupt_settings(chip))
		return;

	if (paged)
		emu_page_glass_check(chip);
	else
		emu_line_glass_check(chip);
}

/* The segment current is proportional to the contrast (SSD1306 p27, SH1106 p20). */
bool emu_glass_has_current(const struct emu_chip *chip)
{
	const u16 *reg = chip->reg;

	return chip->power.lit &&
	       (reg[EMU_CONTRAST] || chip->config.sheet->contrast_adds_one ||
		reg[EMU_CONTRAST_A] || reg[EMU_CONTRAST_B] || reg[EMU_CONTRAST_C]);
}

/* A glass that is fading or blinking does not show its picture steadily, so it is drawn dark. */
static bool is_dark(const struct emu_chip *chip)
{
	return !emu_glass_has_current(chip) || chip->reg[EMU_ALL_OFF] ||
	       chip->reg[EMU_FADE] & chip->config.sheet->fade_enable;
}

/* Returns the place along a row of the glass of the pixel that @seg drives, or would drive. */
static int pixel_of_seg(const struct emu_chip_config *glass, int seg)
{
	int index = seg - emu_glass_seg(glass, 0);

	return (glass->upright_remap ? -index : index) / glass->segs_per_pixel;
}

static bool draw(const struct emu_chip *chip, struct emu_picture *picture)
{
	const struct emu_chip_config *glass = &chip->config;
	int first = 0, last = emu_glass_row_pixels(glass) - 1;

	if (is_dark(chip))
		return chip->full_redraw && emu_picture_clear(picture);

	if (!chip->full_redraw && !chip->reg[EMU_SCROLLING]) {
		int a = pixel_of_seg(glass, chip->changed.first_seg);
		int b = pixel_of_seg(glass, chip->changed.last_seg);

		/* Draw one more pixel on each side, since the SEG pads may be swapped in pairs. */
		first = max(first, min(a, b) - 1);
		last = min(last, max(a, b) + 1);
	}

	if (emu_has_page_ram(glass->sheet))
		return emu_page_glass_draw(chip, picture, first, last);

	return emu_line_glass_draw(chip, picture, first, last);
}

/*
 * Checks the rules about what the glass shows, and updates @picture unless it is NULL.
 * Returns whether @picture has changed.
 */
bool emu_glass_draw(struct emu_chip *chip, struct emu_picture *picture)
{
	bool changed;

	if (!chip->full_redraw && chip->changed.first_seg > chip->changed.last_seg)
		return false;

	if (chip->full_redraw && chip->power.lit)
		scan_rows(chip);
	changed = picture && draw(chip, picture);

	chip->full_redraw = false;
	chip->changed = (struct emu_area) { EMU_MAX_SEGS, -1, EMU_MAX_LINES, -1 };

	return changed;
}
