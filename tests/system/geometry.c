// SPDX-License-Identifier: GPL-2.0-only
/* Other glass on the same controllers: presets by size, odd sizes, and overrides. */
#include "lib/cases.h"
#include "topics.h"

struct glass {
	const char *title;
	struct setup setup;
};

static const struct glass glasses[] = {
	{
		"size selects a preset",
		{ &generics[SH1106], .width = 72, .height = 40, .emu_keys = "column=30 com=12" }
	},
	{ "size selects a preset", { &generics[SH1106], .height = 32, .emu_keys = "com=16" } },
	{
		"size selects a preset",
		{ &generics[SSD1315], .height = 32, .emu_keys = "com-pads=sequential" }
	},
	{
		"size selects a preset",
		{ &generics[ST7315], .height = 32, .emu_keys = "com-pads=sequential" }
	},
	{
		"size selects a preset",
		{ &generics[SSD1315], .width = 72, .height = 40, .emu_keys = "column=28 iref=none" }
	},
	{ "size selects a preset", { &generics[CH1115], .height = 48, .emu_keys = "com=8" } },
	{ "an odd height", { &generics[SSD1306], .height = 39 } },
	{ "an odd height", { &generics[SSD1309], SPI, .height = 17 } },
	{ "an odd height", { &generics[SH1106], .height = 63 } },
	{ "an odd width", { &generics[SSD1315], .width = 61, .height = 20,
			    .emu_keys = "column=3", .properties = "pmoled,column-offset = <3>;" } },
	{ "glass as wide as RAM", { &generics[SH1106], .width = 132, .emu_keys = "column=0" } },
	{
		"a model's column is overridden",
		{
			&models[ALLVISION], .emu_keys = "column=0",
			.properties = "pmoled,column-offset = <0>;"
		}
	},
	{
		"a model's first COM and SEG pads are overridden",
		{
			&models[DEP], .emu_keys = "com=0 seg-pads=even-right",
			.properties = "pmoled,first-com = <0>; pmoled,seg-pads = \"even-right\";"
		}
	},
	{ "a model's height is overridden", { &models[WISEVISION], .height = 48 } },
	{
		"upright glass that is off centre",
		{
			&generics[SH1107], .width = 27, .height = 45, .emu_keys = "column=9 com=6",
			.properties = "pmoled,column-offset = <9>; pmoled,first-com = <6>;"
		}
	},
	{
		"glass as tall as RAM",
		{ &generics[SSD1325], SPI, .height = 80, .emu_keys = "com=0",
		  .properties = "pmoled,first-com = <0>;" }
	},
	{
		"256x128 glass",
		{ &generics[SSD1322], SPI, .height = 128, .emu_keys = "com-pads=sequential",
		  .properties = "pmoled,com-pads = \"sequential\";" }
	},
	{
		"two segments a pixel",
		{
			&generics[SSD1322], SPI, .width = 50, .height = 20,
			.emu_keys = "column=8 segments-per-pixel=2",
			.properties = "pmoled,column-offset = <8>; pmoled,segments-per-pixel = <2>;"
		}
	},
};

static const char *const com_pads[] = {
	"sequential", "alternate", "sequential-swapped", "alternate-swapped"
};

static void shows_every_pixel(struct panel *panel)
{
	struct picture *picture = &panel->picture;

	draw_noise(panel);
	picture_invert(picture, picture_rect(picture));
	draw(panel);
	picture_toggle(picture, 0, 0);
	picture_toggle(picture, picture->width - 1, picture->height - 1);
	draw(panel);
}

static const struct guess {
	struct setup setup;
	const char *logged;	/* NULL if nothing is guessed */
} guesses[] = {
	{
		{ &generics[SSD1306], .width = 80, .height = 24, .emu_keys = "column=24" },
		"80x24 glass is not known on the ssd1306, guessing pmoled,column-offset=24 pmoled,first-com=0 pmoled,com-pads=alternate$"
	},
	{
		{
			&generics[CH1115], .width = 88, .height = 48, .emu_keys = "column=0 com=8",
			.properties = "pmoled,column-offset = <0>;"
		},
		"88x48 glass is not known on the ch1115, guessing pmoled,first-com=8$"
	},
	{ { &generics[ST7315], .width = 64, .height = 48, .emu_keys = "column=32" }, NULL },
};

static void logs_what_it_guesses(const void *arg)
{
	const struct guess *guess = arg;

	draw_noise(panel_start(&guess->setup));
	klog_expect(!!guess->logged, guess->logged ?: "guessing");
}

/* Without a device tree, as on a PC with a USB adapter, the name is all that the driver gets. */
static void name_gives_size(const void *arg)
{
	const struct module *module = arg;
	struct panel *panel = panel_new(SETUP(module), "1-003c");

	wiring_attach(&panel->setup, panel->name);
	write_text(formatted("%s 0x3c", module->name), "/sys/bus/i2c/devices/i2c-1/new_device");
	panel_light(panel);
	shows_every_pixel(panel);
	panel_unbind(panel);
	write_text("0x3c", "/sys/bus/i2c/devices/i2c-1/delete_device");
}

static void com_pads_case(const struct module *module, const char *order)
{
	char keys[40], source[60], title[40];

	sprintf(keys, "com-pads=%s", order);
	sprintf(source, "pmoled,com-pads = \"%s\";", order);
	sprintf(title, "%s COM pads", order);
	lit_case(shows_every_pixel,
		 USUAL_SETUP(module, .emu_keys = keys, .properties = source), title);
}

void geometry_tests(void)
{
	for_each(glass, glasses)
		lit_case(shows_every_pixel, &glass->setup, glass->title);
	for_each(guess, guesses)
		test_case(logs_what_it_guesses, guess, "guesses are logged (%s)",
			  setup_title(&guess->setup));
	for_each(module, breakouts) {
		lit_case(shows_every_pixel, USUAL_SETUP(module), "size selects a preset");
		if (module_has_bus(module, I2C))
			test_case(name_gives_size, module, "new_device takes %s", module->name);
	}
	for_each(order, com_pads)
		com_pads_case(&generics[SSD1315], *order);
	com_pads_case(&generics[SH1106], "sequential");
	com_pads_case(per_controller[SSD1327], "sequential");
	com_pads_case(per_controller[SSD1322], "alternate");
	com_pads_case(per_controller[SSD1351], "sequential");
	com_pads_case(per_controller[SSD1331], "alternate-swapped");
}
