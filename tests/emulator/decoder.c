// SPDX-License-Identifier: GPL-2.0-only
/* Separates the bytes into commands, arguments and display data, and checks their order. */

#include <linux/bitops.h>
#include <linux/kernel.h>

#include "chip.h"

/* Checks @opcode against the rules about what may follow the bytes before it. */
static void check_sequence(struct emu_chip *chip, const struct emu_command *command, u8 opcode)
{
	struct emu_decoder *decoder = &chip->decoder;
	const struct emu_command *previous = decoder->previous;

	if (previous && previous->next != opcode)
		emu_violation(chip->violations, "sequence", "%02x must be followed by %02x",
			      previous->first, previous->next);
	else if (!previous && command->flags & EMU_ONLY_AS_NEXT)
		emu_violation(chip->violations, "sequence", "%02x without the command before it",
			      opcode);

	if (decoder->cell_len && !decoder->cell_interrupted)
		emu_violation(chip->violations, "half-sent", "a command within a column of data");
}

static const struct emu_command *accept_opcode(struct emu_chip *chip, u8 opcode)
{
	const struct emu_datasheet *sheet = chip->config.sheet;
	const struct emu_command *command = emu_find_command(sheet, opcode);
	struct emu_violations *violations = chip->violations;

	if (chip->reg[EMU_LOCKED] && !(command && command->flags & EMU_IGNORES_LOCK)) {
		/* A filler can complete FD and lock the chip, which then ignores the others. */
		if (!(chip->decoder.corrupt_regs & BIT_ULL(EMU_LOCKED)) ||
		    !emu_is_filler(sheet, opcode))
			emu_violation(violations, "locked",
				      "commands while the interface is locked");
		return NULL;
	}
	if (!command) {
		emu_violation(violations, "unknown-opcode", "%s has no command %02x", sheet->name,
			      opcode);
		return NULL;
	}

	if (emu_is_locked_out(chip, command))
		emu_violation(violations, "locked", "%02x before FD B1", opcode);
	if (emu_in_wrong_mode(chip, command))
		emu_violation(violations, "wrong-mode", "%02x in addressing mode %u", opcode,
			      chip->reg[EMU_MODE]);
	if (command->flags & EMU_NEEDS_DISPLAY_OFF && chip->reg[EMU_DISPLAY])
		emu_violation(violations, "while-lit", "%02x needs the display off", opcode);
	if (command->flags & EMU_NEEDS_SCROLL_OFF && chip->reg[EMU_SCROLLING])
		emu_violation(violations, "while-scrolling", "%02x needs scrolling stopped",
			      opcode);
	check_sequence(chip, command, opcode);

	return command;
}

/* Adds a byte to the pending command, and executes it if that was the last. */
static void add_byte(struct emu_chip *chip, u8 byte)
{
	struct emu_decoder *decoder = &chip->decoder;
	const struct emu_command *command = decoder->command;

	decoder->bytes[decoder->count++] = byte;
	if (emu_decode_pending(chip))
		return;

	emu_execute(chip, command);
	if (command->flags & EMU_HAS_NEXT && !decoder->interrupted)
		decoder->previous = command;
	decoder->command = NULL;
	decoder->interrupted = false;
}

/*
 * Where arguments are data, a command byte ends the pending command. No datasheet says
 * whether the arguments that did arrive have taken effect, so the registers are unknown.
 */
static void abandon_command(struct emu_chip *chip, u8 opcode)
{
	struct emu_decoder *decoder = &chip->decoder;

	if (!decoder->interrupted)
		emu_violation(chip->violations, "half-sent", "%02x while %02x waits for arguments",
			      opcode, decoder->bytes[0]);
	if (decoder->count > 1)
		decoder->corrupt_regs |= emu_command_registers(decoder->command);

	decoder->command = NULL;
	decoder->interrupted = false;
}

static void decode_command_byte(struct emu_chip *chip, u8 byte)
{
	const struct emu_datasheet *sheet = chip->config.sheet;
	struct emu_decoder *decoder = &chip->decoder;

	if (decoder->command && sheet->args_are_data)
		abandon_command(chip, byte);

	if (!decoder->command) {
		decoder->command = accept_opcode(chip, byte);
		decoder->count = 0;
		decoder->previous = NULL;
		decoder->writing = false;
	} else if (decoder->interrupted && !emu_is_filler(sheet, byte)) {
		emu_violation(chip->violations, "half-sent", "%02x became an argument of %02x",
			      byte, decoder->bytes[0]);
	}

	if (decoder->command)
		add_byte(chip, byte);
}

