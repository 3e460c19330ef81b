// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command tables and limits of the SSD1306, the SH1106 and their relatives, from the
 * datasheets of the SSD1305 (rev 1.9), SSD1306 (1.5), SSD1309 (1.1), SSD1315 (1.1),
 * SH1106 (2.2), SH1107 (2.1) and SH1122 (2.2). No datasheet was found for the SSD1306B,
 * ST7315 and CH1115. Documentation/emulator.rst says what is assumed about them.
 *
 * A row of a table is a struct emu_command. It gives the first and last opcode, the
 * fields as { register, byte, mask, bias }, and a pattern for each argument. So
 *
 *	{ 0xa8, 0xa8, { { EMU_ROWS, 1, 0x3f, 1 } }, { ANY } }
 *
 * says that A8 takes one argument of any value, and sets EMU_ROWS to one more than its
 * low six bits. A row with neither a field nor an effect is accepted and does nothing.
 */

#include "datasheets.h"
#include "patterns.h"

static const struct emu_command every_chip[] = {
	{ 0xa0, 0xa1, { { EMU_SEG_REMAP, 0, 0x01 } } },
	{ 0xa4, 0xa5, { { EMU_ALL_ON, 0, 0x01 } } },
	{ 0xa6, 0xa7, { { EMU_INVERSE, 0, 0x01 } } },
	{ 0xae, 0xaf, .effect = EMU_SWITCH_DISPLAY },
	{ 0xc0, 0xc0, { { EMU_COM_REVERSE, 0, 0x08 } } },
	{ 0xc8, 0xc8, { { EMU_COM_REVERSE, 0, 0x08 } } },
	{ }
};

static const struct emu_command page_ram[] = {
	{ 0x00, 0x0f, .flags = EMU_NEEDS_PAGE_MODE, .effect = EMU_LOW_NIBBLE },
	{ 0x10, 0x17, .flags = EMU_NEEDS_PAGE_MODE, .effect = EMU_HIGH_NIBBLE },
	{ 0xb0, 0xb7, { { EMU_PAGE, 0, 0x07 } }, .flags = EMU_NEEDS_PAGE_MODE },
	{ 0x40, 0x7f, { { EMU_START_LINE, 0, 0x3f } } },
	{ 0xd3, 0xd3, { { EMU_OFFSET, 1, 0x3f } }, { ANY } },
	{ }
};

/* E3 is the NOP of every chip except the ST7315, for which no source lists it. */
static const struct emu_command no_operation[] = {
	{ 0xe3, 0xe3, .effect = EMU_NOP },
	{ }
};

static const struct emu_command solomon[] = {
	{ 0x20, 0x20, { { EMU_MODE, 1, 0x03 } }, { "xxxxxx0x|xxxxxx10" } },
	{ 0x21, 0x21, { { EMU_COLUMN_START, 1, 0x7f }, { EMU_COLUMN_END, 2, 0x7f } }, { ANY, ANY },
	  .flags = EMU_NEEDS_WINDOW_MODE | EMU_UNSAFE_ON_SH1106, .effect = EMU_COLUMN_WINDOW },
	{ 0x22, 0x22, { { EMU_PAGE_START, 1, 0x07 }, { EMU_PAGE_END, 2, 0x07 } }, { ANY, ANY },
	  .flags = EMU_NEEDS_WINDOW_MODE | EMU_UNSAFE_ON_SH1106, .effect = EMU_PAGE_WINDOW },
	{ 0x2e, 0x2f, { { EMU_SCROLLING, 0, 0x01 } } },
	{ 0x81, 0x81, { { EMU_CONTRAST, 1, 0xff } }, { ANY } },
	{ 0xa3, 0xa3, { { EMU_SCROLL_TOP, 1, 0x3f }, { EMU_SCROLL_ROWS, 2, 0x7f } }, { ANY, ANY },
	  .flags = EMU_UNSAFE_ON_SH1106, .effect = EMU_SCROLL_AREA },
	{ 0xa8, 0xa8, { { EMU_ROWS, 1, 0x3f, 1, .min = 15 } }, { ANY } },
	{ 0xd5, 0xd5, { { EMU_DIVIDER, 1, 0x0f, 1 }, { EMU_OSCILLATOR, 1, 0xf0 } }, { ANY } },
	{ 0xd9, 0xd9, { { EMU_DISCHARGE, 1, 0x0f, .min = 1 },
			{ EMU_PRECHARGE, 1, 0xf0, .min = 1 } }, { ANY } },
	{ 0xda, 0xda, { { EMU_COM_PADS, 1, 0x30 } }, { "00xx0010" } },
	{ }
};

