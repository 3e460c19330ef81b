// SPDX-License-Identifier: GPL-2.0-only
/*
 * A test describes what a driver does as a string of steps, separated by spaces:
 *
 *   8d           sends a command byte
 *   :ff          sends a data byte
 *   e3*4, :ff*4  sends that byte four times
 *   :01+2*4      sends 01, 03, 05 and 07; the same works for commands
 *   100ms, 3us   waits
 *   clear        writes zeroes to all of RAM
 *   vdd+, vdd-   drives a pin high or low; also supply, reset, dc, cs, rd and rw
 *   !upset,ram   runs a command of the fault file, with commas for its spaces
 *   failed       makes a transfer that fails before its first byte
 *   ignore-nak   makes the host ignore NAKs from now on
 *
 * The opcodes are listed with enum emu_register in datasheets.h. For example,
 * "b1 05 10 :03" selects page 1 and column 5, and lights the top two pixels there.
 */

#include <linux/module.h>
#include <linux/string.h>

#include "../compat.h"
#include "fixture.h"

/* The I2C control bytes. */
#define CONTROL_COMMANDS	0x00
#define CONTROL_DATA		0x40

static void destroy_panel(void *panel)
{
	emu_panel_destroy(panel);
}

/*
 * Creates a panel from the attach keys @keys. Switched supplies start off, and other
 * pins inactive.
 */
struct emu_fixture *emu_fixture_create(struct kunit *test, const char *keys)
{
	struct emu_fixture *fixture = kunit_kzalloc(test, sizeof(*fixture), GFP_KERNEL);
	char text[128];

	KUNIT_ASSERT_NOT_NULL(test, fixture);
	snprintf(text, sizeof(text), "%s %s", keys, strstr(keys, "bus=") ? "" : "bus=i2c0");
	fixture->panel = emu_panel_create(text);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, fixture->panel);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, destroy_panel, fixture->panel), 0);

	fixture->test = test;
	fixture->pins.driven = U32_MAX;
	fixture->pins.high = EMU_PIN_RESET | EMU_PIN_CS | EMU_PIN_WR | EMU_PIN_RD;
	emu_pins_init(fixture->panel, fixture->pins);

	return fixture;
}

void emu_fixture_drive(struct emu_fixture *fixture, u32 pins, u32 high)
{
	fixture->pins.high = (fixture->pins.high & ~pins) | (high & pins);
	emu_pins_change(fixture->panel, fixture->pins, fixture->now);
}

/* Sends @bytes after an I2C control byte, whichever bus the panel is wired to. */
static void send(struct emu_fixture *fixture, u8 control, const u8 *bytes, size_t len)
{
	struct emu_panel *panel = fixture->panel;
	bool sends;

	emu_panel_begin_xfer(panel, fixture->now);
	sends = emu_i2c_start(panel, fixture->now) || fixture->ignores_nak;
	if (sends) {
		emu_i2c_write(panel, &control, 1);
		emu_i2c_write(panel, bytes, len);
	} else {
		emu_i2c_abort(panel, true);
	}
	emu_panel_end_xfer(panel, !sends, fixture->now);
}

static void clear_pages(struct emu_fixture *fixture)
{
	static const u8 zeroes[EMU_PAGE_COLUMNS];
	unsigned int page;

	for (page = 0; page < EMU_PAGES; page++) {
		const u8 start_of_page[] = { 0xb0 + page, 0x00, 0x10 };

		send(fixture, CONTROL_COMMANDS, start_of_page, sizeof(start_of_page));
		send(fixture, CONTROL_DATA, zeroes, fixture->panel->wiring.config.sheet->segs);
	}
}

static void clear_lines(struct emu_fixture *fixture)
{
	const struct emu_datasheet *sheet = fixture->panel->wiring.config.sheet;
	size_t line_bytes = sheet->pixels == EMU_COLOR ? sheet->segs * 2 : sheet->segs / 2;
	const char *arg = sheet->args_are_data ? ":" : "";
	static const u8 zeroes[256];
	unsigned int i;

	if (sheet->columns_are_lines) {
		for (i = 0; i <= sheet->reset[EMU_PAGE_END]; i++) {
			emu_fixture_runf(fixture, "b%x 00 10", i);
			send(fixture, CONTROL_DATA, zeroes, sheet->lines);
		}
		return;
	}

	if (fixture->panel->wiring.config.registers & BIT_ULL(EMU_ROW_START))
		emu_fixture_runf(fixture, "15 %s00 %s%02x 75 %s00 %s%02x %s", arg, arg,
				 sheet->reset[EMU_COLUMN_END], arg, arg, sheet->lines - 1,
				 sheet->args_are_data ? "5c" : "");
	else
		emu_fixture_run(fixture, "b0 00 00 10");
	for (i = 0; i < sheet->lines; i++)
		send(fixture, CONTROL_DATA, zeroes, line_bytes);
}

