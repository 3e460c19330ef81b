// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command tables and limits of Solomon's grey and colour controllers, which all write
 * RAM through a window. They are from the datasheets of the SSD1322 (rev 1.2), SSD1325
 * (2.3), SSD1327 (1.8), SSD1331 (1.2) and SSD1351 (1.5). datasheets.c explains the rows.
 */

#include "datasheets.h"
#include "patterns.h"

static const struct emu_command every_chip[] = {
	{ 0xa4, 0xa7, .effect = EMU_DISPLAY_MODE },
	{ 0xae, 0xaf, .effect = EMU_SWITCH_DISPLAY },
	{ }
};

/* The SSD1322, SSD1327 and SSD1331. */
static const struct emu_command one_lock[] = {
	{ 0xfd, 0xfd, { { EMU_LOCKED, 1, 0x04 } }, { "00010x10" }, .flags = EMU_IGNORES_LOCK },
	{ }
};

/* The SSD1325, SSD1327 and SSD1331. */
static const struct emu_command args_as_commands[] = {
	{ 0x2e, 0x2f, { { EMU_SCROLLING, 0, 0x01 } } },
	{ 0xb1, 0xb1, { { EMU_DISCHARGE, 1, 0x0f, .min = 1 },
			{ EMU_PRECHARGE, 1, 0xf0, .min = 1 } }, { ANY } },
	{ 0xb3, 0xb3, { { EMU_DIVIDER, 1, 0x0f, 1 }, { EMU_OSCILLATOR, 1, 0xf0 } }, { ANY } },
	{ }
};

/* The SSD1322 and SSD1351. Only the SSD1351 has the lock of EMU_NEEDS_UNLOCKING. */
static const struct emu_command args_as_data[] = {
	{ 0x75, 0x75, { { EMU_ROW_START, 1, 0x7f }, { EMU_ROW_END, 2, 0x7f } }, { ANY, ANY },
	  .effect = EMU_ROW_WINDOW },
	{ 0x5c, 0x5c, .effect = EMU_WRITE_RAM },
	{ 0x5d, 0x5d },					/* read RAM */
	{ 0xa1, 0xa1, { { EMU_START_LINE, 1, 0x7f } }, { ANY } },
	{ 0xa2, 0xa2, { { EMU_OFFSET, 1, 0x7f } }, { ANY }, .flags = EMU_NEEDS_UNLOCKING },
	/* On the SSD1351, bits 7 and 6 would select a wider parallel bus than the board has. */
	{ 0xab, 0xab, { { EMU_REGULATOR, 1, 0x01 } }, { "0000000x" } },
	{ 0xb1, 0xb1, { { EMU_DISCHARGE, 1, 0x0f, 1, .min = 2, .scale = EMU_2N },
			{ EMU_PRECHARGE, 1, 0xf0, .min = 3 } }, { ANY },
	  .flags = EMU_NEEDS_UNLOCKING },
	{ 0xb3, 0xb3, { { EMU_DIVIDER, 1, 0x0f, .max = 10, .scale = EMU_2_TO_THE_N },
			{ EMU_OSCILLATOR, 1, 0xf0 } }, { ANY }, .flags = EMU_NEEDS_UNLOCKING },
	{ 0xb5, 0xb5, { { EMU_GPIO, 1, 0x0f } }, { ANY } },
	{ 0xb9, 0xb9, .effect = EMU_DEFAULT_GREY_TABLE },
	{ 0xc7, 0xc7, { { EMU_MASTER, 1, 0x0f } }, { ANY } },
	{ }
};

