// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>

#include "board.h"
#include "wiring.h"

#define ACTIVE_HIGH 0
#define ACTIVE_LOW 1

#define DC_LINE 50		/* plus the slot */
#define RESET_LINE 60		/* plus the slot */
#define VDD_LINE 40		/* plus 3 for each slot; VBAT and VCC follow it */
#define DATA_LINE 70
#define STROBE_LINE 78
#define READ_LINE 79
#define SELECT_LINE 80

struct host_info {
	const char *label;	/* in the device tree */
	int number;		/* the kernel's number for the bus */
	const char *emulated;	/* the value of "bus" in the attach command, and more keys */
};

/* See hosts.dtsi. */
static const struct host_info i2c_hosts[] = {
	[DEFAULT_HOST]	= { "i2c1", 1, "i2c1" },
	[BIT_BANGED]	= { "i2c_pins", 2, "i2c-gpio sda=100 scl=101" },
	[MUX_0]		= { "mux0", 3, "i2c0 gate=105:0" },
	[MUX_1]		= { "mux1", 4, "i2c0 gate=105:1" },
};

static const struct host_info spi_hosts[] = {
	[DEFAULT_HOST]	= { "spi1", 1, "spi1" },
	[BIT_BANGED]	= { "spi_pins", 2, "spi-gpio sck=102 mosi=103" },
};

#define SPI_PINS_SELECT_LINE 104

enum supply switched_supply(const struct module *module)
{
	return module->needs_vcc ? SWITCHED_VCC : SWITCHED_PUMP;
}

int setup_width(const struct setup *setup)
{
	return setup->width ?: setup->module->width;
}

int setup_height(const struct setup *setup)
{
	return setup->height ?: setup->module->height;
}

const char *setup_title(const struct setup *setup)
{
	static const char *const supplies[] = { "", ", switched pump", ", switched VCC" };
	static char title[96];
	FILE *out = fmemopen(title, sizeof(title), "w");

	fputs(setup->module->name, out);
	if (setup->width || setup->height)
		fprintf(out, " at %dx%d", setup_width(setup), setup_height(setup));
	fprintf(out, " on %s%s%s", setup->host == BIT_BANGED ? "bit-banged " : "",
		buses[setup->bus].name, supplies[setup->supply]);
	if (setup->orientation.rotation)
		fprintf(out, ", turned %d", setup->orientation.rotation);
	if (setup->orientation.flip_x)
		fputs(", flipped horizontally", out);
	if (setup->orientation.flip_y)
		fputs(", flipped vertically", out);
	fclose(out);
	return title;
}

static int address(const struct setup *setup)
{
	return setup->bus == I2C ? 0x3c + setup->slot : setup->slot;
}

static bool is_parallel(const struct setup *setup)
{
	return setup->bus == PARALLEL_8080 || setup->bus == PARALLEL_6800;
}

/* These two return 0 if the pin is not wired. */
static int dc_line(const struct setup *setup)
{
	if (setup->bus == I2C || setup->bus == SPI_3WIRE)
		return 0;
	return setup->dc_line ?: DC_LINE + setup->slot;
}

static int reset_line(const struct setup *setup)
{
	if (setup->reset_line)
		return setup->reset_line;
	return setup->supply == ALWAYS_ON ? 0 : RESET_LINE + setup->slot;
}

const char *wiring_device(const struct setup *setup)
{
	static char name[32];

	if (is_parallel(setup))
		snprintf(name, sizeof(name), "oled-%d", setup->slot);
	else if (setup->bus == I2C)
		snprintf(name, sizeof(name), "%d-%04x", i2c_hosts[setup->host].number,
			 address(setup));
	else
		snprintf(name, sizeof(name), "spi%d.%d", spi_hosts[setup->host].number,
			 setup->slot);
	return name;
}

static void print_bus_keys(FILE *out, const struct setup *setup)
{
	switch (setup->bus) {
	case I2C:
		fprintf(out, " bus=%s addr=%#x", i2c_hosts[setup->host].emulated, address(setup));
		break;
	case PARALLEL_8080:
		fprintf(out, " bus=8080 data=%d wr=%d rd=%d cs=%d",
			DATA_LINE, STROBE_LINE, READ_LINE, SELECT_LINE);
		break;
	case PARALLEL_6800:
		fprintf(out, " bus=6800 data=%d e=%d rw=%d cs=%d",
			DATA_LINE, STROBE_LINE, READ_LINE, SELECT_LINE);
		break;
	default:
		fprintf(out, " bus=%s cs=%d", spi_hosts[setup->host].emulated,
			setup->host == BIT_BANGED ? SPI_PINS_SELECT_LINE : setup->slot);
	}
	if (dc_line(setup))
		fprintf(out, " dc=%d", dc_line(setup));
	if (setup->bus == SPI_3WIRE)
		fputs(" dc=none", out);
}

