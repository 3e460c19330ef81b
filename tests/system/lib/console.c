// SPDX-License-Identifier: GPL-2.0-only
#include <fcntl.h>
#include <linux/fb.h>
#include <linux/kd.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "colour.h"
#include "console.h"
#include "files.h"

#define MAX_GLYPHS 256
#define MAX_CELLS 2048
#define GLYPH_BYTES 32		/* the size of a glyph, in a font at most 8 pixels wide */

static int terminal(void)
{
	static int fd = -1;

	if (fd < 0)
		fd = must(open("/dev/tty1", O_RDWR | O_NOCTTY), "/dev/tty1");
	return fd;
}

void console_move(int fb_fd, int number)
{
	struct fb_con2fbmap map = { .console = 1, .framebuffer = number };

	must(ioctl(fb_fd, FBIOPUT_CON2FBMAP, &map), "FBIOPUT_CON2FBMAP");
}

void console_show(bool shown)
{
	must(ioctl(terminal(), KDSETMODE, shown ? KD_TEXT : KD_GRAPHICS), "KDSETMODE");
}

void console_write(const char *text)
{
	must(write(terminal(), text, strlen(text)), "writing to the console");
}

void console_clear(void)
{
	/* Reset the attributes, hide the cursor, move it to the top left, and erase the screen. */
	console_write("\033[0m" HIDE_CURSOR "\033[H\033[2J");
}

/* This is a character as /dev/vcsaN holds it, after a header of four bytes. */
struct cell {
	unsigned char character;
	unsigned char foreground : 4;
	unsigned char background : 4;
};

#define VCSA_HEADER 4

/* The kernel's default palette, in the order of a VGA attribute. */
static const unsigned int palette[16] = {
	0x000000, 0x0000aa, 0x00aa00, 0x00aaaa, 0xaa0000, 0xaa00aa, 0xaa5500, 0xaaaaaa,
	0x555555, 0x5555ff, 0x55ff55, 0x55ffff, 0xff5555, 0xff55ff, 0xffff55, 0xffffff,
};

static void draw_cell(struct picture *picture, const struct console_font_op *font,
		      struct cell cell, int column, int row)
{
	const unsigned char *glyph = font->data + cell.character * GLYPH_BYTES;
	unsigned int ink = 1, paper = 0;

	if (picture->format != MONO) {
		ink = colour_shown(palette[cell.foreground], picture->format, BRIGHTEST, 0, 0);
		paper = colour_shown(palette[cell.background], picture->format, BRIGHTEST, 0, 0);
	}
	for (unsigned int y = 0; y < font->height; y++)
		for (unsigned int x = 0; x < font->width; x++)
			picture_set(picture, column * font->width + x, row * font->height + y,
				    glyph[y] & 0x80 >> x ? ink : paper);
}

void console_render(struct picture *picture)
{
	static unsigned char glyphs[MAX_GLYPHS * GLYPH_BYTES];
	struct console_font_op font = {
		.op = KD_FONT_OP_GET,
		.width = 8,
		.height = GLYPH_BYTES,
		.charcount = MAX_GLYPHS,
		.data = glyphs,
	};
	struct cell cells[MAX_CELLS], *cell = cells;
	int screen = must(open("/dev/vcsa1", O_RDONLY), "/dev/vcsa1");
	struct winsize size;

	must(ioctl(terminal(), KDFONTOP, &font), "reading the font");
	must(ioctl(terminal(), TIOCGWINSZ, &size), "TIOCGWINSZ");
	check_equal(size.ws_col, picture->width / font.width, "console columns");
	check_equal(size.ws_row, picture->height / font.height, "console rows");

	check_equal(pread(screen, cells, sizeof(cells), VCSA_HEADER),
		    size.ws_row * size.ws_col * sizeof(*cells), "bytes of the console's text");
	close(screen);
	picture_fill(picture, picture_rect(picture), false);
	for (int row = 0; row < size.ws_row; row++)
		for (int column = 0; column < size.ws_col; column++)
			draw_cell(picture, &font, *cell++, column, row);
}
