// SPDX-License-Identifier: GPL-2.0-only
/*
 * Takes back what "setup" has done to the running system, however it ends.
 *
 * The signals that end it are blocked, and let through only while it waits. So none can
 * come between a change and the note of how to undo that change.
 */

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "setup.h"
#include "sysfs.h"

#define ADMIN_PATH	"/usr/sbin:/sbin"

static struct step {
	struct step *previous;
	void (*undo)(const char *argument);
	const char *argument;
} *latest;

static size_t steps;
static sigset_t usual_mask;
static sig_atomic_t caught;

static void note_signal(int number)
{
	caught = number;
}

static void undo_everything(void)
{
	undo_back_to(0);
}

void undo_begin(void)
{
	static const int endings[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };
	struct sigaction action = { .sa_handler = note_signal }, old;
	sigset_t blocked;

	sigemptyset(&blocked);
	for (size_t i = 0; i < ARRAY_SIZE(endings); i++) {
		/* A signal that nohup or the shell has set to be ignored stays so. */
		sigaction(endings[i], NULL, &old);
		if (old.sa_handler != SIG_IGN)
			sigaction(endings[i], &action, NULL);
		sigaddset(&blocked, endings[i]);
	}
	sigprocmask(SIG_BLOCK, &blocked, &usual_mask);

	setenv("PATH", format("%s:" ADMIN_PATH, getenv("PATH") ?: "/usr/bin:/bin"), 1);
	atexit(undo_everything);
}

/* Returns a mark for undo_back_to(). */
size_t undo_mark(void)
{
	return steps;
}

void undo_later(void (*undo)(const char *argument), const char *argument)
{
	struct step *step = allocate(sizeof(*step));

	*step = (struct step){ latest, undo, argument };
	latest = step;
	steps++;
}

void undo_back_to(size_t mark)
{
	while (steps > mark) {
		const struct step *step = latest;

		latest = step->previous;
		steps--;
		step->undo(step->argument);
	}
}

/* The program dies of the signal itself, so that a shell which runs it in a loop stops too. */
static void wait_for(struct pollfd *input, const struct timespec *limit)
{
	ppoll(input, !!input, limit, &usual_mask);
	if (!caught)
		return;

	undo_everything();
	fputc('\n', stderr);
	warnx("stopped, and nothing was changed");
	signal(caught, SIG_DFL);
	raise(caught);
	sigprocmask(SIG_SETMASK, &usual_mask, NULL);
	exit(STATUS_FAILED);
}

void wait_for_input(void)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };

	/* If there is input already, ppoll() returns without delivering a waiting signal. */
	pause_ms(0);
	wait_for(&input, NULL);
}

void pause_ms(unsigned int ms)
{
	struct timespec limit = { .tv_sec = ms / 1000, .tv_nsec = ms % 1000 * 1000000 };

	wait_for(NULL, &limit);
}

bool has_program(const char *name)
{
	char *rest = format("%s", getenv("PATH"));

	while (rest)
		if (!access(format("%s/%s", strsep(&rest, ":"), name), X_OK))
			return true;

	return false;
}

/*
 * Returns whether the program has succeeded. It gets a session of its own, so that Ctrl-C
 * cannot stop it halfway. With @quiet, only its errors are shown.
 */
bool run_program(const char *const argv[], bool quiet)
{
	int status, null;
	pid_t child;

	fflush(stdout);
	child = fork();
	if (child < 0)
		return fail_errno("cannot run %s", argv[0]);
	if (child)
		return waitpid(child, &status, 0) == child && !status;

	setsid();
	sigprocmask(SIG_SETMASK, &usual_mask, NULL);
	null = open("/dev/null", O_RDWR | O_CLOEXEC);
	dup2(null, STDIN_FILENO);
	if (quiet)
		dup2(null, STDOUT_FILENO);
	execvp(argv[0], (char *const *)argv);
	warn("cannot run %s", argv[0]);
	_exit(EXIT_FAILURE);
}

/* This fails harmlessly if something else has begun to use the module. */
static void unload_module(const char *name)
{
	run_program((const char *[]){ "modprobe", "-q", "-r", name, NULL }, true);
}

/* @name has underscores, as in /sys/module. */
bool load_module(const char *name)
{
	if (exists("/sys/module", name))
		return true;
	if (!run_program((const char *[]){ "modprobe", "-q", name, NULL }, true))
		return false;

	undo_later(unload_module, name);
	return true;
}
