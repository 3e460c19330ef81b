// SPDX-License-Identifier: GPL-2.0-only
/*
 * The I2C transport's framing, on each kind of adapter.
 */

#include <linux/i2c.h>

#include "bus/pmoled_i2c.h"
#include "fixture.h"

#define PLAIN		I2C_FUNC_I2C
#define BLOCKS		I2C_FUNC_SMBUS_WRITE_I2C_BLOCK
#define BYTES		I2C_FUNC_SMBUS_WRITE_BYTE_DATA

#define CONTINUATION	0x80
#define BYTE_NS		22500

static const struct adapter_case {
	const char *name;
	u32 functionality;
	struct i2c_adapter_quirks quirks;
	size_t undeclared_limit;
	/* Three commands and 128 bytes of data must take this many transfers. */
	unsigned int transfers;
} adapter_cases[] = {
	{ "plain", PLAIN, .transfers = 2 },
	{ "SMBus blocks", BLOCKS | BYTES, .transfers = 5 },
	{ "SMBus bytes", BYTES, .transfers = 131 },
	{ "declared limit", PLAIN, { .max_write_len = 17 }, .transfers = 9 },
	{ "CP2112", PLAIN, .undeclared_limit = 61, .transfers = 4 },
	{ "lower undeclared limit", PLAIN, .undeclared_limit = 20, .transfers = 10 },
};

KUNIT_ARRAY_PARAM_DESC(adapter, adapter_cases, name);

struct host {
	struct i2c_adapter adapter;
	const struct adapter_case *kind;
	int error;
	unsigned int transfers;
	/* Each entry holds the D/C# bit of a control byte in its upper half, and then the byte. */
	u16 received[256];
	size_t count;
};

static struct host *to_host(struct i2c_adapter *adapter)
{
	return container_of(adapter, struct host, adapter);
}

/* SMBus calls arrive here too, through the I2C core's emulation. */
static int host_transfer(struct i2c_adapter *adapter, struct i2c_msg *msg, int count)
{
	struct host *host = to_host(adapter);
	u8 control = CONTINUATION;

	if (host->kind->undeclared_limit && msg->len > host->kind->undeclared_limit)
		return -EINVAL;
	if (host->error)
		return host->error;

	host->transfers++;
	for (int i = 0; i < msg->len && host->count < ARRAY_SIZE(host->received); i++) {
		if (control & CONTINUATION)
			control = msg->buf[i++];
		host->received[host->count++] = (control & ~CONTINUATION) << 8 | msg->buf[i];
	}

	return 1;
}

static u32 host_functionality(struct i2c_adapter *adapter)
{
	return to_host(adapter)->kind->functionality;
}

static const struct i2c_algorithm host_algorithm = {
	.master_xfer = host_transfer,
	.functionality = host_functionality,
};

KUNIT_DEFINE_ACTION_WRAPPER(delete_adapter, i2c_del_adapter, struct i2c_adapter *);

static struct pmoled_bus *bus_create(struct kunit *test, const struct adapter_case *kind)
{
	struct host *host = fixture_alloc(test, sizeof(*host));
	struct i2c_client *client;
	struct pmoled_bus *bus;

	test->priv = host;
	host->kind = kind;
	host->adapter.algo = &host_algorithm;
	host->adapter.quirks = &kind->quirks;
	strscpy(host->adapter.name, "pmoled-test", sizeof(host->adapter.name));
	KUNIT_ASSERT_EQ(test, i2c_add_adapter(&host->adapter), 0);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, delete_adapter, &host->adapter), 0);

	client = i2c_new_dummy_device(&host->adapter, 0x3c);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, client);
	bus = pmoled_i2c_bus_create(client);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, bus);

	return bus;
}

/* Writes an address and data, and checks that they arrive whole in that many transfers. */
static void expect_write(struct kunit *test, struct pmoled_bus *bus, size_t cmd_len,
			 size_t data_len, unsigned int transfers)
{
	static const u8 cmd[] = { 0xb3, 0x02, 0x10 };
	u16 want[ARRAY_SIZE(cmd) + 128] = { 0x00b3, 0x0002, 0x0010 };
	struct host *host = test->priv;
	u8 data[128];

	for (int i = 0; i < data_len; i++) {
		data[i] = 2 * i;
		want[cmd_len + i] = 0x4000 | data[i];
	}

	host->count = 0;
	host->transfers = 0;
	KUNIT_EXPECT_EQ(test, bus->write(bus, cmd, cmd_len, data, data_len), 0);
	KUNIT_EXPECT_EQ(test, host->count, cmd_len + data_len);
	KUNIT_EXPECT_MEMEQ(test, host->received, want, (cmd_len + data_len) * sizeof(*want));
	KUNIT_EXPECT_EQ(test, host->transfers, transfers);
}

