/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_STATUS_SCREEN_H
#define PMOLEDCTL_STATUS_SCREEN_H

#include <time.h>

#include "fb.h"
#include "status-lines.h"

/* This is the panel that the status page is on. It may be unbound and come back. */
struct status_screen {
	const struct panel *panel;
	const char *graphics_dir;	/* It exists while the panel has a frame buffer. */
	struct fb fb;
	struct picture *picture;	/* It is NULL while the panel is away. */
	unsigned int give_way;		/* the seconds for which another program's picture stays */
	__u32 checksum;			/* of the frame buffer, when it was last seen */
	time_t resume;			/* Until then, the page is not drawn. */
};

bool status_screen_open(struct status_screen *screen, const struct panel *panel);
bool status_screen_update(struct status_screen *screen, const struct status_lines *lines,
			  time_t seconds);

#endif
