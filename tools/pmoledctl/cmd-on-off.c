// SPDX-License-Identifier: GPL-2.0-only
/* The commands "on" and "off". They print nothing if all goes well, since cron would mail it. */

#include <errno.h>
#include <unistd.h>

#include "kept.h"
#include "sysfs.h"

static bool force_off(const struct panel *panel, const char *value)
{
	if (write_attribute(panel->dir, FORCED_OFF, value))
		return true;

	if (errno == EACCES)
		return fail("%s: permission denied; use sudo, or join the group video",
			    panel->name);
	if (errno == ENOENT)
		return fail("%s: the running driver is too old; reboot to load the new one",
			    panel->name);

	return fail_errno("cannot switch %s", panel->name);
}

static bool force_off_and_keep(const struct panel *panel, const char *value)
{
	struct conffile conf;

	if (!kept_edit(&conf, panel))
		return false;

	conffile_set(&conf, panel, FORCED_OFF, value);

	return conffile_stage(&conf) && conffile_finish(&conf, force_off(panel, value));
}

static void warn_if_dark(const struct panel *panel)
{
	struct conffile conf;
	struct kept kept;

	if (!access(CONFFILE_PATH, R_OK) && conffile_load(&conf, CONFFILE_PATH) &&
	    kept_read(&kept, &conf, panel) && kept.is_off)
		warnx("%s is kept off at boot; 'sudo pmoledctl on --keep' ends that",
		      panel->name);

	if (!streq(read_attribute(panel->dir, "health"), "ok"))
		warnx("%s does not answer; try 'pmoledctl doctor'", panel->name);
	else if (panel_stays_off(panel))
		warnx("%s is still blanked by a program; try 'pmoledctl doctor'", panel->name);
}

static enum status switch_panels(const struct request *request, bool on)
{
	const char *value = on ? "0" : "1";
	const struct panel *panels = panel_list();
	enum status status = STATUS_OK;

	if (!panels)
		errx(STATUS_NO_PANEL, "there is no panel; 'pmoledctl doctor' tells why");

	for (const struct panel *panel = panels; panel; panel = panel->next) {
		if (!request_covers(request, panel))
			continue;

		if (!(option_given(request, "keep") ? force_off_and_keep : force_off)(panel, value))
			status = STATUS_FAILED;
		else if (on)
			warn_if_dark(panel);
	}

	return status;
}

static enum status run_on(const struct request *request)
{
	return switch_panels(request, true);
}

static enum status run_off(const struct request *request)
{
	return switch_panels(request, false);
}

static const struct command_option options[] = {
	{ .name = "keep", .help = "also after a reboot, by way of " CONFFILE_PATH },
	{}
};

const struct command on_command = {
	.name = "on",
	.summary = "light the panels again after 'off'",
	.details = "Without -d it switches every panel.",
	.options = options,
	.panels = EVERY_PANEL,
	.run = run_on,
};

const struct command off_command = {
	.name = "off",
	.summary = "keep the panels dark until 'on'",
	.details = "Without -d it switches every panel. Programs can go on drawing, but cannot\n"
		   "light it.",
	.options = options,
	.panels = EVERY_PANEL,
	.run = run_off,
};
