/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_PLAINTEXT_H
#define PMOLEDCTL_PLAINTEXT_H

#include "util.h"

/* Unicode's stream-safe format allows this many accents on a letter. More are dropped. */
#define MAX_ACCENTS	30

__u32 *plaintext_decode(const char *text);
bool is_accent(__u32 code);
bool is_invisible(__u32 code);
bool is_space(__u32 code);
bool is_wide(__u32 code);

#endif
