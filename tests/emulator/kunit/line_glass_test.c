// SPDX-License-Identifier: GPL-2.0-only
/* Tests that the grey and colour chips and the SH1107 show what their datasheets show. */

#include "fixture.h"

#define NONE	(-1)

#define RED	0xf800
#define GREEN	0x07e0
#define BLUE	0x001f

#define SSD1327	"module=ssd1327"
#define SH1107	"module=sh1107"
#define SH1122	"module=sh1122"

/* These modules get a narrow glass on all their COM pins, which keeps the test quick. */
#define SSD1322_COMS	SSD1322 " width=2 column=0 height=128 com-pads=sequential"
#define SSD1325_COMS	SSD1325 " width=2 com=0 height=80 com-pads=sequential"
#define SSD1327_COMS	SSD1327 " width=2 com-pads=sequential"
#define SSD1331_COMS	SSD1331 " width=2 com-pads=sequential"
#define SSD1351_COMS	SSD1351 " width=2 com-pads=sequential"

/* Each entry is one column of a table in a datasheet, and gives the line that four COMs show. */
static const struct mapping {
	const char *name;
	const char *keys;
	const char *steps;
	struct {
		u8 com;
		s8 line;
	} at[4];
} mappings[] = {
	{ "SSD1322 figure 10-8", SSD1322_COMS, "ca :59 a1 :28",
	  { { 0, 40 }, { 87, 127 }, { 89, 1 }, { 90, NONE } } },
	{ "SSD1322 figure 10-9", SSD1322_COMS, "ca :59 a2 :28",
	  { { 49, 89 }, { 50, NONE }, { 88, 0 }, { 127, 39 } } },
	{ "SSD1322 figure 10-6", SSD1322_COMS, "a0 :20 :01",
	  { { 0, 0 }, { 1, 2 }, { 64, 1 }, { 127, 127 } } },
	{ "SSD1322 figure 10-7", SSD1322_COMS, "ca :3f a0 :00 :11",
	  { { 0, 0 }, { 63, 63 }, { 64, 0 }, { 126, 62 } } },
	{ "SSD1322 figure 10-14", SSD1322_COMS, "a8 :20 :5f",
	  { { 31, NONE }, { 32, 32 }, { 95, 95 }, { 96, NONE } } },
	{ "SSD1325 figure 24", SSD1325_COMS, "a1 1c",
	  { { 0, 28 }, { 23, 51 }, { 26, 54 }, { 79, 27 } } },
	{ "SSD1325 figure 25", SSD1325_COMS, "a8 35 a2 1c",
	  { { 0, 28 }, { 25, 53 }, { 26, NONE }, { 79, 27 } } },
	{ "SSD1325 table 14", SSD1325_COMS, "a0 10 a1 10",
	  { { 15, 0 }, { 14, 1 }, { 17, 78 }, { 16, 79 } } },
	{ "SSD1325 figure 23", SSD1325_COMS, "a0 40",
	  { { 1, 2 }, { 39, 78 }, { 40, 1 }, { 79, 79 } } },
	{ "SSD1325, U8g2's Pictiva", SSD1325_COMS, "a0 10 a8 3f a2 40",
	  { { 63, 0 }, { 0, 63 }, { 64, NONE }, { 79, NONE } } },
	{ "SSD1327 figure 9-6", SSD1327_COMS, "a8 59 a1 28",
	  { { 0, 40 }, { 88, 0 }, { 89, 1 }, { 90, NONE } } },
	{ "SSD1327 figure 9-7", SSD1327_COMS, "a8 59 a2 28",
	  { { 49, 89 }, { 50, NONE }, { 88, 0 }, { 127, 39 } } },
	{ "SSD1327 table 7-9", SSD1327_COMS, "a0 10 a1 78",
	  { { 119, 0 }, { 118, 1 }, { 121, 126 }, { 120, 127 } } },
	{ "SSD1331 table 12 B", SSD1331_COMS, "a0 48",
	  { { 0, 32 }, { 31, 63 }, { 32, 0 }, { 63, 31 } } },
	{ "SSD1331 table 12 F", SSD1331_COMS, "a0 68",
	  { { 0, 1 }, { 31, 63 }, { 32, 0 }, { 63, 62 } } },
	{ "SSD1331 table 12 H", SSD1331_COMS, "a0 78",
	  { { 0, 62 }, { 31, 0 }, { 32, 63 }, { 63, 1 } } },
	{ "SSD1331 table 14 g", SSD1331_COMS, "a0 50 a8 2f a2 08 a1 10",
	  { { 7, NONE }, { 8, 63 }, { 55, 16 }, { 56, NONE } } },
	{ "SSD1351 figure 10-5 b", SSD1351_COMS, "fd :b1 a0 :00 a2 :00 a1 :1c",
	  { { 0, 28 }, { 99, 127 }, { 100, 0 }, { 127, 27 } } },
	{ "SSD1351 figure 10-6 c", SSD1351_COMS, "fd :b1 a0 :00 ca :5f a2 :20",
	  { { 63, 95 }, { 64, NONE }, { 96, 0 }, { 127, 31 } } },
	{ "SSD1351 after reset, when A2 is locked at 60", SSD1351_COMS, "a0 :00 a2 :00",
	  { { 0, 96 }, { 31, 127 }, { 32, 0 }, { 127, 95 } } },
};

