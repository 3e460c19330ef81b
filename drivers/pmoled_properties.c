// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading a panel's properties: its size, wiring, orientation, colours and supply. The
 * controller's command set reads those whose values depend on it.
 */

#include <linux/device.h>
#include <linux/property.h>

#include "chips/pmoled_cmdset.h"
#include "chips/pmoled_property_reader.h"
#include "pmoled_compat.h"
#include "pmoled_properties.h"

#define MAX_MM		1000

/*
 * Most glass has its rows on the COM pins. Where the columns of RAM belong to those
 * pins instead, only glass that lies sideways has, and that is wider than it is tall.
 */
static bool pmoled_rows_are_coms(const struct pmoled_controller *controller,
				 const struct pmoled_glass *glass)
{
	return !controller->coms_along_columns || glass->width > glass->height;
}

static unsigned int pmoled_glass_coms(const struct pmoled_controller *controller,
				      const struct pmoled_glass *glass)
{
	return pmoled_rows_are_coms(controller, glass) ? glass->height : glass->width;
}

/*
 * Applies the size properties to @glass, which holds the defaults. For a generic model, the
 * wiring comes from a common breakout of that size. Returns false if there is no such
 * breakout, which means that the wiring is a guess.
 */
static bool pmoled_read_size(struct pmoled_reader *reader, const struct pmoled_model *model,
			     struct pmoled_glass *glass)
{
	const struct pmoled_controller *controller = model->controller;
	unsigned int coms;

	glass->width = pmoled_property_range(reader, "pmoled,width", glass->width,
					     1, controller->columns);
	glass->height = pmoled_property_range(reader, "pmoled,height", glass->height,
					      controller->min_rows, controller->rows);
	coms = pmoled_glass_coms(controller, glass);
	if (controller->centres_short_glass && coms != pmoled_glass_coms(controller, &model->glass))
		glass->first_com = (controller->rows - coms) / 2;

	return !model->generic || pmoled_breakout_find(controller, glass);
}

static bool pmoled_dual_com_fits(const struct pmoled_config *config)
{
	return config->first_com + config->coms <= config->controller->rows / 2;
}

static enum pmoled_com_pads pmoled_default_com_pads(const struct pmoled_config *config,
						    const struct pmoled_glass *glass)
{
	if (glass->dual_com && pmoled_dual_com_fits(config))
		return PMOLED_COM_DUAL;

	return glass->sequential_com ? PMOLED_COM_SEQUENTIAL : PMOLED_COM_ALTERNATE;
}

static unsigned int pmoled_segments(const struct pmoled_config *config,
				    const struct pmoled_glass *glass)
{
	bool rows_are_coms = pmoled_rows_are_coms(config->controller, glass);

	return (rows_are_coms ? glass->width : glass->height) * config->segments_per_pixel;
}

/* Each guess is logged in the form of the property that would override it. */
static void pmoled_log_guesses(struct device *dev, const struct pmoled_config *config,
			       const struct pmoled_glass *glass)
{
	const char *com_pads = pmoled_com_pads_names[pmoled_default_com_pads(config, glass)];
	char text[96];
	int len = 0;

	if (pmoled_segments(config, glass) < config->controller->columns &&
	    !device_property_present(dev, "pmoled,column-offset"))
		len += scnprintf(text + len, sizeof(text) - len, " pmoled,column-offset=%u",
				 config->column_offset);
	if (config->coms < config->controller->rows &&
	    !device_property_present(dev, "pmoled,first-com"))
		len += scnprintf(text + len, sizeof(text) - len, " pmoled,first-com=%u",
				 config->first_com);
	if (config->com_pads.len && !device_property_present(dev, "pmoled,com-pads"))
		len += scnprintf(text + len, sizeof(text) - len, " pmoled,com-pads=%s", com_pads);

	if (len)
		dev_info(dev, "%ux%u glass is not known on the %s, guessing%s\n", glass->width,
			 glass->height, config->controller->name, text);
}

