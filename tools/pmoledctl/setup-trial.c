// SPDX-License-Identifier: GPL-2.0-only
/*
 * Shows the test card through the real driver, on a device that lasts only for that trial.
 * I2C can add a device by its name alone. Anything more takes a Raspberry Pi's dtoverlay.
 */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "card.h"
#include "console.h"
#include "runstate.h"
#include "setup.h"
#include "sysfs.h"

#define PROBE_MS	10000
#define POLL_MS		50

/* These change nothing that the card would show. */
#define UNSEEN_PARAMS	"label speed brightness width_mm height_mm hw_scroll"

/* This is the device that is being tried. It stays while only the orientation changes. */
static struct {
	const char *description;
	size_t mark;
	const char *bus_dir;
	const struct panel *panel;
} trial;

static bool is_i2c(const struct place *place)
{
	return streq(place->bus, "i2c");
}

const char *place_device(const struct place *place)
{
	return format(is_i2c(place) ? "%u-%04x" : "spi%u.%u", place->number, place->address);
}

/* Returns words for what occupies the place, or NULL if it is free. spidev gives way to a panel. */
const char *place_holder(const struct place *place, bool *is_pmoled)
{
	const char *dir = format("/sys/bus/%.3s/devices/%s", place->bus, place_device(place));
	const char *driver = link_name(dir, "driver");

	*is_pmoled = driver && starts_with(driver, "pmoled-");
	if (*is_pmoled)
		return format("pmoled drives a panel as %s", read_attribute(dir, "controller"));
	if (!exists(dir, "modalias") || strstr(driver ?: read_attribute(dir, "modalias"), "spidev"))
		return NULL;

	return driver ? format("the driver %s has a device", driver) :
			format("the system expects a device (%s)", read_attribute(dir, "modalias"));
}

static bool needs_overlay(const struct place *place, const struct guess *guess)
{
	char *rest = format("%s", guess->params);

	if (!is_i2c(place) || params_value(model_wiring(guess->model, "i2c"), "reset_pin"))
		return true;

	while (rest) {
		char *param = strsep(&rest, ",");

		if (*param && !has_word(UNSEEN_PARAMS, strsep(&param, "=")))
			return true;
	}

	return false;
}

/* Loads the driver. Returns NULL, or else the reason why the guess cannot be shown. */
const char *trial_obstacle(const struct place *place, const struct guess *guess)
{
	if (needs_overlay(place, guess) && !(place->on_pi && has_program("dtoverlay")))
		return "that takes a Raspberry Pi's dtoverlay";
	if (!load_module(format("pmoled_%.3s", place->bus)))
		return "the running kernel cannot load the driver";

	return NULL;
}

static void remove_key(const char *key)
{
	runstate_set(key, NULL);
}

static void remove_overlay(const char *overlay)
{
	run_program((const char *[]){ "dtoverlay", "-r", overlay, NULL }, true);
}

static void add_overlay(const struct place *place, const struct guess *guess)
{
	const char *overlay = format("pmoled-%.3s", place->bus);
	char *rest = format("%s,%s,%s,%s", guess->model->name,
			    streq(place->bus, "spi-3wire") ? "3wire" : "", place->params,
			    guess->params);
	const char **argv = allocate((strlen(rest) + 3) * sizeof(*argv));
	size_t count = 0;

	argv[count++] = "dtoverlay";
	argv[count++] = overlay;
	while (rest) {
		const char *param = strsep(&rest, ",");

		if (*param)
			argv[count++] = param;
	}

	if (!run_program(argv, true))
		errx(STATUS_FAILED, "dtoverlay could not load %s; --picture skip does without it",
		     overlay);
	undo_later(remove_overlay, overlay);
}

static void remove_device(const char *address)
{
	if (!write_attribute(trial.bus_dir, "delete_device", address))
		warn("cannot remove the device at %s", address);
}

static void add_device(const struct place *place, const struct guess *guess)
{
	const char *address = format("%#x", place->address);

	trial.bus_dir = format("/sys/bus/i2c/devices/i2c-%u", place->number);
	if (!write_attribute(trial.bus_dir, "new_device",
			     format("%s %s", guess->model->part, address)))
		err(STATUS_FAILED, "cannot add a device at %s", address);
	undo_later(remove_device, address);
}

static const struct panel *wait_for_panel(const char *device)
{
	for (int waited = 0; waited < PROBE_MS; waited += POLL_MS) {
		for (const struct panel *panel = panel_list(); panel; panel = panel->next)
			if (streq(panel->name, device) && panel->fb && exists("/dev", panel->fb))
				return panel;
		pause_ms(POLL_MS);
	}

	errx(STATUS_FAILED, "the driver did not take %s, so nothing was changed; 'dmesg' tells why",
	     device);
}

static void start_driver(const struct place *place, const struct guess *guess)
{
	const char *key = setup_key(place_device(place));

	if (!runstate_create() || !runstate_set(key, "trial"))
		exit(STATUS_FAILED);
	undo_later(remove_key, key);

	if (needs_overlay(place, guess))
		add_overlay(place, guess);
	else
		add_device(place, guess);
	trial.panel = wait_for_panel(place_device(place));
}

/* Draws what the driver would make of the card, if it had the guess's orientation. */
static struct picture *turned_card(const struct guess *guess, unsigned int width,
				   unsigned int height, enum pixel_format pixels)
{
	bool sideways = guess->rotate % 180;
	struct picture *card = picture_new(sideways ? height : width, sideways ? width : height);
	struct picture *turned = picture_new(width, height);
	bool mirror_x = guess->rotate == 90 || guess->rotate == 180;
	bool mirror_y = guess->rotate >= 180;

	card_draw(card, pixels);
	for (unsigned int y = 0; y < height; y++) {
		for (unsigned int x = 0; x < width; x++) {
			unsigned int across = mirror_x ? width - 1 - x : x;
			unsigned int down = mirror_y ? height - 1 - y : y;
			unsigned int column = sideways ? down : across;
			unsigned int row = sideways ? across : down;
			__u32 colour;

			if (guess->hflip)
				column = card->width - 1 - column;
			colour = card->pixel[row][column];
			if (guess->swap_rb)
				colour = rgb(blue_of(colour), green_of(colour), red_of(colour));
			turned->pixel[y][x] = colour;
		}
	}

	return turned;
}

/* Leaves the card on the glass until trial_end(), and returns the kind of pixels that it has. */
enum pixel_format trial_show(const struct place *place, const struct guess *guess)
{
	const char *description = params_join(guess->model->name, guess->params);
	enum pixel_format pixels;
	struct fb fb;

	if (!trial.description || !streq(trial.description, description)) {
		trial_end();
		trial.mark = undo_mark();
		trial.description = description;
		start_driver(place, guess);
	}

	/*
	 * Without a monitor, the kernel puts its console on the first frame buffer that appears.
	 * udev's "pmoledctl hotplug" takes it off too, and without the lock could clear the card.
	 */
	pixels = panel_is_held_to_mono(trial.panel) ? PIXELS_MONO : trial.panel->pixels;
	if (!fb_open(&fb, trial.panel, O_WRONLY) || !runstate_lock() || !vt_take_off(&fb) ||
	    !fb_write(&fb, turned_card(guess, fb.var.xres, fb.var.yres, pixels)))
		exit(STATUS_FAILED);
	runstate_unlock();
	close(fb.fd);
	panel_stays_off(trial.panel);

	return pixels;
}

void trial_end(void)
{
	if (trial.description)
		undo_back_to(trial.mark);
	trial.description = NULL;
}
