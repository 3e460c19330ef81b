/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The catalogue: every panel that pmoled knows by name. The driver's tables, the
 * overlays, the installer, pmoledctl and the demo are all made from this list.
 * "make test T=catalogue" checks the binding and the manual against it.
 *
 * PMOLED_MODEL(part, vendor, fields...)
 *	A model whose compatible string is "vendor,part". The fields initialize its
 *	struct pmoled_model. I2C and SPI match on the part alone, so it must differ from
 *	every part that an in-tree driver has. It may have at most 19 characters.
 *
 * PMOLED_ALIAS(name, model, width, height)
 *	A further short name, which stands for a generic model at another size. It is also
 *	an I2C device name, for a bus without a device tree, so the same limits apply.
 *
 * PMOLED_BOARD(name, model, buses, parameters)
 *	How a ready-made product is wired to a Raspberry Pi, in the overlay's parameters. It
 *	has an entry for each way to wire it, and the first is the default. The name is new,
 *	or else that of the model. A model needs no entry if the overlay's defaults fit it, on
 *	the first of its buses in the order of BUS_ANY. Installing NAME also installs
 *	NAME-second, which stands for a board's second screen. The driver uses none of this.
 *
 * A C file defines some of the macros and then includes this one. Shell scripts run
 * scripts/catalogue instead, which reads it without a compiler. So write the short
 * name, controller, buses and size out in each entry, and not through a macro of your own.
 */

#ifdef PMOLED_MODEL

PMOLED_MODEL("hg-7240hw04216p01", "hicenda",
	     .short_name = "hg7240",
	     .controller = &pmoled_st7315,
	     .buses = BUS_I2C | BUS_4WIRE,
	     .glass = { .width = 72, .height = 40, .width_mm = 9, .height_mm = 5,
			.iref_microamp = 30 },
	     .oscillator = 15, .divider = 1, .vcomh_percent = 77,
	     .pump = { .contrast = 0x1f, .precharge = 1, .discharge = 15,
		       .pump_microvolt = 7500000 },
	     .external = { .contrast = 0x1f, .precharge = 1, .discharge = 15 }),

/* The datasheet gives no start-up values. These are a guess, from other 64x48 SSD1306 glass. */
PMOLED_MODEL("ug-6448ksweg03", "univision",
	     .short_name = "ug6448",
	     .controller = &pmoled_ssd1306,
	     .buses = BUS_I2C | BUS_4WIRE | BUS_PARALLEL,
	     .glass = { .width = 64, .height = 48, .width_mm = 13, .height_mm = 10 },
	     .oscillator = 8, .divider = 1, .vcomh_percent = 83,
	     .pump = { .contrast = 0x8f, .precharge = 15, .discharge = 1,
		       .pump_microvolt = 7500000 },
	     .external = { .contrast = 0x8f, .precharge = 2, .discharge = 2 }),

/*
 * The datasheet gives no start-up values, so these are the chip's reset values. The first
 * COM, the SEG pad order and which way is up are guessed from other CH1115 glass.
 */
PMOLED_MODEL("dep128032g1-w", "display-elektronik",
	     .short_name = "dep128032",
	     .controller = &pmoled_ch1115,
	     .buses = BUS_I2C | BUS_4WIRE | BUS_3WIRE,
	     .glass = { .width = 128, .height = 32, .width_mm = 42, .height_mm = 11,
			.first_com = 16 },
	     .oscillator = 5, .divider = 1, .vcomh_percent = 77,
	     .external = { .contrast = 0x80, .precharge = 2, .discharge = 2 }),

PMOLED_MODEL("qg-2864kswlg01", "allvision",
	     .short_name = "qg2864",
	     .controller = &pmoled_sh1106,
	     .buses = BUS_ANY,
	     .glass = { .width = 128, .height = 64, .width_mm = 29, .height_mm = 15 },
	     .oscillator = 8, .divider = 1, .vcomh_percent = 100,
	     .pump = { .contrast = 0xff, .precharge = 15, .discharge = 1,
		       .pump_microvolt = 9000000 },
	     .external = { .contrast = 0xbf, .precharge = 2, .discharge = 2,
			   .pump_microvolt = 8000000 }),

