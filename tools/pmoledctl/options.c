// SPDX-License-Identifier: GPL-2.0-only
/* Parses a command line by what the commands declare. */

#include <getopt.h>
#include <stdlib.h>

#include "options.h"

/* getopt_long() returns this plus an option's index, which no letter can be taken for. */
#define FIRST_INDEX	256

/* Scripts may abbreviate these, so a newer option must not make an abbreviation ambiguous. */
#define OLDEST_OPTIONS	"device font help json keep scale vt"

const struct command_option device_option = {
	.name = "device", .value = "PANEL",
	.help = "a name from 'list', a label, fbN, cardN or a path\n"
		"in /dev; not needed with one panel",
};

const struct command_option help_option = { .name = "help", .help = "print this" };

static const struct command_option version_option = {
	.name = "version", .help = "print the version",
};

/* Returns the command's own options and the common ones, followed by NULL. */
const struct command_option **options_of(const struct command *command)
{
	const struct command_option **options;
	size_t count = 0;

	while (command && command->options && command->options[count].name)
		count++;

	options = allocate((count + 4) * sizeof(*options));
	for (size_t i = 0; i < count; i++)
		options[i] = &command->options[i];
	if (!command || command->panels != NO_PANEL)
		options[count++] = &device_option;
	options[count++] = &help_option;
	if (!command)
		options[count] = &version_option;

	return options;
}

static struct option *getopt_table(const struct command_option **options)
{
	struct option *table, *entry;
	size_t size = 1;

	for (size_t i = 0; options[i]; i++)
		size += strlen(options[i]->name);

	table = allocate(size * sizeof(*table));
	entry = table;
	for (size_t i = 0; options[i]; i++) {
		const char *name = options[i]->name;
		int length = has_word(OLDEST_OPTIONS, name) ? 1 : strlen(name);

		do {
			*entry++ = (struct option){
				.name = format("%.*s", length, name),
				.has_arg = options[i]->value ? required_argument : no_argument,
				.val = FIRST_INDEX + i,
			};
		} while (name[length++]);
	}

	return table;
}

/* Explains why getopt_long() has returned @code for @word. */
static const char *refusal(const struct request *request, int code, const char *word)
{
	const char *owner = request->command ? request->command->name : "pmoledctl";
	const struct command_option **options = options_of(request->command);
	const char *name, *matches = "";

	if (code == ':')
		return format("%s needs a value", word);
	if (optopt >= FIRST_INDEX)
		return format("--%s takes no value", options[optopt - FIRST_INDEX]->name);
	if (optopt)
		return "an operand that starts with '-' needs '--' before it";

	name = format("%.*s", (int)strcspn(word, "="), word);
	for (; *options; options++)
		if (starts_with((*options)->name, name + strlen("--")))
			matches = format("%s --%s", matches, (*options)->name);

	return *matches ? format("%s could be any of%s", name, matches) :
			  format("%s has no option %s", owner, name);
}

/* Returns an error message, or NULL on success. A '+' in @mode stops at the first operand. */
static const char *scan(struct request *request, const struct command *command, const char *mode,
			int argc, char **argv)
{
	const struct command_option **options = options_of(command);
	const struct option *table = getopt_table(options);
	const char *problem = NULL;
	struct given_option *given;
	size_t room = 1;
	int code;

	/* Each letter of a word can be an option. */
	for (int i = 1; i < argc; i++)
		room += argv[i][0] == '-' ? strlen(argv[i]) : 0;
	given = allocate(room * sizeof(*given));
	*request = (struct request){ .command = command, .given = given };

	optind = 0;
	while ((code = getopt_long(argc, argv, format("%s:d:h", mode), table, NULL)) != -1) {
		if (code == '?' || code == ':') {
			problem = problem ?: refusal(request, code, argv[optind - 1]);
			continue;
		}

		given->option = code == 'd' ? &device_option :
				code == 'h' ? &help_option : options[code - FIRST_INDEX];
		given->value = optarg ?: "";
		if (given->option == &device_option)
			request->device = optarg;
		given++;
	}
	request->operands = argv + optind;

	return problem;
}

/*
 * Options may come before the command, and only the command knows which of them take a
 * value. So each command reads the start of the line, and sees whether its name follows.
 */
static const struct command *find_command(int argc, char **argv)
{
	const struct command *misused = NULL;
	struct request trial;

	for (const struct command *const *command = commands; *command; command++) {
		const char *problem = scan(&trial, *command, "+", argc, argv);

		if (!trial.operands[0] || !streq(trial.operands[0], (*command)->name))
			continue;
		if (!problem)
			return *command;
		misused = *command;
	}

	return misused;
}

/*
 * Returns an error message, or NULL on success. @request is filled in as far as possible
 * either way. If it has no command, its first operand is the word that should have been one.
 */
const char *request_parse(struct request *request, int argc, char **argv)
{
	const char *problem = scan(request, find_command(argc, argv), "", argc, argv);

	if (request->command && request->operands[0])
		request->operands++;

	return problem;
}

/* Returns NULL unless the command itself declares that option. */
const struct command_option *option_called(const char *command, const char *name)
{
	const struct command_option *option = NULL;

	for (const struct command *const *each = commands; *each; each++)
		if (streq((*each)->name, command))
			option = (*each)->options;

	for (; option && option->name; option++)
		if (streq(option->name, name))
			return option;

	return NULL;
}

/* Returns NULL for a good value, or else a complaint that is to follow the option's name. */
const char *option_check(const struct command_option *option, const char *value)
{
	unsigned int number;
	const char *wanted = NULL;

	if (option->max && !parse_number(value, option->min, option->max, &number))
		wanted = format("%u to %u", option->min, option->max);
	else if (option->choices && !has_word(option->choices, value))
		wanted = either_of(option->choices);
	else if (option->check)
		wanted = option->check(value);

	return wanted ? format("is '%s', must be %s", value, wanted) : NULL;
}

/* Checks the values and the count of operands. Returns an error message, or NULL on success. */
const char *request_check(const struct request *request)
{
	const struct command *command = request->command;

	for (int i = 0; request->operands[i]; i++)
		if (i == command->max_operands)
			return format("%s has no use for '%s'", command->name,
				      request->operands[i]);
	if (request->device && command->panels == NO_PANEL)
		return format("%s has no option --device", command->name);

	for (const struct given_option *given = request->given; given->option; given++) {
		const char *problem = option_check(given->option, given->value);

		if (problem)
			return format("--%s %s", given->option->name, problem);
	}

	return NULL;
}

/* Returns every value that the option was given, in order and followed by NULL. */
const char **option_values(const struct request *request, const char *name)
{
	const char **values;
	size_t count = 0;

	while (request->given[count].option)
		count++;

	values = allocate((count + 1) * sizeof(*values));
	count = 0;
	for (const struct given_option *given = request->given; given->option; given++)
		if (streq(given->option->name, name))
			values[count++] = given->value;

	return values;
}

/* Returns the last value that the option was given, or NULL. */
const char *option_value(const struct request *request, const char *name)
{
	const char *value = NULL;

	for (const struct given_option *given = request->given; given->option; given++)
		if (streq(given->option->name, name))
			value = given->value;

	return value;
}

/* The option must declare its range, so that its value has been checked. */
unsigned int option_number(const struct request *request, const char *name, unsigned int fallback)
{
	const char *value = option_value(request, name);

	return value ? strtoul(value, NULL, 10) : fallback;
}
