/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PMOLED_FLUSH_H
#define PMOLED_FLUSH_H

#include "ram/pmoled_ram_ops.h"
#include "ram/pmoled_trace.h"

/*
 * Ends a flush that has made @spans writes of @bytes in all, and returns its result. The
 * start line moves last, so that hidden lines are right before they come into view.
 */
static inline int pmoled_ram_end_flush(struct pmoled_ram *ram, unsigned int start_line,
				       unsigned int spans, unsigned int bytes)
{
	struct pmoled_chip *chip = ram->chip;
	int ret;

	if (start_line != chip->start_line) {
		pmoled_chip_queue_start_line(chip, start_line);
		atomic_long_inc(&ram->scrolls);
	}

	ret = pmoled_link_finish(&chip->link);
	if (!ret)
		atomic_long_inc(&ram->frames);
	trace_pmoled_flush(chip->link.bus->dev, spans, bytes, start_line, ret);

	return ret;
}

#endif
