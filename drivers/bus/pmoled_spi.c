// SPDX-License-Identifier: GPL-2.0-only
/*
 * The SPI transport. With four wires a GPIO tells commands from data; with three,
 * a ninth bit in front of each byte does.
 */

#include <linux/gpio/consumer.h>
#include <linux/math64.h>
#include <linux/spi/spi.h>

#include "bus/pmoled_spi.h"
#include "bus/pmoled_spi_dc.h"
#include "pmoled_compat.h"

#define WORD_BITS	9
#define WORD_DATA	BIT(8)
/* A controller without 9-bit words sends groups of eight words, packed into nine bytes. */
#define GROUP_WORDS	8
#define GROUP_BYTES	9
#define MAX_WORDS	round_up(2 * PMOLED_MAX_WRITE, GROUP_WORDS)
/* A write of this length holds the bus for 8 ms at 4 MHz, and then lets other devices have it. */
#define MAX_LONG_WRITE	4096

struct pmoled_spi {
	struct pmoled_bus bus;
	struct spi_device *device;
	struct pmoled_dc *dc;
	u32 speed_hz;
	/* The controller cannot send 9-bit words, so they are packed into bytes. */
	bool packed;
	u8 nop;
	/* It is allocated separately, so that the controller can use it for DMA. */
	void *buffer;
};

static struct pmoled_spi *to_pmoled_spi(struct pmoled_bus *bus)
{
	return container_of(bus, struct pmoled_spi, bus);
}

static void pmoled_spi_set_cost(struct pmoled_spi *spi)
{
	struct pmoled_bus *bus = &spi->bus;

	pmoled_bus_set_cost(bus);

	/* With three wires, data follows the commands in the same transfer. */
	if (bus->type == PMOLED_BUS_SPI_3WIRE)
		bus->cost.data = 0;
	/* On average, half a group of padding ends each transfer. */
	if (spi->packed)
		bus->cost.commands += PMOLED_BYTE_COST * GROUP_WORDS / 2;
}

/* Sends @len bytes, which carry @words command or data bytes. */
static int pmoled_spi_transfer(struct pmoled_spi *spi, const void *buffer, size_t len, size_t words,
			       u8 bits_per_word)
{
	struct spi_transfer transfer = {
		.tx_buf = buffer,
		.len = len,
		.bits_per_word = bits_per_word,
		.speed_hz = spi->speed_hz,
	};
	ktime_t start = ktime_get();
	int ret = spi_sync_transfer(spi->device, &transfer, 1);

	pmoled_bus_count_transfer(&spi->bus, len);
	if (!ret && pmoled_bus_time_transfer(&spi->bus, words, start))
		pmoled_spi_set_cost(spi);

	/* The caller takes -ENXIO for an absent panel, which SPI has no way to detect. */
	return ret == -ENXIO ? -EIO : ret;
}

static int pmoled_spi_send(struct pmoled_spi *spi, bool is_data, const u8 *bytes, size_t len)
{
	int ret = 0;

	for (size_t done = 0, chunk; done < len && !ret; done += chunk) {
		const void *buffer = bytes + done;

		chunk = min(len - done, spi->bus.max_len);
		if (chunk <= PMOLED_MAX_WRITE)
			buffer = memcpy(spi->buffer, buffer, chunk);

		mutex_lock(&spi->dc->lock);
		gpiod_set_value_cansleep(spi->dc->gpio, is_data);
		ret = pmoled_spi_transfer(spi, buffer, chunk, chunk, 8);
		mutex_unlock(&spi->dc->lock);
	}

	return ret;
}

static int pmoled_spi_write_4wire(struct pmoled_bus *bus, const u8 *cmd, size_t cmd_len,
				  const u8 *data, size_t data_len)
{
	struct pmoled_spi *spi = to_pmoled_spi(bus);

	return pmoled_spi_send(spi, false, cmd, cmd_len) ?:
	       pmoled_spi_send(spi, true, data, data_len);
}

/*
 * Packs the buffer's 9-bit words into bytes, in place. The last group is padded with
 * no-ops, because Solomon's datasheets do not say what a chip does with left-over bits.
 */
static size_t pmoled_spi_pack(struct pmoled_spi *spi, size_t count)
{
	const u16 *words = spi->buffer;
	u8 *bytes = spi->buffer;
	unsigned int bits = 0;
	size_t len = 0;
	u32 pending = 0;

	for (size_t i = 0; i < round_up(count, GROUP_WORDS); i++) {
		pending = pending << WORD_BITS | (i < count ? words[i] : spi->nop);
		for (bits += WORD_BITS; bits >= 8; bits -= 8)
			bytes[len++] = pending >> (bits - 8);
	}

	return len;
}

