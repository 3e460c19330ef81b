/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PALETTE_H
#define PALETTE_H

#include "glass.h"

enum palette { PALETTE_NONE, PALETTE_256, PALETTE_24_BIT };

/* These are the parameters of the escape sequence SGR that choose a colour. */
enum layer { FOREGROUND = 38, BACKGROUND = 48 };

enum palette palette_of_terminal(void);
void palette_set(enum palette palette, enum layer layer, struct colour colour);
void palette_reset(void);

#endif
