/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_SCRIPT_H
#define PMOLEDCTL_SCRIPT_H

#include "util.h"

const char *script_path(const char *name);
char *script_output(const char *name, const char *argument);

#endif
