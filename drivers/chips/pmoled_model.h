/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PMOLED_MODEL_H
#define PMOLED_MODEL_H

#include "chips/pmoled_controller.h"

struct device;

/**
 * struct pmoled_glass - A piece of glass, and how it is bonded to its controller
 * @width: the number of columns
 * @height: the number of rows
 * @width_mm: the width of the visible area, or 0 if it is unknown
 * @height_mm: the height of the visible area, or 0 if it is unknown
 * @first_com: the first COM pin that it uses
 * @column_offset: the first segment that it uses, if it is neither centred nor at 0
 * @iref_microamp: the reference current, or 0 if the module has a resistor for it
 * @sequential_com: its rows use the COM pins in order, and not from both sides in turn
 * @starts_at_column_0: it uses the first columns of RAM; most glass uses the middle ones
 * @dual_com: each of its rows has two COM pins, if there are enough
 * @paired_segments: each of its pixels has two segments
 * @mirror_x: left and right are swapped, compared with most glass on its controller
 * @mirror_y: top and bottom are; with both, the glass is turned by 180 degrees
 */
struct pmoled_glass {
	u16 width;
	u8 height;
	u8 width_mm;
	u8 height_mm;
	u8 first_com;
	u8 column_offset;
	u8 iref_microamp;
	bool sequential_com;
	bool starts_at_column_0;
	bool dual_com;
	bool paired_segments;
	bool mirror_x;
	bool mirror_y;
};

/* These are the contrasts that give white at full brightness. */
struct pmoled_balance {
	u8 red;
	u8 green;
	u8 blue;
};

/**
 * struct pmoled_drive - The start-up values that depend on how the glass is supplied
 * @contrast: the contrast
 * @precharge: the pre-charge period, in clocks
 * @discharge: the discharge period, in clocks
 * @pump_microvolt: the charge pump's voltage, or 0 if none is set
 */
struct pmoled_drive {
	u8 contrast;
	u8 precharge;
	u8 discharge;
	u32 pump_microvolt;
};

/**
 * struct pmoled_model - What a compatible string stands for
 * @compatible: the string
 * @short_name: what users give as MODEL= and as an overlay parameter
 * @controller: the chip
 * @buses: a bit for each &enum pmoled_bus_type on its connector
 * @generic: it stands for any glass on @controller, and the size selects a breakout's wiring
 * @glass: the glass; of a generic model, only the default size
 * @oscillator: clock setting
 * @divider: clock divider
 * @vcomh_percent: COM deselect level
 * @precharge_level: the value for the pre-charge voltage, if the controller has that register
 * @balance: the contrasts of a colour panel
 * @master_current: the current of a colour panel at full brightness, in sixteenths
 * @tuning: a sequence that sets the analog registers for which there is no property
 * @drive_clocks: the clocks for which a row is driven, if @tuning changes that
 * @pump: values for the internal pump; empty if there is none to use
 * @external: values for an external VCC
 */
struct pmoled_model {
	const char *compatible;
	const char *short_name;
	const struct pmoled_controller *controller;
	u8 buses;
	bool generic;
	struct pmoled_glass glass;
	u8 oscillator;
	u8 divider;
	u8 vcomh_percent;
	u8 precharge_level;
	struct pmoled_balance balance;
	u8 master_current;
	const u8 *const *tuning;
	u8 drive_clocks;
	struct pmoled_drive pump;
	struct pmoled_drive external;
};

const struct pmoled_model *pmoled_model_find(struct device *dev, const char *part);
struct pmoled_glass pmoled_model_glass(const struct pmoled_model *model, const char *part);
bool pmoled_breakout_find(const struct pmoled_controller *controller, struct pmoled_glass *glass);

#endif
