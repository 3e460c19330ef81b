// SPDX-License-Identifier: GPL-2.0-only
/* Burn-in protection: dimming, switching off and pixel shift. */
#include "lib/cases.h"
#include "lib/suspend.h"
#include "topics.h"

#define BRIGHTNESS 200
#define DIM_MS 10000
#define OFF_MS 20000
#define SHIFT_MS 2000
/* The panel is checked this long before or after a deadline. */
#define MARGIN_MS 1000

static void check_awake(struct panel *panel, int brightness)
{
	glass_check(panel);
	contrast_check(panel, brightness);
	panel_check_attribute(panel, "panel_state", "on");
}

static void check_dimmed(struct panel *panel, int brightness)
{
	panel_check_state(panel, "lit", 1);
	contrast_check(panel, brightness / 4);
	panel_check_attribute(panel, "panel_state", "dimmed");
	check_equal(panel_backlight(panel, "brightness"), brightness, "the user's brightness");
}

static void check_asleep(struct panel *panel)
{
	panel_check_off(panel);
	panel_check_attribute(panel, "panel_state", "asleep");
}

static void start_idling(struct panel *panel)
{
	panel_set_brightness(panel, BRIGHTNESS);
	panel_set(panel, "idle_dim_ms", DIM_MS);
	panel_set(panel, "idle_off_ms", OFF_MS);
	draw_noise(panel);
}

static void wake(struct panel *panel, int brightness)
{
	picture_toggle(&panel->picture, 5, 5);
	fbdev_write(&panel->fb, &panel->picture);
	/* Waking may take only the delays of a power-up. A switched VDD adds one of them. */
	glass_await(panel, panel->setup.supply == ALWAYS_ON ? 400 : 600);
	sleep_ms(SETTLE_MS);
	check_awake(panel, brightness);
}

static void redraw_for(struct panel *panel, int ms)
{
	for (; ms > 0; ms -= MARGIN_MS) {
		fbdev_write_rows(&panel->fb, 0, panel->picture.height);
		sleep_ms(MARGIN_MS);
	}
}

static void counts_from_last_change(struct panel *panel)
{
	start_idling(panel);
	panel_set(panel, "resync_ms", 3000);
	redraw_for(panel, DIM_MS - MARGIN_MS);
	check_awake(panel, BRIGHTNESS);
	wake(panel, BRIGHTNESS);
	redraw_for(panel, DIM_MS - MARGIN_MS);
	check_awake(panel, BRIGHTNESS);
	redraw_for(panel, 2 * MARGIN_MS);
	check_dimmed(panel, BRIGHTNESS);
	wake(panel, BRIGHTNESS);

	redraw_for(panel, OFF_MS - MARGIN_MS);
	check_dimmed(panel, BRIGHTNESS);
	glass_check(panel);
	redraw_for(panel, 2 * MARGIN_MS);
	check_asleep(panel);
	panel_clear_stats(panel);
	redraw_for(panel, 5 * MARGIN_MS);
	panel_check_stat(panel, "transfers", 0, 0);
	wake(panel, BRIGHTNESS);
	panel_check_stat(panel, "changes", 1, 1);
}

static void is_off_by_default(struct panel *panel)
{
	panel_set_brightness(panel, BRIGHTNESS);
	draw_noise(panel);
	panel_clear_stats(panel);
	sleep_ms(15 * 60000);
	panel_check_stat(panel, "transfers", 0, 0);
	check_awake(panel, BRIGHTNESS);
}

static void follows_backlight(struct panel *panel)
{
	start_idling(panel);
	sleep_ms(DIM_MS + MARGIN_MS);
	panel_set_brightness(panel, 120);
	check_dimmed(panel, 120);
	sleep_ms(OFF_MS);
	panel_set_brightness(panel, 80);
	check_asleep(panel);
	wake(panel, 80);

	step("the settings are turned off");
	sleep_ms(OFF_MS + MARGIN_MS);
	panel_set(panel, "idle_off_ms", 0);
	panel_set(panel, "idle_dim_ms", 0);
	sleep_ms(MARGIN_MS);
	check_awake(panel, 80);
}

static void follows_blanking(struct panel *panel)
{
	start_idling(panel);
	sleep_ms(OFF_MS + MARGIN_MS);
	fbdev_blank(&panel->fb, true);
	panel_check_attribute(panel, "panel_state", "off");
	draw_unchecked(panel);
	sleep_ms(2 * OFF_MS);
	panel_check_off(panel);
	fbdev_blank(&panel->fb, false);
	sleep_ms(DIM_MS - MARGIN_MS);
	check_awake(panel, BRIGHTNESS);
	sleep_ms(2 * MARGIN_MS);
	check_dimmed(panel, BRIGHTNESS);

	step("bl_power");
	write_number(FB_BLANK_POWERDOWN, "/sys/class/backlight/pmoled-%s/bl_power", panel->device);
	draw_unchecked(panel);
	sleep_ms(MARGIN_MS);
	panel_check_off(panel);
	write_number(FB_BLANK_UNBLANK, "/sys/class/backlight/pmoled-%s/bl_power", panel->device);
	sleep_ms(MARGIN_MS);
	check_awake(panel, BRIGHTNESS);
}

