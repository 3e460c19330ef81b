// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: memory-panel WIDTH HEIGHT FORMAT DEPTH MONO-MODE show|screenshot [ARG...]
 *
 * Runs those commands of pmoledctl on a panel whose frame buffer is the file "fb". Each frame
 * that "show" writes goes to standard output too, as a PPM, and its time in milliseconds to the
 * file "frame-times". The clock is simulated, and the program ends after an hour on it.
 */

#include <fcntl.h>
#include <stdlib.h>
#include <time.h>

#include "../../tools/pmoledctl/draw.h"
#include "../../tools/pmoledctl/netpbm.h"
#include "../../tools/pmoledctl/options.h"
#include "../../tools/pmoledctl/show.h"

#define NSEC_PER_MSEC	1000000LL
#define NSEC_PER_SEC	1000000000LL
#define WRITE_MS	7
#define LAST_MS		3600000

const struct command *const commands[] = { &show_command, &screenshot_command, NULL };

/* The linker's --wrap sends the tool's calls to these. */
bool open_file(struct fb *fb, const struct panel *panel, int access) __asm__("__wrap_fb_open");
bool write_and_record(const struct fb *fb, struct picture *picture) __asm__("__wrap_fb_write");
bool write_frame(const struct fb *fb, struct picture *picture) __asm__("__real_fb_write");
int read_clock(clockid_t clock, struct timespec *time) __asm__("__wrap_clock_gettime");
int advance_clock(clockid_t clock, int flags, const struct timespec *time,
		  struct timespec *left) __asm__("__wrap_clock_nanosleep");

static struct fb the_fb = { .path = "fb" };
static __s64 now_ns;

bool open_file(struct fb *fb, const struct panel *panel, int access)
{
	*fb = the_fb;
	fb->fd = open(fb->path, O_RDWR | O_CREAT, 0666);

	return fb->fd >= 0 || fail_errno("%s", fb->path);
}

bool write_and_record(const struct fb *fb, struct picture *picture)
{
	static FILE *times;

	if (!write_frame(fb, picture))
		return false;

	times = times ?: fopen("frame-times", "w");
	fprintf(times, "%lld\n", now_ns / NSEC_PER_MSEC);
	netpbm_write(stdout, fb_read(fb), PIXELS_COLOUR);
	now_ns += WRITE_MS * NSEC_PER_MSEC;

	return true;
}

bool check_visible(const struct panel *panel, const struct fb *fb)
{
	return true;
}

int read_clock(clockid_t clock, struct timespec *time)
{
	*time = (struct timespec){ now_ns / NSEC_PER_SEC, now_ns % NSEC_PER_SEC };

	return 0;
}

int advance_clock(clockid_t clock, int flags, const struct timespec *time, struct timespec *left)
{
	__s64 due = time->tv_sec * NSEC_PER_SEC + time->tv_nsec;

	if (!(flags & TIMER_ABSTIME))
		due += now_ns;
	if (due > LAST_MS * NSEC_PER_MSEC)
		errx(EXIT_SUCCESS, "still playing after an hour");
	if (due > now_ns)
		now_ns = due;

	return 0;
}

int main(int argc, char **argv)
{
	struct request request;
	const char *problem;
	struct panel panel;

	if (argc < 7)
		errx(STATUS_USAGE, "see memory-panel.c for the usage");

	panel = (struct panel){ .pixels = pixel_format_called(argv[3]) };
	the_fb.var.xres = atoi(argv[1]);
	the_fb.var.yres = atoi(argv[2]);
	the_fb.frame = (struct frame_format){
		.depth = atoi(argv[4]),
		.line_length = (atoi(argv[1]) * atoi(argv[4]) + 7) / 8,
		.pixels = panel.pixels,
		.mono_mode = argv[5],
	};

	problem = request_parse(&request, argc - 5, argv + 5) ?: request_check(&request);
	if (problem)
		errx(STATUS_USAGE, "%s", problem);
	if (request.command->check)
		request.command->check(&request);
	request.panel = &panel;

	return request.command->run(&request);
}
