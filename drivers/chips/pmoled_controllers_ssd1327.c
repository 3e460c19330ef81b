// SPDX-License-Identifier: GPL-2.0-only
/*
 * The controllers with the SSD1327's command set, as data. The same opcode can mean
 * different things on two of them: a6 shows the picture on some, and blanks it on others.
 *
 * Each is set up to take the left pixel of a byte in the high nibble, or red first, and
 * to scan the usual glass upright. Their datasheets do not give the oscillator's curve.
 */

#include <linux/kernel.h>

#include "chips/pmoled_cmdset_ssd1327.h"
#include "chips/pmoled_controller.h"

#define STOP_SCROLLING		0x2e
#define VDD_REGULATOR		0xab
#define GREY_TABLE		0xb8
#define LINEAR_GREY_TABLE	0xb9
#define NOP			0xe3
#define LOCK			0xfd
#define UNLOCKED		0x12

#define SSD1327_NORMAL		0xa4
#define SSD1327_NOP		0xbb
#define SSD1327_PRECHARGE	0xbc
#define SSD1325_FULL_CURRENT	0x86
#define SSD1325_MASTER_CONFIG	0xad
#define SSD1322_USE_GREY_TABLE	0x00
#define SSD1322_NORMAL		0xa6
#define SSD1322_EXIT_PARTIAL	0xa9
#define SSD1322_PRECHARGE	0xbb
#define SSD1322_MASTER_CURRENT	0xc7
#define SSD1322_ENHANCEMENT_B	0xd1
#define SSD1351_STOP_SCROLLING	0x9e
#define SSD1351_VSL		0xb4
#define SSD1351_ALL_COMMANDS	0xb1

/*
 * The built-in grey tables of the SSD1327 and the SSD1322 give level 1 no current, so it
 * looks black. These are linear from 0. The SSD1327's last entry must be longer than both
 * phases together, which can take 30 clocks.
 */
static const u8 *const ssd1327_init_cmds[] = {
	PMOLED_CMD(STOP_SCROLLING),
	PMOLED_CMD(VDD_REGULATOR, 1),
	PMOLED_CMD(GREY_TABLE, 2, 4, 6, 8, 10, 12, 14, 17, 19, 21, 23, 25, 27, 29, 31),
	PMOLED_CMD(SSD1327_NORMAL),
	NULL
};

static const u8 *const ssd1322_init_cmds[] = {
	PMOLED_CMD(VDD_REGULATOR, 1),
	PMOLED_CMD(GREY_TABLE, 7, 15, 22, 30, 37, 45, 52, 60, 67, 75, 82, 90, 97, 105, 112),
	PMOLED_CMD(SSD1322_USE_GREY_TABLE),
	PMOLED_CMD(SSD1322_MASTER_CURRENT, 15),
	PMOLED_CMD(SSD1322_ENHANCEMENT_B, 0xa2, 0x20),
	PMOLED_CMD(SSD1322_EXIT_PARTIAL),
	PMOLED_CMD(SSD1322_NORMAL),
	NULL
};

/* The SSD1325 and the SSD1331 must be told after each reset that VCC comes from outside. */
static const u8 *const ssd1325_init_cmds[] = {
	PMOLED_CMD(STOP_SCROLLING),
	PMOLED_CMD(SSD1325_MASTER_CONFIG, 0x02),
	PMOLED_CMD(SSD1325_FULL_CURRENT),
	PMOLED_CMD(SSD1327_NORMAL),
	NULL
};

static const u8 *const ssd1331_init_cmds[] = {
	PMOLED_CMD(STOP_SCROLLING),
	PMOLED_CMD(SSD1325_MASTER_CONFIG, 0x8e),
	PMOLED_CMD(LINEAR_GREY_TABLE),
	PMOLED_CMD(SSD1327_NORMAL),
	NULL
};

/* After a reset the SSD1351 ignores the offset, the contrast and most analog settings. */
static const u8 *const ssd1351_init_cmds[] = {
	PMOLED_CMD(LOCK, SSD1351_ALL_COMMANDS),
	PMOLED_CMD(SSD1351_STOP_SCROLLING),
	PMOLED_CMD(VDD_REGULATOR, 1),
	PMOLED_CMD(SSD1351_VSL, 0xa0, 0xb5, 0x55),
	PMOLED_CMD(LINEAR_GREY_TABLE),
	PMOLED_CMD(SSD1322_NORMAL),
	NULL
};

static const struct pmoled_choice ssd1322_com_pads[] = {
	{ PMOLED_COM_SEQUENTIAL,	PMOLED_COMMAND(SSD1327_REMAP, 0x14, 0x01) },
	{ PMOLED_COM_ALTERNATE,		PMOLED_COMMAND(SSD1327_REMAP, 0x34, 0x01) },
	{ PMOLED_COM_DUAL,		PMOLED_COMMAND(SSD1327_REMAP, 0x14, 0x11) },
};

