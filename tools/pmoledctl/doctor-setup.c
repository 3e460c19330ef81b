// SPDX-License-Identifier: GPL-2.0-only
/* Explains why there is no device, by looking at the overlay, the device tree and the bus. */

#include <stdio.h>

#include "devicetree.h"
#include "doctor.h"
#include "sysfs.h"

#define DEVICES		"/sys/bus/{i2c,spi,platform}/devices/*"
#define GENERIC_SUFFIX	"-panel"

/* The list is compiled in, because the driver may be the very thing that is missing. */
static const char *const compatibles[] = {
#define PMOLED_MODEL(part, vendor, ...) vendor "," part
#include "../../drivers/chips/pmoled_model_list.h"
};

/* These are further names for an I2C device that is added through new_device. */
static const char *const aliases[] = {
#define PMOLED_ALIAS(name, ...) name
#include "../../drivers/chips/pmoled_model_list.h"
};

static bool found_any;

/* I2C and SPI match on the part after the comma. */
static const char *without_vendor(const char *compatible)
{
	const char *comma = strchr(compatible, ',');

	return comma ? comma + 1 : compatible;
}

static bool is_ours(const char *compatible)
{
	for (size_t i = 0; i < ARRAY_SIZE(compatibles); i++)
		if (streq(without_vendor(compatibles[i]), without_vendor(compatible)))
			return true;

	return false;
}

static bool is_our_device_name(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(aliases); i++)
		if (streq(aliases[i], name))
			return true;

	return is_ours(name);
}

/*
 * ssd130x, ssd1307fb and fbtft name a controller as we do, but without the suffix. They
 * also drive controllers that pmoled cannot, and doctor must not advise moving those.
 */
static bool is_for_other_drivers(const char *compatible)
{
	for (size_t i = 0; i < ARRAY_SIZE(compatibles); i++) {
		const char *suffix = strstr(compatibles[i], GENERIC_SUFFIX);

		if (suffix && !strncmp(compatible, compatibles[i], suffix - compatibles[i]))
			return !is_ours(compatible);
	}

	return false;
}

static const char *device_made_from(const char *node)
{
	for (char **dir = find_paths(DEVICES); *dir; dir++)
		if (streq(dt_node_of(*dir) ?: "", node))
			return *dir;

	return NULL;
}

static const char *holder_of_address(const char *node)
{
	__u32 address, other;

	if (!dt_last_cell(node, "reg", &address))
		return NULL;

	for (char **dir = find_paths(DEVICES); *dir; dir++) {
		const char *holder = dt_node_of(*dir);

		if (dt_last_cell(holder, "reg", &other) && other == address &&
		    streq(dt_parent(holder), dt_parent(node)))
			return holder;
	}

	return NULL;
}

static void examine_node_without_device(const char *node)
{
	const char *name = node + strlen(DT_ROOT), *bus = dt_parent(node);
	const char *holder = holder_of_address(node);
	bool bad_address = examine_node_address(node);

	if (!dt_is_enabled(bus)) {
		report_problem(name, "its bus is off");
		advise("add dtparam=i2c_arm=on or dtparam=spi=on to config.txt, and reboot");
		advise("for another bus or board, load the overlay that enables the bus");
	} else if (holder) {
		report_problem(name, "%s has taken its address", basename(holder));
		advise("on SPI, wire the panel to an unused chip select, and give that as cs=");
		advise("on I2C, set the module and address= to 0x3c or 0x3d, whichever is free");
		advise("try no other value: the driver would write to whatever chip is there");
		advise("or remove the other device's overlay, if nothing needs that device");
	} else if (!bad_address) {
		report_problem(name, "its bus is enabled, but has not come up");
		advise("load the driver of the board's I2C or SPI controller, and see dmesg");
	}
}

static void examine_node(const char *node)
{
	const char *compatible = read_attribute(node, "compatible"), *name = node + strlen(DT_ROOT);
	const char *device, *driver;

	if (!dt_is_enabled(node) || (!is_ours(compatible) && !is_for_other_drivers(compatible)))
		return;

	device = device_made_from(node);
	if (is_ours(compatible)) {
		found_any = true;
		if (!device)
			examine_node_without_device(node);
		return;
	}

	driver = device ? link_name(device, "driver") : NULL;
	report_note(name, "%s belongs to %s, not to pmoled", compatible,
		    driver ?: "another driver");
	advise_moving_to_pmoled(compatible);
}

void examine_setup(bool have_panels)
{
	found_any = have_panels;
	dt_walk(DT_ROOT, examine_node);

	for (char **dir = find_paths(DEVICES); *dir; dir++) {
		/* An I2C device that was added through new_device has only a name. */
		if (is_ours(read_attribute(*dir, "of_node/compatible")) ||
		    is_our_device_name(read_attribute(*dir, "name"))) {
			found_any = true;
			examine_device(*dir);
		}
	}

	if (found_any || examine_boot_files())
		return;

	report_problem("overlay", "nothing tells the kernel of a panel for pmoled");
	advise("run 'sudo pmoledctl setup', and reboot");
	advise("or add " OVERLAYS " to config.txt yourself");
}
