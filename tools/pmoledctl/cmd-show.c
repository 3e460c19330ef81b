// SPDX-License-Identifier: GPL-2.0-only
/* The command "show". The whole image is decoded first, so a broken one changes nothing. */

#include <errno.h>
#include <fcntl.h>
#include <time.h>

#include "clock.h"
#include "draw.h"
#include "show.h"

/*
 * Returns the time at which the next frame starts. That is @due, so that the time spent on
 * drawing does not add up, unless it has passed: lost time is not made up by hurrying.
 */
static __s64 wait_until(__s64 due)
{
	struct timespec time = { .tv_sec = due / NSEC_PER_SEC, .tv_nsec = due % NSEC_PER_SEC };

	due = MAX(due, now_ns());
	while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &time, NULL) == EINTR)
		;

	return due;
}

/* The last frame stays on the panel, so its delay is not waited for. */
static bool play(const struct show *show, const struct panel *panel, const struct fb *fb,
		 struct picture *picture)
{
	const struct image *image = &show->image;
	__u64 total = (__u64)image->plays * image->frame_count;
	__s64 due = 0;

	for (__u64 i = 0; i < total || image->plays == PLAY_FOREVER; i++) {
		const struct image_frame *frame = &image->frames[i % image->frame_count];

		look_paint(&show->look, image, frame->pixels, picture);
		due = wait_until(due) + frame->delay_ms * NSEC_PER_MSEC;
		if (!fb_write(fb, picture) || (!i && !check_visible(panel, fb)))
			return false;
	}

	return true;
}

static enum status run_show(const struct request *request)
{
	static struct show show;
	struct picture *picture;
	struct fb fb;

	if (!fb_open(&fb, request->panel, O_WRONLY))
		return STATUS_FAILED;

	picture = picture_new(fb.var.xres, fb.var.yres);

	return status_of(show_prepare(&show, request, &fb.frame, picture) &&
			 play(&show, request->panel, &fb, picture));
}

const struct command show_command = {
	.name = "show",
	.operands = "[FILE]",
	.summary = "draw an image or play an animation, scaled to fit",
	.details = "The image is a PNG, JPEG, GIF, BMP, XBM, PBM, PGM or PPM, from the file or\n"
		   "else from standard input. Ctrl+C stops an animation.",
	.options = show_options,
	.max_operands = 1,
	.operands_are_files = true,
	.check = show_check_options,
	.run = run_show,
};
