// SPDX-License-Identifier: GPL-2.0-only
/* The command "text". */

#include "draw.h"
#include "font.h"
#include "layout.h"
#include "textfile.h"

#define MAX_SCALE	8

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
	unsigned int scale = option_number(request, "scale", 1);
	struct font font;

	if (!text)
		return false;

	font_load(&font, option_value(request, "font") ?: FONT_DEFAULT);
	if (!utf8_is_valid(text))
		warnx("the text is not UTF-8, so some of it shows as boxes; iconv converts it");
	if (!layout_text(picture, &font, scale, text))
		warnx("the text is cut: the panel has room for %u lines of %u characters",
		      picture->height / font.height / scale,
		      picture->width / font.width / scale);

	return true;
}

static enum status run_text(const struct request *request)
{
	return draw(request, paint_text);
}

static const struct command_option options[] = {
	{ .name = "font", .value = "F", .help = FONT_NAMES, .choices = "6x8 4x6" },
	{ .name = "scale", .value = "N", .help = "enlarge the text 1 to 8 times",
	  .min = 1, .max = MAX_SCALE },
	{}
};

const struct command text_command = {
	.name = "text",
	.operands = "[LINE...]",
	.summary = "draw the lines, or else standard input",
	.options = options,
	.max_operands = INT_MAX,
	.run = run_text,
};
