/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_HELP_H
#define PMOLEDCTL_HELP_H

#include "commands.h"

/* The build takes this from dkms.conf. */
extern const char version[];

void help_print(const struct command *command);

#endif
