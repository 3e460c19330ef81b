// SPDX-License-Identifier: GPL-2.0-only
/* Device tree properties: valid ones reach the chip, and invalid ones get a clear error. */
#include "lib/cases.h"
#include "topics.h"

struct bad_property {
	const struct module *module;
	const char *name;
	const char *value;	/* as device tree source, or NULL for a flag */
	const char *error;	/* what must follow the name in the log */
};

static const struct bad_property bad_properties[] = {
	{ &models[WISEVISION], "rotation", "<45>", "is 45, must be .*270" },
	{ &models[WISEVISION], "default-brightness", "<256>", "is 256, must be .*255" },
	{ &models[WISEVISION], "pmoled,width", "<0>", "is 0, must be .*128" },
	{ &models[WISEVISION], "pmoled,width", "<129>", "is 129, must be .*128" },
	{ &models[ALLVISION], "pmoled,width", "<133>", "is 133, must be .*132" },
	{ &models[WISEVISION], "pmoled,width", "<0xffffffff>", "is 4294967295, must be .*128" },
	{ &models[WISEVISION], "pmoled,width", "\"wide\"", "" },
	{ &models[WISEVISION], "pmoled,width", "[40]", "" },
	{ &models[WISEVISION], "pmoled,height", "<65>", "is 65, must be .*64" },
	{ &generics[SSD1306], "pmoled,height", "<15>", "is 15, must be .*16" },
	{ &models[HICENDA], "pmoled,column-offset", "<57>", "is 57, must be .*56" },
	{ &models[ALLVISION], "pmoled,column-offset", "<5>", "is 5, must be .*4" },
	{ &models[DEP], "pmoled,first-com", "<33>", "is 33, must be .*32" },
	{ &generics[SSD1306], "pmoled,com-pads", "\"zigzag\"",
	  "is .?zigzag.?, must be .*alternate" },
	{ &generics[SH1106], "pmoled,com-pads", "\"alternate-swapped\"",
	  "is .*, must be .*sequential" },
	{ &generics[CH1115], "pmoled,com-pads", "\"sequential\"", "" },
	{ &generics[CH1115], "pmoled,seg-pads", "\"odd\"", "is .?odd.?, must be .*even-left" },
	{ &generics[SSD1306], "pmoled,seg-pads", "\"even-right\"", "" },
	{ &generics[SSD1306], "pmoled,clock-divider", "<0>", "is 0, must be .*16" },
	{ &generics[SSD1306], "pmoled,clock-divider", "<17>", "is 17, must be .*16" },
	{ &generics[SSD1306], "pmoled,oscillator", "<16>", "is 16, must be .*15" },
	{ &generics[SH1106], "pmoled,precharge-clocks", "<0>", "is 0, must be .*15" },
	{ &generics[SH1106], "pmoled,discharge-clocks", "<16>", "is 16, must be .*15" },
	{ &generics[SSD1306], "pmoled,vcomh-percent", "<71>", "is 71, must be .*77" },
	{ &generics[SH1106], "pmoled,vcomh-percent", "<90>", "is 90, must be .*83" },
	{ &generics[SSD1315], "pmoled,iref-microamp", "<20>", "is 20, must be .*19" },
	{ &generics[SH1106], "pmoled,iref-microamp", "<30>", "" },
	{ &generics[SSD1315], "pmoled,pump-microvolt", "<5000000>",
	  "is 5000000, must be .*7500000" },
	{ &generics[SSD1306], "pmoled,hardware-scroll", "<2>", "is 2, must be .*1" },
	{ &generics[SSD1305], "pmoled,width", "<133>", "is 133, must be .*132" },
	{ &generics[SSD1305], "pmoled,pump-microvolt", "<7500000>", "" },
	{ &generics[SH1107], "pmoled,height", "<129>", "is 129, must be .*128" },
	{ &generics[SH1107], "pmoled,hardware-scroll", "<1>", "" },
	{ &generics[SH1107], "pmoled,com-pads", "\"alternate\"", "" },
	{ &breakouts[SH1107_128X64], "pmoled,first-com", "<65>", "is 65, must be .*64" },
	{ &breakouts[SH1107_80X128], "pmoled,first-com", "<49>", "is 49, must be .*48" },
	{ &generics[SSD1327], "pmoled,height", "<15>", "is 15, must be .*16" },
	{ &generics[SSD1327], "pmoled,com-pads", "\"dual\"", "is .?dual.?, must be .*alternate" },
	{ &generics[SSD1327], "pmoled,segments-per-pixel", "<2>", "" },
	{ &generics[SSD1327], "pmoled,red-contrast", "<100>", "" },
	{ &generics[SSD1327], "pmoled,swap-red-blue", NULL, "" },
	{ &breakouts[SSD1327_96X96], "pmoled,column-offset", "<34>", "is 34, must be .*32" },
	{ &generics[SSD1325], "pmoled,height", "<81>", "is 81, must be .*80" },
	{ &generics[SSD1325], "pmoled,first-com", "<17>", "is 17, must be .*16" },
	{ &generics[SSD1325], "pmoled,gpio-enables-vcc", NULL, "" },
	{ &generics[SSD1322], "pmoled,width", "<484>", "is 484, must be " },
	{ &breakouts[SSD1322_128X64], "pmoled,segments-per-pixel", "<3>", "is 3, must be .*2" },
	/* 256 pixels of two segments would need more than the chip's 480. */
	{ &generics[SSD1322], "pmoled,segments-per-pixel", "<2>", "is 2, must be 1" },
	{ &generics[SSD1322], "pmoled,precharge-level", "<32>", "is 32, must be .*31" },
	{ &generics[SSD1322], "pmoled,clock-divider", "<3>", "is 3, must be " },
	{ &generics[SH1122], "pmoled,width", "<258>", "is 258, must be .*256" },
	{ &generics[SH1122], "pmoled,height", "<65>", "is 65, must be .*64" },
	{ &generics[SSD1351], "pmoled,red-contrast", "<0>", "is 0, must be .*255" },
	{ &generics[SSD1351], "pmoled,blue-contrast", "<256>", "is 256, must be .*255" },
	{ &generics[SSD1351], "pmoled,precharge-clocks", "<2>", "is 2, must be .*3.*15" },
	{ &generics[SSD1331], "pmoled,width", "<97>", "is 97, must be .*96" },
	{ &generics[SSD1331], "pmoled,green-contrast", "\"dim\"", "" },
	{ &generics[SSD1306], "pmoled,precharge-level", "<5>", "" },
};

