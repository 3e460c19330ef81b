// SPDX-License-Identifier: GPL-2.0-only
/* Draws a whole picture in memory first, so that bad input leaves the panel as it was. */

#include <fcntl.h>
#include <unistd.h>

#include "draw.h"
#include "sysfs.h"
#include "vt.h"

/* A write succeeds even if the panel is absent or blanked, so tell the user of that. */
bool check_visible(const struct panel *panel, const struct fb *fb)
{
	if (!streq(read_attribute(panel->dir, "health"), "ok"))
		return fail("%s does not answer; try 'pmoledctl doctor'", panel->name);

	/* A job that draws all night must not get mail from cron for each picture. */
	if (panel_is_forced_off(panel)) {
		if (isatty(STDERR_FILENO))
			warnx("%s is switched off; 'pmoledctl on' shows the picture", panel->name);
		return true;
	}

	if (panel_stays_off(panel))
		warnx("%s is blanked; try 'pmoledctl doctor'", panel->name);
	else if (vt_draws_on(fb))
		warnx("the console will draw over this picture; try 'pmoledctl console off',\n"
		      "but that removes its login prompt, so have another way to log in");

	return true;
}

/* @paint gets a black picture of the panel's size. */
enum status draw(const struct request *request,
		 bool (*paint)(struct picture *picture, const struct request *request))
{
	struct picture *picture;
	struct fb fb;

	if (!fb_open(&fb, request->panel, O_WRONLY))
		return STATUS_FAILED;

	picture = picture_new(fb.var.xres, fb.var.yres);

	return status_of(paint(picture, request) && fb_write(&fb, picture) &&
			 check_visible(request->panel, &fb));
}
