// SPDX-License-Identifier: GPL-2.0-only
/* The commands "console on" and "console off". */

#include <fcntl.h>
#include <stdio.h>

#include "console.h"
#include "kept.h"
#include "runstate.h"

/* Prepares a pmoled.conf that records the choice. @vt is VT_NONE for "console off". */
static bool stage_choice(struct conffile *conf, const struct request *request, unsigned int vt,
			 const struct font *font)
{
	if (!kept_edit(conf, request->panel))
		return false;

	kept_set_console(conf, request->panel, vt, font->name);

	return conffile_stage(conf);
}

static enum status run_console(const struct request *request)
{
	const char *action = request->operands[0] ?: "";
	bool keep = option_given(request, "keep");
	unsigned int vt = VT_NONE;
	struct conffile conf;
	struct font font;
	struct fb fb;
	bool done;

	if (!streq(action, "on") && !streq(action, "off"))
		errx(STATUS_USAGE, "say 'console on' or 'console off'");
	if (streq(action, "off") && option_given(request, "vt"))
		errx(STATUS_USAGE, "'console off' takes every console off, so it has no --vt");

	font_load(&font, option_value(request, "font") ?: FONT_DEFAULT);
	if (!fb_open(&fb, request->panel, O_WRONLY) || !runstate_lock())
		return STATUS_FAILED;
	if (streq(action, "on"))
		vt = option_number(request, "vt", VT_NONE) ?: vt_choose(&fb);
	if (keep && !stage_choice(&conf, request, vt, &font))
		return STATUS_FAILED;

	done = vt ? console_on(request->panel, &fb, vt, &font) : console_off(request->panel, &fb);
	if (keep)
		done = conffile_finish(&conf, done);
	if (done && vt)
		printf("tty%u is on %s, with %u lines of %u characters\n", vt, request->panel->name,
		       fb.var.yres / font.height, fb.var.xres / font.width);

	return status_of(done);
}

static const char *complete_console(const struct request *request, const char *start)
{
	(void)request;

	return strchr(start, '=') ? NULL : "on off";
}

static const struct command_option options[] = {
	{ .name = "font", .value = "F", .help = FONT_NAMES, .choices = "6x8 4x6" },
	{ .name = "vt", .value = "N", .help = "the virtual terminal, 1 to 12",
	  .min = 1, .max = VT_LAST },
	{ .name = "keep", .help = "also after a reboot, by way of " CONFFILE_PATH },
	{}
};

const struct command console_command = {
	.name = "console",
	.operands = "on|off",
	.summary = "put a text console on the panel, or take it off",
	.options = options,
	.max_operands = 1,
	.run = run_console,
	.complete = complete_console,
};
