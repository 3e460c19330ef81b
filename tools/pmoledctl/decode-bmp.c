// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads BMP, from the OS/2 header to version 5 of Windows' own. Debian's libraries that read
 * all of it are parts of large toolkits.
 */

#include "decoder.h"

#define CORE_HEADER_SIZE	12
#define INFO_HEADER_SIZE	40
#define V3_HEADER_SIZE		56
#define V5_HEADER_SIZE		124

enum compression { BI_RGB, BI_RLE8, BI_RLE4, BI_BITFIELDS, BI_ALPHABITFIELDS = 6 };
enum escape { END_OF_LINE, END_OF_BITMAP, DELTA };

struct bmp {
	struct decoder *decoder;
	__u32 position, pixels_offset, header_size;
	__s64 width, height;		/* A negative height means that the top row comes first. */
	__u32 depth, compression, colours;
	__u32 masks[ARGB_CHANNELS];	/* blue, green, red and alpha */
	__u32 palette[256];
	unsigned int x, rows_done;
};

static bool refuse(struct bmp *bmp, const char *reason)
{
	return decoder_refuse(bmp->decoder, "the BMP image is broken: %s", reason);
}

/* Reads a little-endian number. After the end of the file, every number is 0. */
static __u32 next(struct bmp *bmp, unsigned int size)
{
	__u32 value = 0;

	bmp->position += size;
	for (unsigned int i = 0; i < size; i++) {
		int byte = getc_unlocked(bmp->decoder->in);

		if (byte == EOF)
			return decoder_cut_short(bmp->decoder);
		value |= (__u32)byte << 8 * i;
	}

	return value;
}

static void skip_to(struct bmp *bmp, __u32 position)
{
	if (bmp->position > position)
		refuse(bmp, "its pixels start inside its header");
	while (bmp->position < position && !decoder_failed(bmp->decoder))
		next(bmp, 1);
}

static void read_masks(struct bmp *bmp)
{
	static const __u32 rgb555[ARGB_CHANNELS] = { 0x1f, 0x3e0, 0x7c00 };
	static const __u32 rgb888[ARGB_CHANNELS] = { 0xff, 0xff00, 0xff0000 };

	memcpy(bmp->masks, bmp->depth == 16 ? rgb555 : rgb888, sizeof(bmp->masks));
	if (bmp->compression != BI_BITFIELDS && bmp->compression != BI_ALPHABITFIELDS)
		return;

	for (int channel = 2; channel >= 0; channel--)
		bmp->masks[channel] = next(bmp, 4);
	if (bmp->header_size >= V3_HEADER_SIZE || bmp->compression == BI_ALPHABITFIELDS)
		bmp->masks[3] = next(bmp, 4);
}

static bool is_supported(const struct bmp *bmp)
{
	switch (bmp->compression) {
	case BI_RGB:
		return bmp->depth == 24 || (bmp->depth && bmp->depth <= 32 && powerof2(bmp->depth));
	case BI_RLE8:
		return bmp->depth == 8;
	case BI_RLE4:
		return bmp->depth == 4;
	case BI_BITFIELDS:
	case BI_ALPHABITFIELDS:
		return bmp->depth == 16 || bmp->depth == 32;
	default:
		return false;
	}
}

static bool read_header(struct bmp *bmp)
{
	__u32 header_end;
	bool core;

	skip_to(bmp, 10);
	bmp->pixels_offset = next(bmp, 4);
	header_end = bmp->position;
	bmp->header_size = next(bmp, 4);
	header_end += bmp->header_size;
	core = bmp->header_size == CORE_HEADER_SIZE;
	if (!core && (bmp->header_size < INFO_HEADER_SIZE || bmp->header_size > V5_HEADER_SIZE))
		return refuse(bmp, "its header has an unknown size");

	bmp->width = next(bmp, core ? 2 : 4);
	bmp->height = (__s32)next(bmp, core ? 2 : 4);
	next(bmp, 2);				/* planes */
	bmp->depth = next(bmp, 2);
	if (!core) {
		bmp->compression = next(bmp, 4);
		skip_to(bmp, bmp->position + 12);	/* size and resolution */
		bmp->colours = next(bmp, 4);
		next(bmp, 4);			/* important colours */
	}
	if (!is_supported(bmp))
		return decoder_refuse(bmp->decoder,
				      "a BMP of %u bits per pixel with compression %u cannot be shown; save it as PNG",
				      bmp->depth, bmp->compression);

	read_masks(bmp);
	skip_to(bmp, MAX(bmp->position, header_end));

	return true;
}

