/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PMOLED_SETTINGS_H
#define PMOLED_SETTINGS_H

#include <linux/types.h>

enum pmoled_setting {
	PMOLED_RESYNC_MS,
	PMOLED_IDLE_DIM_MS,
	PMOLED_IDLE_OFF_MS,
	PMOLED_PIXEL_SHIFT_MS,
	PMOLED_INVERT,
	PMOLED_UPSIDE_DOWN,
	PMOLED_MONO_MODE,
	PMOLED_MMAP_DELAY_MS,
	PMOLED_NON_DESKTOP,
	PMOLED_FORCED_OFF,
	PMOLED_FBDEV_BPP,
	PMOLED_SETTING_COUNT
};

struct pmoled_settings {
	unsigned int value[PMOLED_SETTING_COUNT];
};

void pmoled_settings_get_defaults(struct pmoled_settings *settings);
int pmoled_setting_parse(enum pmoled_setting setting, const char *text, unsigned int *value);
int pmoled_setting_print(enum pmoled_setting setting, unsigned int value, char *page);

#endif
