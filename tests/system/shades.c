// SPDX-License-Identifier: GPL-2.0-only
/* The conversion of a program's colours to grey levels and to RGB565. */
#include "lib/cases.h"
#include "lib/colour.h"
#include "lib/console.h"
#include "topics.h"

/* The colours that a surface holds, indexed [y][x]. */
static unsigned int colours[PICTURE_MAX_SIDE][PICTURE_MAX_SIDE];

/* Returns the colour that a pixel of @format holds after @argb has been put there. */
static unsigned int as_stored(unsigned int argb, unsigned int format)
{
	switch (format_bpp(format)) {
	case 1:
		return colour_brightest(argb) >= 0x80 ? 0xffffff : 0;
	case 8:
		return colour_brightest(argb) * 0x010101;
	case 16:
		return colour_from_rgb565(colour_to_rgb565(argb));
	default:
		return argb & 0xffffff;
	}
}

/*
 * The first 1024 pixels get every value of grey and of each channel, so that each step of
 * the rounding shows. The others are random, and so is the alpha, which has no effect.
 */
static void paint(const struct surface *surface, struct rect area, bool with_ramps)
{
	static const unsigned int ramps[] = { 0x010101, 0x010000, 0x000100, 0x000001 };

	for (int i = 0; i < area.width * area.height; i++) {
		int x = area.x + i % area.width, y = area.y + i / area.width;
		unsigned int argb = random_below(256) << 24 | random_below(1 << 24);

		if (with_ramps && i / 256 < ARRAY_SIZE(ramps))
			argb = (argb & 0xff000000) | i % 256 * ramps[i / 256];
		surface_put(surface, x, y, argb);
		colours[y][x] = as_stored(argb, surface->format);
	}
}

static void await_colours(struct panel *panel, enum mono_mode mode)
{
	struct picture *picture = &panel->picture;

	for (int y = 0; y < picture->height; y++)
		for (int x = 0; x < picture->width; x++)
			picture_set(picture, x, y,
				    colour_shown(colours[y][x], picture->format, mode, x, y));
	glass_await(panel, settle_ms(panel));
}

static void set_mode(struct panel *panel, enum mono_mode mode)
{
	write_text(mono_modes[mode], "%s/mono_mode", panel->sysfs);
}

/* The driver must convert the frame again for each mode, and keep the dither still in damage. */
static void converts_format(struct panel *panel, struct kms *kms, __u32 format)
{
	struct rect whole = picture_rect(&panel->picture);
	struct kms_buffer buffer;

	kms_create_buffer(kms, &buffer, format);
	paint(&buffer.surface, whole, true);
	must(kms_set_mode(kms, &buffer), "setting the mode");
	for (enum mono_mode mode = 0; mode < NUM_MONO_MODES; mode++) {
		step("%.4s, %s", (const char *)&format, mono_modes[mode]);
		set_mode(panel, mode);
		await_colours(panel, mode);
	}
	for (enum mono_mode mode = 0; mode < NUM_MONO_MODES; mode++) {
		struct rect area = random_rect(&panel->picture, 20);

		step("%.4s, %s, damage", (const char *)&format, mono_modes[mode]);
		set_mode(panel, mode);
		paint(&buffer.surface, area, false);
		must(kms_dirty(kms, &buffer, &area, 1), "DIRTYFB");
		await_colours(panel, mode);
	}

	panel_clear_stats(panel);
	must(kms_dirty(kms, &buffer, NULL, 0), "DIRTYFB");
	panel_check_stat(panel, "transfers", 0, 0);
}

static void converts_each_format(struct panel *panel)
{
	struct kms kms;

	kms_open(&kms, panel->card);
	for_each(format, kms_formats)
		converts_format(panel, &kms, *format);

	step("invert");
	panel_set(panel, "invert", 1);
	panel->inverted = true;
	converts_format(panel, &kms, DRM_FORMAT_XRGB8888);
	kms_close(&kms);
}

