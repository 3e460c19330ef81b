// SPDX-License-Identifier: GPL-2.0-only
/* Tests that each bus is decoded as the datasheets' timing diagrams show. */

#include "fixture.h"

static u16 contrast(const struct emu_fixture *fixture)
{
	return fixture->panel->chip.reg[EMU_CONTRAST];
}

static void send_i2c(struct emu_fixture *fixture, const u8 *bytes, size_t len)
{
	emu_panel_begin_xfer(fixture->panel, fixture->now);
	KUNIT_ASSERT_TRUE(fixture->test, emu_i2c_start(fixture->panel, fixture->now));
	emu_i2c_write(fixture->panel, bytes, len);
	emu_panel_end_xfer(fixture->panel, false, fixture->now);
}

static void i2c_control_bytes_are_decoded(struct kunit *test)
{
	/*
	 * B1, 03, 10 and a data byte have a control byte each. The last two data bytes
	 * share one.
	 */
	static const u8 mixed[] = { 0x80, 0xb1, 0x80, 0x03, 0x80, 0x10, 0xc0, 0x00, 0x40, 0x80, 0 };
	static const u8 unframed[] = { 0xae };
	struct emu_fixture *fixture = emu_fixture_create(test, "module=ssd1306");

	emu_fixture_run(fixture, SOLOMON_ON);
	send_i2c(fixture, mixed, sizeof(mixed));
	emu_fixture_expect_column(fixture, 4, BIT(15));
	emu_fixture_expect_violation(fixture, NULL);

	send_i2c(fixture, unframed, sizeof(unframed));
	emu_fixture_expect_violation(fixture, "control-byte");
}

static void i2c_status_read_is_valid_only_on_sh1106(struct kunit *test)
{
	struct emu_fixture *sh1106 = emu_fixture_create(test, "module=sh1106");
	struct emu_fixture *ssd1306 = emu_fixture_create(test, "module=ssd1306");
	u8 status;

	emu_i2c_read(sh1106->panel, &status, 1);
	KUNIT_EXPECT_EQ(test, status, 0x48);
	emu_fixture_expect_violation(sh1106, NULL);

	emu_i2c_read(ssd1306->panel, &status, 1);
	emu_fixture_expect_violation(ssd1306, "read");
}

static void i2c_ram_read_starts_with_a_dummy(struct kunit *test)
{
	static const char *const modules[] = { "module=sh1106", "module=sh1107 vcc=on" };
	static const u8 address[] = { 0x00, 0xb3, 0x05, 0x11 }, data[] = { 0x40, 0xa6, 0x31 };
	size_t i;

	for (i = 0; i < 2 * ARRAY_SIZE(modules); i++) {
		struct emu_fixture *fixture = emu_fixture_create(test, modules[i / 2]);
		struct emu_panel *panel = fixture->panel;
		u8 found[3];
		int pass;

		emu_fixture_run(fixture, i % 2 ? "a1" : "a0");
		/* The second pass sends the control byte without the data. */
		for (pass = 0; pass < 2; pass++) {
			emu_i2c_start(panel, fixture->now);
			emu_i2c_write(panel, address, sizeof(address));
			emu_i2c_start(panel, fixture->now);
			emu_i2c_write(panel, data, pass ? 1 : sizeof(data));
		}
		emu_i2c_read(panel, found, sizeof(found));
		KUNIT_EXPECT_NE(test, found[0], 0xa6);
		KUNIT_EXPECT_EQ(test, found[1], 0xa6);
		KUNIT_EXPECT_EQ(test, found[2], 0x31);
		emu_fixture_expect_violation(fixture, NULL);
	}
}

/* Sends one byte, and returns whether the panel acknowledged it. */
static bool bitbang_i2c(struct emu_fixture *fixture, u8 byte)
{
	bool acked = false;
	int bit;

	/* Bit -1 is the ninth clock, during which the host releases SDA for the ACK. */
	for (bit = 7; bit >= -1; bit--) {
		emu_fixture_drive(fixture, EMU_PIN_CLOCK, 0);
		emu_fixture_drive(fixture, EMU_PIN_SERIAL,
				  bit < 0 || byte & BIT(bit) ? U32_MAX : 0);
		emu_fixture_drive(fixture, EMU_PIN_CLOCK, U32_MAX);
		acked = fixture->panel->port.pulls_sda;
	}
	emu_fixture_drive(fixture, EMU_PIN_CLOCK, 0);

	return acked;
}

