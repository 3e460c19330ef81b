// SPDX-License-Identifier: GPL-2.0-only
/*
 * The SH1107's display RAM, which is two banks of paged RAM, one above the other.
 *
 * Its lines belong to the SEG pins and its columns to the COM pins. So the start line
 * would move the picture along the pages, and the datasheet does not say whether it
 * wraps. It is never moved.
 */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "ram/pmoled_flush.h"
#include "ram/pmoled_paged.h"
#include "ram/pmoled_paged_convert.h"
#include "ram/pmoled_paged_plan.h"
#include "ram/pmoled_sh1107.h"

#define BANKS	2
#define LINES	(BANKS * PMOLED_LINES)

/* This is a column of both banks, with the first line in bit 0 of @top. */
struct pmoled_tall_column {
	u64 top;
	u64 bottom;
};

static void *pmoled_sh1107_create(struct device *dev, const struct pmoled_config *config)
{
	return devm_kcalloc(dev, BANKS, sizeof(struct pmoled_paged_images), GFP_KERNEL);
}

/* The picture is not yet mirrored from top to bottom, since that moves pixels between banks. */
static bool pmoled_sh1107_convert(struct pmoled_ram *ram, const struct pmoled_source *source,
				  const struct drm_rect *area, enum pmoled_mono_mode mode)
{
	const struct pmoled_geometry *glass = &ram->chip->config->geometry;
	struct pmoled_geometry geometry = *glass;
	struct pmoled_paged_images *bank = ram->images;
	bool changed = false;

	geometry.mirror_y = false;
	for (int first = 0; first < glass->height; first += PMOLED_LINES, bank++) {
		int dx = glass->transposed ? first : 0, dy = glass->transposed ? 0 : first;
		struct pmoled_source moved = *source;
		struct drm_rect part = *area;

		geometry.height = min_t(unsigned int, glass->height - first, PMOLED_LINES);
		moved.x += dx;
		moved.y += dy;
		drm_rect_translate(&part, -dx, -dy);
		changed |= pmoled_paged_convert(&bank->picture, &geometry, &moved, &part, mode);
	}

	return changed;
}

/* Moves the pixels down by fewer than 128 lines, or up if @lines is negative. */
static struct pmoled_tall_column pmoled_tall_move(struct pmoled_tall_column column, int lines)
{
	u64 top = column.top, bottom = column.bottom;

	if (lines >= PMOLED_LINES)
		return (struct pmoled_tall_column){ 0, top << (lines - PMOLED_LINES) };
	if (lines <= -PMOLED_LINES)
		return (struct pmoled_tall_column){ bottom >> (-lines - PMOLED_LINES), 0 };

	if (lines > 0) {
		column.top = top << lines;
		column.bottom = bottom << lines | top >> (PMOLED_LINES - lines);
	} else if (lines < 0) {
		column.top = top >> -lines | bottom << (PMOLED_LINES + lines);
		column.bottom = bottom >> -lines;
	}

	return column;
}

static struct pmoled_tall_column pmoled_tall_flip(struct pmoled_tall_column column, int rows)
{
	struct pmoled_tall_column flipped = {
		.top = pmoled_flip_column(column.bottom, PMOLED_LINES),
		.bottom = pmoled_flip_column(column.top, PMOLED_LINES),
	};

	return pmoled_tall_move(flipped, rows - LINES);
}

static void pmoled_sh1107_compose(struct pmoled_ram *ram, const struct pmoled_effects *effects)
{
	const struct pmoled_config *config = ram->chip->config;
	int width = config->geometry.width, height = config->geometry.height;
	struct pmoled_tall_column rows = { U64_MAX, U64_MAX };
	struct pmoled_paged_images *bank = ram->images;

	rows = pmoled_tall_move(rows, height - LINES);
	for (size_t i = 0; i < BANKS; i++)
		memset(&bank[i].frame, 0, sizeof(bank[i].frame));

	for (int x = max(-effects->dx, 0); x < width - max(effects->dx, 0); x++) {
		int from = effects->upside_down ? width - 1 - x : x;
		struct pmoled_tall_column column = {
			.top = bank[0].picture.column[from],
			.bottom = bank[1].picture.column[from],
		};

		if (effects->upside_down != config->geometry.mirror_y)
			column = pmoled_tall_flip(column, height);
		if (effects->invert) {
			column.top ^= rows.top;
			column.bottom ^= rows.bottom;
		}
		column = pmoled_tall_move(column, effects->dy);
		column.top &= rows.top;
		column.bottom &= rows.bottom;
		column = pmoled_tall_move(column, config->column_offset);

		bank[0].frame.column[x + effects->dx] = column.top;
		bank[1].frame.column[x + effects->dx] = column.bottom;
	}
}

/* Writes a span of one of the sixteen pages, and updates the shadow. */
static void pmoled_sh1107_write(struct pmoled_ram *ram, unsigned int page, unsigned int column,
				size_t len)
{
	struct pmoled_paged_images *bank = (struct pmoled_paged_images *)ram->images +
					   page / PMOLED_PAGES;
	unsigned int shift = page % PMOLED_PAGES * PMOLED_PAGE_LINES;
	u8 data[PMOLED_MAX_COLUMNS];

	for (size_t i = 0; i < len; i++) {
		u64 *shadow = &bank->shadow.column[column + i];

		data[i] = bank->frame.column[column + i] >> shift;
		*shadow = (*shadow & ~(0xffULL << shift)) | (u64)data[i] << shift;
	}

	pmoled_link_write_ram(&ram->chip->link, page, column, data, len);
}

static int pmoled_sh1107_flush(struct pmoled_ram *ram)
{
	struct pmoled_paged_images *bank = ram->images;
	unsigned int page, spans = 0, bytes = 0;

	for (size_t i = 0; i < BANKS; i++) {
		struct pmoled_plan plan = {
			.ram = &bank[i].shadow,
			.frame = &bank[i].frame,
			.cost = &ram->chip->link.bus->cost,
			.columns = ram->chip->config->geometry.width,
			.rows = PMOLED_LINES,
		};

		pmoled_plan_make(&plan, false);
		for_each_set_bit(page, &plan.pages, PMOLED_PAGES) {
			struct pmoled_span span = { .page = page };

			while (pmoled_plan_next_span(&plan, &span)) {
				pmoled_sh1107_write(ram, i * PMOLED_PAGES + page, span.column,
						    span.len);
				bytes += span.len;
				spans++;
			}
		}
	}

	return spans ? pmoled_ram_end_flush(ram, 0, spans, bytes) : 0;
}

static int pmoled_sh1107_write_page(struct pmoled_ram *ram, unsigned int page)
{
	pmoled_sh1107_write(ram, page, 0, ram->chip->config->geometry.width);

	return pmoled_link_finish(&ram->chip->link);
}

const struct pmoled_ram_ops pmoled_sh1107_ops = {
	.create = pmoled_sh1107_create,
	.convert = pmoled_sh1107_convert,
	.compose = pmoled_sh1107_compose,
	.flush = pmoled_sh1107_flush,
	.write_slice = pmoled_sh1107_write_page,
	.slice_rows = PMOLED_PAGE_LINES,
};
