// SPDX-License-Identifier: GPL-2.0-only
/*
 * A stress test: a long, seeded sequence of random operations and faults. Every
 * CHECK_EVERY operations the faults stop, and the picture and the registers must become
 * right.
 */
#include "lib/cases.h"
#include "lib/registers.h"
#include "lib/suspend.h"
#include "topics.h"

#define CHECK_EVERY 250
#define CHECK_RESYNC_MS 2000

/* What the operations so far have done. The picture and its inversion are in the panel. */
struct stress {
	struct panel *panel;
	struct kms kms;
	struct kms_buffer buffer;
	bool use_kms;
	bool blanked;
	int brightness;
};

static void show(struct stress *stress, struct rect area)
{
	struct panel *panel = stress->panel;

	if (stress->use_kms) {
		surface_paint(&stress->buffer.surface, &panel->picture, area);
		must(kms_dirty(&stress->kms, &stress->buffer, &area, 1), "DIRTYFB");
		return;
	}
	surface_paint(&panel->fb.frame, &panel->picture, area);
	/* One fbdev update in four goes through the mapping, and the others through write(). */
	if (random_below(4))
		fbdev_write_rows(&panel->fb, area.y, area.height);
	else
		surface_paint(&panel->fb.mapped, &panel->picture, area);
}

static void draw_random_rect(struct stress *stress)
{
	struct rect area = random_rect(&stress->panel->picture, 10);

	picture_randomize(&stress->panel->picture, area);
	show(stress, area);
}

static void scroll(struct stress *stress)
{
	picture_scroll(&stress->panel->picture, 0, (int)random_below(21) - 10);
	show(stress, picture_rect(&stress->panel->picture));
}

static void set_blank(struct stress *stress, bool blanked)
{
	stress->blanked = blanked;
	if (stress->use_kms)
		kms_set_dpms(&stress->kms, !blanked);
	else
		fbdev_blank(&stress->panel->fb, blanked);
}

static void blank(struct stress *stress)
{
	set_blank(stress, true);
}

static void unblank(struct stress *stress)
{
	if (stress->blanked)
		set_blank(stress, false);
}

static void change_client(struct stress *stress)
{
	unblank(stress);
	stress->use_kms = !stress->use_kms;
	if (stress->use_kms) {
		kms_open(&stress->kms, stress->panel->card);
		kms_create_buffer(&stress->kms, &stress->buffer, DRM_FORMAT_XRGB8888);
		must(kms_set_mode(&stress->kms, &stress->buffer), "setting the mode");
	} else {
		kms_close(&stress->kms);
	}
	show(stress, picture_rect(&stress->panel->picture));
}

static void change_brightness(struct stress *stress)
{
	stress->brightness = 1 + random_below(255);
	panel_set_brightness(stress->panel, stress->brightness);
}

static void invert(struct stress *stress)
{
	stress->panel->inverted = !stress->panel->inverted;
	panel_set(stress->panel, "invert", stress->panel->inverted);
}

static const char *const timers[] = { "resync_ms", "idle_dim_ms", "idle_off_ms", "pixel_shift_ms" };

/* Turns one of the timers off, or with the same probability gives it a random period. */
static void change_timer(struct stress *stress)
{
	panel_set(stress->panel, timers[random_below(ARRAY_SIZE(timers))],
		  random_below(2) * (100 + random_below(2000)));
}

/* One wait in eight is a long one. */
static void wait_a_moment(struct stress *stress)
{
	(void)stress;
	sleep_ms(random_below(random_below(8) ? 10 : 500));
}

static void suspend(struct stress *stress)
{
	(void)stress;
	suspend_and_resume();
}

static void fail_soon(struct stress *stress)
{
	panel_fault(stress->panel, "fail %u %u", 1 + random_below(6), random_below(40));
}

static void upset_chip(struct stress *stress)
{
	panel_fault(stress->panel, "upset random %u", random_below(1000000));
}

static void break_bus(struct stress *stress)
{
	if (random_below(2))
		panel_fault(stress->panel, "flaky 5 %u", random_below(1000000));
	else
		panel_fault(stress->panel, random_below(2) ? "down" : "unplug");
}

static void restore_bus(struct stress *stress)
{
	panel_fault(stress->panel, "clear");
}