static void pmoled_read_segments(struct pmoled_reader *reader, struct pmoled_config *config,
				 const struct pmoled_glass *glass)
{
	const struct pmoled_controller *controller = config->controller;
	const char *name = "pmoled,segments-per-pixel";
	u32 spare, first;

	config->segments_per_pixel = 1;
	if (pmoled_property_applies(reader, name, controller->can_pair_segments))
		config->segments_per_pixel =
			pmoled_property_range(reader, name, glass->paired_segments ? 2 : 1, 1, 2);
	if (pmoled_segments(config, glass) > controller->columns) {
		pmoled_property_reject(reader, "%s is 2, must be 1 on glass wider than %u", name,
				       controller->columns / 2);
		config->segments_per_pixel = 1;
	}

	spare = controller->columns - pmoled_segments(config, glass);
	first = glass->starts_at_column_0 ? 0 : glass->column_offset ?: spare / 2;
	config->column_offset = pmoled_property_range(reader, "pmoled,column-offset",
						      min(first, spare), 0, spare);
	config->seg_pads = pmoled_property_choice(reader, "pmoled,seg-pads", PMOLED_SEG_EVEN_LEFT,
						  &controller->seg_pads, pmoled_seg_pads_names);
	config->iref = pmoled_property_choice(reader, "pmoled,iref-microamp", glass->iref_microamp,
					      &controller->iref_microamp, NULL);
}

static void pmoled_read_coms(struct pmoled_reader *reader, struct pmoled_config *config,
			     const struct pmoled_glass *glass)
{
	const struct pmoled_controller *controller = config->controller;
	const char *pads = "pmoled,com-pads", *dual = pmoled_com_pads_names[PMOLED_COM_DUAL];

	config->coms = pmoled_glass_coms(controller, glass);
	config->first_com = pmoled_property_range(reader, "pmoled,first-com", glass->first_com,
						  0, controller->rows - config->coms);
	config->com_pads = pmoled_property_choice(reader, pads,
						  pmoled_default_com_pads(config, glass),
						  &controller->com_pads, pmoled_com_pads_names);
	if (!device_property_match_string(reader->dev, pads, dual) && !pmoled_dual_com_fits(config))
		pmoled_property_reject(reader, "%s is %s, so the glass must end at COM %u", pads,
				       dual, controller->rows / 2 - 1);

	/* Where the columns are COM pins, the start line would move the picture along its pages. */
	config->hardware_scroll = pmoled_property_range(reader, "pmoled,hardware-scroll",
							controller->start_line_wraps, 0,
							!controller->coms_along_columns);
}

static void pmoled_read_glass(struct pmoled_reader *reader, struct pmoled_config *config,
			      const struct pmoled_glass *glass)
{
	config->geometry.width = glass->width;
	config->geometry.height = glass->height;
	config->width_mm = pmoled_property_range(reader, "width-mm", glass->width_mm, 0, MAX_MM);
	config->height_mm = pmoled_property_range(reader, "height-mm", glass->height_mm, 0, MAX_MM);
	pmoled_read_segments(reader, config, glass);
	pmoled_read_coms(reader, config, glass);
}

/* The picture is flipped first, and then turned clockwise. */
static void pmoled_read_orientation(struct pmoled_reader *reader, struct pmoled_geometry *geometry)
{
	bool flip_x = device_property_read_bool(reader->dev, "flip-horizontal");
	bool flip_y = device_property_read_bool(reader->dev, "flip-vertical");
	u32 rotation = pmoled_property_u32(reader, "rotation", 0);

	if (rotation % 90 || rotation > 270)
		pmoled_property_reject(reader, "rotation is %u, must be 0, 90, 180 or 270",
				       rotation);

	geometry->transposed = rotation % 180;
	if (geometry->transposed)
		swap(flip_x, flip_y);

	geometry->mirror_x = flip_x != (rotation == 90 || rotation == 180);
	geometry->mirror_y = flip_y != (rotation == 180 || rotation == 270);
}

/* Adds how the upright glass lies in display RAM to how the screen lies on the glass. */
static void pmoled_place_glass(struct pmoled_config *config, const struct pmoled_glass *glass)
{
	struct pmoled_geometry *geometry = &config->geometry;

	geometry->mirror_x ^= glass->mirror_x;
	geometry->mirror_y ^= glass->mirror_y;
	if (!config->controller->coms_along_columns ||
	    !pmoled_rows_are_coms(config->controller, glass))
		return;

	/* Sideways glass has its left edge on the first page, and its top on the last column. */
	swap(geometry->width, geometry->height);
	swap(config->width_mm, config->height_mm);
	swap(geometry->mirror_x, geometry->mirror_y);
	geometry->mirror_x = !geometry->mirror_x;
	geometry->transposed = !geometry->transposed;
}

static bool pmoled_read_flag(struct pmoled_reader *reader, const char *name, bool supported)
{
	return pmoled_property_applies(reader, name, supported) &&
	       device_property_read_bool(reader->dev, name);
}

