// SPDX-License-Identifier: GPL-2.0-only
/*
 * Models and properties. The expected values are the module sheets' and datasheets'.
 */

#include <linux/property.h>
#include <linux/time64.h>

#include "fixture.h"

#define HICENDA		"hicenda,hg-7240hw04216p01"
#define UNIVISION	"univision,ug-6448ksweg03"
#define DEP		"display-elektronik,dep128032g1-w"
#define ALLVISION	"allvision,qg-2864kswlg01"
#define WISEVISION	"wisevision,x096-2864kswpg01"
#define SSD1306		"solomon,ssd1306-panel"
#define SSD1309		"solomon,ssd1309-panel"
#define SSD1315		"solomon,ssd1315-panel"
#define ST7315		"sitronix,st7315-panel"
#define SH1106		"sinowealth,sh1106-panel"
#define CH1115		"chipwealth,ch1115-panel"
#define SSD1305		"solomon,ssd1305-panel"
#define SH1107		"sinowealth,sh1107-panel"
#define SH1122		"sinowealth,sh1122-panel"
#define SSD1322		"solomon,ssd1322-panel"
#define SSD1325		"solomon,ssd1325-panel"
#define SSD1327		"solomon,ssd1327-panel"
#define SSD1331		"solomon,ssd1331-panel"
#define SSD1351		"solomon,ssd1351-panel"

#define SIZED(width, height) \
	PROPERTIES(NUMBER("pmoled,width", width), NUMBER("pmoled,height", height))
#define EXTERNAL NUMBER("vcc-supply", 1)

/* Returns a command as one number, such as 0xda12, or 0 if it is empty. */
static unsigned int as_number(const struct pmoled_command *command)
{
	unsigned int number = 0;

	for (int i = 0; i < command->len; i++)
		number = number << 8 | command->bytes[i];

	return number;
}

static const struct glass_case {
	const char *name;
	const char *compatible;
	const struct test_property *properties;
	unsigned int width, height, column, com, com_pads, iref;
	bool scrolls;
} glass_cases[] = {
	{ "Hicenda", HICENDA, NULL, 72, 40, 28, 0, 0xda12, 0xad30, false },
	{ "Univision", UNIVISION, NULL, 64, 48, 32, 0, 0xda12, 0, true },
	{ "DEP", DEP, NULL, 128, 32, 0, 16, 0, 0x8200, false },
	{ "Allvision", ALLVISION, NULL, 128, 64, 2, 0, 0xda12, 0, true },
	{ "Wisevision", WISEVISION, NULL, 128, 64, 0, 0, 0xda12, 0xad00, true },
	{ "0.91 inch", SSD1306, SIZED(128, 32), 128, 32, 0, 0, 0xda02, 0, true },
	{ "0.42 inch", SSD1306, SIZED(72, 40), 72, 40, 28, 0, 0xda12, 0xad30, true },
	{ "96x16", SSD1306, SIZED(96, 16), 96, 16, 0, 0, 0xda02, 0, true },
	{ "64x32", SSD1306, SIZED(64, 32), 64, 32, 32, 0, 0xda12, 0, true },
	{ "128x32 on SSD1315", SSD1315, SIZED(128, 32), 128, 32, 0, 0, 0xda02, 0xad00, true },
	{ "72x40 on SSD1315", SSD1315, SIZED(72, 40), 72, 40, 28, 0, 0xda12, 0xad30, true },
	{ "96x16 on ST7315", ST7315, SIZED(96, 16), 96, 16, 0, 0, 0xda02, 0, false },
	{ "128x32 on SH1106", SH1106, SIZED(128, 32), 128, 32, 2, 16, 0xda12, 0, true },
	{ "short SH1106", SH1106, SIZED(72, 40), 72, 40, 30, 12, 0xda12, 0, true },
	{ "short CH1115", CH1115, SIZED(88, 48), 88, 48, 20, 8, 0, 0x8200, false },
	{ "all of an SH1106", SH1106, SIZED(132, 1), 132, 1, 0, 0, 0xda12, 0, true },
	{ "DEP overridden", DEP,
	  PROPERTIES(NUMBER("pmoled,first-com", 0), NUMBER("pmoled,hardware-scroll", 1)),
	  128, 32, 0, 0, 0, 0x8200, true },
	{ "Allvision overridden", ALLVISION,
	  PROPERTIES(NUMBER("pmoled,column-offset", 0), WORD("pmoled,com-pads", "sequential")),
	  128, 64, 0, 0, 0xda02, 0, true },
	{ "2.23 inch", SSD1305, SIZED(128, 32), 128, 32, 4, 0, 0xda12, 0, true },
	{ "sideways SH1107", SH1107, SIZED(128, 64), 64, 128, 0, 32, 0, 0, false },
	{ "narrow SH1107", SH1107, SIZED(80, 128), 80, 128, 0, 24, 0, 0, false },
	{ "SH1122", SH1122, NULL, 256, 64, 0, 0, 0, 0, false },
	{ "SSD1322", SSD1322, NULL, 256, 64, 112, 0, 0xa01411, 0, true },
	{ "paired segments", SSD1322, SIZED(128, 64), 128, 64, 112, 0, 0xa01411, 0, true },
	{ "too tall for dual COM", SSD1322, SIZED(480, 128), 480, 128, 0, 0, 0xa01401, 0, true },
	{ "96x96", SSD1327, SIZED(96, 96), 96, 96, 16, 32, 0xa051, 0, true },
};

