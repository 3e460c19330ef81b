// SPDX-License-Identifier: GPL-2.0-only
#include "console.h"
#include "draw.h"

long settle_ms(const struct panel *panel)
{
	return panel->picture.format == MONO ? SETTLE_MS : 2 * SETTLE_MS;
}

long ram_bytes(const struct panel *panel, long pixels)
{
	/* Each pixel of this glass takes two segments. */
	if (panel->setup.module == &breakouts[SSD1322_128X64])
		pixels *= 2;
	return pixels * pixel_bits(panel->picture.format) / 8;
}

long bus_clocks(const struct panel *panel, long bytes)
{
	return bytes * (panel->setup.bus == SPI ? 8 : 9);
}

void draw(struct panel *panel)
{
	fbdev_write(&panel->fb, &panel->picture);
	sleep_ms(settle_ms(panel));
	glass_check(panel);
}

void draw_noise(struct panel *panel)
{
	picture_noise(&panel->picture);
	draw(panel);
}

long draw_counted(struct panel *panel)
{
	panel_clear_stats(panel);
	draw(panel);
	return panel_stat(panel, "clocks");
}

void draw_unchecked(struct panel *panel)
{
	picture_noise(&panel->picture);
	fbdev_write(&panel->fb, &panel->picture);
}

static void paint_noise(struct panel *panel, const struct surface *surface)
{
	picture_noise(&panel->picture);
	surface_paint(surface, &panel->picture, picture_rect(&panel->picture));
}

void draw_by_mmap(struct panel *panel)
{
	if (!panel->fb.mapped.data)
		fbdev_map(&panel->fb);
	paint_noise(panel, &panel->fb.mapped);
	glass_await(panel, RECOVERY_MS);
}

static void print_and_check(struct panel *panel, const char *text)
{
	console_write(text);
	console_render(&panel->picture);
	check(picture_count(&panel->picture, picture_rect(&panel->picture)),
	      "the console is empty");
	glass_await(panel, RECOVERY_MS);
}

void draw_by_console(struct panel *panel)
{
	char lines[TEXT_SIZE] = "";
	int used = 0;

	console_show(true);
	console_clear();
	print_and_check(panel, "\033[31mRed \033[32mGreen \033[34mBlue\033[0m");
	/* This is more lines than the glass holds, so the console scrolls. */
	for (int line = 1; line <= panel->picture.height / 8; line++)
		used += sprintf(lines + used, "\n%d", line);
	print_and_check(panel, formatted("%s\n$ ls", lines));
	print_and_check(panel, "\nbin");
	console_show(false);
}

void draw_by_moved_console(struct panel *panel)
{
	console_move(panel->fb.fd, panel->fb_number);
	draw_by_console(panel);
}

void draw_start_kms(struct panel *panel, struct kms *kms, struct kms_buffer *buffer, __u32 format)
{
	kms_open(kms, panel->card);
	check_equal(kms->mode.hdisplay, panel->picture.width, "the mode's width");
	check_equal(kms->mode.vdisplay, panel->picture.height, "the mode's height");
	kms_create_buffer(kms, buffer, format);
	buffer->surface.near_threshold = true;
	paint_noise(panel, &buffer->surface);
	must(kms_set_mode(kms, buffer), "setting the mode");
	glass_check(panel);
}

void draw_dirty(struct panel *panel, struct kms *kms, struct kms_buffer *buffer)
{
	struct rect areas[3];

	for_each(area, areas) {
		*area = random_rect(&panel->picture, 24);
		picture_invert(&panel->picture, *area);
		surface_paint(&buffer->surface, &panel->picture, *area);
	}
	must(kms_dirty(kms, buffer, areas, ARRAY_SIZE(areas)), "DIRTYFB");
	glass_check(panel);
}

void draw_flip(struct panel *panel, struct kms *kms, struct kms_buffer *buffer)
{
	paint_noise(panel, &buffer->surface);
	must(kms_flip(kms, buffer), "flipping");
	kms_wait_flip(kms);
	glass_check(panel);
}

void draw_by_kms(struct panel *panel)
{
	struct kms_buffer front, back;
	struct kms kms;

	draw_start_kms(panel, &kms, &front, DRM_FORMAT_XRGB8888);
	draw_dirty(panel, &kms, &front);
	kms_create_buffer(&kms, &back, DRM_FORMAT_XRGB8888);
	draw_flip(panel, &kms, &back);
	draw_dirty(panel, &kms, &back);
	kms_close(&kms);
}