#define SCROLL_STEP	"xxxxx0xx|xxxxx100"
#define SCROLL_INTERVAL	"xxxxx0xx|xxxxx10x|xxxxx110"
#define PULSE_WIDTH	"xx011111|xx1xxxxx"

static const struct emu_command ssd1305[] = {
	{ 0x18, 0x1f, .flags = EMU_NEEDS_PAGE_MODE, .effect = EMU_HIGH_NIBBLE },
	{ 0x21, 0x21, { { EMU_COLUMN_START, 1, 0xff, .max = 131 },
			{ EMU_COLUMN_END, 2, 0xff, .max = 131 } }, { ANY, ANY },
	  .flags = EMU_NEEDS_WINDOW_MODE | EMU_UNSAFE_ON_SH1106, .effect = EMU_COLUMN_WINDOW },
	{ 0x26, 0x27, .args = { SCROLL_STEP, ANY, SCROLL_INTERVAL, ANY },
	  .flags = EMU_NEEDS_SCROLL_OFF },
	{ 0x29, 0x2a, .args = { SCROLL_STEP, ANY, SCROLL_INTERVAL, ANY, ANY },
	  .flags = EMU_NEEDS_SCROLL_OFF },
	{ 0x82, 0x82, .args = { ANY } },		/* brightness of the colour banks */
	{ 0x91, 0x91, { { EMU_PULSE_WIDTH, 1, 0x3f, 1 } }, { PULSE_WIDTH }, .repeat = 4 },
	{ 0x92, 0x93, .args = { ANY }, .repeat = 4 },	/* colours of the banks */
	{ 0xab, 0xab, .args = { "xxxx0000", ANY, ANY } },	/* dim mode setting */
	{ 0xac, 0xac, .effect = EMU_SWITCH_DISPLAY },
	{ 0xad, 0xad, { { EMU_PUMP, 1, 0x01 } }, { "10001110" } },
	{ 0xd8, 0xd8, { { EMU_AREA_COLOR, 1, 0x10 }, { EMU_POWER_SAVE, 1, 0x01 } },
	  { "00000000|00000101|00110000|00110101" } },
	{ 0xdb, 0xdb, { { EMU_VCOMH, 1, 0xff } }, { "00xxxx00" } },
	{ 0xe0, 0xe0, .effect = EMU_RMW_BEGIN },
	{ 0xee, 0xee, .effect = EMU_RMW_END },
	{ }
};

static const struct emu_command ssd1306[] = {
	{ 0x18, 0x1f, .flags = EMU_NEEDS_PAGE_MODE, .effect = EMU_HIGH_NIBBLE },
	{ 0x23, 0x23, { { EMU_FADE, 1, 0xff } }, { "xx00xxxx|xx1xxxxx" } },
	/* 26 and 27 set up horizontal scrolling, and 29 and 2A diagonal scrolling. */
	{ 0x26, 0x27, .args = { ZERO, ANY, ANY, ANY, ZERO, "11111111" },
	  .flags = EMU_NEEDS_SCROLL_OFF },
	{ 0x29, 0x2a, .args = { ZERO, ANY, ANY, ANY, ANY }, .flags = EMU_NEEDS_SCROLL_OFF },
	{ 0x8d, 0x8d, { { EMU_PUMP, 1, 0x04 } }, { "xx010x00" }, .effect = EMU_PUMP_MODE },
	{ 0xd6, 0xd6, { { EMU_ZOOM, 1, 0x01 } }, { "0000000x" } },
	{ 0xdb, 0xdb, { { EMU_VCOMH, 1, 0xff } }, { "00000000|001x0000" } },
	{ }
};

