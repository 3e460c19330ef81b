// SPDX-License-Identifier: GPL-2.0-only
/* The command "testcard". */

#include "card.h"
#include "draw.h"

static bool paint_card(struct picture *picture, const struct request *request)
{
	const struct panel *panel = request->panel;

	if (panel_is_held_to_mono(panel)) {
		warnx("the card is black and white, since the frame buffer has 1 bit per pixel");
		card_draw(picture, PIXELS_MONO);
	} else {
		card_draw(picture, panel->pixels);
	}

	return true;
}

static enum status run_testcard(const struct request *request)
{
	return draw(request, paint_card);
}

const struct command testcard_command = {
	.name = "testcard",
	.summary = "draw a card that reveals wrong geometry or colours",
	.run = run_testcard,
};
