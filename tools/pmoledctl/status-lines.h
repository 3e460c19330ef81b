/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_STATUS_LINES_H
#define PMOLEDCTL_STATUS_LINES_H

#include "util.h"

#define STATUS_MAX_LINES	32
#define STATUS_MAX_TEXT		128

enum status_kind {
	STATUS_TITLE,
	STATUS_ADDRESS,		/* It is never cut short, but continues on the next row. */
	STATUS_TEXT,
	STATUS_GAUGE,		/* It has a label, a text of up to four characters, and a bar. */
};

struct status_line {
	enum status_kind kind;
	const char *label;
	char text[STATUS_MAX_TEXT];
	unsigned int percent;
};

/* The page runs for months, so nothing that makes or draws its lines keeps any memory. */
struct status_lines {
	unsigned int count;
	struct status_line line[STATUS_MAX_LINES];
};

/* This returns NULL, and adds nothing, if the list is full. */
struct status_line *status_add(struct status_lines *lines, enum status_kind kind,
			       const char *fmt, ...) __printf(3, 4);

#endif
