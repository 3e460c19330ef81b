// SPDX-License-Identifier: GPL-2.0-only
/*
 * The controllers with the SSD1306's command set, as data. The same opcode can mean
 * different things on two of them, so each lists the commands that it does not share
 * with all the others.
 *
 * No datasheet of ST7315 or CH1115 is public. Their commands come from module
 * sheets and other drivers; what is marked "assumed" has no source.
 */

#include <linux/kernel.h>

#include "chips/pmoled_cmdset_ssd1306.h"
#include "chips/pmoled_controller.h"

#define NOP			0xe3
#define STOP_SCROLLING		0x2e
#define COM_PADS		0xda

#define SOLOMON_ADDRESSING	0x20
#define SOLOMON_HORIZONTAL	0x00
#define SOLOMON_PAGED		0x02
#define SOLOMON_COLUMN_WINDOW	0x21
#define SOLOMON_PAGE_WINDOW	0x22
#define SOLOMON_FADE		0x23
#define SOLOMON_PUMP		0x8d
#define SOLOMON_IREF		0xad
#define SOLOMON_ZOOM		0xd6
#define SSD1305_MASTER_CONFIG	0xad
#define SSD1305_EXTERNAL_VCC	0x8e
#define SSD1309_LOCK		0xfd

#define SH1106_PUMP_VOLTAGE	0x30
#define SH1106_DC_DC		0xad
#define SH1107_PAGED		0x20
#define SH1122_VSEGM		0xdc
#define CH1115_BREATHING	0x23
#define CH1115_IREF		0x82
#define CH1115_SEG_PADS		0xa2

static const u8 *const ssd1306_init_cmds[] = {
	PMOLED_CMD(STOP_SCROLLING),
	PMOLED_CMD(SOLOMON_ADDRESSING, SOLOMON_PAGED),
	PMOLED_CMD(SOLOMON_FADE, 0),
	PMOLED_CMD(SOLOMON_ZOOM, 0),
	NULL
};

static const u8 *const ssd1309_init_cmds[] = {
	PMOLED_CMD(STOP_SCROLLING),
	PMOLED_CMD(SOLOMON_ADDRESSING, SOLOMON_PAGED),
	NULL
};

/*
 * The datasheets leave open whether a window that an earlier program set still
 * applies in page mode, and it can only be changed in another mode. An SH1106 that
 * was sold as an SSD1306 takes the 127 for a start line, so the display must be off.
 */
static const u8 *const solomon_reset_window[] = {
	PMOLED_CMD(SOLOMON_ADDRESSING, SOLOMON_HORIZONTAL),
	PMOLED_CMD(SOLOMON_COLUMN_WINDOW, 0, 127),
	PMOLED_CMD(SOLOMON_PAGE_WINDOW, 0, 7),
	PMOLED_CMD(SOLOMON_ADDRESSING, SOLOMON_PAGED),
	NULL
};

static const u8 *const ssd1305_init_cmds[] = {
	PMOLED_CMD(STOP_SCROLLING),
	PMOLED_CMD(SOLOMON_ADDRESSING, SOLOMON_PAGED),
	PMOLED_CMD(SSD1305_MASTER_CONFIG, SSD1305_EXTERNAL_VCC),
	NULL
};

static const u8 *const ssd1305_reset_window[] = {
	PMOLED_CMD(SOLOMON_ADDRESSING, SOLOMON_HORIZONTAL),
	PMOLED_CMD(SOLOMON_COLUMN_WINDOW, 0, 131),
	PMOLED_CMD(SOLOMON_PAGE_WINDOW, 0, 7),
	PMOLED_CMD(SOLOMON_ADDRESSING, SOLOMON_PAGED),
	NULL
};

static const u8 *const sh1107_init_cmds[] = {
	PMOLED_CMD(SH1107_PAGED),
	NULL
};

static const u8 *const ch1115_init_cmds[] = {
	PMOLED_CMD(STOP_SCROLLING),
	PMOLED_CMD(CH1115_BREATHING, 0),
	NULL
};

