// SPDX-License-Identifier: GPL-2.0-only
/* Rotation and flips, for each kind of client, and with hardware scrolling. */
#include "lib/cases.h"
#include "topics.h"

/* This glass is off centre and not a whole number of pages, so any wrong mirroring shows. */
#define OFF_CENTRE .width = 48, .height = 27, .emu_keys = "column=9 com=6", \
	.properties = "pmoled,column-offset = <9>; pmoled,first-com = <6>;"

/* Moves the picture along the axis that is vertical on the glass. */
static void scroll(struct panel *panel, int lines)
{
	bool turned = panel->setup.orientation.rotation % 180;

	picture_scroll(&panel->picture, turned ? lines : 0, turned ? 0 : lines);
	draw_counted(panel);
	if (module_chip(panel->setup.module)->hardware_scroll)
		panel_check_stat(panel, "scrolls", 1, 1);
}

static void is_upright(struct panel *panel)
{
	draw_noise(panel);
	scroll(panel, 3);
	scroll(panel, -8);
	draw_by_kms(panel);
	draw_by_moved_console(panel);
}

static void turn_over(struct panel *panel, bool upside_down)
{
	panel_set(panel, "upside_down", upside_down);
	panel->setup.orientation.rotation = (panel->setup.orientation.rotation + 180) % 360;
	glass_check(panel);
}

static void turns_upside_down(struct panel *panel)
{
	draw_noise(panel);
	turn_over(panel, true);
	is_upright(panel);
	turn_over(panel, false);
}

/* An orientation's index is its number of quarter turns, plus these bits. */
#define FLIP_X 4
#define FLIP_Y 8

static struct orientation orientation_of(int index)
{
	return (struct orientation){ index % 4 * 90, index & FLIP_X, index & FLIP_Y };
}

void orientation_tests(void)
{
	static const int each_flip[] = { 0, FLIP_X, FLIP_Y };

	for (int i = 0; i < 16; i++)
		lit_case(is_upright,
			 SETUP(&generics[i % 3 ? SSD1306 : SH1106], OFF_CENTRE,
			       .orientation = orientation_of(i)),
			 "off-centre glass");

	for (int i = 0; i < 16; i += 5)
		lit_case(turns_upside_down,
			 SETUP(&generics[SSD1306], OFF_CENTRE, .orientation = orientation_of(i)),
			 "upside_down adds half a turn");
	lit_case(turns_upside_down, SETUP(&models[ALLVISION]), "upside_down adds half a turn");

	/*
	 * Each model gets all four rotations, with a flip that differs from model to
	 * model. The soak tries all 16 orientations on each.
	 */
	for_each(model, models) {
		int flips = each_flip[(model - models) % ARRAY_SIZE(each_flip)];

		for (int i = 0; i < effort(4, 16); i++)
			lit_case(is_upright, SETUP(model, .orientation = orientation_of(i ^ flips)),
				 "the module's own glass");
	}

	/*
	 * Each of the later controllers gets one orientation that lies along the rows and
	 * one across them, which makes all 16 among them. The first is also turned over.
	 */
	for (enum controller_id id = SSD1305; id < NUM_CONTROLLERS; id++)
		for (int i = 0; i < effort(2, 16); i++)
			lit_case(i % 2 ? is_upright : turns_upside_down,
				 USUAL_SETUP(per_controller[id], .properties = SLOW_SPI,
					     .orientation = orientation_of((2 * id + i) % 16)),
				 i % 2 ? "off-centre glass" : "upside_down adds half a turn");
}
