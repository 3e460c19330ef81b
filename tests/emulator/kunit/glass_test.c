// SPDX-License-Identifier: GPL-2.0-only
/* Tests that the glass shows what the datasheets' examples show. */

#include "fixture.h"

#define NONE (-1)

/*
 * Each entry is one column of table 10-1 or 10-2 of the SSD1306 datasheet, and gives
 * the RAM line that four of the COMs show.
 */
static const struct mapping {
	const char *name;
	const char *steps;
	struct {
		u8 com;
		s8 line;
	} at[4];
} mappings[] = {
	{ "10-1 a", "c0", { { 0, 0 }, { 7, 7 }, { 56, 56 }, { 63, 63 } } },
	{ "10-1 b", "c0 d3 08", { { 0, 8 }, { 49, 57 }, { 56, 0 }, { 63, 7 } } },
	{ "10-1 c", "c0 48", { { 0, 8 }, { 49, 57 }, { 56, 0 }, { 63, 7 } } },
	{ "10-1 d", "c0 a8 37", { { 0, 0 }, { 49, 49 }, { 56, NONE }, { 63, NONE } } },
	{ "10-1 e", "c0 a8 37 d3 08", { { 0, 8 }, { 49, NONE }, { 56, 0 }, { 63, 7 } } },
	{ "10-1 f", "c0 a8 37 48", { { 0, 8 }, { 49, 57 }, { 56, NONE }, { 63, NONE } } },
	{ "10-2 a", "c8", { { 0, 63 }, { 8, 55 }, { 48, 15 }, { 63, 0 } } },
	{ "10-2 b", "c8 d3 08", { { 0, 7 }, { 7, 0 }, { 8, 63 }, { 63, 8 } } },
	{ "10-2 c", "c8 48", { { 0, 7 }, { 7, 0 }, { 8, 63 }, { 63, 8 } } },
	{ "10-2 d", "c8 a8 2f", { { 0, 47 }, { 8, 39 }, { 47, 0 }, { 48, NONE } } },
	{ "10-2 e", "c8 a8 2f d3 08", { { 7, NONE }, { 8, 47 }, { 50, 5 }, { 56, NONE } } },
	{ "10-2 f", "c8 a8 2f 48", { { 0, 55 }, { 8, 47 }, { 47, 8 }, { 48, NONE } } },
	{ "10-2 g", "c8 a8 2f d3 08 50", { { 7, NONE }, { 8, 63 }, { 48, 23 }, { 56, NONE } } },
};

KUNIT_ARRAY_PARAM_DESC(mappings, mappings, name);

static void com_mapping_matches_datasheet(struct kunit *test)
{
	const struct mapping *mapping = test->param_value;
	struct emu_fixture *fixture = emu_fixture_create(test, "module=ssd1306");
	const u64 *column = fixture->panel->picture->column;
	unsigned int i, x;

	/* Draw a diagonal, so that the lit column of a row tells which RAM line it shows. */
	emu_fixture_run(fixture, SOLOMON_ON);
	for (i = 0; i < EMU_PAGES; i++)
		emu_fixture_runf(fixture, "b%u 0%x 1%x :01 :02 :04 :08 :10 :20 :40 :80",
				 i, i % 2 * 8, i / 2);
	emu_fixture_run(fixture, mapping->steps);

	for (i = 0; i < ARRAY_SIZE(mapping->at); i++) {
		int line = NONE;

		for (x = 0; x < EMU_PAGE_LINES; x++)
			if (column[x] & BIT_ULL(63 - mapping->at[i].com))
				line = x;
		KUNIT_EXPECT_EQ_MSG(test, line, mapping->at[i].line, "COM%u", mapping->at[i].com);
	}
	emu_fixture_expect_violation(fixture, NULL);
}

#define DEP_ON "a8 1f d3 10 ad 8a " SH1106_ON

