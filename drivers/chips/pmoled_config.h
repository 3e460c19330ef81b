/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PMOLED_CONFIG_H
#define PMOLED_CONFIG_H

#include "chips/pmoled_model.h"

/**
 * struct pmoled_geometry - The size of the glass, and how the screen lies on it
 * @width: the number of columns of the glass
 * @height: the number of rows of the glass
 * @transposed: the screen's rows run down the columns of the glass
 * @mirror_x: the columns of the glass are used from right to left
 * @mirror_y: the rows of the glass are used from the bottom up
 *
 * The screen is what programs see, after any rotation and flip. The glass is taken as it
 * lies in display RAM, which need not be the way in which the module is upright.
 */
struct pmoled_geometry {
	unsigned int width;
	unsigned int height;
	bool transposed;
	bool mirror_x;
	bool mirror_y;
};

/**
 * struct pmoled_config - A model's values, with one device's properties applied
 * @model: the model that the compatible string selects
 * @controller: its controller
 * @geometry: the size and orientation of the glass
 * @width_mm: the width of the visible area, or 0 if it is unknown
 * @height_mm: the height of the visible area, or 0 if it is unknown
 * @column_offset: the first segment that the glass shows, counted as in RAM
 * @first_com: the first COM pin that is wired to the glass
 * @coms: the number of those pins, which is the multiplex ratio
 * @segments_per_pixel: the number of neighbouring segments that drive one pixel
 * @contrast: the brightness at probe
 * @display_on_ms: the wait between switching the display on and the next display data
 * @external_vcc: the glass is supplied from outside, and not by the charge pump
 * @hardware_scroll: the start line may be moved to scroll the picture
 * @gpio_enables_vcc: the module switches VCC with the controller's GPIO pin
 * @swap_red_blue: the glass has red and blue the other way round than most
 * @balance: the contrast of each colour at full brightness
 * @frame_ns: the time that the controller typically takes to scan the glass once
 * @oscillator: the oscillator's frequency setting
 * @com_pads: the command that sets the order of the COM pins
 * @seg_pads: the command that sets the order of the SEG pins
 * @iref: the command that selects the reference current
 * @precharge_level: the command that sets the pre-charge voltage
 * @divider: the clock divide ratio
 * @precharge: the pre-charge period, in clocks
 * @discharge: the discharge period, in clocks
 * @vcomh: the command that sets the COM deselect level
 * @pump_voltage: the command that sets the charge pump's voltage
 *
 * The command set fills in the members from @divider on. A command is empty if the
 * controller lacks it. Every value is within the controller's limits.
 *
 * The configuration is constant after probe, so it is read without a lock.
 */
struct pmoled_config {
	const struct pmoled_model *model;
	const struct pmoled_controller *controller;

	struct pmoled_geometry geometry;
	u32 width_mm;
	u32 height_mm;
	u32 column_offset;
	u32 first_com;
	u32 coms;
	u32 segments_per_pixel;
	u32 contrast;
	u32 display_on_ms;
	bool external_vcc;
	bool hardware_scroll;
	bool gpio_enables_vcc;
	bool swap_red_blue;
	struct pmoled_balance balance;
	u32 frame_ns;
	u32 oscillator;
	struct pmoled_command com_pads;
	struct pmoled_command seg_pads;
	struct pmoled_command iref;
	struct pmoled_command precharge_level;

	u32 divider;
	u32 precharge;
	u32 discharge;
	struct pmoled_command vcomh;
	struct pmoled_command pump_voltage;
};

unsigned int pmoled_config_row_clocks(const struct pmoled_config *config);
u32 pmoled_config_frame_ns(const struct pmoled_config *config);
u8 pmoled_config_display_offset(const struct pmoled_config *config);

#endif
