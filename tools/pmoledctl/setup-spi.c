// SPDX-License-Identifier: GPL-2.0-only
/* Asks how an SPI panel is wired, since nothing on that bus can be found by looking. */

#include <stdlib.h>

#include "setup.h"

/* A Raspberry Pi's overlay has these defaults. */
#define PI_DC_PIN	"24"
#define PI_RESET_PIN	"25"

static const char *ask_pin(const struct place *place, const char *option, const char *label,
			   const char *without, const char *pi_default)
{
	const char *hint = place->on_pi ?
		"Give its GPIO number, and not its position on the header." :
		"Write it as the board's pinout does, such as PA6 or GPIO3_B2.";

	return ask_text(option, format("Which pin is the module's %s wired to?\n%s\nType %s %s.",
				       label, hint, NO_PIN, without),
			place->on_pi ? pi_default : NULL);
}

static void add_param(struct place *place, const char *param)
{
	place->params = params_join(place->params, param);
}

/* A ready-made board's name stands for its pins, so these are only asked of a loose module. */
void spi_ask_wiring(struct place *place, const char *bus, const struct model *model,
		    bool is_board, const struct request *request)
{
	const char *cs = option_value(request, "cs"), *dc = option_value(request, "dc-pin");
	const char *reset = option_value(request, "reset-pin");
	const char *wiring = model_wiring(model, "spi");

	if (streq(bus, "spi") && !place->on_pi)
		bus = ask_text("spi-bus",
			       "Which SPI bus is the panel wired to? Your board's pinout names it, as in spi0.",
			       NULL);

	place->bus = "spi";
	place->number = strtoul(bus + strlen("spi"), NULL, 10);
	place->params = place->number || !place->on_pi ? format("spi%u", place->number) : "";

	if (!is_board || !place->on_pi) {
		cs = ask_text("cs", place->on_pi && !place->number ?
			      "Which chip select is the module's CS wired to?\n"
			      "Type 0 for CE0 (GPIO 8), or 1 for CE1 (GPIO 7)." :
			      "Which chip select is the module's CS wired to? The first is 0.",
			      params_value(wiring, "cs") ?: "0");
		dc = ask_pin(place, "dc-pin", "DC (or D/C, or A0)", "if it is set to 3-wire SPI",
			     params_value(wiring, "dc_pin") ?: PI_DC_PIN);
		reset = ask_pin(place, "reset-pin", "RES (or RST)", "if it is not wired to a GPIO",
				params_value(wiring, "no_reset") ? NO_PIN :
				params_value(wiring, "reset_pin") ?: PI_RESET_PIN);
	}

	place->address = strtoul(cs ?: params_value(wiring, "cs") ?: "0", NULL, 10);
	if (cs)
		add_param(place, format("cs=%u", place->address));
	if (dc && streq(dc, NO_PIN))
		place->bus = "spi-3wire";
	else if (dc)
		add_param(place, format("dc_pin=%s", dc));
	if (reset)
		add_param(place, streq(reset, NO_PIN) ? "no_reset" : format("reset_pin=%s", reset));
}
