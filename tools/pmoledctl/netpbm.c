// SPDX-License-Identifier: GPL-2.0-only
/* Reads PBM, PGM and PPM, plain or raw, and writes them raw. */

#include <ctype.h>
#include <errno.h>

#include "fit.h"
#include "netpbm.h"

/* These limits admit an 8K video frame or a 32-megapixel photograph. */
#define MAX_SIDE	16384
#define MAX_PIXELS	(8192 * 4096)
#define MAX_SAMPLE	65535

/* After the first error every read returns EOF, so that the first message is the one reported. */
struct reader {
	FILE *in;
	const char *error;
	const char *place;
	bool raw, bitmap, colour;
	unsigned int width, height, maxval;
	int bits;
};

static __printf(2, 3) void refuse(struct reader *reader, const char *fmt, ...)
{
	static char message[160];
	va_list args;

	if (reader->error)
		return;

	va_start(args, fmt);
	vsnprintf(message, sizeof(message), fmt, args);
	va_end(args);
	reader->error = message;
}

static int next_byte(struct reader *reader)
{
	int c = reader->error ? EOF : getc_unlocked(reader->in);

	if (c == EOF && ferror(reader->in))
		refuse(reader, "%s", strerror(errno));

	return c;
}

static int need_byte(struct reader *reader)
{
	int c = next_byte(reader);

	if (c == EOF)
		refuse(reader, "the image is cut short in its %s", reader->place);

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
	ungetc(skip_space(reader), reader->in);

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
		refuse(reader, "%s must be a whole number from %u to %u", what, min, max);

	if (c == '\r') {
		c = next_byte(reader);
		if (c != '\n')
			ungetc(c, reader->in);
	}

	return reader->error ? min : value;
}

static void read_magic(struct reader *reader)
{
	int c = skip_space(reader), kind;

	/* Skip the byte-order mark that some editors add. */
	if (c == 0xef && next_byte(reader) == 0xbb && next_byte(reader) == 0xbf)
		c = skip_space(reader);
	kind = next_byte(reader);

	if (c == EOF)
		refuse(reader, "the image is empty");
	else if ((c == 0xff && kind == 0xfe) || (c == 0xfe && kind == 0xff))
		refuse(reader, "this is UTF-16 text; save the image as ASCII or UTF-8");
	else if (c != 'P' || kind < '1' || kind > '6')
		refuse(reader, "not a PBM, PGM or PPM image; anytopnm converts other formats");

	reader->raw = kind >= '4';
	reader->bitmap = kind == '1' || kind == '4';
	reader->colour = kind == '3' || kind == '6';
}

static void read_header(struct reader *reader)
{
	reader->place = "header";
	read_magic(reader);
	reader->width = read_number(reader, "the width", 1, MAX_SIDE);
	reader->height = read_number(reader, "the height", 1, MAX_SIDE);
	if (reader->width * reader->height > MAX_PIXELS)
		refuse(reader, "%ux%u is too large: the limit is %u pixels",
		       reader->width, reader->height, MAX_PIXELS);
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
		refuse(reader, "a pixel of a plain PBM must be 0 or 1");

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
			refuse(reader, "a sample is %u, above the maximum value of %u",
			       value, reader->maxval);
	} else {
		value = read_number(reader, "a sample", 0, reader->maxval);
	}

	return (value * 255 + reader->maxval / 2) / reader->maxval;
}

static void read_row(struct reader *reader, struct fit *fit)
{
	for (unsigned int x = 0; x < reader->width; x++) {
		__u8 red = reader->bitmap ? read_bit(reader, x) : read_sample(reader);
		__u8 green = reader->colour ? read_sample(reader) : red;
		__u8 blue = reader->colour ? read_sample(reader) : red;

		fit_add(fit, rgb(red, green, blue));
	}
}

/* Fits the image into @picture. On an error, returns the message and leaves @picture alone. */
const char *netpbm_read(FILE *in, struct picture *picture)
{
	struct reader reader = { .in = in };
	struct fit fit;

	read_header(&reader);
	fit_start(&fit, picture, reader.width, reader.height);
	for (unsigned int y = 0; y < reader.height && !reader.error; y++)
		read_row(&reader, &fit);

	if (skip_space(&reader) != EOF)
		refuse(&reader, "there is more data than one image of %ux%u holds",
		       reader.width, reader.height);
	if (!reader.error)
		fit_finish(&fit);
	fit_free(&fit);

	return reader.error;
}

static void write_pbm_row(FILE *out, const __u32 *row, unsigned int width)
{
	for (unsigned int left = 0; left < width; left += 8) {
		__u8 bits = 0;

		for (unsigned int x = left; x < left + 8 && x < width; x++)
			if (row[x] == BLACK)
				bits |= 0x80 >> x % 8;
		putc(bits, out);
	}
}

static void write_pgm_row(FILE *out, const __u32 *row, unsigned int width)
{
	for (unsigned int x = 0; x < width; x++)
		putc(level_of(row[x]), out);
}

static void write_ppm_row(FILE *out, const __u32 *row, unsigned int width)
{
	for (unsigned int x = 0; x < width; x++) {
		putc(red_of(row[x]), out);
		putc(green_of(row[x]), out);
		putc(blue_of(row[x]), out);
	}
}

/* Writes a PBM, PGM or PPM. @picture must have only colours that @pixels can show. */
void netpbm_write(FILE *out, const struct picture *picture, enum pixel_format pixels)
{
	static const struct writer {
		const char *magic;
		unsigned int maxval;
		void (*write_row)(FILE *out, const __u32 *row, unsigned int width);
	} writers[] = {
		[PIXELS_MONO] = { "P4", 0, write_pbm_row },
		[PIXELS_GREY] = { "P5", MAX_LEVEL, write_pgm_row },
		[PIXELS_COLOUR] = { "P6", 255, write_ppm_row },
	};
	const struct writer *writer = &writers[pixels];

	fprintf(out, "%s\n%u %u\n", writer->magic, picture->width, picture->height);
	if (writer->maxval)
		fprintf(out, "%u\n", writer->maxval);
	for (unsigned int y = 0; y < picture->height; y++)
		writer->write_row(out, picture->pixel[y], picture->width);
}
