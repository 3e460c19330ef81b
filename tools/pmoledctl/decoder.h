/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_DECODER_H
#define PMOLEDCTL_DECODER_H

#include "fit.h"
#include "image.h"

/* The reader of each format hands its pixels to this, which makes a struct image of them. */
struct decoder {
	FILE *in;
	const struct image_options *options;
	struct image *image;
	unsigned int orientation;	/* EXIF's, or 0; set it before decoder_start() */
	unsigned int width, height;
	__u32 *row;			/* the reader's next pixels, not premultiplied */
	struct fit fit;
	struct histogram *histogram;
};

/* Only the first reason is kept, since later ones follow from it. This returns false. */
bool decoder_refuse(struct decoder *decoder, const char *fmt, ...) __printf(2, 3);
bool decoder_cut_short(struct decoder *decoder);
bool decoder_read(struct decoder *decoder, void *bytes, size_t size);
bool decoder_check_size(struct decoder *decoder, __u64 width, __u64 height);
bool decoder_start(struct decoder *decoder, __u64 width, __u64 height);
void decoder_add_pixels(struct decoder *decoder, unsigned int y, unsigned int first,
			unsigned int step);
void decoder_end_frame(struct decoder *decoder, unsigned int delay_ms);
void decoder_finish(struct decoder *decoder);

static inline bool decoder_failed(const struct decoder *decoder)
{
	return decoder->image->error[0];
}

static inline void decoder_add_row(struct decoder *decoder, unsigned int y)
{
	decoder_add_pixels(decoder, y, 0, 1);
}

unsigned int exif_orientation(const __u8 *tiff, size_t size);

void decode_bmp(struct decoder *decoder);
void decode_gif(struct decoder *decoder);
void decode_jpeg(struct decoder *decoder);
void decode_netpbm(struct decoder *decoder);
void decode_png(struct decoder *decoder);
void decode_xbm(struct decoder *decoder);

#endif
