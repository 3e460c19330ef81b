/* SPDX-License-Identifier: GPL-2.0-only */
/* The types in which the files datasheets*.c describe each controller's commands and limits. */

#ifndef OLED_EMU_DATASHEETS_H
#define OLED_EMU_DATASHEETS_H

#include <linux/bits.h>
#include <linux/types.h>

/* Page RAM has 64 lines in 8 pages. Each byte holds one column of one page. */
#define EMU_PAGE_COLUMNS	132
#define EMU_PAGES		8
#define EMU_PAGE_LINES		64

/* The most SEG and COM pins that a chip has. */
#define EMU_MAX_SEGS		480
#define EMU_MAX_LINES		128

/* The most arguments of a command, and the most entries of a grey scale table. */
#define EMU_MAX_ARGS		10
#define EMU_MAX_GREY_ENTRIES	63

/*
 * Each register, with the datasheets' name for the command that writes it. The opcodes
 * in the first group are those of the SSD1306 and SH1106.
 */
enum emu_register {
	EMU_DISPLAY,		/* AE, AF: display off, on */
	EMU_CONTRAST,		/* 81: contrast control */
	EMU_PUMP,		/* 8D: charge pump; on Sino Wealth chips AD: DC-DC */
	EMU_PUMP_MILLIVOLT,	/* 8D; on Sino Wealth chips 30-33: pump voltage */
	EMU_IREF_MICROAMP,	/* AD: internal IREF; 0 selects the external resistor */
	EMU_START_LINE,		/* 40-7F: display start line */
	EMU_OFFSET,		/* D3: display offset */
	EMU_ROWS,		/* A8: multiplex ratio */
	EMU_SEG_REMAP,		/* A0, A1: segment remap */
	EMU_COM_REVERSE,	/* C0, C8: COM output scan direction */
	EMU_COM_PADS,		/* DA: COM pins hardware configuration */
	EMU_SEG_PADS,		/* A2, A3: order of the SEG pads, on the CH1115 */
	EMU_INVERSE,		/* A6, A7: normal, inverse display */
	EMU_ALL_ON,		/* A4, A5: show RAM, entire display on */
	EMU_DIVIDER,		/* D5: display clock divide ratio */
	EMU_OSCILLATOR,		/* D5: oscillator frequency */
	EMU_PRECHARGE,		/* D9: pre-charge period */
	EMU_DISCHARGE,		/* D9: discharge period */
	EMU_VCOMH,		/* DB: VCOMH deselect level */
	EMU_MODE,		/* 20: memory addressing mode */
	EMU_PAGE,		/* B0-B7: page address */
	EMU_COLUMN,		/* 00-0F, 10-1F: column address, low and high nibble */
	EMU_COLUMN_START,	/* 21: column start address */
	EMU_COLUMN_END,		/* 21: column end address */
	EMU_PAGE_START,		/* 22: page start address */
	EMU_PAGE_END,		/* 22: page end address */
	EMU_SCROLLING,		/* 2E, 2F: deactivate, activate scroll */
	EMU_SCROLL_TOP,		/* A3: fixed rows above the vertical scroll area */
	EMU_SCROLL_ROWS,	/* A3: rows in the vertical scroll area */
	EMU_FADE,		/* 23: fade out and blinking */
	EMU_ZOOM,		/* D6: zoom in */
	EMU_LOCKED,		/* FD: command lock */

