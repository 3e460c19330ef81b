/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_DRAW_H
#define PMOLEDCTL_DRAW_H

#include "commands.h"
#include "fb.h"

bool check_visible(const struct panel *panel, const struct fb *fb);
enum status draw(const struct request *request,
		 bool (*paint)(struct picture *picture, const struct request *request));

#endif
