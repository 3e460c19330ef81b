// SPDX-License-Identifier: GPL-2.0-only
/* Decides what "setup" tries next, from what was wrong with the last picture. */

#include <stdio.h>
#include <stdlib.h>

#include "setup.h"

#define MAX_CANDIDATES	64
#define ANY_SIZE	"unknown"

/* Each size has the chips that it is sold with, the commonest first. */
static const struct glass {
	const char *word, *meaning, *chips;
} glasses[] = {
	{ "128x64", "0.96 or 1.3 inch, the usual kind",
	  "ssd1306 sh1106 ch1115 sh1107 ssd1309 ssd1305 ssd1322 ssd1325" },
	{ "128x32", "0.91 inch, a narrow strip", "ssd1306 sh1106 ssd1305" },
	{ "128x64-large", "1.54 to 2.7 inch", "ssd1309 ssd1305 ssd1322 ssd1325" },
	{ "128x32-large", "2.23 inch", "ssd1305" },
	{ "128x128", "1.12 or 1.5 inch, square", "ssd1327 sh1107 ssd1351" },
	{ "256x64", "2.08 inch or more, grey", "ssd1322 sh1122" },
	{ "72x40", "0.42 inch", "ssd1306 sh1106" },
	{ "64x48", "0.66 inch", "ssd1306" },
	{ "64x32", "0.49 inch", "ssd1306" },
	{ "96x16", "0.69 inch", "ssd1306" },
	{ "96x96", "1.12 inch, grey", "ssd1327" },
	{ "96x64", "0.95 inch, colour", "ssd1331" },
	{ "128x96", "1.27 inch, colour", "ssd1351" },
	{ "64x128", "taller than wide", "sh1107" },
	{ "80x128", "taller than wide", "sh1107" },
};

/*
 * These are the ways in which glass can be wired differently to the same chip.
 *
 * @columns, @rows: the size of RAM, if glass is known to lie at either end of it or in the middle.
 * @com_pads: the orders of the rows that the chip offers.
 * @if_dark: a parameter without which some modules stay dark.
 * @relative: a product with the same chip and size, but with wiring of its own.
 */
static const struct chip {
	const char *name;
	unsigned int columns, rows;
	const char *com_pads, *if_dark, *relative;
} chips[] = {
#define SOLOMON_PADS	"sequential alternate alternate-swapped sequential-swapped"
	{ "ch1115", .columns = 128, .rows = 64 },
	{ "sh1106", .columns = 132, .rows = 64, .com_pads = "sequential alternate" },
	{ "ssd1305", .columns = 132, .rows = 64, .com_pads = SOLOMON_PADS },
	{ "ssd1306", .columns = 128, .rows = 64, .com_pads = SOLOMON_PADS },
	{ "ssd1309", .columns = 128, .rows = 64, .com_pads = SOLOMON_PADS },
	{ "ssd1315", .columns = 128, .rows = 64, .com_pads = SOLOMON_PADS },
	{ "st7315", .columns = 128, .rows = 64, .com_pads = SOLOMON_PADS },
	{ "ssd1322", .if_dark = "gpio_vcc", .relative = "zjy-2in7" },
	{ "ssd1325", .rows = 80, .com_pads = "sequential alternate" },
	{ "ssd1327", .columns = 128, .rows = 128, .com_pads = "sequential alternate",
	  .if_dark = "gpio_vcc" },
	{ "ssd1331", .com_pads = "sequential alternate" },
	{ "ssd1351", .rows = 128, .com_pads = "sequential alternate", .if_dark = "gpio_vcc" },
};

enum fault { DARK, SHIFTED, HIGH_OR_LOW, ROWS, FAULTS };

static const char *const symptoms[FAULTS] = { "dark", "shifted", "high-or-low", "rows" };

struct candidate {
	const struct model *model;
	unsigned int width, height;
};

struct search {
	const char *bus;
	const struct model *named;	/* what the user takes the module for, or NULL */
	const char *chip_read;		/* what the chip itself suggests, or NULL */
	const char *given;		/* the user's own parameters, except those in @turn */

	struct candidate candidates[MAX_CANDIDATES];
	unsigned int count, current;
	unsigned int complaints[FAULTS];	/* about the current candidate */
	struct guess turn;		/* Only the orientation and swap_rb are set. */
};

