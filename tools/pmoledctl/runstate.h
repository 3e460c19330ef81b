/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_RUNSTATE_H
#define PMOLEDCTL_RUNSTATE_H

#include "util.h"

bool runstate_exists(void);
bool runstate_create(void);
bool runstate_lock(void);
void runstate_unlock(void);
const char *runstate_get(const char *name);
bool runstate_set(const char *name, const char *value);

#endif
