// SPDX-License-Identifier: GPL-2.0-only
/* Finds the panels in sysfs. */

#include <stdio.h>
#include <unistd.h>

#include "panel.h"
#include "sysfs.h"

#define POWER_UP_MS	1500
#define POLL_MS		20

static const char *child_dir(const struct panel *panel, const char *pattern)
{
	return find_paths(format("%s/%s", panel->dir, pattern))[0];
}

static const char *child_name(const struct panel *panel, const char *pattern)
{
	const char *dir = child_dir(panel, pattern);

	return dir ? basename(dir) : NULL;
}

static struct panel *describe(const char *dir)
{
	struct panel *panel = allocate(sizeof(*panel));
	const char *label = read_attribute(dir, "label");
	const char *connector;

	panel->dir = dir;
	panel->name = basename(dir);
	panel->label = *label ? label : NULL;
	panel->pixels = pixel_format_called(read_attribute(dir, "pixel_format"));

	/*
	 * The probe adds the attributes first and the frame buffer last, and then powers
	 * the panel up. If there is no frame buffer yet, wait for the power-up.
	 */
	if (!exists(dir, "graphics"))
		panel_stays_off(panel);

	panel->fb = child_name(panel, "graphics/fb*");
	panel->card = child_name(panel, "drm/card*");
	panel->backlight_dir = child_dir(panel, "backlight/*");

	/* The connector lists its mode only once a client has probed it. */
	connector = child_dir(panel, "drm/card*/card*-*");
	if (connector && sscanf(read_attribute(connector, "modes"), "%ux%u",
				&panel->width, &panel->height) != 2)
		panel->width = 0;

	return panel;
}

struct panel *panel_list(void)
{
	struct panel *first = NULL, **link = &first;

	for (char **dir = find_paths("/sys/bus/*/drivers/pmoled-*/*"); *dir; dir++) {
		if (!exists(*dir, "panel_state"))
			continue;
		*link = describe(*dir);
		link = &(*link)->next;
	}

	return first;
}

bool panel_is_called(const struct panel *panel, const char *name)
{
	if (name[0] == '/')
		name = link_name("", name) ?: name;

	return streq(name, panel->name) || (panel->label && streq(name, panel->label)) ||
	       (panel->fb && streq(name, panel->fb)) || (panel->card && streq(name, panel->card));
}

/*
 * Returns the panel called @name, or the only panel if @name is NULL. If there is not
 * exactly one such panel, this prints the reason and returns NULL.
 */
const struct panel *panel_select(const char *name)
{
	const struct panel *panels = panel_list(), *match = NULL;
	const char *choices = "";
	unsigned int matches = 0;

	for (const struct panel *panel = panels; panel; panel = panel->next) {
		choices = format("%s %s", choices, panel->name);
		if (!name || panel_is_called(panel, name)) {
			match = panel;
			matches++;
		}
	}

	if (matches == 1)
		return match;

	if (!panels)
		warnx("there is no panel; 'pmoledctl doctor' tells why");
	else if (matches)
		warnx("there are several panels; choose with -d from:%s", choices);
	else
		warnx("no panel is called '%s'; there is:%s", name, choices);

	return NULL;
}

/* A panel also reads as "off" while it powers up, so this waits for as long as that can take. */
bool panel_stays_off(const struct panel *panel)
{
	for (int waited = 0; waited < POWER_UP_MS; waited += POLL_MS) {
		if (!streq(read_attribute(panel->dir, "panel_state"), "off"))
			return false;
		usleep(POLL_MS * 1000);
	}

	return true;
}

bool panel_is_forced_off(const struct panel *panel)
{
	return streq(read_attribute(panel->dir, FORCED_OFF), "1");
}

/* Returns whether the glass has greys or colours that its frame buffer cannot hold. */
bool panel_is_held_to_mono(const struct panel *panel)
{
	return panel->pixels != PIXELS_MONO && panel->fb &&
	       streq(read_attribute(panel->dir, format("graphics/%s/bits_per_pixel", panel->fb)),
		     "1");
}

/* Returns an empty string if debugfs is not mounted, or the user is not root. */
char *panel_debugfs(const struct panel *panel, const char *file)
{
	const char *minor = panel->card ? panel->card + strlen("card") : "none";

	return read_attribute(format("/sys/kernel/debug/dri/%s", minor), file);
}
