// SPDX-License-Identifier: GPL-2.0-only
/* Hardware scrolling: a picture that moves up or down changes the start line, and is not resent. */
#include <sched.h>
#include <stdlib.h>

#include "lib/cases.h"
#include "lib/console.h"
#include "topics.h"

/* The address of a window takes up to seven bytes, and on I2C as many control bytes. */
#define WINDOW_BYTES 14
/* The most that the transfer with the new start line may take. */
#define START_LINE_CLOCKS 40

static int ram_lines(const struct panel *panel)
{
	return module_chip(panel->setup.module)->lines;
}

/* Returns the most clocks that @lines new lines may take, with their addresses. */
static long clocks_for(const struct panel *panel, int lines)
{
	int width = panel->picture.width;

	/* A page holds eight lines, and takes up to 10 bytes for its address. */
	if (panel->picture.format == MONO)
		return bus_clocks(panel, (lines + 7) / 8 * (width + 10));
	/* The lines may wrap around the end of RAM, and then they need two windows. */
	if (module_has(panel->setup.module, WINDOW))
		return bus_clocks(panel, ram_bytes(panel, lines * width) + 2 * WINDOW_BYTES);
	return bus_clocks(panel, lines * (ram_bytes(panel, width) + WINDOW_BYTES));
}

static void scroll_by(struct panel *panel, int lines)
{
	/* The new lines need not start on a page boundary, so they can touch one more page. */
	int touched = abs(lines) + (panel->picture.format == MONO ? 8 : 0);

	step("%d lines", lines);
	picture_scroll(&panel->picture, 0, lines);
	draw_counted(panel);
	panel_check_stat(panel, "scrolls", 1, 1);
	panel_check_stat(panel, "clocks", 1, clocks_for(panel, touched) + START_LINE_CLOCKS);
	/* Lines are written while hidden, so that the new picture appears all at once. */
	if (abs(lines) <= ram_lines(panel) - panel->picture.height)
		panel_check_stat(panel, "changes", 1, 1);
}

static void scrolls(struct panel *panel)
{
	int most = panel->picture.height / 4;
	long counted = panel_counter(panel, "scrolls");

	draw_noise(panel);
	/* In each direction, scroll far enough for the start line to wrap around. */
	for (int direction = -1; direction <= 1; direction += 2)
		for (int i = 0, sum = 0; sum <= ram_lines(panel); i++, counted++) {
			scroll_by(panel, direction * (1 + i % most));
			sum += 1 + i % most;
		}
	check_equal(panel_counter(panel, "scrolls"), counted, "the driver's count of scrolls");

	scroll_by(panel, -5);
	step("after scrolling");
	picture_invert(&panel->picture, random_rect(&panel->picture, 20));
	draw(panel);
	/* This column crosses the end of RAM, wherever that now lies on the glass. */
	picture_invert(&panel->picture, (struct rect){ 7, 0, 3, panel->picture.height });
	draw(panel);
	fbdev_blank(&panel->fb, true);
	fbdev_blank(&panel->fb, false);
	glass_check(panel);
	scroll_by(panel, -3);
}

static void redraws(struct panel *panel)
{
	draw_noise(panel);
	picture_scroll(&panel->picture, 0, -8);
	draw_counted(panel);
	panel_check_stat(panel, "scrolls", 0, 0);
}

static void leaves_start_line_for_small_change(struct panel *panel)
{
	picture_fill(&panel->picture, (struct rect){ 0, 0, 100, 20 }, true);
	picture_toggle(&panel->picture, 50, 60);
	draw(panel);
	picture_toggle(&panel->picture, 50, 60);
	picture_toggle(&panel->picture, 50, 61);
	draw_counted(panel);
	panel_check_stat(panel, "scrolls", 0, 0);
}

static void scrolls_console(struct panel *panel)
{
	/*
	 * fbcon scrolls by redrawing. Run at real-time priority, so that the damage
	 * worker cannot run in the middle of that and find half a frame.
	 */
	must(sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ .sched_priority = 1 }),
	     "setting real-time priority");
	draw_by_moved_console(panel);
	console_show(true);
	for (int i = 0; i < panel->picture.height / 8 + 12; i++) {
		char line[20] = "\n";

		for (int column = 1; column < 15 && column < panel->picture.width / 8; column++)
			line[column] = 'A' + random_below('z' - 'A' + 1);
		panel_clear_stats(panel);
		console_write(line);
		console_render(&panel->picture);
		glass_await(panel, RECOVERY_MS);
		sleep_ms(SETTLE_MS);
		/* Until the glass is full of dense text, redrawing may be as cheap. */
		if (i < 3)
			continue;
		panel_check_stat(panel, "scrolls", 1, 1);
		panel_check_stat(panel, "clocks", 1, clocks_for(panel, 8) + START_LINE_CLOCKS);
	}
}

void scrolling_tests(void)
{
	for_each(module, per_controller) {
		if (module_chip(*module)->hardware_scroll) {
			lit_case(scrolls, USUAL_SETUP(*module, .properties = SLOW_SPI),
				 "any number of lines");
			continue;
		}
		lit_case(redraws, SETUP(*module), "off by default if the wrap is unconfirmed");
		/* The SH1107 refuses the property, which properties.c checks. */
		if ((*module)->controller != SH1107)
			lit_case(scrolls,
				 SETUP(*module, .properties = "pmoled,hardware-scroll = <1>;"),
				 "a property turns it on");
	}
	lit_case(scrolls, SETUP(&breakouts[SSD1306_128X32]), "any number of lines");
	lit_case(scrolls, SETUP(&generics[SSD1306], .height = 39), "any number of lines");
	lit_case(redraws, SETUP(&models[WISEVISION], .properties = "pmoled,hardware-scroll = <0>;"),
		 "a property turns it off");
	lit_case(leaves_start_line_for_small_change, SETUP(&models[WISEVISION]),
		 "only where it is cheaper");
	lit_case(scrolls_console, SETUP(&models[WISEVISION]), "the console");
	for (enum controller_id id = SSD1305; id < NUM_CONTROLLERS; id++)
		if (controllers[id].hardware_scroll &&
		    is_in_run(id, BIT(SSD1322) | BIT(SSD1331)))
			lit_case(scrolls_console, USUAL_SETUP(&generics[id]), "the console");
}
