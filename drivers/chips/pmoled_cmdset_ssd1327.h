/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PMOLED_CMDSET_SSD1327_H
#define PMOLED_CMDSET_SSD1327_H

#include "chips/pmoled_cmdset.h"

/* The first argument of this command has the orientation, the COM order and the colour order. */
#define SSD1327_REMAP			0xa0
#define SSD1327_VCOMH			0xbe

extern const struct pmoled_cmdset pmoled_cmdset_ssd1322;
extern const struct pmoled_cmdset pmoled_cmdset_ssd1327;
extern const struct pmoled_cmdset pmoled_cmdset_ssd1331;
extern const struct pmoled_cmdset pmoled_cmdset_ssd1351;

#endif
