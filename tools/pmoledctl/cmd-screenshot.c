// SPDX-License-Identifier: GPL-2.0-only
/* The command "screenshot", which saves the frame buffer as the glass shows it. */

#include <fcntl.h>
#include <unistd.h>

#include "commands.h"
#include "encode-png.h"
#include "fb.h"
#include "netpbm.h"
#include "show.h"

static bool is_called(const char *path, const char *extension)
{
	const char *dot = strrchr(path, '.');

	return dot && !strcasecmp(dot + 1, extension);
}

static bool wants_png(const struct request *request, const char *path)
{
	static const char *const others[] = { "bmp", "gif", "jpeg", "jpg", "xbm" };
	const char *wanted = option_value(request, "format");

	if (wanted)
		return streq(wanted, "png");

	for (size_t i = 0; i < ARRAY_SIZE(others); i++)
		if (is_called(path, others[i]))
			warnx("%s will be Netpbm in spite of its name; .png gives PNG", path);

	return is_called(path, "png");
}

static bool save(const struct request *request, const char *path, const struct picture *picture)
{
	enum pixel_format pixels = request->panel->pixels;
	FILE *out = streq(path, "-") ? stdout : fopen(path, "we");

	if (!out)
		return fail_errno("%s", path);

	if (!wants_png(request, path))
		netpbm_write(out, picture, pixels);
	else if (!encode_png(out, picture, pixels))
		return fail_errno("%s", path);

	return out == stdout || (!ferror(out) && !fclose(out)) || fail_errno("%s", path);
}

static enum status run_screenshot(const struct request *request)
{
	const char *path = request->operands[0] ?: "-";
	struct picture *picture;
	struct fb fb;

	if (streq(path, "-") && isatty(STDOUT_FILENO))
		errx(STATUS_USAGE, "a screenshot is binary: name a file, or use a pipe");

	picture = fb_open(&fb, request->panel, O_RDONLY) ? fb_read(&fb) : NULL;
	if (!picture)
		return STATUS_FAILED;

	pixels_convert(picture, request->panel->pixels, fb.frame.mono_mode);

	return status_of(save(request, path, picture));
}

static const struct command_option options[] = {
	{ .name = "format", .value = "F", .choices = "png pnm",
	  .help = "png, or pnm for PBM, PGM or PPM; the default is\n"
		  "png if the name ends in .png, and else pnm" },
	{}
};

const struct command screenshot_command = {
	.name = "screenshot",
	.operands = "[FILE]",
	.summary = "save the picture as a PNG or Netpbm image",
	.options = options,
	.max_operands = 1,
	.operands_are_files = true,
	.run = run_screenshot,
};
