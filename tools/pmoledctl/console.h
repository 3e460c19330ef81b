/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_CONSOLE_H
#define PMOLEDCTL_CONSOLE_H

#include "vt.h"

/* While the run-time state has this name, neither the console nor a service takes the panel. */
static inline const char *setup_key(const char *device)
{
	return format("setup-%s", device);
}

bool console_on(const struct panel *panel, const struct fb *fb, unsigned int vt,
		const struct font *font);
bool console_off(const struct panel *panel, const struct fb *fb);
bool console_hotplug(void);

#endif
