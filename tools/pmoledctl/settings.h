/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_SETTINGS_H
#define PMOLEDCTL_SETTINGS_H

#include "panel.h"

struct setting {
	const char *name;
	unsigned int min, max;		/* the range of a number; 0 is always allowed too */
	const char *words;		/* the values, unless they are numbers */
};

#define SETTINGS	11

/* This holds a new value for each of settings[], or NULL to leave that setting as it is. */
struct changes {
	const char *value[SETTINGS];
};

extern const struct setting settings[SETTINGS];

const struct setting *setting_called(const char *name);
const char *no_such_setting(const char *name);
char *setting_get(const struct panel *panel, const struct setting *setting);
const char *changes_add(struct changes *changes, const char *name, const char *value);
bool changes_apply(const struct changes *changes, const struct panel *panel);

#endif
