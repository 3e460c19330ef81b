// SPDX-License-Identifier: GPL-2.0-only
/* Reads PNG with libpng. */

#include <png.h>

#include "decoder.h"

static void on_error(png_struct *png, const char *message)
{
	decoder_refuse(png_get_error_ptr(png), "the PNG image is broken: %s", message);
	png_longjmp(png, 1);
}

/* libpng warns only of what does not change the pixels, such as a faulty colour profile. */
static void on_warning(__attribute((unused)) png_struct *png,
		       __attribute((unused)) const char *message)
{
}

static void read_bytes(png_struct *png, png_byte *bytes, size_t size)
{
	if (!decoder_read(png_get_io_ptr(png), bytes, size))
		png_longjmp(png, 1);
}

static void read_header(struct decoder *decoder, png_struct *png, png_info *info)
{
	png_unknown_chunk *chunk;

	/* Text and colour profiles are skipped, so that they are never inflated. */
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_ALWAYS, (png_byte *)"eXIf\0acTL", 2);
	png_set_chunk_cache_max(png, 8);
	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
	png_read_info(png, info);

	for (int count = png_get_unknown_chunks(png, info, &chunk); count; count--, chunk++) {
		if (streq((char *)chunk->name, "eXIf"))
			decoder->orientation = exif_orientation(chunk->data, chunk->size);
		else if (!decoder->options->still)
			decoder->image->warning = "an animated PNG is shown as a still";
	}
}

static void read_pixels(struct decoder *decoder, png_struct *png, unsigned int y,
			unsigned int first, unsigned int step)
{
	png_byte *bytes = (png_byte *)decoder->row;

	png_read_row(png, bytes, NULL);
	for (unsigned int x = 0; x < decoder->width; x++, bytes += ARGB_CHANNELS)
		decoder->row[x] = argb(bytes[3], rgb(bytes[0], bytes[1], bytes[2]));
	decoder_add_pixels(decoder, y, first, step);
}

/* The passes are scaled as they come. libpng could merge them only in a full-size copy. */
static void read_interlaced(struct decoder *decoder, png_struct *png)
{
	for (unsigned int pass = 0; pass < PNG_INTERLACE_ADAM7_PASSES; pass++) {
		unsigned int first = PNG_PASS_START_COL(pass);

		for (unsigned int y = PNG_PASS_START_ROW(pass);
		     y < decoder->height && first < decoder->width; y += PNG_PASS_ROW_OFFSET(pass))
			read_pixels(decoder, png, y, first, PNG_PASS_COL_OFFSET(pass));
	}
}

static void read_image(struct decoder *decoder, png_struct *png, png_info *info)
{
	if (setjmp(png_jmpbuf(png)))
		return;

	png_set_read_fn(png, decoder, read_bytes);
	read_header(decoder, png, info);
	if (!decoder_start(decoder, png_get_image_width(png, info),
			   png_get_image_height(png, info)))
		return;

	png_set_expand(png);
	png_set_scale_16(png);
	png_set_gray_to_rgb(png);
	png_set_add_alpha(png, 0xff, PNG_FILLER_AFTER);
	png_read_update_info(png, info);

	if (png_get_interlace_type(png, info) == PNG_INTERLACE_ADAM7)
		read_interlaced(decoder, png);
	else
		for (unsigned int y = 0; y < decoder->height; y++)
			read_pixels(decoder, png, y, 0, 1);
	png_read_end(png, NULL);
}

void decode_png(struct decoder *decoder)
{
	png_struct *png = png_create_read_struct(PNG_LIBPNG_VER_STRING, decoder, on_error,
						 on_warning);
	png_info *info = png_create_info_struct(png);

	if (info)
		read_image(decoder, png, info);
	else
		decoder_refuse(decoder, "libpng cannot start");
	png_destroy_read_struct(&png, &info, NULL);
}
