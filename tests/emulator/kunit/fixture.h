/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel that is not on the board. The test drives its pins and sets its time. */

#ifndef OLED_EMU_KUNIT_FIXTURE_H
#define OLED_EMU_KUNIT_FIXTURE_H

#include <kunit/test.h>

#include "../panel.h"

/* Steps that switch each kind of module on, upright and with all pixels dark. */
#define UPRIGHT		"a1 c8 clear "
#define SOLOMON_ON	UPRIGHT "8d 14 100ms af "
#define SH1106_ON	UPRIGHT "af 150ms "
#define SSD1305_ON	UPRIGHT "af "
#define SH1107_ON	"ad 80 clear af 100ms "
#define SH1122_ON	SH1107_ON
#define SSD1322_ON	"a0 :14 :11 ca :3f clear af "
#define SSD1325_ON	"a0 52 a8 3f a2 4c ad 02 clear af "
#define SSD1327_ON	"a0 51 clear af "
#define SSD1331_ON	"a0 72 ad 8e clear af "
#define SSD1351_ON	"fd :b1 a0 :74 a2 :00 clear af 5c "

/* The attach keys of the modules that cannot be on the fixture's default bus, I2C. */
#define SSD1322		"bus=spi0 module=ssd1322"
#define SSD1325		"bus=spi0 module=ssd1325"
#define SSD1331		"bus=spi0 module=ssd1331"
#define SSD1351		"bus=spi0 module=ssd1351"

/**
 * struct emu_fixture - a panel under test, and the host's side of its pins
 * @test: the test that owns it
 * @panel: the panel
 * @pins: the levels to which the test has driven its pins
 * @now: the time, which only the test advances
 * @ignores_nak: the host sends its bytes even after a NAK of the address
 */
struct emu_fixture {
	struct kunit *test;
	struct emu_panel *panel;
	struct emu_pins pins;
	ktime_t now;
	bool ignores_nak;
};

/*
 * A test of one rule. @steps run on a panel with the attach keys @keys. They must break
 * the rule @violation and no other, or none at all if @violation is NULL.
 */
struct emu_rule_case {
	const char *name;
	const char *keys;
	const char *steps;
	const char *violation;
};

struct emu_fixture *emu_fixture_create(struct kunit *test, const char *keys);
void emu_fixture_drive(struct emu_fixture *fixture, u32 pins, u32 high);
void emu_fixture_run(struct emu_fixture *fixture, const char *steps);
__printf(2, 3) void emu_fixture_runf(struct emu_fixture *fixture, const char *format, ...);
void emu_fixture_expect_violation(struct emu_fixture *fixture, const char *rule);
void emu_fixture_expect_column(struct emu_fixture *fixture, unsigned int x, u64 rows);
void emu_fixture_run_rule_case(struct kunit *test);

#endif
