// SPDX-License-Identifier: GPL-2.0-only
/* The command "set", which prints or changes the settings. */

#include <stdio.h>

#include "commands.h"
#include "conffile.h"
#include "settings.h"

static bool apply_and_keep(const struct changes *changes, const struct panel *panel)
{
	struct conffile conf;

	if (!conffile_lock(CONFFILE_PATH) || !conffile_load(&conf, CONFFILE_PATH))
		return false;

	for (size_t i = 0; i < SETTINGS; i++)
		if (changes->value[i])
			conffile_set(&conf, panel, settings[i].name, changes->value[i]);

	return conffile_stage(&conf) && conffile_finish(&conf, changes_apply(changes, panel));
}

static enum status run_set(const struct request *request)
{
	const struct panel *panel = request->panel;
	bool keep = option_given(request, "keep");
	struct changes changes = {};

	if (!request->operands[0]) {
		if (keep)
			errx(STATUS_USAGE, "--keep needs a NAME=VALUE to keep");
		for (size_t i = 0; i < SETTINGS; i++)
			printf("%s=%s\n", settings[i].name, setting_get(panel, &settings[i]));
		return STATUS_OK;
	}

	for (char **operand = request->operands; *operand; operand++) {
		char *value = *operand;
		const char *name = strsep(&value, "="), *problem;

		if (!value)
			errx(STATUS_USAGE, "'%s' is not of the form NAME=VALUE", name);
		problem = changes_add(&changes, name, value);
		if (problem)
			errx(STATUS_FAILED, "%s", problem);
	}

	return status_of(keep ? apply_and_keep(&changes, panel) : changes_apply(&changes, panel));
}

static const struct command_option options[] = {
	{ .name = "keep", .help = "also after a reboot, by way of " CONFFILE_PATH },
	{}
};

const struct command set_command = {
	.name = "set",
	.operands = "[NAME=VALUE...]",
	.summary = "change settings, or else print them all",
	.options = options,
	.max_operands = INT_MAX,
	.run = run_set,
};