static const struct emu_command ssd1322[] = {
	{ 0x00, 0x00, .effect = EMU_ENABLE_GREY_TABLE },
	{ 0x15, 0x15, { { EMU_COLUMN_START, 1, 0x7f, .max = 119 },
			{ EMU_COLUMN_END, 2, 0x7f, .max = 119 } }, { ANY, ANY },
	  .effect = EMU_COLUMN_WINDOW },
	{ 0xa0, 0xa0, { { EMU_MODE, 1, 0x01 }, { EMU_SEG_REMAP, 1, 0x02 },
			{ EMU_NIBBLE_REMAP, 1, 0x04 }, { EMU_COM_REVERSE, 1, 0x10 },
			{ EMU_COM_PADS, 1, 0x20 }, { EMU_COM_PADS, 2, 0x10, .scale = EMU_4N } },
	  { "00xx0xxx", "xx0x0001" } },
	{ 0xa8, 0xa8, .args = { BITS7, BITS7 }, .effect = EMU_PARTIAL_AREA },
	{ 0xa9, 0xa9, .effect = EMU_END_PARTIAL },
	{ 0xb4, 0xb4, { { EMU_VSL, 1, 0x03 }, { EMU_ENHANCEMENT_A, 2, 0xf8 } },
	  { "101000x0", "11111101|10110101" } },
	{ 0xb6, 0xb6, { { EMU_SECOND_PRECHARGE, 1, 0x0f } }, { ANY } },
	{ 0xb8, 0xb8, .args = { ANY }, .repeat = 15, .next = 0x00, .flags = EMU_HAS_NEXT,
	  .effect = EMU_SET_GREY_TABLE },
	{ 0xbb, 0xbb, { { EMU_PRECHARGE_LEVEL, 1, 0x1f } }, { ANY } },
	{ 0xbe, 0xbe, { { EMU_VCOMH, 1, 0x07 } }, { "xxxx0xxx" } },
	{ 0xc1, 0xc1, { { EMU_CONTRAST, 1, 0xff } }, { ANY } },
	{ 0xca, 0xca, { { EMU_ROWS, 1, 0x7f, 1, .min = 15 } }, { ANY } },
	/* The table on p36 calls 82 reserved, but p47 recommends it. */
	{ 0xd1, 0xd1, { { EMU_ENHANCEMENT_B, 1, 0x30 } }, { "10x00010", "00100000" } },
	{ }
};

static const struct emu_command ssd1325[] = {
	{ 0x15, 0x15, { { EMU_COLUMN_START, 1, 0x3f }, { EMU_COLUMN_END, 2, 0x3f } }, { ANY, ANY },
	  .effect = EMU_COLUMN_WINDOW },
	{ 0x75, 0x75, { { EMU_ROW_START, 1, 0x7f, .max = 79 },
			{ EMU_ROW_END, 2, 0x7f, .max = 79 } }, { ANY, ANY },
	  .effect = EMU_ROW_WINDOW },
	{ 0x23, 0x23, .args = { ANY } },		/* options for drawing */
	{ 0x24, 0x24, .args = { ANY }, .repeat = 5, .effect = EMU_DRAW },	/* rectangle */
	{ 0x25, 0x25, .args = { ANY }, .repeat = 6, .effect = EMU_DRAW },	/* copy */
	{ 0x26, 0x26, .args = { ANY, ANY, ANY }, .flags = EMU_NEEDS_SCROLL_OFF },
	{ 0x81, 0x81, { { EMU_CONTRAST, 1, 0x7f } }, { ANY } },
	{ 0x84, 0x86, { { EMU_MASTER, 0, 0x03, .max = 2 } } },
	{ 0xa0, 0xa0, { { EMU_SEG_REMAP, 1, 0x01 }, { EMU_NIBBLE_REMAP, 1, 0x02 },
			{ EMU_MODE, 1, 0x04 }, { EMU_COM_REVERSE, 1, 0x10 },
			{ EMU_COM_PADS, 1, 0x40 } }, { "xx0x0xxx" } },
	{ 0xa1, 0xa1, { { EMU_START_LINE, 1, 0x7f, .max = 79 } }, { ANY } },
	{ 0xa2, 0xa2, { { EMU_OFFSET, 1, 0x7f, .max = 79 } }, { ANY } },
	{ 0xa8, 0xa8, { { EMU_ROWS, 1, 0x7f, 1, .min = 15, .max = 79 } }, { ANY } },
	{ 0xad, 0xad, { { EMU_PUMP, 1, 0x01 } }, { "xxxxxx10" } },
	{ 0xb0, 0xb0, { { EMU_COMPENSATION, 1, 0x20 } }, { "xxx01000" } },
	{ 0xb2, 0xb2, { { EMU_ROW_PERIOD, 1, 0xff, .min = 2, .max = 158 } }, { ANY } },
	{ 0xb4, 0xb4, { { EMU_COMPENSATION_LEVEL, 1, 0x07 } }, { ANY } },
	{ 0xb8, 0xb8, .args = { ANY }, .repeat = 8, .effect = EMU_SET_GREY_TABLE },
	{ 0xbc, 0xbc, { { EMU_PRECHARGE_LEVEL, 1, 0xff } }, { "1xxxxxxx|00xxxxxx" } },
	{ 0xbe, 0xbe, { { EMU_VCOMH, 1, 0x1f } }, { "xx0xxxxx" } },
	{ 0xbf, 0xbf, { { EMU_VSL, 1, 0x0f } }, { "xxxx0010|xxxx1110" } },
	{ 0xe3, 0xe3, .effect = EMU_NOP },
	{ }
};