PMOLED_MODEL("x096-2864kswpg01", "wisevision",
	     .short_name = "x096",
	     .controller = &pmoled_ssd1315,
	     .buses = BUS_ANY,
	     .glass = { .width = 128, .height = 64, .width_mm = 22, .height_mm = 11 },
	     .oscillator = 9, .divider = 1, .vcomh_percent = 83,
	     .pump = { .contrast = 0xb0, .precharge = 2, .discharge = 2,
		       .pump_microvolt = 7500000 },
	     .external = { .contrast = 0xb0, .precharge = 2, .discharge = 2 }),

/*
 * The ready-made products have the values that their makers' own software sends. Where one
 * of those is outside the table in the chip's datasheet, the nearest valid one is used.
 */

PMOLED_MODEL("pioled-3527", "adafruit",
	     .short_name = "adafruit-3527",
	     .controller = &pmoled_ssd1306,
	     .buses = BUS_I2C,
	     .glass = { .width = 128, .height = 32, .width_mm = 22, .height_mm = 6,
			.sequential_com = true },
	     .oscillator = 8, .divider = 1, .vcomh_percent = 83,
	     .pump = { .contrast = 0xff, .precharge = 15, .discharge = 1,
		       .pump_microvolt = 7500000 },
	     .external = { .contrast = 0xff, .precharge = 2, .discharge = 2 }),

PMOLED_MODEL("oled-bonnet-3531", "adafruit",
	     .short_name = "adafruit-3531",
	     .controller = &pmoled_ssd1306,
	     .buses = BUS_I2C,
	     .glass = { .width = 128, .height = 64 },
	     .oscillator = 8, .divider = 1, .vcomh_percent = 83,
	     .pump = { .contrast = 0xff, .precharge = 15, .discharge = 1,
		       .pump_microvolt = 7500000 },
	     .external = { .contrast = 0xff, .precharge = 2, .discharge = 2 }),

/* The tuning selects the low power mode (d8), and the longest pulses (91). */
PMOLED_MODEL("oled-bonnet-4567", "adafruit",
	     .short_name = "adafruit-4567",
	     .controller = &pmoled_ssd1305,
	     .buses = BUS_I2C,
	     .glass = { .width = 128, .height = 32, .width_mm = 55, .height_mm = 13,
			.column_offset = 4 },
	     .oscillator = 8, .divider = 1, .vcomh_percent = 77, .drive_clocks = 64,
	     .tuning = PMOLED_SEQUENCE(PMOLED_CMD(0xd8, 0x05),
				       PMOLED_CMD(0x91, 0x3f, 0x3f, 0x3f, 0x3f)),
	     .external = { .contrast = 0xff, .precharge = 13, .discharge = 2 }),

PMOLED_MODEL("featherwing-4650", "adafruit",
	     .short_name = "adafruit-4650",
	     .controller = &pmoled_sh1107,
	     .buses = BUS_I2C,
	     .glass = { .width = 128, .height = 64, .first_com = 32 },
	     .oscillator = 5, .divider = 2, .vcomh_percent = 77,
	     .external = { .contrast = 0x4f, .precharge = 2, .discharge = 2 }),

/* Adafruit's VCOMH is above the table. The tuning sets the second pre-charge (d5, b6). */
PMOLED_MODEL("oled-4741", "adafruit",
	     .short_name = "adafruit-4741",
	     .controller = &pmoled_ssd1327,
	     .buses = BUS_I2C | BUS_4WIRE,
	     .glass = { .width = 128, .height = 128 },
	     .oscillator = 0, .divider = 1, .vcomh_percent = 86, .precharge_level = 8,
	     .tuning = PMOLED_SEQUENCE(PMOLED_CMD(0xd5, 0x62), PMOLED_CMD(0xb6, 0x04)),
	     .external = { .contrast = 0x2f, .precharge = 1, .discharge = 1 }),

PMOLED_MODEL("oled-5297", "adafruit",
	     .short_name = "adafruit-5297",
	     .controller = &pmoled_sh1107,
	     .buses = BUS_I2C,
	     .glass = { .width = 128, .height = 128 },
	     .oscillator = 5, .divider = 2, .vcomh_percent = 77,
	     .external = { .contrast = 0x4f, .precharge = 2, .discharge = 2 }),

