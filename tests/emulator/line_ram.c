// SPDX-License-Identifier: GPL-2.0-only
/*
 * Writes to the RAM of the grey and colour chips and of the SH1107, in which a byte lies
 * within one line. One address selects a "cell" of one to eight pixels, which takes one
 * to three bytes. The remap bits are applied here, so they do not move what RAM holds.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "chip.h"

/* The values of EMU_COLOR_DEPTH. The SSD1351 takes two bytes for the first as well. */
enum { ONE_BYTE, TWO_BYTES, THREE_BYTES };

/* This is a linear congruential generator, because prandom is slow for so much RAM. */
void emu_line_ram_randomize(struct emu_chip *chip, u32 seed)
{
	const struct emu_datasheet *sheet = chip->config.sheet;
	static const u16 masks[] = { [EMU_MONO] = 1, [EMU_GREY] = 0xf, [EMU_COLOR] = 0xffff };
	unsigned int i, count = sheet->segs * sheet->lines;
	u16 *pixel = chip->lines.pixel, mask = masks[sheet->pixels];

	for (i = 0; pixel && i < count; i++) {
		seed = seed * 1664525 + 1013904223;
		pixel[i] = seed >> 16 & mask;
	}
}

/* Moves each line by EMU_SCROLLED_COLUMNS pixels towards SEG0, and wraps it around. */
void emu_line_ram_scroll(struct emu_chip *chip)
{
	const struct emu_datasheet *sheet = chip->config.sheet;
	unsigned int line, rest = sheet->segs - EMU_SCROLLED_COLUMNS;
	u16 wrapped[EMU_SCROLLED_COLUMNS];

	for (line = 0; chip->lines.pixel && line < sheet->lines; line++) {
		u16 *pixel = chip->lines.pixel + line * sheet->segs;

		memcpy(wrapped, pixel, sizeof(wrapped));
		memmove(pixel, pixel + EMU_SCROLLED_COLUMNS, rest * sizeof(*pixel));
		memcpy(pixel + rest, wrapped, sizeof(wrapped));
	}
}

static unsigned int cell_bytes(const struct emu_chip *chip)
{
	const struct emu_datasheet *sheet = chip->config.sheet;
	unsigned int depth = chip->reg[EMU_COLOR_DEPTH];

	if (sheet->pixels == EMU_MONO)
		return 1;
	if (sheet->pixels == EMU_GREY)
		return sheet->cell_pixels / 2;
	if (depth == ONE_BYTE && sheet->has_256_colors)
		return 1;

	return depth < THREE_BYTES ? 2 : 3;
}

/* Returns the colour in the @size @bytes as 5, 6 and 5 bits, in the order in which it was sent. */
static u16 unpack_color(const u8 *bytes, unsigned int size)
{
	unsigned int c, b, a;

	if (size == 2)
		return bytes[0] << 8 | bytes[1];
	if (size == 3)
		return (bytes[0] & 0x3e) << 10 | (bytes[1] & 0x3f) << 5 | (bytes[2] & 0x3e) >> 1;

	/* The missing low bits of each colour are copies of its top bit (SSD1331 p21). */
	c = (bytes[0] >> 5) << 2 | (bytes[0] & 0x80 ? 3 : 0);
	b = (bytes[0] >> 2 & 7) << 3 | (bytes[0] & 0x10 ? 7 : 0);
	a = (bytes[0] & 3) << 3 | (bytes[0] & 0x02 ? 7 : 0);
	return c << 11 | b << 5 | a;
}

/* Stores @count cells of colour at @to, and then @step further on for each. */
static void store_colors(const struct emu_chip *chip, u16 *to, int step, const u8 *bytes,
			 unsigned int count)
{
	unsigned int size = cell_bytes(chip);
	bool remap = chip->reg[EMU_COLOR_REMAP];

	for (; count--; to += step, bytes += size) {
		u16 color = unpack_color(bytes, size);

		*to = remap ? emu_swap_outer_colors(color) : color;
	}
}

/* The same for cells of several pixels. @to is the pixel of the cell's lowest SEG. */
static void store_levels(const struct emu_chip *chip, u16 *to, int step, const u8 *bytes,
			 unsigned int count)
{
	const struct emu_datasheet *sheet = chip->config.sheet;
	unsigned int bits = sheet->pixels == EMU_GREY ? 4 : 1, mask = BIT(bits) - 1;
	unsigned int i, pixels = sheet->cell_pixels, size = cell_bytes(chip);
	bool mirrored = chip->reg[EMU_SEG_REMAP] && sheet->remap_mirrors_cell;
	/* Without any remap, the last bits that are sent go to the lowest SEG. */
	bool last_is_lowest = chip->reg[EMU_NIBBLE_REMAP] == mirrored;

	for (; count--; to += step, bytes += size) {
		unsigned int cell = size == 2 ? bytes[0] << 8 | bytes[1] : bytes[0];

		for (i = 0; i < pixels; i++, cell >>= bits)
			to[last_is_lowest ? i : pixels - 1 - i] = cell & mask;
	}
}

