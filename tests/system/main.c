// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: systest TOPIC...
 *
 * The part of the system tests that runs in the guest. In the environment, CASE picks
 * the cases whose title contains that text, or one of several with | between them. SEED
 * changes the random numbers, and SOAK makes the long cases longer.
 */
#include <string.h>

#include "lib/panel.h"
#include "topics.h"

struct topic {
	const char *name;
	void (*run_cases)(void);
};

static const struct topic topics[] = {
	{ "absent", absent_tests },
	{ "adapters", adapters_tests },
	{ "boot", boot_tests },
	{ "buses", buses_tests },
	{ "clients", clients_tests },
	{ "coexistence", coexistence_tests },
	{ "concurrency", concurrency_tests },
	{ "errors", errors_tests },
	{ "errors-i2c", errors_i2c_tests },
	{ "errors-spi", errors_spi_tests },
	{ "framebuffer", framebuffer_tests },
	{ "geometry", geometry_tests },
	{ "idle", idle_tests },
	{ "leaks", leaks_tests },
	{ "orientation", orientation_tests },
	{ "overlays", overlays_tests },
	{ "pacing", pacing_tests },
	{ "pixels", pixels_tests },
	{ "power", power_tests },
	{ "probe", probe_tests },
	{ "properties", properties_tests },
	{ "removal", removal_tests },
	{ "resync", resync_tests },
	{ "scrolling", scrolling_tests },
	{ "settings", settings_tests },
	{ "several", several_tests },
	{ "shades", shades_tests },
	{ "stress", stress_tests },
	{ "suspend", suspend_tests },
	{ "timing", timing_tests },
	{ "traffic", traffic_tests },
	{ "vblank", vblank_tests },
};

static const struct topic *find_topic(const char *name)
{
	for_each(topic, topics)
		if (!strcmp(topic->name, name))
			return topic;
	fail("there is no topic '%s'", name);
}

int main(int argc, char **argv)
{
	for (int i = 1; i < argc; i++)
		find_topic(argv[i]);

	board_init();
	test_set_hooks(panels_finish, board_reset);
	for (int i = 1; i < argc; i++) {
		test_set_topic(argv[i]);
		find_topic(argv[i])->run_cases();
	}
	return test_done();
}
