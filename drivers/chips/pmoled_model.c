// SPDX-License-Identifier: GPL-2.0-only
/*
 * The tables of models and of common breakouts.
 */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/string.h>

#include "chips/pmoled_model.h"
#include "pmoled_compat.h"

#define BUS_I2C		BIT(PMOLED_BUS_I2C)
#define BUS_4WIRE	BIT(PMOLED_BUS_SPI_4WIRE)
#define BUS_3WIRE	BIT(PMOLED_BUS_SPI_3WIRE)
#define BUS_PARALLEL	(BIT(PMOLED_BUS_8080) | BIT(PMOLED_BUS_6800))
#define BUS_ANY		(BUS_I2C | BUS_4WIRE | BUS_3WIRE | BUS_PARALLEL)

static const struct pmoled_model pmoled_models[] = {
#define PMOLED_MODEL(part, vendor, ...) { .compatible = vendor "," part, __VA_ARGS__ }
#include "chips/pmoled_model_list.h"
};

static const struct pmoled_alias {
	const char *name;
	const char *model;
	u16 width;
	u8 height;
} pmoled_aliases[] = {
#define PMOLED_ALIAS(...) { __VA_ARGS__ }
#include "chips/pmoled_model_list.h"
};

static const struct pmoled_breakout {
	const struct pmoled_controller *controller;
	struct pmoled_glass glass;
} pmoled_breakouts[] = {
	{ &pmoled_ssd1305, { 128, 64 } },
	{ &pmoled_ssd1305, { 128, 32, .width_mm = 55, .height_mm = 13, .column_offset = 4 } },
	{ &pmoled_ssd1306, { 128, 64, .width_mm = 22, .height_mm = 11 } },
	{ &pmoled_ssd1306, { 128, 32, .width_mm = 22, .height_mm = 6, .sequential_com = true } },
	{ &pmoled_ssd1306, { 96, 16, .sequential_com = true, .starts_at_column_0 = true } },
	{ &pmoled_ssd1306, { 72, 40, .width_mm = 9, .height_mm = 5, .iref_microamp = 30 } },
	{ &pmoled_ssd1306, { 64, 48, .width_mm = 13, .height_mm = 10 } },
	{ &pmoled_ssd1306, { 64, 32 } },
	{ &pmoled_ssd1309, { 128, 64, .width_mm = 55, .height_mm = 27 } },
	{ &pmoled_ssd1315, { 128, 64, .width_mm = 22, .height_mm = 11 } },
	{ &pmoled_st7315, { 72, 40, .width_mm = 9, .height_mm = 5, .iref_microamp = 30 } },
	{ &pmoled_sh1106, { 128, 64, .width_mm = 29, .height_mm = 15 } },
	{ &pmoled_sh1106, { 128, 32, .first_com = 16 } },
	{ &pmoled_sh1106, { 72, 40, .width_mm = 9, .height_mm = 5, .first_com = 12 } },
	{ &pmoled_sh1107, { 128, 128 } },
	{ &pmoled_sh1107, { 128, 64, .first_com = 32 } },
	{ &pmoled_sh1107, { 64, 128, .first_com = 32 } },
	{ &pmoled_sh1107, { 80, 128, .first_com = 24 } },
	{ &pmoled_sh1122, { 256, 64 } },
	{ &pmoled_ssd1322, { 256, 64, .dual_com = true } },
	{ &pmoled_ssd1322, { 128, 64, .dual_com = true, .paired_segments = true,
			     .mirror_x = true } },
	{ &pmoled_ssd1325, { 128, 64, .first_com = 12 } },
	{ &pmoled_ssd1327, { 128, 128 } },
	{ &pmoled_ssd1327, { 96, 96, .first_com = 32 } },
	{ &pmoled_ssd1331, { 96, 64 } },
	{ &pmoled_ssd1351, { 128, 128 } },
	{ &pmoled_ssd1351, { 128, 96 } },
};

static const struct pmoled_alias *pmoled_alias_find(const struct pmoled_model *model,
						    const char *name)
{
	for (size_t i = 0; name && i < ARRAY_SIZE(pmoled_aliases); i++)
		if (!strcmp(pmoled_aliases[i].name, name) &&
		    !strcmp(pmoled_aliases[i].model, model->short_name))
			return &pmoled_aliases[i];

	return NULL;
}

static bool pmoled_model_is_named(const struct pmoled_model *model, const char *part)
{
	return pmoled_alias_find(model, part) ||
	       (part && !strcmp(strchr(model->compatible, ',') + 1, part));
}

/**
 * pmoled_model_find - Find a device's model
 * @dev: the device, whose compatible list starts with its most specific entry
 * @part: the part or alias to go by if no entry is known, or NULL
 *
 * Return: the model of the first known entry, else that of @part, else NULL.
 */
const struct pmoled_model *pmoled_model_find(struct device *dev, const char *part)
{
	const struct pmoled_model *best = NULL;
	int best_index = INT_MAX;

	for (size_t i = 0; i < ARRAY_SIZE(pmoled_models); i++) {
		const char *compatible = pmoled_models[i].compatible;
		int index = device_property_match_string(dev, "compatible", compatible);

		if (index >= 0 && index < best_index) {
			best = &pmoled_models[i];
			best_index = index;
		} else if (!best && pmoled_model_is_named(&pmoled_models[i], part)) {
			best = &pmoled_models[i];
		}
	}

	return best;
}
EXPORT_SYMBOL_IF_KUNIT(pmoled_model_find);

/* Returns the model's glass, at the size of the alias if @part is one of its aliases. */
struct pmoled_glass pmoled_model_glass(const struct pmoled_model *model, const char *part)
{
	const struct pmoled_alias *alias = pmoled_alias_find(model, part);

	if (alias)
		return (struct pmoled_glass){ .width = alias->width, .height = alias->height };

	return model->glass;
}

/**
 * pmoled_breakout_find - Look glass up by its size
 * @controller: the chip that drives it
 * @glass: holds the width and height, and receives the rest if the size is known
 *
 * Return: whether the size is known on @controller or on its relative.
 */
bool pmoled_breakout_find(const struct pmoled_controller *controller, struct pmoled_glass *glass)
{
	for (size_t i = 0; i < ARRAY_SIZE(pmoled_breakouts); i++) {
		const struct pmoled_breakout *breakout = &pmoled_breakouts[i];

		if (breakout->controller == controller && breakout->glass.width == glass->width &&
		    breakout->glass.height == glass->height) {
			*glass = breakout->glass;
			return true;
		}
	}

	if (!controller->relative || !pmoled_breakout_find(controller->relative, glass))
		return false;

	/* The relative's glass is wired in the same way, but its physical size may differ. */
	glass->width_mm = 0;
	glass->height_mm = 0;

	return true;
}