/* The VCOMH that Argon, FriendlyElec and SunFounder send is above the table. */
PMOLED_MODEL("one-v5-oled", "argon40",
	     .short_name = "argon-one-v5",
	     .controller = &pmoled_ssd1306,
	     .buses = BUS_I2C,
	     .glass = { .width = 128, .height = 64 },
	     .oscillator = 8, .divider = 1, .vcomh_percent = 83,
	     .pump = { .contrast = 0xcf, .precharge = 15, .discharge = 1,
		       .pump_microvolt = 7500000 },
	     .external = { .contrast = 0xcf, .precharge = 2, .discharge = 2 }),

PMOLED_MODEL("nanohat-oled", "friendlyarm",
	     .short_name = "friendlyelec-nanohat",
	     .controller = &pmoled_ssd1306,
	     .buses = BUS_I2C,
	     .glass = { .width = 128, .height = 64 },
	     .oscillator = 8, .divider = 1, .vcomh_percent = 83,
	     .pump = { .contrast = 0xcf, .precharge = 15, .discharge = 1,
		       .pump_microvolt = 7500000 },
	     .external = { .contrast = 0xcf, .precharge = 2, .discharge = 2 }),

PMOLED_MODEL("pironman-oled", "sunfounder",
	     .short_name = "sunfounder-pironman",
	     .controller = &pmoled_ssd1306,
	     .buses = BUS_I2C,
	     .glass = { .width = 128, .height = 64 },
	     .oscillator = 8, .divider = 1, .vcomh_percent = 83,
	     .pump = { .contrast = 0xcf, .precharge = 15, .discharge = 1,
		       .pump_microvolt = 7500000 },
	     .external = { .contrast = 0xcf, .precharge = 2, .discharge = 2 }),

/*
 * The tuning has Newhaven's grey table (b8), pre-charge compensation (b0, b4) and VSL (bf).
 * Newhaven's values for b4 and bf are not in the table.
 */
PMOLED_MODEL("nhd-2.7-12864u", "newhaven",
	     .short_name = "newhaven-2in7-ssd1325",
	     .controller = &pmoled_ssd1325,
	     .buses = BUS_4WIRE | BUS_PARALLEL,
	     .glass = { .width = 128, .height = 64, .first_com = 12 },
	     .oscillator = 9, .divider = 2, .vcomh_percent = 80, .precharge_level = 0x10,
	     .drive_clocks = 71,
	     .tuning = PMOLED_SEQUENCE(PMOLED_CMD(0xb8, 0x01, 0x11, 0x22, 0x32,
						  0x43, 0x54, 0x65, 0x76),
				       PMOLED_CMD(0xb0, 0x28), PMOLED_CMD(0xb4, 0x03),
				       PMOLED_CMD(0xbf, 0x0e)),
	     .external = { .contrast = 0x80, .precharge = 5, .discharge = 5 }),

/* The tuning of this module and the next is that of the generic SSD1322. */
PMOLED_MODEL("nhd-2.7-12864wd", "newhaven",
	     .short_name = "newhaven-2in7-wd",
	     .controller = &pmoled_ssd1322,
	     .buses = BUS_4WIRE | BUS_3WIRE | BUS_PARALLEL,
	     .glass = { .width = 128, .height = 64, .dual_com = true, .paired_segments = true,
			.mirror_x = true },
	     .oscillator = 9, .divider = 2, .vcomh_percent = 80, .precharge_level = 0x1f,
	     .tuning = PMOLED_SEQUENCE(PMOLED_CMD(0xb4, 0xa0, 0xfd), PMOLED_CMD(0xb6, 0x08)),
	     .external = { .contrast = 0x9f, .precharge = 15, .discharge = 5 }),