static void converts_fbdev(struct panel *panel)
{
	static const int depths[] = { 32, 16, 1 };

	board_load_driver();
	for_each(bpp, depths) {
		step("%d bpp", *bpp);
		write_number(*bpp, PARAMETERS "/fbdev_bpp");
		panel_light(panel);
		check_equal(panel->fb.var.bits_per_pixel, *bpp, "bits per pixel");
		paint(&panel->fb.frame, picture_rect(&panel->picture), true);
		fbdev_write_rows(&panel->fb, 0, panel->picture.height);
		await_colours(panel, BRIGHTEST);
		fbdev_close(&panel->fb);
		panel_unbind(panel);
	}
}

/* A level of 4 is over a quarter of white. */
#define READABLE_LEVEL 4

static int highest_level(const struct picture *picture, struct rect area)
{
	unsigned int highest = 0;

	for (int y = area.y; y < area.y + area.height; y++)
		for (int x = area.x; x < area.x + area.width; x++)
			if (picture_get(picture, x, y) > highest)
				highest = picture_get(picture, x, y);
	return highest;
}

/* Each colour but black is used for text on black, and each background for black text. */
static void shows_console_colours(struct panel *panel)
{
	const int columns = panel->picture.width / 8;
	struct picture seen;

	console_move(panel->fb.fd, panel->fb_number);
	console_show(true);
	console_clear();
	for (int colour = 1; colour < 16; colour++)
		console_write(formatted("\033[0;%dmW", (colour < 8 ? 30 : 82) + colour));
	for (int colour = 1; colour < 8; colour++)
		console_write(formatted("\033[0;30;%dmW", 40 + colour));
	console_write("\033[0m");
	console_render(&panel->picture);
	glass_await(panel, RECOVERY_MS);
	if (panel->picture.format != GREY)
		return;

	glass_read(panel, &seen);
	for (int i = 0; i < 15 + 7; i++) {
		struct rect cell = { i % columns * 8, i / columns * 8, 8, 8 };

		step("character %d", i);
		check_range(highest_level(&seen, cell), READABLE_LEVEL, 15, "the brighter level");
		check_range(picture_count(&seen, cell), 8, 56, "pixels that are not black");
	}
}

/* The property is wrong for this glass. properties.c has glass that needs it. */
static void swaps_red_and_blue(struct panel *panel)
{
	struct picture *picture = &panel->picture;

	draw_unchecked(panel);
	for (int y = 0; y < picture->height; y++) {
		for (int x = 0; x < picture->width; x++) {
			unsigned int value = picture_get(picture, x, y);

			picture_set(picture, x, y,
				    (value & 31) << 11 | (value & 0x7e0) | value >> 11);
		}
	}
	glass_await(panel, settle_ms(panel));
}

void shades_tests(void)
{
	for_each(each, per_controller) {
		const struct module *module = *each;
		enum pixel_format format = module_chip(module)->format;

		if (format == MONO)
			continue;
		if (is_in_run(module->controller, BIT(SSD1327) | BIT(SSD1351)))
			lit_case(converts_each_format, SETUP(module, SPI),
				 "each KMS format in each mono_mode");
		if (format != COLOUR)
			continue;
		lit_case(swaps_red_and_blue,
			 SETUP(module, SPI, .properties = "pmoled,swap-red-blue;"),
			 "pmoled,swap-red-blue puts RGB glass wrong");
	}
	lit_case(converts_each_format, SETUP(per_controller[SH1122], .orientation.rotation = 90),
		 "each KMS format in each mono_mode");
	lit_case(converts_each_format,
		 SETUP(per_controller[SSD1331], SPI, .orientation.rotation = 270),
		 "each KMS format in each mono_mode");
	wired_case(converts_fbdev, SETUP(per_controller[SSD1325], SPI), "fbdev at each depth");
	wired_case(converts_fbdev, SETUP(&generics[SSD1331], SPI), "fbdev at each depth");
	lit_case(shows_console_colours, SETUP(&generics[SSD1325], SPI),
		 "console text is readable in every colour");
	lit_case(shows_console_colours, SETUP(&generics[SSD1331], SPI),
		 "console text has its colours");
}