static void bitbang_start(struct emu_fixture *fixture)
{
	emu_fixture_drive(fixture, EMU_PIN_SERIAL, U32_MAX);
	emu_fixture_drive(fixture, EMU_PIN_CLOCK, U32_MAX);
	emu_fixture_drive(fixture, EMU_PIN_SERIAL, 0);
}

static void bitbanged_i2c_is_decoded(struct kunit *test)
{
	struct emu_fixture *fixture =
		emu_fixture_create(test, "module=ssd1306 bus=i2c-gpio addr=0x3d");

	bitbang_start(fixture);
	KUNIT_EXPECT_FALSE(test, bitbang_i2c(fixture, 0x3c << 1));
	KUNIT_EXPECT_FALSE(test, bitbang_i2c(fixture, 0x3d << 1));

	bitbang_start(fixture);
	KUNIT_EXPECT_TRUE(test, bitbang_i2c(fixture, 0x3d << 1) && bitbang_i2c(fixture, 0x00) &&
			  bitbang_i2c(fixture, 0x81) && bitbang_i2c(fixture, 0x35));
	KUNIT_EXPECT_EQ(test, contrast(fixture), 0x35);
	KUNIT_EXPECT_EQ(test, fixture->panel->stats.clocks, 4 * 9 + 2);
	KUNIT_EXPECT_EQ(test, fixture->panel->stats.bytes, 3);
}

static void bitbanged_i2c_reaches_chip_without_ack(struct kunit *test)
{
	struct emu_fixture *fixture =
		emu_fixture_create(test, "module=ssd1306 bus=i2c-gpio ack=none");

	bitbang_start(fixture);
	KUNIT_EXPECT_FALSE(test, bitbang_i2c(fixture, 0x3c << 1) || bitbang_i2c(fixture, 0x00) ||
			   bitbang_i2c(fixture, 0x81) || bitbang_i2c(fixture, 0x35));
	bitbang_start(fixture);
	KUNIT_EXPECT_EQ(test, contrast(fixture), 0x35);
	KUNIT_EXPECT_EQ(test, fixture->panel->stats.failed, 0);
}

static void bitbanged_i2c_nak_counts_only_if_host_stops(struct kunit *test)
{
	struct emu_fixture *fixture = emu_fixture_create(test, "module=ssd1306 bus=i2c-gpio");

	emu_fixture_run(fixture, "!unplug");
	bitbang_start(fixture);
	KUNIT_EXPECT_FALSE(test, bitbang_i2c(fixture, 0x3c << 1) || bitbang_i2c(fixture, 0x00));
	bitbang_start(fixture);
	KUNIT_EXPECT_TRUE(test, fixture->panel->ref_chip.power.plugged);

	KUNIT_EXPECT_FALSE(test, bitbang_i2c(fixture, 0x3c << 1));
	bitbang_start(fixture);
	KUNIT_EXPECT_FALSE(test, fixture->panel->ref_chip.power.plugged);
	KUNIT_EXPECT_EQ(test, fixture->panel->stats.failed, 1);
}

static void send_spi(struct emu_fixture *fixture, const void *words, size_t count,
		     unsigned int bits)
{
	emu_panel_begin_xfer(fixture->panel, fixture->now);
	emu_spi_write(fixture->panel, words, count, bits);
	emu_panel_end_xfer(fixture->panel, false, fixture->now);
	emu_spi_deselect(fixture->panel);
}

static void spi_4wire_follows_dc_line(struct kunit *test)
{
	struct emu_fixture *fixture = emu_fixture_create(test, "module=ssd1306 bus=spi0");

	emu_fixture_run(fixture, SOLOMON_ON);
	send_spi(fixture, "\xb0\x02\x10", 3, 8);
	emu_fixture_run(fixture, "dc+");
	send_spi(fixture, "\x81", 1, 8);
	emu_fixture_expect_column(fixture, 2, 0x81);
	emu_fixture_expect_violation(fixture, NULL);

	emu_panel_begin_xfer(fixture->panel, fixture->now);
	emu_fixture_run(fixture, "dc-");
	emu_fixture_expect_violation(fixture, "dc-timing");
}

static void spi_3wire_takes_native_and_packed_words(struct kunit *test)
{
	static const u16 words[] = { 0x0b0, 0x002, 0x010, 0x181 };
	/* Eight 9-bit words in nine bytes: B0 02 10, the data byte 42, and four E3. */
	static const u8 packed[] = { 0x58, 0x00, 0x82, 0x14, 0x27, 0x1b, 0x8d, 0xc6, 0xe3 };
	struct emu_fixture *fixture = emu_fixture_create(test, "module=ssd1315 bus=spi0 dc=none");

	emu_fixture_run(fixture, SOLOMON_ON);
	send_spi(fixture, words, ARRAY_SIZE(words), 9);
	emu_fixture_expect_column(fixture, 2, 0x81);
	send_spi(fixture, packed, sizeof(packed), 8);
	emu_fixture_expect_column(fixture, 2, 0x42);
	emu_fixture_expect_violation(fixture, NULL);

	send_spi(fixture, packed, 5, 8);
	emu_fixture_expect_violation(fixture, "partial-word");
}