/* Only its wiring to the glass is known. The other values are the generic SSD1322's. */
PMOLED_MODEL("zjy-2.7-256x64", "zhongjingyuan",
	     .short_name = "zjy-2in7",
	     .controller = &pmoled_ssd1322,
	     .buses = BUS_4WIRE | BUS_3WIRE | BUS_PARALLEL,
	     .glass = { .width = 256, .height = 64, .column_offset = 128, .dual_com = true,
			.mirror_x = true },
	     .oscillator = 9, .divider = 2, .vcomh_percent = 86, .precharge_level = 0x1f,
	     .tuning = PMOLED_SEQUENCE(PMOLED_CMD(0xb4, 0xa0, 0xfd), PMOLED_CMD(0xb6, 0x08)),
	     .external = { .contrast = 0x9f, .precharge = 14, .discharge = 5 }),

/* Pimoroni's VCOMH is 63.5%. */
PMOLED_MODEL("oled-1in12-breakout", "pimoroni",
	     .short_name = "pimoroni-1in12-i2c",
	     .controller = &pmoled_sh1107,
	     .buses = BUS_I2C | BUS_4WIRE,
	     .glass = { .width = 128, .height = 128 },
	     .oscillator = 15, .divider = 1, .vcomh_percent = 64,
	     .external = { .contrast = 0x7f, .precharge = 2, .discharge = 2 }),

/* The tuning sets the second pre-charge (d5, b6). */
PMOLED_MODEL("grove-oled-1in12-v1", "seeed",
	     .short_name = "seeed-grove-1in12-v1",
	     .controller = &pmoled_ssd1327,
	     .buses = BUS_I2C,
	     .glass = { .width = 96, .height = 96, .first_com = 32 },
	     .oscillator = 0, .divider = 2, .vcomh_percent = 86, .precharge_level = 8,
	     .tuning = PMOLED_SEQUENCE(PMOLED_CMD(0xd5, 0x62), PMOLED_CMD(0xb6, 0x01)),
	     .external = { .contrast = 0x53, .precharge = 5, .discharge = 1 }),

PMOLED_MODEL("grove-oled-1in12-v2", "seeed",
	     .short_name = "seeed-grove-1in12-v2",
	     .controller = &pmoled_sh1107,
	     .buses = BUS_I2C,
	     .glass = { .width = 128, .height = 128 },
	     .oscillator = 5, .divider = 1, .vcomh_percent = 68,
	     .external = { .contrast = 0x80, .precharge = 15, .discharge = 1 }),

/* The tuning switches the power save mode off (b0). Waveshare's value is not in the table. */
PMOLED_MODEL("oled-0in95-rgb", "waveshare",
	     .short_name = "waveshare-0in95-rgb",
	     .controller = &pmoled_ssd1331,
	     .buses = BUS_4WIRE,
	     .glass = { .width = 96, .height = 64 },
	     .oscillator = 15, .divider = 1, .vcomh_percent = 83, .precharge_level = 0x3a,
	     .balance = { .red = 0xff, .green = 0xff, .blue = 0xff }, .master_current = 7,
	     .tuning = PMOLED_SEQUENCE(PMOLED_CMD(0xb0, 0x0b)),
	     .external = { .contrast = 0xff, .precharge = 3, .discharge = 1 }),

/* Waveshare's sample leaves out the contrast, so the chip takes the next command for it. */
PMOLED_MODEL("oled-1in3-hat", "waveshare",
	     .short_name = "waveshare-1in3-hat",
	     .controller = &pmoled_sh1106,
	     .buses = BUS_I2C | BUS_4WIRE,
	     .glass = { .width = 128, .height = 64, .width_mm = 29, .height_mm = 15,
			.mirror_x = true, .mirror_y = true },
	     .oscillator = 8, .divider = 1, .vcomh_percent = 100,
	     .pump = { .contrast = 0xa0, .precharge = 1, .discharge = 15,
		       .pump_microvolt = 8000000 },
	     .external = { .contrast = 0xa0, .precharge = 1, .discharge = 15 }),

/* Waveshare's VCOMH is above the table. The tuning sets the second pre-charge (d5, b6). */
PMOLED_MODEL("oled-1in5-grey", "waveshare",
	     .short_name = "waveshare-1in5-grey",
	     .controller = &pmoled_ssd1327,
	     .buses = BUS_I2C | BUS_4WIRE,
	     .glass = { .width = 128, .height = 128 },
	     .oscillator = 0, .divider = 1, .vcomh_percent = 86, .precharge_level = 8,
	     .tuning = PMOLED_SEQUENCE(PMOLED_CMD(0xd5, 0x62), PMOLED_CMD(0xb6, 0x0f)),
	     .external = { .contrast = 0x80, .precharge = 15, .discharge = 1 }),

