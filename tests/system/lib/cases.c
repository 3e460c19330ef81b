// SPDX-License-Identifier: GPL-2.0-only
#include "cases.h"

struct panel_case {
	struct panel *(*prepare)(const struct setup *setup);
	void (*test)(struct panel *panel);
	const struct setup *setup;
};

const struct setup *on_usual_bus(struct setup *setup)
{
	setup->bus = bus_or_spi(setup->module, I2C);
	return setup;
}

bool is_in_run(enum controller_id id, unsigned int quick)
{
	return id < SSD1305 || effort(quick & BIT(id), true);
}

static void prepare_and_test(const void *arg)
{
	const struct panel_case *c = arg;

	c->test(c->prepare(c->setup));
}

static void panel_case(struct panel_case c, const char *title)
{
	test_case(prepare_and_test, &c, "%s (%s)", title, setup_title(c.setup));
}

void lit_case(void (*test)(struct panel *panel), const struct setup *setup, const char *title)
{
	panel_case((struct panel_case){ panel_start, test, setup }, title);
}

void wired_case(void (*test)(struct panel *panel), const struct setup *setup, const char *title)
{
	panel_case((struct panel_case){ panel_wire, test, setup }, title);
}
