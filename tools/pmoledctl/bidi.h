/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_BIDI_H
#define PMOLEDCTL_BIDI_H

#include "util.h"

bool bidi_shape(__u32 *codes, size_t count, __s8 *levels);
void bidi_order(const __s8 *levels, size_t count, int *order);

#endif