static const struct pmoled_choice ssd1325_com_pads[] = {
	{ PMOLED_COM_SEQUENTIAL,	PMOLED_COMMAND(SSD1327_REMAP, 0x12) },
	{ PMOLED_COM_ALTERNATE,		PMOLED_COMMAND(SSD1327_REMAP, 0x52) },
};

static const struct pmoled_choice ssd1327_com_pads[] = {
	{ PMOLED_COM_SEQUENTIAL,	PMOLED_COMMAND(SSD1327_REMAP, 0x11) },
	{ PMOLED_COM_ALTERNATE,		PMOLED_COMMAND(SSD1327_REMAP, 0x51) },
};

static const struct pmoled_choice ssd1331_com_pads[] = {
	{ PMOLED_COM_SEQUENTIAL,		PMOLED_COMMAND(SSD1327_REMAP, 0x52) },
	{ PMOLED_COM_ALTERNATE,			PMOLED_COMMAND(SSD1327_REMAP, 0x72) },
	{ PMOLED_COM_SEQUENTIAL_SWAPPED,	PMOLED_COMMAND(SSD1327_REMAP, 0x5a) },
	{ PMOLED_COM_ALTERNATE_SWAPPED,		PMOLED_COMMAND(SSD1327_REMAP, 0x7a) },
};

static const struct pmoled_choice ssd1351_com_pads[] = {
	{ PMOLED_COM_SEQUENTIAL,	PMOLED_COMMAND(SSD1327_REMAP, 0x54) },
	{ PMOLED_COM_ALTERNATE,		PMOLED_COMMAND(SSD1327_REMAP, 0x74) },
};

/* The datasheets of the SSD1322, SSD1327 and SSD1351 give some of these even steps. */
static const struct pmoled_choice ssd1327_vcomh[] = {
	{ 72, PMOLED_COMMAND(SSD1327_VCOMH, 0) },
	{ 74, PMOLED_COMMAND(SSD1327_VCOMH, 1) },
	{ 76, PMOLED_COMMAND(SSD1327_VCOMH, 2) },
	{ 78, PMOLED_COMMAND(SSD1327_VCOMH, 3) },
	{ 80, PMOLED_COMMAND(SSD1327_VCOMH, 4) },
	{ 82, PMOLED_COMMAND(SSD1327_VCOMH, 5) },
	{ 84, PMOLED_COMMAND(SSD1327_VCOMH, 6) },
	{ 86, PMOLED_COMMAND(SSD1327_VCOMH, 7) },
};

static const struct pmoled_choice ssd1325_vcomh[] = {
	{ 51, PMOLED_COMMAND(SSD1327_VCOMH, 0x00) },
	{ 68, PMOLED_COMMAND(SSD1327_VCOMH, 0x11) },
	{ 80, PMOLED_COMMAND(SSD1327_VCOMH, 0x1c) },
	{ 84, PMOLED_COMMAND(SSD1327_VCOMH, 0x1f) },
};

static const struct pmoled_choice ssd1331_vcomh[] = {
	{ 44, PMOLED_COMMAND(SSD1327_VCOMH, 0x00) },
	{ 52, PMOLED_COMMAND(SSD1327_VCOMH, 0x10) },
	{ 61, PMOLED_COMMAND(SSD1327_VCOMH, 0x20) },
	{ 71, PMOLED_COMMAND(SSD1327_VCOMH, 0x30) },
	{ 83, PMOLED_COMMAND(SSD1327_VCOMH, 0x3e) },
};

const struct pmoled_controller pmoled_ssd1322 = {
	.name = "ssd1322",
	.cmdset = &pmoled_cmdset_ssd1322,
	.ram_layout = PMOLED_RAM_RASTER,
	.pixel_format = PMOLED_PIXEL_R4,
	.column_pixels = 4,
	.columns = 480,
	.rows = 128,
	.min_rows = 16,
	/* It has no no-op, so a harmless command takes its place. */
	.limits = { .spi_max_hz = 10000000, .write_cycle_ns = 300, .nop = SSD1322_NORMAL,
		    .long_writes = true },
	.oscillator = { .khz = 1940, .reset = 5, .drive_clocks = 122,
			.curve = pmoled_solomon_curve },
	.unlock = PMOLED_COMMAND(LOCK, UNLOCKED),
	.init_cmds = ssd1322_init_cmds,
	.com_pads = { ssd1322_com_pads, ARRAY_SIZE(ssd1322_com_pads) },
	.vcomh_percent = { ssd1327_vcomh, ARRAY_SIZE(ssd1327_vcomh) },
	.precharge_level = { .opcode = SSD1322_PRECHARGE, .max = 0x1f },
	.start_line_wraps = true,
	.can_pair_segments = true,
	.coarse_clocks = true,
	.has_gpio = true,
};