static const struct pmoled_choice solomon_com_pads[] = {
	{ PMOLED_COM_SEQUENTIAL,		PMOLED_COMMAND(COM_PADS, 0x02) },
	{ PMOLED_COM_ALTERNATE,			PMOLED_COMMAND(COM_PADS, 0x12) },
	{ PMOLED_COM_SEQUENTIAL_SWAPPED,	PMOLED_COMMAND(COM_PADS, 0x22) },
	{ PMOLED_COM_ALTERNATE_SWAPPED,		PMOLED_COMMAND(COM_PADS, 0x32) },
};

/* The SH1106 cannot swap the left and right halves of its COM pins. */
static const struct pmoled_choice sh1106_com_pads[] = {
	{ PMOLED_COM_SEQUENTIAL,	PMOLED_COMMAND(COM_PADS, 0x02) },
	{ PMOLED_COM_ALTERNATE,		PMOLED_COMMAND(COM_PADS, 0x12) },
};

static const struct pmoled_choice ch1115_seg_pads[] = {
	{ PMOLED_SEG_EVEN_LEFT,		PMOLED_COMMAND(CH1115_SEG_PADS) },
	{ PMOLED_SEG_EVEN_RIGHT,	PMOLED_COMMAND(CH1115_SEG_PADS | 1) },
};

/*
 * Nothing is sent for an external resistor. The first revision of the SSD1306 lacks
 * the command, and the ST7315's argument for a resistor is unknown.
 */
static const struct pmoled_choice ssd1306_iref[] = {
	{ 0 },
	{ 19, PMOLED_COMMAND(SOLOMON_IREF, 0x10) },
	{ 30, PMOLED_COMMAND(SOLOMON_IREF, 0x30) },
};

static const struct pmoled_choice ssd1315_iref[] = {
	{ 0,  PMOLED_COMMAND(SOLOMON_IREF, 0x00) },
	{ 19, PMOLED_COMMAND(SOLOMON_IREF, 0x10) },
	{ 30, PMOLED_COMMAND(SOLOMON_IREF, 0x30) },
};

static const struct pmoled_choice ch1115_iref[] = {
	{ 0, PMOLED_COMMAND(CH1115_IREF, 0x00) },
};

static const struct pmoled_choice ssd1305_vcomh[] = {
	{ 43, PMOLED_COMMAND(SSD1306_VCOMH, 0x00) },
	{ 77, PMOLED_COMMAND(SSD1306_VCOMH, 0x34) },
	{ 83, PMOLED_COMMAND(SSD1306_VCOMH, 0x3c) },
};

static const struct pmoled_choice ssd1306_vcomh[] = {
	{ 65, PMOLED_COMMAND(SSD1306_VCOMH, 0x00) },
	{ 77, PMOLED_COMMAND(SSD1306_VCOMH, 0x20) },
	{ 83, PMOLED_COMMAND(SSD1306_VCOMH, 0x30) },
};

static const struct pmoled_choice ssd1309_vcomh[] = {
	{ 64, PMOLED_COMMAND(SSD1306_VCOMH, 0x00) },
	{ 78, PMOLED_COMMAND(SSD1306_VCOMH, 0x34) },
	{ 84, PMOLED_COMMAND(SSD1306_VCOMH, 0x3c) },
};

static const struct pmoled_choice ssd1315_vcomh[] = {
	{ 65, PMOLED_COMMAND(SSD1306_VCOMH, 0x00) },
	{ 71, PMOLED_COMMAND(SSD1306_VCOMH, 0x10) },
	{ 77, PMOLED_COMMAND(SSD1306_VCOMH, 0x20) },
	{ 83, PMOLED_COMMAND(SSD1306_VCOMH, 0x30) },
};

static const struct pmoled_choice ssd1306_pump[] = {
	{ 7500000, PMOLED_COMMAND(SOLOMON_PUMP, 0x14) },
};

static const struct pmoled_choice ssd1315_pump[] = {
	{ 7500000, PMOLED_COMMAND(SOLOMON_PUMP, 0x14) },
	{ 8500000, PMOLED_COMMAND(SOLOMON_PUMP, 0x94) },
	{ 9000000, PMOLED_COMMAND(SOLOMON_PUMP, 0x95) },
};

