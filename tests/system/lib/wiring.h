/* SPDX-License-Identifier: GPL-2.0-only */
/* Describes a module's wiring twice: to the emulator, and in the device tree for the driver. */
#ifndef WIRING_H
#define WIRING_H

#include "catalogue.h"
#include "picture.h"

enum supply {
	ALWAYS_ON,	/* always powered, and no reset pin */
	SWITCHED_PUMP,	/* regulators for VDD and VBAT, and a reset pin */
	SWITCHED_VCC,	/* regulators for VDD and an external VCC, and a reset pin */
	NUM_SUPPLIES
};

enum host {
	DEFAULT_HOST,	/* i2c1 or spi1 */
	BIT_BANGED,	/* i2c-gpio or spi-gpio */
	MUX_0,		/* the two channels of an I2C mux on i2c0 */
	MUX_1,
};

/**
 * struct setup - a module and its wiring
 * @module: the module; this is the only member that is required
 * @bus: the bus that it is on
 * @host: the adapter or controller of that bus
 * @supply: how it is powered
 * @slot: selects its address or chip select, its GPIO lines and its regulators, so that
 *	panels in different slots do not conflict
 * @dc_line: the GPIO line of D/C, if it is not the slot's
 * @reset_line: the GPIO line of reset, if it is not the slot's
 * @width: the width of the glass, if it is not the module's
 * @height: the height of the glass, if it is not the module's
 * @orientation: the rotation and flips in the device tree
 * @properties: device tree source for more properties, which override the others
 * @emu_keys: more keys for the emulator's attach command
 */
struct setup {
	const struct module *module;
	enum bus bus;
	enum host host;
	enum supply supply;
	int slot;
	int dc_line;
	int reset_line;
	int width;
	int height;
	struct orientation orientation;
	const char *properties;
	const char *emu_keys;
};

/* These members describe a module whose boost converter is switched by the chip's own GPIO. */
#define GPIO_SWITCHES_VCC .emu_keys = "vcc-switch=gpio", .properties = "pmoled,gpio-enables-vcc;"

/* On a fast bus, small glass is redrawn in less time than the transfers of a scroll take. */
#define SLOW_SPI "spi-max-frequency = <400000>;"

/* Returns SWITCHED_PUMP if the module can use its pump, and otherwise SWITCHED_VCC. */
enum supply switched_supply(const struct module *module);
int setup_width(const struct setup *setup);
int setup_height(const struct setup *setup);
/* Returns a description for a case's title. It is valid until the next call. */
const char *setup_title(const struct setup *setup);
/* Returns the name of the device on its bus. It is valid until the next call. */
const char *wiring_device(const struct setup *setup);
/* Attaches the module to the emulator, as the panel @name. */
void wiring_attach(const struct setup *setup, const char *name);
/* Applies a device tree overlay that describes the module to the driver. */
void wiring_describe(const struct setup *setup);

#endif
