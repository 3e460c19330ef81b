/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The model of an OLED controller and the glass that it drives. It has no lock, clock
 * or bus of its own. The caller gives it the time with emu_power_set_time(), and then
 * tells it what has arrived at its pins.
 */

#ifndef OLED_EMU_CHIP_H
#define OLED_EMU_CHIP_H

#include <linux/bitmap.h>
#include <linux/ktime.h>

#include "datasheets.h"
#include "picture.h"
#include "violation.h"

/* A time so far in the past that any delay which starts then is over. */
#define EMU_LONG_AGO (-3600LL * NSEC_PER_SEC)

/* Continuous scrolling is shown as a still picture that has moved by this many columns. */
#define EMU_SCROLLED_COLUMNS 5

/**
 * struct emu_chip_config - how a controller is built into its module and wired to the board
 * @sheet: the controller's datasheet
 * @registers: mask of the registers that its commands can write
 * @width: width of the glass, in pixels
 * @height: height of the glass, in pixels
 * @column: how many pixels of a RAM line come before the glass when it is upright
 * @com: the lowest COM that is connected to the glass
 * @upright_remap: the value of EMU_SEG_REMAP with which the glass is upright
 * @upright_reverse: the value of EMU_COM_REVERSE with which it is upright
 * @x_along_coms: each COM drives a column of the picture, and not a row
 * @segs_per_pixel: how many neighbouring SEG pins drive each pixel
 * @red_on_a: the SA pins drive red and the SC pins blue, and not the other way round
 * @com_pads: the value of EMU_COM_PADS that suits the glass
 * @seg_pads: the value of EMU_SEG_PADS that suits the glass
 * @no_iref_resistor: the module has no resistor on IREF, so it needs the internal IREF
 * @external_vcc: the glass is fed from VCC, and not from VBAT through the charge pump
 * @supply_switched: a GPIO line switches that VCC or VBAT
 * @supply_follows_vdd: that line also switches VDD
 * @gpio_switches_vcc: VCC is only on while the chip drives its own GPIO pin high
 * @reset_wired: the reset pin is connected to a GPIO line
 * @power_on_reset_ms: how long the module's own circuit holds reset after power-on
 * @reset_rc_ms: how long a capacitor on the reset pin takes to charge
 */
struct emu_chip_config {
	const struct emu_datasheet *sheet;
	u64 registers;
	u16 width;
	u16 height;
	u16 column;
	u16 com;
	bool upright_remap;
	bool upright_reverse;
	bool x_along_coms;
	u16 segs_per_pixel;
	bool red_on_a;
	u8 com_pads;
	u8 seg_pads;
	bool no_iref_resistor;
	bool external_vcc;
	bool supply_switched;
	bool supply_follows_vdd;
	bool gpio_switches_vcc;
	bool reset_wired;
	u32 power_on_reset_ms;
	u32 reset_rc_ms;
};

/* The bits of nibbles in &struct emu_decoder. */
#define EMU_LOW_NIBBLE_SET	BIT(0)
#define EMU_HIGH_NIBBLE_SET	BIT(1)

/**
 * struct emu_decoder - the state of a controller's command decoder
 * @command: the command that is waiting for arguments, or NULL
 * @bytes: the opcode and the arguments that have arrived
 * @count: the number of @bytes
 * @interrupted: a transfer failed during @command, so the driver cannot know how many
 *	arguments are missing and can only complete it with fillers
 * @corrupt_regs: mask of the registers that an interrupted command has written, and
 *	that have not been written again since
 * @nibbles: which halves of the column address were set since the last display data
 * @rmw_address: the address at which read-modify-write mode began
 * @previous: the last command, if it requires a certain one to follow
 * @writing: 5C was the last command, so data goes to RAM
 * @cell: the bytes that have arrived of a cell of RAM that takes several
 * @cell_len: the number of bytes in @cell
 * @cell_interrupted: a transfer failed during @cell
 * @new_table: the value of EMU_GREY_TABLE that the last B8 describes
 * @new_pulse_width: its top pulse width
 */
