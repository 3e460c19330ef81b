// SPDX-License-Identifier: GPL-2.0-only
/* Reads JPEG with libjpeg. */

#include <setjmp.h>
#include <stdio.h>

#include <jpeglib.h>
#include <jerror.h>

#include "decoder.h"

#define EXIF_MARKER	(JPEG_APP0 + 1)
#define EXIF_PREFIX	"Exif\0"
/* A progressive JPEG has about ten scans, and each one is a pass over the whole image. */
#define MAX_SCANS	100
/* Some cameras pad their data by a few bytes. More than that means that it was misread. */
#define MAX_PADDING	16

struct jpeg {
	struct jpeg_decompress_struct info;
	struct jpeg_error_mgr errors;
	struct jpeg_progress_mgr progress;
	struct decoder *decoder;
	jmp_buf escape;
};

static void on_error(j_common_ptr common)
{
	struct jpeg *jpeg = common->client_data;
	char message[JMSG_LENGTH_MAX];

	if (jpeg->errors.msg_code == JWRN_JPEG_EOF)
		decoder_cut_short(jpeg->decoder);
	jpeg->errors.format_message(common, message);
	decoder_refuse(jpeg->decoder, "the JPEG image is broken: %s", message);
	longjmp(jpeg->escape, 1);
}

/* libjpeg only warns of missing or damaged data, and would make up the pixels. */
static void on_message(j_common_ptr common, int level)
{
	struct jpeg *jpeg = common->client_data;

	switch (jpeg->errors.msg_code) {
	case JWRN_ADOBE_XFORM:
	case JWRN_JFIF_MAJOR:
	case JWRN_NOT_SEQUENTIAL:
		return;
	case JWRN_EXTRANEOUS_DATA:
		if (!jpeg->info.input_scan_number || jpeg->errors.msg_parm.i[0] <= MAX_PADDING)
			return;
	}

	if (level < 0)
		on_error(common);
}

static void on_progress(j_common_ptr common)
{
	struct jpeg *jpeg = common->client_data;

	if (jpeg->info.input_scan_number > MAX_SCANS) {
		decoder_refuse(jpeg->decoder, "the JPEG image has over %u scans", MAX_SCANS);
		longjmp(jpeg->escape, 1);
	}
}

static unsigned int find_orientation(const struct jpeg_decompress_struct *info)
{
	for (jpeg_saved_marker_ptr marker = info->marker_list; marker; marker = marker->next)
		if (marker->data_length > sizeof(EXIF_PREFIX) &&
		    !memcmp(marker->data, EXIF_PREFIX, sizeof(EXIF_PREFIX)))
			return exif_orientation(marker->data + sizeof(EXIF_PREFIX),
						marker->data_length - sizeof(EXIF_PREFIX));

	return 0;
}

static __u32 colour_at(const struct jpeg_decompress_struct *info, const JSAMPLE *sample)
{
	__u32 colour = rgb(sample[0], sample[1], sample[2]);

	if (info->out_color_space == JCS_RGB)
		return colour;

	/* Adobe's programs store CMYK inverted, so that 255 means no ink. */
	if (info->saw_Adobe_marker)
		return argb_mix(BLACK, colour, sample[3]);

	return argb_mix(colour ^ WHITE, BLACK, sample[3]);
}

static void read_rows(struct decoder *decoder, struct jpeg_decompress_struct *info)
{
	JSAMPARRAY samples = info->mem->alloc_sarray((j_common_ptr)info, JPOOL_IMAGE,
						     decoder->width * info->output_components, 1);

	for (unsigned int y = 0; y < decoder->height; y++) {
		jpeg_read_scanlines(info, samples, 1);
		for (unsigned int x = 0; x < decoder->width; x++)
			decoder->row[x] = OPAQUE |
					  colour_at(info, *samples + x * info->output_components);
		decoder_add_row(decoder, y);
	}
}

static void read_image(struct jpeg *jpeg)
{
	struct jpeg_decompress_struct *info = &jpeg->info;

	if (setjmp(jpeg->escape))
		return;

	jpeg_create_decompress(info);
	info->progress = &jpeg->progress;
	jpeg_stdio_src(info, jpeg->decoder->in);
	jpeg_save_markers(info, EXIF_MARKER, 0xffff);
	jpeg_read_header(info, TRUE);

	jpeg->decoder->orientation = find_orientation(info);
	if (!decoder_start(jpeg->decoder, info->image_width, info->image_height))
		return;

	if (info->out_color_space != JCS_CMYK)
		info->out_color_space = JCS_RGB;
	jpeg_start_decompress(info);
	read_rows(jpeg->decoder, info);
	jpeg_finish_decompress(info);
}

void decode_jpeg(struct decoder *decoder)
{
	struct jpeg jpeg = { .decoder = decoder, .progress.progress_monitor = on_progress };

	jpeg.info.client_data = &jpeg;
	jpeg.info.err = jpeg_std_error(&jpeg.errors);
	jpeg.errors.error_exit = on_error;
	jpeg.errors.emit_message = on_message;

	decoder->image->is_lossy = true;
	read_image(&jpeg);
	jpeg_destroy_decompress(&jpeg.info);
}