KUNIT_ARRAY_PARAM_DESC(mappings, mappings, name);

static void com_mapping_matches_datasheet(struct kunit *test)
{
	const struct mapping *mapping = test->param_value;
	struct emu_fixture *fixture = emu_fixture_create(test, mapping->keys);
	struct emu_chip *chip = &fixture->panel->chip;
	const struct emu_chip_config *glass = &chip->config;
	unsigned int i, line;

	/* Each line of RAM gets its number plus one, as two digits of four bits. */
	for (line = 0; line < glass->sheet->lines; line++) {
		u16 *pixel = chip->lines.pixel + line * glass->sheet->segs;

		pixel[emu_glass_seg(glass, 0)] = (line + 1) >> 4;
		pixel[emu_glass_seg(glass, 1)] = (line + 1) & 0xf;
	}
	emu_fixture_runf(fixture, "%s af", mapping->steps);

	for (i = 0; i < ARRAY_SIZE(mapping->at); i++) {
		unsigned int y = glass->height - 1 - mapping->at[i].com;
		const u16 *shown = &fixture->panel->picture->pixel[y * glass->width];
		unsigned int shift = glass->red_on_a ? 11 : 0;

		KUNIT_EXPECT_EQ_MSG(test, ((shown[0] >> shift) << 4 | shown[1] >> shift) - 1,
				    mapping->at[i].line, "COM%u", mapping->at[i].com);
	}
}