KUNIT_ARRAY_PARAM_DESC(glass, glass_cases, name);

static void glass_follows_model_and_properties(struct kunit *test)
{
	const struct glass_case *want = test->param_value;
	struct pmoled_config config;

	KUNIT_ASSERT_EQ(test, fixture_config(test, &config, want->compatible, want->properties), 0);
	KUNIT_EXPECT_EQ(test, config.geometry.width, want->width);
	KUNIT_EXPECT_EQ(test, config.geometry.height, want->height);
	KUNIT_EXPECT_EQ(test, config.column_offset, want->column);
	KUNIT_EXPECT_EQ(test, config.first_com, want->com);
	KUNIT_EXPECT_EQ(test, as_number(&config.com_pads), want->com_pads);
	KUNIT_EXPECT_EQ(test, as_number(&config.iref), want->iref);
	KUNIT_EXPECT_EQ(test, config.hardware_scroll, want->scrolls);
}

static const struct drive_case {
	const char *name;
	const char *compatible;
	const struct test_property *properties;
	unsigned int contrast, vcomh, pump_voltage, hz;
	bool external;
} drive_cases[] = {
	{ "Univision, pump", UNIVISION, NULL, 0x8f, 0xdb30, 0x8d14, 117 },
	{ "Univision, VCC", UNIVISION, PROPERTIES(EXTERNAL), 0x8f, 0xdb30, 0, 143, true },
	{ "Allvision, pump", ALLVISION, NULL, 0xff, 0xdb40, 0x33, 98 },
	{ "Allvision, VCC", ALLVISION, PROPERTIES(EXTERNAL), 0xbf, 0xdb40, 0x32, 120, true },
	{ "SH1106 as reset", SH1106, NULL, 0x80, 0xdb35, 0x32, 104 },
	{ "SSD1309 as reset", SSD1309, NULL, 0x7f, 0xdb34, 0, 102, true },
	{ "SSD1315 as reset", SSD1315, NULL, 0x7f, 0xdb20, 0x8d14, 104 },
	{ "SSD1315 overridden", SSD1315,
	  PROPERTIES(NUMBER("default-brightness", 9), NUMBER("pmoled,vcomh-percent", 71),
		     NUMBER("pmoled,pump-microvolt", 9000000), NUMBER("pmoled,clock-divider", 2)),
	  9, 0xdb10, 0x8d95, 52 },
	{ "lowest VCOMH", SH1106, PROPERTIES(NUMBER("pmoled,vcomh-percent", 43)),
	  0x80, 0xdb00, 0x32, 104 },
	{ "highest CH1115 pump", CH1115, PROPERTIES(NUMBER("pmoled,pump-microvolt", 10000000)),
	  0x80, 0xdb35, 0x30, 104 },
};

KUNIT_ARRAY_PARAM_DESC(drive, drive_cases, name);

