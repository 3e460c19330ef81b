/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_KEPT_H
#define PMOLEDCTL_KEPT_H

#include "commands.h"
#include "conffile.h"
#include "settings.h"

#define SHOW_NAMES	"status console nothing"

enum show { SHOW_UNSAID, SHOW_STATUS, SHOW_CONSOLE, SHOW_NOTHING };
enum kept_console { CONSOLE_UNSAID, CONSOLE_ON, CONSOLE_OFF };

/* This is what pmoled.conf says of one panel. */
struct kept {
	struct changes changes;
	bool is_off;			/* The line "forced_off" is set. */
	enum show show;
	enum kept_console console;
	unsigned int vt;		/* VT_NONE leaves the choice to vt_choose(). */
	const char *font;
	const char *vt_place, *font_place;	/* "FILE:LINE" of the lines "vt" and "font" */
	struct given_option *status;	/* the lines "status.OPTION", followed by {} */
};

const char *show_parse(const char *value, enum show *show);
bool kept_report(const struct conffile *conf, const struct panel *panel);
bool kept_read(struct kept *kept, const struct conffile *conf, const struct panel *panel);
bool kept_load(struct kept *kept, const struct panel *panel);
struct request *kept_options(const struct kept *kept, const struct request *request);

bool kept_edit(struct conffile *conf, const struct panel *panel);
void kept_set_show(struct conffile *conf, const struct panel *panel, const char *value);
void kept_set_console(struct conffile *conf, const struct panel *panel, unsigned int vt,
		      const char *font);

#endif
