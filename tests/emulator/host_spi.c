// SPDX-License-Identifier: GPL-2.0-only
/* The emulated SPI controllers. */

#include <linux/mm.h>
#include <linux/of.h>
#include <linux/sched/task_stack.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "board.h"
#include "compat.h"
#include "limit.h"
#include "text.h"

/**
 * struct emu_spi_settings - what the "set" command has changed
 * @bits: the widest word that the controller sends, 8 or 9 bits
 * @max_transfer: the longest transfer that it declares, in bytes, or 0 for no limit
 * @overhead_ns: the time that each transfer takes besides its bits
 * @limit: a limit that it enforces without declaring it
 */
struct emu_spi_settings {
	u32 bits;
	u32 max_transfer;
	u32 overhead_ns;
	struct emu_limit limit;
};

#define DEFAULTS { .bits = 8, .overhead_ns = 20000 }

/**
 * struct emu_spi_host - an emulated SPI controller, whose settings outlast an unbind
 * @settings: what the "set" command has changed
 * @controller: the controller, or NULL while the platform device is unbound
 *
 * Locking: emu_lock protects both. Only emu_spi_max_transfer_size() reads without it.
 */
struct emu_spi_host {
	struct emu_spi_settings settings;
	struct spi_controller *controller;
};

static struct emu_spi_host hosts[EMU_HOSTS_PER_KIND] = { { DEFAULTS }, { DEFAULTS } };

static struct emu_spi_host *host_of(struct spi_device *spi)
{
	return spi_controller_get_devdata(spi->controller);
}

static enum emu_bus bus_of(struct spi_device *spi)
{
	return EMU_BUS_SPI0 + (host_of(spi) - hosts);
}

static size_t emu_spi_max_transfer_size(struct spi_device *spi)
{
	return READ_ONCE(host_of(spi)->settings.max_transfer) ?: SIZE_MAX;
}

static void check_transfer(struct emu_panel *panel, struct spi_device *spi,
			   struct spi_transfer *xfer)
{
	unsigned int mode = spi->mode & SPI_MODE_X_MASK;

	emu_check_clock(panel, xfer->speed_hz, emu_spi_max_hz(panel));
	if (mode != SPI_MODE_0 && mode != SPI_MODE_3)
		emu_violation(&panel->violations, "spi-mode",
			      "mode %u changes data on the rising edge", mode);
	if (!virt_addr_valid(xfer->tx_buf) || object_is_on_stack(xfer->tx_buf))
		emu_violation(&panel->violations, "dma", "a buffer that is not from kmalloc()");
}

static int emu_spi_transfer_one(struct spi_controller *controller, struct spi_device *spi,
				struct spi_transfer *xfer)
{
	size_t len = xfer->len, words;
	struct emu_panel *panel;
	ktime_t start, end;
	int error, refusal;
	u64 ns;

	if (xfer->len > emu_spi_max_transfer_size(spi))
		return -EMSGSIZE;
	/* A panel has no MISO, so the controller only sends. */
	if (!xfer->tx_buf)
		return -EOPNOTSUPP;

	mutex_lock(&emu_lock);
	start = ktime_get();
	panel = emu_board_find_panel(bus_of(spi), emu_spi_chip_select(spi));
	error = emu_limit_apply(&host_of(spi)->settings.limit, &len);
	/* A refusal keeps the whole transfer off the wire. Other errors come after some bytes. */
	refusal = len ? 0 : error;
	if (panel && !refusal)
		refusal = emu_board_check_bus_faults(panel, xfer->len);
	if (refusal) {
		mutex_unlock(&emu_lock);
		return refusal;
	}

	words = len / DIV_ROUND_UP(xfer->bits_per_word, 8);
	if (panel) {
		check_transfer(panel, spi, xfer);
		emu_panel_begin_xfer(panel, start);
		if (emu_fault_should_fail(panel, &words))
			error = -EIO;
	}