static void drive_follows_supply_and_properties(struct kunit *test)
{
	const struct drive_case *want = test->param_value;
	struct pmoled_config config;

	KUNIT_ASSERT_EQ(test, fixture_config(test, &config, want->compatible, want->properties), 0);
	KUNIT_EXPECT_EQ(test, config.contrast, want->contrast);
	KUNIT_EXPECT_EQ(test, as_number(&config.vcomh), want->vcomh);
	KUNIT_EXPECT_EQ(test, as_number(&config.pump_voltage), want->pump_voltage);
	KUNIT_EXPECT_EQ(test, DIV_ROUND_CLOSEST(1000000000U, config.frame_ns), want->hz);
	KUNIT_EXPECT_EQ(test, config.external_vcc, want->external);
}

static const struct bad_case {
	const char *name;
	const char *compatible;
	const struct test_property *properties;
} bad_cases[] = {
	{ "colour order of grey", SSD1327, PROPERTIES(FLAG("pmoled,swap-red-blue")) },
	{ "balance of grey", SSD1327, PROPERTIES(NUMBER("pmoled,red-contrast", 9)) },
	{ "no green", SSD1351, PROPERTIES(NUMBER("pmoled,green-contrast", 0)) },
	{ "no GPIO", SSD1331, PROPERTIES(FLAG("pmoled,gpio-enables-vcc")) },
	{ "no pre-charge level", SSD1306, PROPERTIES(NUMBER("pmoled,precharge-level", 1)) },
	{ "odd pre-charge level", SSD1331, PROPERTIES(NUMBER("pmoled,precharge-level", 1)) },
	{ "high pre-charge level", SSD1327, PROPERTIES(NUMBER("pmoled,precharge-level", 9)) },
	{ "even discharge", SSD1351, PROPERTIES(NUMBER("pmoled,discharge-clocks", 6)) },
	{ "divider of three", SSD1322, PROPERTIES(NUMBER("pmoled,clock-divider", 3)) },
	{ "too wide to pair", SSD1322, PROPERTIES(NUMBER("pmoled,segments-per-pixel", 2)) },
	{ "dual COM of 65 rows", SSD1322,
	  PROPERTIES(NUMBER("pmoled,height", 65), WORD("pmoled,com-pads", "dual")) },
	{ "scrolling SH1107", SH1107, PROPERTIES(NUMBER("pmoled,hardware-scroll", 1)) },
	{ "no width", SSD1306, PROPERTIES(NUMBER("pmoled,width", 0)) },
	{ "too wide", SSD1306, PROPERTIES(NUMBER("pmoled,width", 129)) },
	{ "width that wraps a byte", SH1106, PROPERTIES(NUMBER("pmoled,width", 256 + 64)) },
	{ "too short", SSD1306, PROPERTIES(NUMBER("pmoled,height", 15)) },
	{ "too tall", SH1106, PROPERTIES(NUMBER("pmoled,height", 65)) },
	{ "past the last column", ALLVISION, PROPERTIES(NUMBER("pmoled,column-offset", 5)) },
	{ "past the last COM", DEP, PROPERTIES(NUMBER("pmoled,first-com", 33)) },
	{ "odd angle", SSD1306, PROPERTIES(NUMBER("rotation", 45)) },
	{ "full turn", SSD1306, PROPERTIES(NUMBER("rotation", 360)) },
	{ "number without a value", SSD1306, PROPERTIES(FLAG("pmoled,hardware-scroll")) },
	{ "word for a number", SSD1306, PROPERTIES(WORD("rotation", "left")) },
	{ "number for a word", SSD1306, PROPERTIES(NUMBER("pmoled,com-pads", 1)) },
	{ "unknown word", SSD1306, PROPERTIES(WORD("pmoled,com-pads", "zigzag")) },
	{ "SH1106 cannot swap", SH1106, PROPERTIES(WORD("pmoled,com-pads", "alternate-swapped")) },
	{ "CH1115 has no COM order", DEP, PROPERTIES(WORD("pmoled,com-pads", "alternate")) },
	{ "SSD1306 has no SEG order", SSD1306, PROPERTIES(WORD("pmoled,seg-pads", "even-left")) },
	{ "no divider", SSD1306, PROPERTIES(NUMBER("pmoled,clock-divider", 0)) },
	{ "oscillator", SSD1306, PROPERTIES(NUMBER("pmoled,oscillator", 16)) },
	{ "no pre-charge", SH1106, PROPERTIES(NUMBER("pmoled,precharge-clocks", 0)) },
	{ "long discharge", SH1106, PROPERTIES(NUMBER("pmoled,discharge-clocks", 16)) },
	{ "another chip's VCOMH", SSD1306, PROPERTIES(NUMBER("pmoled,vcomh-percent", 71)) },
	{ "VCOMH in the gap", SH1106, PROPERTIES(NUMBER("pmoled,vcomh-percent", 90)) },
	{ "SSD1309 has no IREF", SSD1309, PROPERTIES(NUMBER("pmoled,iref-microamp", 30)) },
	{ "too bright", SSD1306, PROPERTIES(NUMBER("default-brightness", 256)) },
	{ "both supplies", SSD1306, PROPERTIES(EXTERNAL, NUMBER("vbat-supply", 2)) },
	{ "DEP has no pump", DEP, PROPERTIES(NUMBER("pmoled,pump-microvolt", 8000000)) },
};

