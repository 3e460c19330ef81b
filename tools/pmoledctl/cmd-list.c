// SPDX-License-Identifier: GPL-2.0-only
/* The command "list", which describes each panel as text or as JSON. */

#include <stdio.h>

#include "commands.h"
#include "sysfs.h"
#include "textfile.h"

enum type { STRING, NUMBER };

static void put_json_string(const char *text)
{
	putchar('"');
	while (*text) {
		__u32 code = utf8_next(&text);

		if (code < ' ' || code == '"' || code == '\\')
			printf("\\u%04x", code);
		else
			utf8_put(stdout, code);
	}
	putchar('"');
}

/* A value that is not known is left out of the text, and is null in JSON. */
static void put_field(bool json, const char *name, enum type type, const char *value)
{
	bool known = value && *value;

	if (!json) {
		if (known)
			printf("  %-14s%s\n", name, value);
		return;
	}

	printf(",\n    \"%s\": ", name);
	if (known && type == STRING)
		put_json_string(value);
	else
		fputs(known ? value : "null", stdout);
}

static void put_counters(bool json, const struct panel *panel)
{
	static const char *const counters[] = {
		"frames", "bytes", "transfers", "scrolls", "errors", "resyncs",
	};
	const char *stats = format("\n%s", panel_debugfs(panel, "stats"));

	for (size_t i = 0; i < ARRAY_SIZE(counters); i++) {
		const char *key = format("\n%s: ", counters[i]), *line = strstr(stats, key);
		const char *digits = line ? line + strlen(key) : "";

		put_field(json, counters[i], NUMBER,
			  format("%.*s", (int)strspn(digits, "0123456789"), digits));
	}
}

static void put_fields(bool json, const struct panel *panel)
{
	put_field(json, "label", STRING, panel->label);
	put_field(json, "model", STRING, read_attribute(panel->dir, "model"));
	put_field(json, "controller", STRING, read_attribute(panel->dir, "controller"));
	put_field(json, "pixel_format", STRING, pixel_format_name(panel->pixels));
	put_field(json, "bus", STRING, read_attribute(panel->dir, "bus"));
	put_field(json, "width", NUMBER, panel->width ? format("%u", panel->width) : NULL);
	put_field(json, "height", NUMBER, panel->width ? format("%u", panel->height) : NULL);
	put_field(json, "fb", STRING, panel->fb ? format("/dev/%s", panel->fb) : NULL);
	put_field(json, "card", STRING, panel->card ? format("/dev/dri/%s", panel->card) : NULL);
	put_field(json, "brightness", NUMBER, read_attribute(panel->backlight_dir, "brightness"));
	put_field(json, "health", STRING, read_attribute(panel->dir, "health"));
	put_field(json, "panel_state", STRING, read_attribute(panel->dir, "panel_state"));
	put_counters(json, panel);
}

static enum status run_list(const struct request *request)
{
	bool json = option_given(request, "json"), first = true;

	for (const struct panel *panel = panel_list(); panel; panel = panel->next) {
		if (!request_covers(request, panel))
			continue;

		if (json) {
			printf("%s\n  {\n    \"name\": ", first ? "[" : ",");
			put_json_string(panel->name);
			put_fields(true, panel);
			printf("\n  }");
		} else {
			printf("%s%s\n", first ? "" : "\n", panel->name);
			put_fields(false, panel);
		}
		first = false;
	}

	if (json)
		puts(first ? "[]" : "\n]");
	else if (first)
		warnx("there is no panel; 'pmoledctl doctor' tells why");

	return STATUS_OK;
}

static const struct command_option options[] = {
	{ .name = "json", .help = "print JSON" },
	{}
};

const struct command list_command = {
	.name = "list",
	.summary = "describe each panel",
	.options = options,
	.panels = EVERY_PANEL,
	.run = run_list,
};
