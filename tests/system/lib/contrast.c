// SPDX-License-Identifier: GPL-2.0-only
#include "contrast.h"

const char *const colour_contrasts[] = { "contrast_a", "contrast_b", "contrast_c" };

/* A colour's current follows its contrast, and the master current plus 1. */
static long current_of(struct panel *panel, int colour)
{
	return panel_state(panel, colour_contrasts[colour]) * (panel_state(panel, "master") + 1);
}

void contrast_read_balance(struct panel *panel)
{
	int brightness = panel_backlight(panel, "brightness");

	panel_set_brightness(panel, 255);
	for (int i = 0; i < ARRAY_SIZE(colour_contrasts); i++)
		panel->balance[i] = current_of(panel, i);
	panel_set_brightness(panel, brightness);
}

/* Each colour gets the same share of its full current, to within 2% and the smallest step. */
static void check_balance(struct panel *panel, int brightness)
{
	for (int i = 0; i < ARRAY_SIZE(colour_contrasts); i++) {
		long share = panel->balance[i] * (brightness ?: 1);

		check_range(current_of(panel, i), share * 98 / 100 / 255 ?: 1,
			    share * 102 / 100 / 255 + 1, colour_contrasts[i]);
	}
}

void contrast_check(struct panel *panel, int brightness)
{
	const struct module *module = panel->setup.module;
	long share = brightness * (module_has(module, SHORT_CONTRAST) ? 127 : 255);
	long dimmest = module_has(module, LIT_AT_CONTRAST_0) ? 0 : 1;

	if (panel->picture.format == COLOUR)
		check_balance(panel, brightness);
	else
		check_range(panel_state(panel, "contrast"), share / 255 ?: dimmest,
			    (share + 254) / 255 ?: dimmest, "contrast");
}
