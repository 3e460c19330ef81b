// SPDX-License-Identifier: GPL-2.0-only
/* The command "status", which keeps the board's name, address and health on the panel. */

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "clock.h"
#include "draw.h"
#include "kept.h"
#include "status-job.h"
#include "status-screen.h"
#include "status-system.h"

#define MAX_JOBS		8
#define MAX_SECONDS		86400
#define DEFAULT_INTERVAL	2
#define DEFAULT_JOB_INTERVAL	10
#define DEFAULT_GIVE_WAY	30
#define JOB_POLL_MS		20

struct status_content {
	const struct status_source *sources[STATUS_MAX_LINES + 1];	/* NULL ends them. */
	struct status_system system;
	struct status_job jobs[MAX_JOBS];
	unsigned int job_count, job_interval;
	struct status_lines lines;
};

/* These signals are blocked, so that they end the page only between two steps. */
static sigset_t stop_signals;
static bool is_stopped;

static void block_stop_signals(void)
{
	sigemptyset(&stop_signals);
	sigaddset(&stop_signals, SIGHUP);
	sigaddset(&stop_signals, SIGINT);
	sigaddset(&stop_signals, SIGTERM);
	sigprocmask(SIG_BLOCK, &stop_signals, NULL);
}

static void sleep_unless_stopped(unsigned int ms)
{
	is_stopped = is_stopped || !sleep_until(now_ns() + ms * NSEC_PER_MSEC, &stop_signals);
}

/* Returns NULL, or what the list must be. The word "none" leaves only the commands. */
static const char *parse_lines(const char *list, const struct status_source **sources)
{
	char *rest = format("%s", list);
	unsigned int count = 0;

	while (rest && !streq(list, "none")) {
		const struct status_source *source = status_source_called(trim(strsep(&rest, ",")));

		for (unsigned int i = 0; i < count; i++)
			if (sources[i] == source)
				return "a list that names no line twice";
		if (!source)
			return format("none, or a list with commas of %s",
				      either_of(STATUS_LINE_NAMES));
		sources[count++] = source;
	}
	sources[count] = NULL;

	return NULL;
}

static const char *check_lines(const char *list)
{
	const struct status_source *sources[STATUS_MAX_LINES + 1];

	return parse_lines(list, sources);
}

/* The service starts in the root directory, where a relative path would mean something else. */
static const char *check_disk(const char *path)
{
	return path[0] == '/' ? NULL : "a path that begins with /";
}

static void choose_content(struct status_content *content, const struct request *request)
{
	parse_lines(option_value(request, "lines") ?: STATUS_DEFAULT_LINES, content->sources);
	content->system.disk = option_value(request, "disk") ?: "/";
	content->job_interval = option_number(request, "command-interval", DEFAULT_JOB_INTERVAL);

	for (const char **command = option_values(request, "command"); *command; command++) {
		if (content->job_count == MAX_JOBS)
			errx(STATUS_USAGE, "there can be at most %u commands", MAX_JOBS);
		content->jobs[content->job_count++].command = *command;
	}
}

static void stop_jobs(struct status_content *content)
{
	for (unsigned int i = 0; i < content->job_count; i++)
		status_job_stop(&content->jobs[i]);
}

/* Starts each command afresh, and gives them up to @wait_ms to end. */
static void run_jobs(struct status_content *content, unsigned int wait_ms)
{
	unsigned int ended = 0;

	stop_jobs(content);
	for (unsigned int i = 0; i < content->job_count; i++)
		status_job_start(&content->jobs[i]);

	for (unsigned int ms = 0; ended < content->job_count && ms < wait_ms && !is_stopped;) {
		if (status_job_collect(&content->jobs[ended])) {
			ended++;
		} else {
			sleep_unless_stopped(JOB_POLL_MS);
			ms += JOB_POLL_MS;
		}
	}
}

static const struct status_lines *read_lines(struct status_content *content)
{
	content->lines.count = 0;
	for (const struct status_source **source = content->sources; *source; source++)
		(*source)->read(&content->lines, &content->system);

	for (unsigned int i = 0; i < content->job_count; i++) {
		status_job_collect(&content->jobs[i]);
		status_job_add_lines(&content->jobs[i], &content->lines);
	}

	return &content->lines;
}

