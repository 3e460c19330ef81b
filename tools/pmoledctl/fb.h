/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_FB_H
#define PMOLEDCTL_FB_H

#include <linux/fb.h>

#include "frame.h"
#include "panel.h"

struct fb {
	int fd;
	const char *path;
	struct fb_var_screeninfo var;
	struct frame_format frame;
};

bool fb_open(struct fb *fb, const struct panel *panel, int access);
struct picture *fb_read(const struct fb *fb);
bool fb_checksum(const struct fb *fb, __u32 *checksum);
bool fb_write(const struct fb *fb, struct picture *picture);
bool fb_clear(const struct fb *fb);

#endif
