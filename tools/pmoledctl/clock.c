// SPDX-License-Identifier: GPL-2.0-only
/* The monotonic clock, for the commands that keep drawing. */

#include <time.h>

#include "clock.h"

long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * NSEC_PER_SEC + now.tv_nsec;
}

/* Returns false as soon as one of @signals comes. The caller must have blocked them. */
bool sleep_until(long long due, const sigset_t *signals)
{
	do {
		long long left = due - now_ns();
		struct timespec timeout = {};

		if (left > 0)
			timeout = (struct timespec){ left / NSEC_PER_SEC, left % NSEC_PER_SEC };
		if (sigtimedwait(signals, NULL, &timeout) > 0)
			return false;
	} while (now_ns() < due);

	return true;
}