static const struct emu_command ssd1327[] = {
	{ 0x15, 0x15, { { EMU_COLUMN_START, 1, 0x3f }, { EMU_COLUMN_END, 2, 0x3f } }, { ANY, ANY },
	  .effect = EMU_COLUMN_WINDOW },
	{ 0x75, 0x75, { { EMU_ROW_START, 1, 0x7f }, { EMU_ROW_END, 2, 0x7f } }, { ANY, ANY },
	  .effect = EMU_ROW_WINDOW },
	{ 0x26, 0x27, .args = { ZERO, ANY, "xxx00xxx", ANY, ANY, ANY, ZERO },
	  .flags = EMU_NEEDS_SCROLL_OFF },
	{ 0x81, 0x81, { { EMU_CONTRAST, 1, 0xff } }, { ANY } },
	{ 0x84, 0x86, .effect = EMU_NOP },
	{ 0xa0, 0xa0, { { EMU_SEG_REMAP, 1, 0x01 }, { EMU_NIBBLE_REMAP, 1, 0x02 },
			{ EMU_MODE, 1, 0x04 }, { EMU_COM_REVERSE, 1, 0x10 },
			{ EMU_COM_PADS, 1, 0x40 } }, { "0x0x0xxx" } },
	{ 0xa1, 0xa1, { { EMU_START_LINE, 1, 0x7f } }, { ANY } },
	{ 0xa2, 0xa2, { { EMU_OFFSET, 1, 0x7f } }, { ANY } },
	{ 0xa8, 0xa8, { { EMU_ROWS, 1, 0x7f, 1, .min = 15 } }, { ANY } },
	{ 0xab, 0xab, { { EMU_REGULATOR, 1, 0x01 } }, { "0000000x" } },
	{ 0xb2, 0xb2, .effect = EMU_NOP },
	{ 0xb5, 0xb5, { { EMU_GPIO, 1, 0x03 } }, { "000000xx" } },
	{ 0xb6, 0xb6, { { EMU_SECOND_PRECHARGE, 1, 0x0f, .min = 1 } }, { ANY } },
	{ 0xb8, 0xb8, .args = { ANY }, .repeat = 15, .effect = EMU_SET_GREY_TABLE },
	{ 0xb9, 0xb9, .effect = EMU_DEFAULT_GREY_TABLE },
	{ 0xbb, 0xbb, .effect = EMU_NOP },
	{ 0xbc, 0xbc, { { EMU_PRECHARGE_LEVEL, 1, 0x0f } }, { "0000xxxx" } },
	{ 0xbe, 0xbe, { { EMU_VCOMH, 1, 0x07 } }, { BITS3 } },
	{ 0xd5, 0xd5, { { EMU_VSL, 1, 0x01 }, { EMU_SECOND_PRECHARGE_ON, 1, 0x02 } },
	  { "011000xx" } },
	{ }
};