/* After @steps, only @rows of column @x are lit. Without those two, the glass is dark. */
static const struct pixel {
	const char *name;
	const char *keys;
	const char *steps;
	u8 x;
	u64 rows;
} pixels[] = {
	{ "bit 0 is on top", "module=wisevision", SOLOMON_ON "b1 05 10 :03", 5, 0x300 },
	{ "hicenda", "module=hicenda", "a8 27 ad 30 " SOLOMON_ON "b0 0c 11 :01", 0, 1 },
	{ "univision", "module=univision", "a8 2f " SOLOMON_ON "b5 0f 15 :80", 63, BIT_ULL(47) },
	{ "dep", "module=dep", DEP_ON "b0 00 10 :01", 0, 1 },
	{ "dep turned", "module=dep", DEP_ON "a0 c0 d3 30 b0 00 10 :01", 127, BIT(31) },
	{ "allvision", "module=allvision", SH1106_ON "b0 02 10 :01", 0, 1 },
	{ "allvision turned", "module=allvision",
	  SH1106_ON "a0 c0 b0 02 10 :01", 127, BIT_ULL(63) },
	{ "a turned SH1106", "module=sh1106-turned", "clear af 150ms b0 02 10 :01", 0, 1 },
	{ "ssd1305", "module=ssd1305", SSD1305_ON "b7 01 18 :80", 127, BIT_ULL(63) },
	{ "ssd1305-128x32", "module=ssd1305-128x32", "a8 1f " SSD1305_ON "b0 04 10 :03", 0, 3 },
	{ "ssd1305-128x32 turned", "module=ssd1305-128x32",
	  "a8 1f " SSD1305_ON "a0 c0 b0 00 10 :01", 127, BIT(31) },
	{ "the SSD1305's window reaches column 131", "module=ssd1305 column=4",
	  SSD1305_ON "20 00 21 83 83 22 00 01 :01 :02", 127, 0x201 },
	{ "a page in horizontal mode, as U8g2 sends it", "module=ssd1305",
	  SSD1305_ON "20 00 b1 03 10 :01", 1, 0x100 },
	{ "wrong column offset", "module=allvision", SH1106_ON "b0 00 10 :ff :ff :01", 0, 1 },
	{ "wrong COM offset", "module=dep", DEP_ON "d3 00 b0 00 10 :01", 0, BIT(16) },
	{ "wrong rows", "module=univision", SOLOMON_ON "b2 00 12 :01", 0, 1 },
	{ "sequential", "module=ssd1306-128x32",
	  "a8 1f da 02 " SOLOMON_ON "b0 00 10 :ff", 0, 0xff },
	{ "alternate on sequential glass loses every other line", "module=ssd1306-128x32",
	  "a8 1f " SOLOMON_ON "b0 00 10 :5f", 0, 0x30000 },
	{ "sequential on alternate glass interleaves", "module=ssd1306",
	  "da 02 " SOLOMON_ON "b0 00 10 :07", 0, 0x15 },
	{ "swapped halves", "module=ssd1306 com-pads=sequential",
	  "da 22 " SOLOMON_ON "b0 00 10 :01", 0, BIT_ULL(32) },
	{ "swapped glass", "module=ssd1306 com-pads=alternate-swapped",
	  "da 32 " SOLOMON_ON "b0 00 10 :01", 0, 1 },
	{ "SEG pads", "module=ch1115", SH1106_ON "a3 b0 04 10 :01", 5, 1 },
	{ "SEG pads that match the glass", "module=ch1115 seg-pads=even-right",
	  SH1106_ON "a3 b0 04 10 :01", 4, 1 },
	{ "A0 leaves RAM alone", "module=ssd1306", SOLOMON_ON "b0 00 10 :01 a0", 0, 1 },
	{ "C0 acts at once", "module=ssd1306", SOLOMON_ON "b0 00 10 :01 c0", 0, BIT_ULL(63) },
	{ "short glass wraps at 64", "module=univision",
	  "a8 2f " SOLOMON_ON "b0 00 12 :01 7e", 0, BIT(2) },
	{ "zoom", "module=ssd1306", SOLOMON_ON "b0 00 10 :02 d6 01", 0, 0xc },
	{ "horizontal mode", "module=ssd1306",
	  SOLOMON_ON "20 00 21 03 04 22 01 02 :00 :ff :00 :01 :00 :02", 4, 0x10200 },
	{ "vertical mode", "module=ssd1306", SOLOMON_ON "20 01 21 03 04 22 01 02 :00 :00 :02 :01",
	  4, 0x10200 },
	{ "one column right", "module=ssd1315",
	  SOLOMON_ON "b0 04 10 :01 2c 00 00 01 07 00 7f", 5, 1 },
	{ "scrolling leaves RAM moved", "module=ssd1306", SOLOMON_ON "b0 00 10 :01 2f 2e",
	  EMU_SCROLLED_COLUMNS, 1 },
	{ "end of read-modify-write", "module=sh1106",
	  SH1106_ON "b0 02 10 e0 :01 :00 ee :02", 0, 2 },
	{ "a Solomon window moves an SH1106's start line", "module=sh1106",
	  SH1106_ON "b0 02 10 :01 21 00 7f", 0, 2 },
	{ "dark when off", "module=ssd1306", SOLOMON_ON "b0 00 10 :01 ae" },
	{ "dark without the pump", "module=ssd1306", UPRIGHT "b0 00 10 :01 af" },
	{ "dark when faded", "module=ssd1306", SOLOMON_ON "b0 00 10 :01 23 20" },
	{ "dark at contrast 0", "module=ssd1306", SOLOMON_ON "b0 00 10 :01 81 00" },
	{ "SH1106 is dark at contrast 0", "module=sh1106", SH1106_ON "81 00 b0 02 10 :01" },
	{ "back at contrast 1", "module=ssd1306", SOLOMON_ON "81 00 b0 00 10 :01 81 01", 0, 1 },
	{ "SSD1309 is lit at contrast 0", "module=ssd1309", SH1106_ON "b0 00 10 :01 81 00", 0, 1 },
	{ "a capacitor filters out a short reset", "module=ssd1306 reset=1 reset-rc=50",
	  SOLOMON_ON "b0 00 10 :01 reset- 4ms reset+", 0, 1 },
	{ "a capacitor prolongs a reset", "module=ssd1309 reset=1 reset-rc=50",
	  SH1106_ON "b0 00 10 :01 ignore-nak reset- 5ms reset+ 49ms af" },
	{ "nothing is written while locked", "module=ssd1309", SH1106_ON "fd 16 b0 00 10 :01" },
	{ "inverse", "module=ssd1306 width=1 height=3",
	  "a8 0f " SOLOMON_ON "b1 00 10 :20 a7", 0, 6 },
	{ "all on", "module=ssd1306 width=1 height=3", SOLOMON_ON "a5", 0, 7 },
};