KUNIT_ARRAY_PARAM_DESC(bad, bad_cases, name);

static void bad_property_is_refused(struct kunit *test)
{
	const struct bad_case *bad = test->param_value;
	struct pmoled_config config;

	KUNIT_EXPECT_EQ(test, fixture_config(test, &config, bad->compatible, bad->properties),
			-EINVAL);
}

static const char *const compatibles[] = {
#define PMOLED_MODEL(part, vendor, ...) (vendor "," part)
#include "chips/pmoled_model_list.h"
};

/* A table entry whose value its controller lacks would silently send nothing. */
static void every_model_is_within_its_controller(struct kunit *test)
{
	for (size_t i = 0; i < ARRAY_SIZE(compatibles); i++) {
		const char *name = compatibles[i];
		struct pmoled_config config;

		KUNIT_EXPECT_LE_MSG(test, strlen(strchr(name, ',') + 1), 19, "%s", name);
		KUNIT_ASSERT_EQ_MSG(test, fixture_config(test, &config, name, NULL), 0, "%s", name);
		KUNIT_EXPECT_NE_MSG(test, config.vcomh.len, 0, "%s", name);
		KUNIT_EXPECT_TRUE_MSG(test, config.external_vcc || config.pump_voltage.len,
				      "%s", name);
		KUNIT_EXPECT_EQ_MSG(test, fixture_config(test, &config, name, PROPERTIES(EXTERNAL)),
				    0, "%s", name);
	}
}

static const struct match_case {
	const char *name;
	const char *list[2];
	const char *part;
	const char *model;
} match_cases[] = {
	{ "module, then its chip", { WISEVISION, SSD1315 }, "x096-2864kswpg01", WISEVISION },
	{ "newer chip, then older", { SSD1315, SSD1306 }, "ssd1315-panel", SSD1315 },
	{ "older chip, then newer", { SSD1306, SSD1315 }, "ssd1306-panel", SSD1306 },
	{ "chip, then a module", { SH1106, ALLVISION }, NULL, SH1106 },
	{ "unknown module, then its chip", { "acme,oled", SH1106 }, "oled", SH1106 },
	{ "another vendor's part", { "acme,ssd1306-panel", SH1106 }, "ssd1306-panel", SH1106 },
};

KUNIT_ARRAY_PARAM_DESC(match, match_cases, name);

static void first_known_compatible_wins(struct kunit *test)
{
	const struct match_case *want = test->param_value;
	const struct property_entry entries[] = {
		PROPERTY_ENTRY_STRING_ARRAY("compatible", want->list),
		{ }
	};
	struct device *dev = fixture_device_with(test, entries);
	const struct pmoled_model *model = pmoled_model_find(dev, want->part);

	KUNIT_ASSERT_NOT_NULL(test, model);
	KUNIT_EXPECT_STREQ(test, model->compatible, want->model);
}

static struct kunit_case config_cases[] = {
	KUNIT_CASE_PARAM(glass_follows_model_and_properties, glass_gen_params),
	KUNIT_CASE_PARAM(drive_follows_supply_and_properties, drive_gen_params),
	KUNIT_CASE_PARAM(bad_property_is_refused, bad_gen_params),
	KUNIT_CASE_PARAM(first_known_compatible_wins, match_gen_params),
	KUNIT_CASE(every_model_is_within_its_controller),
	{ }
};

static struct kunit_suite config_suite = { .name = "pmoled-config", .test_cases = config_cases };

kunit_test_suite(config_suite);
