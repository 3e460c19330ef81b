/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_FIT_H
#define PMOLEDCTL_FIT_H

#include "picture.h"

struct fit {
	struct picture *picture;
	unsigned int source_width, source_height;
	unsigned int width, height;		/* the size after scaling */
	unsigned int x, y;			/* the position of the next source pixel */
	__u64 *row;				/* the current source row, scaled in width */
	__u64 *sum;				/* all rows so far, scaled both ways */
};

void fit_start(struct fit *fit, struct picture *picture, unsigned int width, unsigned int height);
void fit_add(struct fit *fit, __u32 colour);
void fit_finish(const struct fit *fit);
void fit_free(struct fit *fit);

#endif
