// SPDX-License-Identifier: GPL-2.0-only
/*
 * The retry layer, with arguments sent as commands and as data.
 */

#include <linux/string.h>

#include "bus/pmoled_link.h"
#include "fixture.h"

#define SET_COLUMN	0x15
#define SET_ROW		0x75
#define WRITE_RAM	0x5c

/**
 * struct recorder - A bus that writes down what it is given
 * @bus: the bus
 * @link: the link that is being tested
 * @log: each write as "commands:data" in hex, followed by "!" if it failed and by a space
 * @writes: the number of writes so far
 * @failing_write: the number of the write that fails, counted from 1
 * @failing_len: each write with this many data bytes fails too, unless this is 0
 * @needs_commands: so does each write of data alone
 */
struct recorder {
	struct pmoled_bus bus;
	struct pmoled_link link;
	char log[128];
	unsigned int writes;
	unsigned int failing_write;
	size_t failing_len;
	bool needs_commands;
};

static int recorder_write(struct pmoled_bus *bus, const u8 *cmd, size_t cmd_len,
			  const u8 *data, size_t data_len)
{
	struct recorder *recorder = container_of(bus, struct recorder, bus);
	bool fails = ++recorder->writes == recorder->failing_write ||
		     (data_len && data_len == recorder->failing_len) ||
		     (!cmd_len && recorder->needs_commands);
	size_t len = strlen(recorder->log);

	snprintf(recorder->log + len, sizeof(recorder->log) - len, "%*phN:%*phN%s ",
		 (int)cmd_len, cmd, (int)data_len, data, fails ? "!" : "");

	return fails ? -EIO : 0;
}

static unsigned int set_address(struct pmoled_command cmds[PMOLED_MAX_ADDRESS_COMMANDS],
				unsigned int row, unsigned int column, bool same_row)
{
	cmds[0] = (struct pmoled_command)PMOLED_COMMAND(SET_COLUMN, column);
	cmds[1] = (struct pmoled_command)PMOLED_COMMAND(SET_ROW, row);
	cmds[2] = (struct pmoled_command)PMOLED_COMMAND(WRITE_RAM);

	return 3;
}

static struct recorder *recorder_create(struct kunit *test, bool args_as_data)
{
	struct recorder *recorder = fixture_alloc(test, sizeof(*recorder));
	const struct pmoled_protocol protocol = {
		.nop = 0xe3,
		.max_args = 1,
		.args_as_data = args_as_data,
		.set_address = set_address,
	};

	recorder->bus.write = recorder_write;
	recorder->bus.max_len = 8;
	pmoled_link_init(&recorder->link, &recorder->bus, &protocol);

	return recorder;
}

static const u8 pixels[] = { 0, 1, 2, 3, 4, 5, 6, 7, 8, 9 };

static const struct wire_case {
	const char *name;
	bool args_as_data;
	unsigned int failing_write;
	const char *log;
} wire_cases[] = {
	{ "arguments as commands", false, 0,
	  "a4817fa6: 150275015c:0001020304050607 :0809 " },
	{ "as commands, the last data fails", false, 3,
	  "a4817fa6: 150275015c:0001020304050607 :0809! e3: 150a75015c:0809 " },
	{ "arguments as data", true, 0,
	  "a4: 81:7f a6: 15:02 75:01 5c:0001020304050607 :0809 " },
	{ "as data, a command fails", true, 2,
	  "a4: 81:7f! e3: 81:7f a6: 15:02 75:01 5c:0001020304050607 :0809 " },
	{ "as data, the address fails", true, 5,
	  "a4: 81:7f a6: 15:02 75:01! e3: 15:02 75:01 5c:0001020304050607 :0809 " },
	{ "as data, the last data fails", true, 7,
	  "a4: 81:7f a6: 15:02 75:01 5c:0001020304050607 :0809! e3: 15:0a 75:01 5c:0809 " },
};

KUNIT_ARRAY_PARAM_DESC(wire, wire_cases, name);

