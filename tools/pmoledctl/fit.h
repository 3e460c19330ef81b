/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_FIT_H
#define PMOLEDCTL_FIT_H

#include "argb.h"

struct fit_axis {
	unsigned int from, to;		/* the length before and after scaling */
	unsigned int first, count;	/* the part of the latter that is on the panel */
};

struct fit {
	struct fit_axis x, y;
	__u64 *row;			/* the current source row, scaled in width */
	__u64 *sum;			/* all rows so far, scaled both ways */
};

void fit_start(struct fit *fit, unsigned int width, unsigned int height, unsigned int room_x,
	       unsigned int room_y, bool scale);
void fit_add(struct fit *fit, unsigned int x, unsigned int length, __u32 pixel);
void fit_end_row(struct fit *fit, unsigned int y);
__u32 fit_take(struct fit *fit, unsigned int x, unsigned int y);
void fit_free(struct fit *fit);

#endif
