/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_PSF_H
#define PMOLEDCTL_PSF_H

#include <linux/types.h>

#define PSF_MAGIC		0x864ab572
#define PSF_HAS_UNICODE_TABLE	1
#define PSF_START_OF_SEQUENCE	0xfe
#define PSF_END_OF_GLYPH	0xff

/* A PSF1 file starts with the magic, a byte of flags and the height. Its table is in UTF-16. */
#define PSF1_MAGIC		"\x36\x04"
#define PSF1_HEADER_SIZE	4
#define PSF1_HAS_512_GLYPHS	1
#define PSF1_HAS_UNICODE_TABLE	6
#define PSF1_START_OF_SEQUENCE	0xfffe
#define PSF1_END_OF_GLYPH	0xffff

/* The console takes 256 or 512 glyphs, but with 512 it loses its bright colours. */
#define PSF_GLYPHS		256
/* At most this many characters share a glyph. The limit is ours, and not the format's. */
#define PSF_MAX_SHARING		16

/*
 * A PSF2 file starts with this header, in little-endian order. The glyphs follow, with
 * the leftmost pixel of a row in bit 7. Last come the characters of each glyph, in
 * UTF-8.
 */
struct psf_header {
	__u32 magic;
	__u32 version;
	__u32 header_size;
	__u32 flags;
	__u32 glyphs;
	__u32 glyph_size;
	__u32 height;
	__u32 width;
};

#endif
