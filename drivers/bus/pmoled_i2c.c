// SPDX-License-Identifier: GPL-2.0-only
/*
 * The I2C transport.
 *
 * A transfer starts with a control byte, which says whether commands or data follow.
 * With its continuation bit set, it covers only one byte, and another control byte comes
 * next. So a RAM address and its data can share a transfer, at the price of a control
 * byte for each command. That is done whenever it is quicker than a second transfer.
 */

#include <linux/i2c.h>
#include <linux/jiffies.h>
#include <linux/property.h>

#include "bus/pmoled_i2c.h"
#include "bus/pmoled_i2c_limit.h"
#include "pmoled_compat.h"

#define CONTROL_COMMANDS	0x00
#define CONTROL_DATA		0x40
#define CONTROL_ONE_COMMAND	0x80

/* This is a kilobyte of data behind a window's six commands. It takes 23 ms at 400 kHz. */
#define MAX_LONG_WRITE		(2 * 6 + 1024)

/* A byte takes 9 clocks, and START, STOP and the address take 11. This assumes 400 kHz. */
#define FIRST_BYTE_NS		(9 * 2500)
#define FIRST_TRANSFER_NS	(11 * 2500)

struct pmoled_i2c {
	struct pmoled_bus bus;
	struct i2c_client *client;
	struct pmoled_i2c_limit limit;
	bool limit_logged;
	bool ignore_nak;
	bool ignore_nak_logged;
	bool last_nak;
	/* It is allocated separately, so that the adapter can use it for DMA. */
	u8 *buffer;
};

static void pmoled_i2c_warn_cannot_ignore_nak(struct pmoled_i2c *i2c)
{
	if (!i2c->ignore_nak_logged)
		dev_warn(i2c->bus.dev,
			 "pmoled,ignore-nak is set, but this adapter does not ignore a missing ACK; i2c-gpio does\n");
	i2c->ignore_nak_logged = true;
}

static int pmoled_i2c_send_message(struct pmoled_i2c *i2c, size_t len)
{
	struct i2c_client *client = i2c->client;
	struct i2c_msg msg = {
		.addr = client->addr,
		.flags = (client->flags & I2C_M_TEN) | I2C_M_DMA_SAFE |
			 (i2c->ignore_nak ? I2C_M_IGNORE_NAK : 0),
		.len = len,
		.buf = i2c->buffer,
	};
	int ret = __i2c_transfer(client->adapter, &msg, 1);

	if (ret == 1)
		return 0;

	/*
	 * The Raspberry Pi's adapter declares that it can ignore a NAK, and then fails the
	 * transfer with -EREMOTEIO or -EIO all the same.
	 */
	if (i2c->ignore_nak && !i2c->limit.longest &&
	    (ret == -ENXIO || ret == -EREMOTEIO || ret == -EIO))
		pmoled_i2c_warn_cannot_ignore_nak(i2c);

	return ret < 0 ? ret : -EIO;
}

/* The control byte serves as the SMBus command. */
static int pmoled_i2c_send_smbus(struct pmoled_i2c *i2c, size_t len)
{
	struct i2c_client *client = i2c->client;
	union i2c_smbus_data data = { .byte = i2c->buffer[1] };
	int protocol = I2C_SMBUS_BYTE_DATA;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)) {
		protocol = I2C_SMBUS_I2C_BLOCK_DATA;
		data.block[0] = len - 1;
		memcpy(data.block + 1, i2c->buffer + 1,
		       min_t(size_t, len - 1, I2C_SMBUS_BLOCK_MAX));
	}

	return __i2c_smbus_xfer(client->adapter, client->addr, client->flags, I2C_SMBUS_WRITE,
				i2c->buffer[0], protocol, &data);
}

/*
 * Returns whether that many commands should share a transfer with their data. Sharing
 * saves a transfer and its control byte, and costs a control byte for each command.
 */
static bool pmoled_i2c_should_share(const struct pmoled_bus *bus, size_t cmd_len)
{
	return cmd_len && 2 * cmd_len < bus->max_len &&
	       (u64)(cmd_len - 1) * bus->timing.byte.ns < bus->timing.transfer.ns;
}

static size_t pmoled_i2c_data_room(struct pmoled_bus *bus, size_t cmd_len)
{
	return bus->max_len - (pmoled_i2c_should_share(bus, cmd_len) ? 2 * cmd_len : 0);
}

static void pmoled_i2c_set_cost(struct pmoled_bus *bus)
{
	struct pmoled_bus_cost *cost = &bus->cost;
	unsigned int transfer;

	pmoled_bus_set_cost(bus);
	transfer = cost->commands;

	/* Each transfer has a control byte too. */
	cost->commands += PMOLED_BYTE_COST;
	cost->data += PMOLED_BYTE_COST;

	if (pmoled_i2c_should_share(bus, 2)) {
		cost->data = 2 * PMOLED_BYTE_COST;
		cost->third_command = min(transfer, 2U * PMOLED_BYTE_COST);
	}
}

