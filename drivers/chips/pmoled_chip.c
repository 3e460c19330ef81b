// SPDX-License-Identifier: GPL-2.0-only
/*
 * The operations on a controller, whichever command set it has.
 *
 * Each function that returns an int sends a complete sequence of commands. It
 * returns 0 if all of them have arrived, and otherwise the bus's error.
 */

#include "chips/pmoled_chip.h"
#include "chips/pmoled_cmdset.h"
#include "pmoled_compat.h"

static const struct pmoled_cmdset *pmoled_chip_cmdset(const struct pmoled_chip *chip)
{
	return chip->config->controller->cmdset;
}

void pmoled_chip_init(struct pmoled_chip *chip, struct pmoled_bus *bus,
		      const struct pmoled_config *config)
{
	const struct pmoled_controller *controller = config->controller;
	const struct pmoled_protocol protocol = {
		.nop = controller->limits.nop,
		.max_args = controller->max_args,
		.args_as_data = controller->cmdset->args_as_data,
		.set_address = controller->cmdset->set_address,
		.set_window = controller->cmdset->set_window,
	};

	chip->config = config;
	pmoled_link_init(&chip->link, bus, &protocol);
}
EXPORT_SYMBOL_IF_KUNIT(pmoled_chip_init);

/* Noise or earlier software may have left the chip locked, or in the middle of a command. */
static void pmoled_chip_sync_and_unlock(struct pmoled_chip *chip)
{
	pmoled_link_invalidate_state(&chip->link);
	pmoled_link_queue(&chip->link, &chip->config->controller->unlock);
}

int pmoled_chip_display_off(struct pmoled_chip *chip)
{
	pmoled_chip_sync_and_unlock(chip);
	pmoled_chip_cmdset(chip)->display_off(&chip->link, chip->config);

	return pmoled_link_finish(&chip->link);
}

/* If the display may be on, this leaves the picture of a healthy chip undisturbed. */
int pmoled_chip_write_registers(struct pmoled_chip *chip, u8 contrast, bool may_be_on)
{
	if (!may_be_on)
		chip->start_line = 0;
	chip->contrast = contrast;

	pmoled_chip_sync_and_unlock(chip);
	pmoled_chip_cmdset(chip)->write_registers(&chip->link, chip->config, contrast,
						  chip->start_line, may_be_on);

	return pmoled_link_finish(&chip->link);
}

int pmoled_chip_enable_supply(struct pmoled_chip *chip, bool may_be_on)
{
	pmoled_chip_cmdset(chip)->enable_supply(&chip->link, chip->config, may_be_on);

	return pmoled_link_finish(&chip->link);
}

/*
 * This makes a single attempt, and tells in @sent whether it worked. A chip that
 * missed the command may have lost power, and a retry would then show random RAM.
 */
int pmoled_chip_display_on(struct pmoled_chip *chip, bool *sent)
{
	*sent = pmoled_link_try_once(&chip->link, pmoled_chip_cmdset(chip)->display_on);

	return pmoled_link_finish(&chip->link);
}

int pmoled_chip_set_contrast(struct pmoled_chip *chip, u8 contrast)
{
	if (contrast == chip->contrast)
		return 0;

	chip->contrast = contrast;
	pmoled_chip_cmdset(chip)->set_contrast(&chip->link, chip->config, contrast);

	return pmoled_link_finish(&chip->link);
}

/* A scroll belongs to the same sequence as its RAM writes, so the caller ends the sequence. */
void pmoled_chip_queue_start_line(struct pmoled_chip *chip, unsigned int line)
{
	chip->start_line = line;
	pmoled_chip_cmdset(chip)->set_start_line(&chip->link, line);
}