struct emu_decoder {
	const struct emu_command *command;
	u8 bytes[1 + EMU_MAX_GREY_ENTRIES];
	u8 count;
	bool interrupted;
	u64 corrupt_regs;
	u8 nibbles;
	u8 rmw_address;
	const struct emu_command *previous;
	bool writing;
	u8 cell[3];
	u8 cell_len;
	bool cell_interrupted;
	u8 new_table;
	u8 new_pulse_width;
};

/**
 * struct emu_power - the state of a controller's supplies and reset pin
 * @plugged: the module is connected to the board
 * @vdd: the logic supply is on
 * @supply: the supply of the glass, VBAT or VCC, is on
 * @in_reset: the reset line is low
 * @lit: the display is on and the glass has its high voltage
 * @needs_reset: the reset pin is wired, and has had no valid pulse since VDD settled
 * @shut_down: the driver has switched the display off and has not begun the next
 *	power-up, so it must expect the chip to lose its state
 * @xfer_failed: a transfer has failed since the last display-on command
 * @vdd_on: when VDD was last switched
 * @supply_on: when VBAT or VCC came on
 * @pump_on: when the charge pump, or the GPIO pin that switches VCC, was last switched
 * @regulator_on: when the VDD regulator was last switched
 * @discharge_start: when the glass lost its high voltage
 * @reset_start: when the reset line went low
 * @reset_end: when the reset line went high again
 * @held_until: when the module's reset circuit or capacitor releases the chip
 * @display_on: when the display went from off to on
 */
struct emu_power {
	bool plugged;
	bool vdd;
	bool supply;
	bool in_reset;
	bool lit;
	bool needs_reset;
	bool shut_down;
	bool xfer_failed;
	ktime_t vdd_on;
	ktime_t supply_on;
	ktime_t pump_on;
	ktime_t regulator_on;
	ktime_t discharge_start;
	ktime_t reset_start;
	ktime_t reset_end;
	ktime_t held_until;
	ktime_t display_on;
};

/**
 * struct emu_scan - which line of RAM each row of the glass shows
 * @line: the RAM line of each row, or -1 if its COM is not driven and it is dark
 * @driven: for page RAM, a mask of the rows that are driven
 * @step: for page RAM, 1 if the rows show consecutive lines in rising order, -1 if in
 *	falling order, and otherwise 0
 *
 * A row is the pixels of one COM, so it is a column of the picture if x_along_coms is set.
 */
struct emu_scan {
	s8 line[EMU_MAX_LINES];
	u64 driven;
	int step;
};

/* The SEG pins and lines of a rectangle of RAM. It is empty if a first is after its last. */
struct emu_area {
	int first_seg;
	int last_seg;
	int first_line;
	int last_line;
};

/* The RAM of a chip whose bytes each hold eight lines. */
struct emu_page_ram {
	u8 byte[EMU_PAGE_COLUMNS][EMU_PAGES];	/* by SEG pin and page */
	u8 written[EMU_PAGE_COLUMNS];		/* a mask of pages for each SEG pin */
};

/**
 * struct emu_line_ram - the RAM of a chip whose bytes each lie within one line
 * @pixel: the pixels, line after line, in the order of the SEG pins. A colour pixel has
 *	the value for SC in its top five bits, and that for SA in its bottom five. The
 *	reference chip has NULL here, because its glass is never drawn.
 * @written: for each line, the pixels that were written since power-on or reset
 */
struct emu_line_ram {
	u16 *pixel;
	unsigned long written[EMU_MAX_LINES][BITS_TO_LONGS(EMU_MAX_SEGS)];
};

/* The chip's counters in the stats file. Documentation/emulator.rst describes each one. */
struct emu_chip_stats {
	u64 command_bytes;
	u64 data_bytes;
	u64 light_ups;
	u64 blackouts;
	u64 scrolls;
	u64 moves;
	u64 resets;
};

