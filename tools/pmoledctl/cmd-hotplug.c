// SPDX-License-Identifier: GPL-2.0-only
/* The command "hotplug". */

#include "commands.h"
#include "console.h"

static enum status run_hotplug(const struct request *request)
{
	(void)request;

	return status_of(console_hotplug());
}

const struct command hotplug_command = {
	.name = "hotplug",
	.summary = "give the console to a monitor, or else to a panel",
	.details = "udev runs this when a display comes or goes.",
	.panels = NO_PANEL,
	.run = run_hotplug,
};
