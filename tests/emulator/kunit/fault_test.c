// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tests that each fault has its effect, and that only what a driver can detect is held
 * against it.
 */

#include "fixture.h"

#define SSD1306		"module=ssd1306"
#define OWN_RESET	SSD1306 " power-on-reset=200"
#define OWN_RESET_ON	"200ms " SOLOMON_ON

/*
 * A fault is "seen" if a transfer got a NAK because of it, so that the driver knows of
 * it. The driver must then restart the panel. After an "unseen" one it may carry on.
 */
static const struct emu_rule_case fault_rule_cases[] = {
	{ "completed with NOPs, then rewritten", SSD1306, "d3 failed e3 e3 d3 00 " SOLOMON_ON },
	{ "completed with A4", "module=st7315", "81 failed a4 a4 81 7f " SOLOMON_ON },
	{ "completed with a NOP while lit", SSD1306, SOLOMON_ON "8d failed e3 8d 14 af" },
	{ "completed with a NOP, not rewritten", SSD1306, "d3 failed e3 " SOLOMON_ON,
	  "corrupt-register" },
	{ "not completed with NOPs", SSD1306, "81 failed 81", "half-sent" },
	{ "data for an argument", SSD1306, "81 :00", "half-sent" },
	{ "E3 for an argument without a failure", SSD1306, "8d e3", "bad-argument" },
	{ "unseen brown-out", SSD1306, SOLOMON_ON "!upset,brownout 8d 14 af" },
	{ "unseen pending command", SSD1306, SOLOMON_ON "!upset,pending b0 00 10 :00" },
	{ "unseen scrolling", SSD1306, SOLOMON_ON "!upset,scroll b0 00 10 :00" },
	{ "a mistake during an upset", SSD1306, "!upset,pending ff", "unknown-opcode" },
	{ "unplugged unseen", SSD1306, SOLOMON_ON "!unplug !replug af" },
	{ "unplugged, seen, ignored", SSD1306, SOLOMON_ON "!unplug e3 !replug af",
	  "early-display-on" },
	{ "unplugged, seen, restarted", SSD1306, SOLOMON_ON "!unplug e3 !replug " SOLOMON_ON },
	{ "cut while lit", SSD1306, SOLOMON_ON "!cut !restore af" },
	{ "cut during a power-up", SSD1306, UPRIGHT "!cut !restore 8d 14 100ms af" },
	{ "cut while off, RAM not rewritten", SSD1306,
	  SOLOMON_ON "ae 8d 10 !cut !restore 8d 14 100ms af", "garbage" },
	{ "cut while off, no reset", SSD1306 " reset=1",
	  SOLOMON_ON "ae !cut !restore ae", "reset" },
	{ "cut while off, restarted", SSD1306, SOLOMON_ON "ae !cut !restore " SOLOMON_ON },
	{ "data after an AF that undid an unseen brown-out", "module=sh1106",
	  SH1106_ON "!upset,brownout af 02 10 :00" },
	{ "VCOMH after an unseen brown-out", "module=sh1106",
	  SH1106_ON "!upset,brownout db 35", "while-lit" },
	{ "unplugged, NAK ignored", SSD1306, "ignore-nak " SOLOMON_ON "!unplug e3 !replug af" },
	{ "unplugged, never an ACK", SSD1306 " ack=none",
	  "ignore-nak " SOLOMON_ON "!unplug e3 !replug af" },
	{ "a mistake while unplugged, never an ACK", SSD1306 " ack=none",
	  "ignore-nak !unplug ff", "unknown-opcode" },
	{ "reset circuit after a replug, unseen", OWN_RESET,
	  "ignore-nak " OWN_RESET_ON "!unplug !replug e3 200ms af" },
	{ "reset circuit after a replug, seen, ignored", OWN_RESET,
	  OWN_RESET_ON "!unplug !replug e3 200ms af", "early-display-on" },
	{ "reset circuit after a replug, seen, restarted", OWN_RESET,
	  OWN_RESET_ON "!unplug !replug 199ms e3 1ms " SOLOMON_ON },
	{ "reset circuit after a cut while off, not waited for", OWN_RESET,
	  "ignore-nak " OWN_RESET_ON "ae !cut !restore clear 200ms 8d 14 100ms af", "garbage" },
	{ "reset circuit after a cut while off, waited for", OWN_RESET,
	  "ignore-nak " OWN_RESET_ON "ae !cut !restore " OWN_RESET_ON },
};

