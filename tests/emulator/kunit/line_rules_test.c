// SPDX-License-Identifier: GPL-2.0-only
/* Tests the rules and faults of the grey and colour chips and of the SH1107. */

#include "fixture.h"

#define SSD1327	"module=ssd1327"
#define SH1107	"module=sh1107"
#define SH1122	"module=sh1122"

#define NEWHAVEN_TABLE "b8 01 11 22 32 43 54 65 76 b1 55 "

static const struct emu_rule_case commands[] = {
	{ "Adafruit's SH1107 values", SH1107,
	  "ae d5 51 20 81 4f ad 8a a0 c0 dc 00 d3 00 d9 22 db 35 a8 7f a4 a6 " SH1107_ON },
	{ "Newhaven's SSD1322 values", SSD1322,
	  "fd :12 b3 :91 ab :01 b4 :a0 :fd c1 :9f c7 :0f b9 b1 :e2 d1 :a2 :20 bb :1f b6 :08 "
	  SSD1322_ON "be :07 a6 a9" },
	{ "Newhaven's SSD1325 values", SSD1325,
	  "b3 91 86 " NEWHAVEN_TABLE "b2 51 bc 10 b4 02 b0 28 be 1c bf 02 " SSD1325_ON },
	{ "Seeed's SSD1327 values", SSD1327,
	  "fd 12 ab 01 81 53 b1 51 b3 01 b9 bc 08 be 07 b6 01 d5 62 2e " SSD1327_ON },
	{ "Adafruit's SSD1331 values", SSD1331,
	  "b0 0b b1 31 b3 f0 8a 64 8b 78 8c 64 bb 3a be 3e 87 06 81 91 82 50 83 7d " SSD1331_ON },
	{ "Waveshare's SSD1351 values", SSD1351,
	  "fd :12 fd :b1 b3 :f1 b4 :a0 :b5 :55 c1 :c8 :80 :c0 c7 :0f b1 :32 b2 :a4 :00 :00 "
	  SSD1351_ON "bb :17 b6 :01 be :05" },

	{ "start line 40 on SH1107", SH1107, "40", "unknown-opcode" },
	{ "COM pads on SH1107", SH1107, "da", "unknown-opcode" },
	{ "column 128 on SH1107", SH1107, "18", "unknown-opcode" },
	{ "page 1 on SH1122", SH1122, "b1", "unknown-opcode" },
	{ "E3 on SSD1327", SSD1327, "e3", "unknown-opcode" },
	{ "E3 on SSD1322", SSD1322, "e3", "unknown-opcode" },
	{ "B9 on SSD1325", SSD1325, "b9", "unknown-opcode" },
	{ "lock on SSD1325", SSD1325, "fd", "unknown-opcode" },

	{ "no pre-charge on SH1107", SH1107, "d9 20" },
	{ "no pre-charge on SH1122", SH1122, "d9 20", "bad-argument" },
	{ "column 120 on SSD1322", SSD1322, "15 :00 :78", "bad-argument" },
	{ "row 80 on SSD1325", SSD1325, "75 00 50", "bad-argument" },
	{ "column 96 on SSD1331", SSD1331, "15 00 60", "bad-argument" },
	{ "a window that ends before it starts", SSD1327, "75 02 01", "bad-argument" },
	{ "phase 1 of 3 clocks", SSD1322, "b1 :31", "bad-argument" },
	{ "phase 2 of 2 clocks", SSD1322, "b1 :22", "bad-argument" },
	{ "the shortest phases", SSD1322, "b1 :32" },
	{ "divider 2048", SSD1322, "b3 :5b", "bad-argument" },
	{ "VCOMH 0F on SSD1327", SSD1327, "be 0f", "bad-argument" },
	{ "odd pre-charge level on SSD1331", SSD1331, "bb 3b", "bad-argument" },
	{ "power save 00 on SSD1331", SSD1331, "b0 00", "bad-argument" },
	{ "a 16-bit bus", SSD1351, "ab :41", "bad-argument" },
	{ "15 rows", SSD1351, "ca :0e", "bad-argument" },

	{ "grey table of SSD1322", SSD1322, "b8 :0c+12*15 00 a6" },
	{ "... above 180", SSD1322, "b8 :0d+12*15 00", "bad-argument" },
	{ "... without 00", SSD1322, "b8 :0c+12*15 a6", "sequence" },
	{ "grey table of SSD1327", SSD1327, "b8 01+1*15" },
	{ "... from 0", SSD1327, "b8 00+1*15", "bad-argument" },
	{ "... with two equal", SSD1327, "b8 01 01+1*14", "bad-argument" },
	{ "grey table of SSD1331", SSD1331, "b8 01+4*32" },
	{ "... in steps of 1", SSD1331, "b8 01+1*32", "bad-argument" },
	{ "grey table of SSD1351", SSD1351, "b8 :00+2*63" },
	{ "... one short", SSD1351, "b8 :00+2*62 a6", "half-sent" },
	{ "8A alone", SSD1331, "8a 80 a4", "sequence" },
	{ "8C alone", SSD1331, "8c 80", "sequence" },
	{ "8A again after a failure", SSD1331, "8a 80 failed e3 8a 80 8b 80 8c 80" },

	{ "row period just long enough", SSD1325, NEWHAVEN_TABLE "b2 4c " SSD1325_ON },
	{ "row period too short", SSD1325, NEWHAVEN_TABLE "b2 4b " SSD1325_ON, "row-period" },
	{ "phases below the top pulse", SSD1327, "b1 fc " SSD1327_ON },
	{ "phases as long as the top pulse", SSD1327, "b1 fd " SSD1327_ON, "row-period" },
	{ "dual COM with 65 rows", SSD1322, "a0 :14 :11 ca :40 clear af", "dual-com" },
	{ "dual COM with the split", SSD1322, "a0 :34 :11 ca :3f clear af", "dual-com" },

	{ "arguments as commands", SSD1351, "a1 a6", "half-sent" },
	{ "an argument too many", SSD1351, "a1 :00 :00", "stray-data" },
	{ "pixels without 5C", SSD1322, "15 :00 :01 :ff", "stray-data" },
	{ "arguments as data", SSD1331, "81 :80", "half-sent" },
	{ "contrast before FD B1", SSD1351, "c1 :01 :01 :01", "locked" },
	{ "contrast after FD B0", SSD1351, "fd :b1 fd :b0 c1 :01 :01 :01", "locked" },
	{ "FD 12 leaves the settings open", SSD1351, "fd :b1 fd :16 fd :12 c1 :01 :01 :01" },
	{ "FD B1 does not undo FD 16", SSD1351, "fd :16 fd :b1 a6", "locked" },
	{ "data while scrolling", SSD1327, "2f :00", "while-scrolling" },

	{ "converter of a lit SH1107", SH1107, SH1107_ON "ad 80", "while-lit" },
	{ "phases of a lit SH1107", SH1107, SH1107_ON "d9 22", "while-lit" },
	{ "start line of a lit SH1107", SH1107, SH1107_ON "dc 00 d3 00 a8 7f 81 01" },
	{ "pre-charge level of a lit SH1122", SH1122, SH1122_ON "dc 35", "while-lit" },
	{ "discharge level of a lit SH1122", SH1122, SH1122_ON "30", "while-lit" },
	{ "data after the SH1122's remap", SH1122, "b0 00 00 10 a0 :00", "corrupt-register" },
	{ "... and a row alone", SH1122, "a0 b0 00 :00", "corrupt-register" },
	{ "... and a whole address", SH1122, "a0 b0 00 00 10 :00" },

	{ "RAM not written", SSD1327, "af", "garbage" },
	{ "only what shows is written", SSD1327 " width=2 height=1 com=127", "a0 51 :00 af" },
	{ "one pixel more shows", SSD1327 " width=3 height=1 com=127", "a0 51 :00 af", "garbage" },
	{ "scrolled to a hidden line", SSD1327 " width=2 height=1 com=127", "a0 51 :00 af a1 01",
	  "garbage" },
	{ "garbage behind all off", SSD1327, "a6 af" },
	{ "the chip's own drawing", SSD1331, SSD1331_ON "25 00 00 5f 3f", "garbage" },
};

