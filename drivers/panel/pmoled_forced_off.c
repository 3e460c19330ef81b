// SPDX-License-Identifier: GPL-2.0-only
/*
 * Remembers by name which devices have "forced_off" set, so that a panel stays dark when it
 * is removed and probed again. User space could set it again only after the panel had lit up.
 */

#include <linux/device.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "panel/pmoled_forced_off.h"

struct pmoled_forced_off {
	struct list_head node;
	char name[];
};

static LIST_HEAD(pmoled_forced_off_list);
static DEFINE_MUTEX(pmoled_forced_off_lock);

static struct pmoled_forced_off *pmoled_forced_off_find(const struct device *dev)
{
	struct pmoled_forced_off *entry;

	lockdep_assert_held(&pmoled_forced_off_lock);

	list_for_each_entry(entry, &pmoled_forced_off_list, node)
		if (!strcmp(entry->name, dev_name(dev)))
			return entry;

	return NULL;
}

static int pmoled_forced_off_add(const struct device *dev)
{
	size_t size = strlen(dev_name(dev)) + 1;
	struct pmoled_forced_off *entry;

	entry = kmalloc(struct_size(entry, name, size), GFP_KERNEL);
	if (!entry)
		return -ENOMEM;

	strscpy(entry->name, dev_name(dev), size);
	list_add(&entry->node, &pmoled_forced_off_list);

	return 0;
}

bool pmoled_forced_off_recall(const struct device *dev)
{
	bool off;

	mutex_lock(&pmoled_forced_off_lock);
	off = pmoled_forced_off_find(dev);
	mutex_unlock(&pmoled_forced_off_lock);

	return off;
}

int pmoled_forced_off_remember(const struct device *dev, bool off)
{
	struct pmoled_forced_off *entry;
	int ret = 0;

	mutex_lock(&pmoled_forced_off_lock);
	entry = pmoled_forced_off_find(dev);
	if (off && !entry) {
		ret = pmoled_forced_off_add(dev);
	} else if (!off && entry) {
		list_del(&entry->node);
		kfree(entry);
	}
	mutex_unlock(&pmoled_forced_off_lock);

	return ret;
}

void pmoled_forced_off_exit(void)
{
	struct pmoled_forced_off *entry, *next;

	list_for_each_entry_safe(entry, next, &pmoled_forced_off_list, node)
		kfree(entry);
}
