// SPDX-License-Identifier: GPL-2.0-only
/* Reads the image that "show" was given, and applies that command's options to it. */

#include <unistd.h>

#include "show.h"

#define MAX_LOOPS	65535
#define MAX_DELAY_MS	3600000

static bool parse_colour(const char *text, __u32 *colour)
{
	const char *digits = text + (text[0] == '#');

	if (!strcasecmp(text, "black"))
		*colour = BLACK;
	else if (!strcasecmp(text, "white"))
		*colour = WHITE;
	else if (strlen(digits) == 6 && strspn(digits, "0123456789abcdefABCDEF") == 6)
		*colour = strtoul(digits, NULL, 16);
	else
		return false;

	return true;
}

static const char *check_colour(const char *text)
{
	__u32 colour;

	return parse_colour(text, &colour) ? NULL : "black, white or six hex digits, as in ff8000";
}

const struct command_option show_options[] = {
	{ .name = "style", .value = "S", .choices = "auto logo photo plain",
	  .help = "logo: black and white, whatever its colours;\n"
		  "photo: dithered; plain: the pixels as they are" },
	{ .name = "dither", .value = "D", .choices = "diffuse ordered",
	  .help = "dither with scattered dots (diffuse), or with a\n"
		  "regular pattern (ordered)" },
	{ .name = "threshold", .value = "N", .min = 1, .max = 255,
	  .help = "light just the pixels of brightness N, 1 to 255,\nor more" },
	{ .name = "invert", .help = "swap light and dark in the image" },
	{ .name = "background", .value = "C", .check = check_colour, .examples = "black white",
	  .help = "fill what is transparent: black, white or RRGGBB" },
	{ .name = "no-scale", .help = "keep the size, and cut off what does not fit" },
	{ .name = "ignore-exif", .help = "do not turn a photograph upright" },
	{ .name = "still", .help = "show only the first frame of an animation" },
	{ .name = "loops", .value = "N", .max = MAX_LOOPS,
	  .help = "play an animation N times; 0 is until stopped" },
	{ .name = "delay", .value = "MS", .min = 1, .max = MAX_DELAY_MS,
	  .help = "show each frame for so many milliseconds" },
	{}
};

static const char *style_of(const struct request *request)
{
	return option_value(request, "style") ?: "auto";
}

void show_check_options(const struct request *request)
{
	static const char *const rivals[][2] = {
		{ "threshold", "style" }, { "threshold", "dither" },
		{ "still", "loops" }, { "still", "delay" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(rivals); i++)
		if (option_given(request, rivals[i][0]) && option_given(request, rivals[i][1]))
			errx(STATUS_USAGE, "--%s cannot go with --%s", rivals[i][0], rivals[i][1]);

	if (option_given(request, "dither") && has_word("logo plain", style_of(request)))
		errx(STATUS_USAGE, "--dither cannot go with --style %s", style_of(request));
	if (!request->operands[0] && isatty(STDIN_FILENO))
		errx(STATUS_USAGE, "name an image file, or pipe one in");
}

static bool read_image(struct image *image, const struct request *request,
		       const struct picture *picture)
{
	const char *path = request->operands[0] ?: "-";
	const char *background = option_value(request, "background");
	const char *name = streq(path, "-") ? "standard input" : path;
	FILE *in = streq(path, "-") ? stdin : fopen(path, "re");
	struct image_options options = {
		.width = picture->width,
		.height = picture->height,
		.no_scale = option_given(request, "no-scale"),
		.ignore_exif = option_given(request, "ignore-exif"),
		.still = option_given(request, "still"),
	};

	if (!in)
		return fail_errno("%s", path);

	if (background && parse_colour(background, &options.background))
		options.background |= OPAQUE;
	if (!image_read(image, in, &options))
		return fail("%s: %s", name, image->error);
	if (image->warning)
		warnx("%s: %s", name, image->warning);

	return true;
}

static void set_look(struct look *look, const struct image *image, const struct request *request,
		     const struct picture *picture)
{
	const char *style = style_of(request), *dither = option_value(request, "dither");

	look->invert = option_given(request, "invert");
	look->threshold = option_number(request, "threshold", 0);
	/* Scattered dots would jump about from frame to frame. */
	look->ordered = dither ? streq(dither, "ordered") :
				 image->frame_count > 1 || streq(look->mono_mode, "dither");

	if (look->threshold)
		look->kind = LOOK_THRESHOLD;
	else if (dither || streq(style, "photo"))
		look->kind = LOOK_PHOTO;
	else if (streq(style, "logo"))
		look->kind = LOOK_LOGO;
	else if (streq(style, "plain"))
		look->kind = LOOK_PLAIN;
	else
		look_choose(look, image, picture->width, picture->height);
}

/* @frame and @picture describe the panel. This prints the reason if it fails. */
bool show_prepare(struct show *show, const struct request *request,
		  const struct frame_format *frame, const struct picture *picture)
{
	struct image *image = &show->image;

	if (!read_image(image, request, picture))
		return false;

	image->plays = image->frame_count > 1 ? option_number(request, "loops", image->plays) : 1;
	for (unsigned int i = 0; i < image->frame_count; i++)
		image->frames[i].delay_ms = option_number(request, "delay",
							  image->frames[i].delay_ms);

	show->look = (struct look){
		.pixels = frame->depth == 1 ? PIXELS_MONO : frame->pixels,
		.mono_mode = frame->mono_mode,
	};
	set_look(&show->look, image, request, picture);

	return true;
}
