/* SPDX-License-Identifier: GPL-2.0-only */
/* The patterns of arguments that are common in the command tables. */

#ifndef OLED_EMU_PATTERNS_H
#define OLED_EMU_PATTERNS_H

#define ANY	"xxxxxxxx"
#define ZERO	"00000000"
#define ONE	"00000001"
#define BITS3	"00000xxx"
#define BITS6	"00xxxxxx"
#define BITS7	"0xxxxxxx"

#endif
