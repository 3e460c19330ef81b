// SPDX-License-Identifier: GPL-2.0-only
/*
 * A status display: host name, time, load, and a bar for the memory in use.
 *
 *   cc status.c -o status
 *   ./status /dev/fb1 /usr/local/share/consolefonts/pmoled-6x8.psf
 *
 * It draws the whole picture every second. The driver sends only what changed.
 */

#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#define FONT_WIDTH	6
#define FONT_HEIGHT	8
#define PSF_HEADER_SIZE	32
#define BAR_HEIGHT	6
#define WHITE		0xffffff

static unsigned char glyphs[256][FONT_HEIGHT];
static __u32 *frame;
static size_t frame_size;
static struct fb_var_screeninfo screen;
static struct fb_fix_screeninfo layout;

static void load_font(const char *path)
{
	int fd = open(path, O_RDONLY);

	if (fd < 0 || pread(fd, glyphs, sizeof(glyphs), PSF_HEADER_SIZE) != sizeof(glyphs))
		err(1, "%s", path);
	close(fd);
}

static void light(unsigned int x, unsigned int y)
{
	if (x < screen.xres && y < screen.yres)
		frame[y * layout.line_length / sizeof(*frame) + x] = WHITE;
}

static void draw_text(unsigned int row, const char *text)
{
	for (unsigned int left = 0; *text; text++, left += FONT_WIDTH)
		for (unsigned int y = 0; y < FONT_HEIGHT; y++)
			for (unsigned int x = 0; x < FONT_WIDTH; x++)
				if (glyphs[(unsigned char)*text][y] & (0x80 >> x))
					light(left + x, row * FONT_HEIGHT + y);
}

static void draw_bar(double fraction)
{
	for (unsigned int y = screen.yres - BAR_HEIGHT; y < screen.yres; y++)
		for (unsigned int x = 0; x < fraction * screen.xres; x++)
			light(x, y);
}

static char *read_file(const char *path)
{
	static char text[256];
	int fd = open(path, O_RDONLY);
	ssize_t size = fd < 0 ? -1 : read(fd, text, sizeof(text) - 1);

	if (size < 0)
		err(1, "%s", path);
	close(fd);
	text[size] = '\0';

	return text;
}

static void draw_status(void)
{
	double total, available;
	time_t now = time(NULL);
	char text[32];

	memset(frame, 0, frame_size);
	draw_text(0, strtok(read_file("/proc/sys/kernel/hostname"), "\n") ?: "");
	strftime(text, sizeof(text), "%H:%M", localtime(&now));
	draw_text(1, text);
	snprintf(text, sizeof(text), "load %s", strtok(read_file("/proc/loadavg"), " "));
	draw_text(2, text);

	if (sscanf(read_file("/proc/meminfo"), "MemTotal: %lf kB MemFree: %*f kB MemAvailable: %lf",
		   &total, &available) == 2)
		draw_bar(1 - available / total);
}

int main(int argc, char **argv)
{
	int fb;

	if (argc != 3)
		errx(2, "usage: status /dev/fbN pmoled-6x8.psf");

	load_font(argv[2]);
	fb = open(argv[1], O_WRONLY);
	if (fb < 0 || ioctl(fb, FBIOGET_VSCREENINFO, &screen) ||
	    ioctl(fb, FBIOGET_FSCREENINFO, &layout))
		err(1, "%s", argv[1]);

	if (screen.bits_per_pixel != 32)
		errx(1, "%s is not a frame buffer at 32 bits per pixel", argv[1]);

	frame_size = screen.yres * layout.line_length;
	frame = malloc(frame_size);
	if (!frame)
		err(1, "%s", argv[1]);

	for (;;) {
		draw_status();
		if (pwrite(fb, frame, frame_size, 0) < 0)
			err(1, "%s", argv[1]);
		sleep(1);
	}
}
