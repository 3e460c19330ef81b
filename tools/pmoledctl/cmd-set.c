// SPDX-License-Identifier: GPL-2.0-only
/* The command "set", which prints or changes the settings. */

#include <stdio.h>

#include "kept.h"

/* This holds the operands. "show" is no setting of the driver, and only goes to pmoled.conf. */
struct assignments {
	struct changes changes;
	bool has_changes;
	const char *show;
};

static void parse_operands(struct assignments *wanted, char **operands)
{
	for (; *operands; operands++) {
		char *value = *operands;
		const char *name = strsep(&value, "="), *problem;
		enum show show;

		if (!value)
			errx(STATUS_USAGE, "'%s' is not of the form NAME=VALUE", name);

		if (streq(name, "show")) {
			problem = show_parse(value, &show);
			wanted->show = value;
		} else {
			problem = changes_add(&wanted->changes, name, value);
			wanted->has_changes = true;
		}
		if (problem)
			errx(STATUS_FAILED, "%s", problem);
	}
}

/* A name such as fb1 is of no use for a panel that is absent, since it may go to any other. */
static const struct panel *present_or_expected(const char *name)
{
	struct panel *expected = allocate(sizeof(*expected));
	unsigned int number;
	char more;

	for (const struct panel *panel = panel_list(); panel; panel = panel->next)
		if (panel_is_called(panel, name))
			return panel_select(name);
	if (!*name || *name == '/' || strpbrk(name, "\r\n") ||
	    sscanf(name, "fb%u%c", &number, &more) == 1 ||
	    sscanf(name, "card%u%c", &number, &more) == 1)
		return panel_select(name);

	warnx("no panel is called '%s' at present", name);
	expected->name = name;
	return expected;
}

static bool apply_and_keep(const struct assignments *wanted, const struct panel *panel,
			   const struct panel *panel_to_show)
{
	struct conffile conf;

	if (!kept_edit(&conf, panel))
		return false;

	for (size_t i = 0; i < SETTINGS; i++)
		if (wanted->changes.value[i])
			conffile_set(&conf, panel, settings[i].name, wanted->changes.value[i]);
	if (wanted->show)
		kept_set_show(&conf, panel_to_show, wanted->show);

	return conffile_stage(&conf) &&
	       conffile_finish(&conf, changes_apply(&wanted->changes, panel));
}

static enum status run_set(const struct request *request)
{
	bool keep = option_given(request, "keep");
	struct assignments wanted = {};
	const struct panel *panel;

	if (keep && !request->operands[0])
		errx(STATUS_USAGE, "--keep needs a NAME=VALUE to keep");
	parse_operands(&wanted, request->operands);
	if (wanted.show && !keep)
		errx(STATUS_USAGE, "show is what a panel shows from boot, so it needs --keep");

	if (wanted.show && !wanted.has_changes && !request->device)
		return status_of(apply_and_keep(&wanted, NULL, NULL));

	panel = wanted.show && !wanted.has_changes ? present_or_expected(request->device) :
						     panel_select(request->device);
	if (!panel)
		return STATUS_NO_PANEL;
	if (keep)
		return status_of(apply_and_keep(&wanted, panel, request->device ? panel : NULL));
	if (wanted.has_changes)
		return status_of(changes_apply(&wanted.changes, panel));

	for (size_t i = 0; i < SETTINGS; i++)
		printf("%s=%s\n", settings[i].name, setting_get(panel, &settings[i]));

	return STATUS_OK;
}

static const char *complete_set(const struct request *request, const char *start)
{
	const char *name = format("%.*s", (int)strcspn(start, "="), start), *names = "show=";
	const struct setting *setting = setting_called(name);

	(void)request;

	if (streq(name, start)) {
		for (size_t i = 0; i < SETTINGS; i++)
			names = format("%s %s=", names, settings[i].name);
		return names;
	}

	if (!setting)
		return streq(name, "show") ? SHOW_NAMES : NULL;

	return setting->max == 1 ? "0 1" : setting->words;
}

static const struct command_option options[] = {
	{ .name = "keep", .help = "also after a reboot, by way of " CONFFILE_PATH },
	{}
};

const struct command set_command = {
	.name = "set",
	.operands = "[NAME=VALUE...]",
	.summary = "change settings, or else print them all",
	.details = "With --keep, show=status, console or nothing chooses what is shown from boot:\n"
		   "on the panel that -d names, or else on all. The panel need not be there yet.",
	.options = options,
	.max_operands = INT_MAX,
	.panels = PANEL_BY_NAME,
	.run = run_set,
	.complete = complete_set,
};
