// SPDX-License-Identifier: GPL-2.0-only
/*
 * Decides which display has each terminal. The user's "console on" or "console
 * off" holds until the next boot. Every other terminal belongs on a monitor if
 * there is one, and else on a panel.
 *
 * The run-time state has these names:
 *
 *   ttyN           the panel on which the user has put that terminal
 *   console-PANEL  "off" by the user's choice, or "default" while the panel has
 *                  the console for lack of a monitor
 *   setup-PANEL    set while "pmoledctl setup" shows its test pictures there
 *   fbcon          "started" once the frame buffer console has been seen
 */

#include <fcntl.h>
#include <linux/vt.h>
#include <unistd.h>

#include "console.h"
#include "runstate.h"
#include "sysfs.h"

#define MONITOR_WAIT_MS	3000
#define POLL_MS		50

/* This is a panel whose frame buffer has been opened. */
struct display {
	struct display *next;
	const struct panel *panel;
	struct fb fb;
	bool had_console;	/* At the last event it had the console, with no monitor there. */
	bool was_drawn_on;
};

static const char *vt_key(unsigned int vt)
{
	return format("tty%u", vt);
}

static const char *panel_key(const struct panel *panel)
{
	return format("console-%s", panel->name);
}

static bool is_chosen(const struct panel *panel, unsigned int vt)
{
	return streq(runstate_get(vt_key(vt)), panel->name);
}

static bool is_off(const struct panel *panel)
{
	return streq(runstate_get(panel_key(panel)), "off") ||
	       *runstate_get(setup_key(panel->name));
}

bool console_on(const struct panel *panel, const struct fb *fb, unsigned int vt,
		const struct font *font)
{
	return runstate_lock() && vt_put_on(fb, vt, font) &&
	       runstate_set(vt_key(vt), panel->name) && runstate_set(panel_key(panel), NULL);
}

bool console_off(const struct panel *panel, const struct fb *fb)
{
	if (!runstate_lock() || !vt_take_off(fb))
		return false;

	for (unsigned int vt = 1; vt <= VT_LAST; vt++)
		if (is_chosen(panel, vt) && !runstate_set(vt_key(vt), NULL))
			return false;

	return runstate_set(panel_key(panel), "off");
}

/* The kernel takes fbcon=OPTION,OPTION... any number of times, up to a "--". */
static bool cmdline_has_map(void)
{
	char *rest = read_attribute("/proc", "cmdline"), *word;

	while ((word = strsep(&rest, " \t")) && !streq(word, "--")) {
		word += *word == '"';
		if (!starts_with(word, "fbcon="))
			continue;
		while (strsep(&word, "=,\"") && word)
			if (starts_with(word, "map:"))
				return true;
	}

	return false;
}

/*
 * The kernel sends its uevent before it tells fbcon of the change, and holds a lock
 * until it has done both. Opening any frame buffer waits for that lock.
 */
static void wait_for_fbcon(void)
{
	for (char **path = find_paths("/dev/fb[0-9]*"); *path; path++) {
		int fd = open(*path, O_RDONLY | O_CLOEXEC);

		if (fd >= 0) {
			close(fd);
			return;
		}
	}
}

/* A panel that cannot be opened is being removed, and another event will follow. */
static struct display *open_panels(void)
{
	struct display *first = NULL, **link = &first;

	for (const struct panel *panel = panel_list(); panel; panel = panel->next) {
		struct display *display = allocate(sizeof(*display));

		if (!panel->fb || !fb_open(&display->fb, panel, O_WRONLY))
			continue;
		display->panel = panel;
		display->had_console = streq(runstate_get(panel_key(panel)), "default");
		display->was_drawn_on = display->had_console || vt_draws_on(&display->fb);
		*link = display;
		link = &display->next;
	}

	return first;
}

/* Returns the first panel for which the user has not chosen "console off", or NULL. */
static const struct fb *default_panel(const struct display *displays)
{
	for (const struct display *display = displays; display; display = display->next)
		if (!is_off(display->panel))
			return &display->fb;

	return NULL;
}

/*
 * A display driver removes the firmware's frame buffer a moment before it adds its own.
 * If the console moved to the panel in between, the boot messages would be cut down to
 * the panel's size.
 */
static const struct fb *wait_for_monitor(void)
{
	const struct fb *monitor = NULL;

	for (int waited = 0; !monitor && waited < MONITOR_WAIT_MS; waited += POLL_MS) {
		usleep(POLL_MS * 1000);
		monitor = vt_open_monitor();
	}

	return monitor;
}

/*
 * The kernel moves all terminals to a new fb0 by itself. So those that the user put on
 * the panel must be moved back, and the others still have the panel's small font.
 */
static bool place_terminals(const struct display *display, const struct fb *monitor)
{
	const struct fb *fb = &display->fb;

	if (is_off(display->panel))
		return vt_take_off(fb);

	for (unsigned int vt = 1; vt <= MAX_NR_CONSOLES; vt++) {
		bool was_moved = monitor && display->had_console && vt_is_on(monitor, vt) &&
				 !*runstate_get(vt_key(vt));

		if (is_chosen(display->panel, vt)) {
			if (!vt_map(fb, vt))
				return false;
		} else if (was_moved || (monitor && vt_is_on(fb, vt))) {
			if (!vt_move(monitor, vt))
				return false;
		}
	}

	return true;
}

/* Text stays on a panel when the console leaves it, even if the kernel moved the console. */
static bool clear_if_console_left(const struct display *display, const struct fb *monitor)
{
	const struct fb *fb = &display->fb;
	const char *key = panel_key(display->panel);

	if (is_off(display->panel))
		return true;

	for (unsigned int vt = 1; vt <= MAX_NR_CONSOLES; vt++)
		if (vt_is_on(fb, vt))
			return runstate_set(key, monitor ? NULL : "default");

	return runstate_set(key, NULL) && (!display->was_drawn_on || fb_clear(fb));
}

/* Puts every terminal where it belongs, after a frame buffer has come or gone. */
bool console_hotplug(void)
{
	const struct display *displays, *display;
	const struct fb *monitor;
	bool done = true;

	/* Leave the console alone if the user has mapped it, or there has never been a panel. */
	if (cmdline_has_map() || (!runstate_exists() && !panel_list()))
		return true;
	if (!runstate_lock())
		return false;

	/* The kernel may lack fbcon, or defer its start so as not to disturb a splash screen. */
	wait_for_fbcon();
	if (vt_has_fbcon() && !runstate_set("fbcon", "started"))
		return false;
	if (!*runstate_get("fbcon"))
		return true;

	displays = open_panels();
	monitor = vt_open_monitor();
	if (!vt_fbcon_is_bound()) {
		const struct fb *panel = default_panel(displays);

		if (!monitor && panel)
			monitor = wait_for_monitor();
		if ((monitor || panel) && !vt_start_on(monitor ?: panel))
			return false;
	}

	for (display = displays; display; display = display->next)
		done &= place_terminals(display, monitor);
	for (display = displays; display; display = display->next)
		done &= clear_if_console_left(display, monitor);

	return done;
}
