// SPDX-License-Identifier: GPL-2.0-only
/* Changes to the chip that the driver cannot detect, and the periodic resync that repairs them. */
#include <string.h>

#include "lib/cases.h"
#include "lib/registers.h"
#include "topics.h"

#define PERIOD_MS 5000
#define DEFAULT_PERIOD_MS 30000
/* The clocks of a 400 kHz bus in that time. */
#define CLOCKS_PER_PERIOD (400 * DEFAULT_PERIOD_MS)

/*
 * The commands that are left waiting for their arguments: those for the contrast, the rows,
 * the address and the lock, and the ones with the most arguments. The soak tries them all.
 */
#define SOLOMON_PENDING "\x81\xa8\xd3\x26\x29"

static const char *const pending_opcodes[NUM_CONTROLLERS] = {
	[SSD1306] = SOLOMON_PENDING,
	[SSD1309] = SOLOMON_PENDING,
	[SSD1315] = SOLOMON_PENDING,
	[ST7315]  = SOLOMON_PENDING,
	[SH1106]  = "\x81\xa8\xd3",
	[CH1115]  = "\x81\xa8\xd3\x26",
	[SSD1305] = SOLOMON_PENDING "\x91",
	[SH1107]  = "\x81\xa8\xd3\xdc",
	[SSD1327] = "\x81\xa8\x15\xa0\xfd\x26\xb8",
	[SSD1325] = "\x81\xa8\x15\xa0\x25\xb8",
	[SSD1322] = "\xc1\xca\x15\xa0\xfd\xb8",
	[SH1122]  = "\x81\xa8\xd3\xb0",
	[SSD1351] = "\xc1\xca\x15\xa0\xfd\xb8",
	[SSD1331] = "\x81\xa8\x15\xa0\xfd\x8a\x22\xb8",
};

static void scroll_a_little(struct panel *panel)
{
	picture_scroll(&panel->picture, 0, -3);
	draw(panel);
}

/* @upset names the register that has been changed, or says what else has happened. */
static void check_repair(struct panel *panel, const struct registers *healthy, const char *upset)
{
	long resyncs = panel_counter(panel, "resyncs");
	bool needs_pump = !strcmp(upset, "pump") && panel_state(panel, "vbat");

	step("upset %s", upset);
	/* After a whole period has passed, one resync is due at once and the next much later. */
	sleep_ms(PERIOD_MS);
	panel_set(panel, "resync_ms", PERIOD_MS);
	sleep_ms(PERIOD_MS / 2);
	panel_set(panel, "resync_ms", 0);
	check_equal(panel_counter(panel, "resyncs") - resyncs, 1, "resyncs");
	/* Without its pump the glass is dark, and some chips cannot start it while lit. */
	if (!needs_pump || !module_has(panel->setup.module, ANALOG_NEEDS_OFF))
		glass_check(panel);
	if (registers_need_blank(panel, healthy)) {
		fbdev_blank(&panel->fb, true);
		fbdev_blank(&panel->fb, false);
		glass_check(panel);
		/* The power-up has reset the start line to 0, where fewer faults are visible. */
		scroll_a_little(panel);
	}
	registers_check(panel, healthy);
}

static void upset_and_check(struct panel *panel, const struct registers *healthy, const char *upset)
{
	panel_fault(panel, "upset %s", upset);
	check_repair(panel, healthy, upset);
}

static void repairs_pending_commands(struct panel *panel, const struct registers *healthy)
{
	for (int opcode = 1; opcode <= 0xff; opcode++) {
		bool listed = strchr(pending_opcodes[panel->setup.module->controller], opcode);
		char upset[24];

		sprintf(upset, "pending %#x", opcode);
		if (listed)
			upset_and_check(panel, healthy, upset);
		else if (effort(false, panel->picture.format != MONO) &&
			 !try_write(formatted("upset %s", upset), "%s/fault", panel->emulator))
			check_repair(panel, healthy, upset);
	}
}

static void repairs_every_upset(struct panel *panel)
{
	const struct module *module = panel->setup.module;
	struct registers healthy;

	draw_noise(panel);
	registers_read(panel, &healthy);
	if (module_has(module, ADDRESS_MODES)) {
		upset_and_check(panel, &healthy, "register scroll_top");
		upset_and_check(panel, &healthy, "register scroll_rows");
	}
	scroll_a_little(panel);

	for (int i = 0; i < healthy.count; i++)
		if (registers_upset(panel, healthy.each[i].name))
			check_repair(panel, &healthy, healthy.each[i].name);
	repairs_pending_commands(panel, &healthy);
	if (module_has(module, SCROLL))
		upset_and_check(panel, &healthy, "scroll");
	upset_and_check(panel, &healthy, "ram");
	upset_and_check(panel, &healthy, "brownout");

	step("scrolling afterwards");
	picture_scroll(&panel->picture, 0, 9);
	draw(panel);
	klog_expect(0, "bus error|no answer");
}

