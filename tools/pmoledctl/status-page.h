/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_STATUS_PAGE_H
#define PMOLEDCTL_STATUS_PAGE_H

#include "picture.h"
#include "pixels.h"
#include "status-lines.h"

void status_page_draw(struct picture *picture, enum pixel_format pixels,
		      const struct status_lines *lines, unsigned int turn);

#endif
