// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads and writes the settings in sysfs. The driver's ranges are repeated here, so that a
 * bad line in pmoled.conf is found before anything changes, and while its panel is absent.
 */

#include "settings.h"
#include "sysfs.h"

#define MIN_PERIOD_MS	10
#define MAX_PERIOD_MS	(24 * 60 * 60 * 1000)

const struct setting settings[SETTINGS] = {
	{ .name = "brightness", .max = 255 },
	{ .name = "invert", .max = 1 },
	{ .name = "upside_down", .max = 1 },
	{ .name = "mono_mode", .words = "brightest luma dither" },
	{ .name = "idle_dim_ms", .min = MIN_PERIOD_MS, .max = MAX_PERIOD_MS },
	{ .name = "idle_off_ms", .min = MIN_PERIOD_MS, .max = MAX_PERIOD_MS },
	{ .name = "pixel_shift_ms", .min = MIN_PERIOD_MS, .max = MAX_PERIOD_MS },
	{ .name = "resync_ms", .min = MIN_PERIOD_MS, .max = MAX_PERIOD_MS },
	{ .name = "mmap_delay_ms", .max = 1000 },
	{ .name = "non_desktop", .max = 1 },
	{ .name = FORCED_OFF, .max = 1 },
};

static const char *dir_of(const struct panel *panel, const struct setting *setting)
{
	return streq(setting->name, "brightness") ? panel->backlight_dir : panel->dir;
}

char *setting_get(const struct panel *panel, const struct setting *setting)
{
	return read_attribute(dir_of(panel, setting), setting->name);
}

static bool setting_set(const struct panel *panel, const struct setting *setting, const char *value)
{
	return write_attribute(dir_of(panel, setting), setting->name, value);
}

static const char *range_error(const struct setting *setting, const char *value)
{
	const char *allowed = setting->words ? either_of(setting->words) :
			      setting->max == 1 ? "0 or 1" :
			      format("%s%u to %u", setting->min ? "0, or " : "", setting->min,
				     setting->max);

	return format("%s is '%s', must be %s", setting->name, value, allowed);
}

const struct setting *setting_called(const char *name)
{
	for (size_t i = 0; i < SETTINGS; i++)
		if (streq(name, settings[i].name))
			return &settings[i];

	return NULL;
}

/* The message ends with a list of names, to which the caller may add. */
const char *no_such_setting(const char *name)
{
	const char *message = format("there is no setting '%s'; there is:", name);

	for (size_t i = 0; i < SETTINGS; i++)
		message = format("%s %s", message, settings[i].name);

	return message;
}

/* Returns an error message, or NULL on success. */
const char *changes_add(struct changes *changes, const char *name, const char *value)
{
	const struct setting *setting = setting_called(name);
	unsigned int number;
	bool is_on;

	if (!setting)
		return no_such_setting(name);

	if (setting->max == 1 && parse_switch(value, &is_on))
		value = is_on ? "1" : "0";
	else if (!setting->words && parse_number(value, 0, setting->max, &number) &&
		 (!number || number >= setting->min))
		value = format("%u", number);
	else if (!setting->words || !has_word(setting->words, value))
		return range_error(setting, value);

	changes->value[setting - settings] = value;
	return NULL;
}

/* Applies all of the changes. If one fails, this prints why and undoes the earlier ones. */
bool changes_apply(const struct changes *changes, const struct panel *panel)
{
	struct changes undo = {};
	size_t i;

	for (i = 0; i < SETTINGS; i++) {
		if (!changes->value[i])
			continue;
		undo.value[i] = setting_get(panel, &settings[i]);
		if (!setting_set(panel, &settings[i], changes->value[i]))
			goto undo;
	}

	return true;

undo:
	warn("cannot set %s", settings[i].name);

	while (i--)
		if (undo.value[i] && !setting_set(panel, &settings[i], undo.value[i]))
			warn("cannot put %s back to %s", settings[i].name, undo.value[i]);

	return false;
}
