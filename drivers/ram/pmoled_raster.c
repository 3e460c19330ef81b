// SPDX-License-Identifier: GPL-2.0-only
/*
 * Raster display RAM, in which the grey or colour pixels of a row follow one another.
 *
 * A frame is up to 32 KiB, so each step notes which rows it has changed, and the next
 * one looks at no others.
 */

#include <linux/bitmap.h>
#include <linux/device.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "ram/pmoled_flush.h"
#include "ram/pmoled_raster.h"
#include "ram/pmoled_raster_convert.h"
#include "ram/pmoled_raster_scroll.h"

#define SLICE_ROWS 8

/**
 * struct pmoled_raster - The images of the raster layout
 * @picture: what programs have drawn, by pixel and row of the glass
 * @frame: what the glass is to show, by segment and row of the glass
 * @shadow: what display RAM holds, by segment and line of RAM
 * @first_column: the column address at which @frame and @shadow begin. They cover only
 *	the columns that the glass uses, since the others are never shown.
 * @margin: the number of segments in that column that come before the glass
 * @drawn: the rows of @picture that have changed since the last compose
 * @composed: the rows of @frame that have changed since the last flush
 * @effects: the effects in @frame
 * @plan: the latest plan, which is too large for the stack
 */
struct pmoled_raster {
	struct pmoled_raster_image picture;
	struct pmoled_raster_image frame;
	struct pmoled_raster_image shadow;
	unsigned int first_column;
	unsigned int margin;
	DECLARE_BITMAP(drawn, PMOLED_RASTER_MAX_LINES);
	DECLARE_BITMAP(composed, PMOLED_RASTER_MAX_LINES);
	struct pmoled_effects effects;
	struct pmoled_raster_plan plan;
};

static size_t pmoled_raster_bytes(bool colour, unsigned int pixels)
{
	return colour ? pixels * 2 : DIV_ROUND_UP(pixels, 2);
}

static void pmoled_raster_free(void *pixels)
{
	kfree(pixels);
}

/* Most images are a power of two in size, which the header of devm_kzalloc() would double. */
static int pmoled_raster_alloc(struct device *dev, struct pmoled_raster_image *image, bool colour,
			       unsigned int width, unsigned int height)
{
	image->colour = colour;
	image->pitch = round_up(pmoled_raster_bytes(colour, width), sizeof(u64));
	image->pixels = kcalloc(height, image->pitch, GFP_KERNEL);
	if (!image->pixels)
		return -ENOMEM;

	return devm_add_action_or_reset(dev, pmoled_raster_free, image->pixels);
}

static void *pmoled_raster_create(struct device *dev, const struct pmoled_config *config)
{
	const struct pmoled_controller *controller = config->controller;
	bool colour = controller->pixel_format == PMOLED_PIXEL_RGB565;
	unsigned int width = config->geometry.width, height = config->geometry.height, segments;
	struct pmoled_raster *raster = devm_kzalloc(dev, sizeof(*raster), GFP_KERNEL);

	if (!raster)
		return NULL;

	raster->first_column = config->column_offset / controller->column_pixels;
	raster->margin = config->column_offset % controller->column_pixels;
	segments = roundup(raster->margin + width * config->segments_per_pixel,
			   controller->column_pixels);

	if (pmoled_raster_alloc(dev, &raster->picture, colour, width, height) ||
	    pmoled_raster_alloc(dev, &raster->frame, colour, segments, height) ||
	    pmoled_raster_alloc(dev, &raster->shadow, colour, segments, controller->rows))
		return NULL;

	raster->plan.ram = &raster->shadow;
	raster->plan.frame = &raster->frame;
	raster->plan.lines = controller->rows;
	raster->plan.rows = height;
	raster->plan.columns = segments / controller->column_pixels;
	raster->plan.column_bytes = pmoled_raster_bytes(colour, controller->column_pixels);

	return raster;
}

static bool pmoled_raster_convert_area(struct pmoled_ram *ram, const struct pmoled_source *source,
				       const struct drm_rect *area, enum pmoled_mono_mode mode)
{
	struct pmoled_raster *raster = ram->images;

	return pmoled_raster_convert(&raster->picture, raster->drawn, &ram->chip->config->geometry,
				     source, area, mode);
}

/* Pixels that a shift moves off the glass are cut, and those that it uncovers are dark. */
static void pmoled_raster_compose_row(struct pmoled_raster *raster,
				      const struct pmoled_config *config, void *to,
				      const void *from)
{
	const struct pmoled_effects *effects = &raster->effects;
	unsigned int segments = config->segments_per_pixel;
	u16 flip = effects->invert ? U16_MAX : 0;
	int width = config->geometry.width;

	if (!effects->dx && !effects->invert && !effects->upside_down && !raster->margin &&
	    segments == 1) {
		memcpy(to, from, raster->picture.pitch);
		return;
	}

	memset(to, 0, raster->frame.pitch);
	for (int x = max(-effects->dx, 0); x < width - max(effects->dx, 0); x++) {
		unsigned int first = raster->margin + (x + effects->dx) * segments;
		u16 value = pmoled_raster_get(&raster->picture, from,
					      effects->upside_down ? width - 1 - x : x);

		for (unsigned int i = 0; i < segments; i++)
			pmoled_raster_put(&raster->frame, to, first + i, value ^ flip);
	}
}