/* Stores @count cells in @line, from the address @cell upwards. */
static void store_run(struct emu_chip *chip, unsigned int line, unsigned int cell, const u8 *bytes,
		      unsigned int count)
{
	const struct emu_datasheet *sheet = chip->config.sheet;
	int pixels = sheet->cell_pixels, seg = cell * pixels, lowest = seg, step = pixels;
	u16 *ram = chip->lines.pixel;

	if (chip->reg[EMU_SEG_REMAP]) {
		seg = sheet->segs - pixels - seg;
		lowest = seg - (count - 1) * pixels;
		step = -pixels;
	}

	bitmap_set(chip->lines.written[line], lowest, count * pixels);
	emu_chip_mark_changed(chip, lowest, lowest + count * pixels - 1, line);
	if (!ram)
		return;

	if (sheet->pixels == EMU_COLOR)
		store_colors(chip, ram + line * sheet->segs + seg, step, bytes, count);
	else
		store_levels(chip, ram + line * sheet->segs + seg, step, bytes, count);
}

/* Advances @address, which is below @size, and returns true if it wrapped to @start. */
static bool advance(u16 *address, unsigned int start, unsigned int end, unsigned int size)
{
	bool wraps = *address == end;

	*address = (wraps ? start : *address + 1) % size;
	return wraps;
}

/* On the SH1107 either the column or the page advances and wraps, never both (p24, p26). */
static void advance_sh1107(struct emu_chip *chip)
{
	const struct emu_datasheet *sheet = chip->config.sheet;
	u16 *reg = chip->reg;

	if (reg[EMU_MODE] == EMU_VERTICAL)
		reg[EMU_PAGE] = (reg[EMU_PAGE] + 1) % (sheet->segs / sheet->cell_pixels);
	else
		reg[EMU_COLUMN] = (reg[EMU_COLUMN] + 1) % sheet->lines;
}

static void store_sh1107(struct emu_chip *chip, const u8 *bytes, size_t count)
{
	while (count--) {
		store_run(chip, chip->reg[EMU_COLUMN], chip->reg[EMU_PAGE], bytes++, 1);
		advance_sh1107(chip);
	}
}

/* Returns the SH1107's byte at the address, and advances as a write does (p40). */
u8 emu_line_ram_read(struct emu_chip *chip)
{
	unsigned int bit, segs = chip->config.sheet->segs;
	u8 byte = 0;

	for (bit = 0; chip->lines.pixel && bit < BITS_PER_BYTE; bit++) {
		unsigned int seg = chip->reg[EMU_PAGE] * BITS_PER_BYTE + bit;

		if (chip->reg[EMU_SEG_REMAP])
			seg = segs - 1 - seg;
		byte |= chip->lines.pixel[chip->reg[EMU_COLUMN] * segs + seg] << bit;
	}
	advance_sh1107(chip);

	return byte;
}

static void store_windowed(struct emu_chip *chip, const u8 *bytes, size_t count)
{
	const struct emu_datasheet *sheet = chip->config.sheet;
	unsigned int columns = sheet->segs / sheet->cell_pixels, size = cell_bytes(chip);
	u16 *reg = chip->reg, *column = &reg[EMU_COLUMN], *row = &reg[EMU_ROW];
	unsigned int left = reg[EMU_COLUMN_START], right = reg[EMU_COLUMN_END];
	unsigned int top = reg[EMU_ROW_START], bottom = reg[EMU_ROW_END];
	bool vertical = reg[EMU_MODE] == EMU_VERTICAL;

	/* Only a bad argument or a fault puts an address outside RAM. */
	*column %= columns;
	*row %= sheet->lines;

	while (count) {
		unsigned int last = *column <= right ? min(right, columns - 1) : columns - 1;
		unsigned int run = vertical ? 1 : min_t(size_t, count, last - *column + 1);

		store_run(chip, *row, *column, bytes, run);
		*column += run - 1;
		bytes += run * size;
		count -= run;

		if (vertical) {
			if (advance(row, top, bottom, sheet->lines))
				advance(column, left, right, columns);
		} else if (advance(column, left, right, columns)) {
			advance(row, top, bottom, sheet->lines);
		}
	}
}

/* A cell is stored when its last byte arrives, which may be in a later call. */
void emu_line_ram_write(struct emu_chip *chip, const u8 *bytes, size_t len)
{
	struct emu_decoder *decoder = &chip->decoder;
	unsigned int size = cell_bytes(chip);

	if (chip->config.sheet->columns_are_lines) {
		store_sh1107(chip, bytes, len);
		return;
	}

	for (; decoder->cell_len && len; len--) {
		decoder->cell[decoder->cell_len++] = *bytes++;
		if (decoder->cell_len >= size) {
			store_windowed(chip, decoder->cell, 1);
			decoder->cell_len = 0;
		}
	}
	if (!len)
		return;

	store_windowed(chip, bytes, len / size);
	decoder->cell_len = len % size;
	memcpy(decoder->cell, bytes + len - decoder->cell_len, decoder->cell_len);
}
