/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_CONFFILE_H
#define PMOLEDCTL_CONFFILE_H

#include "panel.h"

#define CONFFILE_PATH	"/etc/pmoled.conf"
/* The names that start with this hold the options of "pmoledctl status". */
#define CONFFILE_STATUS	"status."

struct conffile_line {
	struct conffile_line *next;
	const char *place;		/* "FILE:LINE", for messages */
	const char *text;		/* the whole line, as the user wrote it */
	/* The section is NULL above the first, and empty if its heading cannot be read. */
	const char *section;
	const char *name, *value;	/* Both are NULL unless the line is a setting. */
	size_t value_at;		/* where the value starts in the text */
	const char *problem;		/* why the line cannot be read, or NULL */
};

struct conffile {
	const char *path;
	const char *line_end;
	struct conffile_line *lines;
	char *staged;			/* the temporary file of conffile_stage() */
};

bool conffile_lock(const char *path);
bool conffile_load(struct conffile *conf, const char *path);
bool conffile_is_for(const struct conffile_line *line, const struct panel *panel);
void conffile_replace(struct conffile_line *line, const char *value);
void conffile_set(struct conffile *conf, const struct panel *panel, const char *name,
		  const char *value);
bool conffile_stage(struct conffile *conf);
bool conffile_finish(struct conffile *conf, bool commit);

#endif
