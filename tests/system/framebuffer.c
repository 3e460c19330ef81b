// SPDX-License-Identifier: GPL-2.0-only
/* /dev/fbN beyond plain drawing: syncing, double buffering, blanking and the console's cursor. */
#include <errno.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "lib/cases.h"
#include "lib/console.h"
#include "topics.h"

#define CURSOR_IDLE_MS 3000

static void syncs_to_the_glass(struct panel *panel)
{
	struct fbdev *fb = &panel->fb;

	panel_set(panel, "mmap_delay_ms", 1000);
	fbdev_map(fb);
	for (int i = 0; i < 6; i++) {
		/* The call comes before the driver has begun to send, and while it is sending. */
		step("fsync after %d us", i * 300);
		draw_unchecked(panel);
		usleep(i * 300);
		must(fsync(fb->fd), "fsync");
		panel_clear_stats(panel);
		glass_check(panel);
		panel_check_stat(panel, "transfers", 0, 0);

		step("msync");
		picture_noise(&panel->picture);
		surface_paint(&fb->mapped, &panel->picture, picture_rect(&panel->picture));
		must(msync(fb->mapped.data, fb->fix.smem_len, MS_SYNC), "msync");
		glass_check(panel);
	}

	step("fsync has to wake the panel");
	panel_set(panel, "idle_off_ms", 1000);
	sleep_ms(2000);
	draw_unchecked(panel);
	must(fsync(fb->fd), "fsync");
	glass_check(panel);
}

static void sync_gives_up_on_dead_bus(struct panel *panel)
{
	long start = now_us();

	panel_fault(panel, "unplug");
	draw_unchecked(panel);
	must(fsync(panel->fb.fd), "fsync");
	check_range((now_us() - start) / 1000, 0, SETTLE_MS, "milliseconds");
	panel_check_attribute(panel, "health", "absent");
	panel_fault(panel, "replug");
	glass_await(panel, RECOVERY_MS);
}

static void check_pages(struct panel *panel, int pages)
{
	struct fb_fix_screeninfo fix;
	int size = pages * panel->picture.height * panel->fb.frame.pitch;

	check_text(formatted("%d,%d", panel->picture.width, pages * panel->picture.height),
		   "/sys/class/graphics/fb%d/virtual_size", panel->fb_number);
	must(ioctl(panel->fb.fd, FBIOGET_FSCREENINFO, &fix), "FBIOGET_FSCREENINFO");
	check_equal(fix.smem_len, size, "smem_len");
	run("[ $(wc -c </dev/fb%d) = %d ]", panel->fb_number, size);
}

static void ask_for_two_pages(struct panel *panel)
{
	struct fbdev *fb = &panel->fb;

	fb->var.yres_virtual = 2 * fb->var.yres;
	must(ioctl(fb->fd, FBIOPUT_VSCREENINFO, &fb->var), "asking for two pages");
	must(ioctl(fb->fd, FBIOGET_FSCREENINFO, &fb->fix), "FBIOGET_FSCREENINFO");
}

/* Paints noise on that page of the mapping, and makes it the picture that is expected. */
static void paint_page(struct panel *panel, int page)
{
	struct surface surface = panel->fb.mapped;

	surface.data += page * panel->fb.var.yres * surface.pitch;
	picture_noise(&panel->picture);
	surface_paint(&surface, &panel->picture, picture_rect(&panel->picture));
}

static void pan_to(struct panel *panel, int page, unsigned long request)
{
	panel->fb.var.yoffset = page * panel->fb.var.yres;
	must(ioctl(panel->fb.fd, request, &panel->fb.var), "panning");
}

static void double_buffers(struct panel *panel)
{
	static const unsigned long requests[] = { FBIOPAN_DISPLAY, FBIOPUT_VSCREENINFO };
	struct fbdev *fb = &panel->fb;
	int size = fb->fix.smem_len;

	check_pages(panel, 1);
	ask_for_two_pages(panel);
	check_pages(panel, 2);
	fbdev_map(fb);
	for_each(request, requests) {
		for (int i = 0; i < 4; i++) {
			step("ioctl %#lx, frame %d", *request, i);
			panel_clear_stats(panel);
			paint_page(panel, i % 2 ? 0 : 1);
			/* Every other page is shown before its stores have been collected. */
			sleep_ms(i / 2 * SETTLE_MS);
			panel_check_stat(panel, "transfers", 0, 0);
			pan_to(panel, i % 2 ? 0 : 1, *request);
			glass_check(panel);
		}
	}

	step("stores and writes to the second page while it is in view");
	pan_to(panel, 1, FBIOPAN_DISPLAY);
	paint_page(panel, 1);
	glass_await(panel, SETTLE_MS);
	picture_noise(&panel->picture);
	surface_paint(&fb->frame, &panel->picture, picture_rect(&panel->picture));
	check_equal(pwrite(fb->fd, fb->frame.data, size, size), size, "bytes written");
	glass_await(panel, SETTLE_MS);

	step("the program has ended");
	fbdev_close(fb);
	sleep_ms(SETTLE_MS);
	glass_check(panel);
	fbdev_open(fb, panel->fb_number);
	check_pages(panel, 1);
	draw_noise(panel);
}

