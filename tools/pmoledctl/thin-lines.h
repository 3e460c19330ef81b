/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_THIN_LINES_H
#define PMOLEDCTL_THIN_LINES_H

#include "look.h"

void thin_lines_paint(const struct look *look, const struct image *image, const __u32 *pixels,
		      struct picture *picture, unsigned int left, unsigned int top);

#endif
