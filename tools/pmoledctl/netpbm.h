/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_NETPBM_H
#define PMOLEDCTL_NETPBM_H

#include <stdio.h>

#include "pixels.h"

void netpbm_write(FILE *out, const struct picture *picture, enum pixel_format pixels);

#endif