	/* The state file shows these only on a chip that has them. */
	EMU_CONTRAST_A,		/* contrast of the SA pins */
	EMU_CONTRAST_B,		/* contrast of the SB pins */
	EMU_CONTRAST_C,		/* contrast of the SC pins */
	EMU_MASTER,		/* master current, or current range */
	EMU_ROW,		/* row address */
	EMU_ROW_START,		/* 75: row start address */
	EMU_ROW_END,		/* 75: row end address */
	EMU_NIBBLE_REMAP,	/* A0: nibble remap, which puts the high nibble on the lower SEG */
	EMU_COLOR_REMAP,	/* A0: colour sequence C, B, A */
	EMU_COLOR_DEPTH,	/* A0: colour depth */
	EMU_ALL_OFF,		/* A4 or A6: entire display off */
	EMU_PARTIAL,		/* A8, A9: enable, exit partial display */
	EMU_DIM,		/* AC: display on in dim mode */
	EMU_GREY_TABLE,		/* B8, B9: grey scale table */
	EMU_PULSE_WIDTH,	/* B8, B9, 91: pulse width of the brightest level */
	EMU_ROW_PERIOD,		/* B2: row period */
	EMU_PRECHARGE_LEVEL,	/* BB, BC or DC: pre-charge voltage */
	EMU_SECOND_PRECHARGE,	/* B6: second pre-charge period */
	EMU_SECOND_PRECHARGE_ON, /* D5: enable second pre-charge */
	EMU_SPEED_A,		/* 8A: second pre-charge speed of colour A */
	EMU_SPEED_B,		/* 8B: the same of colour B */
	EMU_SPEED_C,		/* 8C: the same of colour C */
	EMU_VSL,		/* B4, BF, D5 or 30-3F: segment low voltage */
	EMU_ENHANCEMENT_A,	/* B4 or B2: display enhancement */
	EMU_ENHANCEMENT_B,	/* D1: display enhancement B */
	EMU_COMPENSATION,	/* B0: pre-charge compensation enable */
	EMU_COMPENSATION_LEVEL,	/* B4: pre-charge compensation level */
	EMU_POWER_SAVE,		/* B0: power save mode; D8: low power display mode */
	EMU_AREA_COLOR,		/* D8: area colour mode */
	EMU_REGULATOR,		/* AB: internal VDD regulator */
	EMU_GPIO,		/* B5: GPIO */
	EMU_SETTINGS_LOCKED,	/* FD B0, FD B1: the second lock of the SSD1351 */
	EMU_NUM_REGISTERS
};

/* The values of EMU_GREY_TABLE. A broken table is one that the datasheet does not allow. */
enum { EMU_DEFAULT_TABLE, EMU_OWN_TABLE, EMU_BROKEN_TABLE };

/* The low two bits of EMU_GPIO have this value while the first GPIO pin is driven high. */
#define EMU_GPIO_HIGH		3

/* The addressing modes, which are the values of EMU_MODE. */
enum { EMU_HORIZONTAL, EMU_VERTICAL, EMU_PAGED };

/* The bits of EMU_COM_PADS. */
#define EMU_COM_ALTERNATE	BIT(0)
#define EMU_COM_SWAPPED		BIT(1)
#define EMU_COM_DUAL		BIT(2)

/* What a command does besides copying its fields to registers. */
enum emu_effect {
	EMU_NO_EFFECT,
	EMU_NOP,		/* nothing, which the datasheet promises */
	EMU_SWITCH_DISPLAY,
	EMU_LOW_NIBBLE,
	EMU_HIGH_NIBBLE,
	EMU_COLUMN_WINDOW,
	EMU_PAGE_WINDOW,
	EMU_PUMP_MODE,
	EMU_PUMP_LEVEL,
	EMU_SELECT_IREF,
	EMU_SCROLL_AREA,
	EMU_SCROLL_ONE_COLUMN,
	EMU_RMW_BEGIN,		/* read-modify-write, which restores the column at its end */
	EMU_RMW_END,
	EMU_ROW_WINDOW,
	EMU_WRITE_RAM,		/* display data may follow, until the next command */
	EMU_LOSE_ADDRESS,	/* the address pointer is left with an unknown value */
	EMU_DISPLAY_MODE,	/* normal, all on, all off or inverse */
	EMU_PARTIAL_AREA,
	EMU_END_PARTIAL,
	EMU_SET_GREY_TABLE,
	EMU_ENABLE_GREY_TABLE,
	EMU_DEFAULT_GREY_TABLE,
	EMU_TWO_LOCKS,		/* FD of the SSD1351, whose argument selects one of two locks */
	EMU_DRAW,		/* the chip itself draws into RAM */
};