static const struct pmoled_choice sh1106_pump[] = {
	{ 6400000, PMOLED_COMMAND(SH1106_PUMP_VOLTAGE | 0) },
	{ 7400000, PMOLED_COMMAND(SH1106_PUMP_VOLTAGE | 1) },
	{ 8000000, PMOLED_COMMAND(SH1106_PUMP_VOLTAGE | 2) },
	{ 9000000, PMOLED_COMMAND(SH1106_PUMP_VOLTAGE | 3) },
};

static const struct pmoled_choice ch1115_pump[] = {
	{  7400000, PMOLED_COMMAND(SH1106_PUMP_VOLTAGE | 1) },
	{  8000000, PMOLED_COMMAND(SH1106_PUMP_VOLTAGE | 2) },
	{  9000000, PMOLED_COMMAND(SH1106_PUMP_VOLTAGE | 3) },
	{ 10000000, PMOLED_COMMAND(SH1106_PUMP_VOLTAGE | 0) },
};

const struct pmoled_controller pmoled_ssd1305 = {
	.name = "ssd1305",
	.cmdset = &pmoled_cmdset_ssd1306,
	.ram_layout = PMOLED_RAM_PAGED,
	.columns = 132,
	.rows = 64,
	.min_rows = 16,
	.min_contrast = 1,
	.max_args = 5,
	.limits = { .spi_max_hz = 4000000, .write_cycle_ns = 300, .nop = NOP },
	.oscillator = { .khz = 360, .reset = 7, .drive_clocks = 50,
			.curve = pmoled_solomon_curve },
	.init_cmds = ssd1305_init_cmds,
	.power_up_cmds = ssd1305_reset_window,
	.com_pads = { solomon_com_pads, ARRAY_SIZE(solomon_com_pads) },
	.vcomh_percent = { ssd1305_vcomh, ARRAY_SIZE(ssd1305_vcomh) },
	.has_scroll_area = true,
	.start_line_wraps = true,
};

const struct pmoled_controller pmoled_ssd1306 = {
	.name = "ssd1306",
	.cmdset = &pmoled_cmdset_ssd1306,
	.ram_layout = PMOLED_RAM_PAGED,
	.columns = 128,
	.rows = 64,
	.min_rows = 16,
	.min_contrast = 1,
	.max_args = 6,
	.limits = { .spi_max_hz = 10000000, .write_cycle_ns = 300, .nop = NOP },
	.oscillator = { .khz = 370, .reset = 8, .drive_clocks = 50,
			.curve = pmoled_solomon_curve },
	.pump = {
		.off = PMOLED_COMMAND(SOLOMON_PUMP, 0x10),
		.microvolt = { ssd1306_pump, ARRAY_SIZE(ssd1306_pump) },
	},
	.init_cmds = ssd1306_init_cmds,
	.power_up_cmds = solomon_reset_window,
	.com_pads = { solomon_com_pads, ARRAY_SIZE(solomon_com_pads) },
	.iref_microamp = { ssd1306_iref, ARRAY_SIZE(ssd1306_iref) },
	.vcomh_percent = { ssd1306_vcomh, ARRAY_SIZE(ssd1306_vcomh) },
	.has_scroll_area = true,
	.start_line_wraps = true,
};

const struct pmoled_controller pmoled_ssd1309 = {
	.name = "ssd1309",
	.cmdset = &pmoled_cmdset_ssd1306,
	.ram_layout = PMOLED_RAM_PAGED,
	.columns = 128,
	.rows = 64,
	.min_rows = 16,
	/* This chip alone adds 1 to the contrast to get the segment current. */
	.min_contrast = 0,
	.max_args = 7,
	.limits = { .spi_max_hz = 10000000, .write_cycle_ns = 300, .nop = NOP },
	.oscillator = { .khz = 450, .reset = 7, .drive_clocks = 65,
			.curve = pmoled_solomon_curve },
	.unlock = PMOLED_COMMAND(SSD1309_LOCK, 0x12),
	.init_cmds = ssd1309_init_cmds,
	.power_up_cmds = solomon_reset_window,
	.com_pads = { solomon_com_pads, ARRAY_SIZE(solomon_com_pads) },
	.vcomh_percent = { ssd1309_vcomh, ARRAY_SIZE(ssd1309_vcomh) },
	.has_scroll_area = true,
	.start_line_wraps = true,
};

