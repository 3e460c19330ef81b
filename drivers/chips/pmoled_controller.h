/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PMOLED_CONTROLLER_H
#define PMOLED_CONTROLLER_H

#include <linux/types.h>

#include "bus/pmoled_link.h"

struct pmoled_cmdset;

/* Each layout of display RAM has its code in ram/. */
enum pmoled_ram_layout {
	/* A byte holds eight pixels of a column, and a row of such bytes is a page. */
	PMOLED_RAM_PAGED,
	/* This is the same with sixteen pages, and with a COM pin for each column. */
	PMOLED_RAM_SH1107,
	/* The pixels of a row follow one another. */
	PMOLED_RAM_RASTER,
};

/* These are named after DRM's formats: monochrome, sixteen greys, and colour. */
enum pmoled_pixel_format {
	PMOLED_PIXEL_R1,
	PMOLED_PIXEL_R4,
	PMOLED_PIXEL_RGB565,
};

enum pmoled_com_pads {
	PMOLED_COM_SEQUENTIAL,
	PMOLED_COM_ALTERNATE,
	PMOLED_COM_SEQUENTIAL_SWAPPED,
	PMOLED_COM_ALTERNATE_SWAPPED,
	PMOLED_COM_DUAL,
};

enum pmoled_seg_pads {
	PMOLED_SEG_EVEN_LEFT,
	PMOLED_SEG_EVEN_RIGHT,
};

/**
 * struct pmoled_choice - One of the few values that a register can have
 * @value: the value, in the unit of its property
 * @command: the command that selects it
 */
struct pmoled_choice {
	u32 value;
	struct pmoled_command command;
};

struct pmoled_choices {
	const struct pmoled_choice *list;
	unsigned int count;
};

/**
 * struct pmoled_pump - A controller's charge pump, which makes VCC from VBAT
 * @on: switches it on; empty if the command that sets the voltage does that
 * @off: switches it off
 * @microvolt: its voltages; empty if the controller has no pump
 * @on_after_reset: a reset enables it, and it runs only while the display is on
 */
struct pmoled_pump {
	struct pmoled_command on;
	struct pmoled_command off;
	struct pmoled_choices microvolt;
	bool on_after_reset;
};

/**
 * struct pmoled_oscillator - A controller's clock, which determines its frame rate
 * @khz: typical frequency at the @reset setting
 * @reset: the setting after a reset
 * @curve: relative frequency at each of the 16 settings
 * @drive_clocks: the clocks for which a row is driven, after pre-charge and discharge
 */
struct pmoled_oscillator {
	u16 khz;
	u8 reset;
	const u16 *curve;
	u8 drive_clocks;
};

/**
 * struct pmoled_level - A register that takes a plain number
 * @opcode: its command, or 0 if the controller lacks it
 * @max: the highest value
 * @even: only even values are valid
 */
struct pmoled_level {
	u8 opcode;
	u8 max;
	bool even;
};

