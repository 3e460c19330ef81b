/* SPDX-License-Identifier: GPL-2.0-only */
/* A module on the board, with the driver's devices for it. */
#ifndef PANEL_H
#define PANEL_H

#include "board.h"
#include "fbdev.h"
#include "wiring.h"

#define MAX_PANELS 8

/**
 * struct panel - a module under test, as the emulator and the driver present it
 * @setup: which module it is, and how it is wired
 * @name: its name in the emulator
 * @device: the name of its device on the bus
 * @sysfs: that device's directory in sysfs
 * @emulator: its directory in the emulator's debugfs
 * @fb_number: the N of its /dev/fbN
 * @card: the N of its /dev/dri/cardN
 * @fb: its framebuffer, which is open while the driver is bound
 * @picture: what the test has drawn, before rotation; the glass should show this
 * @balance: the currents of the three colours of a colour panel at full brightness
 * @inverted: the glass should show the negative of @picture
 * @skip_checks: do not check its power state and violations at the end of the case,
 *	because another driver has it or because no driver could keep the rules
 */
struct panel {
	struct setup setup;
	char name[8];
	char device[32];
	char sysfs[80];
	char emulator[48];
	int fb_number;
	int card;
	struct fbdev fb;
	struct picture picture;
	long balance[3];
	bool inverted;
	bool skip_checks;
};

/* Returns a panel that is not yet attached to the emulator or described in the device tree. */
struct panel *panel_new(const struct setup *setup, const char *device);
/* Returns a panel that is attached and described, but not bound. */
struct panel *panel_wire(const struct setup *setup);
/* Returns a panel that is bound and lit. The periodic resync is off, as it could hide a bug. */
struct panel *panel_start(const struct setup *setup);

/* Returns the probe's errno, or 0. */
int panel_try_bind(struct panel *panel);
/* Waits for the probe, opens the framebuffer and clears the picture. */
void panel_open(struct panel *panel);
/* Binds, opens and turns the resync off, but does not wait for the glass. */
void panel_bind(struct panel *panel);
/* Like panel_bind(), and then waits until the display is on with all pixels dark. */
void panel_light(struct panel *panel);
/* Unbinds the driver. The files that the test has open stay open. */
void panel_unbind(struct panel *panel);
bool panel_is_bound(const struct panel *panel);
/* Checks that the probe fails, logs one line that matches @message, and sends nothing. */
void panel_check_refused(struct panel *panel, const char *message);
/*
 * Checks that the glass is dark, that every switched supply is off, and that the pump
 * is as other software expects to find it.
 */
void panel_check_off(struct panel *panel);

/* Unbinds each panel of the case, and checks that it is off and that no rule was broken. */
void panels_finish(void);

/* The driver's sysfs attributes, debugfs counters and backlight. */
void panel_set(struct panel *panel, const char *attribute, long value);
void panel_check_attribute(struct panel *panel, const char *attribute, const char *wanted);
long panel_counter(struct panel *panel, const char *name);
void panel_set_brightness(struct panel *panel, int brightness);
long panel_backlight(struct panel *panel, const char *attribute);

/* The emulator's files fault, state, stats and violations. */
#define panel_fault(panel, ...) write_text(formatted(__VA_ARGS__), "%s/fault", (panel)->emulator)
long panel_state(struct panel *panel, const char *key);
void panel_check_state(struct panel *panel, const char *key, long wanted);
long panel_stat(struct panel *panel, const char *key);
void panel_check_stat(struct panel *panel, const char *key, long least, long most);
void panel_clear_stats(struct panel *panel);
void panel_check_violations(struct panel *panel);

#endif
