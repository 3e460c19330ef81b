/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_LETTER_H
#define PMOLEDCTL_LETTER_H

#include "face.h"

size_t letter_length(const __u32 *codes);
bool letter_render(const struct face *face, const __u32 *codes, size_t length, unsigned int size,
		   bool smooth, struct glyph *glyph);

#endif
