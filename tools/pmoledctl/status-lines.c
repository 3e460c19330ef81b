// SPDX-License-Identifier: GPL-2.0-only
/* The list of lines on the status page. */

#include <stdio.h>

#include "status-lines.h"

/* A text that was cut in the middle of a character would be taken for Latin-1 as a whole. */
static void drop_last_character(char *text)
{
	char *last = text + strlen(text) - 1;

	while (last > text && (*last & 0xc0) == 0x80)
		last--;
	*last = '\0';
}

struct status_line *status_add(struct status_lines *lines, enum status_kind kind,
			       const char *fmt, ...)
{
	struct status_line *line = &lines->line[lines->count];
	va_list args;

	if (lines->count == STATUS_MAX_LINES)
		return NULL;

	lines->count++;
	*line = (struct status_line){ .kind = kind };
	va_start(args, fmt);
	if (vsnprintf(line->text, sizeof(line->text), fmt, args) >= (int)sizeof(line->text))
		drop_last_character(line->text);
	va_end(args);

	return line;
}
