// SPDX-License-Identifier: GPL-2.0-only
/* Transfers that fail. The periodic resync is off throughout. */
#include <string.h>

#include "lib/cases.h"
#include "lib/registers.h"
#include "topics.h"

#define BUS_FAILURE "pmoled.*(bus error|no answer from the panel)"
#define RECOVERED "pmoled.*the panel works again"

struct sequence {
	const char *name;
	/* Takes a lit and healthy panel to the point at which the fault is armed. */
	void (*prepare)(struct panel *panel);
	/* Does what the fault is to interrupt. */
	void (*perform)(struct panel *panel);
	/* Brings the panel back to lit, after the fault has been cleared. */
	void (*finish)(struct panel *panel);
};

static void nothing(struct panel *panel)
{
	(void)panel;
}

static void blank(struct panel *panel)
{
	fbdev_blank(&panel->fb, true);
}

static void unblank(struct panel *panel)
{
	fbdev_blank(&panel->fb, false);
}

static void check_off_and_unblank(struct panel *panel)
{
	sleep_ms(RECOVERY_MS);
	panel_check_off(panel);
	unblank(panel);
}

/* Makes the driver send display data, a new start line and a new contrast. */
static void update(struct panel *panel)
{
	int brightness = panel_backlight(panel, "brightness");

	picture_scroll(&panel->picture, 0, -8);
	fbdev_write(&panel->fb, &panel->picture);
	sleep_ms(SETTLE_MS);
	panel_set_brightness(panel, 1);
	panel_set_brightness(panel, brightness);
}

static const struct sequence sequences[] = {
	{ "power-up", blank, unblank, nothing },
	{ "an update", nothing, update, nothing },
	{ "power-down", nothing, blank, check_off_and_unblank },
};

/* Returns the milliseconds until the picture was right. */
static long await_recovery(struct panel *panel, const struct registers *healthy)
{
	long took = glass_await(panel, RECOVERY_MS);

	/* The driver reports recovery only after the bus has worked for a while. */
	sleep_ms(2 * RECOVERY_MS);
	glass_check(panel);
	registers_check(panel, healthy);
	panel_check_attribute(panel, "health", "ok");
	panel_check_violations(panel);
	return took;
}

/* Makes transfer @nth of @sequence fail after @bytes. Returns false if it has fewer transfers. */
static bool fail_once(struct panel *panel, const struct sequence *sequence, int nth, int bytes)
{
	struct registers healthy;
	bool failed;

	step("transfer %d of %s fails after %d bytes", nth, sequence->name, bytes);
	registers_read(panel, &healthy);
	sequence->prepare(panel);
	klog_mark();
	panel_clear_stats(panel);
	panel_fault(panel, "fail %d %d", nth, bytes);
	sequence->perform(panel);
	panel_fault(panel, "clear");
	failed = panel_stat(panel, "failed");
	sequence->finish(panel);
	await_recovery(panel, &healthy);
	klog_expect(failed, BUS_FAILURE);
	klog_expect(failed, RECOVERED);
	return failed;
}

/*
 * Makes transfer @nth of the update of @area fail after @bytes. Returns false if it has
 * fewer transfers.
 */
static bool fail_in_area(struct panel *panel, struct rect area, int nth, int bytes)
{
	long resyncs = panel_counter(panel, "resyncs");
	bool failed;

	step("transfer %d for %dx%d pixels fails after %d bytes", nth, area.width, area.height,
	     bytes);
	panel_clear_stats(panel);
	panel_fault(panel, "fail %d %d", nth, bytes);
	picture_invert(&panel->picture, area);
	fbdev_write(&panel->fb, &panel->picture);
	/* The retry must put each byte in its place, and not leave that to the resync. */
	glass_await(panel, SETTLE_MS);
	check_equal(panel_counter(panel, "resyncs"), resyncs, "resyncs so far");
	panel_fault(panel, "clear");
	failed = panel_stat(panel, "failed");
	sleep_ms(RECOVERY_MS);
	glass_check(panel);
	panel_check_violations(panel);
	return failed;
}

/*
 * A transfer can end between a command and its arguments, between the two bytes of a
 * pixel or column, or at the end of a window's row. An area of two short rows has them all.
 */
