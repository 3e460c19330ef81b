// SPDX-License-Identifier: GPL-2.0-only
/* Prints the help from what the commands declare. */

#include <ctype.h>
#include <stdio.h>

#include "help.h"
#include "options.h"

#define TERM_WIDTH	24

static void put_entry(const char *term, const char *description)
{
	char *rest = format("%s", description);

	if (strlen(term) > TERM_WIDTH) {
		printf("  %s\n", term);
		term = "";
	}

	for (; rest; term = "")
		printf("  %-*s  %s\n", TERM_WIDTH, term, strsep(&rest, "\n"));
}

static const char *after_space(const char *text)
{
	return text ? format(" %s", text) : "";
}

static void put_options(const struct command *command)
{
	putchar('\n');
	for (const struct command_option **each = options_of(command); *each; each++) {
		const struct command_option *option = *each;
		const char *letter = option == &device_option ? "-d, " :
				     option == &help_option ? "-h, " : "";

		put_entry(format("%s--%s%s", letter, option->name, after_space(option->value)),
			  option->help);
	}
}

static void put_overview(void)
{
	puts("Usage: pmoledctl [-d PANEL] COMMAND [OPTION...] [OPERAND...]\n");
	for (const struct command *const *command = commands; *command; command++)
		if ((*command)->summary)
			put_entry(format("%s%s", (*command)->name,
					 after_space((*command)->operands)), (*command)->summary);
	put_options(NULL);
	puts("\n'pmoledctl COMMAND --help' lists a command's options; 'man pmoledctl' has more.\n"
	     "Exit status: 0 done, 1 failed, 2 bad command line, 3 no such panel,\n"
	     "4 doctor found a problem.");
}

/* Prints the overview if @command is NULL. */
void help_print(const struct command *command)
{
	if (!command || !command->summary) {
		put_overview();
		return;
	}

	printf("Usage: pmoledctl %s [OPTION...]%s\n", command->name,
	       after_space(command->operands));
	printf("%c%s.\n", toupper(command->summary[0]), command->summary + 1);
	if (command->details)
		printf("\n%s\n", command->details);
	put_options(command);
}