static void page_arrives_whole(struct kunit *test)
{
	const struct adapter_case *kind = test->param_value;
	struct pmoled_bus *bus = bus_create(test, kind);

	KUNIT_ASSERT_EQ(test, bus->init(bus, &(struct pmoled_bus_limits){ }), 0);
	expect_write(test, bus, 3, 128, kind->transfers);
	KUNIT_EXPECT_EQ(test, atomic_long_read(&bus->transfers), kind->transfers);
}

/* Sharing adds a control byte for each command, and saves a transfer and its control byte. */
static void address_shares_a_transfer_when_that_is_quicker(struct kunit *test)
{
	struct pmoled_bus *bus = bus_create(test, &adapter_cases[0]);

	KUNIT_ASSERT_EQ(test, bus->init(bus, &(struct pmoled_bus_limits){ }), 0);
	for (size_t cmd_len = 2; cmd_len <= 3; cmd_len++) {
		u32 break_even_ns = (cmd_len - 1) * BYTE_NS;

		pmoled_timing_init(&bus->timing, break_even_ns - 1, BYTE_NS);
		expect_write(test, bus, cmd_len, 128, 2);
		pmoled_timing_init(&bus->timing, break_even_ns + 1, BYTE_NS);
		expect_write(test, bus, cmd_len, 128, 1);
	}
}

static void shared_transfer_keeps_to_the_limit(struct kunit *test)
{
	const struct adapter_case *kind = test->param_value;
	struct pmoled_bus *bus = bus_create(test, kind);
	size_t room;

	KUNIT_ASSERT_EQ(test, bus->init(bus, &(struct pmoled_bus_limits){ }), 0);
	expect_write(test, bus, 3, 128, kind->transfers);

	pmoled_timing_init(&bus->timing, NSEC_PER_MSEC, BYTE_NS);
	room = min_t(size_t, bus->data_room(bus, 3), 128);
	expect_write(test, bus, 3, room, kind->functionality == BYTES ? 4 : 1);
	if (kind->functionality != BYTES && room < 128)
		expect_write(test, bus, 3, room + 1, 2);
}

static void second_missing_ack_means_no_answer(struct kunit *test)
{
	struct pmoled_bus *bus = bus_create(test, &adapter_cases[0]);
	struct host *host = test->priv;
	const u8 byte = 0xaf;

	KUNIT_ASSERT_EQ(test, bus->init(bus, &(struct pmoled_bus_limits){ }), 0);
	host->error = -EREMOTEIO;
	KUNIT_EXPECT_EQ(test, bus->write(bus, &byte, 1, NULL, 0), -EREMOTEIO);
	KUNIT_EXPECT_EQ(test, bus->write(bus, &byte, 1, NULL, 0), -ENXIO);
	KUNIT_EXPECT_EQ(test, bus->write(bus, &byte, 1, NULL, 0), -ENXIO);
	host->error = -EIO;
	KUNIT_EXPECT_EQ(test, bus->write(bus, NULL, 0, &byte, 1), -EIO);
	host->error = -ETIMEDOUT;
	KUNIT_EXPECT_EQ(test, bus->write(bus, NULL, 0, &byte, 1), -ETIMEDOUT);
	KUNIT_EXPECT_EQ(test, bus->write(bus, NULL, 0, &byte, 1), -ENXIO);
}

static void useless_adapter_is_refused(struct kunit *test)
{
	static const struct adapter_case quick = { .functionality = I2C_FUNC_SMBUS_QUICK };
	struct pmoled_bus *bus = bus_create(test, &quick);

	KUNIT_EXPECT_EQ(test, bus->init(bus, &(struct pmoled_bus_limits){ }), -EOPNOTSUPP);
}

static struct kunit_case i2c_cases[] = {
	KUNIT_CASE_PARAM(page_arrives_whole, adapter_gen_params),
	KUNIT_CASE(address_shares_a_transfer_when_that_is_quicker),
	KUNIT_CASE_PARAM(shared_transfer_keeps_to_the_limit, adapter_gen_params),
	KUNIT_CASE(second_missing_ack_means_no_answer),
	KUNIT_CASE(useless_adapter_is_refused),
	{ }
};

static struct kunit_suite i2c_suite = { .name = "pmoled-i2c", .test_cases = i2c_cases };

kunit_test_suite(i2c_suite);
