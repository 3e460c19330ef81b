// SPDX-License-Identifier: GPL-2.0-only
/* Checks the arguments of a complete command, and carries it out. */

#include <linux/bitops.h>
#include <linux/kernel.h>

#include "chip.h"

/* @pattern is one of the args of a struct emu_command, such as "00000000|001x0000". */
static bool matches_pattern(const char *pattern, u8 byte)
{
	do {
		bool fits = true;
		int bit;

		for (bit = 7; bit >= 0; bit--, pattern++)
			if (*pattern != 'x' && *pattern - '0' != ((byte >> bit) & 1))
				fits = false;
		if (fits)
			return true;
	} while (*pattern++ == '|');

	return false;
}

static unsigned int field_bits(const struct emu_field *field, const u8 *bytes)
{
	return (bytes[field->byte] & field->mask) >> __ffs(field->mask);
}

/* Returns whether the arguments of B8 are widths that rise as the datasheet requires. */
static bool grey_table_valid(const struct emu_chip *chip)
{
	const struct emu_grey_rules *rules = &chip->config.sheet->grey;
	const struct emu_decoder *decoder = &chip->decoder;
	unsigned int i, least = rules->first;

	for (i = 1; !rules->packed && i < decoder->count; i++) {
		unsigned int width = decoder->bytes[i] & rules->mask;

		if (width < least || width > rules->max)
			return false;
		least = width + rules->step;
	}

	return true;
}

static bool arguments_valid(const struct emu_chip *chip, const struct emu_command *command)
{
	const struct emu_field *field = command->fields;
	const u8 *bytes = chip->decoder.bytes;
	unsigned int i;

	for (i = 1; i < chip->decoder.count; i++)
		if (!matches_pattern(command->args[command->repeat ? 0 : i - 1], bytes[i]))
			return false;

	for (; field->mask; field++)
		if (field_bits(field, bytes) < field->min ||
		    field_bits(field, bytes) > (field->max ?: U8_MAX))
			return false;

	switch (command->effect) {
	case EMU_SCROLL_AREA:
		/*
		 * The scroll area must fit within the multiplex ratio. Its reset value, "A3
		 * 00 40", is always accepted, because a chip has that value with any ratio.
		 */
		return (!bytes[1] && bytes[2] == EMU_PAGE_LINES) ||
		       bytes[1] + bytes[2] <= chip->reg[EMU_ROWS];
	case EMU_COLUMN_WINDOW:
	case EMU_ROW_WINDOW:
		/* No datasheet says what a window does that ends before it starts. */
		field = command->fields;
		return field_bits(&field[0], bytes) <= field_bits(&field[1], bytes);
	case EMU_PARTIAL_AREA:
		return bytes[1] <= bytes[2];
	case EMU_SET_GREY_TABLE:
		return grey_table_valid(chip);
	default:
		return true;
	}
}

static void write_register(struct emu_chip *chip, enum emu_register reg, unsigned int value)
{
	struct emu_decoder *decoder = &chip->decoder;

	if (decoder->interrupted) {
		decoder->corrupt_regs |= BIT_ULL(reg);
	} else if (decoder->corrupt_regs & BIT_ULL(reg)) {
		chip->full_redraw |= !!(emu_corrupt_settings(chip) & BIT_ULL(reg));
		decoder->corrupt_regs &= ~BIT_ULL(reg);
	}

	emu_chip_set_reg(chip, reg, value);
}

static void scroll_one_column(struct emu_chip *chip)
{
	const u8 *bytes = chip->decoder.bytes;
	/* The first and last column are the last two arguments, however many the chip has. */
	const u8 *columns = &bytes[chip->decoder.count - 2];
	unsigned int first_page = bytes[2] & 7, last_page = bytes[4] & 7;
	/* Unlike GENMASK(), this is also defined if the last page is before the first. */
	u8 pages = (0xff << first_page) & (0xff >> (7 - last_page));
	/* 2C scrolls to the right, and 2D to the left. */
	bool right = !(bytes[0] & 1);

	emu_page_ram_scroll(chip, pages, columns[0] & 0x7f, columns[1] & 0x7f, right);
}