/* The tuning switches the display enhancement on (b2), and sets the second pre-charge (b6). */
PMOLED_MODEL("oled-1in5-rgb", "waveshare",
	     .short_name = "waveshare-1in5-rgb",
	     .controller = &pmoled_ssd1351,
	     .buses = BUS_4WIRE,
	     .glass = { .width = 128, .height = 128 },
	     .oscillator = 15, .divider = 2, .vcomh_percent = 82, .precharge_level = 0x17,
	     .balance = { .red = 0xc8, .green = 0x80, .blue = 0xc0 }, .master_current = 16,
	     .tuning = PMOLED_SEQUENCE(PMOLED_CMD(0xb2, 0xa4, 0x00, 0x00), PMOLED_CMD(0xb6, 0x01)),
	     .external = { .contrast = 0xff, .precharge = 3, .discharge = 5 }),

/*
 * Waveshare's VCOMH is a little above the table's lowest. The tuning selects the low power
 * mode (d8), and the usual pulse widths (91).
 */
PMOLED_MODEL("oled-2in23-hat", "waveshare",
	     .short_name = "waveshare-2in23-hat",
	     .controller = &pmoled_ssd1305,
	     .buses = BUS_I2C | BUS_4WIRE,
	     .glass = { .width = 128, .height = 32, .width_mm = 55, .height_mm = 13,
			.column_offset = 4 },
	     .oscillator = 15, .divider = 1, .vcomh_percent = 43,
	     .tuning = PMOLED_SEQUENCE(PMOLED_CMD(0xd8, 0x05),
				       PMOLED_CMD(0x91, 0x31, 0x3f, 0x3f, 0x3f)),
	     .external = { .contrast = 0x80, .precharge = 12, .discharge = 2 }),

/* The VCOMH that is sent to this HAT and the next is above the table. */
PMOLED_MODEL("oled-lcd-hat-a", "waveshare",
	     .short_name = "waveshare-oled-lcd-hat-a",
	     .controller = &pmoled_ssd1315,
	     .buses = BUS_I2C,
	     .glass = { .width = 128, .height = 64 },
	     .oscillator = 8, .divider = 1, .vcomh_percent = 83,
	     .pump = { .contrast = 0xcf, .precharge = 15, .discharge = 1,
		       .pump_microvolt = 7500000 },
	     .external = { .contrast = 0xcf, .precharge = 2, .discharge = 2 }),

PMOLED_MODEL("poe-hat-b-oled", "waveshare",
	     .short_name = "waveshare-poe-hat-b",
	     .controller = &pmoled_ssd1306,
	     .buses = BUS_I2C,
	     .glass = { .width = 128, .height = 32, .width_mm = 22, .height_mm = 6,
			.sequential_com = true },
	     .oscillator = 15, .divider = 1, .vcomh_percent = 83,
	     .pump = { .contrast = 0xff, .precharge = 2, .discharge = 2,
		       .pump_microvolt = 7500000 },
	     .external = { .contrast = 0xff, .precharge = 2, .discharge = 2 }),

/* The generic models use their chip's reset values, or those that breakouts commonly use. */

PMOLED_MODEL("ssd1306-panel", "solomon",
	     .short_name = "ssd1306",
	     .controller = &pmoled_ssd1306,
	     .buses = BUS_ANY,
	     .generic = true, .glass = { .width = 128, .height = 64 },
	     .oscillator = 8, .divider = 1, .vcomh_percent = 83,
	     .pump = { .contrast = 0x8f, .precharge = 15, .discharge = 1,
		       .pump_microvolt = 7500000 },
	     .external = { .contrast = 0x8f, .precharge = 2, .discharge = 2 }),