static void sh1106_drops_partial_word_at_deselect(struct kunit *test)
{
	struct emu_fixture *fixture = emu_fixture_create(test, "module=sh1106 bus=spi0 dc=none");

	/* Each transfer is one 9-bit command word, 81 and then 35, and seven spare bits. */
	send_spi(fixture, "\x40\xff", 2, 8);
	send_spi(fixture, "\x1a\xff", 2, 8);
	KUNIT_EXPECT_EQ(test, contrast(fixture), 0x35);
	emu_fixture_expect_violation(fixture, NULL);
}

static void bitbang_spi(struct emu_fixture *fixture, u32 word, int bits)
{
	while (bits--) {
		emu_fixture_drive(fixture, EMU_PIN_CLOCK | EMU_PIN_SERIAL,
				  word & BIT(bits) ? EMU_PIN_SERIAL : 0);
		emu_fixture_drive(fixture, EMU_PIN_CLOCK, U32_MAX);
	}
}

static void bitbanged_spi_is_decoded(struct kunit *test)
{
	struct emu_fixture *fixture = emu_fixture_create(test, "module=ssd1306 bus=spi-gpio");

	bitbang_spi(fixture, 0x8135, 16);
	KUNIT_EXPECT_EQ(test, contrast(fixture), 0x7f);

	emu_fixture_run(fixture, "cs-");
	bitbang_spi(fixture, 0x8135, 16);
	emu_fixture_run(fixture, "cs+");
	KUNIT_EXPECT_EQ(test, contrast(fixture), 0x35);
	emu_fixture_expect_violation(fixture, NULL);
}

static void clock_above_limit_is_violation(struct kunit *test)
{
	struct emu_fixture *fixture = emu_fixture_create(test, "module=allvision bus=spi0");
	u32 limit = fixture->panel->wiring.config.sheet->spi_hz;

	emu_check_clock(fixture->panel, 4000000, limit);
	emu_fixture_expect_violation(fixture, NULL);
	emu_check_clock(fixture->panel, 4000001, limit);
	emu_fixture_expect_violation(fixture, "bus-clock");
}

/*
 * A parallel write cycle, in ns. The strobe lasts for @pulse, the data lines change
 * @setup before it ends, and @pause follows.
 */
static const struct cycle {
	const char *name;
	const char *keys;
	const char *steps;
	u16 pulse;
	u16 setup;
	u16 pause;
	const char *violation;
} cycles[] = {
	{ "8080", "module=ssd1306 bus=8080", "", 60, 40, 240 },
	{ "6800", "module=ssd1306 bus=6800 cs=1 rw=2", "cs-", 240, 40, 60 },
	{ "short cycle", "module=ssd1306 bus=8080", "", 60, 40, 239, "write-timing: cycle" },
	{ "short pulse", "module=sh1106 bus=6800", "", 99, 40, 300, "write-timing: pulse" },
	{ "short pause", "module=sh1106 bus=8080", "", 300, 40, 99, "write-timing: pause" },
	{ "late data", "module=ssd1306 bus=8080", "", 60, 39, 240, "write-timing: data setup" },
	{ "RD low", "module=ssd1306 bus=8080 rd=1", "rd-", 60, 40, 240, "read" },
	{ "R/W high", "module=ssd1306 bus=6800 rw=1", "rw+", 60, 40, 240, "read" },
};

KUNIT_ARRAY_PARAM_DESC(cycles, cycles, name);

static void strobe(struct emu_fixture *fixture, const struct cycle *cycle, u8 byte)
{
	emu_fixture_drive(fixture, EMU_PIN_WR | EMU_PIN_E, EMU_PIN_E);
	fixture->now += cycle->pulse - cycle->setup;
	emu_fixture_drive(fixture, EMU_PIN_DATA, byte);
	fixture->now += cycle->setup;
	emu_fixture_drive(fixture, EMU_PIN_WR | EMU_PIN_E, EMU_PIN_WR);
	fixture->now += cycle->pause;
}

