/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCENES_H
#define SCENES_H

#include "picture.h"

/*
 * Frames are asked for in order from 0, which sets the stage and is not
 * measured. A scene has one of the two functions. It fills the picture that it
 * is given, which has the size and pixel format of the glass.
 */
struct scene {
	const char *name;
	/* Draws on the previous frame, and the program writes all of it. */
	void (*draw)(struct picture *picture, int frame);
	/* What a program prints, for the kernel's console to draw */
	const char *(*print)(const struct picture *picture, int frame);
};

void scenes_load_font(const char *psf);
const struct scene *scene_named(const char *name);

#endif
