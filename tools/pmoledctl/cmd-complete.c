// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command "complete", which the scripts in completion/ call with the command line up to
 * the cursor. The first line of its output is "words", followed by the words that fit, or
 * "files" if the shell should offer those. A word with a '=' is completed only after the '='.
 */

#include <stdio.h>

#include "options.h"

/* A range of numbers is offered only if it is shorter than this. */
#define FEW_NUMBERS	16

/* This is the part of the last word that is being completed. */
static const char *typed;
static bool offered;

/* Splits @line at blanks and removes its quoting. The last word is empty after a blank. */
static char **split_line(const char *line, int *count)
{
	char **words = allocate((strlen(line) + 2) * sizeof(*words));
	char *end = allocate(strlen(line) + 1), quote = 0;

	*count = 1;
	words[0] = end;
	for (line += strspn(line, " \t"); *line; line++) {
		if (*line == '\\' && quote != '\'' && line[1]) {
			*end++ = *++line;
		} else if (quote ? *line == quote : *line == '"' || *line == '\'') {
			quote = quote ? 0 : *line;
		} else if (!quote && strchr(" \t", *line)) {
			line += strspn(line, " \t") - 1;
			words[(*count)++] = ++end;
		} else {
			*end++ = *line;
		}
	}

	return words;
}

static void offer(const char *word)
{
	if (!word || !starts_with(word, typed))
		return;

	printf("%s%s\n", offered ? "" : "words\n", word);
	offered = true;
}

static void offer_words(const char *words)
{
	char *rest = words ? format("%s", words) : NULL;

	while (rest)
		offer(strsep(&rest, " "));
}

static void offer_values(const struct command_option *option)
{
	if (option == &device_option) {
		for (const struct panel *panel = panel_list(); panel; panel = panel->next) {
			offer(panel->name);
			offer(panel->label);
		}
	}

	offer_words(option->choices);
	offer_words(option->examples);
	if (option->max && option->max - option->min < FEW_NUMBERS)
		for (unsigned int number = option->min; number <= option->max; number++)
			offer(format("%u", number));
	if (!offered && (option->is_file || (option == &device_option && *typed == '/')))
		puts("files");
}

static void offer_operands(const struct request *request, const char *word)
{
	const struct command *command = request->command;
	int count = 0;

	while (request->operands[count])
		count++;
	if (count >= command->max_operands)
		return;

	if (command->complete)
		offer_words(command->complete(request, word));
	if (!offered && command->operands_are_files)
		puts("files");
}

/* Returns the option whose value is the last of @words, or NULL. The parser finds that out. */
static const struct command_option *option_of_last(char **words, int count, const char *value)
{
	struct request request;
	char **copy = allocate((count + 1) * sizeof(*copy));

	request_parse(&request, count, memcpy(copy, words, count * sizeof(*copy)));
	for (const struct given_option *given = request.given; given->option; given++)
		if (given->option->value && (given->value == words[count - 1] ||
					     given->value == value))
			return given->option;

	return NULL;
}

static enum status run_complete(const struct request *outer)
{
	int count;
	char **words = split_line(outer->operands[0] ?: "", &count);
	const char *word = words[count - 1], *equals = strchr(word, '=');
	const struct command_option *option;
	bool only_operands = false, is_unclear;
	struct request request;

	if (count < 2)
		return STATUS_OK;

	typed = equals ? equals + 1 : word;
	option = option_of_last(words, count, typed);
	for (int i = 1; i < count - 1; i++)
		only_operands |= streq(words[i], "--");
	words[--count] = NULL;
	/* Without the command, the value of an unknown option looks like an operand. */
	is_unclear = request_parse(&request, count, words);

	if (option) {
		offer_values(option);
	} else if (*word == '-' && !only_operands) {
		for (const struct command_option **each = options_of(request.command);
		     *each && !equals; each++)
			offer(format("--%s", (*each)->name));
	} else if (request.command) {
		offer_operands(&request, word);
	} else if ((is_unclear || !request.operands[0]) && !equals) {
		for (const struct command *const *command = commands; *command; command++)
			if ((*command)->summary)
				offer((*command)->name);
	}

	return STATUS_OK;
}

const struct command complete_command = {
	.name = "complete",
	.max_operands = 1,
	.panels = NO_PANEL,
	.run = run_complete,
};