static void parallel_write_cycle_is_checked(struct kunit *test)
{
	const struct cycle *cycle = test->param_value;
	struct emu_fixture *fixture = emu_fixture_create(test, cycle->keys);

	emu_fixture_run(fixture, cycle->steps);
	strobe(fixture, cycle, 0x81);
	strobe(fixture, cycle, 0x35);

	emu_fixture_expect_violation(fixture, cycle->violation);
	if (!cycle->violation)
		KUNIT_EXPECT_EQ(test, contrast(fixture), 0x35);
}

static void parallel_hold_time_is_checked(struct kunit *test)
{
	struct emu_fixture *fixture = emu_fixture_create(test, "module=ssd1315 bus=8080");

	strobe(fixture, &(struct cycle) { .pulse = 60, .setup = 40, .pause = 19 }, 0xe3);
	emu_fixture_drive(fixture, EMU_PIN_DATA, 0);
	emu_fixture_expect_violation(fixture, "write-timing: data hold");
}

static void parallel_needs_chip_select_and_driven_strobe(struct kunit *test)
{
	struct emu_fixture *fixture = emu_fixture_create(test, "module=ssd1306 bus=6800 cs=1");

	strobe(fixture, &cycles[0], 0xe3);
	emu_fixture_run(fixture, "cs-");

	fixture->pins.driven &= ~EMU_PIN_E;
	emu_fixture_drive(fixture, EMU_PIN_E, U32_MAX);
	fixture->pins.driven |= EMU_PIN_E;
	emu_fixture_drive(fixture, EMU_PIN_E, 0);

	KUNIT_EXPECT_EQ(test, fixture->panel->stats.bytes, 0);
}

static void bad_wiring_is_refused(struct kunit *test)
{
	static const char *const wirings[] = {
		"bus=i2c0", "module=dep", "module=dep bus=i2c0 vbat=on", "module=dep bus=8080",
		"module=univision bus=spi0 dc=none", "module=sh1106 bus=i2c0 dc=24",
		"module=sh1106 bus=spi0 reset=24", "module=sh1106 bus=spi0 cs=8",
		"module=sh1106 bus=spi0 cs=0 cs=1", "module=sh1106 bus=i2c0 column=5",
		"module=dep bus=i2c0 com=33", "module=dep bus=i2c0 com-pads=alternate",
		"module=sh1106 bus=8080 data=1,2,3",
		"module=sh1106 bus=8080 data=1,2,3,4,5,6,7,8,9",
		"module=sh1106 bus=8080 data=1,2,3,4,5,6,7,x", "module=sh1106 bus=i2c0 gate=5",
		"module=sh1106 bus=i2c0 vdd=128", "module=sh1106 bus=i2c0 reset",
		"module=sh1106 bus=spi0 ack=none", "module=sh1106 bus=i2c0 ack=never",
		"module=sh1106 bus=i2c0 reset-rc=10", "module=sh1106 bus=i2c0 power-on-reset=-1",
	};
	char text[64];
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(wirings); i++) {
		strscpy(text, wirings[i], sizeof(text));
		KUNIT_EXPECT_PTR_EQ_MSG(test, emu_panel_create(text), ERR_PTR(-EINVAL), "%s",
					wirings[i]);
	}
}

static struct kunit_case bus_cases[] = {
	KUNIT_CASE(i2c_control_bytes_are_decoded),
	KUNIT_CASE(i2c_status_read_is_valid_only_on_sh1106),
	KUNIT_CASE(i2c_ram_read_starts_with_a_dummy),
	KUNIT_CASE(bitbanged_i2c_is_decoded),
	KUNIT_CASE(bitbanged_i2c_reaches_chip_without_ack),
	KUNIT_CASE(bitbanged_i2c_nak_counts_only_if_host_stops),
	KUNIT_CASE(spi_4wire_follows_dc_line),
	KUNIT_CASE(spi_3wire_takes_native_and_packed_words),
	KUNIT_CASE(sh1106_drops_partial_word_at_deselect),
	KUNIT_CASE(bitbanged_spi_is_decoded),
	KUNIT_CASE(clock_above_limit_is_violation),
	KUNIT_CASE_PARAM(parallel_write_cycle_is_checked, cycles_gen_params),
	KUNIT_CASE(parallel_hold_time_is_checked),
	KUNIT_CASE(parallel_needs_chip_select_and_driven_strobe),
	KUNIT_CASE(bad_wiring_is_refused),
	{ }
};

static struct kunit_suite bus_suite = {
	.name = "oled-emu-buses",
	.test_cases = bus_cases,
};

kunit_test_suite(bus_suite);
