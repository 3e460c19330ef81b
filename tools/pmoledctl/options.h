/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_OPTIONS_H
#define PMOLEDCTL_OPTIONS_H

#include "commands.h"

extern const struct command_option device_option, help_option;

const struct command_option **options_of(const struct command *command);
const struct command_option *option_called(const char *command, const char *name);
const char *option_check(const struct command_option *option, const char *value);
const char *request_parse(struct request *request, int argc, char **argv);
const char *request_check(const struct request *request);

#endif
