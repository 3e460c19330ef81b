// SPDX-License-Identifier: GPL-2.0-only
/* Explains why the driver is not bound to a device: a missing module, or a failed probe. */

#include <sys/klog.h>
#include <sys/utsname.h>

#include "doctor.h"
#include "sysfs.h"
#include "textfile.h"

#define SYSLOG_ACTION_READ_ALL	3
#define LOG_TAIL_BYTES		(1024 * 1024)

/*
 * Returns the last error that was logged for the device. The driver core's "failed with
 * error" names no cause, so it is used only if the driver has logged nothing itself.
 */
static const char *last_error(const char *driver, const char *device)
{
	const char *tag = format("%s %s: ", driver, device), *error = NULL, *line;
	char *log = allocate(LOG_TAIL_BYTES + 1);

	if (klogctl(SYSLOG_ACTION_READ_ALL, log, LOG_TAIL_BYTES) < 0)
		return NULL;

	while ((line = textfile_next_line(&log))) {
		const char *message = starts_with(line, "<3>") ? strstr(line, tag) : NULL;

		if (message && !(error && strstr(message, "failed with error")))
			error = message + strlen(tag);
	}

	return error;
}

static const char *reason_for_waiting(const char *device)
{
	char *list = read_attribute("/sys/kernel/debug", "devices_deferred"), *line;

	while ((line = textfile_next_line(&list)))
		if (streq(strsep(&line, "\t"), device))
			return line && *line ? line : "no reason given";

	return NULL;
}

static void examine_module(const char *device, const char *module)
{
	struct utsname system;
	const char *installed;

	uname(&system);
	installed = read_attribute(format("/lib/modules/%s", system.release), "modules.dep");

	if (strstr(installed, format("/%s.ko", module))) {
		report_problem(device, "the module %s is not loaded", module);
		advise("sudo modprobe %s", module);
		advise("if that works, look for a blacklist line in /etc/modprobe.d");
	} else {
		report_problem(device, "the module %s is not built for this kernel, %s", module,
			       system.release);
		advise("run 'sudo make install' in pmoled's source, or 'sudo dkms autoinstall'");
	}
}

/* This recognizes the driver's refusal of a bus that the model lacks. */
static void advise_on_refusal(const char *error)
{
	if (!strstr(error, " has no ") || !strstr(error, " bus"))
		advise("correct the overlay's parameters, and reboot");
	else if (strstr(error, "dc-gpios"))
		advise("wire the module's D/C pin, give it as dc_pin=, and remove 3wire");
	else
		advise("check the model's name; or rewire it to one of those, with its overlay");
}

static void examine_probe(const char *device, const char *bus, const char *driver)
{
	const char *wait = reason_for_waiting(device), *error = last_error(driver, device);

	if (wait) {
		report_problem(device, "the driver waits for something that it needs: %s", wait);
		advise("enable the GPIO controller or regulator that the overlay names");
	} else if (error) {
		report_problem(device, "the driver refused it: %s", error);
		advise_on_refusal(error);
	} else {
		report_problem(device, "the driver is loaded, but not bound to it");
		advise("echo %s | sudo tee /sys/bus/%s/drivers/%s/bind", device, bus, driver);
	}
}

void examine_device(const char *dir)
{
	const char *device = basename(dir), *bus = link_name(dir, "subsystem");
	const char *ours = format("pmoled-%s", streq(bus, "platform") ? "parallel" : bus);
	const char *driver = link_name(dir, "driver");

	/* For a device that has become a panel, examine_panel() looks at the address. */
	if (!exists(dir, "panel_state"))
		examine_device_address(dir);

	if (driver && !streq(driver, ours)) {
		report_problem(device, "another driver, %s, is bound to it", driver);
		advise("echo %s | sudo tee /sys/bus/%s/drivers/%s/unbind", device, bus, driver);
		advise("remove what binds it at boot, but not its module, which others may need");
	} else if (!exists(dir, format("subsystem/drivers/%s", ours))) {
		examine_module(device, ours);
	} else if (!driver) {
		examine_probe(device, bus, ours);
	} else if (!exists(dir, "panel_state")) {
		report_problem(device, "the driver is still starting");
		advise("try again in a moment");
	}
}
