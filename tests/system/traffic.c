// SPDX-License-Identifier: GPL-2.0-only
/* What a frame costs on the wire. */
#include <string.h>

#include "lib/cases.h"
#include "lib/console.h"
#include "lib/trace.h"
#include "topics.h"

/* On I2C a span starts with three commands, and a control byte before each and before the data. */
#define ADDRESSING_BYTES 7
/* START and STOP take a clock each. Each byte takes 9, and so does the I2C address. */
#define SPAN_CLOCKS(columns) (2 + 9 * (1 + ADDRESSING_BYTES + (columns)))
/* The I2C clocks that ssd130x takes for any frame of 128x64. */
#define SSD130X_FRAME_CLOCKS 9236

static void same_frame_is_free(struct panel *panel)
{
	struct kms_buffer buffer;
	struct kms kms;

	draw_noise(panel);
	check_equal(draw_counted(panel), 0, "clocks for write()");

	fbdev_map(&panel->fb);
	surface_paint(&panel->fb.mapped, &panel->picture, picture_rect(&panel->picture));
	sleep_ms(SETTLE_MS);
	check_equal(panel_stat(panel, "clocks"), 0, "clocks for mmap");

	draw_start_kms(panel, &kms, &buffer, DRM_FORMAT_XRGB8888);
	panel_clear_stats(panel);
	must(kms_dirty(&kms, &buffer, NULL, 0), "DIRTYFB");
	must(kms_flip(&kms, &buffer), "flipping");
	kms_wait_flip(&kms);
	sleep_ms(60000);
	check_equal(panel_stat(panel, "clocks"), 0, "clocks for KMS and an idle minute");
	kms_close(&kms);
}

static long toggle_two(struct panel *panel, int x, int gap)
{
	picture_toggle(&panel->picture, x, 20);
	picture_toggle(&panel->picture, x + gap + 1, 21);
	return draw_counted(panel);
}

/*
 * The driver saves time, and that means clocks only on a host that adds nothing to a transfer.
 * The debug kernel adds some 80 us, which on a bus this slow is less than one byte takes.
 */
static void light_on_slow_bus(struct panel *panel)
{
	board_control("set i2c1 clock=64000");
	panel_light(panel);
}

static void i2c_sends_few_bytes(struct panel *panel)
{
	light_on_slow_bus(panel);
	draw_noise(panel);
	picture_toggle(&panel->picture, 77, 33);
	check_range(draw_counted(panel), 1, SPAN_CLOCKS(1), "clocks for one pixel");

	for (int gap = 0; gap < 20; gap++) {
		long joined = SPAN_CLOCKS(gap + 2), apart = 2 * SPAN_CLOCKS(1);

		step("a gap of %d columns", gap);
		check_range(toggle_two(panel, 5 * gap, gap), 1, joined < apart ? joined : apart,
			    "clocks");
	}
}

static void spi_makes_few_transfers(struct panel *panel)
{
	draw_noise(panel);
	/* On I2C, a new address would be cheaper than sending a gap of this size. */
	toggle_two(panel, 10, 24);
	panel_check_stat(panel, "transfers", 1, 2);
	picture_invert(&panel->picture, picture_rect(&panel->picture));
	draw_counted(panel);
	/* Each of the eight pages takes one transfer for its address, and one for its data. */
	panel_check_stat(panel, "transfers", 1, 2 * 8);
}

static void worst_frame_is_bounded(struct panel *panel)
{
	light_on_slow_bus(panel);
	draw_noise(panel);
	/* The stats go back to the probe, so this covers the power-up too. */
	panel_check_stat(panel, "longest", 1, ADDRESSING_BYTES + panel->picture.width);
	picture_invert(&panel->picture, picture_rect(&panel->picture));
	/* All 1024 bytes must be sent, with at most 6% more clocks than ssd130x takes. */
	check_range(draw_counted(panel), 9 * 1024, SSD130X_FRAME_CLOCKS * 106 / 100, "clocks");
}

static void ball_is_cheap(struct panel *panel)
{
	struct rect ball = { 0, 0, 15, 15 };
	int frames = 16;

	panel_clear_stats(panel);
	for (int i = 0; i < frames; i++) {
		picture_fill(&panel->picture, ball, false);
		ball.x += 3;
		ball.y += 2;
		picture_fill(&panel->picture, ball, true);
		draw(panel);
	}
	panel_check_stat(panel, "clocks", 1, frames * SSD130X_FRAME_CLOCKS / 12);
}

#define CHARACTER_BYTES 199

static void character_is_cheap(struct panel *panel)
{
	struct picture *picture = &panel->picture;

	draw_by_moved_console(panel);
	console_show(true);
	sleep_ms(settle_ms(panel));
	step("typed after the console has scrolled");
	panel_clear_stats(panel);
	console_write("W");
	console_render(picture);
	sleep_ms(SETTLE_MS);
	glass_check(panel);
	panel_check_stat(panel, "bytes", 1, CHARACTER_BYTES);
	console_show(false);

	step("every pixel of a cell that is not aligned");
	draw(panel);
	picture_invert(picture, (struct rect){ 13, 11, 8, 8 });
	draw_counted(panel);
	panel_check_stat(panel, "bytes", 1, CHARACTER_BYTES);
	check_equal(draw_counted(panel), 0, "clocks for the same frame");
}

