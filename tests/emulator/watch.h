/* SPDX-License-Identifier: GPL-2.0-only */
/* The pictures that tests are waiting to see on a glass. */

#ifndef OLED_EMU_WATCH_H
#define OLED_EMU_WATCH_H

#include <linux/completion.h>
#include <linux/hashtable.h>

#include "chip.h"

#define EMU_MAX_EXPECTED 4096

/* A task that sleeps in a write to the wait file until its picture appears. */
struct emu_waiter {
	struct list_head node;
	const struct emu_picture *picture;
	struct completion done;
	int result;
};

/* A picture that was written to the expect file. */
struct emu_expected {
	struct hlist_node by_hash;
	struct list_head in_seen;
	unsigned int index;
	ktime_t seen_at;
	struct emu_picture *picture;
};

/**
 * struct emu_watch - the pictures that tests are waiting for on one panel
 * @waiters: list of &struct emu_waiter
 * @expected: every &struct emu_expected, by the hash of its picture
 * @expected_count: the number of entries in @expected
 * @next_index: the index after that of the last picture seen; earlier ones can no
 *	longer match
 * @seen: list of the expected pictures that have appeared, in order
 *
 * Locking: a watch is part of a &struct emu_panel, and is protected with it.
 */
struct emu_watch {
	struct list_head waiters;
	DECLARE_HASHTABLE(expected, 8);
	unsigned int expected_count;
	unsigned int next_index;
	struct list_head seen;
};

void emu_watch_init(struct emu_watch *watch);
int emu_watch_expect(struct emu_watch *watch, const struct emu_picture *picture);
void emu_watch_clear(struct emu_watch *watch);
void emu_watch_wake(struct emu_watch *watch, const struct emu_picture *shown);
void emu_watch_notify(struct emu_watch *watch, const struct emu_picture *shown, ktime_t now);

#endif
