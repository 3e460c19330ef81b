// SPDX-License-Identifier: GPL-2.0-only
/*
 * Shows an emulated panel in the user's terminal. PANEL is its directory in debugfs.
 *
 *   view print PANEL TITLE               prints the glass
 *   view console PANEL TITLE COMMAND...  shows it and sends keys to tty1, until the command ends
 *   view program PANEL TITLE COMMAND...  shows it above the command's own output
 *   view type LINE                       types a line on tty1
 *
 * "print" uses no colours. The others obey COLORTERM and NO_COLOR.
 */
#define _GNU_SOURCE
#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include "draw.h"

#define QUIT_KEY	(']' & 0x1f)
#define REDRAW_GAP_US	40000
/* Below the picture, the hint needs one line and the scrolling region at least two. */
#define SPARE_LINES	3
#define MAX_SHRINK	8
/* A half block shows two pixels, and takes up to 41 bytes with the sequences for its colours. */
#define BYTES_PER_PIXEL	24

struct view {
	int fd;
	const char *title;
	struct glass glass;
	struct style style;
};

static int open_or_die(int dir, const char *path, int flags)
{
	int fd = openat(dir, path, flags | O_CLOEXEC | O_NOCTTY);

	if (fd < 0)
		err(1, "%s", path);
	return fd;
}

static void type(const char *keys, int count)
{
	int console = open_or_die(AT_FDCWD, "/dev/tty1", O_RDWR);

	for (int i = 0; i < count; i++)
		if (ioctl(console, TIOCSTI, &keys[i]))
			err(1, "typing on tty1");
	close(console);
}

static bool fits(const struct view *view, const struct winsize *size)
{
	return glass_columns(&view->glass, &view->style) <= size->ws_col &&
	       glass_lines(&view->glass, &view->style) + SPARE_LINES <= size->ws_row;
}

/* Takes half blocks if they fit, or else braille, and shrinks the picture as a last resort. */
static void choose_style(struct view *view)
{
	struct style *style = &view->style;
	struct winsize size = {};
	char *title;
	int length;

	ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
	style->palette = palette_of_terminal();
	style->braille = !fits(view, &size);
	/* A serial line may have no size. */
	if (fits(view, &size) || !size.ws_col || !size.ws_row)
		return;

	length = asprintf(&title, "shrunk; needs %dx%d", glass_columns(&view->glass, style),
			  glass_lines(&view->glass, style) + SPARE_LINES);
	if (length >= 0)
		view->title = title;
	while (!fits(view, &size) && style->shrink < MAX_SHRINK)
		style->shrink++;
}

/* Clears the terminal and keeps its top for the glass. */
static void take_terminal(struct view *view, const char *hint)
{
	int lines;

	choose_style(view);
	lines = glass_lines(&view->glass, &view->style);
	printf("\033[2J\033[%dH%s\033[%dr\033[%dH", lines + 1, hint, lines + 2, lines + 2);
	fflush(stdout);
}

static void release_terminal(void)
{
	fputs("\0337\033[r\0338\033[?25h\n", stdout);
}

/* The output is flushed in one write, so that a program's output cannot land in the middle. */
static void redraw(struct view *view)
{
	glass_read(&view->glass, view->fd);
	fputs("\0337\033[H", stdout);
	glass_draw(&view->glass, view->title, &view->style);
	fputs("\0338", stdout);
	fflush(stdout);
}

/*
 * Keeps the picture up to date until @end or @input is readable. @input may be -1.
 * Returns false if @end is readable, and else true.
 */
static bool watch(struct view *view, int end, int input)
{
	struct pollfd events[] = {
		{ .fd = end, .events = POLLIN },
		{ .fd = input, .events = POLLIN },
		{ .fd = view->fd, .events = POLLPRI },
	};

	do {
		if (poll(events, 3, -1) < 0)
			err(1, "poll");
		if (events[2].revents) {
			redraw(view);
			usleep(REDRAW_GAP_US);
		}
	} while (!events[0].revents && !events[1].revents);
	return !events[0].revents;
}

/* Returns a descriptor that becomes readable when the command has ended. */
static int start(char **command)
{
	pid_t child = fork();
	int fd;

	if (!child) {
		/* Unlike execv(), this also runs a shell script that has no "#!" line. */
		execvp(command[0], command);
		err(127, "%s", command[0]);
	}
	fd = syscall(SYS_pidfd_open, child, 0);
	if (fd < 0)
		err(1, "starting %s", command[0]);
	return fd;
}

static int show_console(struct view *view, char **command)
{
	int end = start(command);
	struct termios cooked, raw;

	tcgetattr(STDIN_FILENO, &cooked);
	raw = cooked;
	cfmakeraw(&raw);
	raw.c_oflag = cooked.c_oflag;
	tcsetattr(STDIN_FILENO, TCSANOW, &raw);
	fputs("\033[?25l", stdout);
	take_terminal(view, "Your keys go to the shell on the glass. To leave: exit or Ctrl-]");
	redraw(view);

	while (watch(view, end, STDIN_FILENO)) {
		char keys[256];
		int count = read(STDIN_FILENO, keys, sizeof(keys));

		if (count <= 0 || memchr(keys, QUIT_KEY, count))
			break;
		type(keys, count);
	}
	tcsetattr(STDIN_FILENO, TCSANOW, &cooked);
	release_terminal();
	return 0;
}

static int show_program(struct view *view, char **command)
{
	int end, status;

	take_terminal(view, "Your program's output follows. To leave: Ctrl-C");
	redraw(view);
	end = start(command);
	signal(SIGINT, SIG_IGN);
	watch(view, end, -1);
	wait(&status);

	/* The last frame may still be on its way. */
	usleep(300000);
	redraw(view);
	release_terminal();
	if (WIFSIGNALED(status))
		return WTERMSIG(status) == SIGINT ? 0 : 128 + WTERMSIG(status);
	return WEXITSTATUS(status);
}

int main(int argc, char **argv)
{
	static char output[GLASS_MAX_PIXELS * BYTES_PER_PIXEL];
	static struct view view;

	if (argc == 3 && !strcmp(argv[1], "type")) {
		type(argv[2], strlen(argv[2]));
		type("\r", 1);
		return 0;
	}
	if (argc < 4)
		errx(2, "too few arguments");

	setvbuf(stdout, output, _IOFBF, sizeof(output));
	view.fd = open_or_die(open_or_die(AT_FDCWD, argv[2], O_PATH), "glass", O_RDONLY);
	view.title = argv[3];
	view.style.shrink = 1;
	glass_read(&view.glass, view.fd);

	if (argc > 4 && !strcmp(argv[1], "console"))
		return show_console(&view, argv + 4);
	if (argc > 4 && !strcmp(argv[1], "program"))
		return show_program(&view, argv + 4);
	glass_draw(&view.glass, view.title, &view.style);
	return 0;
}
