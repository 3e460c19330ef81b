// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "files.h"
#include "klog.h"
#include "picture.h"
#include "tap.h"

#define CASE_TIMEOUT_S effort(1800, 1000000)

static void (*finish_case)(void);
static void (*clean_up_after_case)(void);
static char current_step[160];
static const char *topic;
static int cases, failures;

/* A case draws the same random numbers alone as among the others. */
static unsigned int seed_of(const char *title)
{
	const char *chosen = getenv("SEED");
	unsigned int seed = chosen ? strtoul(chosen, NULL, 0) : 0;

	while (*title)
		seed = 31 * seed + *title++;
	return seed;
}

static bool passes(void (*test)(const void *arg), const void *arg, const char *title)
{
	int status;
	pid_t child;

	fflush(stdout);
	child = must(fork(), "fork");
	if (!child) {
		alarm(CASE_TIMEOUT_S);
		random_seed(seed_of(title));
		klog_mark();
		test(arg);
		step("the end of the case");
		finish_case();
		exit(EXIT_SUCCESS);
	}
	must(waitpid(child, &status, 0), "waitpid");
	if (WIFSIGNALED(status))
		note("killed by signal: %s", strsignal(WTERMSIG(status)));
	return !status;
}

/* What a case costs the host: a millisecond is a million instructions. */
static long busy_ms(void)
{
	double up, idle;

	check(sscanf(file_read("/proc/uptime"), "%lf %lf", &up, &idle) == 2, "no uptime");
	return 1000 * (up - idle) + 0.5;
}

/* Returns whether @title holds one of the @texts, which bars separate. */
static bool is_picked(const char *title, const char *texts)
{
	size_t length = strcspn(texts, "|");

	return memmem(title, strlen(title), texts, length) ||
	       (texts[length] && is_picked(title, texts + length + 1));
}

void test_case(void (*test)(const void *arg), const void *arg, const char *name, ...)
{
	const char *only = getenv("CASE");
	char title[200];
	int used = snprintf(title, sizeof(title), "%s: ", topic);
	va_list args;
	long started;
	bool ok;

	va_start(args, name);
	vsnprintf(title + used, sizeof(title) - used, name, args);
	va_end(args);
	if (only && !is_picked(title, only))
		return;

	cases++;
	started = busy_ms();
	ok = passes(test, arg, title);
	failures += !ok;
	printf("%s %d - %s # %ld ms\n", ok ? "ok" : "not ok", cases, title, busy_ms() - started);
	fflush(stdout);
	clean_up_after_case();
}

void test_set_topic(const char *name)
{
	topic = name;
}

void test_set_hooks(void (*finish)(void), void (*clean_up)(void))
{
	finish_case = finish;
	clean_up_after_case = clean_up;
}

int effort(int quick, int thorough)
{
	return getenv("SOAK") ? thorough : quick;
}

int test_done(void)
{
	if (!cases)
		fail("no case has that text in its title");
	printf("1..%d\n", cases);
	return failures ? EXIT_FAILURE : EXIT_SUCCESS;
}

void step(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(current_step, sizeof(current_step), format, args);
	va_end(args);
}

static void comment(const char *format, va_list args)
{
	char text[4096], *rest = text, *line;

	vsnprintf(text, sizeof(text), format, args);
	while ((line = strsep(&rest, "\n")))
		if (*line)
			printf("# %s\n", line);
	fflush(stdout);
}

void note(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	comment(format, args);
	va_end(args);
}

static noreturn void give_up(const char *format, va_list args)
{
	comment(format, args);
	if (*current_step)
		note("at: %s", current_step);
	exit(EXIT_FAILURE);
}

void fail(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	give_up(format, args);
}

void check(bool ok, const char *complaint, ...)
{
	va_list args;

	if (ok)
		return;
	va_start(args, complaint);
	give_up(complaint, args);
}

void check_equal(long seen, long wanted, const char *what)
{
	check(seen == wanted, "%s: %ld (%#lx), wanted %ld (%#lx)", what, seen, seen, wanted,
	      wanted);
}

void check_range(long seen, long least, long most, const char *what)
{
	check(seen >= least && seen <= most, "%s: %ld, wanted %ld to %ld", what, seen, least, most);
}

long must(long result, const char *what)
{
	if (result < 0)
		fail("%s: %s", what, strerror(errno));
	return result;
}

long now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000 + now.tv_nsec / 1000;
}

void sleep_ms(long ms)
{
	struct timespec left = { .tv_sec = ms / 1000, .tv_nsec = ms % 1000 * 1000000 };

	while (nanosleep(&left, &left) && errno == EINTR)
		;
}

void keep_waiting(long deadline_us, const char *what)
{
	check(now_us() < deadline_us, "gave up waiting for %s", what);
	sleep_ms(20);
}
