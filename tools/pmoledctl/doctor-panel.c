// SPDX-License-Identifier: GPL-2.0-only
/* Explains why a panel is dark or slow although the driver is bound. Nothing here uses the bus. */

#include <fcntl.h>
#include <stdio.h>

#include "devicetree.h"
#include "doctor.h"
#include "sysfs.h"
#include "textfile.h"
#include "vt.h"

#define GPIO_ACTIVE_LOW		1
#define I2C_STANDARD_HZ		100000
#define COMMAND_WIDTH		20
/* Modules differ in the contrast that their makers intend, and this is the lowest of them. */
#define SAFE_BRIGHTNESS		31
/* On a colour panel it is 255 that gives the maker's contrasts, so 31 would be very dim. */
#define SAFE_COLOUR_BRIGHTNESS	128

static void examine_health(const struct panel *panel)
{
	const char *health = read_attribute(panel->dir, "health");

	if (examine_device_address(panel->dir) || streq(health, "ok"))
		return;

	/* Some adapters report a missing answer as any other error. */
	if (examine_unusual_address(panel->dir) ||
	    (streq(health, "absent") && examine_missing_answer(panel->dir)))
		return;

	report_problem(panel->name, "transfers to it fail");
	advise("with the power off, check and shorten the wires; or lower speed=; see dmesg");
}

static void examine_wiring(const struct panel *panel)
{
	const char *node = dt_node_of(panel->dir);
	const char *bus_node = dt_node_of(format("%s/..", panel->dir));
	__u32 flags, hz;

	if (dt_last_cell(node, "reset-gpios", &flags) && !(flags & GPIO_ACTIVE_LOW)) {
		report_problem(panel->name, "reset is described as active high, but is active low");
		advise("flag reset-gpios GPIO_ACTIVE_LOW, unless the board inverts the line");
	}

	if (streq(read_attribute(panel->dir, "bus"), "i2c") &&
	    dt_last_cell(bus_node, "clock-frequency", &hz) && hz <= I2C_STANDARD_HZ) {
		report_note(panel->name, "its bus runs at %u kHz, so drawing is slow", hz / 1000);
		advise("add speed=400000 to the overlay's line, if all on the bus allow it");
	}
}

static void examine_state(const struct panel *panel)
{
	if (panel_is_forced_off(panel)) {
		report_problem(panel->name, "it has been switched off with 'pmoledctl off'");
		advise("pmoledctl -d %s on", panel->name);
	} else if (streq(read_attribute(panel->dir, "panel_state"), "asleep")) {
		report_note(panel->name, "it is asleep until the picture changes");
		advise("sudo pmoledctl -d %s set idle_off_ms=0  # a picture left on can burn in",
		       panel->name);
	} else if (streq(read_attribute(panel->dir, "health"), "ok") && panel_stays_off(panel)) {
		report_problem(panel->name, "it is blanked");
		if (!streq(read_attribute(panel->backlight_dir, "bl_power"), "0"))
			advise("echo 0 | sudo tee /sys/class/backlight/%s/bl_power",
			       basename(panel->backlight_dir));
		if (panel->fb)
			advise("echo 0 | sudo tee /sys/class/graphics/%s/blank", panel->fb);
		else
			advise("start a KMS program on /dev/dri/%s", panel->card);
	}

	if (streq(read_attribute(panel->backlight_dir, "brightness"), "0")) {
		report_note(panel->name, "its brightness is 0");
		advise("sudo pmoledctl -d %s set brightness=%d", panel->name,
		       panel->pixels == PIXELS_COLOUR ? SAFE_COLOUR_BRIGHTNESS : SAFE_BRIGHTNESS);
	}
}

/* A line of "clients" starts with the command, its process, the minor and "y" for the master. */
static void examine_clients(const struct panel *panel)
{
	char *clients = panel_debugfs(panel, "clients"), *line, master;
	unsigned int process;

	while ((line = textfile_next_line(&clients))) {
		if (strlen(line) <= COMMAND_WIDTH ||
		    sscanf(line + COMMAND_WIDTH, "%u %*u %c", &process, &master) != 2 ||
		    master != 'y')
			continue;

		report_note(panel->name,
			    "process %u (%s) has taken %s, which hides the frame buffer", process,
			    trim(format("%.*s", COMMAND_WIDTH, line)), panel->card);
		advise("make it leave this card alone, or save your work and quit it");
	}
}

static bool is_black(const struct picture *picture)
{
	for (unsigned int y = 0; y < picture->height; y++)
		for (unsigned int x = 0; x < picture->width; x++)
			if (picture->pixel[y][x] != BLACK)
				return false;

	return true;
}

static void examine_picture(const struct panel *panel)
{
	const struct picture *picture;
	struct fb fb;

	if (!fb_open(&fb, panel, O_RDONLY) || vt_draws_on(&fb))
		return;

	picture = fb_read(&fb);
	if (!picture || !is_black(picture))
		return;

	report_note(panel->name, "the console is elsewhere, and nothing else has drawn on %s",
		    fb.path);
	advise("pmoledctl -d %s testcard", panel->name);
	advise("sudo pmoledctl -d %s console on  # a monitor then stands still until Ctrl+Alt+F1",
	       panel->name);
}

static void examine_depth(const struct panel *panel)
{
	if (!panel_is_held_to_mono(panel))
		return;

	report_note(panel->name, "its frame buffer has 1 bit per pixel, so it shows no %s",
		    panel->pixels == PIXELS_GREY ? "greys" : "colours");
	advise("remove fbdev_bpp=1 from /etc/modprobe.d, unless a program needs it, and reboot");
}

void examine_panel(const struct panel *panel)
{
	examine_health(panel);
	examine_wiring(panel);
	examine_state(panel);
	examine_depth(panel);
	examine_clients(panel);
	examine_cards(panel);
	examine_picture(panel);
}
