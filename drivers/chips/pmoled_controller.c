// SPDX-License-Identifier: GPL-2.0-only
/*
 * The data that controllers of several command sets share.
 */

#include "chips/pmoled_controller.h"

const char *const pmoled_com_pads_names[] = {
	[PMOLED_COM_SEQUENTIAL] = "sequential",
	[PMOLED_COM_ALTERNATE] = "alternate",
	[PMOLED_COM_SEQUENTIAL_SWAPPED] = "sequential-swapped",
	[PMOLED_COM_ALTERNATE_SWAPPED] = "alternate-swapped",
	[PMOLED_COM_DUAL] = "dual",
};

const char *const pmoled_seg_pads_names[] = {
	[PMOLED_SEG_EVEN_LEFT] = "even-left",
	[PMOLED_SEG_EVEN_RIGHT] = "even-right",
};

/* This is read from the graph in the SSD1306's datasheet, and assumed for its relatives. */
const u16 pmoled_solomon_curve[16] = {
	270, 281, 292, 303, 315, 328, 342, 356, 370, 391, 412, 433, 455, 483, 511, 540,
};

const u16 pmoled_sinowealth_curve[16] = {
	75, 80, 85, 90, 95, 100, 105, 110, 115, 120, 125, 130, 135, 140, 145, 150,
};