/* Takes the arguments of the pending command from @bytes, and returns their number. */
static size_t take_arguments(struct emu_chip *chip, const u8 *bytes, size_t len)
{
	struct emu_decoder *decoder = &chip->decoder;
	size_t taken = 0;

	if (decoder->interrupted)
		emu_violation(chip->violations, "half-sent", "data became an argument of %02x",
			      decoder->bytes[0]);

	while (decoder->command && taken < len)
		add_byte(chip, bytes[taken++]);

	return taken;
}

/* Checks display data against the rules, and returns whether it reaches RAM. */
static bool accept_data(struct emu_chip *chip)
{
	struct emu_decoder *decoder = &chip->decoder;
	u64 unknown = decoder->corrupt_regs & ~emu_corrupt_settings(chip);

	if (chip->reg[EMU_LOCKED]) {
		emu_violation(chip->violations, "locked", "data while the interface is locked");
		return false;
	}
	if (chip->config.sheet->args_are_data && !decoder->writing) {
		emu_violation(chip->violations, "stray-data",
			      "data that is no argument, and does not follow 5C");
		return false;
	}

	if (decoder->command)
		emu_violation(chip->violations, "half-sent", "data while %02x waits for arguments",
			      decoder->bytes[0]);
	if (decoder->cell_interrupted)
		emu_violation(chip->violations, "half-sent",
			      "data completes a column that a failed transfer began");
	if (unknown)
		emu_violation(chip->violations, "corrupt-register", "data while %s is unknown",
			      emu_registers[__ffs64(unknown)].name);
	if (chip->reg[EMU_SCROLLING])
		emu_violation(chip->violations, "while-scrolling", "RAM is written");
	if (decoder->nibbles == EMU_LOW_NIBBLE_SET || decoder->nibbles == EMU_HIGH_NIBBLE_SET)
		emu_violation(chip->violations, "lone-nibble", "data after half a column address");
	emu_power_check_data(chip);

	return !emu_power_regulator_off(chip);
}

static void decode_data(struct emu_chip *chip, const u8 *bytes, size_t len)
{
	struct emu_decoder *decoder = &chip->decoder;

	if (decoder->command && chip->config.sheet->args_are_data) {
		size_t taken = take_arguments(chip, bytes, len);

		chip->stats.command_bytes += taken;
		bytes += taken;
		len -= taken;
	}

	chip->stats.data_bytes += len;
	if (!len || !accept_data(chip))
		return;

	decoder->nibbles = 0;
	decoder->cell_interrupted = false;
	chip->power.shut_down = false;
	if (emu_has_page_ram(chip->config.sheet))
		emu_page_ram_write(chip, bytes, len);
	else
		emu_line_ram_write(chip, bytes, len);
}

void emu_decode(struct emu_chip *chip, bool data, const u8 *bytes, size_t len)
{
	emu_power_check_ready(chip);
	if (!emu_power_is_up(chip))
		return;

	if (data) {
		decode_data(chip, bytes, len);
		return;
	}

	chip->stats.command_bytes += len;
	while (len--)
		decode_command_byte(chip, *bytes++);
}

/* Records that a transfer has failed, and that the driver was given an error for it. */
void emu_decode_xfer_failed(struct emu_chip *chip)
{
	chip->decoder.interrupted = !!chip->decoder.command;
	chip->decoder.cell_interrupted = !!chip->decoder.cell_len;
	chip->decoder.previous = NULL;
	chip->power.xfer_failed = true;
}

/* Leaves the chip waiting for the arguments of @opcode, which must take at least one. */
void emu_decode_leave_pending(struct emu_chip *chip, u8 opcode)
{
	struct emu_decoder *decoder = &chip->decoder;

	decoder->command = emu_find_command(chip->config.sheet, opcode);
	decoder->bytes[0] = opcode;
	decoder->count = 1;
	decoder->interrupted = true;
	decoder->writing = false;
}

/* Returns the number of arguments that the chip is still waiting for. */
unsigned int emu_decode_pending(const struct emu_chip *chip)
{
	const struct emu_decoder *decoder = &chip->decoder;

	/* The count includes the opcode. */
	return decoder->command ? emu_count_args(decoder->command) + 1 - decoder->count : 0;
}
