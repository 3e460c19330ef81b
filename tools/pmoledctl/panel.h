/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_PANEL_H
#define PMOLEDCTL_PANEL_H

#include "pixels.h"

/* "pmoledctl off" sets this attribute, which overrules everything that would light the panel. */
#define FORCED_OFF	"forced_off"

/* This is a device that pmoled drives. A member is NULL if the device has no such thing. */
struct panel {
	struct panel *next;
	const char *name;		/* the bus device's name, such as 1-003c or spi0.0 */
	const char *dir;		/* the bus device's directory in sysfs */
	const char *label;
	const char *fb;			/* such as fb1 */
	const char *card;		/* such as card1 */
	const char *backlight_dir;
	unsigned int width, height;	/* the size of the picture, after rotation */
	enum pixel_format pixels;
};

struct panel *panel_list(void);
bool panel_is_called(const struct panel *panel, const char *name);
const struct panel *panel_select(const char *name);
bool panel_stays_off(const struct panel *panel);
bool panel_is_forced_off(const struct panel *panel);
bool panel_is_held_to_mono(const struct panel *panel);
char *panel_debugfs(const struct panel *panel, const char *file);

#endif