/* After @steps, the glass shows the pixels @lit and is dark elsewhere. */
static const struct drawing {
	const char *name;
	const char *keys;
	const char *steps;
	struct {
		u16 x;
		u16 y;
		u16 value;
	} lit[4];
} drawings[] = {
	{ "SH1107 p18", SH1107, SH1107_ON "b1 05 10 :03 :80",
	  { { 5, 8, 1 }, { 5, 9, 1 }, { 6, 15, 1 } } },
	{ "SH1107 p19", SH1107, SH1107_ON "a1 b0 00 10 :01", { { 0, 127, 1 } } },
	{ "SH1107 wraps within a page", SH1107, SH1107_ON "b2 0f 17 :01 :01",
	  { { 127, 16, 1 }, { 0, 16, 1 } } },
	{ "SH1107 wraps within a column", SH1107, SH1107_ON "21 bf 03 10 :80 :01",
	  { { 3, 127, 1 }, { 3, 0, 1 } } },
	{ "SH1107's start line moves the columns", SH1107, SH1107_ON "b0 00 10 :01 dc 01",
	  { { 127, 0, 1 } } },
	{ "SH1107 ends read-modify-write", SH1107, SH1107_ON "21 b1 00 10 e0 :01 :00 ee :02",
	  { { 0, 9, 1 } } },
	{ "sh1107-64x128", SH1107 "-64x128", "a8 3f d3 60 " SH1107_ON "bf 0f 13 :80",
	  { { 63, 127, 1 } } },
	{ "sh1107-64x128 turned", SH1107 "-64x128", "a1 c8 a8 3f d3 20 " SH1107_ON "b0 00 10 :01",
	  { { 63, 127, 1 } } },
	{ "sh1107-80x128", SH1107 "-80x128", "a8 4f d3 68 " SH1107_ON "b0 0f 14 :01",
	  { { 79, 0, 1 } } },
	{ "sh1107-128x64", SH1107 "-128x64", "c8 a8 3f d3 20 " SH1107_ON "b1 02 10 :01",
	  { { 8, 2, 1 } } },
	{ "a wide SH1107 lies sideways", SH1107 " height=64 com=32",
	  "c8 a8 3f d3 20 " SH1107_ON "b1 02 10 :01", { { 8, 2, 1 } } },

	{ "SH1122 p16", SH1122, SH1122_ON "b0 02 01 10 :12", { { 2, 2, 1 }, { 3, 2, 2 } } },
	{ "SH1122 goes on to the next row", SH1122, SH1122_ON "b0 3f 0f 17 :01 :20",
	  { { 255, 63, 1 }, { 0, 0, 2 } } },
	{ "SH1122 turned", SH1122, "a1 c8 60 " SH1122_ON "b0 00 00 10 :12",
	  { { 255, 63, 1 }, { 254, 63, 2 } } },

	{ "ssd1322", SSD1322, SSD1322_ON "15 :1c :5b 75 :01 :3f 5c :12 :34",
	  { { 0, 1, 1 }, { 1, 1, 2 }, { 2, 1, 3 }, { 3, 1, 4 } } },
	{ "SSD1322 table 8-6", SSD1322, SSD1322_ON "a0 :10 :11 15 :1c :5b 5c :12 :34",
	  { { 0, 0, 4 }, { 1, 0, 3 }, { 2, 0, 2 }, { 3, 0, 1 } } },
	{ "SSD1322 figure 10-5, columns alone", SSD1322,
	  SSD1322_ON "a0 :12 :11 15 :1c :5b 5c :12 :34",
	  { { 255, 0, 4 }, { 254, 0, 3 }, { 253, 0, 2 }, { 252, 0, 1 } } },
	{ "ssd1322 turned", SSD1322, SSD1322_ON "a0 :06 :11 15 :1c :5b 5c :12 :34",
	  { { 255, 63, 1 }, { 254, 63, 2 }, { 253, 63, 3 }, { 252, 63, 4 } } },
	{ "ssd1322-128x64", SSD1322 "-128x64", SSD1322_ON "a0 :16 :11 15 :1c :5b 5c :77 :e0",
	  { { 0, 0, 7 }, { 1, 0, 7 } } },
	{ "ssd1322-zjy", SSD1322 "-zjy", SSD1322_ON "a0 :16 :11 15 :18 :57 5c :10 :00",
	  { { 0, 0, 1 } } },
	{ "SSD1322 needs 5C", SSD1322, SSD1322_ON "15 :1c :5b :12 :34" },
	{ "any command ends 5C", SSD1322, SSD1322_ON "15 :1c :5b 5c :10 :00 a6 :20 :00 5c :30 :00",
	  { { 0, 0, 1 }, { 4, 0, 3 } } },
	{ "half a column is not stored", SSD1322, SSD1322_ON "15 :1c :5b 5c :12" },
	{ "dual glass is dark without dual COM", SSD1322, SSD1322_ON "a5 a0 :14 :01" },
	{ "A4 is all off on SSD1322", SSD1322, SSD1322_ON "a7 a4" },

	{ "ssd1325", SSD1325, SSD1325_ON "15 3f 3f 75 3f 3f :12",
	  { { 126, 63, 1 }, { 127, 63, 2 } } },
	{ "ssd1325 turned", SSD1325, SSD1325_ON "a0 41 a2 44 :12",
	  { { 127, 63, 1 }, { 126, 63, 2 } } },
	{ "SSD1325 wraps at 80", SSD1325, SSD1325_ON ":10 a1 4f", { { 0, 1, 1 } } },

	{ "ssd1327", SSD1327, SSD1327_ON ":12", { { 0, 0, 1 }, { 1, 0, 2 } } },
	{ "SSD1327 table 7-6", SSD1327, SSD1327_ON "a0 40 :12",
	  { { 127, 127, 2 }, { 126, 127, 1 } } },
	{ "SSD1327 table 7-8", SSD1327, SSD1327_ON "a0 43 :12", { { 0, 127, 2 }, { 1, 127, 1 } } },
	{ "a window wraps", SSD1327, SSD1327_ON "15 02 03 75 01 02 :f0 :20 :30 :40 :10",
	  { { 4, 1, 1 }, { 6, 1, 2 }, { 4, 2, 3 }, { 6, 2, 4 } } },
	{ "vertical increment", SSD1327, SSD1327_ON "a0 55 15 02 03 75 01 02 :f0 :20 :30 :40 :10",
	  { { 4, 1, 1 }, { 4, 2, 2 }, { 6, 1, 3 }, { 6, 2, 4 } } },
	{ "ssd1327-96x96", SSD1327 "-96x96", "a8 5f a2 20 " SSD1327_ON "15 08 37 :10",
	  { { 0, 0, 1 } } },
	{ "ssd1327-96x96 turned", SSD1327 "-96x96", "a8 5f a2 60 " SSD1327_ON "a0 42 15 08 37 :10",
	  { { 95, 95, 1 } } },
	{ "the remap leaves RAM alone", SSD1327, SSD1327_ON ":10 a0 52", { { 0, 0, 1 } } },
	{ "inverse grey", SSD1327 " width=2 height=1 com=127", SSD1327_ON ":1f a7",
	  { { 0, 0, 14 } } },
	{ "all on ends inverse", SSD1327 " width=1 height=1 com=127", SSD1327_ON ":10 a7 a5",
	  { { 0, 0, 15 } } },
	{ "A6 is all off on SSD1327", SSD1327, SSD1327_ON ":ff a6" },
	{ "a broken grey table", SSD1327, SSD1327_ON ":e0 b8 01*15", { { 0, 0, 7 } } },
	{ "B9 heals it", SSD1327, SSD1327_ON ":e0 b8 01*15 b9", { { 0, 0, 14 } } },
	{ "scrolling leaves RAM moved", SSD1327, SSD1327_ON ":10 2f 2e",
	  { { EMU_SCROLLED_COLUMNS, 0, 1 } } },
	{ "dark without the regulator", SSD1327, SSD1327_ON ":10 ab 00" },
	{ "RAM outlasts the regulator", SSD1327, SSD1327_ON ":10 ab 00 :20 ab 01",
	  { { 0, 0, 1 } } },
	{ "dark until the GPIO pin is high", SSD1327 " vcc-switch=gpio", SSD1327_ON ":10" },
	{ "lit once it is", SSD1327 " vcc-switch=gpio", "b5 03 " SSD1327_ON ":10",
	  { { 0, 0, 1 } } },

	{ "ssd1331", SSD1331, SSD1331_ON ":f8 :00 :07 :e0 :00 :1f",
	  { { 0, 0, RED }, { 1, 0, GREEN }, { 2, 0, BLUE } } },
	{ "ssd1331 turned", SSD1331, SSD1331_ON "a0 60 :f8 :00", { { 95, 63, RED } } },
	{ "SSD1331 figure 11", SSD1331, SSD1331_ON "a0 32 :92 :6d",
	  { { 0, 0, 0x9cf7 }, { 1, 0, 0x6308 } } },
	{ "SSD1331 table 9, format 2", SSD1331, SSD1331_ON "a0 b2 :c3 :21 :05",
	  { { 0, 0, 0x0c22 } } },
	{ "SSD1331's contrast C is red", SSD1331, SSD1331_ON ":ff :ff 83 00",
	  { { 0, 0, GREEN | BLUE } } },
	{ "new addressing drops half a pixel", SSD1331, SSD1331_ON ":ff failed 15 01 01 :00 :1f",
	  { { 1, 0, BLUE } } },

	{ "ssd1351", SSD1351, SSD1351_ON ":f8 :00 :07 :e0 :00 :1f",
	  { { 0, 0, RED }, { 1, 0, GREEN }, { 2, 0, BLUE } } },
	{ "the wrong colour sequence", SSD1351, SSD1351_ON "a0 :70 5c :f8 :00",
	  { { 0, 0, BLUE } } },
	{ "glass with blue first", SSD1351 " color-order=bgr", SSD1351_ON "a0 :70 5c :f8 :00",
	  { { 0, 0, RED } } },
	{ "depth 0 is 65k on SSD1351", SSD1351, SSD1351_ON "a0 :34 5c :f8 :00", { { 0, 0, RED } } },
	{ "SSD1351's contrast A is red", SSD1351, SSD1351_ON ":ff :ff c1 :00 :01 :01",
	  { { 0, 0, GREEN | BLUE } } },
	{ "ssd1351-128x96", SSD1351 "-128x96", "ca :5f " SSD1351_ON ":f8 :00", { { 0, 0, RED } } },
	{ "ssd1351-128x96, as Adafruit drives it", SSD1351 "-128x96",
	  "a1 :60 " SSD1351_ON ":f8 :00", { { 0, 0, RED } } },
	{ "nothing is written while locked", SSD1351, SSD1351_ON "fd :16 5c :ff :ff" },
};