KUNIT_ARRAY_PARAM_DESC(pixels, pixels, name);

static void written_pixel_appears_in_right_place(struct kunit *test)
{
	const struct pixel *pixel = test->param_value;
	struct emu_fixture *fixture = emu_fixture_create(test, pixel->keys);

	emu_fixture_run(fixture, pixel->steps);
	emu_fixture_expect_column(fixture, pixel->x, pixel->rows);
}

static void moves_are_counted_only_while_lit(struct kunit *test)
{
	struct emu_fixture *solomon = emu_fixture_create(test, "module=ssd1306");
	struct emu_fixture *ch1115 = emu_fixture_create(test, "module=ch1115");

	emu_fixture_run(solomon, "41 " SOLOMON_ON "41 c8 a0 a7 81 10");
	KUNIT_EXPECT_EQ(test, solomon->panel->chip.stats.moves, 0);
	emu_fixture_run(solomon, "40 d3 01 a8 2f c0 da 02 d6 01");
	KUNIT_EXPECT_EQ(test, solomon->panel->chip.stats.moves, 6);

	emu_fixture_run(ch1115, SH1106_ON "a3");
	KUNIT_EXPECT_EQ(test, ch1115->panel->chip.stats.moves, 1);
}

static void ram_starts_as_garbage(struct kunit *test)
{
	struct emu_fixture *fixture = emu_fixture_create(test, "module=sh1106");
	unsigned int x, lit = 0;

	emu_fixture_run(fixture, "af");
	for (x = 0; x < 128; x++)
		lit += hweight64(fixture->panel->picture->column[x]);

	KUNIT_EXPECT_GT(test, lit, 128 * 64 / 3);
	KUNIT_EXPECT_LT(test, lit, 128 * 64 * 2 / 3);
}

