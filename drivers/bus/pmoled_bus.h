/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PMOLED_BUS_H
#define PMOLED_BUS_H

#include <linux/atomic.h>
#include <linux/ktime.h>
#include <linux/types.h>

#include "bus/pmoled_timing.h"

struct device;

/*
 * A write carries at most this many command bytes, and for paged RAM as many data bytes:
 * one page of an SH1106.
 */
#define PMOLED_MAX_WRITE 132

enum pmoled_bus_type {
	PMOLED_BUS_I2C,
	PMOLED_BUS_SPI_4WIRE,
	PMOLED_BUS_SPI_3WIRE,
	PMOLED_BUS_8080,
	PMOLED_BUS_6800,
};

/**
 * struct pmoled_bus_limits - What a controller requires of its bus
 * @spi_max_hz: the fastest serial clock
 * @write_cycle_ns: the shortest parallel write. Half of it is longer than every pulse
 *	width, set-up time and hold time in the datasheet.
 * @nop: a command byte that changes nothing, with which a transfer can be padded
 * @long_writes: its RAM takes many rows in one write, so longer transfers are worthwhile
 */
struct pmoled_bus_limits {
	u32 spi_max_hz;
	u16 write_cycle_ns;
	u8 nop;
	bool long_writes;
};

/* Costs are in units of which this many are the time of one byte on the wire. */
#define PMOLED_BYTE_COST 16

/**
 * struct pmoled_bus_cost - How long a write takes
 * @byte: the cost of each data byte, and of each of the first two command bytes
 * @commands: the fixed cost of sending any commands
 * @data: the further fixed cost of following them with data
 * @third_command: the cost of a third or later command byte in front of data
 */
struct pmoled_bus_cost {
	unsigned int byte;
	unsigned int commands;
	unsigned int data;
	unsigned int third_command;
};

/**
 * struct pmoled_bus - A transport, which carries command and data bytes to one controller
 *
 * A transport knows how bytes are framed on its bus, and nothing about displays.
 * It needs no lock, since only the panel's worker writes. The counters may be
 * read at any time.
 */
struct pmoled_bus {
	/** @dev: The panel's device on the bus. */
	struct device *dev;

	/** @type: The kind of bus. */
	enum pmoled_bus_type type;

	/**
	 * @shared_host: If set, all panels on this host share a workqueue, and so take
	 * turns frame by frame. That suits a bus on which a panel cannot hold up
	 * the others by failing to answer.
	 */
	struct device *shared_host;

	/** @init: Claims the bus's resources, and fills in the members from @write to @cost. */
	int (*init)(struct pmoled_bus *bus, const struct pmoled_bus_limits *limits);

	/**
	 * @write: Sends command bytes and then data bytes, either of which may be
	 * empty. It returns -ENXIO if no chip has answered. Data that is longer than
	 * %PMOLED_MAX_WRITE may be sent from where it is, so it must be safe for DMA.
	 */
	int (*write)(struct pmoled_bus *bus, const u8 *cmd, size_t cmd_len,
		     const u8 *data, size_t data_len);

	/**
	 * @max_len: The most bytes that fit one transfer. @write splits anything longer,
	 * and may change this value. If it lowers the value and fails, the write
	 * failed because it was too long.
	 */
	size_t max_len;

	/**
	 * @data_room: Returns the most data bytes that should follow that many command
	 * bytes in one write. If it is not set, that is @max_len.
	 */
	size_t (*data_room)(struct pmoled_bus *bus, size_t cmd_len);

	/** @timing: How long transfers have taken. */
	struct pmoled_timing timing;

	/** @cost: How long a write takes. @write keeps this in step with @timing. */
	struct pmoled_bus_cost cost;

	/** @transfers: The number of transfers so far. */
	atomic_long_t transfers;

	/** @bytes: The number of bytes in them. */
	atomic_long_t bytes;
};

static inline const char *pmoled_bus_name(enum pmoled_bus_type type)
{
	static const char *const names[] = {
		[PMOLED_BUS_I2C] = "i2c",
		[PMOLED_BUS_SPI_4WIRE] = "spi-4wire",
		[PMOLED_BUS_SPI_3WIRE] = "spi-3wire",
		[PMOLED_BUS_8080] = "8080",
		[PMOLED_BUS_6800] = "6800",
	};

	return names[type];
}

static inline void pmoled_bus_count_transfer(struct pmoled_bus *bus, size_t len)
{
	atomic_long_inc(&bus->transfers);
	atomic_long_add(len, &bus->bytes);
}

/* Call this when a transfer has succeeded. Returns whether the costs should be set again. */
static inline bool pmoled_bus_time_transfer(struct pmoled_bus *bus, size_t len, ktime_t start)
{
	return pmoled_timing_add(&bus->timing, len, ktime_to_ns(ktime_sub(ktime_get(), start)));
}

void pmoled_bus_set_cost(struct pmoled_bus *bus);

#endif
