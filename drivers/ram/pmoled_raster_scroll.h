/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PMOLED_RASTER_SCROLL_H
#define PMOLED_RASTER_SCROLL_H

#include "ram/pmoled_raster_plan.h"

bool pmoled_raster_plan_make(struct pmoled_raster_plan *plan, unsigned int start_line,
			     const unsigned long *rows, bool may_scroll);

#endif
