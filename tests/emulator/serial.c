// SPDX-License-Identifier: GPL-2.0-only
/* The chip's I2C and SPI interfaces, which turn bytes and words into commands and data. */

#include "compat.h"
#include "panel.h"

/* The Co and D/C# bits of the I2C control byte, and the ON/OFF bit of the status byte. */
#define CONTROL_CONTINUES	BIT(7)
#define CONTROL_DATA		BIT(6)
#define STATUS_DISPLAY_OFF	BIT(6)

void emu_check_clock(struct emu_panel *panel, u32 hz, u32 limit)
{
	if (limit && hz > limit)
		emu_violation(&panel->violations, "bus-clock", "%u Hz, and %s takes %u", hz,
			      panel->wiring.config.sheet->name, limit);
}
EXPORT_SYMBOL_IF_KUNIT(emu_check_clock);

/*
 * Call this when the panel's address has been sent. Returns whether the chip
 * acknowledges. After a NAK the host either calls emu_i2c_abort(), or ignores the NAK
 * and sends its bytes. In that case the driver learns nothing, just as on SPI.
 */
bool emu_i2c_start(struct emu_panel *panel, ktime_t now)
{
	emu_panel_set_time(panel, now);
	panel->port.expect_control = true;
	panel->port.nak = panel->wiring.no_ack || !emu_power_is_up(&panel->chip);

	return !panel->port.nak;
}
EXPORT_SYMBOL_IF_KUNIT(emu_i2c_start);

/* The host has given up after a NAK of the address. @writes says that it had bytes to send. */
void emu_i2c_abort(struct emu_panel *panel, bool writes)
{
	struct emu_chip *chip = &panel->chip, *ref_chip = &panel->ref_chip;

	emu_panel_set_time(panel, panel->port.sent_at);
	if (writes)
		emu_power_check_ready(panel->has_ref_chip ? ref_chip : chip);

	/* A NAK tells the driver nothing if the module never acknowledges. */
	if (!panel->has_ref_chip || panel->wiring.no_ack)
		return;

	if (!chip->power.plugged) {
		/* The NAK tells the driver that the module is gone. */
		emu_power_plug(ref_chip, false);
	} else if (emu_power_in_reset(chip) && !emu_power_in_reset(ref_chip)) {
		/*
		 * The module was replugged between two transfers, but the NAK during
		 * its power-on reset tells the driver that it has lost its state.
		 */
		ref_chip->power.held_until = chip->power.held_until;
		ref_chip->power.supply_on = chip->power.supply_on;
		emu_power_lose_state(ref_chip);
	}
}
EXPORT_SYMBOL_IF_KUNIT(emu_i2c_abort);

/*
 * A write starts with a control byte, which says whether commands or display data follow.
 * If its Co bit is set, it applies to one byte, and another control byte comes next.
 * Otherwise it applies to the rest of the transfer.
 */
void emu_i2c_write(struct emu_panel *panel, const u8 *bytes, size_t len)
{
	struct emu_port *port = &panel->port;

	emu_panel_count_bits(panel, len * BITS_PER_BYTE, len * EMU_I2C_BYTE_CLOCKS);

	while (len) {
		size_t run = 1;

		if (port->expect_control) {
			port->control = *bytes;
			port->expect_control = false;
			if (*bytes & ~(CONTROL_CONTINUES | CONTROL_DATA))
				emu_violation(&panel->violations, "control-byte",
					      "%02x has some of its low six bits set", *bytes);
		} else {
			port->expect_control = port->control & CONTROL_CONTINUES;
			if (!port->expect_control)
				run = len;
			emu_panel_write(panel, port->control & CONTROL_DATA, bytes, run);
		}
		bytes += run;
		len -= run;
	}
}
EXPORT_SYMBOL_IF_KUNIT(emu_i2c_write);

/*
 * The last control byte chooses between the status and RAM. Each read of RAM returns what the
 * read before it has fetched, so the first after a new address is a dummy (SH1107 p9, p40).
 */