KUNIT_ARRAY_PARAM_DESC(commands, commands, name);

static const struct emu_rule_case recovery[] = {
	{ "fillers, and the register again", SSD1327, "81 failed b2 b2 81 7f " SSD1327_ON },
	{ "normal display as a filler", SSD1327, "81 failed a4 a4 81 7f " SSD1327_ON },
	{ "E3 is no filler on SSD1327", SSD1327, "81 failed e3", "half-sent" },
	{ "the register is not written again", SSD1327, "81 failed b2 " SSD1327_ON,
	  "corrupt-register" },
	{ "a filler that locks", SSD1327, "fd failed a4 a4 fd 12 " SSD1327_ON },
	{ "... and no unlocking", SSD1327, "fd failed a4 ae", "locked" },
	{ "too few fillers for the grey table", SSD1331, "b8 failed e3*31 b9", "half-sent" },
	{ "enough of them", SSD1331, "b8 failed e3*32 b9 " SSD1331_ON },
	{ "the table is not written again", SSD1331, "b8 failed e3*32 " SSD1331_ON,
	  "corrupt-register" },
	{ "a window need not be healed for AF", SSD1327, SSD1327_ON "15 failed b2 b2 af" },
	{ "... but for data", SSD1327, "15 failed b2 b2 75 00 00 :00", "corrupt-register" },

	{ "a command ends the pending one", SSD1351, "ca failed " SSD1351_ON },
	{ "some arguments arrived", SSD1351, "fd :b1 c1 :01 failed " SSD1351_ON,
	  "corrupt-register" },
	{ "... and are sent again", SSD1351, "fd :b1 c1 :01 failed c1 :01*3 " SSD1351_ON },
	{ "half a window", SSD1351, "15 :00 failed 5c :00 :00", "corrupt-register" },
	{ "data after a failure", SSD1351, "ca failed :7f", "half-sent" },

	{ "a pixel in two transfers", SSD1331, ":00 :00 a4" },
	{ "a command within a pixel", SSD1331, ":00 a4", "half-sent" },
	{ "a command within four pixels", SSD1322, "5c :00 a6", "half-sent" },
	{ "new addressing after half a pixel", SSD1331, ":00 failed e3 15 00 00 :00 :00 a4" },
	{ "5C alone after half a pixel", SSD1351, "5c :00 failed 5c :00", "half-sent" },
	{ "an upset is not the driver's fault", SSD1351,
	  SSD1351_ON "!upset,pending,0xfd :16 :00 5c :00 :00" },
};

