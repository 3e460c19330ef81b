// SPDX-License-Identifier: GPL-2.0-only
/* The command "clear". */

#include "draw.h"

/* The picture that draw() hands over is black already. */
static bool leave_black(struct picture *picture, const struct request *request)
{
	(void)picture;
	(void)request;

	return true;
}

static enum status run_clear(const struct request *request)
{
	return draw(request, leave_black);
}

const struct command clear_command = {
	.name = "clear",
	.summary = "draw a black picture",
	.details = "The next program that draws is seen again. 'off' keeps a panel dark.",
	.run = run_clear,
};