/**
 * struct emu_chip - an OLED controller
 * @config: the module that it is built into
 * @violations: the list in which it records the rules that are broken
 * @now: the time that emu_power_set_time() last gave it
 * @reg: the registers, indexed by &enum emu_register
 * @partial_first: the first row of the partial display
 * @partial_last: its last row
 * @pages: display RAM, if emu_has_page_ram()
 * @lines: display RAM otherwise
 * @decoder: the command that is being received
 * @power: the supplies and the reset pin
 * @scan: the mapping from RAM lines to rows, as of the last full redraw
 * @stats: counters for the stats file
 * @full_redraw: emu_glass_draw() must next draw the whole glass
 * @changed: the part of RAM that was written since the last draw
 *
 * Locking: a chip is part of a &struct emu_panel, and is protected with it.
 */
struct emu_chip {
	struct emu_chip_config config;
	struct emu_violations *violations;
	ktime_t now;

	u16 reg[EMU_NUM_REGISTERS];
	u8 partial_first;
	u8 partial_last;
	struct emu_page_ram pages;
	struct emu_line_ram lines;

	struct emu_decoder decoder;
	struct emu_power power;
	struct emu_scan scan;
	struct emu_chip_stats stats;

	bool full_redraw;
	struct emu_area changed;
};

/* A register's name in the state file, and the values that a fault may put in it. */
struct emu_register_range {
	const char *name;
	u16 min;
	u16 max;
};

extern const struct emu_register_range emu_registers[EMU_NUM_REGISTERS];

/* The registers that say where display data goes. They do not affect the glass. */
#define EMU_ADDRESS_REGISTERS								\
	(BIT_ULL(EMU_PAGE) | BIT_ULL(EMU_PAGE_START) | BIT_ULL(EMU_PAGE_END) |		\
	 BIT_ULL(EMU_COLUMN) | BIT_ULL(EMU_COLUMN_START) | BIT_ULL(EMU_COLUMN_END) |	\
	 BIT_ULL(EMU_ROW) | BIT_ULL(EMU_ROW_START) | BIT_ULL(EMU_ROW_END))

static inline bool emu_has_page_ram(const struct emu_datasheet *sheet)
{
	return !sheet->cell_pixels;
}

/*
 * Returns the corrupt registers that must be written again before display-on. The others
 * are the addresses of line RAM, which a driver need not set until it has data to send.
 */
static inline u64 emu_corrupt_settings(const struct emu_chip *chip)
{
	u64 addresses = emu_has_page_ram(chip->config.sheet) ? 0 : EMU_ADDRESS_REGISTERS;

	return chip->decoder.corrupt_regs & ~addresses;
}

/* These two return how many COM pins, and how many pixels along each, the glass has. */
static inline unsigned int emu_glass_rows(const struct emu_chip_config *glass)
{
	return glass->x_along_coms ? glass->width : glass->height;
}

static inline unsigned int emu_glass_row_pixels(const struct emu_chip_config *glass)
{
	return glass->x_along_coms ? glass->height : glass->width;
}

/* Returns the SEG pin that is @index pins from the first pixel of a row of the glass. */
static inline int emu_glass_seg(const struct emu_chip_config *glass, int index)
{
	index += glass->column;
	return glass->upright_remap ? glass->sheet->segs - 1 - index : index;
}

/* chip.c */
unsigned int emu_chip_register_max(const struct emu_datasheet *sheet, enum emu_register reg);
void emu_chip_set_reg(struct emu_chip *chip, enum emu_register reg, unsigned int value);
void emu_chip_reset(struct emu_chip *chip);
void emu_chip_randomize_ram(struct emu_chip *chip, u32 seed);
void emu_chip_mark_changed(struct emu_chip *chip, int seg, int other_seg, int line);
unsigned int emu_chip_frame_millihertz(const struct emu_chip *chip);

