// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads XBM, which is C source: two #defines and an array. A set bit is lit. Debian's
 * libraries that read it are parts of X11 or of large toolkits.
 */

#include <ctype.h>

#include "decoder.h"

struct xbm {
	struct decoder *decoder;
	char token[256];		/* It is empty at the end of the file. */
	unsigned int line;
};

static int next_byte(struct xbm *xbm)
{
	int c = getc_unlocked(xbm->decoder->in);

	xbm->line += c == '\n';

	return c;
}

static int peek(struct xbm *xbm)
{
	return ungetc(getc_unlocked(xbm->decoder->in), xbm->decoder->in);
}

/* A comment counts as one space. */
static int next_character(struct xbm *xbm)
{
	int c = next_byte(xbm);

	if (c != '/' || (peek(xbm) != '/' && peek(xbm) != '*'))
		return c;

	if (next_byte(xbm) == '/') {
		while (c != '\n' && c != '\r' && c != EOF)
			c = next_byte(xbm);
	} else {
		do {
			c = next_byte(xbm);
		} while (c != EOF && (c != '*' || peek(xbm) != '/'));
		next_byte(xbm);
	}

	return ' ';
}

/* Programs name the array after the file, so a name may have any letters, dots and dashes. */
static bool is_in_word(int c)
{
	return isalnum(c) || c == '_' || c == '-' || c == '.' || c > 0x7f;
}

/* A token is a word, or else one character. */
static bool next_token(struct xbm *xbm)
{
	size_t length = 0;
	int c;

	do {
		c = next_character(xbm);
	} while (isspace(c));

	if (c != EOF)
		xbm->token[length++] = isprint(c) ? c : '?';
	while (is_in_word(c) && is_in_word(peek(xbm)) && length < sizeof(xbm->token) - 1) {
		c = next_byte(xbm);
		xbm->token[length++] = isprint(c) ? c : '?';
	}
	xbm->token[length] = '\0';

	return length || decoder_cut_short(xbm->decoder);
}

static bool token_ends_with(const struct xbm *xbm, const char *end)
{
	size_t length = strlen(xbm->token);

	return length >= strlen(end) && !strcasecmp(xbm->token + length - strlen(end), end);
}

static unsigned int token_number(struct xbm *xbm, unsigned int max)
{
	char *end;
	unsigned long long value = strtoull(xbm->token, &end, 0);

	if (*end || value > max)
		return decoder_refuse(xbm->decoder,
				      "line %u of the XBM image has '%.20s' where a number from 0 to %u belongs",
				      xbm->line, xbm->token, max);

	return value;
}

/* Reads up to the array's first element, and returns the number of bits in each. */
static unsigned int read_header(struct xbm *xbm, unsigned int *width, unsigned int *height)
{
	unsigned int bits = 8;

	while (!decoder_failed(xbm->decoder) && next_token(xbm) && !streq(xbm->token, "{")) {
		if (streq(xbm->token, "short"))
			bits = 16;
		else if (!*width && token_ends_with(xbm, "width") && next_token(xbm))
			*width = token_number(xbm, ~0U);
		else if (!*height && token_ends_with(xbm, "height") && next_token(xbm))
			*height = token_number(xbm, ~0U);
	}
	if (!*width || !*height)
		decoder_refuse(xbm->decoder,
			       "the XBM image must #define a width and a height above 0");

	return bits;
}

static bool next_element(struct xbm *xbm)
{
	while (next_token(xbm) && streq(xbm->token, ","))
		;

	return !decoder_failed(xbm->decoder) && !streq(xbm->token, "}");
}

void decode_xbm(struct decoder *decoder)
{
	struct xbm xbm = { .decoder = decoder, .line = 1 };
	unsigned int width = 0, height = 0, value = 0;
	unsigned int bits = read_header(&xbm, &width, &height);

	if (!decoder_start(decoder, width, height))
		return;

	for (unsigned int y = 0; y < height; y++) {
		for (unsigned int x = 0; x < width; x++, value >>= 1) {
			if (x % bits == 0) {
				if (!next_element(&xbm)) {
					decoder_refuse(decoder,
						       "the XBM image has too few numbers for %ux%u",
						       width, height);
					return;
				}
				value = token_number(&xbm, (1 << bits) - 1);
			}
			decoder->row[x] = OPAQUE | (value & 1 ? WHITE : BLACK);
		}
		decoder_add_row(decoder, y);
	}

	if (next_element(&xbm))
		decoder_refuse(decoder, "there is more data than one image of %ux%u holds",
			       width, height);
}
