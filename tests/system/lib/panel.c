// SPDX-License-Identifier: GPL-2.0-only
#include "contrast.h"
#include "glass.h"
#include "klog.h"
#include "panel.h"

#define BACKLIGHT "%s/backlight/pmoled-%s/%s"

static struct panel panels[MAX_PANELS];
static int num_panels;

struct panel *panel_new(const struct setup *setup, const char *device)
{
	struct panel *panel = &panels[num_panels];

	check(num_panels < MAX_PANELS, "too many panels");
	panel->setup = *setup;
	panel->fb.fd = -1;
	snprintf(panel->name, sizeof(panel->name), "%c", 'a' + num_panels);
	snprintf(panel->device, sizeof(panel->device), "%s", device);
	snprintf(panel->sysfs, sizeof(panel->sysfs), "/sys/bus/%s/devices/%s",
		 buses[setup->bus].subsystem, device);
	snprintf(panel->emulator, sizeof(panel->emulator), EMULATOR "/%c", 'a' + num_panels);
	num_panels++;
	return panel;
}

struct panel *panel_wire(const struct setup *setup)
{
	struct panel *panel = panel_new(setup, wiring_device(setup));

	wiring_attach(setup, panel->name);
	wiring_describe(setup);
	return panel;
}

struct panel *panel_start(const struct setup *setup)
{
	struct panel *panel = panel_wire(setup);

	panel_light(panel);
	if (panel->picture.format == COLOUR)
		contrast_read_balance(panel);
	return panel;
}

int panel_try_bind(struct panel *panel)
{
	const struct bus_info *bus = &buses[panel->setup.bus];

	board_load_driver();
	return try_write(panel->device, "/sys/bus/%s/drivers/%s/bind", bus->subsystem, bus->driver);
}

static int number_of(const struct panel *panel, const char *class, const char *prefix)
{
	return file_find_number(prefix, formatted("%s/%s", panel->sysfs, class));
}

void panel_open(struct panel *panel)
{
	bool turned = panel->setup.orientation.rotation % 180;
	int width = setup_width(&panel->setup), height = setup_height(&panel->setup);

	board_await_probe(panel->sysfs);
	panel->fb_number = number_of(panel, "graphics", "fb");
	panel->card = number_of(panel, "drm", "card");
	check(panel->card >= 0, "%s has no card", panel->device);
	check(panel->fb_number >= 0, "%s has no framebuffer", panel->device);

	fbdev_close(&panel->fb);
	fbdev_open(&panel->fb, panel->fb_number);
	picture_init(&panel->picture, module_chip(panel->setup.module)->format,
		     turned ? height : width, turned ? width : height);
	check_equal(panel->fb.var.xres, panel->picture.width, "xres");
	check_equal(panel->fb.var.yres, panel->picture.height, "yres");
}

void panel_bind(struct panel *panel)
{
	int error = panel_try_bind(panel);

	if (error)
		fail("the probe fails with errno %d:\n%s", error, klog_text());
	panel_open(panel);
	panel_set(panel, "resync_ms", 0);
}

void panel_light(struct panel *panel)
{
	panel_bind(panel);
	glass_await(panel, RECOVERY_MS);
}

void panel_unbind(struct panel *panel)
{
	write_text(panel->device, "%s/driver/unbind", panel->sysfs);
}

bool panel_is_bound(const struct panel *panel)
{
	return exists("%s/driver", panel->sysfs);
}

void panel_check_refused(struct panel *panel, const char *message)
{
	klog_mark();
	check(panel_try_bind(panel), "the probe succeeds");
	klog_expect(1, message);
	panel_check_stat(panel, "transfers", 0, 0);
}

void panel_check_off(struct panel *panel)
{
	enum supply supply = panel->setup.supply;

	panel_check_state(panel, "lit", 0);
	if (supply != ALWAYS_ON) {
		panel_check_state(panel, "vdd", 0);
		panel_check_state(panel, supply == SWITCHED_PUMP ? "vbat" : "vcc", 0);
	} else if (panel_stat(panel, "transfers") && !panel_state(panel, "in_reset")) {
		/*
		 * Only a module that uses its pump has VBAT. The pump must be left as
		 * after a reset.
		 */
		panel_check_state(panel, "pump", panel_state(panel, "vbat") &&
				  module_has(panel->setup.module, PUMP_FROM_RESET));
	}
}

void panels_finish(void)
{
	for (struct panel *panel = panels; panel < panels + num_panels; panel++) {
		fbdev_close(&panel->fb);
		if (panel_is_bound(panel))
			panel_unbind(panel);
		if (panel->skip_checks)
			continue;
		panel_check_off(panel);
		panel_check_violations(panel);
	}
}

void panel_set(struct panel *panel, const char *attribute, long value)
{
	write_number(value, "%s/%s", panel->sysfs, attribute);
}

void panel_check_attribute(struct panel *panel, const char *attribute, const char *wanted)
{
	check_text(wanted, "%s/%s", panel->sysfs, attribute);
}

long panel_counter(struct panel *panel, const char *name)
{
	return text_field(read_text("/sys/kernel/debug/dri/%d/stats", panel->card), name);
}

void panel_set_brightness(struct panel *panel, int brightness)
{
	write_number(brightness, BACKLIGHT, panel->sysfs, panel->device, "brightness");
}

long panel_backlight(struct panel *panel, const char *attribute)
{
	return read_number(BACKLIGHT, panel->sysfs, panel->device, attribute);
}

long panel_state(struct panel *panel, const char *key)
{
	return text_field(read_text("%s/state", panel->emulator), key);
}

void panel_check_state(struct panel *panel, const char *key, long wanted)
{
	check_equal(panel_state(panel, key), wanted, key);
}

long panel_stat(struct panel *panel, const char *key)
{
	return text_field(read_text("%s/stats", panel->emulator), key);
}

void panel_check_stat(struct panel *panel, const char *key, long least, long most)
{
	check_range(panel_stat(panel, key), least, most, key);
}

void panel_clear_stats(struct panel *panel)
{
	write_number(0, "%s/stats", panel->emulator);
}

void panel_check_violations(struct panel *panel)
{
	check_text("", "%s/violations", panel->emulator);
}