static void print_power_keys(FILE *out, const struct setup *setup)
{
	int vdd = VDD_LINE + 3 * setup->slot;

	if (reset_line(setup))
		fprintf(out, " reset=%d", reset_line(setup));
	if (setup->supply == SWITCHED_PUMP)
		fprintf(out, " vdd=%d vbat=%d", vdd, vdd + 1);
	else if (setup->supply == SWITCHED_VCC)
		fprintf(out, " vdd=%d vcc=%d", vdd, vdd + 2);
	else if (setup->module->needs_vcc)
		fputs(" vcc=on", out);
}

void wiring_attach(const struct setup *setup, const char *name)
{
	char keys[TEXT_SIZE];
	FILE *out = fmemopen(keys, sizeof(keys), "w");

	fprintf(out, "module=%s %s", setup->module->emulated, setup->module->emu_keys ?: "");
	print_bus_keys(out, setup);
	print_power_keys(out, setup);
	if (setup->width || setup->height || setup->module->emu_keys)
		fprintf(out, " width=%d height=%d", setup_width(setup), setup_height(setup));
	fclose(out);
	board_control("attach %s %s %s", name, keys, setup->emu_keys ?: "");
}

static void open_node(FILE *out, const struct setup *setup)
{
	const struct host_info *hosts = setup->bus == I2C ? i2c_hosts : spi_hosts;

	if (is_parallel(setup))
		fprintf(out, "&{/} { oled: oled-%d {\n", setup->slot);
	else
		fprintf(out, "&%s { oled: oled@%x { reg = <%d>;\n",
			hosts[setup->host].label, address(setup), address(setup));
}

static void print_line(FILE *out, const char *name, int line, int polarity)
{
	if (line)
		fprintf(out, "%s-gpios = <&gpio %d %d>;\n", name, line, polarity);
}

static void print_parallel_lines(FILE *out, enum bus bus)
{
	fputs("data-gpios = <", out);
	for (int bit = 0; bit < 8; bit++)
		fprintf(out, " &gpio %d %d", DATA_LINE + bit, ACTIVE_HIGH);
	fputs(">;\n", out);
	print_line(out, "cs", SELECT_LINE, ACTIVE_LOW);
	if (bus == PARALLEL_8080) {
		print_line(out, "wr", STROBE_LINE, ACTIVE_LOW);
		print_line(out, "rd", READ_LINE, ACTIVE_LOW);
	} else {
		print_line(out, "enable", STROBE_LINE, ACTIVE_HIGH);
		print_line(out, "rw", READ_LINE, ACTIVE_HIGH);
	}
}

static void print_connections(FILE *out, const struct setup *setup)
{
	const char *panel_supply = setup->supply == SWITCHED_PUMP ? "vbat" : "vcc";

	if (is_parallel(setup))
		print_parallel_lines(out, setup->bus);
	else if (setup->bus != I2C)
		/* This is too fast for every controller, so the driver must know the limit. */
		fputs("spi-max-frequency = <50000000>;\n", out);
	print_line(out, "dc", dc_line(setup), ACTIVE_HIGH);
	print_line(out, "reset", reset_line(setup), ACTIVE_LOW);
	if (setup->supply != ALWAYS_ON)
		fprintf(out, "vdd-supply = <&vdd%d>;\n%s-supply = <&%s%d>;\n",
			setup->slot, panel_supply, panel_supply, setup->slot);
}

static void print_glass(FILE *out, const struct setup *setup)
{
	const struct module *module = setup->module;
	/* This is the module whose size the compatible implies. */
	const struct module *implied = module->compatible ? module : &generics[module->controller];

	if (setup_width(setup) != implied->width)
		fprintf(out, "pmoled,width = <%d>;\n", setup_width(setup));
	if (setup_height(setup) != implied->height)
		fprintf(out, "pmoled,height = <%d>;\n", setup_height(setup));
	fputs(module->properties ?: "", out);
	if (setup->orientation.rotation)
		fprintf(out, "rotation = <%d>;\n", setup->orientation.rotation);
	if (setup->orientation.flip_x)
		fputs("flip-horizontal;\n", out);
	if (setup->orientation.flip_y)
		fputs("flip-vertical;\n", out);
}

void wiring_describe(const struct setup *setup)
{
	char dts[2 * TEXT_SIZE];
	FILE *out = fmemopen(dts, sizeof(dts), "w");

	fputs("/dts-v1/;\n/plugin/;\n", out);
	open_node(out, setup);
	fprintf(out, "compatible = \"%s\";\n", module_compatible(setup->module));
	print_connections(out, setup);
	print_glass(out, setup);
	fprintf(out, "}; };\n&oled { %s };", setup->properties ?: "");
	fclose(out);
	board_apply_source(dts);
}