PMOLED_MODEL("ssd1309-panel", "solomon",
	     .short_name = "ssd1309",
	     .controller = &pmoled_ssd1309,
	     .buses = BUS_ANY,
	     .generic = true, .glass = { .width = 128, .height = 64 },
	     .oscillator = 7, .divider = 1, .vcomh_percent = 78,
	     .external = { .contrast = 0x7f, .precharge = 2, .discharge = 2 }),

PMOLED_MODEL("ssd1315-panel", "solomon",
	     .short_name = "ssd1315",
	     .controller = &pmoled_ssd1315,
	     .buses = BUS_ANY,
	     .generic = true, .glass = { .width = 128, .height = 64 },
	     .oscillator = 8, .divider = 1, .vcomh_percent = 77,
	     .pump = { .contrast = 0x7f, .precharge = 2, .discharge = 2,
		       .pump_microvolt = 7500000 },
	     .external = { .contrast = 0x7f, .precharge = 2, .discharge = 2 }),

PMOLED_MODEL("st7315-panel", "sitronix",
	     .short_name = "st7315",
	     .controller = &pmoled_st7315,
	     .buses = BUS_ANY,
	     .generic = true, .glass = { .width = 128, .height = 64 },
	     .oscillator = 9, .divider = 1, .vcomh_percent = 83,
	     .pump = { .contrast = 0x7f, .precharge = 2, .discharge = 2,
		       .pump_microvolt = 7500000 },
	     .external = { .contrast = 0x7f, .precharge = 2, .discharge = 2 }),

PMOLED_MODEL("sh1106-panel", "sinowealth",
	     .short_name = "sh1106",
	     .controller = &pmoled_sh1106,
	     .buses = BUS_ANY,
	     .generic = true, .glass = { .width = 128, .height = 64 },
	     .oscillator = 5, .divider = 1, .vcomh_percent = 77,
	     .pump = { .contrast = 0x80, .precharge = 2, .discharge = 2,
		       .pump_microvolt = 8000000 },
	     .external = { .contrast = 0x80, .precharge = 2, .discharge = 2 }),

PMOLED_MODEL("ch1115-panel", "chipwealth",
	     .short_name = "ch1115",
	     .controller = &pmoled_ch1115,
	     .buses = BUS_ANY,
	     .generic = true, .glass = { .width = 128, .height = 64 },
	     .oscillator = 5, .divider = 1, .vcomh_percent = 77,
	     .pump = { .contrast = 0x80, .precharge = 2, .discharge = 2,
		       .pump_microvolt = 8000000 },
	     .external = { .contrast = 0x80, .precharge = 2, .discharge = 2 }),

/* The tuning selects monochrome mode at normal power (d8), and the usual pulse widths (91). */
PMOLED_MODEL("ssd1305-panel", "solomon",
	     .short_name = "ssd1305",
	     .controller = &pmoled_ssd1305,
	     .buses = BUS_I2C | BUS_4WIRE | BUS_PARALLEL,
	     .generic = true, .glass = { .width = 128, .height = 64 },
	     .oscillator = 7, .divider = 1, .vcomh_percent = 77,
	     .tuning = PMOLED_SEQUENCE(PMOLED_CMD(0xd8, 0x00),
				       PMOLED_CMD(0x91, 0x31, 0x3f, 0x3f, 0x3f)),
	     .external = { .contrast = 0x80, .precharge = 2, .discharge = 2 }),

PMOLED_MODEL("sh1107-panel", "sinowealth",
	     .short_name = "sh1107",
	     .controller = &pmoled_sh1107,
	     .buses = BUS_ANY,
	     .generic = true, .glass = { .width = 128, .height = 128 },
	     .oscillator = 5, .divider = 1, .vcomh_percent = 77,
	     .external = { .contrast = 0x80, .precharge = 2, .discharge = 2 }),

/* The tuning enables the second pre-charge (d5), and sets its period (b6). */
PMOLED_MODEL("ssd1327-panel", "solomon",
	     .short_name = "ssd1327",
	     .controller = &pmoled_ssd1327,
	     .buses = BUS_ANY,
	     .generic = true, .glass = { .width = 128, .height = 128 },
	     .oscillator = 0, .divider = 1, .vcomh_percent = 86, .precharge_level = 8,
	     .tuning = PMOLED_SEQUENCE(PMOLED_CMD(0xd5, 0x62), PMOLED_CMD(0xb6, 0x04)),
	     .external = { .contrast = 0x80, .precharge = 5, .discharge = 1 }),

