// SPDX-License-Identifier: GPL-2.0-only
/* A module that is not plugged in. Only on I2C can the driver detect that. */
#include "lib/cases.h"
#include "topics.h"

static void check_absent_then_replug(struct panel *panel)
{
	draw_unchecked(panel);
	sleep_ms(20000);
	panel_set_brightness(panel, 66);
	draw_unchecked(panel);
	sleep_ms(20000);
	panel_check_attribute(panel, "health", "absent");
	klog_expect(1, "no answer from the panel");
	/* The message must name the bus and the address, which the device's name does. */
	klog_expect(1, "1-003c.*no answer from the panel");
	klog_expect(0, "bus error");

	panel_fault(panel, "replug");
	note("lit %ld ms after it was plugged in", glass_await(panel, RECOVERY_MS));
	sleep_ms(RECOVERY_MS);
	contrast_check(panel, 66);
	panel_check_attribute(panel, "health", "ok");
	klog_expect(1, "the panel works again");
	/*
	 * The driver saw the panel disappear, so it must not have relied on the chip's
	 * old state.
	 */
	check_text("", "%s/ignored", panel->emulator);
}

static void absent_at_probe(struct panel *panel)
{
	panel_fault(panel, "unplug");
	panel_bind(panel);
	check_absent_then_replug(panel);
}

static void unplugged_later(struct panel *panel)
{
	draw_noise(panel);
	panel_fault(panel, "unplug");
	check_absent_then_replug(panel);
}

/* This adapter reports a missing ACK as a timeout. */
static void unplugged_from_cp2112(struct panel *panel)
{
	board_control("set i2c1 kind=cp2112");
	draw_noise(panel);
	panel_fault(panel, "unplug");
	check_absent_then_replug(panel);
}

static void noticed_by_resync(struct panel *panel)
{
	draw_noise(panel);
	panel_set(panel, "resync_ms", 5000);
	panel_fault(panel, "unplug");
	sleep_ms(7000);
	panel_check_attribute(panel, "health", "absent");
	panel_fault(panel, "replug");
	glass_await(panel, RECOVERY_MS);
}

/* SPI has no acknowledge, so the driver sees nothing of this. */
static void returns_with_resync(struct panel *panel)
{
	draw_noise(panel);
	panel_set(panel, "resync_ms", 5000);
	panel_fault(panel, "unplug");
	panel_set_brightness(panel, 66);
	draw_unchecked(panel);
	sleep_ms(7000);
	panel_fault(panel, "replug");
	glass_await(panel, 5000 + RECOVERY_MS);
	contrast_check(panel, 66);
	panel_check_attribute(panel, "health", "ok");
}

static void unbound_while_absent(struct panel *panel)
{
	panel_fault(panel, "unplug");
	panel_bind(panel);
	sleep_ms(3000);
	panel_unbind(panel);
	panel_fault(panel, "replug");
	panel_clear_stats(panel);
	sleep_ms(5000);
	panel_check_stat(panel, "transfers", 0, 0);
}

void absent_tests(void)
{
	for_each(each, per_controller) {
		const struct module *module = *each;
		enum supply supplies[] = { ALWAYS_ON, switched_supply(module) };
		/* The two cases swap supplies from one controller to the next, to cover both. */
		bool odd = module->controller % 2;

		if (!is_in_run(module->controller, BIT(SH1107) | BIT(SSD1327) | BIT(SSD1351)))
			continue;
		if (!module_has_bus(module, I2C)) {
			lit_case(returns_with_resync, SETUP(module, SPI, .supply = supplies[odd]),
				 "the resync brings back a panel that was unplugged");
			continue;
		}
		wired_case(absent_at_probe, SETUP(module, .supply = supplies[odd]),
			   "the panel is missing at probe");
		lit_case(unplugged_later, SETUP(module, .supply = supplies[!odd]),
			 "the panel is unplugged while lit");
	}
	lit_case(unplugged_from_cp2112, SETUP(&models[UNIVISION], .supply = SWITCHED_VCC),
		 "the panel is unplugged from a CP2112");
	lit_case(noticed_by_resync, SETUP(&models[UNIVISION]),
		 "the resync notices an unplugged panel while nothing is drawn");
	wired_case(unbound_while_absent, SETUP(&models[UNIVISION], .supply = SWITCHED_PUMP),
		   "unbinding stops the retries");
}
