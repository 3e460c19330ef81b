/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_COMMANDS_H
#define PMOLEDCTL_COMMANDS_H

#include <limits.h>

#include "panel.h"

enum status {
	STATUS_OK,
	STATUS_FAILED,
	STATUS_USAGE,
	STATUS_NO_PANEL,
	STATUS_PROBLEM_FOUND,
};

/* The parser, the help and the shell's completion all work from these declarations. */
struct command_option {
	const char *name;		/* without the dashes */
	const char *value;		/* what the help calls the value, or NULL for a flag */
	const char *help;		/* A newline starts another line. */
	unsigned int min, max;		/* If max is set, the value must be a number in range. */
	const char *choices;		/* If set, the value must be one of these words. */
	/* This optionally returns NULL for a good value, or else what the value must be. */
	const char *(*check)(const char *value);
	const char *examples;		/* Completion offers these words, but others are valid. */
	bool is_file;			/* Completion offers the names of files. */
};

enum command_panels {
	ONE_PANEL,			/* -d may be left out only if there is one panel. */
	EVERY_PANEL,			/* Without -d, request->panel is NULL. */
	PANEL_BY_NAME,			/* The command looks request->device up itself. */
	NO_PANEL,			/* The command has no -d. */
};

struct request;

struct command {
	const char *name;
	const char *operands;		/* as the help shows them, such as "[FILE]" */
	const char *summary;		/* up to 50 characters; NULL hides the command */
	const char *details;		/* more lines for "COMMAND --help", or NULL */
	const struct command_option *options;	/* The last is followed by {}. */
	int max_operands;
	bool operands_are_files;
	enum command_panels panels;

	/* This optional check runs before the panel is looked up, and exits on bad usage. */
	void (*check)(const struct request *request);
	enum status (*run)(const struct request *request);
	/* This optionally returns the words that completion offers for an operand. */
	const char *(*complete)(const struct request *request, const char *start);
};

struct given_option {
	const struct command_option *option;
	const char *value;		/* It is empty for a flag. */
};

/* This holds the parsed command line. */
struct request {
	const struct command *command;
	const char *device;		/* the value of -d, or NULL */
	const struct panel *panel;	/* NULL means every panel. */
	char **operands;		/* The last is followed by NULL. */
	struct given_option *given;	/* in the order of the command line, followed by {} */
};

/* Each of these is defined in one of the files cmd-*.c. */
extern const struct command clear_command;
extern const struct command complete_command;
extern const struct command console_command;
extern const struct command doctor_command;
extern const struct command hotplug_command;
extern const struct command list_command;
extern const struct command off_command;
extern const struct command on_command;
extern const struct command restore_command;
extern const struct command screenshot_command;
extern const struct command set_command;
extern const struct command setup_command;
extern const struct command show_command;
extern const struct command status_command;
extern const struct command testcard_command;
extern const struct command text_command;

/* The last is followed by NULL. */
extern const struct command *const commands[];

/* Each of these takes the name of an option that the command declares. */
const char *option_value(const struct request *request, const char *name);
const char **option_values(const struct request *request, const char *name);
unsigned int option_number(const struct request *request, const char *name, unsigned int fallback);

static inline bool option_given(const struct request *request, const char *name)
{
	return option_value(request, name);
}

static inline enum status status_of(bool success)
{
	return success ? STATUS_OK : STATUS_FAILED;
}

static inline bool request_covers(const struct request *request, const struct panel *panel)
{
	return !request->panel || streq(request->panel->name, panel->name);
}

#endif
