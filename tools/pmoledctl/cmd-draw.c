// SPDX-License-Identifier: GPL-2.0-only
/*
 * The commands "testcard", "text" and "show". Each draws its whole picture in memory
 * first, so that bad input leaves the panel as it was.
 */

#include <fcntl.h>

#include "card.h"
#include "commands.h"
#include "layout.h"
#include "netpbm.h"
#include "sysfs.h"
#include "textfile.h"
#include "vt.h"

/* A write succeeds even if the panel is absent or blanked, so tell the user of that. */
static bool check_visible(const struct panel *panel, const struct fb *fb)
{
	if (!streq(read_attribute(panel->dir, "health"), "ok"))
		return fail("%s does not answer; try 'pmoledctl doctor'", panel->name);

	if (panel_stays_off(panel))
		warnx("%s is blanked; try 'pmoledctl doctor'", panel->name);
	else if (vt_draws_on(fb))
		warnx("the console will draw over this picture; try 'pmoledctl console off',\n"
		      "but that removes its login prompt, so have another way to log in");

	return true;
}

/* @paint gets a black picture of the panel's size. */
static enum status draw(const struct request *request,
			bool (*paint)(struct picture *picture, const struct request *request))
{
	struct picture *picture;
	struct fb fb;

	if (!fb_open(&fb, request->panel, O_WRONLY))
		return STATUS_FAILED;

	picture = picture_new(fb.var.xres, fb.var.yres);

	return status_of(paint(picture, request) && fb_write(&fb, picture) &&
			 check_visible(request->panel, &fb));
}

static bool paint_card(struct picture *picture, const struct request *request)
{
	const struct panel *panel = request->panel;

	if (panel_is_held_to_mono(panel)) {
		warnx("the card is black and white, since the frame buffer has 1 bit per pixel");
		card_draw(picture, PIXELS_MONO);
	} else {
		card_draw(picture, panel->pixels);
	}

	return true;
}

enum status command_testcard(const struct request *request)
{
	return draw(request, paint_card);
}

static char *join_lines(char **lines)
{
	size_t size = 1;
	char *text, *end;

	for (char **line = lines; *line; line++)
		size += strlen(*line) + 1;

	text = allocate(size);
	for (end = text; *lines; lines++)
		end += sprintf(end, "%s\n", *lines);

	return text;
}

static bool paint_text(struct picture *picture, const struct request *request)
{
	char *text = request->operands[0] ? join_lines(request->operands) :
					    textfile_read(stdin, "standard input");

	if (!text)
		return false;

	if (!utf8_is_valid(text))
		warnx("the text is not UTF-8, so some of it shows as boxes; iconv converts it");
	if (!layout_text(picture, &request->font, request->scale, text))
		warnx("the text is cut: the panel has room for %u lines of %u characters",
		      picture->height / request->font.height / request->scale,
		      picture->width / request->font.width / request->scale);

	return true;
}

enum status command_text(const struct request *request)
{
	return draw(request, paint_text);
}

static bool paint_image(struct picture *picture, const struct request *request)
{
	const char *path = request->operands[0] ?: "-", *error;
	FILE *in = streq(path, "-") ? stdin : fopen(path, "re");

	if (!in)
		return fail_errno("%s", path);

	error = netpbm_read(in, picture);
	if (error)
		return fail("%s: %s", in == stdin ? "standard input" : path, error);

	return true;
}

enum status command_show(const struct request *request)
{
	return draw(request, paint_image);
}