static void is_invisible_and_cheap(struct panel *panel)
{
	int periods = 4;
	long clocks, line, most, resyncs;

	check_equal(panel_try_bind(panel), 0, "the probe's errno");
	panel_open(panel);
	glass_await(panel, RECOVERY_MS);
	draw_noise(panel);
	panel_clear_stats(panel);
	resyncs = panel_counter(panel, "resyncs");
	sleep_ms(periods * DEFAULT_PERIOD_MS + DEFAULT_PERIOD_MS / 2);

	check_equal(panel_counter(panel, "resyncs") - resyncs, periods, "resyncs");
	panel_check_stat(panel, "changes", 0, 0);
	panel_check_stat(panel, "moves", 0, 0);
	panel_check_stat(panel, "blackouts", 0, 0);
	panel_check_stat(panel, "resets", 0, 0);
	clocks = panel_stat(panel, "clocks") / periods;
	note("a resync takes %ld clocks, %.3f%% of a 400 kHz bus", clocks,
	     100.0 * clocks / CLOCKS_PER_PERIOD);
	/*
	 * It must send the whole picture. A monochrome one may take 0.2% of the bus's time.
	 * The others may take their part of every line of RAM, and a tenth more.
	 */
	line = bus_clocks(panel, ram_bytes(panel, panel->picture.width));
	most = line * module_chip(panel->setup.module)->lines * 11 / 10;
	check_range(clocks, line * panel->picture.height,
		    panel->picture.format == MONO ? CLOCKS_PER_PERIOD / 500 : most, "clocks");
}

static void check_resync_invisible(struct panel *panel)
{
	long resyncs = panel_counter(panel, "resyncs");

	panel_clear_stats(panel);
	panel_set(panel, "resync_ms", PERIOD_MS);
	sleep_ms(2 * PERIOD_MS + PERIOD_MS / 2);
	panel_set(panel, "resync_ms", 0);
	check_range(panel_counter(panel, "resyncs") - resyncs, 2, 3, "resyncs");
	panel_check_stat(panel, "moves", 0, 0);
	panel_check_stat(panel, "changes", 0, 0);
	glass_check(panel);
}

static void keeps_mislabelled_chip_still(struct panel *panel)
{
	/* The chip gets the commands of a different chip, so violations are unavoidable. */
	panel->skip_checks = true;
	draw_noise(panel);
	check_resync_invisible(panel);

	step("after a scroll");
	scroll_a_little(panel);
	check(panel_state(panel, "start_line"), "the start line has not moved");
	check_resync_invisible(panel);
}

static void mislabelled_case(const struct module *label, int height)
{
	struct module module = *label;

	module.emulated = generics[SH1106].emulated;
	module.needs_vcc = false;
	lit_case(keeps_mislabelled_chip_still,
		 SETUP(&module, .height = height, .emu_keys = "column=0",
		       .properties = "pmoled,hardware-scroll = <1>;"),
		 "the picture stays still on an SH1106 sold as another chip");
}

static void is_not_delayed_by_drawing(struct panel *panel)
{
	draw_noise(panel);
	panel_set(panel, "resync_ms", PERIOD_MS);
	panel_fault(panel, "upset register com_reverse");
	for (int i = 0; i < 12; i++) {
		picture_toggle(&panel->picture, i, 0);
		fbdev_write(&panel->fb, &panel->picture);
		sleep_ms(PERIOD_MS / 10);
	}
	glass_check(panel);
}

static void leaves_blanked_panel_dark(struct panel *panel)
{
	draw_noise(panel);
	panel_set(panel, "resync_ms", 1000);
	fbdev_blank(&panel->fb, true);
	panel_clear_stats(panel);
	sleep_ms(10000);
	panel_check_stat(panel, "light_ups", 0, 0);
	panel_check_off(panel);

	fbdev_blank(&panel->fb, false);
	panel_fault(panel, "upset ram");
	glass_await(panel, 1500);
}

void resync_tests(void)
{
	for_each(each, per_controller) {
		enum controller_id id = (*each)->controller;

		/* In a quick run, power.c upsets the registers of the other four. */
		if (!is_in_run(id, BIT(SH1107) | BIT(SSD1327) | BIT(SSD1322) | BIT(SSD1331)))
			continue;
		/* A later controller's resync is shorter on a narrow glass. */
		lit_case(repairs_every_upset, USUAL_SETUP(*each, .width = id < SSD1305 ? 0 : 12),
			 "every upset is repaired");
		wired_case(is_invisible_and_cheap,
			   USUAL_SETUP(id < SSD1305 ? *each : &generics[id]),
			   "no blink, and little traffic");
	}
	lit_case(repairs_every_upset, SETUP(&models[ALLVISION], SPI_3WIRE, .supply = SWITCHED_VCC),
		 "every upset is repaired");
	lit_case(repairs_every_upset, SETUP(&models[UNIVISION], SPI, .supply = SWITCHED_VCC),
		 "every upset is repaired");
	if (effort(false, true))
		lit_case(repairs_every_upset,
			 SETUP(per_controller[SSD1327], SPI_3WIRE, .width = 12, GPIO_SWITCHES_VCC),
			 "every upset is repaired where the chip's GPIO switches VCC");
	for_each(label, generics)
		if (module_has(label, ADDRESS_MODES) && label->controller != SSD1305)
			mislabelled_case(label, 64);
	mislabelled_case(&generics[SSD1306], 48);
	lit_case(is_not_delayed_by_drawing, SETUP(&models[UNIVISION]),
		 "drawing does not delay the resync");
	lit_case(leaves_blanked_panel_dark, SETUP(&models[UNIVISION]),
		 "a blanked panel stays dark");
}