/* Carries out a step that sends bytes, or returns false if @step is of another kind. */
static bool step_bytes(struct emu_fixture *fixture, const char *step)
{
	unsigned int first, increment = 0, count = 1;
	bool data = *step == ':';
	u8 byte;

	step += data;
	if (!kstrtou8(step, 16, &byte))
		first = byte;
	else if (sscanf(step, "%x*%u", &first, &count) != 2 &&
		 sscanf(step, "%x+%u*%u", &first, &increment, &count) != 3)
		return false;

	for (byte = first; count--; byte += increment)
		send(fixture, data ? CONTROL_DATA : CONTROL_COMMANDS, &byte, 1);

	return true;
}

static bool step_pin(struct emu_fixture *fixture, const char *step)
{
	static const struct {
		const char *name;
		u32 pin;
	} pins[] = {
		{ "vdd", EMU_PIN_VDD }, { "supply", EMU_PIN_SUPPLY }, { "reset", EMU_PIN_RESET },
		{ "dc", EMU_PIN_DC }, { "cs", EMU_PIN_CS }, { "rd", EMU_PIN_RD },
		{ "rw", EMU_PIN_RW },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(pins); i++) {
		size_t len = str_has_prefix(step, pins[i].name);

		if (len && (step[len] == '+' || step[len] == '-')) {
			emu_fixture_drive(fixture, pins[i].pin, step[len] == '+' ? U32_MAX : 0);
			return true;
		}
	}

	return false;
}

static void run_step(struct emu_fixture *fixture, char *step)
{
	unsigned int time;
	char unit, s;

	if (step_bytes(fixture, step))
		return;

	if (sscanf(step, "%u%c%c", &time, &unit, &s) == 3 && s == 's') {
		fixture->now += time * (unit == 'm' ? NSEC_PER_MSEC : NSEC_PER_USEC);
	} else if (*step == '!') {
		strreplace(step, ',', ' ');
		KUNIT_ASSERT_EQ(fixture->test, 0,
				emu_fault_command(fixture->panel, step + 1, fixture->now));
	} else if (!strcmp(step, "clear")) {
		if (emu_has_page_ram(fixture->panel->wiring.config.sheet))
			clear_pages(fixture);
		else
			clear_lines(fixture);
	} else if (!strcmp(step, "ignore-nak")) {
		fixture->ignores_nak = true;
	} else if (!strcmp(step, "failed")) {
		emu_panel_begin_xfer(fixture->panel, fixture->now);
		emu_panel_end_xfer(fixture->panel, true, fixture->now);
	} else {
		KUNIT_ASSERT_TRUE_MSG(fixture->test, step_pin(fixture, step), "no step '%s'", step);
	}
}

void emu_fixture_runf(struct emu_fixture *fixture, const char *format, ...)
{
	char text[256], *rest = text, *step;
	va_list args;
	int len;

	va_start(args, format);
	len = vsnprintf(text, sizeof(text), format, args);
	va_end(args);
	KUNIT_ASSERT_LT(fixture->test, len, sizeof(text));

	while ((step = strsep(&rest, " ")))
		if (*step)
			run_step(fixture, step);
}

void emu_fixture_run(struct emu_fixture *fixture, const char *steps)
{
	emu_fixture_runf(fixture, "%s", steps);
}

/* Expects violations of @rule and of no other, or none at all if it is NULL. */
void emu_fixture_expect_violation(struct emu_fixture *fixture, const char *rule)
{
	const struct emu_violations *list = &fixture->panel->violations;
	unsigned int i;

	if (rule)
		KUNIT_EXPECT_GT_MSG(fixture->test, list->count, 0, "%s was not caught", rule);

	for (i = 0; i < list->count; i++)
		if (!rule || !str_has_prefix(list->line[i], rule))
			KUNIT_FAIL(fixture->test, "unexpected %s", list->line[i]);
}

/* Expects @rows lit in column @x, and the rest of the glass dark. */
void emu_fixture_expect_column(struct emu_fixture *fixture, unsigned int x, u64 rows)
{
	unsigned int i;

	for (i = 0; i < fixture->panel->wiring.config.width; i++)
		if (fixture->panel->picture->column[i] != (i == x ? rows : 0))
			KUNIT_FAIL(fixture->test, "column %u is %llx; wanted only %u, as %llx",
				   i, fixture->panel->picture->column[i], x, rows);
}

/* The body of a test case whose parameter is a struct emu_rule_case. */
void emu_fixture_run_rule_case(struct kunit *test)
{
	const struct emu_rule_case *rule_case = test->param_value;
	struct emu_fixture *fixture = emu_fixture_create(test, rule_case->keys);

	emu_fixture_run(fixture, rule_case->steps);
	emu_fixture_expect_violation(fixture, rule_case->violation);
}

EMU_IMPORT_KUNIT_EXPORTS();
MODULE_DESCRIPTION("Tests that the emulated OLED panels follow the datasheets");
MODULE_AUTHOR("The pmoled project");
MODULE_LICENSE("GPL");
