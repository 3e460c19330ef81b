// SPDX-License-Identifier: GPL-2.0-only
/* The conversion of a program's colours to lit and dark pixels. */
#include "lib/cases.h"
#include "topics.h"

static void takes_each_format(struct panel *panel)
{
	struct kms_buffer buffer;
	struct kms kms;

	for_each(format, kms_formats) {
		step("%.4s", (const char *)format);
		draw_start_kms(panel, &kms, &buffer, *format);
		draw_dirty(panel, &kms, &buffer);
		kms_close(&kms);
	}
}

struct depth {
	int bpp;
	struct setup setup;
};

static const struct depth depths[] = {
	{ 32, { .module = &models[HICENDA] } },
	{ 16, { .module = &models[HICENDA] } },
	{ 16, { &generics[SSD1306], .width = 62, .height = 30, .emu_keys = "column=0",
		.properties = "pmoled,column-offset = <0>;" } },
	{ 1, { .module = &models[WISEVISION] } },
	{ 1, { .module = &models[HICENDA] } },
	{ 1, { &generics[SSD1306], .height = 39, .orientation.rotation = 90 } },
};

static void works_at_depth(const void *arg)
{
	const struct depth *depth = arg;
	struct panel *panel;
	struct fbdev *fb;

	board_load_driver();
	write_number(depth->bpp, PARAMETERS "/fbdev_bpp");
	panel = panel_start(&depth->setup);
	fb = &panel->fb;
	check_equal(fb->var.bits_per_pixel, depth->bpp, "bits per pixel");
	/*
	 * Rows must not be padded: ssd1307fb does not pad them, and luma.core ignores
	 * the stride.
	 */
	check_equal(fb->fix.line_length, (fb->var.xres * depth->bpp + 7) / 8, "the stride");
	fb->frame.near_threshold = true;
	draw_noise(panel);
	draw_by_mmap(panel);

	step("one row");
	surface_paint(&fb->frame, &panel->picture, picture_rect(&panel->picture));
	picture_invert(&panel->picture, (struct rect){ 0, 11, panel->picture.width, 1 });
	surface_paint(&fb->frame, &panel->picture, picture_rect(&panel->picture));
	fbdev_write_rows(fb, 11, 1);
	glass_await(panel, SETTLE_MS);

	step("KMS");
	draw_by_kms(panel);
	step("console");
	draw_by_moved_console(panel);
}

/* A colour, and whether it is lit with mono_mode "brightest" and with "luma". */
struct swatch {
	unsigned int colour;
	bool brightest;
	bool luma;
};

static const struct swatch swatches[] = {
	{ 0x000000, false, false },
	{ 0x7f7f7f, false, false },
	{ 0x808080, true, true },
	{ 0xffffff, true, true },
	{ 0xff0000, true, false },
	{ 0x00ff00, true, true },
	{ 0x0000ff, true, false },
	{ 0x00aa00, true, false },
	{ 0xff00ff, true, false },
	{ 0xffff55, true, true },
};

static void set_mono_mode(struct panel *panel, const char *mode)
{
	write_text(mode, "%s/mono_mode", panel->sysfs);
	panel_check_attribute(panel, "mono_mode", mode);
}

static void expect_swatches(struct panel *panel, bool luma)
{
	for_each(swatch, swatches) {
		struct rect area = { 6 * (swatch - swatches), 4, 6, 20 };

		surface_fill(&panel->fb.frame, area, swatch->colour);
		picture_fill(&panel->picture, area, luma ? swatch->luma : swatch->brightest);
	}
}

/* The frame is written only once, so the driver must redraw it after each change of setting. */
static void redraws_on_change(struct panel *panel)
{
	expect_swatches(panel, false);
	fbdev_write_rows(&panel->fb, 0, panel->picture.height);
	glass_await(panel, SETTLE_MS);

	set_mono_mode(panel, "luma");
	expect_swatches(panel, true);
	glass_await(panel, SETTLE_MS);

	panel_set(panel, "invert", 1);
	panel->inverted = true;
	glass_await(panel, SETTLE_MS);

	step("changed while blanked");
	fbdev_blank(&panel->fb, true);
	set_mono_mode(panel, "brightest");
	panel_check_off(panel);
	fbdev_blank(&panel->fb, false);
	expect_swatches(panel, false);
	glass_check(panel);

	step("a KMS client, inverted");
	draw_by_kms(panel);
}

/*
 * Fills the screen with the grey @level, and reads the glass back into the panel's
 * picture. Returns the number of lit pixels.
 */
static int show_grey(struct panel *panel, struct kms *kms, struct kms_buffer *buffer, int level)
{
	surface_fill(&buffer->surface, picture_rect(&panel->picture), level * 0x010101);
	must(kms_dirty(kms, buffer, NULL, 0), "DIRTYFB");
	glass_read(panel, &panel->picture);
	return picture_count(&panel->picture, picture_rect(&panel->picture));
}

static void dithers(struct panel *panel)
{
	int pixels = panel->picture.width * panel->picture.height;
	struct kms_buffer buffer;
	struct kms kms;

	draw_start_kms(panel, &kms, &buffer, DRM_FORMAT_XRGB8888);
	set_mono_mode(panel, "dither");
	check_equal(show_grey(panel, &kms, &buffer, 0), 0, "pixels lit in black");
	check_equal(show_grey(panel, &kms, &buffer, 255), pixels, "pixels lit in white");
	for (int level = 20; level < 255; level += 36) {
		int share = 255 * show_grey(panel, &kms, &buffer, level) / pixels;

		step("grey %d", level);
		check_range(share, level - 5, level + 5, "the share of lit pixels, of 255");
		check_range(picture_count(&panel->picture, (struct rect){ 3, 5, 8, 8 }),
			    level / 4 - 2, level / 4 + 2, "pixels lit in a square of 64");

		/* The pattern depends only on the position, so redrawing must send nothing. */
		panel_clear_stats(panel);
		for (int i = 0; i < 4; i++) {
			struct rect area = random_rect(&panel->picture, 30);

			must(kms_dirty(&kms, &buffer, &area, 1), "DIRTYFB");
		}
		must(kms_dirty(&kms, &buffer, NULL, 0), "DIRTYFB");
		panel_check_stat(panel, "transfers", 0, 0);
	}
	kms_close(&kms);
}

void pixels_tests(void)
{
	const struct setup *small = SETUP(&models[UNIVISION]);

	lit_case(takes_each_format, small, "each KMS format");
	lit_case(takes_each_format,
		 SETUP(&generics[SSD1306], .height = 21, .orientation.rotation = 270),
		 "each KMS format");
	for_each(depth, depths)
		test_case(works_at_depth, depth, "fbdev at %d bpp (%s)", depth->bpp,
			  setup_title(&depth->setup));
	lit_case(redraws_on_change, small, "mono_mode and invert redraw at once");
	lit_case(dithers, small, "dither keeps greys and stays still");
}
