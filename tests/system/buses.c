// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each chip on each of its buses, hosts with limits, the kernel's bit-banging hosts,
 * and buses that a module lacks.
 */
#include "lib/cases.h"
#include "topics.h"

struct host_case {
	const char *settings;
	enum controller_id controller;
	enum bus bus;
	int longest;		/* the most bytes that one transfer may have */
};

static const struct host_case host_cases[] = {
	{ "i2c1 kind=smbus", SSD1315, I2C, 33 },
	{ "i2c1 kind=smbus", SH1106, I2C, 33 },
	{ "i2c1 kind=cp2112", SSD1315, I2C, 61 },
	{ "i2c1 kind=cp2112", ST7315, I2C, 61 },
	{ "i2c1 max-write=32", CH1115, I2C, 32 },
	{ "i2c1 max-write=8", SSD1306, I2C, 8 },
	{ "i2c1 max-write=2", SSD1306, I2C, 2 },
	{ "i2c1 clock=100000", SSD1315, I2C, 135 },
	{ "spi1 max-transfer=16", SSD1315, SPI, 16 },
	{ "spi1 bits=9", SSD1315, SPI_3WIRE, 300 },
	{ "spi1 bits=9 max-transfer=33", SH1106, SPI_3WIRE, 33 },
	{ "spi1 bits=8 max-transfer=32", CH1115, SPI_3WIRE, 32 },
	{ "spi1 bits=8 max-transfer=9", SH1106, SPI_3WIRE, 9 },
	{ "i2c1 kind=smbus", SSD1327, I2C, 33 },
	{ "i2c1 kind=cp2112", SH1122, I2C, 61 },
	{ "i2c1 max-write=8", SH1107, I2C, 8 },
	/* These limits split a pixel or a column between two transfers. */
	{ "spi1 max-transfer=33", SSD1331, SPI, 33 },
	{ "spi1 max-transfer=33", SSD1322, SPI, 33 },
	{ "spi1 bits=9 max-transfer=70", SSD1322, SPI_3WIRE, 70 },
	{ "spi1 bits=8 max-transfer=32", SSD1351, SPI_3WIRE, 32 },
};

/* Draws spans of every length modulo 8, since the padding of packed 9-bit words depends on that. */
static void draw_spans(struct panel *panel)
{
	draw_noise(panel);
	for (int width = 1; width <= 8; width++) {
		picture_invert(&panel->picture, (struct rect){ 3 * width, 9, width, 1 });
		draw(panel);
	}
}

/* Each GPIO edge is slow on the debug kernel, so this draws only a small area. */
static void draws_through_pins(struct panel *panel)
{
	picture_randomize(&panel->picture, (struct rect){ 5, 3, 21, 11 });
	fbdev_write(&panel->fb, &panel->picture);
	glass_await(panel, RECOVERY_MS);
}

static void works_within_host_limits(const void *arg)
{
	const struct host_case *host = arg;
	struct panel *panel;

	board_control("set %s", host->settings);
	panel = panel_start(SETUP(per_controller[host->controller], host->bus));
	draw_spans(panel);
	klog_expect(0, "bus error|no answer");
	panel_check_attribute(panel, "health", "ok");

	panel_clear_stats(panel);
	panel_fault(panel, "fail 3 1");
	draw_unchecked(panel);
	glass_await(panel, RECOVERY_MS);
	sleep_ms(RECOVERY_MS);
	glass_check(panel);
	panel_check_stat(panel, "failed", 1, 1);
	panel_check_stat(panel, "longest", 1, host->longest);
}

static void nine_bit_words_need_no_padding(struct panel *panel)
{
	board_control("set spi1 bits=9");
	panel_light(panel);
	picture_toggle(&panel->picture, 40, 40);
	/* One pixel takes a data word, after at most three commands for its address. */
	check_range(draw_counted(panel), 9, 4 * 9, "bits for one pixel");
}

static void keeps_slow_clock(struct panel *panel)
{
	picture_noise(&panel->picture);
	draw_counted(panel);
	check(panel_stat(panel, "wire_ns") >= 1000 * panel_stat(panel, "clocks"),
	      "the clock is faster than 1 MHz");
}

