/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PMOLED_CMDSET_H
#define PMOLED_CMDSET_H

#include "bus/pmoled_link.h"
#include "chips/pmoled_config.h"
#include "chips/pmoled_property_reader.h"

/**
 * struct pmoled_cmdset - The commands that a family of controllers shares
 *
 * The functions that take a link only queue their commands on it. The caller ends
 * the sequence and deals with errors. They run in the panel's worker.
 *
 * Where a function has the parameter may_be_on, true means that the display may be
 * showing a picture. The function must then leave out every command that would
 * disturb that picture.
 */
struct pmoled_cmdset {
	/**
	 * @read_properties: Reads the properties whose values depend on the family, and
	 * fills in the rest of the configuration from its divider on. The defaults
	 * come from the model, and from the model's values for the supply in use.
	 */
	void (*read_properties)(struct pmoled_reader *reader, struct pmoled_config *config,
				const struct pmoled_drive *drive);

	/** @display_off: Switches the display off, and stops the charge pump. */
	void (*display_off)(struct pmoled_link *link, const struct pmoled_config *config);

	/** @write_registers: Writes all registers except those of the charge pump. */
	void (*write_registers)(struct pmoled_link *link, const struct pmoled_config *config,
				u8 contrast, unsigned int start_line, bool may_be_on);

	/** @enable_supply: Starts the charge pump, or selects the external VCC. */
	void (*enable_supply)(struct pmoled_link *link, const struct pmoled_config *config,
			      bool may_be_on);

	/**
	 * @set_contrast: Sets the contrast, which is 0 to 255 whatever the controller's
	 * own range. Even 0 must leave the picture visible.
	 */
	void (*set_contrast)(struct pmoled_link *link, const struct pmoled_config *config,
			     u8 contrast);

	/** @set_start_line: Selects the line of RAM that is shown in the top row. */
	void (*set_start_line)(struct pmoled_link *link, unsigned int line);

	/** @set_address: See &struct pmoled_protocol. The link calls it again after a failure. */
	unsigned int (*set_address)(struct pmoled_command cmds[PMOLED_MAX_ADDRESS_COMMANDS],
				    unsigned int row, unsigned int column, bool same_row);

	/** @set_window: See &struct pmoled_protocol. It takes the place of @set_address. */
	unsigned int (*set_window)(struct pmoled_command cmds[PMOLED_MAX_ADDRESS_COMMANDS],
				   const struct pmoled_window *window);

	/** @display_on: The opcode that switches the display on. */
	u8 display_on;

	/** @args_as_data: Arguments are sent as data bytes, and only opcodes as command bytes. */
	bool args_as_data;
};

#endif
