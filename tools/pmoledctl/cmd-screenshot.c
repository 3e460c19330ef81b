// SPDX-License-Identifier: GPL-2.0-only
/* The command "screenshot", which saves the frame buffer as the glass shows it. */

#include <fcntl.h>
#include <unistd.h>

#include "commands.h"
#include "fb.h"
#include "netpbm.h"

static bool save(const char *path, const struct picture *picture, enum pixel_format pixels)
{
	FILE *out = fopen(path, "we");

	if (out)
		netpbm_write(out, picture, pixels);

	return (out && !fclose(out)) || fail_errno("%s", path);
}

static enum status run_screenshot(const struct request *request)
{
	enum pixel_format pixels = request->panel->pixels;
	const char *path = request->operands[0] ?: "-";
	struct picture *picture;
	struct fb fb;

	if (streq(path, "-") && isatty(STDOUT_FILENO))
		errx(STATUS_USAGE, "a screenshot is binary: name a file, or use a pipe");

	picture = fb_open(&fb, request->panel, O_RDONLY) ? fb_read(&fb) : NULL;
	if (!picture)
		return STATUS_FAILED;

	pixels_convert(picture, pixels, fb.frame.mono_mode);
	if (!streq(path, "-"))
		return status_of(save(path, picture, pixels));

	netpbm_write(stdout, picture, pixels);
	return STATUS_OK;
}

const struct command screenshot_command = {
	.name = "screenshot",
	.operands = "[FILE]",
	.summary = "save the picture as a PBM, PGM or PPM image",
	.max_operands = 1,
	.operands_are_files = true,
	.run = run_screenshot,
};
