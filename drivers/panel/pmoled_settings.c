// SPDX-License-Identifier: GPL-2.0-only
/*
 * The settings that a user can change while the panel runs: which values they take,
 * and the module parameters that give their defaults.
 */

#include <linux/kernel.h>
#include <linux/mm.h>
#include <linux/moduleparam.h>
#include <linux/string.h>

#include "panel/pmoled_settings.h"
#include "pmoled_compat.h"
#include "ram/pmoled_source.h"

#define MIN_PERIOD_MS		10
#define MAX_PERIOD_MS		(24 * 60 * 60 * 1000)
#define MAX_MMAP_DELAY_MS	1000

static const char *const pmoled_mono_modes[] = {
	[PMOLED_MONO_BRIGHTEST] = "brightest",
	[PMOLED_MONO_LUMA] = "luma",
	[PMOLED_MONO_DITHER] = "dither",
};

static unsigned int pmoled_defaults[PMOLED_SETTING_COUNT] = {
	[PMOLED_RESYNC_MS] = 30000,
	[PMOLED_MONO_MODE] = PMOLED_MONO_BRIGHTEST,
	[PMOLED_MMAP_DELAY_MS] = 10,
	[PMOLED_NON_DESKTOP] = true,
	[PMOLED_FBDEV_BPP] = 32,
};

void pmoled_settings_get_defaults(struct pmoled_settings *settings)
{
	for (int i = 0; i < PMOLED_SETTING_COUNT; i++)
		settings->value[i] = READ_ONCE(pmoled_defaults[i]);
}

static bool pmoled_number_is_valid(enum pmoled_setting setting, unsigned int number)
{
	switch (setting) {
	case PMOLED_INVERT:
	case PMOLED_UPSIDE_DOWN:
	case PMOLED_NON_DESKTOP:
	case PMOLED_FORCED_OFF:
		return number <= 1;
	case PMOLED_MMAP_DELAY_MS:
		return number <= MAX_MMAP_DELAY_MS;
	case PMOLED_FBDEV_BPP:
		return number == 1 || number == 16 || number == 32;
	default:
		return !number || (number >= MIN_PERIOD_MS && number <= MAX_PERIOD_MS);
	}
}

/* If the text is not a valid value, this returns -EINVAL and leaves @value unchanged. */
int pmoled_setting_parse(enum pmoled_setting setting, const char *text, unsigned int *value)
{
	unsigned int number;

	if (setting == PMOLED_MONO_MODE) {
		int mode = sysfs_match_string(pmoled_mono_modes, text);

		if (mode < 0)
			return -EINVAL;
		number = mode;
	} else if (kstrtouint(text, 10, &number) || !pmoled_number_is_valid(setting, number)) {
		return -EINVAL;
	}

	WRITE_ONCE(*value, number);
	return 0;
}
EXPORT_SYMBOL_IF_KUNIT(pmoled_setting_parse);

int pmoled_setting_print(enum pmoled_setting setting, unsigned int value, char *page)
{
	if (setting == PMOLED_MONO_MODE)
		return scnprintf(page, PAGE_SIZE, "%s\n", pmoled_mono_modes[value]);

	return scnprintf(page, PAGE_SIZE, "%u\n", value);
}

/* A parameter points into pmoled_defaults[], so its index there tells which setting it is. */
static int pmoled_param_set(const char *text, const struct kernel_param *param)
{
	unsigned int *value = param->arg;

	return pmoled_setting_parse(value - pmoled_defaults, text, value);
}

static int pmoled_param_get(char *page, const struct kernel_param *param)
{
	unsigned int *value = param->arg;

	return pmoled_setting_print(value - pmoled_defaults, *value, page);
}

static const struct kernel_param_ops pmoled_param_ops = {
	.set = pmoled_param_set,
	.get = pmoled_param_get,
};

module_param_cb(resync_ms, &pmoled_param_ops, &pmoled_defaults[PMOLED_RESYNC_MS], 0644);
MODULE_PARM_DESC(resync_ms, "Send all registers and the picture this often (0: never; default 30000)");
module_param_cb(idle_dim_ms, &pmoled_param_ops, &pmoled_defaults[PMOLED_IDLE_DIM_MS], 0644);
MODULE_PARM_DESC(idle_dim_ms, "Dim a picture that has not changed for this long (default 0: never)");
module_param_cb(idle_off_ms, &pmoled_param_ops, &pmoled_defaults[PMOLED_IDLE_OFF_MS], 0644);
MODULE_PARM_DESC(idle_off_ms, "Switch off a picture that has not changed for this long (default 0: never)");
module_param_cb(pixel_shift_ms, &pmoled_param_ops, &pmoled_defaults[PMOLED_PIXEL_SHIFT_MS], 0644);
MODULE_PARM_DESC(pixel_shift_ms, "Move the picture by a pixel this often (default 0: never)");
module_param_cb(invert, &pmoled_param_ops, &pmoled_defaults[PMOLED_INVERT], 0644);
MODULE_PARM_DESC(invert, "Swap lit and dark (0 or 1; default 0)");
module_param_cb(upside_down, &pmoled_param_ops, &pmoled_defaults[PMOLED_UPSIDE_DOWN], 0644);
MODULE_PARM_DESC(upside_down, "Turn the picture by 180 degrees (0 or 1; default 0)");
module_param_cb(mono_mode, &pmoled_param_ops, &pmoled_defaults[PMOLED_MONO_MODE], 0644);
MODULE_PARM_DESC(mono_mode, "Which colours are lit (brightest, luma or dither; default brightest)");
module_param_cb(mmap_delay_ms, &pmoled_param_ops, &pmoled_defaults[PMOLED_MMAP_DELAY_MS], 0644);
MODULE_PARM_DESC(mmap_delay_ms, "Collect stores to a mapped /dev/fbN for this long (0..1000; default 10)");
module_param_cb(non_desktop, &pmoled_param_ops, &pmoled_defaults[PMOLED_NON_DESKTOP], 0644);
MODULE_PARM_DESC(non_desktop, "Ask compositors to leave the panel alone (0 or 1; default 1)");
module_param_cb(fbdev_bpp, &pmoled_param_ops, &pmoled_defaults[PMOLED_FBDEV_BPP], 0644);
MODULE_PARM_DESC(fbdev_bpp, "Depth of /dev/fbN (32, 16 or 1; default 32)");
