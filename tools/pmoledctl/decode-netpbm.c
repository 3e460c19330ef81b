// SPDX-License-Identifier: GPL-2.0-only
/* Reads PBM, PGM and PPM, plain or raw. */

#include <ctype.h>

#include "decoder.h"

#define MAX_SAMPLE	65535

/* After the first error every read returns EOF, so that the first message is the one reported. */
struct reader {
	struct decoder *decoder;
	const char *place;
	bool raw, bitmap, colour;
	unsigned int width, height, maxval;
	int bits;
};

static int next_byte(struct reader *reader)
{
	return decoder_failed(reader->decoder) ? EOF : getc_unlocked(reader->decoder->in);
}

static int need_byte(struct reader *reader)
{
	int c = next_byte(reader);

	if (c == EOF)
		decoder_refuse(reader->decoder, "the image is cut short in its %s", reader->place);

	return c;
}

/* Skips a comment, and returns the line end that closes it instead. */
static int next_character(struct reader *reader)
{
	int c = next_byte(reader);

	if (c == '#')
		while (c != '\n' && c != '\r' && c != EOF)
			c = next_byte(reader);

	return c;
}

static int skip_space(struct reader *reader)
{
	int c;

	do {
		c = next_character(reader);
	} while (isspace(c));

	return c;
}

static int need_token(struct reader *reader)
{
	ungetc(skip_space(reader), reader->decoder->in);

	return need_byte(reader);
}

/* This also consumes the one white space character, or CRLF, that ends the number. */
static unsigned int read_number(struct reader *reader, const char *what, unsigned int min,
				unsigned int max)
{
	int c = need_token(reader);
	unsigned int value = 0;

	for (; isdigit(c) && value <= max; c = next_character(reader))
		value = value * 10 + c - '0';

	if (value < min || value > max || (!isspace(c) && c != EOF))
		decoder_refuse(reader->decoder, "%s must be a whole number from %u to %u",
			       what, min, max);

	if (c == '\r') {
		c = next_byte(reader);
		if (c != '\n')
			ungetc(c, reader->decoder->in);
	}

	return decoder_failed(reader->decoder) ? min : value;
}

static void read_magic(struct reader *reader)
{
	int c = skip_space(reader), kind;

	/* Skip the byte-order mark that some editors add. */
	if (c == 0xef && next_byte(reader) == 0xbb && next_byte(reader) == 0xbf)
		c = skip_space(reader);
	kind = next_byte(reader);

	if (c == EOF)
		decoder_refuse(reader->decoder, "the image is empty");
	else if ((c == 0xff && kind == 0xfe) || (c == 0xfe && kind == 0xff))
		decoder_refuse(reader->decoder,
			       "this is UTF-16 text; save the image as ASCII or UTF-8");
	else if (c != 'P' || kind < '1' || kind > '6')
		decoder_refuse(reader->decoder,
			       "not a PNG, JPEG, GIF, BMP, XBM, PBM, PGM or PPM image");

	reader->raw = kind >= '4';
	reader->bitmap = kind == '1' || kind == '4';
	reader->colour = kind == '3' || kind == '6';
}

static void read_header(struct reader *reader)
{
	reader->place = "header";
	read_magic(reader);
	reader->width = read_number(reader, "the width", 1, IMAGE_MAX_SIDE);
	reader->height = read_number(reader, "the height", 1, IMAGE_MAX_SIDE);
	if (!reader->bitmap)
		reader->maxval = read_number(reader, "the maximum value", 1, MAX_SAMPLE);
	reader->place = "pixels";
}

/* In a PBM, 1 is black. */
static __u8 read_bit(struct reader *reader, unsigned int x)
{
	int c;

	if (reader->raw) {
		if (x % 8 == 0)
			reader->bits = need_byte(reader);
		return reader->bits & (0x80 >> x % 8) ? 0 : 255;
	}

	c = need_token(reader);
	if (c != '0' && c != '1')
		decoder_refuse(reader->decoder, "a pixel of a plain PBM must be 0 or 1");

	return c == '1' ? 0 : 255;
}

static __u8 read_sample(struct reader *reader)
{
	unsigned int value;

	if (reader->raw) {
		value = need_byte(reader);
		if (reader->maxval > 255)
			value = value << 8 | need_byte(reader);
		if (value > reader->maxval)
			decoder_refuse(reader->decoder,
				       "a sample is %u, above the maximum value of %u",
				       value, reader->maxval);
	} else {
		value = read_number(reader, "a sample", 0, reader->maxval);
	}

	return (value * 255 + reader->maxval / 2) / reader->maxval;
}

static void read_row(struct reader *reader)
{
	for (unsigned int x = 0; x < reader->width; x++) {
		__u8 red = reader->bitmap ? read_bit(reader, x) : read_sample(reader);
		__u8 green = reader->colour ? read_sample(reader) : red;
		__u8 blue = reader->colour ? read_sample(reader) : red;

		reader->decoder->row[x] = OPAQUE | rgb(red, green, blue);
	}
}

void decode_netpbm(struct decoder *decoder)
{
	struct reader reader = { .decoder = decoder };

	read_header(&reader);
	if (!decoder_start(decoder, reader.width, reader.height))
		return;

	for (unsigned int y = 0; y < reader.height && !decoder_failed(decoder); y++) {
		read_row(&reader);
		decoder_add_row(decoder, y);
	}

	if (skip_space(&reader) != EOF)
		decoder_refuse(decoder, "there is more data than one image of %ux%u holds",
			       reader.width, reader.height);
}
