// SPDX-License-Identifier: GPL-2.0-only
/* The makers' start-up values and the power sequence. The emulator checks the sequence. */
#include "lib/cases.h"
#include "lib/registers.h"
#include "lib/suspend.h"
#include "topics.h"

struct maker_values {
	enum model_id model;
	enum supply supply;
	int oscillator;
	int contrast;
	int precharge;
	int discharge;
	int vcomh;
	int pump_millivolt;	/* 0 on external VCC */
	int width_mm;
	int height_mm;
};

/* The values for the Univision and DEP modules are best guesses, as the manual says. */
static const struct maker_values maker_values[] = {
	{ HICENDA,    SWITCHED_PUMP, 15, 0x1f,  1, 15, 0x20, 7500,  9,  5 },
	{ HICENDA,    SWITCHED_VCC,  15, 0x1f,  1, 15, 0x20,    0,  9,  5 },
	{ UNIVISION,  SWITCHED_PUMP,  8, 0x8f, 15,  1, 0x30, 7500, 13, 10 },
	{ UNIVISION,  SWITCHED_VCC,   8, 0x8f,  2,  2, 0x30,    0, 13, 10 },
	{ DEP,        SWITCHED_VCC,   5, 0x80,  2,  2, 0x35,    0, 42, 11 },
	{ ALLVISION,  SWITCHED_PUMP,  8, 0xff, 15,  1, 0x40, 9000, 29, 15 },
	{ ALLVISION,  SWITCHED_VCC,   8, 0xbf,  2,  2, 0x40,    0, 29, 15 },
	{ WISEVISION, SWITCHED_PUMP,  9, 0xb0,  2,  2, 0x30, 7500, 22, 11 },
	{ WISEVISION, SWITCHED_VCC,   9, 0xb0,  2,  2, 0x30,    0, 22, 11 },
};

static void check_mode(struct panel *panel, const struct maker_values *values)
{
	long true_millihertz = panel_state(panel, "frame_millihertz");
	struct kms kms;

	kms_open(&kms, panel->card);
	check_equal(kms.width_mm, values->width_mm, "width in mm");
	check_equal(kms.height_mm, values->height_mm, "height in mm");
	/* The datasheets that give the oscillator's frequency give it to within 10%. */
	if (true_millihertz)
		check_range(kms.mode.vrefresh * 1000, true_millihertz * 95 / 100,
			    true_millihertz * 105 / 100, "refresh rate in mHz");
	kms_close(&kms);
}

/*
 * On unblanking, the glass must change exactly once: from dark to the frame that was
 * drawn while it was blanked.
 */
static void blank_and_come_back(struct panel *panel)
{
	struct registers before;

	draw_noise(panel);
	registers_read(panel, &before);
	fbdev_blank(&panel->fb, true);
	panel_check_off(panel);
	panel_check_attribute(panel, "panel_state", "off");

	panel_clear_stats(panel);
	draw_unchecked(panel);
	sleep_ms(SETTLE_MS);
	panel_check_stat(panel, "transfers", 0, 0);

	fbdev_blank(&panel->fb, false);
	glass_check(panel);
	panel_check_stat(panel, "changes", 1, 1);
	panel_check_stat(panel, "light_ups", 1, 1);
	registers_check(panel, &before);
	panel_check_attribute(panel, "panel_state", "on");
}

static void uses_maker_values(const void *arg)
{
	const struct maker_values *values = arg;
	struct panel *panel = panel_start(SETUP(&models[values->model], .supply = values->supply));

	panel_check_stat(panel, "resets", 1, 2);
	panel_check_state(panel, "divider", 1);
	panel_check_state(panel, "oscillator", values->oscillator);
	panel_check_state(panel, "contrast", values->contrast);
	panel_check_state(panel, "precharge", values->precharge);
	panel_check_state(panel, "discharge", values->discharge);
	panel_check_state(panel, "vcomh", values->vcomh);
	panel_check_state(panel, "pump", values->supply == SWITCHED_PUMP);
	if (values->pump_millivolt)
		panel_check_state(panel, "pump_millivolt", values->pump_millivolt);
	check_equal(panel_backlight(panel, "brightness"), values->contrast, "brightness");
	check_mode(panel, values);
	blank_and_come_back(panel);
}

