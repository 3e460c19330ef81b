// SPDX-License-Identifier: GPL-2.0-only
/*
 * mkfont [--extra] FONT.txt >FONT.psf
 *
 * A font's source is strips of glyphs. A strip is a line ": A B C" that names
 * them, then their rows side by side, with "X" for a lit pixel and "." for a
 * dark one. A name is U+XXXX, or all the characters that share the glyph. The
 * first glyph sets the size. Lines that start with "#" are comments.
 *
 * --extra is for letters that the console does not get, so there may be more than 256.
 */

#include <endian.h>
#include <stdlib.h>

#include "psf.h"
#include "textfile.h"

#define MAX_WIDTH	8
#define MAX_HEIGHT	32
#define MAX_GLYPHS	1024
#define SPACES		" \t"

#define reject(fmt, ...) errx(EXIT_FAILURE, "%s:%u: " fmt, path, line_number, ##__VA_ARGS__)

struct glyph {
	__u32 codes[PSF_MAX_SHARING + 1];	/* The last is followed by 0. */
	__u8 rows[MAX_HEIGHT];
};

static const char *path;
static unsigned int line_number;

static bool is_extra;
static struct glyph glyphs[MAX_GLYPHS];
static unsigned int glyph_count = PSF_GLYPHS;
static unsigned int width, height;

static struct glyph *strip[MAX_GLYPHS];
static unsigned int strip_glyphs, strip_rows;

static bool is_drawn(__u32 code)
{
	for (size_t i = 0; i < glyph_count; i++)
		for (const __u32 *drawn = glyphs[i].codes; *drawn; drawn++)
			if (*drawn == code)
				return true;

	return false;
}

static bool is_printable_ascii(__u32 code)
{
	return code >= ' ' && code <= '~';
}

/* An ASCII glyph's index is its code, since the console assumes that when it has no map. */
static struct glyph *place(__u32 code)
{
	if (is_printable_ascii(code))
		return &glyphs[code];

	for (size_t i = 1; i < PSF_GLYPHS; i++)
		if (!is_printable_ascii(i) && !glyphs[i].codes[0])
			return &glyphs[i];
	if (is_extra && glyph_count < MAX_GLYPHS)
		return &glyphs[glyph_count++];

	reject("no room for another glyph");
}

static __u32 next_code(const char **name)
{
	const char *start = *name;
	__u32 code;

	if (starts_with(start, "U+")) {
		if (strlen(start) != 6 || strspn(start + 2, "0123456789ABCDEFabcdef") != 4)
			reject("'%s' must be U+ and four hexadecimal digits", start);
		*name += 6;
		code = strtoul(start + 2, NULL, 16);
	} else {
		code = utf8_next(name);
	}

	if (code < ' ' || code > 0xffff)
		reject("the console cannot show U+%04X", code);
	if (is_drawn(code))
		reject("U+%04X is drawn twice", code);

	return code;
}

static void end_strip(void)
{
	if (!strip_glyphs)
		return;

	height = height ?: strip_rows;
	if (!strip_rows || strip_rows != height)
		reject("the strip above has %u rows, the font has %u", strip_rows, height);
}

static void start_strip(char *names)
{
	if (!utf8_is_valid(names))
		reject("not UTF-8");

	end_strip();
	strip_glyphs = 0;
	strip_rows = 0;

	for (const char *name = strtok(names, SPACES); name; name = strtok(NULL, SPACES)) {
		__u32 first = next_code(&name);
		struct glyph *glyph = place(first);

		glyph->codes[0] = first;
		for (size_t i = 1; *name; i++) {
			if (i == PSF_MAX_SHARING)
				reject("more than %u characters share a glyph", PSF_MAX_SHARING);
			glyph->codes[i] = next_code(&name);
		}
		strip[strip_glyphs++] = glyph;
	}
}

static __u8 parse_row(const char *row)
{
	__u8 bits = 0;

	width = width ?: strlen(row);
	if (row[strspn(row, ".X")])
		reject("'%s' must be made of . and X", row);
	if (width > MAX_WIDTH)
		reject("a glyph can be %u pixels wide at most", MAX_WIDTH);
	if (strlen(row) != width)
		reject("'%s' must be %u pixels wide", row, width);

	for (unsigned int x = 0; x < width; x++)
		if (row[x] == 'X')
			bits |= 0x80 >> x;

	return bits;
}

static void add_rows(char *line)
{
	const char *row = strtok(line, SPACES);
	unsigned int count;

	if (strip_rows == MAX_HEIGHT)
		reject("a glyph can be %u pixels high at most", MAX_HEIGHT);

	for (count = 0; row && count < strip_glyphs; row = strtok(NULL, SPACES))
		strip[count++]->rows[strip_rows] = parse_row(row);
	if (row || count < strip_glyphs)
		reject("the ':' line above names %u glyphs, and each needs one row here",
		       strip_glyphs);
	strip_rows++;
}

static void write_psf(FILE *out)
{
	const struct psf_header header = {
		.magic = htole32(PSF_MAGIC),
		.header_size = htole32(sizeof(header)),
		.flags = htole32(PSF_HAS_UNICODE_TABLE),
		.glyphs = htole32(glyph_count),
		.glyph_size = htole32(height),
		.height = htole32(height),
		.width = htole32(width),
	};

	fwrite(&header, sizeof(header), 1, out);
	for (size_t i = 0; i < glyph_count; i++)
		fwrite(glyphs[i].rows, 1, height, out);
	for (size_t i = 0; i < glyph_count; i++) {
		for (const __u32 *code = glyphs[i].codes; *code; code++)
			utf8_put(out, *code);
		putc(PSF_END_OF_GLYPH, out);
	}
}

int main(int argc, char **argv)
{
	char *text, *line;
	FILE *in;

	is_extra = argc > 1 && streq(argv[1], "--extra");
	if (argc != 2 + is_extra)
		errx(EXIT_FAILURE, "usage: mkfont [--extra] FONT.txt >FONT.psf");

	path = argv[argc - 1];
	in = fopen(path, "re");
	if (!in)
		err(EXIT_FAILURE, "%s", path);
	text = textfile_read(in, path);
	if (!text)
		return EXIT_FAILURE;

	while ((line = textfile_next_line(&text))) {
		line_number++;
		line = trim(line);
		if (line[0] == ':')
			start_strip(line + 1);
		else if (line[0] && line[0] != '#')
			add_rows(line);
	}
	end_strip();
	if (!is_extra && !is_drawn(REPLACEMENT_CHARACTER))
		reject("the font lacks U+FFFD, the stand-in for other characters");

	write_psf(stdout);
	if (fclose(stdout))
		err(EXIT_FAILURE, "standard output");

	return EXIT_SUCCESS;
}