static void read_ram(struct emu_panel *panel, u8 *bytes, size_t len)
{
	u8 (*fetch)(struct emu_chip *chip) =
		emu_has_page_ram(panel->chip.config.sheet) ? emu_page_ram_read : emu_line_ram_read;

	while (len--) {
		*bytes++ = panel->port.bus_holder;
		panel->port.bus_holder = fetch(&panel->chip);
		if (panel->has_ref_chip)
			fetch(&panel->ref_chip);
	}
}

void emu_i2c_read(struct emu_panel *panel, u8 *bytes, size_t len)
{
	const struct emu_datasheet *sheet = panel->wiring.config.sheet;
	u8 status = sheet->status_id | (panel->chip.reg[EMU_DISPLAY] ? 0 : STATUS_DISPLAY_OFF);

	if (len && !sheet->has_status)
		emu_violation(&panel->violations, "read", "no serial read is documented for %s",
			      sheet->name);

	emu_panel_count_bits(panel, len * BITS_PER_BYTE, len * EMU_I2C_BYTE_CLOCKS);
	if (!panel->port.nak && sheet->has_ram_read && panel->port.control & CONTROL_DATA)
		read_ram(panel, bytes, len);
	else
		memset(bytes, panel->port.nak ? 0xff : status, len);
}
EXPORT_SYMBOL_IF_KUNIT(emu_i2c_read);

u32 emu_spi_max_hz(const struct emu_panel *panel)
{
	const struct emu_datasheet *sheet = panel->wiring.config.sheet;

	return panel->wiring.wired & EMU_PIN_DC ? sheet->spi_hz :
						  sheet->spi_3wire_hz ?: sheet->spi_hz;
}
EXPORT_SYMBOL_IF_KUNIT(emu_spi_max_hz);

/*
 * Shifts in the low @bits of @word, most significant first. On 3-wire SPI the chip
 * takes 9 bits at a time, of which the first is D/C.
 */
void emu_spi_shift(struct emu_panel *panel, u32 word, unsigned int bits)
{
	struct emu_port *port = &panel->port;
	bool four_wire = panel->wiring.wired & EMU_PIN_DC;
	unsigned int size = four_wire ? 8 : 9;

	port->shift = port->shift << bits | (word & (BIT(bits) - 1));
	port->shifted += bits;

	while (port->shifted >= size) {
		u8 byte;

		port->shifted -= size;
		word = port->shift >> port->shifted;
		byte = word;
		emu_panel_write(panel, four_wire ? panel->pins.high & EMU_PIN_DC : word & BIT(8),
				&byte, 1);
	}
}

/* As in a struct spi_transfer, a word takes one byte, or two if it has more than 8 bits. */
void emu_spi_write(struct emu_panel *panel, const void *words, size_t count, unsigned int bits)
{
	const u16 *wide = words;
	const u8 *narrow = words;
	size_t i;

	emu_panel_count_bits(panel, count * bits, count * bits);

	/* Whole bytes on 4-wire SPI need no shifting, so they go to the chip in one call. */
	if (count && bits == 8 && panel->wiring.wired & EMU_PIN_DC && !panel->port.shifted) {
		emu_panel_write(panel, panel->pins.high & EMU_PIN_DC, narrow, count);
		return;
	}

	for (i = 0; i < count; i++)
		emu_spi_shift(panel, bits > 8 ? get_unaligned(&wide[i]) : narrow[i], bits);
}
EXPORT_SYMBOL_IF_KUNIT(emu_spi_write);

void emu_spi_deselect(struct emu_panel *panel)
{
	if (panel->port.shifted && !panel->wiring.config.sheet->cs_clears_bits)
		emu_violation(&panel->violations, "partial-word",
			      "chip select ends %u bits into a word", panel->port.shifted);

	panel->port.shifted = 0;
}
EXPORT_SYMBOL_IF_KUNIT(emu_spi_deselect);