/* The SSD1306B and the SSD1315 can scroll by one column. The SSD1306 and ST7315 cannot. */
static const struct emu_command one_column_scroll[] = {
	{ 0x2c, 0x2d, .args = { ZERO, BITS3, ONE, BITS3, BITS7, BITS7 },
	  .flags = EMU_NEEDS_SCROLL_OFF, .effect = EMU_SCROLL_ONE_COLUMN },
	{ }
};

static const struct emu_command ssd1306b[] = {
	{ 0x8d, 0x8d, { { EMU_PUMP, 1, 0x04 } }, { "00010000|x001010x" }, .effect = EMU_PUMP_MODE },
	{ 0xad, 0xad, .args = { "00xx0000" }, .effect = EMU_SELECT_IREF },
	{ }
};

static const struct emu_command ssd1309[] = {
	{ 0x18, 0x1f, .flags = EMU_NEEDS_PAGE_MODE, .effect = EMU_HIGH_NIBBLE },
	{ 0x26, 0x27, .args = { ZERO, ANY, ANY, ANY, ZERO, ANY, ANY },
	  .flags = EMU_NEEDS_SCROLL_OFF },
	{ 0x29, 0x2a, .args = { ANY, ANY, ANY, ANY, ANY, ANY, ANY },
	  .flags = EMU_NEEDS_SCROLL_OFF },
	{ 0x2c, 0x2d, .args = { ZERO, ANY, ONE, ANY, ZERO, ANY, ANY },
	  .flags = EMU_NEEDS_SCROLL_OFF, .effect = EMU_SCROLL_ONE_COLUMN },
	{ 0xdb, 0xdb, { { EMU_VCOMH, 1, 0xff } }, { "00000000|0011x100" } },
	{ 0xdc, 0xdc, .args = { "000000xx" } },		/* set GPIO */
	{ 0xfd, 0xfd, { { EMU_LOCKED, 1, 0x04 } }, { "00010x10" }, .flags = EMU_IGNORES_LOCK },
	{ }
};

static const struct emu_command ssd1315[] = {
	{ 0x20, 0x20, { { EMU_MODE, 1, 0x03 } }, { "0000000x|00000010" } },
	{ 0x22, 0x22, { { EMU_PAGE_START, 1, 0x07 }, { EMU_PAGE_END, 2, 0x07 } }, { BITS3, BITS3 },
	  .flags = EMU_NEEDS_WINDOW_MODE | EMU_UNSAFE_ON_SH1106, .effect = EMU_PAGE_WINDOW },
	{ 0x23, 0x23, { { EMU_FADE, 1, 0xff } }, { "xx00xxxx|xx1xxxxx" } },
	{ 0x26, 0x27, .args = { ZERO, BITS3, BITS3, BITS3, BITS7, BITS7 },
	  .flags = EMU_NEEDS_SCROLL_OFF },
	{ 0x29, 0x2a, .args = { "0000000x", BITS3, BITS3, BITS3, "00xxxxxx", BITS7, BITS7 },
	  .flags = EMU_NEEDS_SCROLL_OFF },
	{ 0x81, 0x81, { { EMU_CONTRAST, 1, 0xff, .min = 1 } }, { ANY } },
	{ 0x8d, 0x8d, { { EMU_PUMP, 1, 0x04 } }, { "x0010x00|10010x01" }, .effect = EMU_PUMP_MODE },
	{ 0xad, 0xad, .args = { "00xx0000" }, .effect = EMU_SELECT_IREF },
	{ 0xd6, 0xd6, { { EMU_ZOOM, 1, 0x01 } }, { ANY } },
	{ 0xdb, 0xdb, { { EMU_VCOMH, 1, 0xff } }, { "00xx0000" } },
	{ }
};

/* No source lists a pump voltage other than 7.5 V for this chip. */
static const struct emu_command st7315[] = {
	{ 0x8d, 0x8d, { { EMU_PUMP, 1, 0x04 } }, { "00010x00" }, .effect = EMU_PUMP_MODE },
	{ }
};

