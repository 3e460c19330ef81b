/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * An OLED module with its wiring. Like the chip, it has no lock or clock of its own, so
 * that a KUnit test can drive it in place of the board.
 */

#ifndef OLED_EMU_PANEL_H
#define OLED_EMU_PANEL_H

#include <linux/prandom.h>
#include <linux/wait.h>

#include "watch.h"
#include "wiring.h"

/* On I2C, a byte takes eight clocks for its bits and one for the ACK. */
#define EMU_I2C_BYTE_CLOCKS	9
/* A transfer also has an address byte, and START and STOP count as one clock each. */
#define EMU_I2C_OVERHEAD_CLOCKS	(EMU_I2C_BYTE_CLOCKS + 2)

/* The state of a module's pins, as masks of EMU_PIN_*. A line that nobody drives is high. */
struct emu_pins {
	u32 high;
	u32 driven;
};

/* The panel's counters in the stats file. Documentation/emulator.rst describes each one. */
struct emu_stats {
	u64 transfers;
	u64 failed;
	u64 failed_after;
	u64 bytes;
	u64 longest;
	u64 clocks;
	u64 wire_ns;
	u64 model_ns;
	u64 changes;
	ktime_t changed_ns;
	ktime_t transfer_ns;
};

/**
 * struct emu_port - the state of a controller's bus interface
 * @busy: a transfer is in progress
 * @sent_at: when it began; on a parallel bus, when the last byte was latched
 * @bits: the bits that it has carried so far, without the I2C address
 * @expect_control: the next I2C byte is a control byte
 * @control: the last I2C control byte
 * @bus_holder: the byte that the last read of RAM has fetched
 * @expect_address: the next byte on bit-banged I2C is an address
 * @pulls_sda: the chip is pulling SDA low to acknowledge
 * @nak: the chip has not acknowledged its I2C address
 * @shift: the shift register of a serial bus
 * @shifted: the number of bits in @shift
 * @dc: the level of D/C at the last parallel write
 * @strobe_start: when the last parallel strobe began
 * @latched_at: when the last parallel byte was latched
 * @data_changed: when D0 to D7 last changed
 */
struct emu_port {
	bool busy;
	ktime_t sent_at;
	u64 bits;

	bool expect_control;
	u8 control;
	u8 bus_holder;
	bool expect_address;
	bool pulls_sda;
	bool nak;

	u32 shift;
	u8 shifted;

	bool dc;
	ktime_t strobe_start;
	ktime_t latched_at;
	ktime_t data_changed;
};

/**
 * struct emu_faults - the faults that are armed, by the commands of the fault file
 * @countdown: "fail": the transfer that brings this down to 0 fails
 * @after_bytes: "fail": how many bytes of that transfer take effect
 * @one_in: "flaky": one transfer in this many fails, or none if it is 0
 * @random: "flaky": picks those transfers, and the byte at which they fail
 * @refusals: "refuse": how many more long transfers the host rejects
 * @stuck_ms: "stuck": how long each transfer holds the bus before it times out
 * @down: "down": every transfer fails
 * @cut: "cut": the module is without power because its supply was cut, and not because
 *	it was unplugged
 * @cut_in_sleep: "cut-in-sleep": the next system sleep cuts the supply
 */
struct emu_faults {
	u32 countdown;
	u32 after_bytes;
	u32 one_in;
	struct rnd_state random;
	u32 refusals;
	u32 stuck_ms;
	bool down;
	bool cut;
	bool cut_in_sleep;
};

