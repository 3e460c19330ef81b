// SPDX-License-Identifier: GPL-2.0-only
/* Turns what programs print into the characters that a reader is meant to see. */

#include <stdlib.h>
#include <utf8proc.h>

#include "plaintext.h"
#include "textfile.h"

#define ESC		0x1b
/* ECMA-48 gives ESC and a character from "@" to "_" a single code too, which is this far above. */
#define C1_OFFSET	0x40
#define DCS		0x90
#define SOS		0x98
#define CSI		0x9b
#define ST		0x9c
#define OSC		0x9d
#define APC		0x9f

bool is_accent(__u32 code)
{
	return utf8proc_category(code) == UTF8PROC_CATEGORY_MN && !is_invisible(code);
}

/* These are the soft hyphen, joiners, direction marks, variation selectors and the like. */
bool is_invisible(__u32 code)
{
	return utf8proc_category(code) == UTF8PROC_CATEGORY_CF ||
	       (code >= 0xfe00 && code <= 0xfe0f) || (code >= 0xe0100 && code <= 0xe01ef);
}

bool is_space(__u32 code)
{
	return code == '\t' || utf8proc_category(code) == UTF8PROC_CATEGORY_ZS;
}

/* These take two cells in a terminal, as Chinese, Japanese and Korean do. */
bool is_wide(__u32 code)
{
	return utf8proc_charwidth(code) == 2;
}

/* A byte that is not UTF-8 is read as Latin-1, with the signs that Windows adds to it. */
static __u32 next_code(const char **text)
{
	static const char *const windows[] = {
		"€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž�",	/* from 0x80 */
		"�‘’“”•–—˜™š›œ�žŸ",	/* from 0x90 */
	};
	const char *start = *text, *row;
	__u32 code = utf8_next(text);
	__u8 byte = *start;

	if (code != REPLACEMENT_CHARACTER || *text != start + 1)
		return code;
	if (byte >= 0xa0)
		return byte;

	row = windows[byte >= 0x90];
	for (int i = 0; i <= byte % 16; i++)
		code = utf8_next(&row);

	return code;
}

static const char *skip_range(const char *text, char first, char last)
{
	while (*text >= first && *text <= last)
		text++;

	return text;
}

/* A sequence ends with any number of intermediate bytes, and a final one. */
static const char *skip_ending(const char *text)
{
	text = skip_range(text, ' ', '/');

	return text + (*text >= '0' && *text <= '~');
}

/* A string that lacks its terminator costs only the rest of its line. */
static const char *skip_string(const char *text)
{
	while (*text && *text != ESC && *text != '\n') {
		__u32 code = next_code(&text);

		if (code == '\a' || code == ST)
			break;
	}

	return text;
}

/* Skips whatever belongs to @control, which came just before @text. */
static const char *skip_escape_code(__u32 control, const char *text)
{
	if (control == ESC && *text >= '@' && *text <= '_')
		control = *text++ + C1_OFFSET;

	if (control == ESC)
		return skip_ending(text);
	if (control == CSI)
		return skip_ending(skip_range(text, '0', '?'));

	/* The Linux console's two codes for its palette have no terminator. */
	if (control == OSC && *text == 'R')
		return text + 1;
	if (control == OSC && *text == 'P' && strspn(text + 1, "0123456789ABCDEFabcdef") >= 7)
		return text + 8;

	if (control == DCS || control == SOS || (control >= OSC && control <= APC))
		return skip_string(text);

	return text;
}

static bool is_line_end(__u32 code)
{
	return (code >= '\n' && code <= '\r') || code == 0x85 || code == 0x2028 || code == 0x2029;
}

/* Stores the characters in @codes, and returns their number. */
static size_t drop_controls(const char *text, __u32 *codes)
{
	unsigned int accents = 0;
	size_t count = 0;

	while (*text) {
		__u32 code = next_code(&text);

		if (is_line_end(code)) {
			text += code == '\r' && *text == '\n';
			codes[count++] = '\n';
		} else if (code == '\b') {
			/* man makes a letter bold by typing it twice, with a backspace between. */
			count -= count && codes[count - 1] != '\n';
		} else if (code != '\t' && utf8proc_category(code) == UTF8PROC_CATEGORY_CC) {
			text = skip_escape_code(code, text);
		} else {
			accents = utf8proc_get_property(code)->combining_class ? accents + 1 : 0;
			if (accents <= MAX_ACCENTS)
				codes[count++] = code;
		}
	}

	return count;
}

/*
 * Returns the characters of @text, composed (NFC) and followed by 0. The only controls left
 * among them are tab and newline. The caller frees them.
 */
__u32 *plaintext_decode(const char *text)
{
	__u32 *codes = allocate((strlen(text) + 1) * sizeof(*codes));
	size_t count = drop_controls(text, codes);
	utf8proc_uint8_t *composed;
	const char *next;

	utf8proc_reencode((utf8proc_int32_t *)codes, count, 0);
	composed = utf8proc_NFC((utf8proc_uint8_t *)codes);
	if (!composed)
		errx(EXIT_FAILURE, "out of memory");
	free(codes);

	next = (const char *)composed;
	codes = allocate((strlen(next) + 1) * sizeof(*codes));
	for (count = 0; *next; count++)
		codes[count] = utf8_next(&next);
	free(composed);

	return codes;
}
