// SPDX-License-Identifier: GPL-2.0-only
/* The command "doctor", which checks each step from the overlay to a lit panel. */

#include <stdio.h>
#include <unistd.h>

#include "commands.h"
#include "doctor.h"
#include "sysfs.h"

static enum status run_doctor(const struct request *request)
{
	const struct panel *panels = panel_list();

	if (!request->panel)
		examine_setup(panels);
	for (const struct panel *panel = panels; panel; panel = panel->next)
		if (request_covers(request, panel))
			examine_panel(panel);

	if (geteuid())
		puts("Some checks need root: try 'sudo pmoledctl doctor'.");
	if (problem_count())
		return STATUS_PROBLEM_FOUND;

	puts("No problem found. Software cannot see the glass, nor the wires of SPI, of a\n"
	     "parallel bus or of I2C with ignore_nak. If 'pmoledctl testcard' shows nothing,\n"
	     "check the wiring and the supply with the power off.");
	for (const struct panel *panel = panels; panel; panel = panel->next)
		if (request_covers(request, panel))
			explain_dark_glass(panel->name, read_attribute(panel->dir, "controller"));

	return STATUS_OK;
}

const struct command doctor_command = {
	.name = "doctor",
	.summary = "find out why a panel is dark, and how to fix it",
	.panels = EVERY_PANEL,
	.run = run_doctor,
};
