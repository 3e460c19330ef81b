/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_HELP_H
#define PMOLEDCTL_HELP_H

#include "commands.h"

void help_print(const struct command *command);

#endif
