// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: kept-options FILE status [OPTION...]
 *
 * Prints the options that a command called "status" gets from the file and its command line,
 * for the panel 1-003c. The command here has one option of each kind.
 */

#include <stdio.h>

#include "../../tools/pmoledctl/kept.h"
#include "../../tools/pmoledctl/options.h"

static const struct command_option options[] = {
	{ .name = "flag" },
	{ .name = "number", .value = "N", .min = 1, .max = 9 },
	{ .name = "text", .value = "TEXT" },
	{}
};

static const struct command stand_in = { .name = "status", .options = options };

const struct command *const commands[] = { &stand_in, NULL };

int main(int argc, char **argv)
{
	const struct panel panel = { .name = "1-003c" };
	struct conffile conf;
	struct request request;
	struct kept kept;

	if (argc < 3 || request_parse(&request, argc - 1, argv + 1))
		errx(2, "see kept-options.c for the usage");
	if (!conffile_load(&conf, argv[1]) || !kept_report(&conf, &panel) ||
	    !kept_read(&kept, &conf, &panel))
		return 1;

	for (struct given_option *each = kept_options(&kept, &request)->given; each->option; each++)
		printf("<%s=%s>", each->option->name, each->value);

	return 0;
}
