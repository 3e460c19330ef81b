// SPDX-License-Identifier: GPL-2.0-only
/* The command "restore", which applies what --keep has saved in pmoled.conf. */

#include <fcntl.h>

#include "console.h"
#include "kept.h"
#include "runstate.h"
#include "sysfs.h"

static void warn_if_unused(const char *place, const char *name, const struct panel *panel)
{
	if (place)
		warnx("%s: %s has no effect on %s without console=on", place, name, panel->name);
}

static bool restore_console(const struct kept *kept, const struct panel *panel)
{
	struct font font;
	struct fb fb;

	/* A panel without a frame buffer cannot have the console in the first place. */
	if (kept->console == CONSOLE_OFF)
		return !panel->fb || (fb_open(&fb, panel, O_WRONLY) && console_off(panel, &fb));
	if (kept->console == CONSOLE_UNSAID)
		warn_if_unused(kept->vt_place, "vt", panel);
	if (kept->console == CONSOLE_UNSAID && !kept->font)
		return true;

	font_load(&font, kept->font ?: FONT_DEFAULT);
	if (!fb_open(&fb, panel, O_WRONLY) || !runstate_lock())
		return false;
	if (kept->console == CONSOLE_ON)
		return console_on(panel, &fb, kept->vt ?: vt_choose(&fb), &font);

	/* A font alone does not move the console, which still goes to a monitor if one comes. */
	if (vt_draws_on(&fb))
		return vt_put_on(&fb, vt_active(), &font);

	warn_if_unused(kept->font_place, "font", panel);
	return true;
}

/* The status page stays for months, so it gets the protection that nobody has set otherwise. */
static void protect_from_burn_in(struct kept *kept, const struct panel *panel)
{
	static const char *const defaults[][2] = {
		{ "pixel_shift_ms", "60000" },
		{ "idle_dim_ms", "600000" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(defaults); i++) {
		const char *name = defaults[i][0];

		if (!kept->changes.value[setting_called(name) - settings] &&
		    streq(read_attribute(panel->dir, name), "0"))
			changes_add(&kept->changes, name, defaults[i][1]);
	}
}

static bool restore(const struct conffile *conf, const struct panel *panel)
{
	struct kept kept;
	bool good = kept_read(&kept, conf, panel);

	if (kept.show == SHOW_STATUS)
		protect_from_burn_in(&kept, panel);
	if (!good || !changes_apply(&kept.changes, panel))
		return fail("%s: nothing was restored for %s", conf->path, panel->name);

	return restore_console(&kept, panel);
}

/*
 * A section that matches no panel is no error, since that panel may be probed later. It
 * gets a warning because the name may be misspelt.
 */
static void warn_of_unknown_panels(const struct conffile *conf, const struct panel *panels)
{
	const char *reported = NULL;

	for (const struct conffile_line *line = conf->lines; line; line = line->next) {
		const struct panel *panel = panels;

		while (panel && !conffile_is_for(line, panel))
			panel = panel->next;
		if (!panel && line->section && *line->section && line->section != reported) {
			reported = line->section;
			warnx("%s: no panel is called '%s' at present", line->place, line->section);
		}
	}
}

static enum status run_restore(const struct request *request)
{
	const struct panel *panels = panel_list();
	struct conffile conf;
	enum status status;

	if (!conffile_load(&conf, CONFFILE_PATH))
		return STATUS_FAILED;

	status = status_of(kept_report(&conf, request->panel));
	warn_of_unknown_panels(&conf, panels);
	for (const struct panel *panel = panels; panel; panel = panel->next)
		if (request_covers(request, panel) && !restore(&conf, panel))
			status = STATUS_FAILED;

	return status;
}

const struct command restore_command = {
	.name = "restore",
	.summary = "apply what --keep saved; systemd does so at boot",
	.panels = EVERY_PANEL,
	.run = run_restore,
};
