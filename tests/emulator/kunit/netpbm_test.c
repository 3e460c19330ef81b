// SPDX-License-Identifier: GPL-2.0-only
/* Tests the file formats of the glass, wait and expect files. */

#include "../netpbm.h"
#include "fixture.h"

static void pbm_is_read_and_written(struct kunit *test)
{
	static const u8 plain[] = "P4\n9 2\n\x80\x00\x01\x80";
	static const u8 commented[] = "P4 # 5\n9\t2\n\x80\x7f\x01\x80P4";
	struct emu_fixture *fixture = emu_fixture_create(test, "module=ssd1306 width=9 height=2");
	struct emu_chip_config glass = fixture->panel->wiring.config;
	struct emu_picture *picture = fixture->panel->picture;
	u8 *pbm = kunit_kzalloc(test, emu_netpbm_max(&glass), GFP_KERNEL);
	/* The last two characters are the start of a second PBM. */
	size_t len, pbm_len = sizeof(commented) - sizeof("P4");

	KUNIT_ASSERT_NOT_NULL(test, pbm);

	for (len = 0; len < pbm_len; len++)
		KUNIT_EXPECT_EQ(test, emu_netpbm_read(commented, len, &glass, picture), 0);
	KUNIT_EXPECT_EQ(test, emu_netpbm_read(commented, pbm_len + 2, &glass, picture), pbm_len);
	KUNIT_EXPECT_EQ(test, picture->column[0], 1);
	KUNIT_EXPECT_EQ(test, picture->column[8], 2);
	KUNIT_EXPECT_EQ(test, picture->column[1], 0);

	KUNIT_EXPECT_EQ(test, emu_netpbm_write(pbm, &glass, picture), sizeof(plain) - 1);
	KUNIT_EXPECT_MEMEQ(test, pbm, plain, sizeof(plain) - 1);

	KUNIT_EXPECT_EQ(test, emu_netpbm_read("P1\n9 2\n", 7, &glass, picture), -EINVAL);
	KUNIT_EXPECT_EQ(test, emu_netpbm_read("P4\n2 9\n", 7, &glass, picture), -EINVAL);
	KUNIT_EXPECT_EQ(test, emu_netpbm_read("P4\n9 x\n", 7, &glass, picture), -EINVAL);
}

#define FILE_OF(text) .file = (text), .len = sizeof(text) - 1

/* A file for a glass of two pixels, and those pixels, or that it must be refused. */
static const struct file_case {
	const char *name;
	const char *keys;
	const char *file;
	size_t len;
	u16 pixel[2];
	bool refused;
} files[] = {
	{ "PBM", "module=sh1107", FILE_OF("P4\n2 1\n\x40"), { 0, 1 } },
	{ "PGM", "module=ssd1327", FILE_OF("P5\n2 1\n15\n\x0a\x0f"), { 10, 15 } },
	{ "PPM", SSD1331, FILE_OF("P6\n2 1\n255\n\xff\x04\x84\x08\x82\x00"), { 0xf830, 0x0c00 } },
	{ "PBM for grey glass", "module=ssd1327", FILE_OF("P4\n2 1\n\x40"), .refused = true },
	{ "maxval 255", "module=ssd1327", FILE_OF("P5\n2 1\n255\n\x0a\x0f"), .refused = true },
	{ "level 16", "module=ssd1327", FILE_OF("P5\n2 1\n15\n\x10\x0f"), .refused = true },
	{ "a colour that is not 5-6-5", SSD1331, FILE_OF("P6\n2 1\n255\n\xf8\0\0\0\0\0"),
	  .refused = true },
};

KUNIT_ARRAY_PARAM_DESC(files, files, name);

static void pixels_are_read_and_written(struct kunit *test)
{
	const struct file_case *want = test->param_value;
	const struct emu_chip_config *glass;
	struct emu_panel *panel;
	char keys[64];
	size_t len;
	u8 *file;

	snprintf(keys, sizeof(keys), "%s width=2 height=1", want->keys);
	panel = emu_fixture_create(test, keys)->panel;
	glass = &panel->wiring.config;
	file = kunit_kzalloc(test, emu_netpbm_max(glass), GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, file);

	KUNIT_ASSERT_EQ(test, emu_netpbm_read(want->file, want->len, glass, panel->picture),
			want->refused ? -EINVAL : (ssize_t)want->len);
	if (want->refused)
		return;

	KUNIT_EXPECT_MEMEQ(test, panel->picture->pixel, want->pixel, sizeof(want->pixel));
	KUNIT_EXPECT_EQ(test, emu_netpbm_write(file, glass, panel->picture), want->len);
	KUNIT_EXPECT_MEMEQ(test, file, want->file, want->len);
	for (len = 0; len < want->len; len++)
		KUNIT_EXPECT_EQ(test, emu_netpbm_read(want->file, len, glass, panel->picture), 0);
}

/* The hash of a glass follows its changes, and must end up as that of a file that was read. */
static void drawn_picture_equals_its_file(struct kunit *test)
{
	static const u8 file[] = "P5\n4 1\n15\n\x01\x02\x00\x04";
	struct emu_fixture *drawn = emu_fixture_create(test, "module=sh1122 width=4 height=1");
	struct emu_panel *read = emu_fixture_create(test, "module=sh1122 width=4 height=1")->panel;

	KUNIT_ASSERT_GT(test, emu_netpbm_read(file, sizeof(file), &read->wiring.config,
					      read->picture), 0);
	emu_fixture_run(drawn, SH1122_ON "b0 00 00 10 :ff :40 a7 a6 00 10 :12");
	KUNIT_EXPECT_FALSE(test, emu_picture_equal(drawn->panel->picture, read->picture));
	emu_fixture_run(drawn, ":04");
	KUNIT_EXPECT_TRUE(test, emu_picture_equal(drawn->panel->picture, read->picture));
}

static struct kunit_case netpbm_cases[] = {
	KUNIT_CASE(pbm_is_read_and_written),
	KUNIT_CASE_PARAM(pixels_are_read_and_written, files_gen_params),
	KUNIT_CASE(drawn_picture_equals_its_file),
	{ }
};

static struct kunit_suite netpbm_suite = {
	.name = "oled-emu-netpbm",
	.test_cases = netpbm_cases,
};

kunit_test_suite(netpbm_suite);