static const struct emu_command ssd1331[] = {
	{ 0x15, 0x15, { { EMU_COLUMN_START, 1, 0x7f, .max = 95 },
			{ EMU_COLUMN_END, 2, 0x7f, .max = 95 } }, { ANY, ANY },
	  .effect = EMU_COLUMN_WINDOW },
	{ 0x75, 0x75, { { EMU_ROW_START, 1, 0x3f }, { EMU_ROW_END, 2, 0x3f } }, { ANY, ANY },
	  .effect = EMU_ROW_WINDOW },
	{ 0x21, 0x21, .args = { ANY }, .repeat = 7, .effect = EMU_DRAW },	/* line */
	{ 0x22, 0x22, .args = { ANY }, .repeat = 10, .effect = EMU_DRAW },	/* rectangle */
	{ 0x23, 0x23, .args = { ANY }, .repeat = 6, .effect = EMU_DRAW },	/* copy */
	{ 0x24, 0x25, .args = { ANY }, .repeat = 4, .effect = EMU_DRAW },	/* dim, clear */
	{ 0x26, 0x26, .args = { "xxxx000x" } },		/* options for drawing */
	{ 0x27, 0x27, .args = { ANY }, .repeat = 5, .flags = EMU_NEEDS_SCROLL_OFF },
	{ 0x81, 0x81, { { EMU_CONTRAST_A, 1, 0xff } }, { ANY } },
	{ 0x82, 0x82, { { EMU_CONTRAST_B, 1, 0xff } }, { ANY } },
	{ 0x83, 0x83, { { EMU_CONTRAST_C, 1, 0xff } }, { ANY } },
	{ 0x87, 0x87, { { EMU_MASTER, 1, 0x0f } }, { "0000xxxx" } },
	{ 0x8a, 0x8a, { { EMU_SPEED_A, 1, 0xff } }, { ANY }, .next = 0x8b, .flags = EMU_HAS_NEXT },
	{ 0x8b, 0x8b, { { EMU_SPEED_B, 1, 0xff } }, { ANY }, .next = 0x8c,
	  .flags = EMU_HAS_NEXT | EMU_ONLY_AS_NEXT },
	{ 0x8c, 0x8c, { { EMU_SPEED_C, 1, 0xff } }, { ANY }, .flags = EMU_ONLY_AS_NEXT },
	{ 0xa0, 0xa0, { { EMU_MODE, 1, 0x01 }, { EMU_SEG_REMAP, 1, 0x02 },
			{ EMU_COLOR_REMAP, 1, 0x04 }, { EMU_COM_REVERSE, 1, 0x10 },
			{ EMU_COM_PADS, 1, 0x20 }, { EMU_COM_PADS, 1, 0x08, .scale = EMU_2N },
			{ EMU_COLOR_DEPTH, 1, 0xc0, .max = 2 } }, { ANY } },
	{ 0xa1, 0xa1, { { EMU_START_LINE, 1, 0x3f } }, { BITS6 } },
	{ 0xa2, 0xa2, { { EMU_OFFSET, 1, 0x3f } }, { BITS6 } },
	{ 0xa8, 0xa8, { { EMU_ROWS, 1, 0x3f, 1, .min = 15 } }, { BITS6 } },
	{ 0xab, 0xab, .args = { ZERO, ANY, ANY, ANY, "000xxxxx" } },	/* dim mode setting */
	{ 0xac, 0xac, .effect = EMU_SWITCH_DISPLAY },
	{ 0xad, 0xad, { { EMU_PUMP, 1, 0x01 } }, { "10001110" } },
	{ 0xb0, 0xb0, { { EMU_POWER_SAVE, 1, 0x10 } }, { "00011010|00001011" } },
	{ 0xb8, 0xb8, .args = { ANY }, .repeat = 32, .effect = EMU_SET_GREY_TABLE },
	{ 0xb9, 0xb9, .effect = EMU_DEFAULT_GREY_TABLE },
	{ 0xbb, 0xbb, { { EMU_PRECHARGE_LEVEL, 1, 0x3f } }, { "00xxxxx0" } },
	{ 0xbc, 0xbd, .effect = EMU_NOP },
	{ 0xbe, 0xbe, { { EMU_VCOMH, 1, 0x3f } }, { "00xxxxx0" } },
	{ 0xe3, 0xe3, .effect = EMU_NOP },
	{ }
};

