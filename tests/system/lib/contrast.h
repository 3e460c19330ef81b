/* SPDX-License-Identifier: GPL-2.0-only */
/* How a brightness from 0 to 255 must show in the chip's contrast registers. */
#ifndef CONTRAST_H
#define CONTRAST_H

#include "panel.h"

/* The emulator's names for a colour chip's contrasts. */
extern const char *const colour_contrasts[3];

/* Fills in the balance of a lit colour panel, and leaves its brightness as it was. */
void contrast_read_balance(struct panel *panel);
void contrast_check(struct panel *panel, int brightness);

#endif
