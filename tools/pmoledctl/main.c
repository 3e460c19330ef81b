// SPDX-License-Identifier: GPL-2.0-only
/* Parses the command line of pmoledctl, and runs the command. */

#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

#include "commands.h"
#include "vt.h"

#define MAX_SCALE	8

#define usage_error(fmt, ...) errx(STATUS_USAGE, fmt "; try 'pmoledctl --help'", ##__VA_ARGS__)

static const char help[] =
"Usage: pmoledctl [-d PANEL] COMMAND [OPTION...] [OPERAND...]\n"
"\n"
"  list [--json]                 describe each panel\n"
"  doctor                        find out why a panel is dark, and how to fix it\n"
"  testcard                      draw a picture that reveals wrong geometry or colours\n"
"  text [--font F] [--scale N] [LINE...]\n"
"                                draw the lines, or else standard input\n"
"  show [FILE]                   draw a PBM, PGM or PPM image, scaled to fit\n"
"  screenshot [FILE]             save the picture as a PBM, PGM or PPM image\n"
"  console on [--font F] [--vt N] [--keep]\n"
"                                put a text console on the panel\n"
"  console off [--keep]          take every console off the panel\n"
"  set [--keep] [NAME=VALUE...]  change settings, or else print them all\n"
"  restore                       apply what --keep saved; systemd does so at boot\n"
"  hotplug                       give the console to a monitor, or else to a panel;\n"
"                                udev does so when a display comes or goes\n"
"\n"
"  -d, --device PANEL  a name from 'list', a label, fbN, cardN or a path in /dev;\n"
"                      not needed with one panel\n"
"  --font F            " FONT_NAMES "\n"
"  --scale N           enlarge text 1 to 8 times\n"
"  --vt N              the virtual terminal, 1 to 12\n"
"  --keep              also after a reboot, by way of /etc/pmoled.conf\n"
"  -h, --help          print this; 'man pmoledctl' has more\n"
"\n"
"Exit status: 0 done, 1 failed, 2 bad command line, 3 no such panel,\n"
"4 doctor found a problem.\n";

static const struct option options[] = {
	{ "device", required_argument, NULL, 'd' },
	{ "font", required_argument, NULL, 'f' },
	{ "help", no_argument, NULL, 'h' },
	{ "json", no_argument, NULL, 'j' },
	{ "keep", no_argument, NULL, 'k' },
	{ "scale", required_argument, NULL, 's' },
	{ "vt", required_argument, NULL, 'v' },
	{}
};

static const struct command {
	const char *name;
	enum status (*run)(const struct request *request);
	const char *options;		/* the letters in options[] that it accepts */
	int max_operands;
	bool takes_all_panels;
} commands[] = {
	{ "console", command_console, "dfkv", 1, false },
	{ "doctor", command_doctor, "d", 0, true },
	{ "hotplug", command_hotplug, "", 0, true },
	{ "list", command_list, "dj", 0, true },
	{ "restore", command_restore, "d", 0, true },
	{ "screenshot", command_screenshot, "d", 1, false },
	{ "set", command_set, "dk", INT_MAX, false },
	{ "show", command_show, "d", 1, false },
	{ "testcard", command_testcard, "d", 0, false },
	{ "text", command_text, "dfs", INT_MAX, false },
};

static const struct command *find_command(const char *name)
{
	if (!name)
		usage_error("no command given");

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (streq(commands[i].name, name))
			return &commands[i];

	usage_error("there is no command '%s'", name);
}

static unsigned int number_option(const char *name, const char *value, unsigned int max)
{
	unsigned int number;

	if (!parse_number(value, 1, max, &number))
		errx(STATUS_USAGE, "--%s is '%s', must be 1 to %u", name, value, max);

	return number;
}

static enum status run(int argc, char **argv)
{
	const char *given[CHAR_MAX] = {};	/* each option's value, indexed by its letter */
	static struct request request;
	const struct command *command;
	int letter;

	while ((letter = getopt_long(argc, argv, "d:h", options, NULL)) != -1) {
		if (letter == '?')
			usage_error("an operand that starts with '-' needs '--' before it");
		given[letter] = optarg ?: "";
	}

	if (given['h']) {
		fputs(help, stdout);
		return STATUS_OK;
	}

	command = find_command(argv[optind++]);
	if (argc - optind > command->max_operands)
		usage_error("%s has no use for '%s'", command->name,
			    argv[optind + command->max_operands]);
	for (const struct option *option = options; option->name; option++)
		if (given[option->val] && !strchr(command->options, option->val))
			usage_error("%s has no option --%s", command->name, option->name);

	request.operands = argv + optind;
	request.json = given['j'];
	request.keep = given['k'];
	request.scale = number_option("scale", given['s'] ?: "1", MAX_SCALE);
	request.vt = given['v'] ? number_option("vt", given['v'], VT_LAST) : VT_NONE;
	if (!font_load(&request.font, given['f'] ?: FONT_DEFAULT))
		errx(STATUS_USAGE, "--font is '%s', must be " FONT_NAMES, given['f']);

	if (given['d'] || !command->takes_all_panels) {
		request.panel = panel_select(given['d']);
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