/*
 * The SH1106 datasheet requires the display to be off only for AD. But users report
 * that a lit SH1106 blinks on a sequence that has D9 and DB, so the emulator requires
 * it for all the analogue settings.
 */
static const struct emu_command sino_wealth[] = {
	{ 0x81, 0x81, { { EMU_CONTRAST, 1, 0xff } }, { ANY } },
	{ 0xa8, 0xa8, { { EMU_ROWS, 1, 0x3f, 1 } }, { ANY } },
	{ 0xd5, 0xd5, { { EMU_DIVIDER, 1, 0x0f, 1 }, { EMU_OSCILLATOR, 1, 0xf0 } }, { ANY },
	  .flags = EMU_NEEDS_DISPLAY_OFF },
	{ 0xd9, 0xd9, { { EMU_PRECHARGE, 1, 0x0f, .min = 1 },
			{ EMU_DISCHARGE, 1, 0xf0, .min = 1 } }, { ANY },
	  .flags = EMU_NEEDS_DISPLAY_OFF },
	{ 0xdb, 0xdb, { { EMU_VCOMH, 1, 0xff } }, { ANY }, .flags = EMU_NEEDS_DISPLAY_OFF },
	{ 0xe0, 0xe0, .effect = EMU_RMW_BEGIN },
	{ 0xee, 0xee, .effect = EMU_RMW_END },
	{ }
};

/* The SH1106 and CH1115 have a charge pump. */
static const struct emu_command sino_wealth_pump[] = {
	{ 0x18, 0x1f, .effect = EMU_HIGH_NIBBLE },
	{ 0x30, 0x33, .flags = EMU_NEEDS_DISPLAY_OFF, .effect = EMU_PUMP_LEVEL },
	{ 0xad, 0xad, { { EMU_PUMP, 1, 0x01 } }, { "1000101x" },
	  .flags = EMU_NEEDS_DISPLAY_OFF | EMU_EXACT_ARGUMENT },
	{ }
};

/* The SH1107 and SH1122 can control a boost converter with an external coil. */
static const struct emu_command sino_wealth_boost[] = {
	{ 0x00, 0x0f, .effect = EMU_LOW_NIBBLE },
	{ 0x10, 0x17, .effect = EMU_HIGH_NIBBLE },
	{ 0xad, 0xad, { { EMU_PUMP, 1, 0x01 } }, { "1000xxxx" },
	  .flags = EMU_NEEDS_DISPLAY_OFF | EMU_EXACT_ARGUMENT },
	{ 0xc0, 0xcf, { { EMU_COM_REVERSE, 0, 0x08 } } },
	{ }
};

static const struct emu_command sh1107[] = {
	{ 0x20, 0x21, { { EMU_MODE, 0, 0x01 } } },
	{ 0xa8, 0xa8, { { EMU_ROWS, 1, 0x7f, 1 } }, { ANY } },
	{ 0xb0, 0xbf, { { EMU_PAGE, 0, 0x0f } } },
	{ 0xd3, 0xd3, { { EMU_OFFSET, 1, 0x7f } }, { ANY } },
	/* This chip alone allows a pre-charge period of 0. */
	{ 0xd9, 0xd9, { { EMU_PRECHARGE, 1, 0x0f }, { EMU_DISCHARGE, 1, 0xf0, .min = 1 } }, { ANY },
	  .flags = EMU_NEEDS_DISPLAY_OFF },
	{ 0xdc, 0xdc, { { EMU_START_LINE, 1, 0x7f } }, { ANY } },
	{ }
};

static const struct emu_command sh1122[] = {
	{ 0x30, 0x3f, { { EMU_VSL, 0, 0x0f } }, .flags = EMU_NEEDS_DISPLAY_OFF },
	{ 0x40, 0x7f, { { EMU_START_LINE, 0, 0x3f } } },
	{ 0xa0, 0xa1, { { EMU_SEG_REMAP, 0, 0x01 } }, .effect = EMU_LOSE_ADDRESS },
	{ 0xb0, 0xb0, { { EMU_ROW, 1, 0x3f } }, { ANY } },
	{ 0xd3, 0xd3, { { EMU_OFFSET, 1, 0x3f } }, { ANY } },
	{ 0xdc, 0xdc, { { EMU_PRECHARGE_LEVEL, 1, 0xff } }, { ANY },
	  .flags = EMU_NEEDS_DISPLAY_OFF },
	{ }
};

