/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PMOLED_FORCED_OFF_H
#define PMOLED_FORCED_OFF_H

#include <linux/types.h>

struct device;

bool pmoled_forced_off_recall(const struct device *dev);
int pmoled_forced_off_remember(const struct device *dev, bool off);
void pmoled_forced_off_exit(void);

#endif