const struct pmoled_controller pmoled_ssd1315 = {
	.name = "ssd1315",
	.relative = &pmoled_ssd1306,
	.cmdset = &pmoled_cmdset_ssd1306,
	.ram_layout = PMOLED_RAM_PAGED,
	.columns = 128,
	.rows = 64,
	.min_rows = 16,
	.min_contrast = 1,
	.max_args = 7,
	.limits = { .spi_max_hz = 10000000, .write_cycle_ns = 300, .nop = NOP },
	.oscillator = { .khz = 688, .reset = 8, .drive_clocks = 99,
			.curve = pmoled_solomon_curve },
	.pump = {
		.off = PMOLED_COMMAND(SOLOMON_PUMP, 0x10),
		.microvolt = { ssd1315_pump, ARRAY_SIZE(ssd1315_pump) },
	},
	.init_cmds = ssd1306_init_cmds,
	.power_up_cmds = solomon_reset_window,
	.com_pads = { solomon_com_pads, ARRAY_SIZE(solomon_com_pads) },
	.iref_microamp = { ssd1315_iref, ARRAY_SIZE(ssd1315_iref) },
	.vcomh_percent = { ssd1315_vcomh, ARRAY_SIZE(ssd1315_vcomh) },
	.has_scroll_area = true,
	.start_line_wraps = true,
};

/* The oscillator and the limits on values are assumed to be SSD1315's. */
const struct pmoled_controller pmoled_st7315 = {
	.name = "st7315",
	.relative = &pmoled_ssd1306,
	.cmdset = &pmoled_cmdset_ssd1306,
	.ram_layout = PMOLED_RAM_PAGED,
	.columns = 128,
	.rows = 64,
	.min_rows = 16,
	.min_contrast = 1,
	.max_args = 7,
	/* No source shows that it has a no-op, so a harmless command takes its place. */
	.limits = { .spi_max_hz = 10000000, .write_cycle_ns = 300, .nop = SSD1306_SHOW_RAM },
	.oscillator = { .khz = 688, .reset = 8, .drive_clocks = 99,
			.curve = pmoled_solomon_curve },
	.pump = {
		.off = PMOLED_COMMAND(SOLOMON_PUMP, 0x10),
		.microvolt = { ssd1306_pump, ARRAY_SIZE(ssd1306_pump) },
	},
	.init_cmds = ssd1306_init_cmds,
	.power_up_cmds = solomon_reset_window,
	.com_pads = { solomon_com_pads, ARRAY_SIZE(solomon_com_pads) },
	.iref_microamp = { ssd1306_iref, ARRAY_SIZE(ssd1306_iref) },
	.vcomh_percent = { ssd1315_vcomh, ARRAY_SIZE(ssd1315_vcomh) },
	.has_scroll_area = true,
};

const struct pmoled_controller pmoled_sh1106 = {
	.name = "sh1106",
	.cmdset = &pmoled_cmdset_ssd1306,
	.ram_layout = PMOLED_RAM_PAGED,
	.columns = 132,
	.rows = 64,
	.min_rows = 1,
	.min_contrast = 1,
	.max_args = 1,
	/* The datasheet allows this clock from a VDD of 2.4 V, and this write cycle at any VDD. */
	.limits = { .spi_max_hz = 4000000, .write_cycle_ns = 600, .nop = NOP },
	.oscillator = { .khz = 360, .reset = 5, .drive_clocks = 50,
			.curve = pmoled_sinowealth_curve },
	.pump = {
		.on = PMOLED_COMMAND(SH1106_DC_DC, 0x8b),
		.off = PMOLED_COMMAND(SH1106_DC_DC, 0x8a),
		.microvolt = { sh1106_pump, ARRAY_SIZE(sh1106_pump) },
		.on_after_reset = true,
	},
	.com_pads = { sh1106_com_pads, ARRAY_SIZE(sh1106_com_pads) },
	.pump_display_on_ms = 150,
	.external_display_on_ms = 50,
	/*
	 * The datasheet requires this only for the pump's switch. But users report that a
	 * panel blinks when its phases and VCOMH are written, even with the same values.
	 */
	.analog_needs_display_off = true,
	.precharge_in_low_nibble = true,
	.start_line_wraps = true,
};

