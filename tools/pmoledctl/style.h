/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_STYLE_H
#define PMOLEDCTL_STYLE_H

#include "face.h"

/* This says in which fonts text is drawn, and how large. */
struct style {
	const struct face *face;
	const struct face *const *fallbacks;	/* for what the face lacks; followed by NULL */
	bool searches;				/* Any installed font may serve after those. */
	unsigned int size;			/* in pixels */
	bool smooth;				/* The panel can show anti-aliased edges. */
};

const struct face *face_called(const char *name);
size_t style_render(const struct style *style, const __u32 *codes, struct glyph *glyph,
		    bool *is_box);

#endif
