/* SPDX-License-Identifier: GPL-2.0-only */
/* Each function runs the cases of one topic. The file that has its name says what they cover. */
#ifndef TOPICS_H
#define TOPICS_H

void absent_tests(void);
void adapters_tests(void);
void boot_tests(void);
void buses_tests(void);
void clients_tests(void);
void coexistence_tests(void);
void concurrency_tests(void);
void errors_tests(void);
void errors_i2c_tests(void);
void errors_spi_tests(void);
void framebuffer_tests(void);
void geometry_tests(void);
void idle_tests(void);
void leaks_tests(void);
void orientation_tests(void);
void overlays_tests(void);
void pacing_tests(void);
void pixels_tests(void);
void power_tests(void);
void probe_tests(void);
void properties_tests(void);
void removal_tests(void);
void resync_tests(void);
void scrolling_tests(void);
void settings_tests(void);
void several_tests(void);
void shades_tests(void);
void stress_tests(void);
void suspend_tests(void);
void timing_tests(void);
void traffic_tests(void);
void vblank_tests(void);

/* These cases also run on Debian's kernels, where the caller has to provide the lit panel. */
struct panel;
typedef void (*add_case_fn)(void (*test)(struct panel *panel), const char *title);

void framebuffer_cases(add_case_fn add);
void vblank_cases(add_case_fn add);

#endif