/* The emulator records a violation if the clock is too fast. This also finds one that is slow. */
static void check_spi_clock(struct panel *panel)
{
	long limit_khz = module_chip(panel->setup.module)->spi_khz, khz;

	khz = 1000000 * panel_stat(panel, "clocks") / panel_stat(panel, "wire_ns");
	/* The SSD1327 alone has a different limit on three wires, which is higher. */
	check_range(khz, limit_khz * 95 / 100,
		    panel->setup.module->controller == SSD1327 && panel->setup.bus == SPI_3WIRE ?
		    10000 : limit_khz, "the clock in kHz");
}

/* Each GPIO edge is slow on the debug kernel, and a whole colour frame has many. */
#define PINS_MS effort(RECOVERY_MS, 10 * RECOVERY_MS)

static void works_on_bus(struct panel *panel)
{
	static const char *const formats[] = { [MONO] = "R1", [GREY] = "R4", [COLOUR] = "RGB565" };
	enum bus bus = panel->setup.bus;

	board_control("set spi1 overhead=0");
	panel_bind(panel);
	glass_await(panel, PINS_MS);
	panel_check_attribute(panel, "controller", module_chip(panel->setup.module)->name);
	panel_check_attribute(panel, "bus", buses[bus].sysfs_name);
	panel_check_attribute(panel, "pixel_format", formats[panel->picture.format]);
	if (bus == PARALLEL_8080 || bus == PARALLEL_6800) {
		draw_unchecked(panel);
		glass_await(panel, PINS_MS);
		return;
	}

	picture_noise(&panel->picture);
	draw_counted(panel);
	if (bus != I2C)
		check_spi_clock(panel);
	picture_invert(&panel->picture, (struct rect){ 1, 3, 5, 11 });
	draw(panel);
}

static void is_refused(struct panel *panel)
{
	const struct setup *setup = &panel->setup;
	char message[120];

	sprintf(message, "%s has no %s bus.*its connector has .*spi-4wire",
		module_compatible(setup->module), buses[setup->bus].sysfs_name);
	panel_check_refused(panel, message);
}

static void refusal_cases(const struct module *module)
{
	/* The emulator refuses this wiring too, so attach a chip that has every bus. */
	struct module stand_in = *module;

	stand_in.emulated = generics[SSD1306].emulated;
	for (enum bus bus = 0; bus < NUM_BUSES; bus++)
		if (!module_has_bus(module, bus))
			wired_case(is_refused, SETUP(&stand_in, bus),
				   "a bus that the module lacks is refused");
}

/* overlays.c puts the models of the first six controllers on each of their buses. */
static void bus_cases(enum controller_id id)
{
	for (enum bus bus = 0; bus < NUM_BUSES; bus++) {
		struct setup setup = { &generics[id], .bus = bus };

		if (!module_has_bus(setup.module, bus))
			continue;
		/* A quick run has the whole glass on one bus, and a narrow strip on the others. */
		if (effort(bus != bus_or_spi(setup.module, I2C), false))
			setup = (struct setup){ per_controller[id], bus, .width = 8 };
		wired_case(works_on_bus, &setup, "the picture arrives");
	}
}

static void names_missing_lines(struct panel *panel)
{
	panel_check_refused(panel, "data-gpios.*8");
}

void buses_tests(void)
{
	const struct module *module = &models[WISEVISION];

	for_each(host, host_cases)
		test_case(works_within_host_limits, host, "%s (%s)", host->settings,
			  setup_title(SETUP(per_controller[host->controller], host->bus)));
	wired_case(nine_bit_words_need_no_padding, SETUP(module, SPI_3WIRE),
		   "native 9-bit words need no padding");
	lit_case(keeps_slow_clock,
		 SETUP(module, SPI, .properties = "spi-max-frequency = <1000000>;"),
		 "a slower clock is kept");
	lit_case(draws_through_pins, SETUP(&models[UNIVISION], I2C, BIT_BANGED),
		 "the picture arrives over GPIO lines");
	lit_case(draws_through_pins, SETUP(&models[UNIVISION], SPI, BIT_BANGED),
		 "the picture arrives over GPIO lines");
	lit_case(draws_through_pins, SETUP(&models[DEP], SPI_3WIRE, BIT_BANGED),
		 "the picture arrives over GPIO lines");

	for (enum controller_id id = SSD1305; id < NUM_CONTROLLERS; id++)
		bus_cases(id);
	for_each(model, models)
		refusal_cases(model);
	for_each(generic, generics)
		refusal_cases(generic);
	wired_case(names_missing_lines,
		   SETUP(module, PARALLEL_8080, .properties = "data-gpios = <&gpio 70 0>;"),
		   "too few data lines are refused");
}