/*
 * The tuning has the linear grey table of a reset (b8), enables pre-charge compensation
 * (b0, b4), and leaves the VSL pin open (bf).
 */
PMOLED_MODEL("ssd1325-panel", "solomon",
	     .short_name = "ssd1325",
	     .controller = &pmoled_ssd1325,
	     .buses = BUS_4WIRE | BUS_PARALLEL,
	     .generic = true, .glass = { .width = 128, .height = 64 },
	     .oscillator = 4, .divider = 2, .vcomh_percent = 80, .precharge_level = 0x10,
	     .tuning = PMOLED_SEQUENCE(PMOLED_CMD(0xb8, 0x01, 0x11, 0x11, 0x11,
						  0x11, 0x11, 0x11, 0x11),
				       PMOLED_CMD(0xb0, 0x28), PMOLED_CMD(0xb4, 0x03),
				       PMOLED_CMD(0xbf, 0x02)),
	     .external = { .contrast = 0x80, .precharge = 5, .discharge = 5 }),

/* The tuning selects an external VSL and better dark greys (b4), and the second pre-charge (b6). */
PMOLED_MODEL("ssd1322-panel", "solomon",
	     .short_name = "ssd1322",
	     .controller = &pmoled_ssd1322,
	     .buses = BUS_4WIRE | BUS_3WIRE | BUS_PARALLEL,
	     .generic = true,
	     .glass = { .width = 256, .height = 64, .dual_com = true, .sequential_com = true },
	     .oscillator = 9, .divider = 2, .vcomh_percent = 86, .precharge_level = 0x1f,
	     .tuning = PMOLED_SEQUENCE(PMOLED_CMD(0xb4, 0xa0, 0xfd), PMOLED_CMD(0xb6, 0x08)),
	     .external = { .contrast = 0x9f, .precharge = 14, .discharge = 5 }),

/* The tuning discharges the segments to 0 V (30). */
PMOLED_MODEL("sh1122-panel", "sinowealth",
	     .short_name = "sh1122",
	     .controller = &pmoled_sh1122,
	     .buses = BUS_ANY,
	     .generic = true, .glass = { .width = 256, .height = 64 },
	     .oscillator = 5, .divider = 1, .vcomh_percent = 77, .precharge_level = 0x35,
	     .tuning = PMOLED_SEQUENCE(PMOLED_CMD(0x30)),
	     .external = { .contrast = 0x80, .precharge = 2, .discharge = 2 }),

/* The tuning switches the display enhancement off (b2), and sets the second pre-charge (b6). */
PMOLED_MODEL("ssd1351-panel", "solomon",
	     .short_name = "ssd1351",
	     .controller = &pmoled_ssd1351,
	     .buses = BUS_4WIRE | BUS_3WIRE | BUS_PARALLEL,
	     .generic = true, .glass = { .width = 128, .height = 128 },
	     .oscillator = 15, .divider = 2, .vcomh_percent = 82, .precharge_level = 0x17,
	     .balance = { .red = 0xc8, .green = 0x80, .blue = 0xc8 }, .master_current = 16,
	     .tuning = PMOLED_SEQUENCE(PMOLED_CMD(0xb2, 0x00, 0x00, 0x00), PMOLED_CMD(0xb6, 0x01)),
	     .external = { .contrast = 0xff, .precharge = 3, .discharge = 5 }),

/* The tuning switches the power save mode off (b0). */
PMOLED_MODEL("ssd1331-panel", "solomon",
	     .short_name = "ssd1331",
	     .controller = &pmoled_ssd1331,
	     .buses = BUS_4WIRE | BUS_PARALLEL,
	     .generic = true, .glass = { .width = 96, .height = 64 },
	     .oscillator = 15, .divider = 1, .vcomh_percent = 83, .precharge_level = 0x3a,
	     .balance = { .red = 0x7d, .green = 0x50, .blue = 0x91 }, .master_current = 7,
	     .tuning = PMOLED_SEQUENCE(PMOLED_CMD(0xb0, 0x0b)),
	     .external = { .contrast = 0xff, .precharge = 3, .discharge = 1 }),

