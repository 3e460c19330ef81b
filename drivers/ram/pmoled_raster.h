/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PMOLED_RASTER_H
#define PMOLED_RASTER_H

#include "ram/pmoled_ram_ops.h"

extern const struct pmoled_ram_ops pmoled_raster_ops;

#endif