static void check_dimmest(struct panel *panel)
{
	glass_check(panel);
	contrast_check(panel, 0);
}

static void sets_brightness(struct panel *panel)
{
	check_equal(panel_backlight(panel, "max_brightness"), 255, "max_brightness");
	draw_noise(panel);
	for (int brightness = 255; brightness > 0; brightness -= effort(127, 1)) {
		step("brightness %d", brightness);
		panel_set_brightness(panel, brightness);
		contrast_check(panel, brightness);
	}

	step("brightness 0");
	panel_set_brightness(panel, 0);
	check_dimmest(panel);
	step("brightness 3, dimmed");
	panel_set_brightness(panel, 3);
	panel_set(panel, "idle_dim_ms", 10);
	panel_check_attribute(panel, "panel_state", "dimmed");
	check_dimmest(panel);
	panel_set(panel, "idle_dim_ms", 0);

	fbdev_blank(&panel->fb, true);
	panel_set_brightness(panel, 99);
	panel_check_off(panel);
	fbdev_blank(&panel->fb, false);
	contrast_check(panel, 99);
	glass_check(panel);
}

/*
 * The chip is left in an unknown state, as after a warm restart or a boot loader's
 * splash screen.
 */
static void takes_over_used_chip(struct panel *panel)
{
	struct registers wanted;

	registers_read(panel, &wanted);
	panel_unbind(panel);
	for (int i = 0; i < wanted.count; i++)
		registers_upset(panel, wanted.each[i].name);
	panel_fault(panel, "upset ram");
	panel_fault(panel, "upset pending");
	panel_light(panel);
	draw_noise(panel);
	registers_check(panel, &wanted);
}

#define LIT_WITHIN_MS 1000

/*
 * The resync does not run here. If the chip missed a part of the power-up because it
 * was still in reset, that shows in its registers or as a violation.
 */
static void check_started(struct panel *panel, long start_us, const struct registers *wanted)
{
	glass_await(panel, LIT_WITHIN_MS);
	check_range((now_us() - start_us) / 1000, 0, LIT_WITHIN_MS, "ms until it is lit");
	if (wanted)
		registers_check(panel, wanted);
	klog_expect(0, "bus error|no answer");
}

static void waits_for_slow_reset(const void *arg)
{
	const struct setup *setup = arg;
	struct registers wanted;
	struct panel *panel;
	long start;

	/* A module that is always supplied gets its power as it is attached. */
	board_load_driver();
	panel = panel_new(setup, wiring_device(setup));
	wiring_describe(setup);
	wiring_attach(setup, panel->name);

	step("probe");
	start = now_us();
	check_equal(panel_try_bind(panel), 0, "the probe's errno");
	check(!panel_stat(panel, "transfers"), "the probe has waited for the panel");
	panel_open(panel);
	check_started(panel, start, NULL);
	note("lit %ld ms after the probe began", (now_us() - start) / 1000);
	panel_set(panel, "resync_ms", 0);
	draw_noise(panel);
	registers_read(panel, &wanted);

	step("unblank");
	fbdev_blank(&panel->fb, true);
	start = now_us();
	fbdev_blank(&panel->fb, false);
	check_started(panel, start, &wanted);
}

static void waits_for_slow_reset_at_resume(struct panel *panel)
{
	struct registers wanted;

	draw_noise(panel);
	registers_read(panel, &wanted);
	panel_fault(panel, "cut-in-sleep");
	suspend_and_resume();
	check_started(panel, now_us(), &wanted);
}

static const struct setup slow_resets[] = {
	{ &generics[SSD1306], SPI, .emu_keys = "power-on-reset=200" },
	{ &generics[SSD1306], I2C, .emu_keys = "power-on-reset=200" },
	{ &models[ALLVISION], SPI, .supply = SWITCHED_PUMP, .emu_keys = "power-on-reset=200" },
	{ &generics[SSD1306], SPI, .reset_line = 60, .emu_keys = "reset-rc=100" },
	{ &models[WISEVISION], I2C, .supply = SWITCHED_VCC, .emu_keys = "reset-rc=100" },
	{ &breakouts[SH1107_128X64], I2C, .emu_keys = "power-on-reset=200" },
	{ &generics[SSD1331], SPI, .supply = SWITCHED_VCC, .emu_keys = "reset-rc=100" },
};

