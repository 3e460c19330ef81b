// SPDX-License-Identifier: GPL-2.0-only
/* Glides the lines that are too long for the panel, one pixel at a time. */

#include <signal.h>

#include "clock.h"
#include "marquee.h"

/* The text rests this long before it moves, so that its first word can be read. */
#define FIRST_REST_NS	NSEC_PER_SEC

/*
 * Runs until the program is stopped, and then leaves the start of the text on the panel.
 * @speed is in pixels a second.
 */
bool marquee_run(const struct layout *layout, struct picture *picture, const struct fb *fb,
		 unsigned int speed)
{
	long long period = NSEC_PER_SEC / speed, due = now_ns() + FIRST_REST_NS;
	sigset_t signals;

	sigemptyset(&signals);
	sigaddset(&signals, SIGINT);
	sigaddset(&signals, SIGTERM);
	sigprocmask(SIG_BLOCK, &signals, NULL);

	/* A script should not have to know whether its text was long enough to move. */
	if (!layout_glides(layout)) {
		while (sigwaitinfo(&signals, NULL) < 0)
			;
		return true;
	}

	for (unsigned long step = 1; sleep_until(due, &signals); step++) {
		layout_draw(layout, picture, step);
		if (!fb_write(fb, picture))
			return false;

		/* After a delay the text goes on from where it is, and does not race. */
		due += period;
		if (due < now_ns())
			due = now_ns();
	}

	layout_draw(layout, picture, 0);
	return fb_write(fb, picture);
}