/* A palette may be shorter than the header says, in which case the pixels follow at once. */
static void read_palette(struct bmp *bmp)
{
	unsigned int size = bmp->header_size == CORE_HEADER_SIZE ? 3 : 4;
	unsigned int most = MIN(bmp->colours ?: ~0U, 1U << bmp->depth);

	for (bmp->colours = 0; bmp->colours < most && bmp->position + size <= bmp->pixels_offset;)
		bmp->palette[bmp->colours++] = OPAQUE | next(bmp, size);
}

static __u32 from_masks(const struct bmp *bmp, __u32 value)
{
	__u32 pixel = bmp->masks[3] ? TRANSPARENT : OPAQUE;

	for (unsigned int i = 0; i < ARGB_CHANNELS; i++) {
		__u32 mask = bmp->masks[i];

		if (mask)
			pixel |= (__u32)(((value & mask) * 255ULL + mask / 2) / mask) << 8 * i;
	}

	return pixel;
}

static void put_pixel(struct bmp *bmp, __u32 value)
{
	/* Some programs pad the rows of a compressed image too. */
	if (bmp->x >= bmp->decoder->width)
		return;

	if (bmp->depth == 24)
		bmp->decoder->row[bmp->x++] = OPAQUE | value;
	else if (bmp->depth > 8)
		bmp->decoder->row[bmp->x++] = from_masks(bmp, value);
	else if (value < bmp->colours)
		bmp->decoder->row[bmp->x++] = bmp->palette[value];
	else
		refuse(bmp, "a pixel's colour is not in the palette");
}

/* Returns pixel number @i of a row from the byte that holds it, highest bits first. */
static __u32 unpack(const struct bmp *bmp, __u32 byte, unsigned int i)
{
	return byte >> (8 - bmp->depth - i * bmp->depth % 8) & ((1 << bmp->depth) - 1);
}

/* Reads pixels, and the padding that follows them up to a multiple of @alignment bytes. */
static void read_pixels(struct bmp *bmp, unsigned int count, unsigned int alignment)
{
	__u32 start = bmp->position, value = 0;

	for (unsigned int i = 0; i < count; i++) {
		if (i * bmp->depth % 8 == 0)
			value = next(bmp, howmany(bmp->depth, 8));
		put_pixel(bmp, bmp->depth < 8 ? unpack(bmp, value, i) : value);
	}
	skip_to(bmp, start + roundup(bmp->position - start, alignment));
}

/* The pixels that a compressed image skips are transparent. */
static void end_rows(struct bmp *bmp, unsigned int count)
{
	struct decoder *decoder = bmp->decoder;

	for (; count && bmp->rows_done < decoder->height; count--, bmp->rows_done++) {
		decoder_add_row(decoder, bmp->height < 0 ? bmp->rows_done :
							   decoder->height - 1 - bmp->rows_done);
		memset(decoder->row, 0, decoder->width * sizeof(*decoder->row));
	}
}

static void read_run(struct bmp *bmp)
{
	unsigned int count = next(bmp, 1), value = next(bmp, 1);

	if (count) {
		for (unsigned int i = 0; i < count; i++)
			put_pixel(bmp, unpack(bmp, value, i));
	} else if (value == END_OF_LINE) {
		end_rows(bmp, 1);
		bmp->x = 0;
	} else if (value == END_OF_BITMAP) {
		end_rows(bmp, bmp->decoder->height);
	} else if (value == DELTA) {
		count = next(bmp, 1);
		bmp->x = MIN(bmp->x + count, bmp->decoder->width);
		end_rows(bmp, next(bmp, 1));
	} else {
		read_pixels(bmp, value, 2);
	}
}

void decode_bmp(struct decoder *decoder)
{
	struct bmp bmp = { .decoder = decoder };

	if (!read_header(&bmp) || !decoder_start(decoder, bmp.width, llabs(bmp.height)))
		return;

	if (bmp.depth <= 8)
		read_palette(&bmp);
	skip_to(&bmp, bmp.pixels_offset);

	while (bmp.rows_done < decoder->height && !decoder_failed(decoder)) {
		if (bmp.compression == BI_RLE8 || bmp.compression == BI_RLE4) {
			read_run(&bmp);
		} else {
			bmp.x = 0;
			read_pixels(&bmp, decoder->width, 4);
			end_rows(&bmp, 1);
		}
	}
}