/* The frame rate of a module after @steps. @name is also its attach keys. */
static const struct rate {
	const char *name;
	const char *steps;
	unsigned int hertz;
} rates[] = {
	{ "module=ssd1306", "", 107 },
	{ "module=ssd1309", "", 102 },
	{ "module=ssd1315", "", 104 },
	{ "module=sh1106", "", 104 },
	{ "module=univision", "a8 2f d9 f1", 117 },
	{ "module=allvision", "d5 81", 60 },
	{ "module=ch1115", "", 0 },
	{ "module=ssd1305", "", 104 },
	{ "module=ssd1305-128x32", "a8 1f 91 3f*4", 165 },
	{ "module=sh1107", "", 104 },
	{ "module=sh1122", "", 125 },
	{ SSD1322, "", 110 },
	{ SSD1322 "-zjy", "ca :3f b3 :52 b1 :32 b8 :0c+12*15 00", 38 },
	{ SSD1325, "", 106 },
	{ "module=ssd1327", "", 113 },
	{ SSD1331, "", 102 },
	{ SSD1351, "", 74 },
};

KUNIT_ARRAY_PARAM_DESC(rates, rates, name);

static void frame_rate_follows_registers(struct kunit *test)
{
	const struct rate *rate = test->param_value;
	struct emu_fixture *fixture = emu_fixture_create(test, rate->name);
	unsigned int millihertz;

	emu_fixture_run(fixture, rate->steps);
	millihertz = emu_chip_frame_millihertz(&fixture->panel->chip);
	KUNIT_EXPECT_EQ(test, DIV_ROUND_CLOSEST(millihertz, 1000), rate->hertz);
}

static void precharge_nibble_differs_between_families(struct kunit *test)
{
	struct emu_fixture *solomon = emu_fixture_create(test, "module=ssd1306");
	struct emu_fixture *sino_wealth = emu_fixture_create(test, "module=sh1106");

	emu_fixture_run(solomon, "d9 f1");
	emu_fixture_run(sino_wealth, "d9 1f");
	KUNIT_EXPECT_EQ(test, solomon->panel->chip.reg[EMU_PRECHARGE], 15);
	KUNIT_EXPECT_EQ(test, sino_wealth->panel->chip.reg[EMU_PRECHARGE], 15);
}

static void expected_pictures_are_seen_in_order(struct kunit *test)
{
	static const u8 frames[] = { 1, 2, 3, 1, 3 };
	struct emu_fixture *fixture = emu_fixture_create(test, "module=ssd1306");
	struct emu_picture *picture = emu_fixture_create(test, "module=ssd1306")->panel->picture;
	struct emu_expected *seen;
	unsigned int i, digits = 0;

	for (i = 0; i < ARRAY_SIZE(frames); i++) {
		emu_picture_set_column(picture, 0, frames[i]);
		KUNIT_ASSERT_EQ(test, emu_watch_expect(&fixture->panel->watch, picture), 0);
	}

	emu_fixture_run(fixture, SOLOMON_ON "b0 00 10 :01 00 10 :03 00 10 :02 00 10 :01");
	/* Each picture that was seen adds its position in the list as one decimal digit. */
	list_for_each_entry(seen, &fixture->panel->watch.seen, in_seen)
		digits = digits * 10 + seen->index + 1;

	/* The first, third and fourth were seen. The second came after the third, too late. */
	KUNIT_EXPECT_EQ(test, digits, 134);
}

static struct kunit_case glass_cases[] = {
	KUNIT_CASE_PARAM(com_mapping_matches_datasheet, mappings_gen_params),
	KUNIT_CASE_PARAM(written_pixel_appears_in_right_place, pixels_gen_params),
	KUNIT_CASE(moves_are_counted_only_while_lit),
	KUNIT_CASE(ram_starts_as_garbage),
	KUNIT_CASE_PARAM(frame_rate_follows_registers, rates_gen_params),
	KUNIT_CASE(precharge_nibble_differs_between_families),
	KUNIT_CASE(expected_pictures_are_seen_in_order),
	{ }
};

static struct kunit_suite glass_suite = {
	.name = "oled-emu-glass",
	.test_cases = glass_cases,
};

kunit_test_suite(glass_suite);
