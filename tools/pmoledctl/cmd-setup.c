// SPDX-License-Identifier: GPL-2.0-only
/* The command "setup", which finds a panel and has the installer's script configure it. */

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "devicetree.h"
#include "script.h"
#include "setup.h"

static const struct answer connections[] = {
	{ "i2c", "four wires: GND, VCC, SCL and SDA" },
	{ "spi", "more wires, among them DC or CS" },
	{ "board", "it is part of a HAT, bonnet or case that has a product name" },
	{}
};

static const struct answer shows[] = {
	{ "status", "this computer's name, address, load and temperature" },
	{ "console", "the text console, with its login prompt" },
	{ "nothing", "nothing, until a program of yours draws" },
	{}
};

/* Lists either the products, or the chips that have SPI. */
static const struct model *ask_model(bool products)
{
	const struct model *models = catalogue();
	struct answer *answers;
	size_t count = 0;

	while (models[count].name)
		count++;

	answers = allocate((count + 1) * sizeof(*answers));
	count = 0;
	for (const struct model *model = models; model->name; model++)
		if (products ? model->is_product : streq(model->name, model->chip))
			answers[count++] = (struct answer){
				model->name, format("%s%ux%u", products ? "" : "usually ",
						    model->width, model->height),
			};

	return model_called(ask_choice("model", products ? "Which product is it?" :
				       "Which chip was it sold with? If that proves wrong, setup tries the others.",
				       answers, NULL));
}

/* Runs the installer's script, which prints its own errors. @mode and @show may be NULL. */
static void configure(const char *mode, bool quiet, const struct place *place,
		      const struct guess *guess, const char *show)
{
	const char *argv[12] = { script_path("configure") }, **next = argv + 1;

	if (guess) {
		*next++ = "--model";
		*next++ = guess->model->name;
		*next++ = "--bus";
		*next++ = place->bus;
		*next++ = "--params";
		*next++ = params_join(place->params, guess_params(guess));
	} else {
		*next++ = "--remove";
	}
	if (show) {
		*next++ = "--show";
		*next++ = show;
	}
	*next = mode;

	if (!run_program(argv, quiet))
		exit(STATUS_FAILED);
}

/* Without @guess, this removes the panel from the boot file. */
static enum status write_configuration(const struct request *request, const struct place *place,
				       const struct guess *guess, const char *show)
{
	putchar('\n');
	configure("--dry-run", false, place, guess, show);
	if (option_given(request, "dry-run"))
		return STATUS_OK;

	ask_consent("yes", "Write that? (yes or no)");
	/* This is the last moment at which a signal ends the program. */
	pause_ms(0);
	configure(NULL, false, place, guess, show);
	puts("\nIt takes effect at the next boot: sudo reboot");

	return STATUS_OK;
}

static void check_place_is_free(const struct place *place, bool pmoled_may_have_it)
{
	bool is_pmoled;
	const char *holder = place_holder(place, &is_pmoled);

	if (!holder || (is_pmoled && pmoled_may_have_it))
		return;

	errx(STATUS_NO_PANEL, "at %s, %s. It is left alone.%s", place_device(place), holder,
	     is_pmoled ? "\n" SET_UP_ANEW : "");
}

/* The boot file has room for one panel that setup looks after. */
static void ask_about_other_panels(const struct place *place)
{
	for (const struct panel *panel = panel_list(); panel; panel = panel->next) {
		if (streq(panel->name, place_device(place)) || !dt_node_of(panel->dir))
			continue;
		printf("\npmoled already drives the panel %s, and the new one would replace it.\n"
		       "Documentation/overlays.rst shows how to have both.\n", panel->name);
		ask_consent("replace", "Replace it? (yes or no)");
		return;
	}
}

static void ask_leave(const struct place *place, const char *address, bool searches)
{
	puts("\nSetup will now:");
	if (searches)
		i2c_describe_plan(place, address);
	else
		printf("  - drive %s%s and show test pictures, with the pins that belong to it\n",
		       place_device(place), *place->params ? format(" (%s)", place->params) : "");
	puts("  - load the kernel modules for that, and undo all of it when it ends\n"
	     "It asks again before it changes any file. Type q or Ctrl-C to stop at any time.");
	ask_consent("yes", "Go on? (yes or no)");
}

static void check_model_has_bus(const struct model *model, const char *bus)
{
	if (model && !has_word(model->buses, bus))
		errx(STATUS_USAGE, "%s has no %s bus; it has %s", model->name, bus, model->buses);
}