/* Checks the rules that tie the registers of several commands together. */
static void check_settings(struct emu_chip *chip)
{
	u64 corrupt = emu_corrupt_settings(chip);
	const u16 *reg = chip->reg;
	unsigned int phases = reg[EMU_DISCHARGE] + reg[EMU_PRECHARGE];

	if (corrupt)
		emu_violation(chip->violations, "corrupt-register",
			      "AF before %s is written again after a half-sent command",
			      emu_registers[__ffs64(corrupt)].name);
	else if (reg[EMU_ROW_PERIOD] && reg[EMU_ROW_PERIOD] < phases + reg[EMU_PULSE_WIDTH])
		emu_violation(chip->violations, "row-period",
			      "%u clocks do not hold phases of %u and a pulse of %u",
			      reg[EMU_ROW_PERIOD], phases, reg[EMU_PULSE_WIDTH]);
	else if (chip->config.sheet->grey.exceeds_phases && reg[EMU_PULSE_WIDTH] <= phases)
		emu_violation(chip->violations, "row-period",
			      "the top pulse of %u clocks does not exceed the phases of %u",
			      reg[EMU_PULSE_WIDTH], phases);
	else if (reg[EMU_COM_PADS] & EMU_COM_DUAL &&
		 (reg[EMU_COM_PADS] & EMU_COM_ALTERNATE || reg[EMU_ROWS] > 64))
		emu_violation(chip->violations, "dual-com",
			      "AF with dual COM, and the COM split or more than 64 rows");
}

/* AE is off, AF is on, and AC is on in dim mode. */
static void switch_display(struct emu_chip *chip, u8 opcode)
{
	bool on = opcode != 0xae;

	if (on)
		check_settings(chip);
	emu_chip_set_reg(chip, EMU_DIM, opcode == 0xac);
	emu_power_display(chip, on);
}

/* A5 is all on and A7 is inverse. Of A4 and A6, one is normal and the other all off. */
static void set_display_mode(struct emu_chip *chip, u8 opcode)
{
	bool off = !(opcode & 1) && opcode != chip->config.sheet->normal_display;

	write_register(chip, EMU_ALL_ON, opcode == 0xa5);
	write_register(chip, EMU_INVERSE, opcode == 0xa7);
	write_register(chip, EMU_ALL_OFF, off);
}

static void set_nibble(struct emu_chip *chip, unsigned int which, unsigned int column)
{
	struct emu_decoder *decoder = &chip->decoder;

	chip->reg[EMU_COLUMN] = column;
	decoder->nibbles |= which;
	if (decoder->nibbles == (EMU_LOW_NIBBLE_SET | EMU_HIGH_NIBBLE_SET))
		decoder->corrupt_regs &= ~BIT_ULL(EMU_COLUMN);
}

/* Moves @address to the @start of its window, and drops a pixel that is half sent. */
static void enter_window(struct emu_chip *chip, enum emu_register address, enum emu_register start)
{
	write_register(chip, address, chip->reg[start]);
	chip->decoder.cell_len = 0;
	chip->decoder.cell_interrupted = false;
}

/* Returns the address that read-modify-write mode restores, which is the one that advances. */
static u16 *rmw_address(struct emu_chip *chip)
{
	bool page = chip->config.sheet->columns_are_lines && chip->reg[EMU_MODE] == EMU_VERTICAL;

	return &chip->reg[page ? EMU_PAGE : EMU_COLUMN];
}

static void use_grey_table(struct emu_chip *chip, unsigned int table, unsigned int pulse_width)
{
	write_register(chip, EMU_GREY_TABLE, table);
	write_register(chip, EMU_PULSE_WIDTH, pulse_width);
}

/*
 * The first argument of the SSD1325 is the width of level 1. Each nibble of the others is
 * one less than the step to the next level, and after a reset all are 1 (p30, p34).
 */
