/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_MARQUEE_H
#define PMOLEDCTL_MARQUEE_H

#include "fb.h"
#include "layout.h"

bool marquee_run(const struct layout *layout, struct picture *picture, const struct fb *fb,
		 unsigned int speed);

#endif