static const struct operation {
	void (*perform)(struct stress *stress);
	int weight;
} operations[] = {
	{ draw_random_rect, 330 },
	{ scroll, 20 },
	{ blank, 5 },
	{ unblank, 40 },
	{ change_client, 3 },
	{ change_brightness, 150 },
	{ invert, 6 },
	{ change_timer, 30 },
	{ wait_a_moment, 200 },
	{ suspend, 1 },
	{ fail_soon, 80 },
	{ upset_chip, 50 },
	{ break_bus, 20 },
	{ restore_bus, 65 },
};

static const struct operation *pick_operation(void)
{
	const struct operation *picked = operations;
	int total = 0, left;

	for_each(operation, operations)
		total += operation->weight;
	for (left = random_below(total); left >= picked->weight; picked++)
		left -= picked->weight;
	return picked;
}

/* This draws nothing, because the driver must restore the picture without a program's help. */
static void check_recovery(struct stress *stress, const struct registers *healthy,
			   int usual_brightness)
{
	struct panel *panel = stress->panel;

	restore_bus(stress);
	unblank(stress);
	for_each(timer, timers)
		panel_set(panel, *timer, 0);
	panel_set(panel, "resync_ms", CHECK_RESYNC_MS);
	sleep_ms(CHECK_RESYNC_MS + RECOVERY_MS);
	panel_set(panel, "resync_ms", 0);
	sleep_ms(RECOVERY_MS);

	panel_check_violations(panel);
	glass_check(panel);
	panel_check_attribute(panel, "health", "ok");
	contrast_check(panel, stress->brightness);

	if (registers_need_blank(panel, healthy)) {
		blank(stress);
		unblank(stress);
	}
	stress->brightness = usual_brightness;
	panel_set_brightness(panel, usual_brightness);
	registers_check(panel, healthy);
}

static void run_stress(struct panel *panel, int count)
{
	int usual_brightness = panel_backlight(panel, "brightness");
	struct stress stress = { .panel = panel, .brightness = usual_brightness };
	struct registers healthy;

	registers_read(panel, &healthy);
	fbdev_map(&panel->fb);
	for (int i = 1; i <= count; i++) {
		pick_operation()->perform(&stress);
		if (i % CHECK_EVERY)
			continue;
		step("after %d operations", i);
		check_recovery(&stress, &healthy, usual_brightness);
	}
	if (stress.use_kms)
		kms_close(&stress.kms);
	note("%d operations; %ld of %ld transfers failed", count,
	     panel_stat(panel, "failed"), panel_stat(panel, "transfers"));
}

static void long_run(struct panel *panel)
{
	run_stress(panel, effort(10000, 100000));
}

static void short_run(struct panel *panel)
{
	run_stress(panel, effort(500, 20000));
}

static void brief_run(struct panel *panel)
{
	run_stress(panel, effort(CHECK_EVERY, 5000));
}

void stress_tests(void)
{
	lit_case(long_run, SETUP(&models[UNIVISION], .supply = SWITCHED_PUMP), "a long run");
	lit_case(short_run, SETUP(&models[HICENDA]), "a short run");
	lit_case(short_run, SETUP(&models[DEP], SPI_3WIRE), "a short run");
	lit_case(short_run, SETUP(&models[ALLVISION], .orientation.rotation = 180),
		 "a short run");
	lit_case(short_run, SETUP(&models[WISEVISION], SPI, .supply = SWITCHED_VCC),
		 "a short run");
	lit_case(short_run, SETUP(&generics[SSD1309], SPI), "a short run");

	/* The remainders only spread the buses, supplies and rotations over the controllers. */
	for (enum controller_id id = SSD1305; id < NUM_CONTROLLERS; id++) {
		const struct module *module = per_controller[id];

		lit_case(brief_run,
			 SETUP(module, bus_or_spi(module, id % 2 ? I2C : SPI_3WIRE),
			       .supply = id % 3 ? ALWAYS_ON : SWITCHED_VCC,
			       .orientation.rotation = id % 4 ? 0 : 180),
			 "a brief run");
		if (effort(false, true))
			lit_case(brief_run, USUAL_SETUP(&generics[id]), "a brief run");
	}
}
