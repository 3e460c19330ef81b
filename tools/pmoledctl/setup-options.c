// SPDX-License-Identifier: GPL-2.0-only
/* The options of "setup". Their checks also apply to the answers that are typed. */

#include <ctype.h>

#include "setup.h"

#define MAX_BUS		99

/* Setup works these parameters out itself, from the options for the bus and the pins. */
#define WIRING_PARAMS	"address cs dc_pin i2c-path 3wire i2c0 i2c1 i2c2 i2c3 i2c4 i2c5 i2c6 " \
			"spi0 spi1 spi2 spi3 spi4 spi5 spi6"

static bool is_numbered(const char *value, const char *bus)
{
	unsigned int number;

	return starts_with(value, bus) && parse_number(value + strlen(bus), 0, MAX_BUS, &number);
}

static const char *check_bus(const char *value)
{
	if (has_word("i2c spi board", value) || is_numbered(value, "i2c") ||
	    is_numbered(value, "spi"))
		return NULL;

	return "i2c, spi or board, or a bus with its number, such as i2c3";
}

static const char *check_i2c_bus(const char *value)
{
	return is_numbered(value, "i2c") ? NULL : "a bus with its number, such as i2c0";
}

static const char *check_spi_bus(const char *value)
{
	return is_numbered(value, "spi") ? NULL : "a bus with its number, such as spi0";
}

static const char *check_address(const char *value)
{
	return i2c_parse_address(value) ? NULL : "0x3c or 0x3d (printed as 0x78 and 0x7a)";
}

static const char *check_model(const char *value)
{
	return model_called(value) ? NULL : "a name from Documentation/modules.rst";
}

/* The installer's script knows which pins this board has. */
static const char *check_pin(const char *value)
{
	const char *c = value;

	while (isalnum((unsigned char)*c) || *c == '_' || *c == ':')
		c++;

	return *value && !*c ? NULL : "one pin, or none";
}

static const char *check_params(const char *value)
{
	char *rest = format("%s", WIRING_PARAMS);

	while (rest)
		if (params_value(value, strsep(&rest, " ")))
			return "without the bus and its wiring, which have options of their own";

	return NULL;
}

const struct command_option setup_options[] = {
	{ .name = "bus", .value = "BUS", .check = check_bus, .examples = "i2c spi board",
	  .help = "i2c, spi, board, or a numbered bus such as i2c3" },
	{ .name = "i2c-bus", .value = "i2cN", .check = check_i2c_bus,
	  .help = "the I2C bus, which is asked for except on a Pi" },
	{ .name = "spi-bus", .value = "spiN", .check = check_spi_bus,
	  .help = "the SPI bus, likewise" },
	{ .name = "address", .value = "ADDRESS", .check = check_address, .examples = "0x3c 0x3d",
	  .help = "look only at this I2C address" },
	{ .name = "model", .value = "NAME", .check = check_model,
	  .help = "the product, or the chip that it was sold with" },
	{ .name = "size", .value = "SIZE", .examples = "128x64 128x32 128x128 unknown",
	  .help = "a size from the question's list, such as 128x32" },
	{ .name = "cs", .value = "N", .max = 255, .help = "the SPI chip select" },
	{ .name = "dc-pin", .value = "PIN", .check = check_pin, .examples = "none",
	  .help = "the GPIO of D/C, or none for 3-wire SPI" },
	{ .name = "reset-pin", .value = "PIN", .check = check_pin, .examples = "none",
	  .help = "the GPIO of reset, or none" },
	{ .name = "params", .value = "LIST", .check = check_params,
	  .help = "more overlay parameters, such as rotate=90" },
	{ .name = "picture", .value = "ANSWER",
	  .choices = "right skip dark noise shifted size rows high-or-low " TURNS,
	  .help = "what the next test picture looks like; repeatable.\n"
		  "With --model, skip leaves the bus untouched" },
	{ .name = "show", .value = "WHAT", .choices = "status console nothing",
	  .help = "status, console or nothing, from the next boot on" },
	{ .name = "yes", .help = "go on and write without asking" },
	{ .name = "replace", .help = "agree that another panel's line is replaced" },
	{ .name = "dry-run", .help = "show the pictures, but change no file" },
	{ .name = "remove", .help = "take the panel out of the boot file" },
	{}
};
