// SPDX-License-Identifier: GPL-2.0-only
/* Looks things up in a chip's command table. */

#include <linux/bitops.h>
#include <linux/kernel.h>

#include "datasheets.h"

const struct emu_command *emu_find_command(const struct emu_datasheet *sheet, u8 opcode)
{
	const struct emu_command *const *table, *command;

	/* The row of opcode 00 alone has an effect, which tells it from the empty last row. */
	for (table = sheet->tables; *table; table++)
		for (command = *table; command->last || command->effect; command++)
			if (opcode >= command->first && opcode <= command->last)
				return command;

	return NULL;
}

unsigned int emu_count_args(const struct emu_command *command)
{
	unsigned int count = 0;

	while (command->args[count])
		count++;

	return command->repeat ?: count;
}

/*
 * After a failed transfer, a driver cannot know whether the chip still waits for
 * arguments. It may therefore only send bytes that are also harmless as opcodes: a NOP,
 * or the command that shows the contents of RAM.
 */
bool emu_is_filler(const struct emu_datasheet *sheet, u8 byte)
{
	const struct emu_command *command = emu_find_command(sheet, byte);

	return byte == sheet->normal_display || (command && command->effect == EMU_NOP);
}

/* Returns what the @bits of @field contribute to its register. */
unsigned int emu_field_value(const struct emu_field *field, unsigned int bits)
{
	return (field->scale == EMU_2_TO_THE_N ? BIT(bits) : bits << field->scale) + field->bias;
}

static u64 effect_registers(const struct emu_command *command)
{
	switch (command->effect) {
	case EMU_SWITCH_DISPLAY:
		return BIT_ULL(EMU_DISPLAY) | (command->first == 0xac ? BIT_ULL(EMU_DIM) : 0);
	case EMU_LOW_NIBBLE:
	case EMU_COLUMN_WINDOW:
		return BIT_ULL(EMU_COLUMN);
	case EMU_ROW_WINDOW:
		return BIT_ULL(EMU_ROW);
	case EMU_PUMP_MODE:
	case EMU_PUMP_LEVEL:
		return BIT_ULL(EMU_PUMP_MILLIVOLT);
	case EMU_SELECT_IREF:
		return BIT_ULL(EMU_IREF_MICROAMP);
	case EMU_DISPLAY_MODE:
		return BIT_ULL(EMU_ALL_ON) | BIT_ULL(EMU_ALL_OFF) | BIT_ULL(EMU_INVERSE);
	case EMU_PARTIAL_AREA:
		return BIT_ULL(EMU_PARTIAL);
	case EMU_SET_GREY_TABLE:
		return BIT_ULL(EMU_GREY_TABLE) | BIT_ULL(EMU_PULSE_WIDTH);
	case EMU_TWO_LOCKS:
		return BIT_ULL(EMU_LOCKED) | BIT_ULL(EMU_SETTINGS_LOCKED);
	default:
		return 0;
	}
}

/* Returns a mask of the registers that @command writes. */
u64 emu_command_registers(const struct emu_command *command)
{
	u64 registers = effect_registers(command);
	const struct emu_field *field;

	BUILD_BUG_ON(BITS_PER_TYPE(registers) < EMU_NUM_REGISTERS);

	for (field = command->fields; field->mask; field++)
		registers |= BIT_ULL(field->reg);

	return registers;
}

/*
 * Returns a mask of the registers that the chip's commands can write, leaving out the
 * commands that have one of @without_flags.
 */
u64 emu_writable_registers(const struct emu_datasheet *sheet, u16 without_flags)
{
	unsigned int opcode;
	u64 registers = 0;

	for (opcode = 0; opcode <= U8_MAX; opcode++) {
		const struct emu_command *command = emu_find_command(sheet, opcode);

		if (command && !(command->flags & without_flags))
			registers |= emu_command_registers(command);
	}

	return registers;
}

/* Returns the largest value that the fields of a command give @reg, or 0 if none writes it. */
unsigned int emu_largest_value(const struct emu_datasheet *sheet, enum emu_register reg)
{
	unsigned int opcode, largest = 0;

	for (opcode = 0; !largest && opcode <= U8_MAX; opcode++) {
		const struct emu_command *command = emu_find_command(sheet, opcode);
		const struct emu_field *field;

		for (field = command ? command->fields : NULL; field && field->mask; field++)
			if (field->reg == reg)
				largest += emu_field_value(field, field->max ?:
							   field->mask >> __ffs(field->mask));
	}

	return largest;
}