static void survives_failure_at_each_byte(struct panel *panel)
{
	struct rect area = { 3, 7, effort(2, 7), effort(2, 3) };
	struct registers healthy;
	int failures = 0;

	draw_noise(panel);
	registers_read(panel, &healthy);
	for (int nth = 1, bytes = 0; fail_in_area(panel, area, nth, bytes); failures++) {
		/* Go on to the next transfer once the whole of this one has gone through. */
		if (panel_stat(panel, "failed_after") < bytes++) {
			nth++;
			bytes = 0;
		}
	}
	await_recovery(panel, &healthy);
	check(failures > ram_bytes(panel, area.width * area.height), "only %d failures", failures);
	check_equal(panel_counter(panel, "errors"), failures, "the driver's count of errors");
	note("%d failures", failures);
}

/* Every command byte of a transfer is among its first COMMAND_BYTES bytes. */
#define COMMAND_BYTES 48

/* A transfer in every @stride fails, on average. */
static void survives_failures(struct panel *panel, int stride)
{
	int failures = 0;

	draw_noise(panel);
	for_each(sequence, sequences) {
		bool reached = true;

		for (int nth = 1; reached; nth += 1 + random_below(2 * stride - 1)) {
			/* A quick run tries one random length. The soak tries each one. */
			int first = effort(random_below(12), 0);
			int last = effort(first, COMMAND_BYTES);

			for (int bytes = first; reached && bytes <= last; bytes++) {
				reached = fail_once(panel, sequence, nth, bytes);
				failures += reached;
				/* The whole transfer went through, so stop counting up. */
				if (panel_stat(panel, "failed_after") < bytes)
					break;
			}
			check(reached || nth > 1, "%s sends nothing", sequence->name);
		}
	}
	check_equal(panel_counter(panel, "errors"), failures, "the driver's count of errors");
	note("%d failures", failures);
}

static void survives_each_failure(struct panel *panel)
{
	survives_failures(panel, 1);
}

static void survives_some_failures(struct panel *panel)
{
	survives_failures(panel, 6);
}

/*
 * Checks that each period of failure logs one error and one recovery. It may also log
 * one absence, since enough transfers can fail in a row by chance.
 */
static void check_failures_logged_once(void)
{
	char *rest = strdup(klog_text()), *line;
	bool failing = false, absent = false;

	while ((line = strsep(&rest, "\n"))) {
		if (strstr(line, "bus error")) {
			check(!failing, "a second error is logged before recovery:\n%s",
			      klog_text());
			failing = true;
		} else if (strstr(line, "no answer from the panel")) {
			check(!absent, "an absence is logged twice:\n%s", klog_text());
			failing = true;
			absent = true;
		} else if (strstr(line, "the panel works again")) {
			check(failing, "a recovery is logged without an error:\n%s", klog_text());
			failing = false;
			absent = false;
		}
	}
	check(!failing, "the recovery is not logged:\n%s", klog_text());
}

static void progresses_on_flaky_bus(struct panel *panel)
{
	struct registers healthy;
	long slowest = 0;

	registers_read(panel, &healthy);
	panel_fault(panel, "flaky 5 %u", random_below(1000000));
	for (int i = 0; i < effort(6, 200); i++) {
		long took;

		step("frame %d", i);
		if (i % 3 == 2) {
			blank(panel);
			unblank(panel);
		}
		draw_unchecked(panel);
		took = glass_await(panel, 30000);
		slowest = took > slowest ? took : slowest;
	}
	check(panel_stat(panel, "failed"), "no transfer failed");
	panel_fault(panel, "clear");
	await_recovery(panel, &healthy);
	check_failures_logged_once();
	note("the slowest frame took %ld ms", slowest);
}

/* A program's call may wait for one attempt, but not for the bus to come back. */
static void check_does_not_block(struct panel *panel, void (*act)(struct panel *panel))
{
	long start = now_us();

	act(panel);
	check(now_us() - start < 1000000, "a program is blocked");
}

static void recovers_from_dead_bus(struct panel *panel)
{
	struct registers healthy;
	long retries;

	draw_noise(panel);
	registers_read(panel, &healthy);
	panel_fault(panel, "down");
	check_does_not_block(panel, update);
	panel_check_attribute(panel, "health", "failing");
	check_does_not_block(panel, blank);
	check_does_not_block(panel, unblank);
	check_does_not_block(panel, update);

	sleep_ms(10000);
	panel_clear_stats(panel);
	sleep_ms(60000);
	retries = panel_stat(panel, "transfers");
	/* The driver retries about once a second, plus the time that an attempt takes. */
	check_range(retries, 45, 240, "transfers in a minute");
	klog_expect(1, BUS_FAILURE);
	klog_expect(0, RECOVERED);

	/* Restore the bus at the worst moment, which is just after an attempt has failed. */
	while (panel_stat(panel, "transfers") == retries)
		sleep_ms(10);
	panel_fault(panel, "up");
	note("the picture is right %ld ms after the bus", await_recovery(panel, &healthy));
	klog_expect(1, BUS_FAILURE);
	klog_expect(1, RECOVERED);
}

