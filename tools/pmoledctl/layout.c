// SPDX-License-Identifier: GPL-2.0-only
/* Lays text out in a grid of character cells, as a terminal does. */

#include "layout.h"
#include "textfile.h"

#define TAB_STOP	8

/* These are the soft hyphen, joiners, direction marks, variation selectors and byte-order mark. */
static bool is_invisible(__u32 code)
{
	return code == 0xad || (code >= 0x200b && code <= 0x200f) ||
	       (code >= 0xfe00 && code <= 0xfe0f) || code == 0xfeff;
}

static bool is_space(__u32 code)
{
	return code == ' ' || code == 0xa0 || (code >= 0x2000 && code <= 0x200a) || code == 0x202f;
}

/* Returns false if some of @text did not fit. @text is modified. */
bool layout_text(struct picture *picture, const struct font *font, unsigned int scale, char *text)
{
	unsigned int cell_width = font->width * scale, cell_height = font->height * scale;
	unsigned int columns = picture->width / cell_width, rows = picture->height / cell_height;
	const char *line;

	for (unsigned int row = 0; (line = textfile_next_line(&text)); row++) {
		unsigned int column = 0;

		while (*line) {
			__u32 code = utf8_next(&line);

			if (code == '\t') {
				column += TAB_STOP - column % TAB_STOP;
			} else if (is_space(code)) {
				column++;
			} else if (!is_invisible(code)) {
				/* Wrap the line, and drop any spaces at the break. */
				if (column >= columns) {
					column = 0;
					row++;
				}
				if (row >= rows || !columns)
					return false;
				font_draw(font, code, picture, column++ * cell_width,
					  row * cell_height, scale, WHITE);
			}
		}
	}

	return true;
}