/* Returns i2c or spi, perhaps with a number. */
static const char *ask_connection(const struct request *request, const struct model **model,
				  bool *is_board)
{
	const char *bus = option_value(request, "i2c-bus") ?: option_value(request, "spi-bus") ?:
			  option_value(request, "bus");

	*is_board = *model && (*model)->is_product;
	if (!bus && !*is_board)
		bus = ask_choice("bus", "How is the screen connected?", connections, "i2c");

	if (!bus || streq(bus, "board")) {
		*model = *model ?: ask_model(true);
		*is_board = (*model)->is_product;
		bus = format("%.3s", (*model)->buses);
	} else if (!*model && starts_with(bus, "spi")) {
		*model = ask_model(false);
	}

	check_model_has_bus(*model, format("%.3s", bus));

	return bus;
}

static void refuse_options(const struct request *request, const char *names, const char *bus)
{
	for (const struct given_option *given = request->given; given->option; given++)
		if (has_word(names, given->option->name))
			errx(STATUS_USAGE, "--%s does not apply to a panel on %s",
			     given->option->name, bus);
}

static const char *reset_param(const struct request *request)
{
	const char *pin = option_value(request, "reset-pin");

	return pin && !streq(pin, NO_PIN) ? format("reset_pin=%s", pin) : "";
}

/* A chip that may be held in reset, or that never acknowledges, does not answer a search. */
static bool can_be_found(const struct model *model, const char *params)
{
	params = params_join(params, model_wiring(model, "i2c"));

	return !params_value(params, "reset_pin") && !params_value(params, "ignore_nak");
}

static const char *ask_show(void)
{
	return ask_choice("show", "What should the screen show from the next boot on?", shows,
			  "status");
}

static enum status run_setup(const struct request *request)
{
	const char *name = option_value(request, "model");
	const char *address = option_value(request, "address");
	const char *params = option_value(request, "params") ?: "", *bus, *chip = NULL;
	const struct model *model = name ? model_called(name) : NULL;
	bool unseen = model && streq(option_values(request, "picture")[0] ?: "", "skip");
	bool is_board, searches = false;
	struct place place = {};
	struct search *search;
	struct guess guess;

	if (geteuid() && !(unseen && option_given(request, "dry-run")))
		errx(STATUS_FAILED, "setup needs root; run 'sudo pmoledctl setup'");

	setvbuf(stdout, NULL, _IOLBF, 0);
	undo_begin();
	ask_begin(request);
	if (option_given(request, "remove"))
		return write_configuration(request, NULL, NULL, NULL);

	place.on_pi = *(script_output("firmware-path", "config") ?: "");
	bus = ask_connection(request, &model, &is_board);
	if (starts_with(bus, "spi")) {
		refuse_options(request, "address i2c-bus", "SPI");
		spi_ask_wiring(&place, bus, model, is_board, request);
		check_model_has_bus(model, place.bus);
	} else {
		refuse_options(request, "cs dc-pin spi-bus", "I2C");
		i2c_choose_bus(&place, bus, !unseen);
		params = params_join(params, reset_param(request));
		searches = !unseen && can_be_found(model, params);
		if (!searches)
			i2c_assume_panel(&place, address, model);
	}

	if (!searches)
		check_place_is_free(&place, unseen);
	if (!unseen)
		ask_leave(&place, address, searches);
	if (searches)
		chip = i2c_find_panel(&place, address, model);
	if (chip)
		printf("It answers like an %s, whatever its label says.\n", chip);
	ask_about_other_panels(&place);

	search = search_begin(&place, model, chip, params);
	if (!is_board && (!name || option_given(request, "size")))
		search_ask_size(search);

	guess = search_guess(search);
	if (unseen && !streq(guess.model->chip, model->chip))
		errx(STATUS_USAGE, "no %s of that size is known", model->chip);
	if (!unseen) {
		configure("--dry-run", true, &place, &guess, NULL);
		guess = try_pictures(&place, search);
		undo_back_to(0);
	}

	return write_configuration(request, &place, &guess, ask_show());
}

static void check_setup(const struct request *request)
{
	const char *bus = option_value(request, "bus") ?: "board";

	if (!streq(bus, "board"))
		refuse_options(request, starts_with(bus, "spi") ? "i2c-bus" : "spi-bus", bus);

	for (const struct given_option *given = request->given; given->option; given++)
		if (option_given(request, "remove") &&
		    !has_word("remove yes dry-run", given->option->name))
			errx(STATUS_USAGE, "--remove has no use for --%s", given->option->name);
}

const struct command setup_command = {
	.name = "setup",
	.summary = "find a new panel and configure it",
	.details = "It asks whatever the options leave open, and changes no file before the end.",
	.options = setup_options,
	.panels = NO_PANEL,
	.check = check_setup,
	.run = run_setup,
};
