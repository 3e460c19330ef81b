// SPDX-License-Identifier: GPL-2.0-only
/*
 * Choosing the code for a controller's layout of display RAM.
 */

#include "pmoled_compat.h"
#include "ram/pmoled_paged.h"
#include "ram/pmoled_ram.h"
#include "ram/pmoled_raster.h"
#include "ram/pmoled_sh1107.h"

static const struct pmoled_ram_ops *const pmoled_ram_layouts[] = {
	[PMOLED_RAM_PAGED] = &pmoled_paged_ops,
	[PMOLED_RAM_SH1107] = &pmoled_sh1107_ops,
	[PMOLED_RAM_RASTER] = &pmoled_raster_ops,
};

/* The images start out dark. They are freed when the chip's device is unbound. */
int pmoled_ram_init(struct pmoled_ram *ram, struct pmoled_chip *chip)
{
	ram->ops = pmoled_ram_layouts[chip->config->controller->ram_layout];
	ram->chip = chip;
	ram->images = ram->ops->create(chip->link.bus->dev, chip->config);

	return ram->images ? 0 : -ENOMEM;
}
EXPORT_SYMBOL_IF_KUNIT(pmoled_ram_init);
