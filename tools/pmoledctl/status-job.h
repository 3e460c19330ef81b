/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_STATUS_JOB_H
#define PMOLEDCTL_STATUS_JOB_H

#include <sys/types.h>

#include "status-lines.h"

/* This is a user's command, which runs beside the page so that it can never hold that up. */
struct status_job {
	const char *command;
	pid_t pid;			/* It is 0 while the command is not running. */
	int fd;
	char output[512];		/* what the present run has printed so far */
	size_t length;
	char shown[512];		/* what the last complete run printed */
	bool is_failing;
};

void status_job_start(struct status_job *job);
bool status_job_collect(struct status_job *job);
void status_job_stop(struct status_job *job);
void status_job_add_lines(const struct status_job *job, struct status_lines *lines);

#endif