static int pmoled_spi_write_3wire(struct pmoled_bus *bus, const u8 *cmd, size_t cmd_len,
				  const u8 *data, size_t data_len)
{
	struct pmoled_spi *spi = to_pmoled_spi(bus);
	size_t total = cmd_len + data_len;
	u16 *words = spi->buffer;
	int ret = 0;

	for (size_t next = 0; next < total && !ret;) {
		size_t count = min(total - next, bus->max_len);

		for (size_t i = 0; i < count; i++, next++)
			words[i] = next < cmd_len ? cmd[next] : WORD_DATA | data[next - cmd_len];

		if (spi->packed)
			ret = pmoled_spi_transfer(spi, words, pmoled_spi_pack(spi, count),
						  round_up(count, GROUP_WORDS), 8);
		else
			ret = pmoled_spi_transfer(spi, words, count * sizeof(*words), count,
						  WORD_BITS);
	}

	return ret;
}

/*
 * Data that goes on in the next write must fill its transfer. Padding would come in
 * between, and on some controllers any command ends a write to RAM.
 */
static size_t pmoled_spi_data_room(struct pmoled_bus *bus, size_t cmd_len)
{
	return bus->max_len - cmd_len % bus->max_len;
}

static int pmoled_spi_init(struct pmoled_bus *bus, const struct pmoled_bus_limits *limits)
{
	struct pmoled_spi *spi = to_pmoled_spi(bus);
	size_t max_bytes = spi_max_transfer_size(spi->device);
	size_t buffer_size;
	u32 byte_ns;

	spi->speed_hz = min_not_zero(spi->device->max_speed_hz, limits->spi_max_hz);
	spi->nop = limits->nop;

	if (bus->type == PMOLED_BUS_SPI_4WIRE) {
		spi->dc = devm_pmoled_dc_get(bus->dev);
		if (IS_ERR(spi->dc))
			return dev_err_probe(bus->dev, PTR_ERR(spi->dc), "cannot get dc-gpios\n");

		bus->write = pmoled_spi_write_4wire;
		bus->max_len = min_t(size_t, max_bytes,
				     limits->long_writes ? MAX_LONG_WRITE : PMOLED_MAX_WRITE);
		buffer_size = min_t(size_t, bus->max_len, PMOLED_MAX_WRITE);
	} else {
		spi->packed = !spi_is_bpw_supported(spi->device, WORD_BITS);
		bus->write = pmoled_spi_write_3wire;
		bus->data_room = pmoled_spi_data_room;
		bus->max_len = spi->packed ? max_bytes / GROUP_BYTES * GROUP_WORDS :
					     max_bytes / sizeof(u16);
		bus->max_len = min_t(size_t, bus->max_len, MAX_WORDS);
		buffer_size = bus->max_len * sizeof(u16);
	}

	if (!bus->max_len)
		return dev_err_probe(bus->dev, -EOPNOTSUPP,
				     "the SPI controller's transfers of %zu bytes are too short for 3-wire\n",
				     max_bytes);

	byte_ns = div_u64((u64)BITS_PER_BYTE * NSEC_PER_SEC, spi->speed_hz);
	pmoled_timing_init(&bus->timing, byte_ns, byte_ns);
	pmoled_spi_set_cost(spi);

	spi->buffer = devm_kmalloc(bus->dev, buffer_size, GFP_KERNEL);

	return spi->buffer ? 0 : -ENOMEM;
}

struct pmoled_bus *pmoled_spi_bus_create(struct spi_device *device)
{
	struct pmoled_spi *spi = devm_kzalloc(&device->dev, sizeof(*spi), GFP_KERNEL);

	if (!spi)
		return ERR_PTR(-ENOMEM);

	spi->device = device;
	spi->bus.dev = &device->dev;
	spi->bus.type = gpiod_count(&device->dev, "dc") > 0 ? PMOLED_BUS_SPI_4WIRE :
							      PMOLED_BUS_SPI_3WIRE;
	spi->bus.shared_host = &device->controller->dev;
	spi->bus.init = pmoled_spi_init;

	return &spi->bus;
}
EXPORT_SYMBOL_IF_KUNIT(pmoled_spi_bus_create);
