// SPDX-License-Identifier: GPL-2.0-only
/* Chooses an I2C bus for "setup", and finds the panel's address on it. */

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "devicetree.h"
#include "setup.h"
#include "sysfs.h"

#define DEVICES		"/sys/bus/i2c/devices"
#define FIRST_ADDRESS	0x3c
#define LAST_ADDRESS	0x3d

/* This bus is on pins 3 and 5 of a Raspberry Pi. Its overlay has names for those up to i2c6. */
#define PI_HEADER_BUS	1
#define PI_LAST_BUS	6

#define APPEAR_MS	5000
#define POLL_MS		50

/* Returns 0 unless it is one of the two addresses. Boards print them shifted left by one bit. */
unsigned int i2c_parse_address(const char *text)
{
	char *end;
	unsigned long value = strtoul(text, &end, 16);

	if (value == 2 * FIRST_ADDRESS || value == 2 * LAST_ADDRESS)
		value /= 2;

	return !*end && value >= FIRST_ADDRESS && value <= LAST_ADDRESS ? value : 0;
}

static const char *bus_dir(const struct place *place)
{
	return format(DEVICES "/i2c-%u", place->number);
}

static bool bus_is_on(const struct place *place)
{
	return exists(bus_dir(place), "name");
}

/* An overlay can only refer to an adapter that has a node in the device tree. */
static const char *ask_bus(void)
{
	char **dirs = find_paths(DEVICES "/i2c-[0-9]*");
	struct answer *answers;
	size_t count = 0;

	while (dirs[count])
		count++;

	answers = allocate((count + 1) * sizeof(*answers));
	for (count = 0; *dirs; dirs++)
		if (dt_node_of(*dirs))
			answers[count++] = (struct answer){
				format("i2c%s", strrchr(*dirs, '-') + 1),
				read_attribute(*dirs, "name"),
			};
	if (!count)
		errx(STATUS_NO_PANEL,
		     "this board has no I2C bus switched on; switch on the one that the panel\n"
		     "is wired to, for example with armbian-config, and reboot");

	return ask_choice("i2c-bus",
			  "Which I2C bus is the panel wired to? Your board's pinout tells. Do not guess,\n"
			  "since the other buses may lead to HDMI or to the power supply's chip.",
			  answers, NULL);
}

/* @bus is "i2c", perhaps with a number. A bus that is off can still be written to a boot file. */
void i2c_choose_bus(struct place *place, const char *bus, bool must_exist)
{
	const char *node;

	if (streq(bus, "i2c"))
		bus = place->on_pi ? format("i2c%u", PI_HEADER_BUS) : ask_bus();

	place->bus = "i2c";
	place->number = strtoul(bus + strlen("i2c"), NULL, 10);
	place->params = "";
	if (place->on_pi && place->number == PI_HEADER_BUS)
		return;

	if (must_exist && !bus_is_on(place))
		errx(STATUS_NO_PANEL,
		     "there is no bus i2c-%u; switch it on with its own overlay, and reboot",
		     place->number);

	node = dt_node_of(bus_dir(place));
	if (!node && bus_is_on(place))
		errx(STATUS_FAILED,
		     "i2c-%u is not in the device tree, so no overlay can add a panel to it;\n"
		     "Documentation/overlays.rst shows how to add one by name", place->number);

	if (!node || (place->on_pi && place->number <= PI_LAST_BUS))
		place->params = format("i2c%u", place->number);
	else
		place->params = format("i2c-path=%s", node + strlen(DT_ROOT));
}

void i2c_describe_plan(const struct place *place, const char *address)
{
	if (!bus_is_on(place))
		puts("  - switch I2C on at pins 3 and 5 of the header");
	printf("  - look at %s of i2c-%u, unless a driver has it\n",
	       address ? format("address %#x", i2c_parse_address(address)) :
			 format("address %#x and address %#x", FIRST_ADDRESS, LAST_ADDRESS),
	       place->number);
	puts("  - write to the chip that answers there, to learn its kind and show test pictures");
}

static void wait_for_path(const char *path)
{
	for (int waited = 0; waited < APPEAR_MS && access(path, F_OK); waited += POLL_MS)
		pause_ms(POLL_MS);
}

static void remove_dtparam(const char *unused)
{
	(void)unused;
	run_program((const char *[]){ "dtparam", "-r", NULL }, true);
}