#undef PMOLED_MODEL
#endif

#ifdef PMOLED_ALIAS

PMOLED_ALIAS("ssd1306-128x32", "ssd1306", 128, 32),
PMOLED_ALIAS("ssd1306-72x40", "ssd1306", 72, 40),
PMOLED_ALIAS("ssd1306-64x48", "ssd1306", 64, 48),
PMOLED_ALIAS("ssd1306-64x32", "ssd1306", 64, 32),
PMOLED_ALIAS("ssd1306-96x16", "ssd1306", 96, 16),
PMOLED_ALIAS("ssd1305-128x32", "ssd1305", 128, 32),
PMOLED_ALIAS("sh1107-128x64", "sh1107", 128, 64),
PMOLED_ALIAS("sh1107-64x128", "sh1107", 64, 128),
PMOLED_ALIAS("sh1107-80x128", "sh1107", 80, 128),
PMOLED_ALIAS("ssd1327-96x96", "ssd1327", 96, 96),
PMOLED_ALIAS("ssd1322-128x64", "ssd1322", 128, 64),
PMOLED_ALIAS("ssd1351-128x96", "ssd1351", 128, 96),

#undef PMOLED_ALIAS
#endif

#ifdef PMOLED_BOARD

PMOLED_BOARD("adafruit-4567", "adafruit-4567", BUS_I2C, "reset_pin=4"),
PMOLED_BOARD("adafruit-4741", "adafruit-4741", BUS_I2C, "address=0x3d"),
PMOLED_BOARD("adafruit-4741", "adafruit-4741", BUS_4WIRE, ""),
PMOLED_BOARD("adafruit-5297", "adafruit-5297", BUS_I2C, "address=0x3d"),
/* Argon's script for the EON sends no start-up values. */
PMOLED_BOARD("argon-eon", "ssd1306", BUS_I2C, ""),
PMOLED_BOARD("newhaven-3in12", "ssd1322", BUS_4WIRE | BUS_3WIRE | BUS_PARALLEL, ""),
PMOLED_BOARD("pimoroni-1in12-i2c", "pimoroni-1in12-i2c", BUS_I2C, ""),
PMOLED_BOARD("pimoroni-1in12-spi", "pimoroni-1in12-i2c", BUS_4WIRE,
	     "cs=1,dc_pin=9,no_miso,no_reset"),
PMOLED_BOARD("pimoroni-1in12-spi-back", "pimoroni-1in12-i2c", BUS_4WIRE,
	     "dc_pin=9,no_miso,no_reset"),
PMOLED_BOARD("sunfounder-pironman-5", "sunfounder-pironman", BUS_I2C, ""),
PMOLED_BOARD("waveshare-0in95-rgb", "waveshare-0in95-rgb", BUS_4WIRE, "dc_pin=25,reset_pin=27"),
PMOLED_BOARD("waveshare-1in3-hat", "waveshare-1in3-hat", BUS_4WIRE, ""),
PMOLED_BOARD("waveshare-1in3-hat", "waveshare-1in3-hat", BUS_I2C, "reset_pin=25"),
PMOLED_BOARD("waveshare-1in5-grey", "waveshare-1in5-grey", BUS_4WIRE, "dc_pin=25,reset_pin=27"),
PMOLED_BOARD("waveshare-1in5-grey", "waveshare-1in5-grey", BUS_I2C, "address=0x3d,reset_pin=27"),
PMOLED_BOARD("waveshare-1in5-rgb", "waveshare-1in5-rgb", BUS_4WIRE, "dc_pin=25,reset_pin=27"),
PMOLED_BOARD("waveshare-2in23-hat", "waveshare-2in23-hat", BUS_4WIRE, ""),
PMOLED_BOARD("waveshare-2in23-hat", "waveshare-2in23-hat", BUS_I2C, "reset_pin=25"),
PMOLED_BOARD("waveshare-oled-lcd-hat-a-second", "waveshare-oled-lcd-hat-a", BUS_I2C,
	     "address=0x3d"),

#undef PMOLED_BOARD
#endif