static const struct emu_command ssd1351[] = {
	{ 0x15, 0x15, { { EMU_COLUMN_START, 1, 0x7f }, { EMU_COLUMN_END, 2, 0x7f } }, { ANY, ANY },
	  .effect = EMU_COLUMN_WINDOW },
	{ 0x96, 0x96, .args = { ANY, BITS7, ANY, ZERO, "000000xx" } },	/* scroll set-up */
	{ 0x9e, 0x9f, { { EMU_SCROLLING, 0, 0x01 } } },
	/* Colour depth 3 is for a parallel bus of 16 bits, which the board does not have. */
	{ 0xa0, 0xa0, { { EMU_MODE, 1, 0x01 }, { EMU_SEG_REMAP, 1, 0x02 },
			{ EMU_COLOR_REMAP, 1, 0x04 }, { EMU_COM_REVERSE, 1, 0x10 },
			{ EMU_COM_PADS, 1, 0x20 }, { EMU_COLOR_DEPTH, 1, 0xc0, .max = 2 } },
	  { ANY } },
	{ 0xad, 0xad, .effect = EMU_NOP },
	{ 0xb0, 0xb0, .effect = EMU_NOP },
	{ 0xb2, 0xb2, { { EMU_ENHANCEMENT_A, 1, 0xff } }, { "00000000|10100100", ZERO, ZERO } },
	{ 0xb4, 0xb4, { { EMU_VSL, 1, 0x03 } }, { "10100000", "10110101", "01010101" } },
	{ 0xb6, 0xb6, { { EMU_SECOND_PRECHARGE, 1, 0x0f, .min = 1 } }, { ANY } },
	{ 0xb8, 0xb8, .args = { ANY }, .repeat = 63, .effect = EMU_SET_GREY_TABLE },
	{ 0xbb, 0xbb, { { EMU_PRECHARGE_LEVEL, 1, 0x1f } }, { "000xxxxx" },
	  .flags = EMU_NEEDS_UNLOCKING },
	{ 0xbe, 0xbe, { { EMU_VCOMH, 1, 0x07 } }, { BITS3 }, .flags = EMU_NEEDS_UNLOCKING },
	/* The table on p36 lists C1 as locked, though the summary on p22 does not. */
	{ 0xc1, 0xc1, { { EMU_CONTRAST_A, 1, 0xff }, { EMU_CONTRAST_B, 2, 0xff },
			{ EMU_CONTRAST_C, 3, 0xff } }, { ANY, ANY, ANY },
	  .flags = EMU_NEEDS_UNLOCKING },
	{ 0xca, 0xca, { { EMU_ROWS, 1, 0x7f, 1, .min = 15 } }, { BITS7 } },
	{ 0xd1, 0xd1, .effect = EMU_NOP },
	{ 0xe3, 0xe3, .effect = EMU_NOP },
	{ 0xfd, 0xfd, .args = { "00010x10|1011000x" }, .flags = EMU_IGNORES_LOCK,
	  .effect = EMU_TWO_LOCKS },
	{ }
};

/* For these four, only the frequency at the register's reset value is known. */
static const u16 ssd1322_khz[16] = { [5] = 1940 };
static const u16 ssd1327_khz[16] = { [0] = 595 };
static const u16 ssd1331_khz[16] = { [13] = 890 };
static const u16 ssd1351_khz[16] = { [13] = 2800 };

/* Entry 4 is 630 kHz, and each step adds a typical 5% (p34). */
static const u16 ssd1325_khz[16] = {
	518, 544, 571, 600, 630, 662, 695, 729, 766, 804, 844, 886, 931, 977, 1026, 1078
};

