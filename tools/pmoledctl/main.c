// SPDX-License-Identifier: GPL-2.0-only
/* Lists the commands of pmoledctl, and runs the one that the command line names. */

#include <stdio.h>

#include "help.h"
#include "options.h"

/* The help lists the commands in this order. */
const struct command *const commands[] = {
	&setup_command,
	&list_command,
	&doctor_command,
	&status_command,
	&testcard_command,
	&text_command,
	&show_command,
	&screenshot_command,
	&clear_command,
	&off_command,
	&on_command,
	&console_command,
	&set_command,
	&restore_command,
	&hotplug_command,
	&complete_command,
	NULL
};

static enum status run(int argc, char **argv)
{
	struct request request;
	const char *problem = request_parse(&request, argc, argv);
	const struct command *command = request.command;

	if (option_given(&request, "help")) {
		help_print(command);
		return STATUS_OK;
	}

	if (option_given(&request, "version") && !command) {
		printf("pmoledctl %s\n", version);
		return STATUS_OK;
	}

	if (!command) {
		if (!problem && request.operands[0])
			problem = format("there is no command '%s'", request.operands[0]);
		errx(STATUS_USAGE, "%s; try 'pmoledctl --help'", problem ?: "no command given");
	}

	problem = problem ?: request_check(&request);
	if (problem)
		errx(STATUS_USAGE, "%s; try 'pmoledctl %s --help'", problem, command->name);
	if (command->check)
		command->check(&request);

	if (command->panels == ONE_PANEL || (command->panels == EVERY_PANEL && request.device)) {
		request.panel = panel_select(request.device);
		if (!request.panel)
			return STATUS_NO_PANEL;
	}

	return command->run(&request);
}

int main(int argc, char **argv)
{
	enum status status = run(argc, argv);

	if (fflush(stdout) || ferror(stdout))
		err(STATUS_FAILED, "standard output");

	return status;
}
