// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads GIF with giflib, and lays each frame over those before it. The file is read twice:
 * first to check the number and size of its frames, and then to decode them.
 */

#include <gif_lib.h>

#include "decoder.h"

/* Browsers slow down a frame that has almost no delay, and animations are made to suit them. */
#define MIN_DELAY_MS		20
#define DEFAULT_DELAY_MS	100
#define MS_PER_UNIT		10

static const GraphicsControlBlock no_control = { .TransparentColor = NO_TRANSPARENT_COLOR };

struct gif {
	struct decoder *decoder;
	char *bytes;
	size_t size, position;
	GifFileType *file;
	GraphicsControlBlock control;	/* for the next frame */
	unsigned int frames;
	__u64 total_pixels;
	__u32 *canvas;			/* what the frames so far have left behind */
	GifPixelType *indices;		/* the current frame */
};

static int read_bytes(GifFileType *file, GifByteType *bytes, int size)
{
	struct gif *gif = file->UserData;

	if ((size_t)size > gif->size - gif->position)
		return decoder_cut_short(gif->decoder);

	memcpy(bytes, gif->bytes + gif->position, size);
	gif->position += size;

	return size;
}

static bool refuse(struct gif *gif, const char *reason)
{
	return decoder_refuse(gif->decoder, "the GIF image is broken in frame %u: %s",
			      gif->frames + 1, reason ?: "its data makes no sense");
}

static bool succeeded(struct gif *gif, int result)
{
	return result == GIF_OK || refuse(gif, GifErrorString(gif->file->Error));
}

/* Each block starts with its length. */
static bool read_extension(struct gif *gif)
{
	GifByteType *block;
	bool has_loop_count;
	int code;

	if (!succeeded(gif, DGifGetExtension(gif->file, &code, &block)))
		return false;

	if (code == GRAPHICS_EXT_FUNC_CODE &&
	    (!block || DGifExtensionToGCB(block[0], block + 1, &gif->control) != GIF_OK))
		return refuse(gif, "its control block has the wrong size");

	has_loop_count = code == APPLICATION_EXT_FUNC_CODE && block && block[0] == 11 &&
			 (!memcmp(block + 1, "NETSCAPE2.0", 11) ||
			  !memcmp(block + 1, "ANIMEXTS1.0", 11));
	while (block) {
		if (!succeeded(gif, DGifGetExtensionNext(gif->file, &block)))
			return false;
		if (has_loop_count && block && block[0] >= 3 && block[1] == 1) {
			unsigned int repeats = block[2] | block[3] << 8;

			gif->decoder->image->plays = repeats ? repeats + 1 : PLAY_FOREVER;
		}
	}

	return true;
}

static bool skip_frame(struct gif *gif)
{
	GifByteType *block;
	int code_size, result = DGifGetCode(gif->file, &code_size, &block);

	while (result == GIF_OK && block)
		result = DGifGetCodeNext(gif->file, &block);

	return succeeded(gif, result);
}

static bool check_frame(struct gif *gif)
{
	const GifFileType *file = gif->file;

	if (!decoder_check_size(gif->decoder, file->SWidth, file->SHeight) ||
	    !decoder_check_size(gif->decoder, file->Image.Width, file->Image.Height))
		return false;

	gif->total_pixels += MAX(file->SWidth * file->SHeight,
				 file->Image.Width * file->Image.Height);
	if (!gif->decoder->options->still &&
	    (gif->frames == IMAGE_MAX_FRAMES || gif->total_pixels > IMAGE_MAX_TOTAL_PIXELS))
		return decoder_refuse(gif->decoder,
				      "the animation is too long: the limit is %u frames and %u pixels in all; --still shows its first frame",
				      IMAGE_MAX_FRAMES, IMAGE_MAX_TOTAL_PIXELS);

	return skip_frame(gif);
}

static bool read_indices(struct gif *gif)
{
	static const struct pass {
		int first, step;
	} plain[] = { { 0, 1 }, {} }, interlaced[] = { { 0, 8 }, { 4, 8 }, { 2, 4 }, { 1, 2 }, {} };
	const GifImageDesc *area = &gif->file->Image;

	free(gif->indices);
	gif->indices = allocate(area->Width * area->Height);
	for (const struct pass *pass = area->Interlace ? interlaced : plain; pass->step; pass++)
		for (int y = pass->first; y < area->Height; y += pass->step)
			if (!succeeded(gif, DGifGetLine(gif->file, gif->indices + y * area->Width,
							area->Width)))
				return false;

	return true;
}

