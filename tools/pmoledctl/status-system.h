/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_STATUS_SYSTEM_H
#define PMOLEDCTL_STATUS_SYSTEM_H

#include "status-lines.h"

#define STATUS_DEFAULT_LINES	"host,address,cpu,memory,temperature,disk"
#define STATUS_LINE_NAMES	"host address cpu memory temperature disk uptime time"

struct status_system {
	const char *disk;			/* a path on the file system to report */
	unsigned long long busy, total;		/* the CPU's ticks at the last reading */
};

struct status_source {
	const char *name;
	void (*read)(struct status_lines *lines, struct status_system *system);
};

const struct status_source *status_source_called(const char *name);
void status_system_start(struct status_system *system);

#endif
