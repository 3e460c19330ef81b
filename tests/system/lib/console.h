/* SPDX-License-Identifier: GPL-2.0-only */
/* The first virtual terminal, and the picture that its text should make. */
#ifndef CONSOLE_H
#define CONSOLE_H

#include "picture.h"

#define SHOW_CURSOR "\033[?25h"
#define HIDE_CURSOR "\033[?25l"

/* Moves the terminal to /dev/fb@number, as con2fbmap does. */
void console_move(int fb_fd, int number);
/* While the terminal is hidden, fbcon neither draws nor sets a mode. */
void console_show(bool shown);
void console_write(const char *text);
/* Clears the screen and hides the cursor. */
void console_clear(void);
/* Draws the characters that the terminal holds, in its font and colours, on @picture. */
void console_render(struct picture *picture);

#endif