/**
 * struct pmoled_controller - A display controller
 * @name: as shown in sysfs
 * @relative: the controller that it replaces on the same glass, if there is one
 * @cmdset: the code that sends its commands
 * @ram_layout: how its display RAM holds the pixels
 * @pixel_format: what a pixel in that RAM is
 * @column_pixels: in raster RAM, the number of pixels that one column address holds
 * @columns: the width of its RAM, in pixels
 * @rows: the height of its RAM, in pixels
 * @min_rows: the lowest multiplex ratio
 * @min_contrast: the lowest contrast that is valid and gives the segments any current
 * @max_contrast: the highest contrast, if that is not 255
 * @max_args: the most arguments that any of its commands takes
 * @limits: what it requires of the bus
 * @oscillator: its clock
 * @pump: its charge pump
 * @unlock: the command that makes it accept other commands, if it can be locked
 * @init_cmds: a sequence that selects the addressing mode, ends scrolling and other
 *	effects, and sets the registers that have one right value
 * @power_up_cmds: further such commands, which are sent only while the display is off
 * @com_pads: the values of &enum pmoled_com_pads that it supports, if any
 * @seg_pads: the values of &enum pmoled_seg_pads that it supports, if any
 * @iref_microamp: its reference currents, where 0 stands for an external resistor
 * @vcomh_percent: its COM deselect levels; empty if it has the SH1106's linear scale
 * @precharge_level: the register for the pre-charge voltage
 * @pump_display_on_ms: the wait between display-on and display data, when on the pump
 * @external_display_on_ms: the same wait on an external VCC
 * @analog_needs_display_off: the clock, the phases, VCOMH and the pump may be
 *	written only while the display is off
 * @precharge_in_low_nibble: the phases command has the pre-charge period in its low
 *	nibble, where Solomon's chips have the discharge period
 * @has_scroll_area: the start line must lie within the vertical scroll area
 * @start_line_wraps: the scan is known to wrap from the last line of RAM to the
 *	first, even on glass that has fewer rows than the RAM
 * @centres_short_glass: glass with fewer rows than the RAM uses the middle COM pins
 * @scans_forward: its glass is upright with neither the SEG nor the COM order reversed
 * @reverses_all_coms: a reversed scan starts from the last COM pin of the chip, and not
 *	from the last one of the multiplex ratio
 * @coms_along_columns: each column of RAM belongs to a COM pin, and each line to a SEG pin
 * @can_pair_segments: it has so many segments that some glass uses two for each pixel
 * @coarse_clocks: the clock divider is a power of two, and the discharge period is odd
 * @has_row_period: the number of clocks in a row must be set, and does not follow from the rest
 * @has_gpio: it has a GPIO pin, with which some modules switch their VCC
 * @discharges_slowly: its glass must be given time to discharge before VCC goes off
 */
struct pmoled_controller {
	const char *name;
	const struct pmoled_controller *relative;
	const struct pmoled_cmdset *cmdset;
	enum pmoled_ram_layout ram_layout;
	enum pmoled_pixel_format pixel_format;
	u8 column_pixels;
	u16 columns;
	u8 rows;
	u8 min_rows;
	u8 min_contrast;
	u8 max_contrast;
	u8 max_args;
	struct pmoled_bus_limits limits;
	struct pmoled_oscillator oscillator;
	struct pmoled_pump pump;
	struct pmoled_command unlock;
	const u8 *const *init_cmds;
	const u8 *const *power_up_cmds;
	struct pmoled_choices com_pads;
	struct pmoled_choices seg_pads;
	struct pmoled_choices iref_microamp;
	struct pmoled_choices vcomh_percent;
	struct pmoled_level precharge_level;
	u8 pump_display_on_ms;
	u8 external_display_on_ms;
	bool analog_needs_display_off;
	bool precharge_in_low_nibble;
	bool has_scroll_area;
	bool start_line_wraps;
	bool centres_short_glass;
	bool scans_forward;
	bool reverses_all_coms;
	bool coms_along_columns;
	bool can_pair_segments;
	bool coarse_clocks;
	bool has_row_period;
	bool has_gpio;
	bool discharges_slowly;
};

/* These give each value's spelling in the device tree. */
extern const char *const pmoled_com_pads_names[];
extern const char *const pmoled_seg_pads_names[];

/* These are an oscillator's relative frequencies at its sixteen settings. */
extern const u16 pmoled_solomon_curve[16];
extern const u16 pmoled_sinowealth_curve[16];

extern const struct pmoled_controller pmoled_ssd1305;
extern const struct pmoled_controller pmoled_ssd1306;
extern const struct pmoled_controller pmoled_ssd1309;
extern const struct pmoled_controller pmoled_ssd1315;
extern const struct pmoled_controller pmoled_st7315;
extern const struct pmoled_controller pmoled_sh1106;
extern const struct pmoled_controller pmoled_ch1115;
extern const struct pmoled_controller pmoled_sh1107;
extern const struct pmoled_controller pmoled_sh1122;
extern const struct pmoled_controller pmoled_ssd1322;
extern const struct pmoled_controller pmoled_ssd1325;
extern const struct pmoled_controller pmoled_ssd1327;
extern const struct pmoled_controller pmoled_ssd1331;
extern const struct pmoled_controller pmoled_ssd1351;

#endif
