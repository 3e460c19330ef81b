/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_DITHER_H
#define PMOLEDCTL_DITHER_H

#include "picture.h"

void dither_diffuse(struct picture *picture, int max_level);

#endif