/* Sends the buffer: its first control byte, and @len bytes more. */
static int pmoled_i2c_transfer(struct pmoled_i2c *i2c, size_t len)
{
	struct i2c_adapter *adapter = i2c->client->adapter;
	struct pmoled_bus *bus = &i2c->bus;
	ktime_t start;
	bool nak;
	int ret;

	/* The bus is locked here, so that the wait for another device's transfer is not timed. */
	i2c_lock_bus(adapter, I2C_LOCK_SEGMENT);
	start = ktime_get();
	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		ret = pmoled_i2c_send_message(i2c, 1 + len);
	else
		ret = pmoled_i2c_send_smbus(i2c, 1 + len);
	if (!ret && pmoled_bus_time_transfer(bus, 1 + len, start))
		pmoled_i2c_set_cost(bus);
	i2c_unlock_bus(adapter, I2C_LOCK_SEGMENT);

	/*
	 * The Raspberry Pi's adapter does not tell which byte was not acknowledged, and
	 * the CP2112 reports a missing ACK as a timeout. When either happens twice in a
	 * row, we conclude that no chip answers at this address.
	 */
	nak = ret == -ENXIO || ret == -EREMOTEIO || ret == -ETIMEDOUT;
	if (nak && i2c->last_nak)
		ret = -ENXIO;
	i2c->last_nak = nak;

	bus->max_len = pmoled_i2c_limit_update(&i2c->limit, len, ret, jiffies);
	if (!pmoled_i2c_is_refusal(ret) || len == 1)
		pmoled_bus_count_transfer(bus, 1 + len);

	if (!ret && len == bus->max_len && len == i2c->limit.learned &&
	    len < i2c->limit.declared && !i2c->limit_logged) {
		dev_info(bus->dev, "the adapter fails long writes, sending %zu bytes at most\n",
			 1 + len);
		i2c->limit_logged = true;
	}

	return ret;
}

static int pmoled_i2c_send(struct pmoled_i2c *i2c, u8 control, const u8 *bytes, size_t len)
{
	while (len) {
		size_t chunk = min(len, i2c->bus.max_len);
		int ret;

		i2c->buffer[0] = control;
		memcpy(i2c->buffer + 1, bytes, chunk);
		ret = pmoled_i2c_transfer(i2c, chunk);

		/* Nothing reached the chip, so the same bytes can follow at once. */
		if (pmoled_i2c_is_refusal(ret) && chunk > 1)
			continue;
		if (ret)
			return ret;

		bytes += chunk;
		len -= chunk;
	}

	return 0;
}

static int pmoled_i2c_send_shared(struct pmoled_i2c *i2c, const u8 *cmd, size_t cmd_len,
				  const u8 *data, size_t data_len)
{
	u8 *next = i2c->buffer;

	for (size_t i = 0; i < cmd_len; i++) {
		*next++ = CONTROL_ONE_COMMAND;
		*next++ = cmd[i];
	}
	*next++ = CONTROL_DATA;
	memcpy(next, data, data_len);

	return pmoled_i2c_transfer(i2c, 2 * cmd_len + data_len);
}

static int pmoled_i2c_write(struct pmoled_bus *bus, const u8 *cmd, size_t cmd_len,
			    const u8 *data, size_t data_len)
{
	struct pmoled_i2c *i2c = container_of(bus, struct pmoled_i2c, bus);

	/* A refused transfer has not reached the chip. It is repeated until the limit drops. */
	while (data_len && pmoled_i2c_should_share(bus, cmd_len) &&
	       2 * cmd_len + data_len <= bus->max_len) {
		int ret = pmoled_i2c_send_shared(i2c, cmd, cmd_len, data, data_len);

		if (!pmoled_i2c_is_refusal(ret))
			return ret;
	}

	return pmoled_i2c_send(i2c, CONTROL_COMMANDS, cmd, cmd_len) ?:
	       pmoled_i2c_send(i2c, CONTROL_DATA, data, data_len);
}

static size_t pmoled_i2c_max_len(struct i2c_adapter *adapter, bool long_writes)
{
	size_t len = 0;

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		len = long_writes ? MAX_LONG_WRITE : PMOLED_I2C_MAX_LEN;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		len = I2C_SMBUS_BLOCK_MAX;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		len = 1;

	if (adapter->quirks && adapter->quirks->max_write_len)
		len = min_t(size_t, len, adapter->quirks->max_write_len - 1);

	return len;
}

static int pmoled_i2c_init(struct pmoled_bus *bus, const struct pmoled_bus_limits *limits)
{
	struct pmoled_i2c *i2c = container_of(bus, struct pmoled_i2c, bus);

	bus->max_len = pmoled_i2c_max_len(i2c->client->adapter, limits->long_writes);
	if (!bus->max_len)
		return dev_err_probe(bus->dev, -EOPNOTSUPP,
				     "the I2C adapter cannot write two bytes in a row\n");

	i2c->buffer = devm_kmalloc(bus->dev, 1 + bus->max_len, GFP_KERNEL);
	if (!i2c->buffer)
		return -ENOMEM;

	pmoled_i2c_limit_init(&i2c->limit, bus->max_len);
	bus->max_len = i2c->limit.max_len;

	if (device_property_read_bool(bus->dev, "pmoled,ignore-nak")) {
		u32 needed = I2C_FUNC_I2C | I2C_FUNC_PROTOCOL_MANGLING;

		i2c->ignore_nak = i2c_check_functionality(i2c->client->adapter, needed);
		if (!i2c->ignore_nak)
			pmoled_i2c_warn_cannot_ignore_nak(i2c);
	}

	bus->write = pmoled_i2c_write;
	bus->data_room = pmoled_i2c_data_room;
	pmoled_timing_init(&bus->timing, FIRST_TRANSFER_NS, FIRST_BYTE_NS);
	pmoled_i2c_set_cost(bus);

	return 0;
}

struct pmoled_bus *pmoled_i2c_bus_create(struct i2c_client *client)
{
	struct pmoled_i2c *i2c = devm_kzalloc(&client->dev, sizeof(*i2c), GFP_KERNEL);

	if (!i2c)
		return ERR_PTR(-ENOMEM);

	i2c->client = client;
	i2c->bus.dev = &client->dev;
	i2c->bus.type = PMOLED_BUS_I2C;
	i2c->bus.init = pmoled_i2c_init;

	return &i2c->bus;
}
EXPORT_SYMBOL_IF_KUNIT(pmoled_i2c_bus_create);
