/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_DOCTOR_H
#define PMOLEDCTL_DOCTOR_H

#include "panel.h"

#define SPI_OVERLAY	"dtoverlay=pmoled-spi,MODEL"
#define OVERLAYS	"dtoverlay=pmoled-i2c,MODEL or " SPI_OVERLAY

/*
 * A problem keeps a panel dark, and makes doctor fail. A note may explain what the user
 * sees, but may also describe something that the user intended.
 */
void report_problem(const char *subject, const char *fmt, ...) __printf(2, 3);
void report_note(const char *subject, const char *fmt, ...) __printf(2, 3);
/* Call this after either of those, once for each thing that the user can try. */
void advise(const char *fmt, ...) __printf(1, 2);
unsigned int problem_count(void);

void examine_setup(bool have_panels);
/* Returns true if the boot files name a panel of ours, which is a problem if there is none. */
bool examine_boot_files(void);
void examine_device(const char *dir);
void examine_panel(const struct panel *panel);
void examine_cards(const struct panel *panel);

void advise_moving_to_pmoled(const char *compatible);
void explain_dark_glass(const char *panel_name, const char *controller_name);

/* Each returns true if it has reported a problem. @dir is a bus device's sysfs directory. */
bool examine_node_address(const char *node);
bool examine_device_address(const char *dir);
bool examine_unusual_address(const char *dir);
bool examine_missing_answer(const char *dir);

#endif
