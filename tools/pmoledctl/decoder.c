// SPDX-License-Identifier: GPL-2.0-only
/* Takes the rows from the reader of any format, and makes upright, scaled frames of them. */

#include "decoder.h"

/* This says how to find a stored pixel from its upright position, for EXIF's values 1 to 8. */
static const struct turn {
	bool transpose, mirror_x, mirror_y;
} turns[] = {
	[2] = { .mirror_x = true },
	[3] = { .mirror_x = true, .mirror_y = true },
	[4] = { .mirror_y = true },
	[5] = { .transpose = true },
	[6] = { .transpose = true, .mirror_y = true },
	[7] = { .transpose = true, .mirror_x = true, .mirror_y = true },
	[8] = { .transpose = true, .mirror_x = true },
};

static const struct turn *turn_of(const struct decoder *decoder)
{
	if (decoder->options->ignore_exif || decoder->orientation >= ARRAY_SIZE(turns))
		return &turns[1];

	return &turns[decoder->orientation];
}

bool decoder_refuse(struct decoder *decoder, const char *fmt, ...)
{
	va_list args;

	if (decoder_failed(decoder))
		return false;

	va_start(args, fmt);
	vsnprintf(decoder->image->error, sizeof(decoder->image->error), fmt, args);
	va_end(args);

	return false;
}

bool decoder_cut_short(struct decoder *decoder)
{
	return decoder_refuse(decoder, "the image is cut short");
}

bool decoder_read(struct decoder *decoder, void *bytes, size_t size)
{
	return fread(bytes, 1, size, decoder->in) == size || decoder_cut_short(decoder);
}

bool decoder_check_size(struct decoder *decoder, __u64 width, __u64 height)
{
	if (!width || !height)
		return decoder_refuse(decoder, "the image is %llux%llu, so it has no pixels",
				      width, height);
	if (width > IMAGE_MAX_SIDE || height > IMAGE_MAX_SIDE || width * height > IMAGE_MAX_PIXELS)
		return decoder_refuse(decoder,
				      "%llux%llu is too large: the limit is %u pixels a side and %u in all",
				      width, height, IMAGE_MAX_SIDE, IMAGE_MAX_PIXELS);

	return true;
}

/* A reader calls this as soon as it knows the size, and decodes nothing if it fails. */
bool decoder_start(struct decoder *decoder, __u64 width, __u64 height)
{
	const struct image_options *options = decoder->options;
	bool transpose = turn_of(decoder)->transpose;
	struct image *image = decoder->image;
	struct fit *fit = &decoder->fit;

	if (decoder_failed(decoder) || !decoder_check_size(decoder, width, height))
		return false;

	decoder->width = width;
	decoder->height = height;
	decoder->row = allocate(width * sizeof(*decoder->row));
	decoder->histogram = histogram_new();
	fit_start(fit, width, height, transpose ? options->height : options->width,
		  transpose ? options->width : options->height, !options->no_scale);

	image->width = transpose ? fit->y.count : fit->x.count;
	image->height = transpose ? fit->x.count : fit->y.count;
	image->source_length = MAX(fit->x.from, fit->y.from);
	image->scaled_length = MAX(fit->x.to, fit->y.to);

	return true;
}

/* Adds the pixels in decoder->row, which belong at @first and at every @step columns after it. */
void decoder_add_pixels(struct decoder *decoder, unsigned int y, unsigned int first,
			unsigned int step)
{
	const __u32 *next = decoder->row;
	unsigned int length;

	for (unsigned int x = first; x < decoder->width; x += length * step, next += length) {
		__u32 pixel = *next;

		for (length = 1; step == 1 && x + length < decoder->width; length++)
			if (next[length] != pixel)
				break;
		if (pixel < OPAQUE)
			pixel = argb_mix(decoder->options->background, pixel | OPAQUE,
					 alpha_of(pixel));
		fit_add(&decoder->fit, x, length, pixel);
		histogram_add(decoder->histogram, pixel, length);
	}
	fit_end_row(&decoder->fit, y);
}

/* A reader of still images need not call this. */
void decoder_end_frame(struct decoder *decoder, unsigned int delay_ms)
{
	const struct turn *turn = turn_of(decoder);
	struct image *image = decoder->image;
	struct image_frame *frame = &image->frames[image->frame_count++];
	struct fit *fit = &decoder->fit;

	frame->delay_ms = delay_ms;
	frame->pixels = allocate(image->width * image->height * sizeof(*frame->pixels));
	for (unsigned int y = 0; y < image->height; y++) {
		for (unsigned int x = 0; x < image->width; x++) {
			unsigned int column = turn->transpose ? y : x;
			unsigned int row = turn->transpose ? x : y;

			frame->pixels[y * image->width + x] =
				fit_take(fit, turn->mirror_x ? fit->x.count - 1 - column : column,
					 turn->mirror_y ? fit->y.count - 1 - row : row);
		}
	}
}

void decoder_finish(struct decoder *decoder)
{
	if (!decoder_failed(decoder)) {
		if (!decoder->image->frame_count)
			decoder_end_frame(decoder, 0);
		decoder->image->colours = histogram_main_colours(decoder->histogram);
	}

	fit_free(&decoder->fit);
	free(decoder->histogram);
	free(decoder->row);
}