KUNIT_ARRAY_PARAM_DESC(recovery, recovery, name);

#define SUPPLIED	SSD1327 " vdd=1 vcc=2 reset=3"
#define RESET		"vdd+ 1ms reset- 100us reset+ "
#define SWITCHED	SSD1327 " vcc-switch=gpio vdd=1"
#define SWITCHED_ON	"vdd+ 300ms b5 03 100ms " SSD1327_ON

static const struct emu_rule_case power[] = {
	{ "the datasheet's order", SUPPLIED,
	  RESET "supply+ 299ms " SSD1327_ON "ae ab 00 supply- 100ms vdd-" },
	{ "a command within 300 ms", SUPPLIED, RESET "298ms ae", "not-ready" },
	{ "reset too short", SUPPLIED, "vdd+ 1ms reset- 99us reset+", "reset" },
	{ "VCC before reset", SUPPLIED, "vdd+ 300ms supply+", "supply-order" },
	{ "VCC late in the reset pulse", SUPPLIED, "vdd+ 1ms reset- 100us supply+" },
	{ "VCC early in it", SUPPLIED, "vdd+ 1ms reset- 99us supply+", "supply-order" },
	{ "VCC before reset on SH1107", SH1107 " vdd=1 vcc=2 reset=3", "vdd+ supply+" },
	{ "the converter left on", SH1107, "clear af", "pump-on-vcc" },
	{ "SSD1325 without AD 02", SSD1325, "clear af", "pump-on-vcc" },
	{ "SSD1331 without AD 8E", SSD1331, "clear af", "pump-on-vcc" },
	{ "data 99 ms after AF on SH1107", SH1107, "ad 80 clear af 99ms :00", "early-data" },
	{ "data 99 ms after AF on SH1122", SH1122, "ad 80 clear af 99ms :00", "early-data" },
	{ "data without the regulator", SSD1327, "ab 00 :00", "regulator-off" },
	{ "AF without the regulator", SSD1327, "clear ab 00 af", "regulator-off" },
	{ "AF 1 ms after the regulator", SSD1351, "clear ab :00 ab :01 1ms af" },
	{ "AF sooner", SSD1351, "clear ab :00 ab :01 999us af", "early-display-on" },
	{ "VCC by the GPIO pin", SWITCHED, SWITCHED_ON "b5 03 af ae b5 02 100ms vdd-" },
	{ "AF without it", SWITCHED, "vdd+ 300ms " SSD1327_ON, "early-display-on" },
	{ "AF 99 ms after it", SWITCHED, "vdd+ 300ms b5 03 99ms " SSD1327_ON, "early-display-on" },
	{ "the pin low while lit", SWITCHED, SWITCHED_ON "b5 02", "supply-order" },
	{ "VDD off before the pin", SWITCHED, SWITCHED_ON "ae 100ms vdd-", "supply-order" },
	{ "VDD off 99 ms after the pin", SWITCHED, SWITCHED_ON "ae 1ms b5 02 99ms vdd-",
	  "early-vdd-off" },
};