/* Its timing, its analog settings and when they may be written are assumed to be SH1106's. */
const struct pmoled_controller pmoled_ch1115 = {
	.name = "ch1115",
	.relative = &pmoled_sh1106,
	.cmdset = &pmoled_cmdset_ssd1306,
	.ram_layout = PMOLED_RAM_PAGED,
	.columns = 128,
	.rows = 64,
	.min_rows = 1,
	.min_contrast = 1,
	.max_args = 3,
	.limits = { .spi_max_hz = 4000000, .write_cycle_ns = 600, .nop = NOP },
	.oscillator = { .khz = 360, .reset = 5, .drive_clocks = 50,
			.curve = pmoled_sinowealth_curve },
	.pump = {
		.on = PMOLED_COMMAND(SH1106_DC_DC, 0x8b),
		.off = PMOLED_COMMAND(SH1106_DC_DC, 0x8a),
		.microvolt = { ch1115_pump, ARRAY_SIZE(ch1115_pump) },
		.on_after_reset = true,
	},
	.init_cmds = ch1115_init_cmds,
	.seg_pads = { ch1115_seg_pads, ARRAY_SIZE(ch1115_seg_pads) },
	.iref_microamp = { ch1115_iref, ARRAY_SIZE(ch1115_iref) },
	.pump_display_on_ms = 150,
	.external_display_on_ms = 50,
	.analog_needs_display_off = true,
	.precharge_in_low_nibble = true,
	.centres_short_glass = true,
};

/*
 * The SH1107 and the SH1122 can control a boost converter with an external coil. Module
 * makers' software switches that off. Both are assumed to blink as the SH1106 does.
 */
const struct pmoled_controller pmoled_sh1107 = {
	.name = "sh1107",
	.cmdset = &pmoled_cmdset_sh1107,
	.ram_layout = PMOLED_RAM_SH1107,
	.columns = 128,
	.rows = 128,
	.min_rows = 1,
	.min_contrast = 1,
	.max_args = 1,
	.limits = { .spi_max_hz = 4000000, .write_cycle_ns = 600, .nop = NOP },
	.oscillator = { .khz = 720, .reset = 5, .drive_clocks = 50,
			.curve = pmoled_sinowealth_curve },
	.pump = { .off = PMOLED_COMMAND(SH1106_DC_DC, 0x8a) },
	.init_cmds = sh1107_init_cmds,
	.external_display_on_ms = 100,
	.analog_needs_display_off = true,
	.precharge_in_low_nibble = true,
	.centres_short_glass = true,
	.scans_forward = true,
	.coms_along_columns = true,
};

const struct pmoled_controller pmoled_sh1122 = {
	.name = "sh1122",
	.cmdset = &pmoled_cmdset_sh1122,
	.ram_layout = PMOLED_RAM_RASTER,
	.pixel_format = PMOLED_PIXEL_R4,
	.column_pixels = 2,
	.columns = 256,
	.rows = 64,
	.min_rows = 1,
	.min_contrast = 1,
	.max_args = 1,
	.limits = { .spi_max_hz = 4000000, .write_cycle_ns = 600, .nop = NOP },
	.oscillator = { .khz = 512, .reset = 5, .drive_clocks = 60,
			.curve = pmoled_sinowealth_curve },
	.pump = { .off = PMOLED_COMMAND(SH1106_DC_DC, 0x80) },
	.precharge_level = { .opcode = SH1122_VSEGM, .max = 0x40 },
	.external_display_on_ms = 100,
	.analog_needs_display_off = true,
	.precharge_in_low_nibble = true,
	.scans_forward = true,
};
