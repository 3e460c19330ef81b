/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PMOLED_RASTER_PLAN_H
#define PMOLED_RASTER_PLAN_H

#include "bus/pmoled_link.h"
#include "ram/pmoled_raster_image.h"

#define PMOLED_MAX_WINDOWS 128

/**
 * struct pmoled_raster_plan - The windows that make raster RAM show a frame
 * @ram: what display RAM holds, by line of RAM
 * @frame: what the glass is to show, by row of the glass, with the same pitch
 * @lines: the height of the RAM
 * @rows: the height of the glass; the remaining lines of RAM are hidden
 * @columns: the width of both images, in column addresses
 * @column_bytes: the number of bytes in a column
 * @single_rows: the controller has no windows, so each row costs an address
 * @byte_cost: how long a byte takes on the bus
 * @address_cost: how long it takes to begin a window
 * @start_line: the line of RAM that is to be shown in the top row
 * @count: the number of windows
 * @windows: the windows, by column of the images and line of RAM
 * @changes: for each line of RAM, a bit for each part of it that must be written. A part
 *	is one column, or two if there are more than 64.
 * @gather: takes the place of @changes while the windows are being sent
 *
 * The caller fills in the members up to @address_cost.
 */
struct pmoled_raster_plan {
	const struct pmoled_raster_image *ram;
	const struct pmoled_raster_image *frame;
	unsigned int lines;
	unsigned int rows;
	unsigned int columns;
	unsigned int column_bytes;
	bool single_rows;
	unsigned int byte_cost;
	unsigned int address_cost;

	unsigned int start_line;
	unsigned int count;
	struct pmoled_window windows[PMOLED_MAX_WINDOWS];
	union {
		u64 changes[PMOLED_RASTER_MAX_LINES];
		u8 gather[PMOLED_GATHER_LEN];
	};
};

/* Returns the line of RAM that a row of the glass shows. */
static inline unsigned int pmoled_raster_line(const struct pmoled_raster_plan *plan,
					      unsigned int row)
{
	unsigned int line = plan->start_line + row;

	return line < plan->lines ? line : line - plan->lines;
}

/* This is the reverse. The line is hidden if the result is not less than the glass's height. */
static inline unsigned int pmoled_raster_row_of(const struct pmoled_raster_plan *plan,
						unsigned int line)
{
	return line - plan->start_line + (line < plan->start_line ? plan->lines : 0);
}

unsigned int pmoled_raster_compare(struct pmoled_raster_plan *plan, unsigned int start_line,
				   const unsigned long *rows, unsigned int limit);
unsigned int pmoled_raster_choose_windows(struct pmoled_raster_plan *plan);

#endif
