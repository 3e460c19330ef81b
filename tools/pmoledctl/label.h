/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_LABEL_H
#define PMOLEDCTL_LABEL_H

#include "font.h"

unsigned int label_width(const struct font *font, const char *text, unsigned int scale);
void label_draw(struct picture *picture, const struct font *font, const char *text, int left,
		int top, unsigned int max_width, unsigned int scale, __u32 ink);

#endif
