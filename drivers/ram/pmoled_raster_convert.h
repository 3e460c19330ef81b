/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PMOLED_RASTER_CONVERT_H
#define PMOLED_RASTER_CONVERT_H

#include "chips/pmoled_config.h"
#include "ram/pmoled_raster_image.h"
#include "ram/pmoled_source.h"

bool pmoled_raster_convert(const struct pmoled_raster_image *picture, unsigned long *changed_rows,
			   const struct pmoled_geometry *geometry,
			   const struct pmoled_source *source, const struct drm_rect *area,
			   enum pmoled_mono_mode mode);

#endif