static const struct emu_command sh1106[] = {
	{ 0xc0, 0xcf, { { EMU_COM_REVERSE, 0, 0x08 } } },
	{ 0xda, 0xda, { { EMU_COM_PADS, 1, 0x10 } }, { "000x0010" } },
	{ }
};

static const struct emu_command ch1115[] = {
	{ 0x23, 0x23, { { EMU_FADE, 1, 0xff } }, { ANY } },
	{ 0x24, 0x24, .args = { ANY, ANY } },		/* columns to scroll */
	{ 0x26, 0x27, .args = { ANY, ANY, ANY } },	/* horizontal scroll set-up */
	{ 0x28, 0x2b },					/* scroll mode */
	{ 0x2e, 0x2f, { { EMU_SCROLLING, 0, 0x01 } } },
	{ 0x82, 0x82, .args = { BITS3 } },		/* IREF resistor */
	{ 0xa2, 0xa3, { { EMU_SEG_PADS, 0, 0x01 } } },
	{ 0xd6, 0xd7 },					/* adaptive power save */
	{ 0xdc, 0xdc, .args = { ANY } },		/* row non-overlap time */
	{ }
};

/*
 * The datasheet gives only a graph. Entries 0, 4, 8, 12 and 15 are read from it, and
 * the others are interpolated.
 */
static const u16 ssd1306_khz[16] = {
	270, 281, 292, 304, 315, 329, 342, 356, 370, 391, 412, 434, 455, 483, 512, 540
};

/* For these three, only the frequency at the register's reset value is known. */
static const u16 ssd1305_khz[16] = { [7] = 360 };
static const u16 ssd1309_khz[16] = { [7] = 450 };
static const u16 ssd1315_khz[16] = { [8] = 688 };

static const u16 sh1106_khz[16] = {
	270, 288, 306, 324, 342, 360, 378, 396, 414, 432, 450, 468, 486, 504, 522, 540
};

static const u16 sh1107_khz[16] = {
	540, 576, 612, 648, 684, 720, 756, 792, 828, 864, 900, 936, 972, 1008, 1044, 1080
};

static const u16 sh1122_khz[16] = {
	384, 410, 435, 461, 486, 512, 538, 563, 589, 614, 640, 666, 691, 717, 742, 768
};

#define RESET_STATE(contrast, oscillator, vcomh)					\
	[EMU_CONTRAST] = (contrast), [EMU_OSCILLATOR] = (oscillator),			\
	[EMU_VCOMH] = (vcomh), [EMU_ROWS] = 64, [EMU_COM_PADS] = EMU_COM_ALTERNATE,	\
	[EMU_DIVIDER] = 1, [EMU_PRECHARGE] = 2, [EMU_DISCHARGE] = 2,			\
	[EMU_MODE] = EMU_PAGED, [EMU_COLUMN_END] = 127, [EMU_PAGE_END] = 7,		\
	[EMU_SCROLL_ROWS] = 64

#define PAGE_RAM(columns) .segs = (columns), .lines = EMU_PAGE_LINES, .normal_display = 0xa4

#define SOLOMON_LIMITS									\
	PAGE_RAM(128), .fade_enable = BIT(5), .i2c_hz = 400000, .spi_hz = 10000000,	\
	.reset_low_us = 3, .reset_done_us = 3