static void refuses_what_does_not_fit(struct panel *panel)
{
	struct fb_var_screeninfo var = panel->fb.var;

	draw_noise(panel);
	var.yoffset = var.yres;
	check(ioctl(panel->fb.fd, FBIOPAN_DISPLAY, &var), "it pans to a page that it lacks");
	check(ioctl(panel->fb.fd, FBIOPUT_VSCREENINFO, &var), "it sets such an offset");
	var = panel->fb.var;
	var.yres_virtual = 3 * var.yres;
	check(ioctl(panel->fb.fd, FBIOPUT_VSCREENINFO, &var), "it offers three pages");
	var.yres_virtual = 2 * var.yres;
	var.yres = var.yres_virtual;
	check(ioctl(panel->fb.fd, FBIOPUT_VSCREENINFO, &var), "the screen has grown");
	check_pages(panel, 1);
	glass_check(panel);
}

static void keeps_pages_that_fbset_asked_for(struct panel *panel)
{
	ask_for_two_pages(panel);
	panel_open(panel);
	check_pages(panel, 2);
	pan_to(panel, 1, FBIOPAN_DISPLAY);
	panel_open(panel);
	check_pages(panel, 2);
}

static void blank_outlasts_kms_clients(struct panel *panel)
{
	struct picture before;
	struct kms kms;

	draw_noise(panel);
	picture_copy(&before, &panel->picture);
	write_number(FB_BLANK_NORMAL, "/sys/class/graphics/fb%d/blank", panel->fb_number);
	panel_clear_stats(panel);
	kms_open(&kms, panel->card);
	kms_close(&kms);
	sleep_ms(RECOVERY_MS);
	panel_check_stat(panel, "transfers", 0, 0);
	panel_check_attribute(panel, "panel_state", "off");

	step("a client that sets a mode shows its own picture, for as long as it runs");
	draw_by_kms(panel);
	glass_await_dark(panel);
	sleep_ms(RECOVERY_MS);
	panel_check_state(panel, "lit", 0);

	picture_copy(&panel->picture, &before);
	fbdev_blank(&panel->fb, false);
	glass_check(panel);
}

static void check_console_is_idle(struct panel *panel)
{
	sleep_ms(SETTLE_MS);
	panel_clear_stats(panel);
	sleep_ms(CURSOR_IDLE_MS);
	panel_check_stat(panel, "transfers", 0, 0);
}

/* The cursor is an underline in the cell of that column, on the first line of 8x8 text. */
static void check_cursor_at(struct panel *panel, int column)
{
	check_console_is_idle(panel);
	console_render(&panel->picture);
	if (column >= 0)
		picture_invert(&panel->picture, (struct rect){ 8 * column, 7, 8, 1 });
	glass_check(panel);
}

static void cursor_is_steady(struct panel *panel)
{
	console_move(panel->fb.fd, panel->fb_number);
	console_clear();
	console_write(SHOW_CURSOR "ab");
	check_cursor_at(panel, 2);
	console_write("\b\b");
	check_cursor_at(panel, 0);
	console_write(HIDE_CURSOR);
	check_cursor_at(panel, -1);

	step("a program's picture stays");
	console_write(SHOW_CURSOR);
	draw_noise(panel);
	check_console_is_idle(panel);
	glass_check(panel);

	step("the panel goes to sleep");
	panel_set(panel, "idle_off_ms", CURSOR_IDLE_MS);
	sleep_ms(2 * CURSOR_IDLE_MS);
	panel_check_attribute(panel, "panel_state", "asleep");
}

void framebuffer_cases(add_case_fn add)
{
	add(syncs_to_the_glass, "fsync() and msync() return once the picture is on the glass");
	add(double_buffers, "double buffering by panning");
	add(refuses_what_does_not_fit, "pages and offsets that do not fit are refused");
	add(keeps_pages_that_fbset_asked_for, "a second page that was set up beforehand stays");
	add(blank_outlasts_kms_clients, "a blank outlasts programs that open the card");
	add(cursor_is_steady, "the cursor is steady, and an idle console sends nothing");
}

static void add_on_i2c(void (*test)(struct panel *panel), const char *title)
{
	lit_case(test, SETUP(&models[HICENDA]), title);
}

void framebuffer_tests(void)
{
	framebuffer_cases(add_on_i2c);
	add_on_i2c(sync_gives_up_on_dead_bus, "fsync() returns when the panel is absent");
}