static void follows_suspend(struct panel *panel)
{
	static const int idle_times_ms[] = { DIM_MS, OFF_MS };

	start_idling(panel);
	for_each(idle_ms, idle_times_ms) {
		sleep_ms(*idle_ms + MARGIN_MS);
		panel_fault(panel, "cut-in-sleep");
		suspend_and_resume();
		sleep_ms(MARGIN_MS);
		check_awake(panel, BRIGHTNESS);
	}
	sleep_ms(OFF_MS);
	check_asleep(panel);
}

/*
 * Pixel shift moves the picture by -1, 0 or 1 pixels on each axis. Returns which of those
 * nine offsets the glass shows, or -1.
 */
static int shown_offset(struct panel *panel)
{
	struct picture seen, wanted;

	glass_read(panel, &seen);
	for (int offset = 0; offset < 9; offset++) {
		glass_wanted(panel, &wanted);
		picture_move(&wanted, offset % 3 - 1, offset / 3 - 1);
		if (picture_equal(&seen, &wanted))
			return offset;
	}
	return -1;
}

static int await_offset(struct panel *panel)
{
	long deadline = now_us() + SETTLE_MS * 1000;
	int offset;

	while ((offset = shown_offset(panel)) < 0)
		keep_waiting(deadline, "the picture, moved by at most a pixel");
	return offset;
}

static void shifts_picture(struct panel *panel)
{
	unsigned int visited = 0;
	int last = -1;

	draw_noise(panel);
	panel_set(panel, "resync_ms", 3 * SHIFT_MS / 2);
	panel_set(panel, "pixel_shift_ms", SHIFT_MS);
	sleep_ms(SHIFT_MS / 2);
	for (int i = 0; i < 10; i++) {
		int offset = await_offset(panel);

		step("period %d", i);
		check(offset != last, "the picture has not moved");
		visited |= BIT(offset);
		last = offset;
		picture_invert(&panel->picture, random_rect(&panel->picture, 30));
		fbdev_write(&panel->fb, &panel->picture);
		sleep_ms(SHIFT_MS);
	}
	check_range(__builtin_popcount(visited), 4, 9, "different offsets");

	panel_set(panel, "pixel_shift_ms", 0);
	glass_await(panel, SETTLE_MS);
	panel_set(panel, "resync_ms", 0);
	sleep_ms(SETTLE_MS);
	panel_clear_stats(panel);
	sleep_ms(3 * SHIFT_MS);
	panel_check_stat(panel, "changes", 0, 0);
}

static void shifts_inverted_picture(struct panel *panel)
{
	panel_set(panel, "invert", 1);
	panel->inverted = true;
	shifts_picture(panel);
}

static void shift_is_not_activity(struct panel *panel)
{
	start_idling(panel);
	panel_set(panel, "pixel_shift_ms", SHIFT_MS);
	redraw_for(panel, DIM_MS + MARGIN_MS);
	check_dimmed(panel, BRIGHTNESS);
	redraw_for(panel, OFF_MS - DIM_MS);
	check_asleep(panel);
	panel_clear_stats(panel);
	sleep_ms(5 * SHIFT_MS);
	fbdev_blank(&panel->fb, true);
	sleep_ms(5 * SHIFT_MS);
	panel_check_stat(panel, "transfers", 0, 0);

	fbdev_blank(&panel->fb, false);
	suspend_and_resume();
	/* The panel powers up in the background. */
	sleep_ms(MARGIN_MS);
	await_offset(panel);
	panel_clear_stats(panel);
	sleep_ms(2 * SHIFT_MS);
	check(panel_stat(panel, "changes"), "pixel shift has stopped");
}

void idle_tests(void)
{
	const struct setup *small = SETUP(&models[UNIVISION], .supply = SWITCHED_PUMP);
	const char *title = "pixel shift moves the picture and never wraps it";

	lit_case(is_off_by_default, small, "nothing happens by default");
	lit_case(counts_from_last_change, small, "dims and sleeps after the last real change");
	lit_case(counts_from_last_change, SETUP(&models[DEP], SPI),
		 "dims and sleeps after the last real change");
	lit_case(follows_backlight, small, "dimming follows the backlight");
	lit_case(follows_blanking, small, "unblanking restarts the idle timers");
	lit_case(follows_suspend, small, "resume restarts the idle timers");
	lit_case(shifts_picture, SETUP(&models[WISEVISION]), title);
	lit_case(shifts_inverted_picture, SETUP(&models[HICENDA], .orientation.rotation = 90),
		 title);
	for (enum controller_id id = SSD1305; id < NUM_CONTROLLERS; id++) {
		const struct module *module = per_controller[id];

		/* The remainders only spread the supplies and inversion over the controllers. */
		if (is_in_run(id, BIT(SSD1325) | BIT(SSD1351)))
			lit_case(counts_from_last_change,
				 USUAL_SETUP(module, .supply = id % 2 ? SWITCHED_VCC : ALWAYS_ON),
				 "dims and sleeps after the last real change");
		if (is_in_run(id, BIT(SH1107) | BIT(SSD1325) | BIT(SSD1322) | BIT(SSD1331)))
			lit_case(id % 2 ? shifts_inverted_picture : shifts_picture,
				 USUAL_SETUP(module), title);
	}
	lit_case(shift_is_not_activity, small, "pixel shift does not keep the panel awake");
}