static const struct chip *chip_called(const char *name)
{
	static const struct chip plain;

	for (size_t i = 0; i < ARRAY_SIZE(chips); i++)
		if (streq(chips[i].name, name))
			return &chips[i];

	return &plain;
}

static void add_model(struct search *search, const struct model *model, unsigned int width,
		      unsigned int height)
{
	if (!has_word(model->buses, search->bus) || search->count == MAX_CANDIDATES)
		return;

	/* A charge pump would work against the supply that such a module has of its own. */
	if (search->named && !search->named->has_pump && model->has_pump &&
	    !streq(model->chip, search->chip_read ?: ""))
		return;

	for (unsigned int i = 0; i < search->count; i++) {
		const struct candidate *old = &search->candidates[i];

		if (old->model == model && old->width == width && old->height == height)
			return;
	}

	search->candidates[search->count++] = (struct candidate){ model, width, height };
}

static void add_chip(struct search *search, const char *name, unsigned int width,
		     unsigned int height)
{
	const struct model *model = model_called(format("%s-%ux%u", name, width, height)) ?:
				    model_called(name);
	const char *relative = chip_called(name)->relative;

	if (model->width < width || model->height < height)
		return;

	add_model(search, model, width, height);
	model = relative ? model_called(relative) : NULL;
	if (model && model->width == width && model->height == height)
		add_model(search, model, width, height);
}

/* Adds the chips for glass of that size, or @only that one. */
static void add_size(struct search *search, const char *size, const char *only)
{
	for (const struct glass *glass = glasses; glass < glasses + ARRAY_SIZE(glasses); glass++) {
		char *rest = format("%s", only ?: glass->chips), *end;
		unsigned int width = strtoul(glass->word, &end, 10);
		unsigned int height = strtoul(end + 1, NULL, 10);
		bool is_usual = !only || has_word(glass->chips, only);

		if (!streq(size, glass->word) && !(streq(size, ANY_SIZE) && is_usual))
			continue;
		while (rest)
			add_chip(search, strsep(&rest, " "), width, height);
	}
}

/* A label can be wrong, so the chip that was read comes before the one that was named. */
static void list_candidates(struct search *search, const char *size)
{
	search->count = 0;
	search->current = 0;
	memset(search->complaints, 0, sizeof(search->complaints));

	if (search->chip_read)
		add_size(search, size, search->chip_read);
	if (search->named)
		add_size(search, size, search->named->chip);
	add_size(search, size, NULL);
}

/* Offers only the sizes for which there is something to try. */
void search_ask_size(struct search *search)
{
	struct answer answers[ARRAY_SIZE(glasses) + 2] = {};
	const char *size;
	size_t count = 0;

	for (size_t i = 0; i < ARRAY_SIZE(glasses); i++) {
		list_candidates(search, glasses[i].word);
		if (search->count)
			answers[count++] = (struct answer){ glasses[i].word, glasses[i].meaning };
	}
	answers[count] = (struct answer){ ANY_SIZE, "try one after the other" };

	size = ask_choice("size",
			  "What size is the screen? The shop's page gives its pixels or its diagonal.",
			  answers, NULL);
	list_candidates(search, size);
}

static void turn_by(struct guess *turn, unsigned int degrees)
{
	turn->rotate = (turn->rotate + degrees) % 360;
}

/* Parameters that only rearrange the picture go to @search->turn, where answers add to them. */
static void take_params(struct search *search, const char *params)
{
	char *rest = format("%s", params);

	search->given = "";
	while (rest) {
		const char *param = trim(strsep(&rest, ","));

		if (has_word("rotate=0 rotate=90 rotate=180 rotate=270", param)) {
			turn_by(&search->turn, strtoul(strchr(param, '=') + 1, NULL, 10));
		} else if (has_word("hflip vflip", param)) {
			search->turn.hflip ^= true;
			turn_by(&search->turn, streq(param, "vflip") ? 180 : 0);
		} else if (streq(param, "swap_rb")) {
			search->turn.swap_rb = true;
		} else {
			search->given = params_join(search->given, param);
		}
	}
}

