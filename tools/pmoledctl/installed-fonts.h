/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_INSTALLED_FONTS_H
#define PMOLEDCTL_INSTALLED_FONTS_H

#include <stdio.h>

#include "face.h"

/* Each function that opens a font keeps it open, and returns NULL if there is none. */

const char *console_font_path(const char *name);
const struct face *console_font_open(const char *path, const char **error);
const struct face *console_font_with(__u32 code, unsigned int size);
void console_fonts_list(FILE *out);

const struct face *truetype_open(const char *path, int index, const char **error);
const struct face *truetype_called(const char *name, const char **error);
const struct face *truetype_with(const __u32 *codes, size_t length);
void truetype_list(FILE *out);

#endif