KUNIT_ARRAY_PARAM_DESC(fault_rule_cases, fault_rule_cases, name);

static void only_visible_faults_cause_violations(struct kunit *test)
{
	emu_fixture_run_rule_case(test);
}

/*
 * The top left pixel is lit before @steps. After them only @rows of column @x are lit,
 * and the list of ignored violations has an entry if @ignored is set.
 */
static const struct effect {
	const char *name;
	const char *steps;
	u8 x;
	u64 rows;
	bool ignored;
} effects[] = {
	{ "register", "!upset,register,start_line,63", 0, 2 },
	{ "register without a value", "!upset,register,com_reverse", 0, BIT_ULL(63) },
	{ "pending", "!upset,pending 7f", 0, 2, true },
	{ "scroll", "!upset,scroll", EMU_SCROLLED_COLUMNS, 1 },
	{ "brownout", "!upset,brownout af", .ignored = true },
	{ "unplug", "!unplug" },
	{ "clear", "!unplug !clear " SOLOMON_ON "b0 00 10 :04", 0, 4 },
};

KUNIT_ARRAY_PARAM_DESC(effects, effects, name);

static void fault_changes_picture(struct kunit *test)
{
	const struct effect *effect = test->param_value;
	struct emu_fixture *fixture = emu_fixture_create(test, SSD1306);

	emu_fixture_runf(fixture, SOLOMON_ON "b0 00 10 :01 %s", effect->steps);
	emu_fixture_expect_column(fixture, effect->x, effect->rows);
	emu_fixture_expect_violation(fixture, NULL);
	KUNIT_EXPECT_EQ(test, fixture->panel->ignored.count > 0, effect->ignored);
}

static void corrupt_ram_changes_picture(struct kunit *test)
{
	struct emu_fixture *fixture = emu_fixture_create(test, SSD1306);

	emu_fixture_run(fixture, SOLOMON_ON "!upset,ram,1");
	KUNIT_EXPECT_NE(test, fixture->panel->picture->column[0], 0);
	emu_fixture_expect_violation(fixture, NULL);
}

static void random_upsets_leave_sh1106_pump_on(struct kunit *test)
{
	struct emu_fixture *fixture = emu_fixture_create(test, "module=sh1106");
	const struct emu_chip *chip = &fixture->panel->chip;
	unsigned int seed, pending = 0, dark = 0;

	for (seed = 0; seed < 48; seed++) {
		emu_fixture_runf(fixture, "e3 " SH1106_ON "!upset,random,%u", seed);
		KUNIT_EXPECT_EQ(test, chip->reg[EMU_PUMP], 1);
		pending += !!chip->decoder.command;
		dark += !chip->power.lit;
	}

	KUNIT_EXPECT_GT(test, pending, 0);
	KUNIT_EXPECT_GT(test, dark, 0);
	emu_fixture_expect_violation(fixture, NULL);
}

#define ANALOGUE_REGISTERS								\
	(BIT(EMU_PUMP) | BIT(EMU_PUMP_MILLIVOLT) | BIT(EMU_DIVIDER) | BIT(EMU_OSCILLATOR) |	\
	 BIT(EMU_PRECHARGE) | BIT(EMU_DISCHARGE) | BIT(EMU_VCOMH))
#define AREA_REGISTERS									\
	(BIT(EMU_COLUMN_START) | BIT(EMU_COLUMN_END) | BIT(EMU_PAGE_START) |		\
	 BIT(EMU_PAGE_END) | BIT(EMU_SCROLL_TOP) | BIT(EMU_SCROLL_ROWS))

/* The @registers and @opcodes that "upset random" must leave alone on a module. */
static const struct excluded {
	const char *name;
	u64 registers;
	const char *opcodes;
} excluded[] = {
	{ "module=sh1106", ANALOGUE_REGISTERS, "\xad\xd5\xd9\xdb" },
	{ "module=ch1115", ANALOGUE_REGISTERS, "\xad\xd5\xd9\xdb" },
	{ "module=ssd1306", AREA_REGISTERS, "\x21\x22\xa3" },
	{ "module=ssd1315", AREA_REGISTERS, "\x21\x22\xa3" },
};

KUNIT_ARRAY_PARAM_DESC(excluded, excluded, name);