static const struct status_lines *read_lines_once(struct status_content *content)
{
	run_jobs(content, content->job_interval * 1000);
	stop_jobs(content);

	return read_lines(content);
}

static void print_lines(const struct status_lines *lines)
{
	for (unsigned int i = 0; i < lines->count; i++) {
		const struct status_line *line = &lines->line[i];

		printf("%s%s%s\n", line->label ?: "", line->label ? " " : "", line->text);
	}
}

static time_t monotonic_seconds(void)
{
	return now_ns() / NSEC_PER_SEC;
}

static bool keep_drawing(struct status_screen *screen, struct status_content *content,
			 unsigned int interval)
{
	time_t start = monotonic_seconds(), jobs_due = 0;
	bool good = true;

	while (good && !is_stopped) {
		time_t seconds = monotonic_seconds() - start;

		if (seconds >= jobs_due) {
			run_jobs(content, 10 * JOB_POLL_MS);
			jobs_due = seconds + content->job_interval;
		}
		good = status_screen_update(screen, read_lines(content), seconds);
		if (good)
			sleep_unless_stopped(interval * 1000);
	}

	/* A page that stayed would show an old address as if it were current. */
	stop_jobs(content);
	if (screen->picture && screen->resume <= monotonic_seconds() - start)
		fb_clear(&screen->fb);

	return good;
}

static enum status run_status(const struct request *request)
{
	bool prints = option_given(request, "print");
	static struct status_content content;
	struct status_screen screen = {};
	const struct panel *panel = NULL;
	struct kept kept;

	if (!prints || request->device) {
		panel = panel_select(request->device);
		if (!panel)
			return STATUS_NO_PANEL;

		/* A bad line is reported, and the page then shows its default lines. */
		kept_load(&kept, panel);
		if (option_given(request, "if-kept") && kept.show != SHOW_STATUS)
			return STATUS_OK;
		request = kept_options(&kept, request);
	}

	choose_content(&content, request);
	screen.give_way = option_number(request, "give-way", DEFAULT_GIVE_WAY);
	if (!prints && !status_screen_open(&screen, panel))
		return STATUS_FAILED;

	block_stop_signals();
	status_system_start(&content.system);

	if (prints) {
		print_lines(read_lines_once(&content));
		return STATUS_OK;
	}
	if (option_given(request, "once")) {
		screen.give_way = 0;
		return status_of(status_screen_update(&screen, read_lines_once(&content), 0) &&
				 screen.picture && check_visible(panel, &screen.fb));
	}

	/* A panel that does not answer may be plugged in later, so this only warns. */
	check_visible(panel, &screen.fb);

	return status_of(keep_drawing(&screen, &content,
				      option_number(request, "interval", DEFAULT_INTERVAL)));
}

const struct command status_command = {
	.name = "status",
	.summary = "show the host's name, address and health",
	.details = "It runs until it is stopped. 'set --keep show=status' starts it at boot.",
	.options = (const struct command_option[]) {
		{ "lines", "LIST",
		  .help = "the lines and their order; by default\n" STATUS_DEFAULT_LINES
			  ";\nthere are also uptime and time",
		  .check = check_lines, .examples = STATUS_LINE_NAMES " none" },
		{ "command", "COMMAND", .help = "add what this command prints; may be repeated" },
		{ "disk", "PATH", .help = "report the file system of this path, and not of /",
		  .check = check_disk, .is_file = true },
		{ "interval", "N", .help = "update the page every N seconds; by default 2",
		  .min = 1, .max = MAX_SECONDS },
		{ "command-interval", "N",
		  .help = "run each command every N seconds, and for no\nlonger; by default 10",
		  .min = 1, .max = MAX_SECONDS },
		{ "give-way", "N",
		  .help = "leave another program's picture for N seconds;\nby default 30",
		  .max = MAX_SECONDS },
		{ "once", .help = "draw one page, and leave it there" },
		{ "print", .help = "print the lines instead; this needs no panel" },
		{ "if-kept", .help = "do nothing unless the panel has show=status" },
		{}
	},
	.panels = PANEL_BY_NAME,
	.run = run_status,
};