/* Draws the frame's part of row @y over decoder->row, and disposes of it in @canvas. */
static bool draw_row(struct gif *gif, int y, __u32 *canvas)
{
	const GifImageDesc *area = &gif->file->Image;
	const ColorMapObject *map = area->ColorMap ?: gif->file->SColorMap;
	const GifPixelType *index = gif->indices + (y - area->Top) * area->Width;
	int right = MIN(area->Left + area->Width, gif->file->SWidth);
	__u32 *row = gif->decoder->row;

	for (int x = area->Left; x < right; x++, index++) {
		if (*index != gif->control.TransparentColor) {
			const GifColorType *colour;

			if (!map || *index >= map->ColorCount)
				return refuse(gif, "a pixel's colour is not in the palette");
			colour = &map->Colors[*index];
			row[x] = OPAQUE | rgb(colour->Red, colour->Green, colour->Blue);
		}

		if (gif->control.DisposalMode == DISPOSE_BACKGROUND)
			canvas[x] = TRANSPARENT;
		else if (gif->control.DisposalMode != DISPOSE_PREVIOUS)
			canvas[x] = row[x];
	}

	return true;
}

static bool decode_frame(struct gif *gif)
{
	unsigned int delay_ms = gif->control.DelayTime * MS_PER_UNIT;
	const GifImageDesc *area = &gif->file->Image;
	struct decoder *decoder = gif->decoder;

	if (gif->frames && decoder->options->still)
		return skip_frame(gif);

	if (!gif->frames) {
		if (!decoder_start(decoder, gif->file->SWidth, gif->file->SHeight))
			return false;
		gif->canvas = allocate(decoder->width * decoder->height * sizeof(*gif->canvas));
	}
	if (!read_indices(gif))
		return false;

	for (int y = 0; y < gif->file->SHeight; y++) {
		__u32 *canvas = gif->canvas + y * decoder->width;

		memcpy(decoder->row, canvas, decoder->width * sizeof(*canvas));
		if (y >= area->Top && y < area->Top + area->Height && !draw_row(gif, y, canvas))
			return false;
		decoder_add_row(decoder, y);
	}
	decoder_end_frame(decoder, delay_ms < MIN_DELAY_MS ? DEFAULT_DELAY_MS : delay_ms);

	return true;
}

static bool read_records(struct gif *gif, bool (*on_frame)(struct gif *gif))
{
	GifRecordType type;

	while (succeeded(gif, DGifGetRecordType(gif->file, &type))) {
		if (type == TERMINATE_RECORD_TYPE)
			return gif->frames || refuse(gif, "the file ends before it");

		if (type == EXTENSION_RECORD_TYPE) {
			if (!read_extension(gif))
				return false;
			continue;
		}

		if (!succeeded(gif, DGifGetImageHeader(gif->file)) || !on_frame(gif))
			return false;
		gif->frames++;
		gif->control = no_control;
	}

	return false;
}

static bool read_file(struct gif *gif, bool (*on_frame)(struct gif *gif))
{
	bool success;
	int error = 0;

	gif->position = 0;
	gif->frames = 0;
	gif->control = no_control;
	gif->file = DGifOpen(gif, read_bytes, &error);
	if (!gif->file)
		return refuse(gif, GifErrorString(error));

	success = read_records(gif, on_frame);
	DGifCloseFile(gif->file, &error);

	return success;
}

static void load(struct gif *gif)
{
	FILE *copy = open_memstream(&gif->bytes, &gif->size);
	char block[BUFSIZ];
	size_t size;

	while (copy && (size = fread(block, 1, sizeof(block), gif->decoder->in)))
		if (fwrite(block, 1, size, copy) != size)
			err(EXIT_FAILURE, NULL);
	if (!copy || fclose(copy))
		err(EXIT_FAILURE, NULL);
}

void decode_gif(struct decoder *decoder)
{
	struct gif gif = { .decoder = decoder };

	load(&gif);
	if (!decoder_failed(decoder) && read_file(&gif, check_frame))
		read_file(&gif, decode_frame);

	free(gif.indices);
	free(gif.canvas);
	free(gif.bytes);
}
