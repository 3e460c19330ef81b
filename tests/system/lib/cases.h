/* SPDX-License-Identifier: GPL-2.0-only */
/* Cases about one panel. Their titles end with its setup. */
#ifndef CASES_H
#define CASES_H

#include "contrast.h"
#include "draw.h"
#include "klog.h"

#define SETUP(...) (&(const struct setup){ .module = __VA_ARGS__ })
#define USUAL_SETUP(...) on_usual_bus(&(struct setup){ .module = __VA_ARGS__ })

/* Puts the module on I2C if it has that bus, and otherwise on SPI. Returns @setup. */
const struct setup *on_usual_bus(struct setup *setup);

/*
 * Returns whether this run tests the controller @id. The first six are cheap to test, so every
 * run does. Of the later ones, a quick run takes only those that have their BIT() in @quick.
 */
bool is_in_run(enum controller_id id, unsigned int quick);

/* @test gets a panel that is bound and lit. */
void lit_case(void (*test)(struct panel *panel), const struct setup *setup, const char *title);
/* @test gets one that is only wired. */
void wired_case(void (*test)(struct panel *panel), const struct setup *setup, const char *title);

#endif
