// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: search BUS MODEL CHIP PARAMS [ANSWER...]
 *
 * Prints what setup would try before each answer and after the last, and "end" if it gives
 * up. MODEL is what the user has named, and CHIP what was read. Either may be empty. Without
 * a MODEL, the first answer is the size.
 */

#include <stdio.h>

#include "setup.h"

static char **answers_left;

const char *ask_choice(const char *option, const char *question, const struct answer *answers,
		       const char *fallback)
{
	(void)question;
	(void)fallback;
	for (; answers->word; answers++)
		if (*answers_left && streq(answers->word, *answers_left))
			return *answers_left++;

	errx(2, "that is not on offer for --%s", option);
}

int main(int argc, char **argv)
{
	struct search *search;

	if (argc < 5)
		errx(2, "usage: search BUS MODEL CHIP PARAMS [ANSWER...]");

	answers_left = argv + 5;
	search = search_begin(&(struct place){ .bus = argv[1] }, model_called(argv[2]),
			      *argv[3] ? argv[3] : NULL, argv[4]);
	if (!*argv[2])
		search_ask_size(search);

	do {
		struct guess guess = search_guess(search);

		puts(params_join(guess.model->name, guess_params(&guess)));
		if (!*answers_left)
			return 0;
	} while (search_correct(search, *answers_left++));

	puts("end");
	return 0;
}
