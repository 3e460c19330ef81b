// SPDX-License-Identifier: GPL-2.0-only
/* Tests that each rule catches its mistake, and accepts the closest correct sequence. */

#include "fixture.h"

#define SSD1306	"module=ssd1306"
#define SSD1315	"module=ssd1315"
#define SH1106	"module=sh1106"
#define CH1115	"module=ch1115"

static const struct emu_rule_case commands[] = {
	{ "Hicenda's own sequence", "module=hicenda",
	  "ae 0c 11 40 a4 a6 d5 f0 a8 27 d3 00 20 02 81 1f d9 1f da 12 db 20 ad 30 " SOLOMON_ON },
	{ "Allvision's own sequence", "module=allvision",
	  "ae 02 10 40 b0 81 ff a6 a8 3f ad 8b 33 d3 00 d5 80 d9 1f da 12 db 40 " SH1106_ON },
	{ "Wisevision's own sequence", "module=wisevision",
	  "ae 00 10 40 b0 81 b0 a6 a8 3f d3 00 d5 90 d9 22 da 12 db 30 " SOLOMON_ON },
	{ "Solomon pump on SH1106", SH1106, "8d 14", "unknown-opcode" },
	{ "addressing mode on CH1115", "module=ch1115", "20 02", "unknown-opcode" },
	{ "COM pads on CH1115", "module=ch1115", "da 12", "unknown-opcode" },
	{ "scroll stop on SH1106", SH1106, "2e", "unknown-opcode" },
	{ "pump on SSD1309", "module=ssd1309", "8d", "unknown-opcode" },
	{ "IREF on plain SSD1306", SSD1306, "ad", "unknown-opcode" },
	{ "IREF on SSD1306B", "module=ssd1306b", "ad 30" },
	{ "E3 on ST7315", "module=st7315", "e3", "unknown-opcode" },
	{ "column 128 on SSD1315", SSD1315, "18", "unknown-opcode" },
	{ "DC-DC on SSD1315", SSD1315, "ad 8b", "bad-argument" },
	{ "IREF on SH1106", SH1106, "ad 30", "bad-argument" },
	{ "contrast 0 on SSD1315", SSD1315, "81 00", "bad-argument" },
	{ "contrast 0 on SSD1306", SSD1306, "81 00" },
	{ "VCOMH 40 on SSD1306", SSD1306, "db 40", "bad-argument" },
	{ "VCOMH 10 on SSD1306", SSD1306, "db 10", "bad-argument" },
	{ "VCOMH 10 on SSD1315", SSD1315, "db 10" },
	{ "15 rows on SSD1306", SSD1306, "a8 0e", "bad-argument" },
	{ "16 rows on SSD1306", SSD1306, "a8 0f" },
	{ "no discharge", SSD1306, "d9 f0", "bad-argument" },
	{ "swapped COMs on SH1106", SH1106, "da 32", "bad-argument" },
	{ "9 V on SSD1306", SSD1306, "8d 95", "bad-argument" },
	{ "9 V on SSD1315", SSD1315, "8d 95" },
	{ "scroll area beyond the rows", SSD1306, "a8 1f a3 00 21", "bad-argument" },
	{ "scroll area as after reset", SSD1306, "a8 1f a3 00 40" },
	{ "start line beyond the scroll area", SSD1306, SOLOMON_ON "a3 00 20 60", "start-line" },
	{ "window in page mode", SSD1306, "21 00 7f", "wrong-mode" },
	{ "page in horizontal mode", SSD1306, "20 00 b0", "wrong-mode" },
	{ "DC-DC while lit", SH1106, SH1106_ON "ad 8b", "while-lit" },
	{ "clock while lit", SH1106, SH1106_ON "d5 50", "while-lit" },
	{ "phases while lit", SH1106, SH1106_ON "d9 22", "while-lit" },
	{ "VCOMH while lit", SH1106, SH1106_ON "db 35", "while-lit" },
	{ "pump voltage while lit", SH1106, SH1106_ON "32", "while-lit" },
	{ "clock on a lit CH1115", CH1115, SH1106_ON "d5 50", "while-lit" },
	{ "analogue settings after AE", SH1106, SH1106_ON "81 80 ae d5 50 d9 22 db 35 32" },
	{ "analogue settings on a lit SSD1306", SSD1306, SOLOMON_ON "d5 80 d9 22 db 20" },
	{ "data while scrolling", SSD1306, "2f :00", "while-scrolling" },
	{ "set-up while scrolling", SSD1306, "2f 26 00 00 00 07 00 ff", "while-scrolling" },
	{ "command while locked", "module=ssd1309", "fd 16 a6", "locked" },
	{ "unlocked again", "module=ssd1309", "fd 16 fd 12 a6" },
	{ "last column", SH1106, "03 18 :00" },
	{ "past the last column", SH1106, "03 18 :00 :00", "column-overrun" },
	{ "SH1106's offset on CH1115", "module=ch1115", "00 18 :00", "column-overrun" },
	{ "half a column address", SSD1306, "05 :00", "lone-nibble" },
	{ "RAM not written", SH1106, "af", "garbage" },
	{ "RAM not written after reset", SH1106 " reset=1",
	  "clear reset- 10us reset+ 100ms af", "garbage" },
	{ "only what shows is written", SH1106 " width=1 height=8",
	  "a1 c8 a8 07 b0 02 10 :00 af" },
	{ "wrong offset", SH1106 " width=1 height=8", "a1 c8 a8 07 b0 00 10 :00 af", "garbage" },
	{ "scrolled to a hidden line", SH1106 " width=1 height=8",
	  "a1 c8 a8 07 b0 02 10 :00 af 41", "garbage" },
	{ "Waveshare's SSD1305 values", "module=ssd1305-128x32",
	  "a8 1f 81 80 d5 f0 d8 05 d9 c2 da 12 db 08 ad 8e 91 3f*4 " SSD1305_ON },
	{ "pump on SSD1305", "module=ssd1305", "8d", "unknown-opcode" },
	{ "reserved supply on SSD1305", "module=ssd1305", "ad 8f", "bad-argument" },
	{ "pulse of 31 clocks", "module=ssd1305", "91 3f 3f 3f 1e", "bad-argument" },
	{ "window past column 131", "module=ssd1305", "20 00 21 00 84", "bad-argument" },
	{ "no IREF", "module=hicenda", SOLOMON_ON, "no-iref" },
};

