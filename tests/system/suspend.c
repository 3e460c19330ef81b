// SPDX-License-Identifier: GPL-2.0-only
/* System sleep. */
#include "lib/cases.h"
#include "lib/console.h"
#include "lib/registers.h"
#include "lib/suspend.h"
#include "topics.h"

/* The emulator records a violation if the panel is still lit when its supplies are cut. */
static void sleep_without_power(struct panel *panel)
{
	panel_fault(panel, "cut-in-sleep");
	suspend_and_resume();
}

/* Suspending is slow on the debug kernel, so one case suspends all these panels together. */
static const struct setup first_six[MAX_PANELS] = {
	{ &models[WISEVISION], I2C, .supply = SWITCHED_PUMP },
	{ &models[ALLVISION], I2C, .slot = 1 },
	{ &models[HICENDA], I2C, .host = MUX_0 },
	{ &models[DEP], SPI, .supply = SWITCHED_VCC, .slot = 1 },
	{ &generics[SSD1309], SPI, .slot = 2, .reset_line = 62 },
	{ &models[WISEVISION], SPI_3WIRE, .slot = 3, .reset_line = 63 },
	{ &generics[CH1115], SPI, .slot = 4 },
	{ &models[UNIVISION], PARALLEL_8080, .slot = 5 },
};

static const struct setup later_eight[MAX_PANELS] = {
	{ &breakouts[SSD1305_128X32], I2C, .slot = 1 },
	{ &breakouts[SH1107_128X64], I2C, .host = MUX_0 },
	{ &breakouts[SSD1327_96X96], I2C, .supply = SWITCHED_VCC },
	{ &generics[SSD1331], SPI, .supply = SWITCHED_VCC, .slot = 1 },
	{ &generics[SSD1325], SPI, .slot = 2, .reset_line = 62 },
	{ &breakouts[SSD1322_128X64], SPI_3WIRE, .slot = 3, .reset_line = 63 },
	{ &generics[SH1122], SPI, .slot = 4 },
	{ &breakouts[SSD1351_128X96], SPI, .slot = 5 },
};

struct saved_state {
	struct panel *panel;
	struct registers before;
};

static void check_restored(struct saved_state *state, bool blanked)
{
	struct panel *panel = state->panel;
	int changes = blanked ? 1 : 2;

	step("%s, %s", setup_title(&panel->setup), blanked ? "blanked" : "lit");
	if (blanked) {
		panel_check_stat(panel, "light_ups", 0, 0);
		fbdev_blank(&panel->fb, false);
	}
	glass_check(panel);
	/* A lit panel goes dark and then shows its picture. A blanked one was dark already. */
	panel_check_stat(panel, "changes", changes, changes);
	registers_check(panel, &state->before);
	draw_noise(panel);
}

/* Each panel sleeps once lit and once blanked. */
static void restores_everything(const void *arg)
{
	const struct setup *setups = arg;
	struct saved_state states[MAX_PANELS];

	for_each(state, states) {
		state->panel = panel_start(&setups[state - states]);
		draw_noise(state->panel);
		panel_set_brightness(state->panel, 55);
		registers_read(state->panel, &state->before);
	}
	for (int round = 0; round < 2; round++) {
		for_each(state, states) {
			fbdev_blank(&state->panel->fb, (state - states) % 2 == round);
			panel_clear_stats(state->panel);
			panel_fault(state->panel, "cut-in-sleep");
		}
		suspend_and_resume();
		sleep_ms(RECOVERY_MS);
		for_each(state, states)
			check_restored(state, (state - states) % 2 == round);
	}
}

static void keeps_clients(struct panel *panel)
{
	struct kms_buffer buffer;
	struct kms kms;

	draw_by_mmap(panel);
	sleep_without_power(panel);
	glass_await(panel, RECOVERY_MS);
	draw_by_mmap(panel);

	draw_start_kms(panel, &kms, &buffer, DRM_FORMAT_XRGB8888);
	sleep_without_power(panel);
	glass_await(panel, RECOVERY_MS);
	draw_dirty(panel, &kms, &buffer);
	kms_close(&kms);

	draw_by_moved_console(panel);
	console_show(true);
	sleep_without_power(panel);
	glass_await(panel, RECOVERY_MS);
}

static void sleeps_on_dead_bus(struct panel *panel)
{
	panel_fault(panel, "down");
	draw_unchecked(panel);
	sleep_ms(3000);
	suspend_and_resume();
	sleep_ms(3000);
	panel_fault(panel, "up");
	glass_await(panel, RECOVERY_MS);
}

void suspend_tests(void)
{
	const struct module *small = &models[UNIVISION];

	test_case(restores_everything, first_six,
		  "picture, brightness and blanking survive a cut of the power");
	test_case(restores_everything, later_eight,
		  "the same holds on the later controllers (ssd1305 to ssd1331)");
	lit_case(keeps_clients, SETUP(small), "mmap, KMS and the console carry on");
	lit_case(sleeps_on_dead_bus, SETUP(small, .supply = SWITCHED_PUMP),
		 "suspend works while the bus is down");
}
