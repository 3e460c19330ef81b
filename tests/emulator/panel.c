// SPDX-License-Identifier: GPL-2.0-only
/* Passes a panel's traffic to its chip and reference chip, and updates its picture and stats. */

#include <linux/err.h>
#include <linux/slab.h>

#include "compat.h"
#include "panel.h"

DECLARE_WAIT_QUEUE_HEAD(emu_glass_changed);

static int allocate_pixels(struct emu_panel *panel)
{
	const struct emu_datasheet *sheet = panel->wiring.config.sheet;
	struct emu_line_ram *ram = &panel->chip.lines;

	panel->picture = emu_picture_create(&panel->wiring.config);
	if (!panel->picture)
		return -ENOMEM;
	if (emu_has_page_ram(sheet))
		return 0;

	ram->pixel = kvcalloc(sheet->segs * sheet->lines, sizeof(*ram->pixel), GFP_KERNEL);
	return ram->pixel ? 0 : -ENOMEM;
}

/* Creates a panel from the keys of an attach command. Call emu_pins_init() on it next. */
struct emu_panel *emu_panel_create(char *keys)
{
	struct emu_panel *panel = kvzalloc(sizeof(*panel), GFP_KERNEL);
	int error;

	if (!panel)
		return ERR_PTR(-ENOMEM);

	error = emu_wiring_parse(&panel->wiring, keys);
	if (error) {
		kvfree(panel);
		return ERR_PTR(error);
	}

	panel->chip.config = panel->wiring.config;
	panel->chip.violations = &panel->violations;
	emu_watch_init(&panel->watch);

	error = allocate_pixels(panel);
	if (error) {
		emu_panel_destroy(panel);
		return ERR_PTR(error);
	}

	return panel;
}
EXPORT_SYMBOL_IF_KUNIT(emu_panel_create);

void emu_panel_destroy(struct emu_panel *panel)
{
	emu_watch_clear(&panel->watch);
	kvfree(panel->chip.lines.pixel);
	kvfree(panel->picture);
	kvfree(panel);
}
EXPORT_SYMBOL_IF_KUNIT(emu_panel_destroy);

void emu_panel_set_time(struct emu_panel *panel, ktime_t now)
{
	emu_power_set_time(&panel->chip, now);
	if (panel->has_ref_chip)
		emu_power_set_time(&panel->ref_chip, now);
}

/*
 * Call this before any fault that the driver cannot detect. The first call copies the
 * chip to the reference chip. From then on the reference chip records the driver's
 * violations, and those of the faulty chip go to the list of ignored ones.
 */
void emu_panel_fork_ref_chip(struct emu_panel *panel)
{
	if (panel->has_ref_chip)
		return;

	panel->ref_chip = panel->chip;
	panel->ref_chip.lines.pixel = NULL;
	panel->has_ref_chip = true;
	panel->chip.violations = &panel->ignored;
}

/* Updates the picture from the chip, and wakes the tasks that are waiting for it. */
void emu_panel_update_picture(struct emu_panel *panel, ktime_t now)
{
	bool changed = emu_glass_draw(&panel->chip, panel->picture);
	bool lit = emu_glass_has_current(&panel->chip);

	if (panel->has_ref_chip)
		emu_glass_draw(&panel->ref_chip, NULL);

	if (changed) {
		panel->stats.changes++;
		panel->stats.changed_ns = now;
		panel->generation++;
		wake_up_interruptible(&emu_glass_changed);
	}
	if (lit && (changed || !panel->picture_lit))
		emu_watch_notify(&panel->watch, panel->picture, now);
	panel->picture_lit = lit;
}

void emu_panel_begin_xfer(struct emu_panel *panel, ktime_t now)
{
	panel->port.busy = true;
	panel->port.sent_at = now;
	panel->port.bits = 0;
	panel->stats.transfers++;
	panel->late_transfers++;
}
EXPORT_SYMBOL_IF_KUNIT(emu_panel_begin_xfer);

/*
 * Passes commands or display data to the chip. They count as having arrived at the
 * start of the transfer, which is the strictest check of the driver's delays.
 */
void emu_panel_write(struct emu_panel *panel, bool data, const u8 *bytes, size_t len)
{
	emu_panel_set_time(panel, panel->port.sent_at);
	emu_decode(&panel->chip, data, bytes, len);
	if (panel->has_ref_chip)
		emu_decode(&panel->ref_chip, data, bytes, len);
}

/* Adds @bits of payload, which took @clocks on the bus, to the stats. */
void emu_panel_count_bits(struct emu_panel *panel, unsigned int bits, unsigned int clocks)
{
	struct emu_stats *stats = &panel->stats;
	u64 before = DIV_ROUND_UP(panel->port.bits, 8);
	u64 after = DIV_ROUND_UP(panel->port.bits + bits, 8);

	panel->port.bits += bits;
	stats->bytes += after - before;
	stats->longest = max(stats->longest, after);
	stats->clocks += clocks;
}

void emu_panel_end_xfer(struct emu_panel *panel, bool failed, ktime_t now)
{
	if (failed) {
		panel->stats.failed++;
		panel->port.shifted = 0;
		emu_decode_xfer_failed(&panel->chip);
		if (panel->has_ref_chip)
			emu_decode_xfer_failed(&panel->ref_chip);
	}

	panel->port.busy = false;
	panel->stats.transfer_ns = now;
	emu_panel_update_picture(panel, now);
}
EXPORT_SYMBOL_IF_KUNIT(emu_panel_end_xfer);
