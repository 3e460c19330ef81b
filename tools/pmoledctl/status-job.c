// SPDX-License-Identifier: GPL-2.0-only
/* Runs the commands whose output a user wants on the status page. */

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "status-job.h"

#define MAX_LINES_EACH	8

/* An old value would be taken for a current one, so a failure replaces it. It is logged once. */
static void report(struct status_job *job, const char *problem)
{
	if (!job->is_failing)
		warnx("the command '%s' %s", job->command, problem);

	job->is_failing = true;
	snprintf(job->shown, sizeof(job->shown), "(%s)", problem);
}

/* The command gets a process group of its own, so that its children can be ended with it. */
static void become_command(const char *command, int output)
{
	sigset_t none;

	sigemptyset(&none);
	sigprocmask(SIG_SETMASK, &none, NULL);
	setpgid(0, 0);
	dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
	dup2(output, STDOUT_FILENO);
	execl("/bin/sh", "sh", "-c", command, NULL);
	_exit(127);
}

void status_job_start(struct status_job *job)
{
	int ends[2];

	if (pipe2(ends, O_CLOEXEC)) {
		report(job, "did not start");
		return;
	}

	job->pid = fork();
	if (!job->pid)
		become_command(job->command, ends[1]);

	close(ends[1]);
	job->fd = ends[0];
	job->length = 0;
	if (job->pid < 0) {
		job->pid = 0;
		close(job->fd);
		report(job, "did not start");
		return;
	}

	setpgid(job->pid, job->pid);
	fcntl(job->fd, F_SETFL, O_NONBLOCK);
}

/* Output that does not fit is dropped. An endless one is read a pipe's worth at a time. */
static void read_output(struct status_job *job)
{
	char bytes[4096];
	ssize_t count;

	for (int i = 0; i < 16 && (count = read(job->fd, bytes, sizeof(bytes))) > 0; i++)
		for (ssize_t at = 0; at < count && job->length < sizeof(job->output) - 1; at++)
			job->output[job->length++] = bytes[at] ?: ' ';

	job->output[job->length] = '\0';
}

/* The leader is reaped last, so that the number of its group cannot go to another process. */
static void end_run(struct status_job *job)
{
	kill(-job->pid, SIGKILL);
	waitpid(job->pid, NULL, 0);
	close(job->fd);
	job->pid = 0;
}

/*
 * Takes the command's output if it has ended, and returns false if it is still running. What
 * it prints counts whatever its status, since "systemctl is-active" and its like use both.
 */
bool status_job_collect(struct status_job *job)
{
	siginfo_t end = {};

	if (!job->pid)
		return true;

	waitid(P_PID, job->pid, &end, WEXITED | WNOHANG | WNOWAIT);
	read_output(job);
	if (!end.si_pid)
		return false;

	end_run(job);
	if (!job->length && end.si_status) {
		report(job, "failed");
	} else {
		memcpy(job->shown, job->output, sizeof(job->shown));
		job->is_failing = false;
	}

	return true;
}

void status_job_stop(struct status_job *job)
{
	if (status_job_collect(job))
		return;

	end_run(job);
	report(job, "timed out");
}

void status_job_add_lines(const struct status_job *job, struct status_lines *lines)
{
	const char *rest = job->shown;

	for (int i = 0; i < MAX_LINES_EACH; i++) {
		int length;

		rest += strspn(rest, "\r\n");
		length = strcspn(rest, "\r\n");
		if (length)
			status_add(lines, STATUS_TEXT, "%.*s", length, rest);
		rest += length;
	}
}
