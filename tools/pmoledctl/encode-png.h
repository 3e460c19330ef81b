/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_ENCODE_PNG_H
#define PMOLEDCTL_ENCODE_PNG_H

#include <stdio.h>

#include "pixels.h"

bool encode_png(FILE *out, const struct picture *picture, enum pixel_format pixels);

#endif
