// SPDX-License-Identifier: GPL-2.0-only
/* Compares each picture that a lit glass shows with those that tests are waiting for. */

#include <linux/slab.h>

#include "compat.h"
#include "text.h"
#include "watch.h"

void emu_watch_init(struct emu_watch *watch)
{
	INIT_LIST_HEAD(&watch->waiters);
	INIT_LIST_HEAD(&watch->seen);
	hash_init(watch->expected);
}

int emu_watch_expect(struct emu_watch *watch, const struct emu_picture *picture)
{
	struct emu_expected *expected;

	if (watch->expected_count == EMU_MAX_EXPECTED)
		return emu_invalid("expect holds at most %u pictures", EMU_MAX_EXPECTED);

	expected = kzalloc(sizeof(*expected), GFP_KERNEL);
	if (!expected)
		return -ENOMEM;

	expected->picture = emu_picture_duplicate(picture);
	if (!expected->picture) {
		kfree(expected);
		return -ENOMEM;
	}

	expected->index = watch->expected_count++;
	hash_add(watch->expected, &expected->by_hash, picture->hash);

	return 0;
}
EXPORT_SYMBOL_IF_KUNIT(emu_watch_expect);

void emu_watch_clear(struct emu_watch *watch)
{
	struct emu_expected *expected;
	struct hlist_node *next;
	unsigned int bucket;

	hash_for_each_safe(watch->expected, bucket, next, expected, by_hash) {
		hash_del(&expected->by_hash);
		kvfree(expected->picture);
		kfree(expected);
	}
	INIT_LIST_HEAD(&watch->seen);
	watch->expected_count = 0;
	watch->next_index = 0;
}

/* Wakes the tasks that are waiting for @shown. If @shown is NULL, wakes them all with -ENODEV. */
void emu_watch_wake(struct emu_watch *watch, const struct emu_picture *shown)
{
	struct emu_waiter *waiter, *next;

	list_for_each_entry_safe(waiter, next, &watch->waiters, node) {
		if (shown && !emu_picture_equal(waiter->picture, shown))
			continue;
		waiter->result = shown ? 0 : -ENODEV;
		list_del_init(&waiter->node);
		complete(&waiter->done);
	}
}

void emu_watch_notify(struct emu_watch *watch, const struct emu_picture *shown, ktime_t now)
{
	struct emu_expected *expected, *earliest = NULL;

	emu_watch_wake(watch, shown);
	if (watch->next_index == watch->expected_count)
		return;

	hash_for_each_possible(watch->expected, expected, by_hash, shown->hash) {
		/* A bucket lists the newest picture first, so the rest are too old as well. */
		if (expected->index < watch->next_index)
			break;
		if (emu_picture_equal(expected->picture, shown))
			earliest = expected;
	}
	if (!earliest)
		return;

	earliest->seen_at = now;
	list_add_tail(&earliest->in_seen, &watch->seen);
	watch->next_index = earliest->index + 1;
}
