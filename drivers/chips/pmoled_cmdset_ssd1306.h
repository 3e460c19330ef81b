/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PMOLED_CMDSET_SSD1306_H
#define PMOLED_CMDSET_SSD1306_H

#include "chips/pmoled_cmdset.h"

/* The controllers of this command set have these opcodes, apart from the exceptions below. */
#define SSD1306_COLUMN_LOW		0x00
#define SSD1306_COLUMN_HIGH		0x10
#define SSD1306_START_LINE		0x40
#define SSD1306_CONTRAST		0x81
#define SSD1306_SEG_FORWARD		0xa0
#define SSD1306_SEG_REVERSED		0xa1
#define SSD1306_SHOW_RAM		0xa4
#define SSD1306_NOT_INVERSE		0xa6
#define SSD1306_MULTIPLEX		0xa8
#define SSD1306_DISPLAY_OFF		0xae
#define SSD1306_DISPLAY_ON		0xaf
#define SSD1306_PAGE			0xb0
#define SSD1306_COM_FORWARD		0xc0
#define SSD1306_COM_REVERSED		0xc8
#define SSD1306_DISPLAY_OFFSET		0xd3
#define SSD1306_CLOCK			0xd5
#define SSD1306_PHASES			0xd9
#define SSD1306_VCOMH			0xdb

/* Only Solomon's chips have this one. On a CH1115, the same opcode sets the SEG pad order. */
#define SSD1306_SCROLL_AREA		0xa3

/* These take the place of SSD1306_START_LINE and SSD1306_PAGE, and have an argument. */
#define SH1107_START_LINE		0xdc
#define SH1122_ROW			0xb0

extern const struct pmoled_cmdset pmoled_cmdset_ssd1306;
extern const struct pmoled_cmdset pmoled_cmdset_sh1107;
extern const struct pmoled_cmdset pmoled_cmdset_sh1122;

#endif