static const char *source_of(const struct bad_property *bad)
{
	return bad->value ? formatted("%s = %s", bad->name, bad->value) : bad->name;
}

static void is_refused(const void *arg)
{
	const struct bad_property *bad = arg;
	char source[80], message[120];
	struct panel *panel;

	sprintf(source, "%s;", source_of(bad));
	panel = panel_wire(USUAL_SETUP(bad->module, .properties = source));
	sprintf(message, "%s: .*%s.*%s", panel->device, bad->name, bad->error);
	panel_check_refused(panel, message);
}

#define TIMING "pmoled,clock-divider = <2>; pmoled,oscillator = <12>;" \
	       "pmoled,precharge-clocks = <7>; pmoled,discharge-clocks = <3>;" \
	       "default-brightness = <42>;"

struct tuning {
	const struct module *module;
	const char *properties;	/* in addition to TIMING */
	int vcomh;
	int pump_millivolt;
	int iref_microamp;
};

static const struct tuning tunings[] = {
	{ &generics[SSD1306], "pmoled,vcomh-percent = <65>;", 0x00, 7500, 0 },
	{ &generics[SSD1309], "pmoled,vcomh-percent = <84>;", 0x3c, 0, 0 },
	{
		&generics[SSD1315],
		"pmoled,vcomh-percent = <71>; pmoled,pump-microvolt = <8500000>;"
		"pmoled,iref-microamp = <19>;",
		0x10, 8500, 19
	},
	{
		&models[HICENDA], "pmoled,vcomh-percent = <83>; pmoled,iref-microamp = <19>;",
		0x30, 7500, 19
	},
	{
		&models[ALLVISION], "pmoled,vcomh-percent = <77>; "
		"pmoled,pump-microvolt = <6400000>;",
		0x35, 6400, 0
	},
	{
		&generics[CH1115], "pmoled,vcomh-percent = <100>; "
		"pmoled,pump-microvolt = <10000000>;",
		0x40, 10000, 0
	},
};

