/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_SHOW_H
#define PMOLEDCTL_SHOW_H

#include "commands.h"
#include "frame.h"
#include "look.h"

/* This is an image that is ready for a panel, as the options of "show" have asked for it. */
struct show {
	struct image image;
	struct look look;
};

extern const struct command show_command, screenshot_command;
extern const struct command_option show_options[];

void show_check_options(const struct request *request);
bool show_prepare(struct show *show, const struct request *request,
		  const struct frame_format *frame, const struct picture *picture);

#endif