/* Without @named, or to try another size than its own, call search_ask_size() next. */
struct search *search_begin(const struct place *place, const struct model *named,
			    const char *chip_read, const char *params)
{
	struct search *search = allocate(sizeof(*search));

	*search = (struct search){ .bus = place->bus, .named = named, .chip_read = chip_read };
	take_params(search, params);

	if (named && !named->is_product)
		list_candidates(search, format("%ux%u", named->width, named->height));
	else if (named)
		add_model(search, named, named->width, named->height);

	return search;
}

/* Returns the values, as words, that put @used lines at either end of RAM and in its middle. */
static const char *positions(unsigned int size, unsigned int used, bool middle_first)
{
	unsigned int spare = size > used ? size - used : 0;

	if (!spare)
		return NULL;

	/* The driver's default is usually the last of these, which has then been seen already. */
	return middle_first ? format("%u %u 0", spare / 2, spare) :
			      format("0 %u %u", spare, spare / 2);
}

/* Returns the parameter that answers the @nth complaint of a kind, or NULL if none is left. */
static const char *remedy(const struct search *search, enum fault fault, unsigned int nth)
{
	const struct candidate *candidate = &search->candidates[search->current];
	const struct chip *chip = chip_called(candidate->model->chip);
	const struct {
		const char *name, *values;
	} remedies[FAULTS] = {
		[DARK] = { chip->if_dark, chip->if_dark ? "" : NULL },
		[SHIFTED] = { "column_offset", positions(chip->columns, candidate->width, false) },
		[HIGH_OR_LOW] = { "first_com", positions(chip->rows, candidate->height, true) },
		[ROWS] = { "com_pads", chip->com_pads },
	};
	char *rest, *value = NULL;

	if (!remedies[fault].values || params_value(search->given, remedies[fault].name))
		return NULL;

	for (rest = format("%s", remedies[fault].values); nth; nth--)
		value = strsep(&rest, " ");

	return value ? format("%s%s%s", remedies[fault].name, *value ? "=" : "", value) : NULL;
}

struct guess search_guess(const struct search *search)
{
	const struct candidate *candidate = &search->candidates[search->current];
	struct guess guess = search->turn;

	guess.model = candidate->model;
	guess.params = search->given;
	if (candidate->width != guess.model->width)
		guess.params = params_join(guess.params, format("width=%u", candidate->width));
	if (candidate->height != guess.model->height)
		guess.params = params_join(guess.params, format("height=%u", candidate->height));
	for (enum fault fault = 0; fault < FAULTS; fault++)
		guess.params = params_join(guess.params,
					   remedy(search, fault, search->complaints[fault]) ?: "");

	return guess;
}

static bool correct_turn(struct guess *turn, const char *symptom)
{
	if (!has_word(TURNS, symptom))
		return false;

	if (has_word("mirrored flipped", symptom))
		turn->hflip ^= true;
	if (has_word("upside-down flipped", symptom))
		turn_by(turn, 180);
	if (streq(symptom, "sideways"))
		turn_by(turn, turn->hflip ? 90 : 270);
	if (streq(symptom, "colours"))
		turn->swap_rb ^= true;

	return true;
}

/* @symptom is an answer about the picture. Returns false if there is nothing left to try. */
bool search_correct(struct search *search, const char *symptom)
{
	if (correct_turn(&search->turn, symptom))
		return true;

	if (streq(symptom, "size")) {
		search_ask_size(search);
		return true;
	}

	for (enum fault fault = 0; fault < FAULTS; fault++)
		if (streq(symptom, symptoms[fault]) &&
		    remedy(search, fault, ++search->complaints[fault]))
			return true;

	/* The way up belongs to how the module is mounted, and so it is kept for the next chip. */
	memset(search->complaints, 0, sizeof(search->complaints));
	search->turn.swap_rb = false;

	return ++search->current < search->count;
}

/* Returns all of the overlay's parameters that the guess stands for. */
const char *guess_params(const struct guess *guess)
{
	const char *params = guess->params;

	if (guess->hflip && guess->rotate == 180) {
		params = params_join(params, "vflip");
	} else {
		if (guess->hflip)
			params = params_join(params, "hflip");
		if (guess->rotate)
			params = params_join(params, format("rotate=%u", guess->rotate));
	}

	return params_join(params, guess->swap_rb ? "swap_rb" : "");
}
