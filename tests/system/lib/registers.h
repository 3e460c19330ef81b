/* SPDX-License-Identifier: GPL-2.0-only */
/* The controller's registers, many of which the glass does not show. */
#ifndef REGISTERS_H
#define REGISTERS_H

#include "panel.h"

#define MAX_REGISTERS 64

/* These are the registers that the emulator's state lists for the chip, in its order. */
struct registers {
	int count;
	struct {
		char name[24];
		long value;
	} each[MAX_REGISTERS];
};

void registers_read(struct panel *panel, struct registers *registers);
/*
 * Gives the register @name a wrong value, and returns true. It returns false if no command
 * of the chip writes that register, or if the driver is not expected to repair it.
 */
bool registers_upset(struct panel *panel, const char *name);
/*
 * Checks the registers against @wanted. It skips the RAM address and the start line, which
 * change with drawing and show in the picture, and the voltage of a pump that is off.
 */
void registers_check(struct panel *panel, const struct registers *wanted);
/* Returns whether a register is wrong that can only be rewritten while the display is off. */
bool registers_need_blank(struct panel *panel, const struct registers *wanted);

#endif