static void read_packed_table(struct emu_decoder *decoder)
{
	bool is_default = (decoder->bytes[1] & 7) == 1;
	unsigned int i;

	decoder->new_pulse_width = decoder->bytes[1] & 7;
	for (i = 2; i < decoder->count; i++) {
		u8 steps = decoder->bytes[i] & 0x77;

		decoder->new_pulse_width += (steps & 7) + (steps >> 4) + 2;
		is_default &= steps == 0x11;
	}
	decoder->new_table = is_default ? EMU_DEFAULT_TABLE : EMU_OWN_TABLE;
}

static void set_grey_table(struct emu_chip *chip, const struct emu_command *command)
{
	const struct emu_grey_rules *rules = &chip->config.sheet->grey;
	struct emu_decoder *decoder = &chip->decoder;

	decoder->new_table = EMU_OWN_TABLE;
	decoder->new_pulse_width = decoder->bytes[decoder->count - 1] & rules->mask;
	if (rules->packed)
		read_packed_table(decoder);
	if (decoder->interrupted || !grey_table_valid(chip))
		decoder->new_table = EMU_BROKEN_TABLE;

	/* The SSD1322 uses the table only from the next command on. */
	if (!(command->flags & EMU_HAS_NEXT))
		use_grey_table(chip, decoder->new_table, decoder->new_pulse_width);
}

/* 12 and 16 unlock and lock all commands, and B1 and B0 the settings (SSD1351 p36). */
static void set_locks(struct emu_chip *chip, u8 arg)
{
	if (arg == 0x12 || arg == 0x16)
		write_register(chip, EMU_LOCKED, arg == 0x16);
	else if (arg == 0xb0 || arg == 0xb1)
		write_register(chip, EMU_SETTINGS_LOCKED, arg == 0xb0);
}

static void apply_effect(struct emu_chip *chip, const struct emu_command *command)
{
	static const u8 iref_microamp[] = { 0, 19, 0, 30 };
	const struct emu_datasheet *sheet = chip->config.sheet;
	struct emu_decoder *decoder = &chip->decoder;
	u8 opcode = decoder->bytes[0], arg = decoder->bytes[1];
	const u16 *levels = sheet->pump_millivolt;
	u16 *reg = chip->reg;

	switch (command->effect) {
	case EMU_SWITCH_DISPLAY:
		switch_display(chip, opcode);
		break;
	case EMU_DISPLAY_MODE:
		set_display_mode(chip, opcode);
		break;
	case EMU_LOW_NIBBLE:
		set_nibble(chip, EMU_LOW_NIBBLE_SET, (reg[EMU_COLUMN] & 0xf0) | (opcode & 0x0f));
		break;
	case EMU_HIGH_NIBBLE:
		set_nibble(chip, EMU_HIGH_NIBBLE_SET,
			   (opcode & 0x0f) << 4 | (reg[EMU_COLUMN] & 0x0f));
		break;
	case EMU_COLUMN_WINDOW:
		enter_window(chip, EMU_COLUMN, EMU_COLUMN_START);
		decoder->nibbles = 0;
		break;
	case EMU_PAGE_WINDOW:
		enter_window(chip, EMU_PAGE, EMU_PAGE_START);
		break;
	case EMU_ROW_WINDOW:
		enter_window(chip, EMU_ROW, EMU_ROW_START);
		break;
	case EMU_LOSE_ADDRESS:
		decoder->corrupt_regs |= BIT_ULL(EMU_COLUMN) | BIT_ULL(EMU_ROW);
		decoder->nibbles = 0;
		break;
	case EMU_WRITE_RAM:
		decoder->writing = true;
		break;
	case EMU_PUMP_MODE:
		/* Bits 7 and 0 of the argument together select one of the four voltages. */
		write_register(chip, EMU_PUMP_MILLIVOLT, levels[(arg >> 7) * 2 + (arg & 1)]);
		break;
	case EMU_PUMP_LEVEL:
		write_register(chip, EMU_PUMP_MILLIVOLT, levels[opcode & 3]);
		break;
	case EMU_SELECT_IREF:
		/* Bit 4 enables the internal IREF, and bit 5 selects its higher current. */
		write_register(chip, EMU_IREF_MICROAMP, iref_microamp[(arg >> 4) & 3]);
		break;
	case EMU_SCROLL_ONE_COLUMN:
		scroll_one_column(chip);
		break;
	case EMU_RMW_BEGIN:
		decoder->rmw_address = *rmw_address(chip);
		break;
	case EMU_RMW_END:
		/* Without an E0 in the same mode, the SH1107's page could be outside RAM. */
		*rmw_address(chip) = decoder->rmw_address;
		reg[EMU_PAGE] &= sheet->reset[EMU_PAGE_END];
		break;
	case EMU_PARTIAL_AREA:
		chip->partial_first = arg & 0x7f;
		chip->partial_last = decoder->bytes[2] & 0x7f;
		chip->full_redraw = true;
		write_register(chip, EMU_PARTIAL, 1);
		break;
	case EMU_END_PARTIAL:
		write_register(chip, EMU_PARTIAL, 0);
		break;
	case EMU_SET_GREY_TABLE:
		set_grey_table(chip, command);
		break;
	case EMU_ENABLE_GREY_TABLE:
		if (decoder->new_table != EMU_DEFAULT_TABLE)
			use_grey_table(chip, decoder->new_table, decoder->new_pulse_width);
		break;
	case EMU_DEFAULT_GREY_TABLE:
		use_grey_table(chip, EMU_DEFAULT_TABLE, sheet->reset[EMU_PULSE_WIDTH]);
		break;
	case EMU_TWO_LOCKS:
		set_locks(chip, arg);
		break;
	case EMU_DRAW:
		/* Drawing is not modelled, so the contents of RAM are unknown afterwards. */
		emu_chip_randomize_ram(chip, chip->stats.command_bytes);
		break;
	case EMU_SCROLL_AREA:
	case EMU_NOP:
	case EMU_NO_EFFECT:
		break;
	}
}

