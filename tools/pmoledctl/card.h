/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_CARD_H
#define PMOLEDCTL_CARD_H

#include "pixels.h"

void card_draw(struct picture *picture, enum pixel_format pixels);

#endif
