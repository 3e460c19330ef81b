/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_TEXT_WARNINGS_H
#define PMOLEDCTL_TEXT_WARNINGS_H

#include "layout.h"

void warn_about_text(const char *text, const struct layout *layout);

#endif