static void open_bus(const struct place *place)
{
	const char *node = format("/dev/i2c-%u", place->number);

	if (!bus_is_on(place) && has_program("dtparam") &&
	    run_program((const char *[]){ "dtparam", "i2c_arm=on", NULL }, true)) {
		undo_later(remove_dtparam, NULL);
		wait_for_path(bus_dir(place));
	}
	if (!bus_is_on(place))
		errx(STATUS_NO_PANEL,
		     "I2C is off, and dtparam could not switch it on; add dtparam=i2c_arm=on\n"
		     "to config.txt and reboot, or name the panel with --model NAME --picture skip");

	if (!exists("/sys/class", "i2c-dev") && !load_module("i2c_dev"))
		errx(STATUS_FAILED,
		     "cannot load the module i2c-dev; if the kernel was just upgraded, reboot first");
	wait_for_path(node);
}

static unsigned int default_address(const struct model *model)
{
	return i2c_parse_address(params_value(model_wiring(model, "i2c"), "address") ?: "") ?:
	       FIRST_ADDRESS;
}

static void set_address(struct place *place, unsigned int address, const struct model *model)
{
	place->address = address;
	if (address != default_address(model))
		place->params = params_join(place->params, format("address=%#x", address));
}

/* Takes the address on trust, and sends nothing. */
void i2c_assume_panel(struct place *place, const char *address, const struct model *model)
{
	set_address(place, address ? i2c_parse_address(address) : default_address(model), model);
}

static int open_chip(const struct place *place, unsigned int address)
{
	int fd = chip_open(place->number, address);

	if (fd < 0)
		err(STATUS_FAILED, "cannot use address %#x of /dev/i2c-%u", address, place->number);

	return fd;
}

static void explain_no_panel(bool pmoled_has_one, bool any_was_free)
{
	if (pmoled_has_one)
		errx(STATUS_NO_PANEL, "there is no panel besides the one that pmoled drives.\n"
		     SET_UP_ANEW);

	errx(STATUS_NO_PANEL, "no panel was found, and nothing was changed.%s", !any_was_free ? "" :
	     "\nSwitch the power off, and check VCC, GND, SDA and SCL against the module's\n"
	     "labels: their order differs from maker to maker. A module with a pin called DC\n"
	     "is usually set to SPI. A ready-made board may stay in reset until it is named.");
}

/* Sets the address, and returns the chip that it seems to be, or NULL. Exits if there is none. */
const char *i2c_find_panel(struct place *place, const char *address, const struct model *model)
{
	struct answer found[LAST_ADDRESS - FIRST_ADDRESS + 2] = {};
	bool pmoled_has_one = false, any_was_free = false, is_doubtful = false;
	struct place each = *place;
	const char *chip;
	size_t count = 0;
	int fd;

	open_bus(place);
	putchar('\n');
	for (each.address = FIRST_ADDRESS; each.address <= LAST_ADDRESS; each.address++) {
		const char *holder, *finding = "nothing answers";
		bool is_pmoled;

		if (address && each.address != i2c_parse_address(address))
			continue;

		holder = place_holder(&each, &is_pmoled);
		if (holder) {
			printf("At %#x, %s. It is left alone.\n", each.address, holder);
			pmoled_has_one |= is_pmoled;
			continue;
		}

		any_was_free = true;
		fd = open_chip(place, each.address);
		if (chip_answers(fd)) {
			bool may_be_panel = chip_may_be_panel(fd);

			finding = may_be_panel ? "a chip answers" :
						 "a chip answers, but not as a panel usually does";
			found[count++] = (struct answer){ format("%#x", each.address), finding };
			is_doubtful |= !may_be_panel;
		}
		close(fd);
		printf("At %#x, %s.\n", each.address, finding);
	}

	if (!count)
		explain_no_panel(pmoled_has_one, any_was_free);
	if (!address && (count > 1 || is_doubtful))
		address = ask_choice("address",
				     "Which address is the panel's? Modules print 0x3c as 0x78, and 0x3d as 0x7a.\n"
				     "Type q if it may be another device, since setup will write to it.",
				     found, NULL);

	set_address(place, i2c_parse_address(address ?: found->word), model);
	fd = open_chip(place, place->address);
	chip = chip_identify(fd);
	close(fd);

	return chip;
}