/* P44 swaps A4 and A6. The table on p33 is the one that working drivers follow. */
const struct emu_datasheet emu_ssd1322 = {
	.name = "ssd1322",
	.tables = { ssd1322, args_as_data, one_lock, every_chip },
	.segs = 480,
	.lines = 128,
	.pixels = EMU_GREY,
	.cell_pixels = 4,
	.remap_mirrors_cell = true,
	.args_are_data = true,
	.normal_display = 0xa6,
	.grey = { .mask = 0xff, .step = 1, .max = 180 },
	.no_i2c = true,
	.reset = {
		[EMU_COLUMN_END] = 119, [EMU_ROW_END] = 127, [EMU_ROWS] = 128,
		[EMU_CONTRAST] = 0x7f, [EMU_MASTER] = 15, [EMU_DISCHARGE] = 9, [EMU_PRECHARGE] = 7,
		[EMU_DIVIDER] = 1, [EMU_OSCILLATOR] = 5, [EMU_PULSE_WIDTH] = 112,
		[EMU_SECOND_PRECHARGE] = 8, [EMU_PRECHARGE_LEVEL] = 0x17, [EMU_VCOMH] = 4,
		[EMU_VSL] = 2, [EMU_ENHANCEMENT_A] = 0x16, [EMU_ENHANCEMENT_B] = 2,
		[EMU_REGULATOR] = 1, [EMU_GPIO] = 0x0a,
	},
	.oscillator_khz = ssd1322_khz,
	.drive_clocks = 10,
	.spi_hz = 10000000,
	.write = { .cycle = 300, .pulse = 60, .setup = 40, .hold = 7 },
	.vdd_settle_us = 1000,
	.vdd_command_us = 300000,
	.reset_low_us = 100,
	.reset_before_vcc = true,
};

/*
 * The datasheet shows the reverse scan only with all 80 rows. U8g2 drives two different
 * modules with 64 rows both ways up, and their offsets fit only a scan from COM79.
 */
const struct emu_datasheet emu_ssd1325 = {
	.name = "ssd1325",
	.tables = { ssd1325, args_as_commands, every_chip },
	.segs = 128,
	.lines = 80,
	.pixels = EMU_GREY,
	.cell_pixels = 2,
	.reverses_all_coms = true,
	.normal_display = 0xa4,
	.grey = { .packed = true },
	.no_i2c = true,
	.no_3wire = true,
	.reset = {
		[EMU_COLUMN_END] = 63, [EMU_ROW_END] = 79, [EMU_ROWS] = 80, [EMU_CONTRAST] = 0x40,
		[EMU_PUMP] = 1, [EMU_DISCHARGE] = 3, [EMU_PRECHARGE] = 5, [EMU_DIVIDER] = 2,
		[EMU_OSCILLATOR] = 4, [EMU_PULSE_WIDTH] = 29, [EMU_ROW_PERIOD] = 37,
		[EMU_PRECHARGE_LEVEL] = 0x18, [EMU_VCOMH] = 0x11, [EMU_VSL] = 0x0e,
	},
	.oscillator_khz = ssd1325_khz,
	.spi_hz = 4000000,
	.write = { .cycle = 300, .pulse = 60, .setup = 40, .hold = 15 },
	.reset_low_us = 3,
	.reset_before_vcc = true,
};

/* The bus limits are those for the higher range of VCI, since the board has 3.3 V. */
const struct emu_datasheet emu_ssd1327 = {
	.name = "ssd1327",
	.tables = { ssd1327, args_as_commands, one_lock, every_chip },
	.segs = 128,
	.lines = 128,
	.pixels = EMU_GREY,
	.cell_pixels = 2,
	.normal_display = 0xa4,
	.grey = { .mask = 0x3f, .first = 1, .step = 1, .max = 63, .exceeds_phases = true },
	.reset = {
		[EMU_COLUMN_END] = 63, [EMU_ROW_END] = 127, [EMU_ROWS] = 128, [EMU_CONTRAST] = 0x7f,
		[EMU_DISCHARGE] = 4, [EMU_PRECHARGE] = 7, [EMU_DIVIDER] = 1, [EMU_PULSE_WIDTH] = 28,
		[EMU_SECOND_PRECHARGE] = 4, [EMU_PRECHARGE_LEVEL] = 5, [EMU_VCOMH] = 5,
		[EMU_REGULATOR] = 1, [EMU_GPIO] = 2,
	},
	.oscillator_khz = ssd1327_khz,
	.drive_clocks = 2,
	.i2c_hz = 400000,
	.spi_hz = 6250000,
	.spi_3wire_hz = 10000000,
	/* This is the set-up time of the 8080 bus. The 6800 bus needs 40 ns. */
	.write = { .cycle = 300, .pulse = 60, .setup = 14, .hold = 20 },
	.vdd_settle_us = 1000,
	.vdd_command_us = 300000,
	.reset_low_us = 100,
	.reset_before_vcc = true,
};