/* U8g2 selects horizontal mode on this chip, and then addresses RAM as in page mode. */
const struct emu_datasheet emu_ssd1305 = {
	.name = "ssd1305",
	.tables = { every_chip, page_ram, ssd1305, solomon, no_operation },
	PAGE_RAM(132),
	.no_3wire = true,
	.page_wraps = true,
	.always_takes_pages = true,
	.reset = {
		[EMU_CONTRAST] = 0x80, [EMU_OSCILLATOR] = 7, [EMU_VCOMH] = 0x34, [EMU_ROWS] = 64,
		[EMU_COM_PADS] = EMU_COM_ALTERNATE, [EMU_DIVIDER] = 1, [EMU_PRECHARGE] = 2,
		[EMU_DISCHARGE] = 2, [EMU_MODE] = EMU_PAGED, [EMU_COLUMN_END] = 131,
		[EMU_PAGE_END] = 7, [EMU_SCROLL_ROWS] = 64, [EMU_PULSE_WIDTH] = 50,
	},
	.oscillator_khz = ssd1305_khz,
	.i2c_hz = 400000,
	.spi_hz = 4000000,
	.write = { .cycle = 300, .pulse = 60, .setup = 40, .hold = 7 },
	.reset_low_us = 3,
	.reset_before_vcc = true,
};

const struct emu_datasheet emu_ssd1306 = {
	.name = "ssd1306",
	.tables = { every_chip, page_ram, ssd1306, solomon, no_operation },
	SOLOMON_LIMITS,
	.page_wraps = true,
	.status_id = 0x06,
	.pump_millivolt = { 7500, 7500, 7500, 7500 },
	.reset = { RESET_STATE(0x7f, 8, 0x20), [EMU_PUMP_MILLIVOLT] = 7500 },
	.oscillator_khz = ssd1306_khz,
	.drive_clocks = 50,
	.write = { .cycle = 300, .pulse = 60, .setup = 40, .hold = 7 },
};

const struct emu_datasheet emu_ssd1306b = {
	.name = "ssd1306b",
	.tables = { every_chip, page_ram, ssd1306b, one_column_scroll, ssd1306, solomon,
		    no_operation },
	SOLOMON_LIMITS,
	.page_wraps = true,
	.status_id = 0x06,
	.pump_millivolt = { 7500, 6000, 8500, 9000 },
	.reset = { RESET_STATE(0x7f, 8, 0x20), [EMU_PUMP_MILLIVOLT] = 7500 },
	.oscillator_khz = ssd1306_khz,
	.drive_clocks = 50,
	.write = { .cycle = 300, .pulse = 60, .setup = 40, .hold = 7 },
};

const struct emu_datasheet emu_ssd1309 = {
	.name = "ssd1309",
	.tables = { every_chip, page_ram, ssd1309, solomon, no_operation },
	SOLOMON_LIMITS,
	.page_wraps = true,
	.contrast_adds_one = true,
	.reset = { RESET_STATE(0x7f, 7, 0x34) },
	.oscillator_khz = ssd1309_khz,
	.drive_clocks = 65,
	/* This is the hold time of the 8080 bus. The 6800 bus needs 20 ns. */
	.write = { .cycle = 300, .pulse = 60, .setup = 40, .hold = 15 },
};

const struct emu_datasheet emu_ssd1315 = {
	.name = "ssd1315",
	.tables = { every_chip, page_ram, ssd1315, one_column_scroll, solomon, no_operation },
	SOLOMON_LIMITS,
	.pump_millivolt = { 7500, 7500, 8500, 9000 },
	.reset = { RESET_STATE(0x7f, 8, 0x20), [EMU_PUMP_MILLIVOLT] = 7500 },
	.oscillator_khz = ssd1315_khz,
	.drive_clocks = 99,
	.write = { .cycle = 300, .pulse = 60, .setup = 40, .hold = 20 },
	.vdd_settle_us = 20000,
};

const struct emu_datasheet emu_st7315 = {
	.name = "st7315",
	.tables = { every_chip, page_ram, st7315, ssd1315, solomon },
	SOLOMON_LIMITS,
	.pump_millivolt = { 7500, 7500, 7500, 7500 },
	.reset = { RESET_STATE(0x7f, 8, 0x20), [EMU_PUMP_MILLIVOLT] = 7500 },
	.vdd_settle_us = 1000,
};