	ns = host_of(spi)->settings.overhead_ns +
	     div_u64((u64)words * xfer->bits_per_word * NSEC_PER_SEC, xfer->speed_hz);
	panel = emu_board_wait_xfer(bus_of(spi), start, ns, &end);
	if (panel) {
		emu_spi_write(panel, xfer->tx_buf, words, xfer->bits_per_word);
		emu_panel_end_xfer(panel, error, end);
		panel->stats.model_ns += ktime_get() - end;
	}
	mutex_unlock(&emu_lock);

	if (xfer->rx_buf)
		memset(xfer->rx_buf, 0xff, xfer->len);

	return error;
}

static void emu_spi_set_cs(struct spi_device *spi, bool high)
{
	struct emu_panel *panel;

	if (!high)
		return;

	mutex_lock(&emu_lock);
	panel = emu_board_find_panel(bus_of(spi), emu_spi_chip_select(spi));
	if (panel)
		emu_spi_deselect(panel);
	mutex_unlock(&emu_lock);
}

static void apply_settings(struct emu_spi_host *host)
{
	if (host->controller)
		host->controller->bits_per_word_mask = SPI_BPW_RANGE_MASK(8, host->settings.bits);
}

static int parse_setting(void *context, char *key, char *value)
{
	struct emu_spi_settings *settings = context;
	int error = emu_limit_parse(&settings->limit, key, value);

	if (error != -ENOENT)
		return error;
	if (!strcmp(key, "bits"))
		return emu_parse_number(key, value, 8, 9, &settings->bits);
	if (!strcmp(key, "max-transfer"))
		return emu_parse_number(key, value, 0, INT_MAX, &settings->max_transfer);
	if (!strcmp(key, "overhead"))
		return emu_parse_number(key, value, 0, NSEC_PER_SEC, &settings->overhead_ns);

	return emu_invalid("'%s' is not a setting of an SPI controller", key);
}

/* Changes a controller's settings. @text is a list of KEY=VALUE, or NULL for the defaults. */
int emu_spi_set(unsigned int index, char *text)
{
	struct emu_spi_settings settings = DEFAULTS;
	struct emu_spi_host *host = &hosts[index];
	int error = 0;

	mutex_lock(&emu_lock);
	if (text) {
		settings = host->settings;
		error = emu_parse_settings(text, parse_setting, &settings);
	}
	if (!error) {
		host->settings = settings;
		apply_settings(host);
	}
	mutex_unlock(&emu_lock);

	return error;
}

static void set_controller(struct emu_spi_host *host, struct spi_controller *controller)
{
	mutex_lock(&emu_lock);
	host->controller = controller;
	apply_settings(host);
	mutex_unlock(&emu_lock);
}

static void clear_controller(void *host)
{
	set_controller(host, NULL);
}

static int emu_spi_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	int index = emu_board_host_index(dev, EMU_BUS_SPI0);
	struct spi_controller *controller;

	if (index < 0)
		return index;

	controller = emu_spi_alloc_host(dev, 0);
	if (!controller)
		return -ENOMEM;

	device_set_node(&controller->dev, dev_fwnode(dev));
	spi_controller_set_devdata(controller, &hosts[index]);
	controller->num_chipselect = EMU_CHIP_SELECTS;
	controller->mode_bits = SPI_CPOL | SPI_CPHA;
	controller->min_speed_hz = 1000;
	controller->max_speed_hz = 125000000;
	controller->max_transfer_size = emu_spi_max_transfer_size;
	controller->set_cs = emu_spi_set_cs;
	controller->transfer_one = emu_spi_transfer_one;
	set_controller(&hosts[index], controller);

	return devm_add_action_or_reset(dev, clear_controller, &hosts[index]) ?:
	       devm_spi_register_controller(dev, controller);
}

static const struct of_device_id emu_spi_of_match[] = {
	{ .compatible = "oled-emu,spi" },
	{ }
};
MODULE_DEVICE_TABLE(of, emu_spi_of_match);

struct platform_driver emu_spi_driver = {
	.driver = {
		.name = "oled-emu-spi",
		.of_match_table = emu_spi_of_match,
	},
	.probe = emu_spi_probe,
};
