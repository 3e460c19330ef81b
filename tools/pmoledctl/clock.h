/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_CLOCK_H
#define PMOLEDCTL_CLOCK_H

#include <signal.h>
#include <stdbool.h>

#define NSEC_PER_MSEC	1000000LL
#define NSEC_PER_SEC	1000000000LL

long long now_ns(void);
bool sleep_until(long long due, const sigset_t *signals);

#endif