/* page_ram.c */
void emu_page_ram_scroll(struct emu_chip *chip, u8 pages, unsigned int first, unsigned int last,
			 bool right);
void emu_page_ram_write(struct emu_chip *chip, const u8 *bytes, size_t len);
u8 emu_page_ram_read(struct emu_chip *chip);

/* line_ram.c */
void emu_line_ram_randomize(struct emu_chip *chip, u32 seed);
void emu_line_ram_scroll(struct emu_chip *chip);
void emu_line_ram_write(struct emu_chip *chip, const u8 *bytes, size_t len);
u8 emu_line_ram_read(struct emu_chip *chip);

/* execute.c */
void emu_execute(struct emu_chip *chip, const struct emu_command *command);

static inline bool emu_in_wrong_mode(const struct emu_chip *chip,
				     const struct emu_command *command)
{
	bool paged = chip->reg[EMU_MODE] == EMU_PAGED;

	return command->flags & (paged ? EMU_NEEDS_WINDOW_MODE : EMU_NEEDS_PAGE_MODE);
}

static inline bool emu_is_locked_out(const struct emu_chip *chip,
				     const struct emu_command *command)
{
	return command->flags & EMU_NEEDS_UNLOCKING && chip->reg[EMU_SETTINGS_LOCKED];
}

/* decoder.c */
void emu_decode(struct emu_chip *chip, bool data, const u8 *bytes, size_t len);
void emu_decode_xfer_failed(struct emu_chip *chip);
void emu_decode_leave_pending(struct emu_chip *chip, u8 opcode);
unsigned int emu_decode_pending(const struct emu_chip *chip);

/* power.c */
void emu_power_init(struct emu_chip *chip, bool vdd, bool supply, bool in_reset);
void emu_power_set_time(struct emu_chip *chip, ktime_t now);
void emu_power_update(struct emu_chip *chip);
void emu_power_vdd(struct emu_chip *chip, bool on);
void emu_power_supply(struct emu_chip *chip, bool on);
void emu_power_reset(struct emu_chip *chip, bool asserted);
void emu_power_plug(struct emu_chip *chip, bool plugged);
void emu_power_lose_state(struct emu_chip *chip);
void emu_power_start_reset_circuit(struct emu_chip *chip);
void emu_power_gpio(struct emu_chip *chip, unsigned int old);
void emu_power_check_ready(struct emu_chip *chip);
void emu_power_check_data(struct emu_chip *chip);
void emu_power_display(struct emu_chip *chip, bool on);

static inline bool emu_power_in_reset(const struct emu_chip *chip)
{
	return chip->power.in_reset || ktime_before(chip->now, chip->power.held_until);
}

static inline bool emu_power_is_up(const struct emu_chip *chip)
{
	return chip->power.plugged && chip->power.vdd && !emu_power_in_reset(chip);
}

/* The pump is off without VDD and during reset, even if the register's reset value is 1. */
static inline bool emu_power_pump_enabled(const struct emu_chip *chip)
{
	return emu_power_is_up(chip) && chip->reg[EMU_PUMP];
}

/* No module has another supply for the core of a chip whose VDD regulator is off. */
static inline bool emu_power_regulator_off(const struct emu_chip *chip)
{
	return chip->config.sheet->reset[EMU_REGULATOR] && !chip->reg[EMU_REGULATOR];
}

/* page_glass.c */
void emu_page_glass_prepare(struct emu_chip *chip);
void emu_page_glass_check(struct emu_chip *chip);
bool emu_page_glass_draw(const struct emu_chip *chip, struct emu_picture *picture, int first,
			 int last);

/* line_glass.c */
void emu_line_glass_check(struct emu_chip *chip);
bool emu_line_glass_draw(const struct emu_chip *chip, struct emu_picture *picture, int first,
			 int last);

/* glass.c */
bool emu_glass_has_current(const struct emu_chip *chip);
bool emu_glass_draw(struct emu_chip *chip, struct emu_picture *picture);

#endif