/**
 * struct emu_panel - an emulated OLED module
 * @name: the name that the attach command gave it
 * @wiring: which module it is, and how it is connected
 * @pins: the present state of its pins
 * @port: the transfer that is in progress
 * @faults: the faults that are armed
 * @chip: the controller, which suffers every fault and whose glass is shown
 * @ref_chip: the reference chip. It gets the same traffic as @chip, but none of the
 *	faults that a driver cannot detect, so it is in the state that the driver may assume.
 * @has_ref_chip: there has been such a fault, and @ref_chip is in use
 * @violations: the rules that the driver has broken
 * @ignored: the rules broken on @chip since @ref_chip came into use. The driver is not
 *	to blame for these.
 * @picture: what the glass shows
 * @picture_lit: the glass had segment current when @picture was last updated
 * @generation: counts the changes of @picture, for poll()
 * @watch: the pictures that tests are waiting for
 * @stats: counters for the stats file
 * @node: entry in emu_panels
 * @directory: its directory in debugfs
 * @wait_ms: the timeout of the wait file
 * @detached: it has left emu_panels, and is about to be freed
 * @late_transfers: counts transfers; emu_board_shutdown() clears it to find those that
 *	come after the driver's shutdown
 *
 * Locking: emu_lock protects a panel from emu_board_attach() on. The exceptions are
 * @name, @wiring and @directory, which are set once, and @wait_ms, which debugfs writes
 * directly. A panel can be detached whenever emu_lock is dropped, so a host must look
 * it up again afterwards. A panel in a KUnit test belongs to that test alone, and needs
 * no lock.
 */
struct emu_panel {
	char name[32];
	struct emu_wiring wiring;
	struct emu_pins pins;
	struct emu_port port;
	struct emu_faults faults;

	struct emu_chip chip;
	struct emu_chip ref_chip;
	bool has_ref_chip;
	struct emu_violations violations;
	struct emu_violations ignored;

	struct emu_picture *picture;
	bool picture_lit;
	unsigned long generation;
	struct emu_watch watch;
	struct emu_stats stats;

	struct list_head node;
	struct dentry *directory;
	u32 wait_ms;
	bool detached;
	u64 late_transfers;
};

/* Woken when any glass changes. It is global because a poll() can outlive its panel. */
extern wait_queue_head_t emu_glass_changed;

/* panel.c */
struct emu_panel *emu_panel_create(char *keys);
void emu_panel_destroy(struct emu_panel *panel);
void emu_panel_set_time(struct emu_panel *panel, ktime_t now);
void emu_panel_fork_ref_chip(struct emu_panel *panel);
void emu_panel_update_picture(struct emu_panel *panel, ktime_t now);
void emu_panel_begin_xfer(struct emu_panel *panel, ktime_t now);
void emu_panel_write(struct emu_panel *panel, bool data, const u8 *bytes, size_t len);
void emu_panel_count_bits(struct emu_panel *panel, unsigned int bits, unsigned int clocks);
void emu_panel_end_xfer(struct emu_panel *panel, bool failed, ktime_t now);

/* serial.c */
void emu_check_clock(struct emu_panel *panel, u32 hz, u32 limit);
bool emu_i2c_start(struct emu_panel *panel, ktime_t now);
void emu_i2c_abort(struct emu_panel *panel, bool writes);
void emu_i2c_write(struct emu_panel *panel, const u8 *bytes, size_t len);
void emu_i2c_read(struct emu_panel *panel, u8 *bytes, size_t len);
u32 emu_spi_max_hz(const struct emu_panel *panel);
void emu_spi_shift(struct emu_panel *panel, u32 word, unsigned int bits);
void emu_spi_write(struct emu_panel *panel, const void *words, size_t count, unsigned int bits);
void emu_spi_deselect(struct emu_panel *panel);

/* pins.c */
void emu_pins_init(struct emu_panel *panel, struct emu_pins pins);
void emu_pins_change(struct emu_panel *panel, struct emu_pins pins, ktime_t now);

/* fault.c */
int emu_fault_command(struct emu_panel *panel, char *line, ktime_t now);
void emu_fault_sleep(struct emu_panel *panel, bool asleep, ktime_t now);
bool emu_fault_should_refuse(struct emu_panel *panel, size_t len);
bool emu_fault_should_fail(struct emu_panel *panel, size_t *len);

#endif
