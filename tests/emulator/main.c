// SPDX-License-Identifier: GPL-2.0-only

/**
 * DOC: overview
 *
 * oled-emu provides I2C adapters, SPI controllers and a GPIO chip with emulated
 * OLED panels behind them, so that a driver can be tested without hardware. It
 * is written from the datasheets and must share no table, constant or function
 * with the driver, or one mistake could pass in both. Documentation/emulator.rst
 * is its manual.
 *
 * A byte from the driver passes through these layers:
 *
 * 1. A host (host_i2c.c, host_spi.c, host_gpio.c) finds the panel on the board
 *    (board.c). An I2C or SPI host applies the bus faults (fault.c) and sleeps
 *    for as long as the transfer would take on a wire.
 * 2. The panel's interface (serial.c, or pins.c for GPIO lines) separates commands
 *    from display data, and panel.c passes them to the chip.
 * 3. The chip checks each command (decoder.c, execute.c) against its table
 *    (datasheets*.c, table.c) and the power sequence (power.c), and updates its
 *    registers (chip.c). Each broken rule is recorded as a violation (violation.c).
 *    Display data goes to one of two kinds of RAM: page_ram.c where a byte spans
 *    eight lines, as on the SSD1306, and line_ram.c where it lies within one.
 * 4. glass.c works out the picture, with page_glass.c or line_glass.c, and watch.c
 *    wakes the tests that wait for it.
 *
 * Tests attach panels through debugfs (control.c, wiring.c), and read their state
 * and pictures there (panel_files.c, picture_files.c).
 *
 * A driver cannot detect some faults, such as a register that changes by itself,
 * and correct traffic may then break a rule. So from the first such fault on, a
 * panel also feeds a reference chip that does not suffer them. The faulty chip
 * gives the picture, and the reference chip gives the violations.
 *
 * One mutex, emu_lock, protects the board and all its panels. Only the hosts, the
 * board and the debugfs files take it or read the clock. Everything below them is
 * given the time as an argument, so that the suites in kunit/ can test it to the
 * nanosecond without sleeping.
 */

#include <linux/module.h>

#include "board.h"
#include "files.h"

static struct platform_driver *const emu_drivers[] = {
	&emu_gpio_driver,
	&emu_i2c_driver,
	&emu_spi_driver,
};

static int __init emu_init(void)
{
	int error = platform_register_drivers(emu_drivers, ARRAY_SIZE(emu_drivers));

	if (!error)
		emu_control_create();

	return error;
}
module_init(emu_init);

static void __exit emu_exit(void)
{
	platform_unregister_drivers(emu_drivers, ARRAY_SIZE(emu_drivers));
	emu_control_remove();
}
module_exit(emu_exit);

MODULE_DESCRIPTION("Emulated OLED panels, for testing their drivers");
MODULE_AUTHOR("The pmoled project");
MODULE_LICENSE("GPL");