/* The bus limits are those for a VDD of 2.4 V or more, since the board has 3.3 V. */
const struct emu_datasheet emu_sh1106 = {
	.name = "sh1106",
	.tables = { every_chip, page_ram, sh1106, sino_wealth_pump, sino_wealth, no_operation },
	PAGE_RAM(132),
	.cs_clears_bits = true,
	.has_status = true,
	.has_ram_read = true,
	.status_id = 0x08,
	.pump_millivolt = { 6400, 7400, 8000, 9000 },
	.reset = { RESET_STATE(0x80, 5, 0x35), [EMU_PUMP] = 1, [EMU_PUMP_MILLIVOLT] = 8000 },
	.oscillator_khz = sh1106_khz,
	.drive_clocks = 50,
	.i2c_hz = 400000,
	.spi_hz = 4000000,
	.write = { .cycle = 300, .pulse = 100, .setup = 40, .hold = 15 },
	.reset_low_us = 10,
	.reset_done_us = 2,
	.pump_data_us = 150000,
	.vcc_data_us = 50000,
};

const struct emu_datasheet emu_ch1115 = {
	.name = "ch1115",
	.tables = { every_chip, page_ram, ch1115, sino_wealth_pump, sino_wealth, no_operation },
	PAGE_RAM(128),
	.fade_enable = BIT(7),
	.pump_millivolt = { 10000, 7400, 8000, 9000 },
	.reset = { RESET_STATE(0x80, 5, 0x35), [EMU_PUMP] = 1, [EMU_PUMP_MILLIVOLT] = 8000 },
	.pump_data_us = 150000,
	.vcc_data_us = 50000,
};

#define SINO_WEALTH_BOOST_RESET								\
	[EMU_CONTRAST] = 0x80, [EMU_OSCILLATOR] = 5, [EMU_VCOMH] = 0x35, [EMU_PUMP] = 1,	\
	[EMU_DIVIDER] = 1, [EMU_PRECHARGE] = 2, [EMU_DISCHARGE] = 2, [EMU_COLUMN_END] = 127

#define SINO_WEALTH_BOOST_LIMITS							\
	.normal_display = 0xa4, .remap_mirrors_cell = true, .cs_clears_bits = true,	\
	.has_status = true, .i2c_hz = 400000, .spi_hz = 4000000,			\
	.write = { .cycle = 300, .pulse = 100, .setup = 40, .hold = 15 },		\
	.reset_low_us = 10, .reset_done_us = 2, .vcc_data_us = 100000

/* The bits of a page go to eight SEG pins, and each column is one COM (p18). */
const struct emu_datasheet emu_sh1107 = {
	.name = "sh1107",
	.tables = { sh1107, every_chip, sino_wealth_boost, sino_wealth, no_operation },
	SINO_WEALTH_BOOST_LIMITS,
	.segs = 128,
	.lines = 128,
	.cell_pixels = 8,
	.columns_are_lines = true,
	.has_ram_read = true,
	.status_id = 0x07,
	.reset = { SINO_WEALTH_BOOST_RESET, [EMU_ROWS] = 128, [EMU_PAGE_END] = 15 },
	.oscillator_khz = sh1107_khz,
	.drive_clocks = 50,
};

/*
 * The high nibble always comes first (p16). The datasheet does not mention the shift of
 * the reverse scan, but U8g2 and the Mooltipass firmware both set start line 32 with C8.
 */
const struct emu_datasheet emu_sh1122 = {
	.name = "sh1122",
	.tables = { sh1122, every_chip, sino_wealth_boost, sino_wealth, no_operation },
	SINO_WEALTH_BOOST_LIMITS,
	.segs = 256,
	.lines = 64,
	.pixels = EMU_GREY,
	.cell_pixels = 2,
	.reverse_shift = 32,
	.reset = {
		SINO_WEALTH_BOOST_RESET, [EMU_ROWS] = 64, [EMU_ROW_END] = 63,
		[EMU_NIBBLE_REMAP] = 1, [EMU_PRECHARGE_LEVEL] = 0x35,
	},
	.oscillator_khz = sh1122_khz,
	.drive_clocks = 60,
};
