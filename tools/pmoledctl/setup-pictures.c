// SPDX-License-Identifier: GPL-2.0-only
/* Asks what the user sees on the glass, until the picture is right. */

#include <stdio.h>
#include <stdlib.h>

#include "setup.h"

/* The last is offered only for a colour panel. */
static const struct answer sights[] = {
	{ "right", "just that" },
	{ "dark", "nothing at all" },
	{ "noise", "random dots, or nothing like that picture" },
	{ "shifted", "the left or right edge is missing, or has a stripe of stray dots" },
	{ "size", "the picture is squashed, or too large or too small for the screen" },
	{ "rows", "every other row is dark, or the rows are jumbled" },
	{ "high-or-low", "the top or the bottom is missing, and the other end is dark" },
	{ "upside-down", "the solid corner is at the bottom right" },
	{ "mirrored", "the solid corner is at the top right, and the text is mirrored" },
	{ "flipped", "the solid corner is at the bottom left, and the text is mirrored" },
	{ "sideways", "the text runs up or down" },
	{ "skip", "I cannot look now; take this one unseen" },
	{ "colours", "the patch that says RED is blue" },
	{}
};

static const char *ask_sight(enum pixel_format pixels)
{
	struct answer answers[ARRAY_SIZE(sights)];

	memcpy(answers, sights, sizeof(sights));
	if (pixels != PIXELS_COLOUR)
		answers[ARRAY_SIZE(answers) - 2].word = NULL;

	return ask_choice("picture",
			  "The screen should show a thin frame along all four edges, a solid corner at\n"
			  "the top left, and a diamond with the size written in it. What do you see?",
			  answers, NULL);
}

/* Shows one picture after another, and returns the guess that the user has accepted. */
struct guess try_pictures(const struct place *place, struct search *search)
{
	static const struct answer unseen[] = {
		{ "skip", "take it unseen" }, { "noise", "try another chip instead" }, {}
	};

	for (;;) {
		struct guess guess = search_guess(search);
		const char *sight, *obstacle;

		printf("\nTrying %s.\n", params_join(guess.model->name, guess_params(&guess)));
		obstacle = trial_obstacle(place, &guess);
		if (obstacle) {
			trial_end();
			sight = ask_choice("picture",
					   format("It cannot be shown now, since %s.\n"
						  "After the reboot, check it with 'pmoledctl testcard'.",
						  obstacle), unseen, NULL);
		} else {
			sight = ask_sight(trial_show(place, &guess));
		}

		if (has_word("right skip", sight))
			return guess;
		if (!search_correct(search, sight))
			errx(STATUS_NO_PANEL,
			     "nothing is left to try, and nothing was changed. Check the size and\n"
			     "the wires, and see Documentation/troubleshooting.rst");
	}
}
