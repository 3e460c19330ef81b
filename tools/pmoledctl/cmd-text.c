// SPDX-License-Identifier: GPL-2.0-only
/* The command "text". */

#include <fcntl.h>
#include <stdlib.h>

#include "draw.h"
#include "installed-fonts.h"
#include "marquee.h"
#include "plaintext.h"
#include "text-warnings.h"
#include "textfile.h"

#define MAX_SCALE	8
#define MIN_SIZE	6
#define MAX_SIZE	192
#define DEFAULT_SIZE	12
#define MAX_SPEED	200
#define DEFAULT_SPEED	30
#define SMALL_FONT	"4x6"

/* The fonts are opened with the check of the command line, before there is a panel. */
static struct style style;

static const struct face *open_or_exit(const char *name)
{
	const struct face *face = face_called(name);

	if (!face)
		exit(STATUS_USAGE);

	return face;
}

static void open_fonts(const struct request *request)
{
	const char **names = option_values(request, "fallback");
	const struct face **fallbacks;
	size_t count = 0;

	while (names[count])
		count++;
	fallbacks = allocate((count + 1) * sizeof(*fallbacks));

	style.face = open_or_exit(option_value(request, "font") ?: FONT_DEFAULT);
	style.fallbacks = fallbacks;
	style.searches = true;
	for (; *names; names++) {
		if (streq(*names, "none"))
			style.searches = false;
		else
			*fallbacks++ = open_or_exit(*names);
	}
}

static void check_text(const struct request *request)
{
	bool has_size = option_given(request, "size");

	if (option_given(request, "list-fonts")) {
		puts(FONT_DEFAULT "\n" SMALL_FONT);
		truetype_list(stdout);
		console_fonts_list(stdout);
		exit(fflush(stdout) ? STATUS_FAILED : STATUS_OK);
	}

	if (has_size + option_given(request, "scale") + option_given(request, "fit") > 1)
		errx(STATUS_USAGE, "give only one of --scale, --size and --fit");
	if (option_given(request, "speed") && !option_given(request, "marquee"))
		errx(STATUS_USAGE, "--speed is for --marquee");

	open_fonts(request);
	if (has_size && style.face->height)
		errx(STATUS_USAGE, "--size is for TrueType fonts; use --scale or --fit with %s",
		     option_value(request, "font") ?: FONT_DEFAULT);

	style.size = option_number(request, "size", style.face->height ?: DEFAULT_SIZE) *
		     option_number(request, "scale", 1);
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

static void arrange(struct layout *layout, const struct request *request, const struct fb *fb,
		    const __u32 *codes)
{
	*layout = (struct layout){
		.style = style,
		.width = fb->var.xres,
		.height = fb->var.yres,
		.wraps = !option_given(request, "marquee"),
		.centres = option_given(request, "center") || option_given(request, "centre"),
		.fits_size = option_given(request, "fit"),
	};
	layout->style.smooth = fb->frame.pixels != PIXELS_MONO && fb->frame.depth > 1;
	layout_text(layout, codes);

	/* The small font is the last resort of --fit, unless the user has chosen a font. */
	if (layout->fits_size && !option_given(request, "font") &&
	    (layout->is_cut || layout->breaks_a_word)) {
		layout->style.face = face_called(SMALL_FONT);
		layout_text(layout, codes);
	}
}

static enum status run_text(const struct request *request)
{
	unsigned int speed = option_number(request, "speed", DEFAULT_SPEED);
	struct picture *picture;
	struct layout layout;
	const char *text;
	struct fb fb;

	if (!fb_open(&fb, request->panel, O_WRONLY))
		return STATUS_FAILED;

	text = request->operands[0] ? join_lines(request->operands) :
				      textfile_read(stdin, "standard input");
	if (!text)
		return STATUS_FAILED;

	arrange(&layout, request, &fb, plaintext_decode(text));
	warn_about_text(text, &layout);

	picture = picture_new(layout.width, layout.height);
	layout_draw(&layout, picture, 0);
	if (!fb_write(&fb, picture) || !check_visible(request->panel, &fb))
		return STATUS_FAILED;

	return status_of(layout.wraps || marquee_run(&layout, picture, &fb, speed));
}

static const struct command_option options[] = {
	{ .name = "font", .value = "F", .examples = "6x8 4x6 sans serif monospace",
	  .help = "6x8, 4x6, or the name or the file of a console,\nTrueType or OpenType font" },
	{ .name = "fallback", .value = "F", .examples = "none",
	  .help = "try this font first for missing characters;\n"
		  "'none' stops the search among installed fonts" },
	{ .name = "list-fonts", .help = "print the names of the fonts, and draw nothing" },
	{ .name = "scale", .value = "N", .help = "enlarge the text 1 to 8 times",
	  .min = 1, .max = MAX_SCALE },
	{ .name = "size", .value = "N", .help = "a TrueType font's size, 6 to 192 pixels (12)",
	  .min = MIN_SIZE, .max = MAX_SIZE },
	{ .name = "fit", .help = "choose the largest size at which the text fits" },
	{ .name = "center", .help = "put the text in the middle of the panel" },
	{ .name = "centre", .help = "the same" },
	{ .name = "marquee", .help = "glide long lines sideways until stopped" },
	{ .name = "speed", .value = "N", .help = "of the marquee, 1 to 200 pixels a second (30)",
	  .min = 1, .max = MAX_SPEED },
	{}
};

const struct command text_command = {
	.name = "text",
	.operands = "[LINE...]",
	.summary = "draw the lines, or else standard input",
	.options = options,
	.max_operands = INT_MAX,
	.check = check_text,
	.run = run_text,
};
