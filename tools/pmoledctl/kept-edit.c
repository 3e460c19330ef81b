// SPDX-License-Identifier: GPL-2.0-only
/*
 * Records choices in pmoled.conf. The lines "show" and "console" both say whether a panel has
 * the console, so a change to one of them is carried over to the other.
 */

#include "kept.h"

/* Locks and loads the file. Bad lines are reported, and stay for the user to mend. */
bool kept_edit(struct conffile *conf, const struct panel *panel)
{
	if (!conffile_lock(CONFFILE_PATH) || !conffile_load(conf, CONFFILE_PATH))
		return false;

	kept_report(conf, panel);

	return true;
}

static bool contradicts(const struct conffile_line *line, const char *show)
{
	if (streq(line->name, "console"))
		return streq(line->value, "off") == streq(show, "console");

	return streq(line->name, "show") && !streq(line->value, show);
}

/* A @panel of NULL means all panels. */
void kept_set_show(struct conffile *conf, const struct panel *panel, const char *value)
{
	conffile_set(conf, panel, "show", value);

	for (struct conffile_line *line = conf->lines; line; line = line->next) {
		if (!line->name || !contradicts(line, value))
			continue;
		if (conffile_is_for(line, panel))
			conffile_replace(line, streq(value, "console") ? "on" : "off");
		else if (!panel)
			warnx("%s=%s under [%s] in %s still holds for that panel", line->name,
			      line->value, line->section, conf->path);
	}
}

/* @vt is VT_NONE for "console off". */
void kept_set_console(struct conffile *conf, const struct panel *panel, unsigned int vt,
		      const char *font)
{
	const char *value = vt ? format("%u", vt) : "off";

	conffile_set(conf, panel, "console", value);
	if (vt)
		conffile_set(conf, panel, "font", font);

	for (struct conffile_line *line = conf->lines; line; line = line->next) {
		if (!line->name || !conffile_is_for(line, panel))
			continue;
		if (streq(line->name, "show") && (vt || streq(line->value, "console")))
			conffile_replace(line, vt ? "console" : "nothing");
		if (streq(line->name, "vt") && vt)
			conffile_replace(line, value);
	}
}
