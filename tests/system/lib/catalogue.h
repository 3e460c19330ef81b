/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The modules and buses, as the datasheets and the manual describe them. The tests check
 * the driver against these tables, so they are not made from the driver's list of models.
 */
#ifndef CATALOGUE_H
#define CATALOGUE_H

#include "picture.h"
#include "tap.h"

enum bus {
	I2C,
	SPI,
	SPI_3WIRE,
	PARALLEL_8080,
	PARALLEL_6800,
	NUM_BUSES
};

struct bus_info {
	const char *name;		/* as BUS= and the titles of cases have it */
	const char *sysfs_name;		/* as the driver's bus attribute shows it */
	const char *subsystem;		/* its directory in /sys/bus */
	const char *driver;		/* the name of its transport there */
};

/* The registers and behaviour that only some controllers have. */
enum feature {
	ADDRESS_MODES		= BIT(0),
	PUMP			= BIT(1),
	COM_PADS		= BIT(2),
	SEG_PADS		= BIT(3),
	IREF			= BIT(4),
	SCROLL			= BIT(5),
	FADE			= BIT(6),
	LOCK			= BIT(7),
	/* The pump, clock, phases and VCOMH may be written only while the display is off. */
	ANALOG_NEEDS_OFF	= BIT(8),
	/* The pump is on after a reset, and other software relies on finding it on. */
	PUMP_FROM_RESET		= BIT(9),
	/* Data goes to a window of RAM, which the commands 15 and 75 set. */
	WINDOW			= BIT(10),
	/* Contrast 0 still gives the segments some current. */
	LIT_AT_CONTRAST_0	= BIT(11),
	/* The contrast has seven bits. */
	SHORT_CONTRAST		= BIT(12),
};

enum controller_id {
	SSD1306, SSD1309, SSD1315, ST7315, SH1106, CH1115,
	/* These later controllers have no named models here, and most have more RAM. */
	SSD1305, SH1107, SSD1327, SSD1325, SSD1322, SH1122, SSD1351, SSD1331,
	NUM_CONTROLLERS
};

struct controller {
	const char *name;
	const char *compatible;
	unsigned int features;
	bool hardware_scroll;		/* on by default: the start line is known to wrap */
	enum pixel_format format;
	int lines;			/* of display RAM */
	int spi_khz;			/* the fastest clock on 4-wire SPI */
	unsigned int missing_buses;	/* BIT() of each enum bus that it does not have */
};

struct module {
	const char *name;		/* its name in the overlays */
	const char *emulated;		/* its name in the emulator */
	const char *compatible;		/* NULL if it uses the controller's compatible */
	enum controller_id controller;
	int width;
	int height;
	unsigned int missing_buses;	/* those that its chip has, but its connector lacks */
	bool needs_vcc;			/* it has no charge pump that can be used */
	/* Glass that neither side knows by its size is described to each of them. */
	const char *emu_keys;
	const char *properties;
};

enum model_id { HICENDA, UNIVISION, DEP, ALLVISION, WISEVISION, NUM_MODELS };
enum breakout_id {
	SSD1306_128X32, SSD1306_72X40, SSD1306_64X48, SSD1306_64X32, SSD1306_96X16,
	SSD1305_128X32, SH1107_128X64, SH1107_64X128, SH1107_80X128, SSD1327_96X96,
	SSD1322_128X64, SSD1351_128X96,
	NUM_BREAKOUTS
};

extern const struct bus_info buses[NUM_BUSES];
extern const struct controller controllers[NUM_CONTROLLERS];
/* The modules that have a compatible of their own. */
extern const struct module models[NUM_MODELS];
/* For each controller, the module that its compatible alone describes. */
extern const struct module generics[NUM_CONTROLLERS];
/* Common boards with a smaller glass. */
extern const struct module breakouts[NUM_BREAKOUTS];
/*
 * One module for each controller: the named model if there is one. Where the generic glass
 * would be slow to test, it is a small glass of an odd size that lies off centre.
 */
extern const struct module *const per_controller[NUM_CONTROLLERS];

const struct controller *module_chip(const struct module *module);
const char *module_compatible(const struct module *module);
bool module_has(const struct module *module, unsigned int features);
bool module_has_bus(const struct module *module, enum bus bus);
/* Returns @wanted if the module has that bus, and otherwise SPI, which all modules have. */
enum bus bus_or_spi(const struct module *module, enum bus wanted);

#endif