KUNIT_ARRAY_PARAM_DESC(power, power, name);

static void command_rules_are_checked(struct kunit *test)
{
	emu_fixture_run_rule_case(test);
}

static void recovery_rules_are_checked(struct kunit *test)
{
	emu_fixture_run_rule_case(test);
}

static void power_rules_are_checked(struct kunit *test)
{
	emu_fixture_run_rule_case(test);
}

/* The attach keys that name what a chip does not have. */
static const struct refusal {
	const char *name;
} refusals[] = {
	{ "module=ssd1322 bus=i2c0" }, { "module=ssd1325 bus=i2c-gpio" },
	{ "module=ssd1331 bus=i2c1" }, { "module=ssd1351 bus=i2c0" },
	{ "module=ssd1305 bus=spi0 dc=none" }, { SSD1325 " dc=none" }, { SSD1331 " dc=none" },
	{ SSD1351 " vbat=on" }, { SSD1331 " vcc-switch=gpio" }, { SSD1322 " color-order=bgr" },
	{ SSD1351 " com-pads=dual" }, { SSD1322 " height=65" }, { SSD1325 " com=17" },
	{ SSD1325 " segments-per-pixel=2" }, { SSD1322 " segments-per-pixel=2" },
	{ "module=sh1107-80x128 bus=spi0 com=49" },
};

KUNIT_ARRAY_PARAM_DESC(refusals, refusals, name);

static void impossible_wiring_is_refused(struct kunit *test)
{
	const struct refusal *refusal = test->param_value;
	char keys[64];

	strscpy(keys, refusal->name, sizeof(keys));
	KUNIT_EXPECT_EQ(test, PTR_ERR(emu_panel_create(keys)), -EINVAL);
}

static void spi_limit_depends_on_wires(struct kunit *test)
{
	struct emu_fixture *four = emu_fixture_create(test, SSD1327 " bus=spi0");
	struct emu_fixture *three = emu_fixture_create(test, SSD1327 " bus=spi0 dc=none");

	KUNIT_EXPECT_EQ(test, emu_spi_max_hz(four->panel), NSEC_PER_SEC / 160);
	KUNIT_EXPECT_EQ(test, emu_spi_max_hz(three->panel), NSEC_PER_SEC / 100);
}

#define TINY " width=4 height=1"