static u8 pmoled_read_contrast(struct pmoled_reader *reader, const char *name, u8 fallback)
{
	/* Only the models of colour panels have a contrast for each colour. */
	if (!pmoled_property_applies(reader, name, fallback))
		return 0;

	return pmoled_property_range(reader, name, fallback, 1, U8_MAX);
}

static void pmoled_read_colours(struct pmoled_reader *reader, struct pmoled_config *config)
{
	bool colour = config->controller->pixel_format == PMOLED_PIXEL_RGB565;
	const struct pmoled_balance *balance = &config->model->balance;

	config->swap_red_blue = pmoled_read_flag(reader, "pmoled,swap-red-blue", colour);
	config->balance.red = pmoled_read_contrast(reader, "pmoled,red-contrast", balance->red);
	config->balance.green = pmoled_read_contrast(reader, "pmoled,green-contrast",
						     balance->green);
	config->balance.blue = pmoled_read_contrast(reader, "pmoled,blue-contrast", balance->blue);
}

static void pmoled_read_precharge_level(struct pmoled_reader *reader, struct pmoled_config *config)
{
	const struct pmoled_level *level = &config->controller->precharge_level;
	const char *name = "pmoled,precharge-level";
	u32 value;

	if (!pmoled_property_applies(reader, name, level->opcode))
		return;

	value = pmoled_property_range(reader, name, config->model->precharge_level, 0, level->max);
	if (level->even && value % 2)
		pmoled_property_reject(reader, "%s is %u, must be even", name, value);

	config->precharge_level = (struct pmoled_command)PMOLED_COMMAND(level->opcode, value);
}

/* Decides between the charge pump and an external VCC, and returns the model's values for it. */
static const struct pmoled_drive *pmoled_read_supply(struct pmoled_reader *reader,
						     struct pmoled_config *config)
{
	static const char *const pump_properties[] = { "vbat-supply", "pmoled,pump-microvolt" };
	const struct pmoled_model *model = config->model;
	bool has_pump = model->pump.pump_microvolt;

	config->external_vcc = !has_pump || device_property_present(reader->dev, "vcc-supply");
	if (!config->external_vcc)
		return &model->pump;

	for (size_t i = 0; i < ARRAY_SIZE(pump_properties); i++)
		if (device_property_present(reader->dev, pump_properties[i]))
			pmoled_property_reject(reader, "%s is set, must be absent: %s",
					       pump_properties[i],
					       has_pump ? "vcc-supply keeps the pump off" :
							  "this model has no pump");

	return &model->external;
}

/**
 * pmoled_read_properties - Make a panel's configuration
 * @config: receives the configuration
 * @dev: the device, whose properties override the model's values
 * @model: the device's model
 * @part: the name that the bus matched, which may imply a size, or NULL
 *
 * Return: 0, or -EINVAL after logging which property is wrong and what is allowed.
 */
int pmoled_read_properties(struct pmoled_config *config, struct device *dev,
			   const struct pmoled_model *model, const char *part)
{
	const struct pmoled_controller *controller = model->controller;
	struct pmoled_glass glass = pmoled_model_glass(model, part);
	struct pmoled_reader reader = { .dev = dev };
	const struct pmoled_drive *drive;
	bool wiring_known;

	*config = (struct pmoled_config){ .model = model, .controller = controller };
	wiring_known = pmoled_read_size(&reader, model, &glass);
	pmoled_read_glass(&reader, config, &glass);
	pmoled_read_orientation(&reader, &config->geometry);
	pmoled_place_glass(config, &glass);
	pmoled_read_colours(&reader, config);

	drive = pmoled_read_supply(&reader, config);
	config->contrast = pmoled_property_range(&reader, "default-brightness",
						 drive->contrast, 0, U8_MAX);
	config->display_on_ms = config->external_vcc ? controller->external_display_on_ms :
						       controller->pump_display_on_ms;
	config->gpio_enables_vcc = pmoled_read_flag(&reader, "pmoled,gpio-enables-vcc",
						    controller->has_gpio);
	config->oscillator = pmoled_property_range(&reader, "pmoled,oscillator",
						   model->oscillator, 0, 15);
	pmoled_read_precharge_level(&reader, config);

	controller->cmdset->read_properties(&reader, config, drive);
	if (reader.error)
		return reader.error;

	config->frame_ns = pmoled_config_frame_ns(config);
	if (!wiring_known)
		pmoled_log_guesses(dev, config, &glass);

	return 0;
}
EXPORT_SYMBOL_IF_KUNIT(pmoled_read_properties);