static void random_upsets_skip_unrepairable_registers(struct kunit *test)
{
	const struct excluded *want = test->param_value;
	struct emu_fixture *fixture = emu_fixture_create(test, want->name);
	const struct emu_chip *chip = &fixture->panel->chip;
	unsigned int seed, reg;
	u64 changed = 0;

	for (seed = 0; seed < 100; seed++) {
		emu_fixture_runf(fixture, "!upset,brownout !upset,random,%u", seed);
		for (reg = 0; reg < EMU_NUM_REGISTERS; reg++)
			if (chip->reg[reg] != chip->config.sheet->reset[reg])
				changed |= BIT_ULL(reg);
		if (chip->decoder.command)
			KUNIT_EXPECT_NULL(test, strchr(want->opcodes, chip->decoder.bytes[0]));
	}

	KUNIT_EXPECT_NE(test, changed, 0);
	KUNIT_EXPECT_EQ(test, changed & want->registers, 0);
}

static void cut_in_sleep_acts_once(struct kunit *test)
{
	struct emu_fixture *fixture = emu_fixture_create(test, SSD1306);
	struct emu_panel *panel = fixture->panel;

	emu_fixture_run(fixture, SOLOMON_ON "!cut-in-sleep");
	emu_fault_sleep(panel, true, fixture->now);
	KUNIT_EXPECT_FALSE(test, panel->chip.power.plugged);
	emu_fixture_expect_violation(fixture, "supply-order");

	emu_fault_sleep(panel, false, fixture->now);
	emu_fault_sleep(panel, true, fixture->now);
	KUNIT_EXPECT_TRUE(test, panel->chip.power.plugged);
}

static void fail_down_and_flaky_fail_transfers(struct kunit *test)
{
	struct emu_fixture *fixture = emu_fixture_create(test, SSD1306);
	unsigned int i, failures = 0, lengths = 0;
	size_t len = 10;

	emu_fixture_run(fixture, "!fail,2,3");
	KUNIT_EXPECT_FALSE(test, emu_fault_should_fail(fixture->panel, &len));
	KUNIT_EXPECT_TRUE(test, emu_fault_should_fail(fixture->panel, &len));
	KUNIT_EXPECT_EQ(test, len, 3);
	KUNIT_EXPECT_FALSE(test, emu_fault_should_fail(fixture->panel, &len));

	emu_fixture_run(fixture, "!down");
	KUNIT_EXPECT_TRUE(test, emu_fault_should_fail(fixture->panel, &len));
	KUNIT_EXPECT_EQ(test, len, 0);

	emu_fixture_run(fixture, "!up !flaky,5,1");
	for (i = 0; i < 1000; i++) {
		len = 3;
		if (emu_fault_should_fail(fixture->panel, &len)) {
			failures++;
			lengths |= BIT(len);
		}
	}
	KUNIT_EXPECT_GT(test, failures, 150);
	KUNIT_EXPECT_LT(test, failures, 250);
	/* Transfers have failed after each of 0, 1, 2 and 3 bytes. */
	KUNIT_EXPECT_EQ(test, lengths, 0xf);
}

static void bad_fault_commands_are_refused(struct kunit *test)
{
	static const char *const lines[] = {
		"melt", "down", "fail 1", "unplug now", "upset", "upset scroll", "upset random",
		"upset pending 0xe3", "upset register zoom", "upset register contrast 256",
		"refuse 1", "stuck 10",
	};
	struct emu_fixture *fixture = emu_fixture_create(test, "module=sh1106 bus=8080");
	char line[32];
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(lines); i++) {
		strscpy(line, lines[i], sizeof(line));
		KUNIT_EXPECT_EQ_MSG(test, emu_fault_command(fixture->panel, line, 0), -EINVAL, "%s",
				    lines[i]);
	}
	KUNIT_EXPECT_FALSE(test, fixture->panel->has_ref_chip);
}

static struct kunit_case fault_cases[] = {
	KUNIT_CASE_PARAM(only_visible_faults_cause_violations, fault_rule_cases_gen_params),
	KUNIT_CASE_PARAM(fault_changes_picture, effects_gen_params),
	KUNIT_CASE(corrupt_ram_changes_picture),
	KUNIT_CASE(random_upsets_leave_sh1106_pump_on),
	KUNIT_CASE_PARAM(random_upsets_skip_unrepairable_registers, excluded_gen_params),
	KUNIT_CASE(cut_in_sleep_acts_once),
	KUNIT_CASE(fail_down_and_flaky_fail_transfers),
	KUNIT_CASE(bad_fault_commands_are_refused),
	{ }
};

static struct kunit_suite fault_suite = {
	.name = "oled-emu-faults",
	.test_cases = fault_cases,
};

kunit_test_suite(fault_suite);
