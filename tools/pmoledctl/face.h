/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_FACE_H
#define PMOLEDCTL_FACE_H

#include "font.h"
#include "glyph.h"

struct face;

/*
 * A size is in pixels. A bitmap font takes the largest multiple of its height that is not above
 * the size, and at least its own height. With @smooth, the edges of outlines are anti-aliased.
 */
struct face_ops {
	bool (*has)(const struct face *face, __u32 code);
	void (*render)(const struct face *face, __u32 code, unsigned int size, bool smooth,
		       struct glyph *glyph);
	/* A line reaches this far above and below its baseline. */
	void (*measure)(const struct face *face, unsigned int size, int *ascent, int *descent);
};

/* This is a font of any kind. */
struct face {
	const struct face_ops *ops;
	unsigned int height;		/* of a bitmap font, or 0 if it is made of outlines */
	const struct font *font;	/* if it is a built-in or a console font */
	void *freetype;			/* otherwise its FT_Face */
};

struct face face_of_font(const struct font *font);

static inline bool face_has(const struct face *face, __u32 code)
{
	return face->ops->has(face, code);
}

#endif