static void keeps_kms_client_running(struct panel *panel)
{
	struct kms_buffer buffer;
	struct kms kms;

	draw_start_kms(panel, &kms, &buffer, DRM_FORMAT_XRGB8888);
	panel_fault(panel, "down");
	for (int i = 0; i < 5; i++) {
		picture_noise(&panel->picture);
		surface_paint(&buffer.surface, &panel->picture, picture_rect(&panel->picture));
		must(kms_flip(&kms, &buffer), "flipping");
		kms_wait_flip(&kms);
	}
	panel_fault(panel, "up");
	glass_await(panel, RECOVERY_MS);
	kms_close(&kms);
}

static void blanks_once_bus_is_back(struct panel *panel)
{
	draw_noise(panel);
	panel_fault(panel, "down");
	blank(panel);
	sleep_ms(5000);
	panel_fault(panel, "up");
	check_off_and_unblank(panel);
	glass_check(panel);
}

/*
 * Of the later controllers, a quick run fails some transfers on those in the mask @sampled,
 * and each byte of an update on those in @bytewise.
 */
static void failure_cases(const struct setup *setup, unsigned int sampled, unsigned int bytewise)
{
	enum controller_id id = setup->module->controller;
	struct setup strip = *setup;

	if (!module_has_bus(setup->module, setup->bus))
		return;
	if (id < SSD1305) {
		lit_case(survives_each_failure, setup, "each transfer fails in turn");
		return;
	}

	/* Each failure is followed by a resync, which is shorter on a narrow glass. */
	strip.width = 12;
	if (effort(false, true))
		lit_case(survives_each_failure, &strip, "each transfer fails in turn");
	else if (is_in_run(id, sampled))
		lit_case(survives_some_failures, &strip, "some transfers fail in turn");
	if (is_in_run(id, bytewise))
		lit_case(survives_failure_at_each_byte, &strip, "an update fails at each byte");
}

/* These two are separate topics, because their soak runs take the longest of all. */
void errors_i2c_tests(void)
{
	for_each(module, per_controller)
		failure_cases(SETUP(*module), BIT(SSD1305) | BIT(SSD1327),
			      BIT(SH1107) | BIT(SSD1327) | BIT(SH1122));
}

void errors_spi_tests(void)
{
	for_each(module, per_controller)
		failure_cases(SETUP(*module, SPI, .supply = switched_supply(*module)),
			      BIT(SSD1325) | BIT(SSD1331),
			      BIT(SSD1322) | BIT(SSD1351) | BIT(SSD1331));
	failure_cases(SETUP(&models[DEP], SPI_3WIRE), 0, 0);
	failure_cases(SETUP(per_controller[SSD1351], SPI_3WIRE), 0, 0);
}

void errors_tests(void)
{
	const struct module *small = &models[UNIVISION];

	for_each(each, per_controller) {
		const struct module *module = *each;
		/* The remainders only spread the buses and supplies over the controllers. */
		enum supply supply = module->controller % 3 ? ALWAYS_ON : switched_supply(module);
		enum bus bus = module->controller % 2 ? SPI : bus_or_spi(module, I2C);

		if (is_in_run(module->controller, BIT(SH1107) | BIT(SSD1327) | BIT(SSD1322)))
			lit_case(progresses_on_flaky_bus, SETUP(module, bus, .supply = supply),
				 "one transfer in five fails");
	}
	lit_case(recovers_from_dead_bus, SETUP(&models[WISEVISION]),
		 "the bus is down for a minute");
	lit_case(recovers_from_dead_bus, SETUP(&models[ALLVISION], SPI, .supply = SWITCHED_VCC),
		 "the bus is down for a minute");
	lit_case(recovers_from_dead_bus,
		 SETUP(per_controller[SSD1351], SPI, .supply = SWITCHED_VCC),
		 "the bus is down for a minute");
	lit_case(keeps_kms_client_running, SETUP(small),
		 "flip events come while the bus is down");
	lit_case(blanks_once_bus_is_back, SETUP(small), "a blank that failed is retried");
}