KUNIT_ARRAY_PARAM_DESC(drawings, drawings, name);

static void written_pixels_appear_in_right_place(struct kunit *test)
{
	const struct drawing *want = test->param_value;
	struct emu_fixture *fixture = emu_fixture_create(test, want->keys);
	struct emu_picture *picture = fixture->panel->picture;
	unsigned int i, width = fixture->panel->wiring.config.width;

	emu_fixture_run(fixture, want->steps);

	/* Each pixel that is as expected is cleared, which must leave the picture dark. */
	for (i = 0; i < ARRAY_SIZE(want->lit) && want->lit[i].value; i++) {
		u16 *pixel = &picture->pixel[want->lit[i].y * width + want->lit[i].x];

		KUNIT_EXPECT_EQ_MSG(test, *pixel, want->lit[i].value, "pixel %u,%u",
				    want->lit[i].x, want->lit[i].y);
		*pixel = 0;
	}
	KUNIT_EXPECT_NULL(test, memchr_inv(picture->pixel, 0, picture->size));
}

static struct kunit_case line_glass_cases[] = {
	KUNIT_CASE_PARAM(com_mapping_matches_datasheet, mappings_gen_params),
	KUNIT_CASE_PARAM(written_pixels_appear_in_right_place, drawings_gen_params),
	{ }
};

static struct kunit_suite line_glass_suite = {
	.name = "oled-emu-line-glass",
	.test_cases = line_glass_cases,
};

kunit_test_suite(line_glass_suite);
