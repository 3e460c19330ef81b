/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PMOLED_PROPERTY_READER_H
#define PMOLED_PROPERTY_READER_H

#include <linux/compiler.h>

#include "chips/pmoled_controller.h"

struct device;

/**
 * struct pmoled_reader - Reads a device's properties, and remembers the first error
 * @dev: the device
 * @error: -EINVAL once a property has been rejected, so that one check at the end is enough
 */
struct pmoled_reader {
	struct device *dev;
	int error;
};

__printf(2, 3) void pmoled_property_reject(struct pmoled_reader *reader, const char *fmt, ...);
u32 pmoled_property_u32(struct pmoled_reader *reader, const char *name, u32 fallback);
u32 pmoled_property_range(struct pmoled_reader *reader, const char *name, u32 fallback,
			  u32 min, u32 max);
bool pmoled_property_applies(struct pmoled_reader *reader, const char *name, bool supported);
struct pmoled_command pmoled_property_choice(struct pmoled_reader *reader, const char *name,
					     u32 fallback, const struct pmoled_choices *choices,
					     const char *const *words);

#endif
