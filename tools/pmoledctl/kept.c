// SPDX-License-Identifier: GPL-2.0-only
/*
 * Gives the lines of pmoled.conf their meaning. Each value is checked by the code that checks
 * it on the command line, so the two accept the same.
 */

#include <stdlib.h>

#include "kept.h"
#include "options.h"
#include "vt.h"

/* Like the other parsers here, this returns an error message, or NULL on success. */
const char *show_parse(const char *value, enum show *show)
{
	if (!has_word(SHOW_NAMES, value))
		return format("show is '%s', must be %s", value, either_of(SHOW_NAMES));

	*show = streq(value, "status") ? SHOW_STATUS :
		streq(value, "console") ? SHOW_CONSOLE : SHOW_NOTHING;
	return NULL;
}

/* A console would draw over the status page, so "show" also decides where the console is. */
static const char *parse_show(struct kept *kept, const char *value)
{
	const char *problem = show_parse(value, &kept->show);

	if (!problem)
		kept->console = kept->show == SHOW_CONSOLE ? CONSOLE_ON : CONSOLE_OFF;

	return problem;
}

static const char *parse_console(struct kept *kept, const char *value)
{
	if (streq(value, "off")) {
		kept->console = CONSOLE_OFF;
		if (kept->show == SHOW_CONSOLE)
			kept->show = SHOW_NOTHING;
		return NULL;
	}

	if (!streq(value, "on") && !parse_number(value, 1, VT_LAST, &kept->vt))
		return format("console is '%s', must be on, off or 1 to %u", value, VT_LAST);

	kept->console = CONSOLE_ON;
	kept->show = SHOW_CONSOLE;
	return NULL;
}

static const char *parse_console_option(struct kept *kept, const struct conffile_line *line)
{
	const char *problem = option_check(option_called("console", line->name), line->value);

	if (problem)
		return format("%s %s", line->name, problem);

	if (streq(line->name, "vt")) {
		kept->vt = strtoul(line->value, NULL, 10);
		kept->vt_place = line->place;
	} else {
		kept->font = line->value;
		kept->font_place = line->place;
	}

	return NULL;
}

static size_t count_options(const struct given_option *list)
{
	size_t count = 0;

	while (list && list[count].option)
		count++;

	return count;
}

/* Returns @first without the options that @replacing has, followed by @second. */
static struct given_option *join_options(const struct given_option *first,
					 const struct given_option *replacing,
					 const struct given_option *second)
{
	size_t count = count_options(first) + count_options(second);
	struct given_option *joined = allocate((count + 1) * sizeof(*joined)), *end = joined;

	for (; first && first->option; first++) {
		const struct given_option *other = replacing;

		while (other && other->option && other->option != first->option)
			other++;
		if (!other || !other->option)
			*end++ = *first;
	}
	while (second && second->option)
		*end++ = *second++;

	return joined;
}

/* A panel's own lines replace the lines of that name for all panels, which are in @common. */
static const char *parse_status_option(struct kept *kept, struct given_option **common,
				       const struct conffile_line *line)
{
	const char *name = line->name + strlen(CONFFILE_STATUS), *problem;
	const struct command_option *option = option_called("status", name);
	struct given_option **list = line->section ? &kept->status : common;
	const struct given_option given[2] = { { option, line->value } };
	const struct given_option flag[2] = { { option, "" } };
	bool is_set;

	if (!option)
		return format("status has no option --%s; see 'pmoledctl status --help'", name);

	if (option->value) {
		problem = option_check(option, line->value);
		if (problem)
			return format("%s %s", line->name, problem);
		*list = join_options(*list, NULL, given);
	} else if (parse_switch(line->value, &is_set)) {
		*list = join_options(*list, flag, is_set ? flag : NULL);
	} else {
		return format("%s is '%s', must be yes or no", line->name, line->value);
	}

	if (line->section)
		*common = join_options(*common, given, NULL);

	return NULL;
}

static const char *parse(struct kept *kept, struct given_option **common,
			 const struct conffile_line *line)
{
	const char *name = line->name;

	if (!name)
		return line->problem;
	if (streq(name, "show"))
		return parse_show(kept, line->value);
	if (streq(name, "console"))
		return parse_console(kept, line->value);
	if (has_word("font vt", name))
		return parse_console_option(kept, line);
	if (starts_with(name, CONFFILE_STATUS))
		return parse_status_option(kept, common, line);
	if (!setting_called(name))
		return format("%s show console font vt " CONFFILE_STATUS "OPTION",
			      no_such_setting(name));

	return changes_add(&kept->changes, name, line->value);
}

/*
 * Prints what is wrong with the lines that may be meant for @panel, or with any line if
 * @panel is NULL. Returns whether all of them are good.
 */
bool kept_report(const struct conffile *conf, const struct panel *panel)
{
	bool good = true;

	for (const struct conffile_line *line = conf->lines; line; line = line->next) {
		struct given_option *common = NULL;
		struct kept scratch = {};
		const char *problem = parse(&scratch, &common, line);

		if (problem && (!panel || !line->section || !*line->section ||
				conffile_is_for(line, panel)))
			good = fail("%s: %s", line->place, problem);
	}

	return good;
}

/*
 * Returns false, with @kept empty, if a section of @panel has a bad line. A bad line above
 * the sections is passed over, since it would otherwise cost every panel its settings.
 */
bool kept_read(struct kept *kept, const struct conffile *conf, const struct panel *panel)
{
	const char **forced_off = &kept->changes.value[setting_called(FORCED_OFF) - settings];
	struct given_option *common = NULL;

	*kept = (struct kept){};
	for (const struct conffile_line *line = conf->lines; line; line = line->next) {
		if (line->section && !conffile_is_for(line, panel))
			continue;
		if (parse(kept, &common, line) && line->section) {
			*kept = (struct kept){};
			return false;
		}
	}
	kept->status = join_options(common, NULL, kept->status);

	/* Only "pmoledctl on" ends an "off". A kept 0 would end it whenever the panel is probed. */
	kept->is_off = *forced_off && streq(*forced_off, "1");
	if (!kept->is_off)
		*forced_off = NULL;

	return true;
}

/* Reads /etc/pmoled.conf as kept_read() does, and prints what is wrong with it. */
bool kept_load(struct kept *kept, const struct panel *panel)
{
	struct conffile conf;

	*kept = (struct kept){};
	if (!conffile_load(&conf, CONFFILE_PATH))
		return false;
	kept_report(&conf, panel);

	return kept_read(kept, &conf, panel);
}

/* Returns @request of "status" with the kept options that its command line does not have. */
struct request *kept_options(const struct kept *kept, const struct request *request)
{
	struct request *merged = allocate(sizeof(*merged));

	*merged = *request;
	merged->given = join_options(kept->status, request->given, request->given);

	return merged;
}
