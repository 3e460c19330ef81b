// SPDX-License-Identifier: GPL-2.0-only
/* Keeps the status page on a panel that other programs also draw on, and that may go away. */

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "status-page.h"
#include "status-screen.h"

#define PAGE_SECONDS	6
#define UDEV_SECONDS	5

bool status_screen_open(struct status_screen *screen, const struct panel *panel)
{
	if (!fb_open(&screen->fb, panel, O_RDWR))
		return false;

	screen->panel = panel;
	screen->graphics_dir = format("%s/graphics", panel->dir);
	screen->picture = picture_new(screen->fb.var.xres, screen->fb.var.yres);
	screen->resume = 0;
	fb_checksum(&screen->fb, &screen->checksum);

	return true;
}

static void lose_panel(struct status_screen *screen)
{
	warnx("%s has gone; waiting for it", screen->panel->name);
	close(screen->fb.fd);
	for (unsigned int y = 0; y < screen->picture->height; y++)
		free(screen->picture->pixel[y]);
	free(screen->picture);
	screen->picture = NULL;
}

/* The panel may come back as another /dev/fbN, which udev then gives to the group video. */
static bool find_panel(struct status_screen *screen)
{
	const struct panel *panel = panel_select(screen->panel->name);

	if (!panel || !panel->fb)
		return true;

	for (int i = 0; i < UDEV_SECONDS && access(format("/dev/%s", panel->fb), W_OK); i++)
		sleep(1);

	return status_screen_open(screen, panel);
}

/* @seconds counts from the start of the program. Returns false after an error that will last. */
bool status_screen_update(struct status_screen *screen, const struct status_lines *lines,
			  time_t seconds)
{
	__u32 checksum;

	if (!screen->picture && !access(screen->graphics_dir, F_OK) && !find_panel(screen))
		return false;
	if (!screen->picture)
		return true;

	if (!fb_checksum(&screen->fb, &checksum)) {
		lose_panel(screen);
		return true;
	}
	if (checksum != screen->checksum)
		screen->resume = seconds + screen->give_way;
	screen->checksum = checksum;
	if (seconds < screen->resume)
		return true;

	status_page_draw(screen->picture,
			 screen->fb.frame.depth == 1 ? PIXELS_MONO : screen->panel->pixels, lines,
			 seconds / PAGE_SECONDS);
	if (!fb_write(&screen->fb, screen->picture) || !fb_checksum(&screen->fb, &screen->checksum))
		lose_panel(screen);

	return true;
}