static void reaches_the_chip(const void *arg)
{
	const struct tuning *tuning = arg;
	char source[TEXT_SIZE];
	struct panel *panel;

	sprintf(source, TIMING "%s", tuning->properties);
	panel = panel_start(SETUP(tuning->module, .properties = source));
	draw_noise(panel);
	panel_check_state(panel, "divider", 2);
	panel_check_state(panel, "oscillator", 12);
	panel_check_state(panel, "precharge", 7);
	panel_check_state(panel, "discharge", 3);
	panel_check_state(panel, "contrast", 42);
	panel_check_state(panel, "vcomh", tuning->vcomh);
	panel_check_state(panel, "iref_microamp", tuning->iref_microamp);
	if (tuning->pump_millivolt)
		panel_check_state(panel, "pump_millivolt", tuning->pump_millivolt);
}

/* These values are valid on all of the later controllers. */
#define LATER_TUNING "pmoled,clock-divider = <2>; pmoled,oscillator = <12>;" \
		     "pmoled,precharge-clocks = <6>; pmoled,discharge-clocks = <7>;" \
		     "default-brightness = <42>;"
#define PRECHARGE_LEVEL "pmoled,precharge-level = <6>;"

static void later_tuning_reaches_the_chip(struct panel *panel)
{
	draw_noise(panel);
	panel_check_state(panel, "divider", 2);
	panel_check_state(panel, "oscillator", 12);
	panel_check_state(panel, "precharge", 6);
	panel_check_state(panel, "discharge", 7);
	if (panel->picture.format != MONO)
		panel_check_state(panel, "precharge_level", 6);
	check_equal(panel_backlight(panel, "brightness"), 42, "brightness");
	contrast_check(panel, 42);
}

#define BALANCE "pmoled,red-contrast = <250>; pmoled,green-contrast = <90>;" \
		"pmoled,blue-contrast = <20>;"

/* A contrast belongs to a group of SEG pins, so it depends on the glass which one is red's. */
static const struct balance {
	enum controller_id controller;
	bool bgr;
	int contrasts[3];
} balances[] = {
	{ SSD1351, false, { 250, 90, 20 } },
	{ SSD1351, true, { 20, 90, 250 } },
	{ SSD1331, false, { 20, 90, 250 } },
	{ SSD1331, true, { 250, 90, 20 } },
};

static void keeps_balance(const void *arg)
{
	const struct balance *balance = arg;
	struct panel *panel;

	panel = panel_start(SETUP(per_controller[balance->controller], SPI,
				  .emu_keys = balance->bgr ? "color-order=bgr" : "",
				  .properties = balance->bgr ? BALANCE "pmoled,swap-red-blue;" :
							       BALANCE));
	draw_noise(panel);
	panel_set_brightness(panel, 255);
	for (int i = 0; i < ARRAY_SIZE(colour_contrasts); i++)
		panel_check_state(panel, colour_contrasts[i], balance->contrasts[i]);
	for (int brightness = 128; brightness; brightness /= 2) {
		step("brightness %d", brightness);
		panel_set_brightness(panel, brightness);
		contrast_check(panel, brightness);
	}
	glass_check(panel);
}

static void label_and_size_reach_user_space(struct panel *panel)
{
	struct kms kms;

	panel_check_attribute(panel, "label", "front panel");
	kms_open(&kms, panel->card);
	check_equal(kms.width_mm, 27, "width in mm");
	check_equal(kms.height_mm, 55, "height in mm");
	kms_close(&kms);
}

void properties_tests(void)
{
	for_each(bad, bad_properties)
		test_case(is_refused, bad, "%s is refused on %s", source_of(bad),
			  bad->module->name);
	for_each(tuning, tunings)
		test_case(reaches_the_chip, tuning, "analogue settings reach the %s",
			  tuning->module->name);
	for (enum controller_id id = SSD1305; id < NUM_CONTROLLERS; id++)
		lit_case(later_tuning_reaches_the_chip,
			 USUAL_SETUP(per_controller[id],
				     .properties = controllers[id].format == MONO ?
						   LATER_TUNING : LATER_TUNING PRECHARGE_LEVEL),
			 "analogue settings reach the chip");
	for_each(balance, balances)
		test_case(keeps_balance, balance, "each colour gets its contrast (%s, %s glass)",
			  controllers[balance->controller].name, balance->bgr ? "BGR" : "RGB");
	lit_case(label_and_size_reach_user_space,
		 SETUP(&generics[SSD1309], .orientation.rotation = 90,
		       .properties = "label = \"front panel\"; width-mm = <55>; height-mm = <27>;"),
		 "label and size reach programs");
}
