// SPDX-License-Identifier: GPL-2.0-only
/* The command "show". */

#include "draw.h"
#include "netpbm.h"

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

static enum status run_show(const struct request *request)
{
	return draw(request, paint_image);
}

const struct command show_command = {
	.name = "show",
	.operands = "[FILE]",
	.summary = "draw a PBM, PGM or PPM image, scaled to fit",
	.max_operands = 1,
	.operands_are_files = true,
	.run = run_show,
};
