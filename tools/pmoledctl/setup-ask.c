// SPDX-License-Identifier: GPL-2.0-only
/* Asks the questions of "setup". Each is answered by an option, or else on standard input. */

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "options.h"
#include "setup.h"

#define MAX_ANSWER	200

/* These questions can come more than once, so each value of the option answers one of them. */
#define REPEATED	"picture size"

static const struct request *command_line;
static bool *is_used;

void ask_begin(const struct request *request)
{
	size_t count = 0;

	while (request->given[count].option)
		count++;

	command_line = request;
	is_used = allocate(count + 1);
}

static const char *given_answer(const char *option)
{
	if (!has_word(REPEATED, option))
		return option_value(command_line, option);

	for (size_t i = 0; command_line->given[i].option; i++) {
		if (!is_used[i] && streq(command_line->given[i].option->name, option)) {
			is_used[i] = true;
			return command_line->given[i].value;
		}
	}

	return NULL;
}

/* This reads without a buffer, since wait_for_input() would not see what waits in one. */
static const char *read_answer(const char *option)
{
	char *line = allocate(MAX_ANSWER + 1), c;
	size_t length = 0;

	fflush(stdout);
	for (;;) {
		wait_for_input();
		if (read(STDIN_FILENO, &c, 1) != 1) {
			if (length && !isatty(STDIN_FILENO))
				break;
			putchar('\n');
			errx(STATUS_FAILED,
			     "no answer came, so nothing was changed; a script gives --%s",
			     option);
		}
		if (c == '\n')
			break;
		if (length < MAX_ANSWER)
			line[length++] = tolower((unsigned char)c);
	}

	line = trim(line);
	if (!isatty(STDIN_FILENO))
		puts(line);
	if (has_word("q quit", line))
		errx(STATUS_FAILED, "stopped, and nothing was changed");

	return line;
}

static const char *prompt(const char *option, const char *fallback)
{
	const char *answer;

	printf("Your answer (--%s)%s: ", option, fallback ? format(" [%s]", fallback) : "");
	answer = read_answer(option);

	return *answer || !fallback ? answer : fallback;
}

/* Returns a value that the option would accept. An empty line stands for @fallback, if any. */
const char *ask_text(const char *option, const char *question, const char *fallback)
{
	const char *answer = given_answer(option), *problem;

	if (answer)
		return answer;

	printf("\n%s\n", question);
	for (;;) {
		answer = prompt(option, fallback);
		problem = option_check(option_called("setup", option), answer);
		if (!problem)
			return answer;
		printf("The answer %s.\n", problem);
	}
}

/* Returns the word of one of the @answers, which end with {}. The user may type its number. */
const char *ask_choice(const char *option, const char *question, const struct answer *answers,
		       const char *fallback)
{
	const char *answer = given_answer(option), *words = answers->word;
	unsigned int count = 0, number;
	int width = 0;

	for (; answers[count].word; count++) {
		if (count)
			words = format("%s %s", words, answers[count].word);
		if ((int)strlen(answers[count].word) > width)
			width = strlen(answers[count].word);
	}

	if (answer && !has_word(words, answer))
		errx(STATUS_USAGE, "--%s is '%s', must here be %s", option, answer,
		     either_of(words));
	if (answer)
		return answer;

	printf("\n%s\n", question);
	for (unsigned int i = 0; i < count; i++)
		printf("  %2u  %-*s  %s\n", i + 1, width, answers[i].word, answers[i].meaning);

	for (;;) {
		answer = prompt(option, fallback);
		if (parse_number(answer, 1, count, &number))
			return answers[number - 1].word;
		if (has_word(words, answer))
			return answer;
		printf("Type a number from 1 to %u, the word beside it, or q to stop.\n", count);
	}
}

/* Ends the program unless the user agrees. */
void ask_consent(const char *option, const char *question)
{
	if (given_answer(option))
		return;

	printf("\n%s\n", question);
	for (;;) {
		const char *answer = prompt(option, NULL);

		if (has_word("y yes", answer))
			return;
		if (has_word("n no", answer))
			errx(STATUS_FAILED, "stopped, and nothing was changed");
		puts("Type yes or no.");
	}
}