const struct emu_datasheet emu_ssd1331 = {
	.name = "ssd1331",
	.tables = { ssd1331, args_as_commands, one_lock, every_chip },
	.segs = 96,
	.lines = 64,
	.pixels = EMU_COLOR,
	.cell_pixels = 1,
	.has_256_colors = true,
	.normal_display = 0xa4,
	.grey = { .mask = 0x7f, .first = 1, .step = 2, .max = 125 },
	.no_i2c = true,
	.no_3wire = true,
	.reset = {
		[EMU_COLUMN_END] = 95, [EMU_ROW_END] = 63, [EMU_ROWS] = 64, [EMU_COLOR_DEPTH] = 1,
		[EMU_CONTRAST_A] = 0x80, [EMU_CONTRAST_B] = 0x80, [EMU_CONTRAST_C] = 0x80,
		[EMU_SPEED_A] = 0x80, [EMU_SPEED_B] = 0x80, [EMU_SPEED_C] = 0x80, [EMU_MASTER] = 15,
		[EMU_PUMP] = 1, [EMU_POWER_SAVE] = 1, [EMU_DISCHARGE] = 4, [EMU_PRECHARGE] = 7,
		[EMU_DIVIDER] = 1, [EMU_OSCILLATOR] = 13, [EMU_PULSE_WIDTH] = 125,
		[EMU_PRECHARGE_LEVEL] = 0x3e, [EMU_VCOMH] = 0x3e,
	},
	.oscillator_khz = ssd1331_khz,
	.spi_hz = 6666666,
	.write = { .cycle = 130, .pulse = 60, .setup = 40, .hold = 10 },
	.reset_low_us = 3,
	.reset_before_vcc = true,
};

const struct emu_datasheet emu_ssd1351 = {
	.name = "ssd1351",
	.tables = { ssd1351, args_as_data, every_chip },
	.segs = 128,
	.lines = 128,
	.pixels = EMU_COLOR,
	.cell_pixels = 1,
	.args_are_data = true,
	.normal_display = 0xa6,
	.grey = { .mask = 0xff, .step = 1, .max = 180 },
	.no_i2c = true,
	.reset = {
		[EMU_COLUMN_END] = 127, [EMU_ROW_END] = 127, [EMU_ROWS] = 128, [EMU_OFFSET] = 0x60,
		[EMU_COM_PADS] = EMU_COM_ALTERNATE, [EMU_CONTRAST_A] = 0x8a,
		[EMU_CONTRAST_B] = 0x51, [EMU_CONTRAST_C] = 0x8a, [EMU_MASTER] = 15,
		[EMU_DISCHARGE] = 5, [EMU_PRECHARGE] = 8, [EMU_DIVIDER] = 2, [EMU_OSCILLATOR] = 13,
		[EMU_PULSE_WIDTH] = 124, [EMU_SECOND_PRECHARGE] = 8, [EMU_PRECHARGE_LEVEL] = 0x17,
		[EMU_VCOMH] = 5, [EMU_REGULATOR] = 1, [EMU_GPIO] = 0x0a, [EMU_SETTINGS_LOCKED] = 1,
	},
	.oscillator_khz = ssd1351_khz,
	.drive_clocks = 10,
	.spi_hz = 4545454,
	.write = { .cycle = 300, .pulse = 60, .setup = 40, .hold = 7 },
	.vdd_settle_us = 1000,
	.vdd_command_us = 300000,
	.reset_low_us = 2,
	.reset_before_vcc = true,
	.regulator_us = 1000,
};