const struct pmoled_controller pmoled_ssd1325 = {
	.name = "ssd1325",
	.cmdset = &pmoled_cmdset_ssd1327,
	.ram_layout = PMOLED_RAM_RASTER,
	.pixel_format = PMOLED_PIXEL_R4,
	.column_pixels = 2,
	.columns = 128,
	.rows = 80,
	.min_rows = 16,
	.max_contrast = 127,
	.max_args = 8,
	.limits = { .spi_max_hz = 4000000, .write_cycle_ns = 300, .nop = NOP, .long_writes = true },
	.oscillator = { .khz = 630, .reset = 4, .drive_clocks = 29,
			.curve = pmoled_solomon_curve },
	.init_cmds = ssd1325_init_cmds,
	.com_pads = { ssd1325_com_pads, ARRAY_SIZE(ssd1325_com_pads) },
	.vcomh_percent = { ssd1325_vcomh, ARRAY_SIZE(ssd1325_vcomh) },
	.precharge_level = { .opcode = SSD1327_PRECHARGE, .max = 0x1f },
	.start_line_wraps = true,
	/* The datasheet has no example of this. It follows from u8g2's offsets for two modules. */
	.reverses_all_coms = true,
	.has_row_period = true,
	.discharges_slowly = true,
};

const struct pmoled_controller pmoled_ssd1327 = {
	.name = "ssd1327",
	.cmdset = &pmoled_cmdset_ssd1327,
	.ram_layout = PMOLED_RAM_RASTER,
	.pixel_format = PMOLED_PIXEL_R4,
	.column_pixels = 2,
	.columns = 128,
	.rows = 128,
	.min_rows = 16,
	.max_args = 15,
	/* The datasheet allows this clock from a VCI of 2.1 V. */
	.limits = { .spi_max_hz = 6250000, .write_cycle_ns = 300, .nop = SSD1327_NOP,
		    .long_writes = true },
	.oscillator = { .khz = 595, .reset = 0, .drive_clocks = 33,
			.curve = pmoled_solomon_curve },
	.unlock = PMOLED_COMMAND(LOCK, UNLOCKED),
	.init_cmds = ssd1327_init_cmds,
	.com_pads = { ssd1327_com_pads, ARRAY_SIZE(ssd1327_com_pads) },
	.vcomh_percent = { ssd1327_vcomh, ARRAY_SIZE(ssd1327_vcomh) },
	.precharge_level = { .opcode = SSD1327_PRECHARGE, .max = 8 },
	.start_line_wraps = true,
	.has_gpio = true,
};

const struct pmoled_controller pmoled_ssd1331 = {
	.name = "ssd1331",
	.cmdset = &pmoled_cmdset_ssd1331,
	.ram_layout = PMOLED_RAM_RASTER,
	.pixel_format = PMOLED_PIXEL_RGB565,
	.column_pixels = 1,
	.columns = 96,
	.rows = 64,
	.min_rows = 16,
	.max_args = 32,
	.limits = { .spi_max_hz = 6600000, .write_cycle_ns = 300, .nop = NOP, .long_writes = true },
	.oscillator = { .khz = 890, .reset = 13, .drive_clocks = 125,
			.curve = pmoled_solomon_curve },
	.unlock = PMOLED_COMMAND(LOCK, UNLOCKED),
	.init_cmds = ssd1331_init_cmds,
	.com_pads = { ssd1331_com_pads, ARRAY_SIZE(ssd1331_com_pads) },
	.vcomh_percent = { ssd1331_vcomh, ARRAY_SIZE(ssd1331_vcomh) },
	.precharge_level = { .opcode = SSD1322_PRECHARGE, .max = 0x3e, .even = true },
	.start_line_wraps = true,
};

const struct pmoled_controller pmoled_ssd1351 = {
	.name = "ssd1351",
	.cmdset = &pmoled_cmdset_ssd1351,
	.ram_layout = PMOLED_RAM_RASTER,
	.pixel_format = PMOLED_PIXEL_RGB565,
	.column_pixels = 1,
	.columns = 128,
	.rows = 128,
	.min_rows = 16,
	/* A preview of the datasheet allowed 20 MHz. This is the limit in revision 1.5. */
	.limits = { .spi_max_hz = 4500000, .write_cycle_ns = 300, .nop = NOP, .long_writes = true },
	.oscillator = { .khz = 2800, .reset = 13, .drive_clocks = 134,
			.curve = pmoled_solomon_curve },
	.unlock = PMOLED_COMMAND(LOCK, UNLOCKED),
	.init_cmds = ssd1351_init_cmds,
	.com_pads = { ssd1351_com_pads, ARRAY_SIZE(ssd1351_com_pads) },
	.vcomh_percent = { ssd1327_vcomh, ARRAY_SIZE(ssd1327_vcomh) },
	.precharge_level = { .opcode = SSD1322_PRECHARGE, .max = 0x1f },
	.start_line_wraps = true,
	.coarse_clocks = true,
	.has_gpio = true,
};