/* The flags of a command. The first six say in which state the chip accepts it. */
#define EMU_NEEDS_PAGE_MODE	BIT(0)
#define EMU_NEEDS_WINDOW_MODE	BIT(1)
#define EMU_NEEDS_DISPLAY_OFF	BIT(2)
#define EMU_NEEDS_SCROLL_OFF	BIT(3)
#define EMU_NEEDS_UNLOCKING	BIT(4)	/* by FD B1 */
#define EMU_IGNORES_LOCK	BIT(5)
/* The second byte is itself an opcode, so a value that is not listed does nothing. */
#define EMU_EXACT_ARGUMENT	BIT(6)
/*
 * An SH1106 that was sold as this chip lacks the command, and may execute one of its
 * arguments as "set display start line" (40 to 7F).
 */
#define EMU_UNSAFE_ON_SH1106	BIT(7)
/* The command whose opcode is in the field "next" must follow this one. */
#define EMU_HAS_NEXT		BIT(8)
/* It may only be sent as the next command of another. */
#define EMU_ONLY_AS_NEXT	BIT(9)

/* How the bits of a field, N, give the value of its register. */
enum emu_scale { EMU_N, EMU_2N, EMU_4N, EMU_2_TO_THE_N };

/**
 * struct emu_field - the bits of a command that go to one register
 * @reg: the register, an &enum emu_register
 * @byte: which byte of the command holds the bits; 0 is the opcode
 * @mask: the bits within that byte; 0 marks an unused field
 * @bias: added to the value, for a register that is sent as one less than it is
 * @min: smallest value that the bits may have
 * @max: largest value that they may have, or 0 if the mask is the only limit
 * @scale: an &enum emu_scale, which is applied before @bias
 *
 * The values of neighbouring fields with the same register are added.
 */
struct emu_field {
	u8 reg;
	u8 byte;
	u8 mask;
	u8 bias;
	u8 min;
	u8 max;
	u8 scale;
};

/**
 * struct emu_command - a row of a command table
 * @first: lowest opcode
 * @last: highest opcode
 * @fields: the registers that it writes; the last is always unused
 * @args: each argument as the datasheet's table shows it, D7 first, with x for
 *	a bit that may be 0 or 1, and | between alternatives
 * @repeat: if not 0, the number of arguments, which all have the first pattern
 * @next: see EMU_HAS_NEXT
 * @flags: EMU_NEEDS_PAGE_MODE and the other flags above
 * @effect: what else it does
 */
struct emu_command {
	u8 first;
	u8 last;
	struct emu_field fields[8];
	const char *args[EMU_MAX_ARGS + 1];
	u8 repeat;
	u8 next;
	u16 flags;
	enum emu_effect effect;
};

/* The minimum times of a write on the parallel bus, in ns. */
struct emu_write_timing {
	u16 cycle;
	u16 pulse;
	u16 setup;
	u16 hold;
};

/* What a pixel holds: one bit, one of 16 grey levels, or three colours of 5, 6 and 5 bits. */
enum emu_pixel_kind { EMU_MONO, EMU_GREY, EMU_COLOR };

/**
 * struct emu_grey_rules - what the datasheet says about the arguments of B8
 * @mask: the bits of an argument that hold a pulse width
 * @first: smallest width of the first entry
 * @step: smallest difference between an entry and the next
 * @max: largest width
 * @packed: the arguments hold steps of three bits, two to a byte, and not widths
 * @exceeds_phases: the top width must be more than phase 1 and phase 2 together
 */
struct emu_grey_rules {
	u8 mask;
	u8 first;
	u8 step;
	u8 max;
	bool packed;
	bool exceeds_phases;
};