static bool pmoled_effects_equal(const struct pmoled_effects *a, const struct pmoled_effects *b)
{
	return a->invert == b->invert && a->upside_down == b->upside_down && a->dx == b->dx &&
	       a->dy == b->dy;
}

static void pmoled_raster_compose(struct pmoled_ram *ram, const struct pmoled_effects *effects)
{
	const struct pmoled_config *config = ram->chip->config;
	unsigned int height = config->geometry.height, from;
	struct pmoled_raster *raster = ram->images;

	if (!pmoled_effects_equal(effects, &raster->effects)) {
		raster->effects = *effects;
		memset(raster->frame.pixels, 0, height * raster->frame.pitch);
		bitmap_fill(raster->drawn, height);
		bitmap_fill(raster->composed, height);
	}

	for_each_set_bit(from, raster->drawn, height) {
		int to = (effects->upside_down ? height - 1 - from : from) + effects->dy;

		if (to < 0 || to >= height)
			continue;
		pmoled_raster_compose_row(raster, config, pmoled_raster_row(&raster->frame, to),
					  pmoled_raster_row(&raster->picture, from));
		__set_bit(to, raster->composed);
	}

	bitmap_zero(raster->drawn, PMOLED_RASTER_MAX_LINES);
}

/* Copies the frame's row for a line into the shadow. A hidden line keeps its pixels. */
static void pmoled_raster_update_shadow(struct pmoled_raster *raster, unsigned int line)
{
	unsigned int row = pmoled_raster_row_of(&raster->plan, line);

	if (row < raster->plan.rows)
		memcpy(pmoled_raster_row(&raster->shadow, line),
		       pmoled_raster_row(&raster->frame, row), raster->shadow.pitch);
}

/* Sends a window of the shadow, and returns the number of its bytes. */
static unsigned int pmoled_raster_write(struct pmoled_ram *ram, struct pmoled_window window)
{
	struct pmoled_raster *raster = ram->images;
	size_t column_bytes = raster->plan.column_bytes;
	const struct pmoled_window_data data = {
		.first = pmoled_raster_row(&raster->shadow, window.row) +
			 window.column * column_bytes,
		.pitch = raster->shadow.pitch,
		.column_bytes = column_bytes,
		.gather = raster->plan.gather,
	};

	window.column += raster->first_column;
	pmoled_link_write_window(&ram->chip->link, &window, &data);

	return window.rows * window.columns * column_bytes;
}

static int pmoled_raster_flush(struct pmoled_ram *ram)
{
	struct pmoled_raster *raster = ram->images;
	struct pmoled_raster_plan *plan = &raster->plan;
	struct pmoled_chip *chip = ram->chip;
	unsigned int bytes = 0;
	bool changed;

	if (bitmap_empty(raster->composed, plan->rows))
		return 0;

	plan->single_rows = !chip->link.protocol.set_window;
	plan->byte_cost = chip->link.bus->cost.byte;
	plan->address_cost = pmoled_link_address_cost(&chip->link);
	changed = pmoled_raster_plan_make(plan, chip->start_line, raster->composed,
					  chip->config->hardware_scroll);
	bitmap_zero(raster->composed, PMOLED_RASTER_MAX_LINES);
	if (!changed)
		return 0;

	for (unsigned int line = 0; line < plan->lines; line++)
		if (plan->changes[line])
			pmoled_raster_update_shadow(raster, line);

	for (unsigned int i = 0; i < plan->count; i++)
		bytes += pmoled_raster_write(ram, plan->windows[i]);

	return pmoled_ram_end_flush(ram, plan->start_line, plan->count, bytes);
}

static int pmoled_raster_write_slice(struct pmoled_ram *ram, unsigned int slice)
{
	struct pmoled_raster *raster = ram->images;
	const struct pmoled_window window = {
		.columns = raster->plan.columns,
		.row = slice * SLICE_ROWS,
		.rows = SLICE_ROWS,
	};

	raster->plan.start_line = ram->chip->start_line;
	for (unsigned int i = 0; i < SLICE_ROWS; i++)
		pmoled_raster_update_shadow(raster, window.row + i);
	pmoled_raster_write(ram, window);

	return pmoled_link_finish(&ram->chip->link);
}

const struct pmoled_ram_ops pmoled_raster_ops = {
	.create = pmoled_raster_create,
	.convert = pmoled_raster_convert_area,
	.compose = pmoled_raster_compose,
	.flush = pmoled_raster_flush,
	.write_slice = pmoled_raster_write_slice,
	.slice_rows = SLICE_ROWS,
};
