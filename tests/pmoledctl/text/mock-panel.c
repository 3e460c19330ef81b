// SPDX-License-Identifier: GPL-2.0-only
/*
 * Stands in for the panel in a pmoledctl that is linked with ld's --wrap. $PANEL describes it,
 * as in "128 64 R1". Each frame is printed as a screenshot.
 */

#include <stdlib.h>

#include "../../../tools/pmoledctl/fb.h"
#include "../../../tools/pmoledctl/netpbm.h"

const struct panel *__wrap_panel_select(const char *name)
{
	static const struct panel panel = { .name = "mock" };

	return name ? NULL : &panel;
}

bool __wrap_fb_open(struct fb *fb, const struct panel *panel, int access)
{
	char pixels[8];

	(void)access;
	if (sscanf(getenv("PANEL") ?: "", "%u %u %7s", &fb->var.xres, &fb->var.yres, pixels) != 3)
		return fail("%s: set PANEL to its width, height and pixel format", panel->name);

	fb->frame = (struct frame_format){
		.depth = 32,
		.pixels = pixel_format_called(pixels),
		.mono_mode = "brightest",
	};

	return true;
}

bool __wrap_fb_write(const struct fb *fb, struct picture *picture)
{
	pixels_convert(picture, fb->frame.pixels, fb->frame.mono_mode);
	netpbm_write(stdout, picture, fb->frame.pixels);

	return !fflush(stdout);
}

bool __wrap_check_visible(const struct panel *panel, const struct fb *fb)
{
	return panel && fb;
}