/* The steps that a driver may send while lit, and that write every register that it may. */
static const struct healing {
	const char *name;
	const char *steps;
	const char *more_steps;
} healings[] = {
	{ SH1107 TINY, "e3 20 a0 c0 a4 a6 a8 7f d3 00 dc 00 81 80", "b0 00 10 af" },
	{ SH1122 TINY, "e3 a0 c0 40 a4 a6 a8 3f d3 00 81 80", "b0 00 00 10 af" },
	{ SSD1322 TINY,
	  "fd :12 ab :01 a0 :14 :11 a1 :00 a2 :00 a6 a9 ca :3f b1 :e2 b3 :91 b4 :a0 :fd b5 :00",
	  "b6 :08 b9 bb :1f be :07 c1 :9f c7 :0f d1 :a2 :20 15 :00 :77 75 :00 :7f af" },
	{ SSD1325 TINY,
	  "e3*8 2e a0 52 a1 00 a2 4c a4 a8 3f ad 02 81 40 86 b0 28 b2 51 b3 91 b4 03",
	  NEWHAVEN_TABLE "bc 10 be 1c bf 02 15 00 3f 75 00 4f af" },
	{ SSD1327 TINY,
	  "bb*15 fd 12 ab 01 2e a0 51 a1 00 a2 00 a4 a8 7f 81 7f b1 51 b3 01 b5 02 b6 01 b9",
	  "bc 08 be 07 d5 62 15 00 3f 75 00 7f af" },
	{ SSD1331 TINY,
	  "e3*32 fd 12 2e a0 72 a1 00 a2 00 a4 a8 3f ad 8e b0 0b b1 31 b3 f0 b9 bb 3a be 3e",
	  "81 91 82 50 83 7d 87 06 8a 64 8b 78 8c 64 15 00 5f 75 00 3f af" },
	{ SSD1351 TINY,
	  "fd :12 fd :b1 ab :01 9e a0 :74 a1 :00 a2 :00 a6 ca :7f b1 :32 b2 :00*3 b3 :f1 b5 :00",
	  "b4 :a0 :b5 :55 b6 :01 b9 bb :17 be :05 c1 :c8*3 c7 :0f 15 :00 :7f 75 :00 :7f af" },
};

KUNIT_ARRAY_PARAM_DESC(healings, healings, name);

static void random_upsets_can_be_healed_while_lit(struct kunit *test)
{
	const struct healing *healing = test->param_value;
	struct emu_fixture *fixture = emu_fixture_create(test, healing->name);
	const struct emu_chip *chip = &fixture->panel->chip;
	unsigned int seed, upsets = 0;
	u16 healthy[EMU_NUM_REGISTERS];

	/* The converter of a Sino Wealth chip stays on, as it would after a brown-out. */
	emu_fixture_runf(fixture, "%s %s", healing->steps, healing->more_steps);
	memcpy(healthy, chip->reg, sizeof(healthy));

	for (seed = 0; seed < 60; seed++) {
		emu_fixture_runf(fixture, "!upset,random,%u", seed);
		upsets += chip->decoder.command || memcmp(healthy, chip->reg, sizeof(healthy));
		emu_fixture_runf(fixture, "%s %s", healing->steps, healing->more_steps);
		KUNIT_ASSERT_MEMEQ_MSG(test, chip->reg, healthy, sizeof(healthy), "seed %u", seed);
	}

	KUNIT_EXPECT_GT(test, upsets, 20);
}

static struct kunit_case line_rules_cases[] = {
	KUNIT_CASE_PARAM(command_rules_are_checked, commands_gen_params),
	KUNIT_CASE_PARAM(recovery_rules_are_checked, recovery_gen_params),
	KUNIT_CASE_PARAM(power_rules_are_checked, power_gen_params),
	KUNIT_CASE_PARAM(impossible_wiring_is_refused, refusals_gen_params),
	KUNIT_CASE(spi_limit_depends_on_wires),
	KUNIT_CASE_PARAM(random_upsets_can_be_healed_while_lit, healings_gen_params),
	{ }
};

static struct kunit_suite line_rules_suite = {
	.name = "oled-emu-line-rules",
	.test_cases = line_rules_cases,
};

kunit_test_suite(line_rules_suite);
