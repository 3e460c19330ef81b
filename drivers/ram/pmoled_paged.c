// SPDX-License-Identifier: GPL-2.0-only
/*
 * Paged display RAM, in which each byte holds eight pixels of a column.
 *
 * Only page addressing is used. An address window would save under 4% on a full
 * frame, and would ruin the picture on an SH1106 that was sold as an SSD1306.
 */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "ram/pmoled_flush.h"
#include "ram/pmoled_paged.h"
#include "ram/pmoled_paged_convert.h"
#include "ram/pmoled_paged_plan.h"

static void *pmoled_paged_create(struct device *dev, const struct pmoled_config *config)
{
	return devm_kzalloc(dev, sizeof(struct pmoled_paged_images), GFP_KERNEL);
}

static bool pmoled_paged_convert_area(struct pmoled_ram *ram, const struct pmoled_source *source,
				      const struct drm_rect *area, enum pmoled_mono_mode mode)
{
	struct pmoled_paged_images *images = ram->images;

	return pmoled_paged_convert(&images->picture, &ram->chip->config->geometry, source, area,
				    mode);
}

/* Returns column @x of the picture, once that is turned by 180 degrees. */
static u64 pmoled_turned_column(const struct pmoled_bitmap *picture,
				const struct pmoled_geometry *geometry, unsigned int x)
{
	return pmoled_flip_column(picture->column[geometry->width - 1 - x], geometry->height);
}

/* Pixels that a shift moves off the glass are cut, and those that it uncovers are dark. */
static void pmoled_paged_compose(struct pmoled_ram *ram, const struct pmoled_effects *effects)
{
	const struct pmoled_config *config = ram->chip->config;
	struct pmoled_paged_images *images = ram->images;
	u64 *glass = &images->frame.column[config->column_offset];
	u64 rows = pmoled_shown_lines(config->geometry.height, 0);
	int end = config->geometry.width - max(effects->dx, 0);
	unsigned int down = max(effects->dy, 0);
	unsigned int up = max(-effects->dy, 0);
	u64 flip = effects->invert ? rows : 0;

	memset(&images->frame, 0, sizeof(images->frame));
	if (!effects->dx && !effects->dy && !effects->invert && !effects->upside_down) {
		memcpy(glass, images->picture.column, end * sizeof(*glass));
		return;
	}

	for (int x = max(-effects->dx, 0); x < end; x++) {
		u64 column = images->picture.column[x];

		if (effects->upside_down)
			column = pmoled_turned_column(&images->picture, &config->geometry, x);
		glass[x + effects->dx] = (column ^ flip) << down >> up & rows;
	}
}

/* Writes a span as it must be once the scan begins at @start_line, and updates the shadow. */
static void pmoled_paged_write_span(struct pmoled_ram *ram, unsigned int start_line,
				    const struct pmoled_span *span)
{
	unsigned int rows = ram->chip->config->geometry.height;
	unsigned int shift = span->page * PMOLED_PAGE_LINES;
	struct pmoled_paged_images *images = ram->images;
	/* Lines that the scroll is about to hide are still visible, so they keep their pixels. */
	u64 leaving = pmoled_shown_lines(rows, ram->chip->start_line) &
		      ~pmoled_shown_lines(rows, start_line);
	const u64 *frame = &images->frame.column[span->column];
	u64 *shadow = &images->shadow.column[span->column];
	u64 page = 0xffULL << shift, kept = ~page | leaving;
	u8 data[PMOLED_MAX_COLUMNS];
	size_t len = span->len;

	for (size_t i = 0; i < len; i++) {
		u64 column = (rol64(frame[i], start_line) & page) | (shadow[i] & kept);

		shadow[i] = column;
		data[i] = column >> shift;
	}

	pmoled_link_write_ram(&ram->chip->link, span->page, span->column, data, len);
}

static int pmoled_paged_flush(struct pmoled_ram *ram)
{
	struct pmoled_paged_images *images = ram->images;
	struct pmoled_chip *chip = ram->chip;
	struct pmoled_plan plan = {
		.ram = &images->shadow,
		.frame = &images->frame,
		.cost = &chip->link.bus->cost,
		.columns = chip->config->controller->columns,
		.rows = chip->config->geometry.height,
		.start_line = chip->start_line,
	};
	unsigned int page, spans = 0, bytes = 0;

	if (!pmoled_plan_make(&plan, chip->config->hardware_scroll))
		return 0;

	for_each_set_bit(page, &plan.pages, PMOLED_PAGES) {
		struct pmoled_span span = { .page = page };

		while (pmoled_plan_next_span(&plan, &span)) {
			pmoled_paged_write_span(ram, plan.start_line, &span);
			bytes += span.len;
			spans++;
		}
	}

	return pmoled_ram_end_flush(ram, plan.start_line, spans, bytes);
}

static int pmoled_paged_write_page(struct pmoled_ram *ram, unsigned int page)
{
	struct pmoled_chip *chip = ram->chip;
	struct pmoled_span span = { .page = page, .len = chip->config->controller->columns };

	pmoled_paged_write_span(ram, chip->start_line, &span);

	return pmoled_link_finish(&chip->link);
}

const struct pmoled_ram_ops pmoled_paged_ops = {
	.create = pmoled_paged_create,
	.convert = pmoled_paged_convert_area,
	.compose = pmoled_paged_compose,
	.flush = pmoled_paged_flush,
	.write_slice = pmoled_paged_write_page,
	.slice_rows = PMOLED_PAGE_LINES,
};