KUNIT_ARRAY_PARAM_DESC(commands, commands, name);

#define PUMPED		SSD1306 " vdd=1 vbat=2"
#define PUMPED_ON	"vdd+ supply+ " SOLOMON_ON
#define EXTERNAL	SSD1306 " vdd=1 vcc=2"
#define EXTERNAL_ON	"vdd+ clear supply+ 100ms af "
#define WITH_RESET	SSD1315 " vdd=1 reset=2"
#define OWN_RESET	SSD1306 " power-on-reset=200"
#define CAPACITOR	SSD1306 " reset=1 reset-rc=50"
#define SH1106_VCC_ON	"clear ad 8a af "

static const struct emu_rule_case power[] = {
	{ "pump, the module sheets' order", PUMPED, PUMPED_ON "ae 8d 10 supply- 100ms vdd-" },
	{ "pump, the chip's order", PUMPED, PUMPED_ON "ae 8d 10 100ms supply- vdd-" },
	{ "external VCC", EXTERNAL, EXTERNAL_ON "ae supply- 100ms vdd-" },
	{ "AF 99 ms after the pump", SSD1306, "clear 8d 14 99ms af", "early-display-on" },
	{ "AF 99 ms after VBAT", PUMPED,
	  "vdd+ clear 8d 14 1ms supply+ 99ms af", "early-display-on" },
	{ "AF 99 ms after VCC", EXTERNAL, "vdd+ clear supply+ 99ms af", "early-display-on" },
	{ "AF 99 ms after reset starts the pump", SH1106 " reset=1",
	  "reset- 10us reset+ 99ms clear af", "early-display-on" },
	{ "AF without the pump", SSD1306, "clear af", "early-display-on" },
	{ "AF without VCC", EXTERNAL, "vdd+ clear 100ms af", "early-display-on" },
	{ "pump and AF again while lit", SSD1306, SOLOMON_ON "8d 14 af" },
	{ "pump on with external VCC", SH1106 " vcc=on", SH1106_ON, "pump-on-vcc" },
	{ "VCC before VDD", EXTERNAL, "supply+", "supply-order" },
	{ "VDD off before VCC", EXTERNAL, EXTERNAL_ON "ae 100ms vdd-", "supply-order" },
	{ "VCC off while lit", EXTERNAL, EXTERNAL_ON "supply-", "supply-order" },
	{ "VDD off while lit", SSD1306 " vdd=1", "vdd+ " SOLOMON_ON "vdd-", "supply-order" },
	{ "off after a failed AE", EXTERNAL, EXTERNAL_ON "failed supply- 100ms vdd-" },
	{ "off while lit, long after a failure", EXTERNAL, EXTERNAL_ON "failed af supply-",
	  "supply-order" },
	{ "VDD off 99 ms after VCC", EXTERNAL, EXTERNAL_ON "ae 1ms supply- 99ms vdd-",
	  "early-vdd-off" },
	{ "VDD off 99 ms after the pump", PUMPED,
	  PUMPED_ON "ae supply- 99ms vdd-", "early-vdd-off" },
	{ "reset", WITH_RESET, "vdd+ 20ms reset- 3us reset+ 3us ae" },
	{ "reset held while VDD rises", WITH_RESET, "reset- vdd+ 21ms reset+ 3us ae" },
	{ "no reset", WITH_RESET, "vdd+ 20ms ae", "reset" },
	{ "reset too soon", WITH_RESET, "vdd+ 19ms reset- 3us reset+ 5ms ae", "reset" },
	{ "reset too short", WITH_RESET, "vdd+ 20ms reset- 2us reset+", "reset" },
	{ "command right after reset", WITH_RESET,
	  "vdd+ 20ms reset- 3us reset+ 2us ae", "not-ready" },
	{ "command during reset", WITH_RESET, "vdd+ 20ms reset- ae", "not-ready" },
	{ "command without VDD", WITH_RESET, "ae", "not-ready" },
	{ "command before VDD has settled", SSD1315 " vdd=1", "vdd+ 19ms ae", "not-ready" },
	{ "data 149 ms after AF", SH1106, "clear af 149ms b0 02 10 :00", "early-data" },
	{ "data 149 ms after AF on CH1115", CH1115, "clear af 149ms 00 10 :00", "early-data" },
	{ "data 150 ms after AF", SH1106, "clear af b0 02 10 150ms :00" },
	{ "data 49 ms after AF, with VCC", SH1106 " vcc=on",
	  SH1106_VCC_ON "49ms 02 10 :00", "early-data" },
	{ "data 50 ms after AF, with VCC", SH1106 " vcc=on", SH1106_VCC_ON "50ms 02 10 :00" },
	{ "data after a second AF", SH1106, SH1106_ON "af 02 10 :00" },
	{ "data after AE and AF", SH1106, SH1106_ON "ae af 02 10 :00", "early-data" },
	{ "data after AF and AE", SH1106, "clear af ae 02 10 :00" },
	{ "data right after AF on SSD1306", SSD1306, SOLOMON_ON "00 10 :00" },
	{ "reset circuit, waited for", OWN_RESET, "ae 200ms " SOLOMON_ON },
	{ "RAM written during the power-on reset", OWN_RESET,
	  "ignore-nak 199ms clear 1ms 8d 14 100ms af", "garbage" },
	{ "pump enabled during the power-on reset", OWN_RESET " vdd=1",
	  "ignore-nak 500ms vdd+ 199ms 8d 14 100ms clear af", "early-display-on" },
	{ "reset circuit delays the pump", SH1106 " power-on-reset=200",
	  "299ms clear af", "early-display-on" },
	{ "a pulse counts while the reset circuit holds", WITH_RESET " power-on-reset=200",
	  "vdd+ 20ms reset- 3us reset+ 200ms ae" },
	{ "capacitor", CAPACITOR, "reset- 5ms reset+ 50ms 3us ae" },
	{ "capacitor, pulse too short", CAPACITOR, "reset- 4999us reset+", "reset" },
	{ "capacitor, command too soon", CAPACITOR, "reset- 5ms reset+ 49ms ae", "not-ready" },
	{ "capacitor, supply off in reset", CAPACITOR " vbat=2",
	  "supply+ " SOLOMON_ON "reset- 5ms supply-" },
	{ "capacitor, supply off before reset acts", CAPACITOR " vbat=2",
	  "supply+ " SOLOMON_ON "reset- 4ms supply-", "supply-order" },
};

KUNIT_ARRAY_PARAM_DESC(power, power, name);

static void command_rules_are_checked(struct kunit *test)
{
	emu_fixture_run_rule_case(test);
}

static void power_rules_are_checked(struct kunit *test)
{
	emu_fixture_run_rule_case(test);
}

static struct kunit_case rules_cases[] = {
	KUNIT_CASE_PARAM(command_rules_are_checked, commands_gen_params),
	KUNIT_CASE_PARAM(power_rules_are_checked, power_gen_params),
	{ }
};

static struct kunit_suite rules_suite = {
	.name = "oled-emu-rules",
	.test_cases = rules_cases,
};

kunit_test_suite(rules_suite);