/*
 * Returns whether this write can be part of a power-down, which may switch the pump, the
 * regulator or VCC off, or restore a reset value for the software that uses the chip
 * next. Any other write shows that the next power-up has begun.
 */
static bool may_be_power_down(const struct emu_chip *chip, enum emu_register reg,
			      unsigned int value)
{
	if (reg == EMU_GPIO)
		return (value & EMU_GPIO_HIGH) != EMU_GPIO_HIGH;

	return ((reg == EMU_PUMP || reg == EMU_REGULATOR) && !value) ||
	       value == chip->config.sheet->reset[reg];
}

static void write_fields(struct emu_chip *chip, const struct emu_command *command, bool valid)
{
	struct emu_decoder *decoder = &chip->decoder;
	const struct emu_field *field;
	unsigned int value = 0;

	for (field = command->fields; field->mask; field++) {
		value += emu_field_value(field, field_bits(field, decoder->bytes));
		if (field[1].mask && field[1].reg == field->reg)
			continue;

		if (!valid && command->flags & EMU_EXACT_ARGUMENT)
			value = chip->reg[field->reg];
		if (!decoder->interrupted && !may_be_power_down(chip, field->reg, value))
			chip->power.shut_down = false;
		write_register(chip, field->reg, value);
		value = 0;
	}
}

static bool is_ignored(const struct emu_chip *chip, const struct emu_command *command)
{
	if (command->flags & EMU_NEEDS_PAGE_MODE && chip->config.sheet->always_takes_pages)
		return false;

	return emu_in_wrong_mode(chip, command) || emu_is_locked_out(chip, command);
}

/* Carries out @command, whose bytes are in the chip's decoder. */
void emu_execute(struct emu_chip *chip, const struct emu_command *command)
{
	struct emu_decoder *decoder = &chip->decoder;
	bool valid = arguments_valid(chip, command);

	/* Only the start of a long command fits the line. */
	if (!valid && !decoder->interrupted)
		emu_violation(chip->violations, "bad-argument", "%*ph is not valid on %s",
			      min_t(int, decoder->count, 16), decoder->bytes,
			      chip->config.sheet->name);

	if (is_ignored(chip, command))
		return;

	write_fields(chip, command, valid);
	apply_effect(chip, command);
	emu_power_update(chip);
}
