// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tests the shipped overlays as a user would use them: the driver loads by modalias,
 * and the console appears by itself. ./run has already applied the overlays'
 * parameters.
 */
#include "lib/cases.h"
#include "lib/console.h"
#include "topics.h"

#define VCC_LINE 46

/* The overlays' default wiring */
static const struct {
	const char *device;
	const char *keys;
} defaults[] = {
	[I2C]		= { "1-003c", "bus=i2c1 addr=0x3c" },
	[SPI]		= { "spi0.0", "bus=spi0 cs=0 dc=24 reset=25" },
	[SPI_3WIRE]	= { "spi0.0", "bus=spi0 cs=0 dc=none reset=25" },
	[PARALLEL_8080]	= { "display", "bus=8080 data=16 dc=24 wr=26 reset=25" },
	[PARALLEL_6800]	= { "display", "bus=6800 data=16 dc=24 e=26 reset=25" },
};

struct overlay_case {
	struct setup setup;
	bool switched_vcc;
};

static struct panel *load_overlay(const struct overlay_case *overlay)
{
	const struct module *module = overlay->setup.module;
	enum bus bus = overlay->setup.bus;
	struct panel *panel = panel_new(&overlay->setup, defaults[bus].device);
	char supply[16] = "";

	if (overlay->switched_vcc)
		sprintf(supply, "vcc=%d", VCC_LINE);
	else if (module->needs_vcc)
		sprintf(supply, "vcc=on");
	board_control("attach %s module=%s %s %s",
		      panel->name, module->emulated, defaults[bus].keys, supply);

	board_unload_transports();
	board_autoprobe(true);
	board_apply_overlay(formatted("/overlays/%s-%s%s.dtbo", module->name, buses[bus].name,
				      overlay->switched_vcc ? "-vcc" : ""));
	check(!panel_is_bound(panel), "a driver is loaded already");
	run("modprobe '%s'", read_text("%s/modalias", panel->sysfs));
	panel_open(panel);
	return panel;
}

static void check_identity(struct panel *panel)
{
	const struct module *module = panel->setup.module;

	panel_check_attribute(panel, "model", module_compatible(module));
	panel_check_attribute(panel, "controller", module_chip(module)->name);
	panel_check_attribute(panel, "bus", buses[panel->setup.bus].sysfs_name);
	panel_check_attribute(panel, "health", "ok");
}

static void unload(struct panel *panel)
{
	fbdev_close(&panel->fb);
	board_unload_transports();
	check(!panel_is_bound(panel), "it is still bound");
	panel_check_off(panel);
}

static void use_kms(struct panel *panel)
{
	struct kms_buffer front, back;
	struct kms kms;

	draw_start_kms(panel, &kms, &front, DRM_FORMAT_XRGB8888);
	draw_dirty(panel, &kms, &front);
	kms_create_buffer(&kms, &back, DRM_FORMAT_XRGB8888);
	draw_flip(panel, &kms, &back);
	kms_set_dpms(&kms, false);
	panel_check_off(panel);
	kms_set_dpms(&kms, true);
	glass_check(panel);
	kms_close(&kms);
}

static void use_in_every_way(const void *arg)
{
	const struct overlay_case *overlay = arg;
	struct panel *panel = load_overlay(overlay);

	step("console");
	draw_by_console(panel);
	check_identity(panel);
	panel_check_state(panel, "pump",
			  !overlay->switched_vcc && !overlay->setup.module->needs_vcc);
	step("write");
	draw_noise(panel);
	step("mmap");
	draw_by_mmap(panel);
	step("blank");
	fbdev_blank(&panel->fb, true);
	panel_check_off(panel);
	fbdev_blank(&panel->fb, false);
	glass_check(panel);
	step("KMS");
	use_kms(panel);
	step("backlight");
	panel_set_brightness(panel, 77);
	panel_check_state(panel, "contrast", 77);
	step("unload");
	unload(panel);
	if (overlay->switched_vcc)
		panel_check_state(panel, "vcc", 0);
}

static void use_breakout(const void *arg)
{
	struct panel *panel = load_overlay(arg);

	draw_by_console(panel);
	draw_noise(panel);
	check_identity(panel);
	unload(panel);
}

/* The console draws while the framebuffer is being registered, before any other client. */
static void takes_over_at_odd_pitch(const void *arg)
{
	const int *bpp = arg;
	struct panel *panel;

	board_load_driver();
	write_number(*bpp, PARAMETERS "/fbdev_bpp");
	console_clear();
	console_write("Early\nwords");
	panel = panel_wire(SETUP(&generics[SSD1306], .width = 101, .emu_keys = "column=0",
				 .properties = "pmoled,column-offset = <0>;"));
	panel_bind(panel);
	/* At 16 bpp the kernel's own drawing would run past the buffer. */
	check_equal(panel->fb.var.bits_per_pixel, *bpp == 16 ? 32 : *bpp, "bits per pixel");
	klog_expect(*bpp == 16, "fbdev_bpp=16 needs an even width");
	console_render(&panel->picture);
	glass_await(panel, RECOVERY_MS);
}

static void breakout_case(const struct module *module, enum bus bus)
{
	struct overlay_case overlay = { .setup = { module, .bus = bus_or_spi(module, bus) } };

	test_case(use_breakout, &overlay, "%s", setup_title(&overlay.setup));
}

void overlays_tests(void)
{
	for_each(model, models) {
		for (enum bus bus = 0; bus < NUM_BUSES; bus++) {
			struct overlay_case overlay = { .setup = { .module = model, .bus = bus } };
			const char *title = setup_title(&overlay.setup);

			if (!module_has_bus(model, bus))
				continue;
			test_case(use_in_every_way, &overlay, "%s, usual supply", title);
			overlay.switched_vcc = true;
			test_case(use_in_every_way, &overlay, "%s, switched VCC", title);
		}
	}
	for_each(module, generics)
		breakout_case(module, (module - generics) % 2 ? SPI : I2C);
	for_each(module, breakouts)
		if (is_in_run(module->controller, BIT(SH1107) | BIT(SSD1322)))
			breakout_case(module, I2C);
	test_case(takes_over_at_odd_pitch, &(int){ 16 }, "the console starts at 16 bpp, 101 wide");
	test_case(takes_over_at_odd_pitch, &(int){ 1 }, "the console starts at 1 bpp, 101 wide");
}