static void commands_and_data_arrive(struct kunit *test)
{
	const struct wire_case *wire = test->param_value;
	struct recorder *recorder = recorder_create(test, wire->args_as_data);
	struct pmoled_link *link = &recorder->link;

	recorder->failing_write = wire->failing_write;
	pmoled_link_command(link, 0xa4);
	pmoled_link_command(link, 0x81, 0x7f);
	pmoled_link_command(link, 0xa6);
	pmoled_link_write_ram(link, 1, 2, pixels, sizeof(pixels));

	KUNIT_EXPECT_EQ(test, pmoled_link_finish(link), 0);
	KUNIT_EXPECT_STREQ(test, recorder->log, wire->log);
}

/* The address arrives each time, and the link must not take that for progress. */
static void link_gives_up_if_only_the_address_arrives(struct kunit *test)
{
	struct recorder *recorder = recorder_create(test, true);

	recorder->failing_len = 4;
	pmoled_link_write_ram(&recorder->link, 1, 2, pixels, recorder->failing_len);

	KUNIT_EXPECT_EQ(test, pmoled_link_finish(&recorder->link), -EIO);
}

static unsigned int set_window(struct pmoled_command cmds[PMOLED_MAX_ADDRESS_COMMANDS],
			       const struct pmoled_window *window)
{
	cmds[0] = (struct pmoled_command)PMOLED_COMMAND(SET_COLUMN, window->column,
							window->columns);
	cmds[1] = (struct pmoled_command)PMOLED_COMMAND(SET_ROW, window->row, window->rows);

	return 2;
}

/* The window has three rows of two columns, each of two bytes. A transfer takes three bytes. */
static const struct wire_case window_cases[] = {
	{ "rows are joined", false, 0, "150502750103:000102 :030607 :08090c :0d0e0f " },
	{ "the first transfer fails", false, 1,
	  "150502750103:000102! e3: 150502750103:000102 :030607 :08090c :0d0e0f " },
	{ "a failure within a column", false, 2,
	  "150502750103:000102 :030607! e3: 150601750101:0203 150502750202:060708 :090c0d :0e0f " },
	{ "a failure at the start of a row", false, 4,
	  "150502750103:000102 :030607 :08090c :0d0e0f! e3: 150502750301:0c0d0e :0f " },
};

KUNIT_ARRAY_PARAM_DESC(window, window_cases, name);

static void write_window(struct kunit *test, struct recorder *recorder, size_t max_len)
{
	static const u8 ram[] = { 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15 };
	const struct pmoled_window window = { .column = 5, .columns = 2, .row = 1, .rows = 3 };
	const struct pmoled_window_data data = {
		.first = ram,
		.pitch = 6,
		.column_bytes = 2,
		.gather = fixture_alloc(test, PMOLED_GATHER_LEN),
	};

	recorder->link.protocol.set_window = set_window;
	recorder->bus.max_len = max_len;
	pmoled_link_write_window(&recorder->link, &window, &data);
}

static void window_goes_on_at_a_whole_column(struct kunit *test)
{
	const struct wire_case *wire = test->param_value;
	struct recorder *recorder = recorder_create(test, false);

	recorder->failing_write = wire->failing_write;
	write_window(test, recorder, 3);

	KUNIT_EXPECT_EQ(test, pmoled_link_finish(&recorder->link), 0);
	KUNIT_EXPECT_STREQ(test, recorder->log, wire->log);
}

static void link_gives_up_if_only_half_a_column_arrives(struct kunit *test)
{
	struct recorder *recorder = recorder_create(test, false);

	recorder->needs_commands = true;
	write_window(test, recorder, 1);

	KUNIT_EXPECT_EQ(test, pmoled_link_finish(&recorder->link), -EIO);
}

static struct kunit_case link_cases[] = {
	KUNIT_CASE_PARAM(commands_and_data_arrive, wire_gen_params),
	KUNIT_CASE(link_gives_up_if_only_the_address_arrives),
	KUNIT_CASE_PARAM(window_goes_on_at_a_whole_column, window_gen_params),
	KUNIT_CASE(link_gives_up_if_only_half_a_column_arrives),
	{ }
};

static struct kunit_suite link_suite = { .name = "pmoled-link", .test_cases = link_cases };

kunit_test_suite(link_suite);
