// SPDX-License-Identifier: GPL-2.0-only
/* The command "restore", which applies what --keep has saved in pmoled.conf. */

#include <fcntl.h>

#include "commands.h"
#include "console.h"
#include "conffile.h"
#include "settings.h"

struct saved_settings {
	struct changes changes;
	bool move_console;
	unsigned int vt;		/* VT_NONE means "console=off". */
	struct font font;
};

/* Adds one line of the file to @saved. Returns an error message, or NULL on success. */
static const char *parse_setting(struct saved_settings *saved, const char *name, const char *value)
{
	if (streq(name, "console")) {
		saved->move_console = true;
		saved->vt = VT_NONE;
		if (streq(value, "off") || parse_number(value, 1, VT_LAST, &saved->vt))
			return NULL;
		return format("console is '%s', must be off or 1 to %u", value, VT_LAST);
	}

	if (streq(name, "font")) {
		if (font_load(&saved->font, value))
			return NULL;
		return format("font is '%s', must be " FONT_NAMES, value);
	}

	return changes_add(&saved->changes, name, value);
}

static bool restore(const struct conffile *conf, const struct panel *panel)
{
	struct saved_settings saved = {};
	struct fb fb;

	font_load(&saved.font, FONT_DEFAULT);
	for (const struct conffile_line *line = conf->lines; line; line = line->next) {
		const char *problem;

		if (!line->name || !conffile_is_for(line, panel))
			continue;
		problem = parse_setting(&saved, line->name, line->value);
		if (problem)
			return fail("%s:%u: %s", conf->path, line->number, problem);
	}

	if (!changes_apply(&saved.changes, panel))
		return fail("%s: nothing was restored for %s", conf->path, panel->name);
	if (!saved.move_console)
		return true;

	return fb_open(&fb, panel, O_WRONLY) &&
	       (saved.vt ? console_on(panel, &fb, saved.vt, &saved.font) :
			    console_off(panel, &fb));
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
		if (!panel && line->section != reported) {
			reported = line->section;
			warnx("%s:%u: no panel is called '%s' at present",
			      conf->path, line->number, line->section);
		}
	}
}

static enum status run_restore(const struct request *request)
{
	const struct panel *panels = panel_list();
	enum status status = STATUS_OK;
	struct conffile conf;

	if (!conffile_load(&conf, CONFFILE_PATH))
		return STATUS_FAILED;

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
