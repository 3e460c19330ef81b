// SPDX-License-Identifier: GPL-2.0-only
/*
 * Learns what it can from a chip on I2C. Only Sino Wealth's chips are documented as readable
 * there, and the status bytes of different chips overlap. So the result is just a first guess.
 */

#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "setup.h"

/* Each write starts with one of these control bytes. The last one also selects what is read. */
#define COMMANDS	0x00
#define DATA		0x40

#define STATUS_BUSY	0x80
#define STATUS_ID	0x3f
#define SH1107_ID	0x07

/* The datasheet leaves these bits open, but SH1106 modules are reported to answer so. */
#define SH1106_ID_BITS	0x0f
#define SH1106_ID	0x08

/* Returns a descriptor, or -1 with errno set. The kernel refuses an address that has a driver. */
int chip_open(unsigned int bus, unsigned int address)
{
	int fd = open(format("/dev/i2c-%u", bus), O_RDWR | O_CLOEXEC);

	if (fd < 0 || !ioctl(fd, I2C_SLAVE, (unsigned long)address))
		return fd;

	close(fd);
	return -1;
}

static bool smbus(int fd, __u8 direction, __u8 command, __u32 size, union i2c_smbus_data *data)
{
	struct i2c_smbus_ioctl_data call = { direction, command, size, data };

	return !ioctl(fd, I2C_SMBUS, &call);
}

/* Returns -1 if the chip does not answer. */
static int read_byte(int fd)
{
	union i2c_smbus_data data;

	return smbus(fd, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data) ? data.byte : -1;
}

/* This writes no byte. Some adapters cannot send an address alone, and those must read. */
bool chip_answers(int fd)
{
	return smbus(fd, I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, NULL) || read_byte(fd) >= 0;
}

/*
 * An idle panel is never busy. The PCF8574A port expander shares these addresses and reads as
 * 0xff at rest, and any byte that is written to it switches its outputs.
 */
bool chip_may_be_panel(int fd)
{
	int status = read_byte(fd);

	return status < 0 || !(status & STATUS_BUSY);
}

static bool send_bytes(int fd, const __u8 *bytes, size_t count)
{
	return write(fd, bytes, count) == (ssize_t)count;
}

/* The first byte that is read after a new address is a dummy (SH1106 p11, SH1107 p40). */
static bool ram_reads_back(int fd)
{
	/* The SH1122 takes the first zero for the argument of b0, and the others for a column. */
	static const __u8 first_cell[] = { COMMANDS, 0xb0, 0x00, 0x00, 0x10 };
	static const __u8 pattern[] = { DATA, 0xa5, 0x3c };
	__u8 found[sizeof(pattern)];

	return send_bytes(fd, first_cell, sizeof(first_cell)) &&
	       send_bytes(fd, pattern, sizeof(pattern)) &&
	       send_bytes(fd, first_cell, sizeof(first_cell)) && send_bytes(fd, pattern, 1) &&
	       read(fd, found, sizeof(found)) == (ssize_t)sizeof(found) &&
	       !memcmp(found + 1, pattern + 1, sizeof(pattern) - 1);
}

/* Returns the name of the likeliest chip, or NULL if the chip gives no sign. */
const char *chip_identify(int fd)
{
	bool selected = smbus(fd, I2C_SMBUS_WRITE, COMMANDS, I2C_SMBUS_BYTE, NULL);
	int status = selected ? read_byte(fd) : -1;

	if (status < 0)
		return NULL;

	/* Some SSD1306 modules report the SH1107's ID too, but their RAM cannot be read. */
	if (ram_reads_back(fd))
		return (status & STATUS_ID) == SH1107_ID ? "sh1107" : "sh1106";

	return (status & SH1106_ID_BITS) == SH1106_ID ? "sh1106" : NULL;
}