/**
 * struct emu_datasheet - what the datasheet says about a controller
 * @name: as the state file shows it
 * @tables: its command tables, each ending in an empty row; the first match counts
 * @segs: width of RAM, in pixels
 * @lines: height of RAM, which is also the number of COM pins
 * @pixels: what a pixel holds
 * @cell_pixels: the pixels of a line that share one address, or 0 for page RAM
 * @columns_are_lines: the column address selects a line, and the page address a cell
 * @remap_mirrors_cell: the segment remap also reverses the pixels within each cell
 * @reverses_all_coms: the reverse scan starts at the last COM, whatever the multiplex ratio
 * @reverse_shift: the reverse scan moves the picture by this many lines
 * @has_256_colors: colour depth 0 takes one byte for each pixel
 * @args_are_data: arguments are sent with D/C high, and display data needs 5C first
 * @normal_display: the opcode that shows the contents of RAM
 * @grey: the limits of its grey scale table
 * @no_i2c: it has no I2C interface
 * @no_3wire: it has no 3-wire SPI interface
 * @page_wraps: in page mode the column address wraps after the last column
 * @always_takes_pages: the commands of page mode are known to work in the other modes too
 * @cs_clears_bits: chip select is known to drop an unfinished serial word
 * @has_status: a status read over I2C is documented
 * @has_ram_read: RAM can be read over I2C, and the emulator models that
 * @status_id: low bits of the status byte, as modules are reported to answer
 * @contrast_adds_one: the segment current follows contrast + 1, so 0 is not dark
 * @fade_enable: the bit of EMU_FADE that starts fading
 * @pump_millivolt: the four levels of EMU_PUMP_MODE or EMU_PUMP_LEVEL
 * @reset: the registers after a reset
 * @oscillator_khz: frequency for each value of EMU_OSCILLATOR
 * @drive_clocks: clocks of a row besides pre-charge, discharge and EMU_PULSE_WIDTH
 * @i2c_hz: fastest I2C clock
 * @spi_hz: fastest SPI clock
 * @spi_3wire_hz: the same on 3-wire SPI, if that differs
 * @write: parallel timing
 * @vdd_settle_us: minimum time from VDD to the reset pulse or the first command
 * @vdd_command_us: minimum time from VDD to the first command, if that is longer
 * @reset_low_us: minimum length of the reset pulse
 * @reset_done_us: minimum time from the end of that pulse to the first command
 * @reset_before_vcc: VCC may only come on after the reset pulse
 * @regulator_us: minimum time from enabling the VDD regulator to display-on
 * @pump_data_us: minimum time from display-on to display data, with the internal pump
 * @vcc_data_us: the same with external VCC
 *
 * A limit that no source gives is 0, and is not checked.
 */
struct emu_datasheet {
	const char *name;
	const struct emu_command *tables[8];
	u16 segs;
	u8 lines;
	enum emu_pixel_kind pixels;
	u8 cell_pixels;
	bool columns_are_lines;
	bool remap_mirrors_cell;
	bool reverses_all_coms;
	u8 reverse_shift;
	bool has_256_colors;
	bool args_are_data;
	u8 normal_display;
	struct emu_grey_rules grey;
	bool no_i2c;
	bool no_3wire;
	bool page_wraps;
	bool always_takes_pages;
	bool cs_clears_bits;
	bool has_status;
	bool has_ram_read;
	u8 status_id;
	bool contrast_adds_one;
	u8 fade_enable;
	u16 pump_millivolt[4];
	u16 reset[EMU_NUM_REGISTERS];
	const u16 *oscillator_khz;
	u8 drive_clocks;
	u32 i2c_hz;
	u32 spi_hz;
	u32 spi_3wire_hz;
	struct emu_write_timing write;
	u32 vdd_settle_us;
	u32 vdd_command_us;
	u32 reset_low_us;
	u32 reset_done_us;
	bool reset_before_vcc;
	u32 regulator_us;
	u32 pump_data_us;
	u32 vcc_data_us;
};

/* datasheets.c */
extern const struct emu_datasheet emu_ssd1305, emu_ssd1306, emu_ssd1306b, emu_ssd1309;
extern const struct emu_datasheet emu_ssd1315, emu_st7315;
extern const struct emu_datasheet emu_sh1106, emu_sh1107, emu_sh1122, emu_ch1115;

/* datasheets_window.c */
extern const struct emu_datasheet emu_ssd1322, emu_ssd1325, emu_ssd1327;
extern const struct emu_datasheet emu_ssd1331, emu_ssd1351;

/* table.c */
const struct emu_command *emu_find_command(const struct emu_datasheet *sheet, u8 opcode);
unsigned int emu_count_args(const struct emu_command *command);
bool emu_is_filler(const struct emu_datasheet *sheet, u8 byte);
unsigned int emu_field_value(const struct emu_field *field, unsigned int bits);
u64 emu_command_registers(const struct emu_command *command);
u64 emu_writable_registers(const struct emu_datasheet *sheet, u16 without_flags);
unsigned int emu_largest_value(const struct emu_datasheet *sheet, enum emu_register reg);

#endif
