// SPDX-License-Identifier: GPL-2.0-only
/* Tells an image's format from its first bytes, and has the right reader decode it. */

#include <errno.h>

#include "decoder.h"

#define MIB		(1024 * 1024)
#define HEAD_SIZE	4096

/* A pipe cannot be rewound, so the readers get a stream that begins with the saved head. */
struct input {
	struct decoder *decoder;
	FILE *file;
	char head[HEAD_SIZE];
	size_t head_size, position, limit;
};

static const struct image_format {
	const char *name;
	const char *magic;
	size_t offset;
	void (*decode)(struct decoder *decoder);	/* NULL if the format is only recognized */
	unsigned int max_mib;
} formats[] = {
	{ "PNG", "\x89PNG", 0, decode_png, 1024 },
	/* Much of a JPEG and all of a GIF is held in memory, so their limit is lower. */
	{ "JPEG", "\xff\xd8\xff", 0, decode_jpeg, 64 },
	{ "GIF", "GIF8", 0, decode_gif, 64 },
	{ "BMP", "BM", 0, decode_bmp, 1024 },
	{ .name = "WebP", .magic = "WEBP", .offset = 8 },
	{ .name = "HEIC, AVIF or video", .magic = "ftyp", .offset = 4 },
	{ .name = "TIFF", .magic = "II*" },
	{ .name = "TIFF", .magic = "MM" },
	{ .name = "PDF", .magic = "%PDF" },
	{ .name = "SVG", .magic = "<svg" },
	{ .name = "SVG or other XML", .magic = "<?xml" },
	{ .name = "XPM", .magic = "/* XPM */" },
	{ .name = "PAM", .magic = "P7" },
};

static const struct image_format xbm = { .decode = decode_xbm, .max_mib = 64 };
static const struct image_format netpbm = { .decode = decode_netpbm, .max_mib = 1024 };

static bool head_has(const struct input *input, const char *text)
{
	return memmem(input->head, input->head_size, text, strlen(text));
}

/* The Netpbm reader gets whatever is left, since comments may come before its magic number. */
static const struct image_format *recognize(const struct input *input)
{
	for (size_t i = 0; i < ARRAY_SIZE(formats); i++)
		if (!strncmp(input->head + formats[i].offset, formats[i].magic,
			     strlen(formats[i].magic)) &&
		    (!formats[i].offset || input->head[0] != 'P'))
			return &formats[i];

	if (input->head[0] != 'P' && head_has(input, "define") && head_has(input, "width"))
		return &xbm;

	return &netpbm;
}

static size_t read_file(struct input *input, char *bytes, size_t size)
{
	size = fread(bytes, 1, size, input->file);
	if (ferror(input->file))
		decoder_refuse(input->decoder, "%s", strerror(errno));

	return size;
}

static ssize_t read_input(void *cookie, char *bytes, size_t size)
{
	struct input *input = cookie;

	if (input->position < input->head_size) {
		size = MIN(size, input->head_size - input->position);
		memcpy(bytes, input->head + input->position, size);
	} else {
		size = read_file(input, bytes, size);
	}

	input->position += size;
	if (input->position > input->limit)
		decoder_refuse(input->decoder,
			       "the file is too large: its format's limit is %zu MiB",
			       input->limit / MIB);

	return decoder_failed(input->decoder) ? 0 : size;
}

/* On failure, the reason is in image->error. In either case, call image_free() afterwards. */
bool image_read(struct image *image, FILE *in, const struct image_options *options)
{
	struct decoder decoder = { .options = options, .image = image };
	struct input input = { .decoder = &decoder, .file = in };
	const struct image_format *format;

	*image = (struct image){ .plays = 1 };
	input.head_size = read_file(&input, input.head, sizeof(input.head));
	format = recognize(&input);
	if (!format->decode)
		return decoder_refuse(&decoder, "this is %s, which cannot be shown; save it as PNG",
				      format->name);

	input.limit = (size_t)format->max_mib * MIB;
	decoder.in = fopencookie(&input, "r", (cookie_io_functions_t){ .read = read_input });
	if (!decoder.in)
		return decoder_refuse(&decoder, "%s", strerror(errno));

	format->decode(&decoder);
	decoder_finish(&decoder);
	fclose(decoder.in);

	return !decoder_failed(&decoder);
}

void image_free(struct image *image)
{
	while (image->frame_count)
		free(image->frames[--image->frame_count].pixels);
}