/* The emulator records a violation if display data comes too soon after display-on. */
static void draws_right_after_display_on(struct panel *panel)
{
	long wait_ms = panel->setup.supply == SWITCHED_VCC ? 50 : 150;

	fbdev_blank(&panel->fb, true);
	fbdev_blank(&panel->fb, false);
	draw_unchecked(panel);
	glass_await(panel, wait_ms + 50);

	step("a resync makes no frame wait");
	panel_set(panel, "resync_ms", 10);
	for (int i = 0; i < 20; i++) {
		picture_toggle(&panel->picture, i, 0);
		fbdev_write(&panel->fb, &panel->picture);
		glass_await(panel, 40);
		sleep_ms(10);
	}
}

/* The gap is too short for the panel to count as absent, but the chip has lost its state. */
static void draws_through_loose_contact(struct panel *panel)
{
	draw_noise(panel);
	sleep_ms(RECOVERY_MS);
	panel_clear_stats(panel);
	panel_fault(panel, "unplug");
	draw_unchecked(panel);
	while (!panel_stat(panel, "failed"))
		sleep_ms(1);
	panel_fault(panel, "replug");

	for (int i = 0; i < 100; i++) {
		picture_toggle(&panel->picture, i, 0);
		fbdev_write(&panel->fb, &panel->picture);
		sleep_ms(10);
	}
	glass_await(panel, RECOVERY_MS);
	klog_expect(0, "no answer from the panel");
	panel_check_violations(panel);
}

static void warns_of_reset_polarity(struct panel *panel)
{
	panel_bind(panel);
	klog_expect(1, "reset-gpios is not GPIO_ACTIVE_LOW");
	/* The device tree has the wrong polarity, so the driver cannot keep the rules. */
	panel->skip_checks = true;
}

void power_tests(void)
{
	static const enum controller_id with_vcc_switch[] = { SSD1322, SSD1327, SSD1351 };

	for_each(values, maker_values)
		test_case(uses_maker_values, values, "the maker's values (%s)",
			  setup_title(SETUP(&models[values->model], .supply = values->supply)));
	for_each(module, generics)
		lit_case(blank_and_come_back, SETUP(module, SPI, .supply = switched_supply(module)),
			 "blanking powers down and back");
	for_each(module, per_controller) {
		lit_case(sets_brightness, USUAL_SETUP(*module), "the backlight sets the contrast");
		if (is_in_run((*module)->controller,
			      BIT(SSD1305) | BIT(SSD1325) | BIT(SH1122) | BIT(SSD1351)))
			lit_case(takes_over_used_chip, USUAL_SETUP(*module),
				 "probe assumes nothing of the chip");
	}
	for_each(id, with_vcc_switch)
		lit_case(blank_and_come_back, SETUP(per_controller[*id], SPI, GPIO_SWITCHES_VCC),
			 "the chip's own GPIO switches VCC");
	for_each(setup, slow_resets)
		test_case(waits_for_slow_reset, setup, "a board with %s (%s)", setup->emu_keys,
			  setup_title(setup));
	lit_case(waits_for_slow_reset_at_resume, &slow_resets[0],
		 "a board's own reset circuit, at resume");
	lit_case(draws_right_after_display_on, SETUP(&models[ALLVISION], SPI),
		 "data waits after display-on");
	lit_case(draws_right_after_display_on,
		 SETUP(&models[ALLVISION], SPI, .supply = SWITCHED_VCC),
		 "data waits after display-on");
	lit_case(draws_through_loose_contact, SETUP(&models[ALLVISION]),
		 "data waits after display-on, after a loose contact");
	wired_case(warns_of_reset_polarity,
		   SETUP(&models[WISEVISION], SPI, .reset_line = 60,
			 .properties = "reset-gpios = <&gpio 60 0>;"),
		   "an active-high reset gets a warning");
}