static void check_bytes(struct panel *panel, long pixels, int windows)
{
	/* A window takes up to seven bytes on SPI, and a row of the SH1122 takes four. */
	int address = module_has(panel->setup.module, WINDOW) ? 7 : 4;

	draw_counted(panel);
	panel_check_stat(panel, "bytes", 1, ram_bytes(panel, pixels) + windows * address);
}

/* On a bus this slow, the time that a transfer adds is small beside that of the bytes. */
static void sends_cheapest_windows(struct panel *panel)
{
	struct picture *picture = &panel->picture;
	/*
	 * The SH1122 has no window, and its datasheet contradicts itself on whether the
	 * row advances after the last column. So each of its rows needs an address.
	 */
	bool has_window = module_has(panel->setup.module, WINDOW);
	int width, height;

	board_control("set spi1 overhead=0");
	panel_light(panel);
	draw_noise(panel);
	width = picture->width;
	height = picture->height;

	/* The widest column, the SSD1322's, has four pixels. */
	step("opposite corners");
	picture_toggle(picture, 0, 0);
	picture_toggle(picture, width - 1, height - 1);
	check_bytes(panel, 2 * 4, 2);
	step("the left and right edges");
	picture_invert(picture, (struct rect){ 0, 0, 4, height });
	picture_invert(picture, (struct rect){ width - 4, 0, 4, height });
	check_bytes(panel, 2 * 4 * height, has_window ? 2 : 2 * height);
	step("a block");
	picture_invert(picture, (struct rect){ 20, 9, 24, 30 });
	check_bytes(panel, 24 * 30, has_window ? 1 : 30);

	step("the whole frame");
	picture_invert(picture, picture_rect(picture));
	check_bytes(panel, width * height, has_window ? 1 : height);
}

static void counters_agree_with_wire(struct panel *panel)
{
	long frames = panel_counter(panel, "frames");
	long transfers = panel_counter(panel, "transfers");
	long bytes = panel_counter(panel, "bytes");

	panel_clear_stats(panel);
	trace_start("pmoled:pmoled_flush", false);
	for (int i = 0; i < 3; i++)
		draw_noise(panel);
	trace_stop();

	check_equal(panel_counter(panel, "frames") - frames, 3, "frames");
	check_equal(panel_counter(panel, "transfers") - transfers, panel_stat(panel, "transfers"),
		    "transfers");
	check_range(panel_counter(panel, "bytes") - bytes,
		    panel_stat(panel, "command_bytes") + panel_stat(panel, "data_bytes"),
		    panel_stat(panel, "bytes"), "bytes");
	check_equal(panel_counter(panel, "errors"), 0, "errors");
	check_equal(trace_count("pmoled_flush:"), 3, "trace events");
}

/* The DRM core allocates a state for each commit, which shows that the trace works. */
static void allocates_nothing(struct panel *panel)
{
	int by_driver = 0, by_others = 0;
	const char *line;

	trace_start(TRACE_ALLOCATIONS, false);
	draw_noise(panel);
	trace_stop();
	while ((line = trace_next_line())) {
		if (strstr(line, "[pmoled"))
			by_driver++;
		else
			by_others++;
	}
	check(by_others, "the trace is empty");
	check_equal(by_driver, 0, "allocations by the driver");
}

void traffic_tests(void)
{
	const struct module *module = &models[WISEVISION];

	lit_case(same_frame_is_free, SETUP(module), "the same frame sends nothing");
	wired_case(i2c_sends_few_bytes, SETUP(module), "spans are joined when that is cheaper");
	lit_case(spi_makes_few_transfers, SETUP(module, SPI), "transfers are few");
	wired_case(worst_frame_is_bounded, SETUP(module), "a whole frame goes page by page");
	lit_case(ball_is_cheap, SETUP(module), "a moving ball takes little traffic");
	lit_case(counters_agree_with_wire, SETUP(module),
		 "the counters and the tracepoint agree with the bus");
	lit_case(allocates_nothing, SETUP(module), "a frame allocates nothing");
	lit_case(allocates_nothing, SETUP(module, SPI_3WIRE), "a frame allocates nothing");

	for (enum controller_id id = SSD1305; id < NUM_CONTROLLERS; id++) {
		if (is_in_run(id, BIT(SH1107) | BIT(SSD1351)))
			lit_case(same_frame_is_free, USUAL_SETUP(per_controller[id]),
				 "the same frame sends nothing");
		lit_case(character_is_cheap, USUAL_SETUP(&generics[id]),
			 "a character takes under 200 bytes, and the same frame none");
		if (controllers[id].format != MONO &&
		    is_in_run(id, BIT(SSD1322) | BIT(SH1122) | BIT(SSD1331)))
			wired_case(sends_cheapest_windows,
				   SETUP(&generics[id], SPI,
					 .properties = "spi-max-frequency = <1000000>;"),
				   "only what has changed is sent");
	}
	lit_case(counters_agree_with_wire, SETUP(per_controller[SSD1322], SPI),
		 "the counters and the tracepoint agree with the bus");
	lit_case(allocates_nothing, SETUP(per_controller[SSD1351], SPI_3WIRE),
		 "a frame allocates nothing");
}
