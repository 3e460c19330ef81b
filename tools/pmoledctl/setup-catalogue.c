// SPDX-License-Identifier: GPL-2.0-only
/* Reads the names of the panels from scripts/catalogue, and handles lists of their parameters. */

#include <stdio.h>
#include <stdlib.h>

#include "script.h"
#include "setup.h"

#define CATALOGUE	"../catalogue"

static char *read_catalogue(const char *argument)
{
	char *text = script_output(CATALOGUE, argument);

	if (!text)
		errx(STATUS_FAILED, "cannot run %s; install pmoledctl again",
		     script_path(CATALOGUE));

	return trim(text);
}

static struct model parse_model(char *line)
{
	char *name = strsep(&line, " "), *kind = strsep(&line, " ");
	char *compatible = strsep(&line, " "), *chip = strsep(&line, " ");
	char *size = strsep(&line, " "), *supply = strsep(&line, " ");
	struct model model = { .name = name, .chip = chip, .buses = line };

	if (!line || !strchr(compatible, ',') ||
	    sscanf(size, "%ux%u", &model.width, &model.height) != 2)
		errx(STATUS_FAILED, "%s has a bad line for '%s'", script_path(CATALOGUE), name);

	model.part = streq(kind, "alias") ? name : strchr(compatible, ',') + 1;
	model.is_product = !has_word("generic alias", kind);
	model.has_pump = streq(supply, "pump");

	return model;
}

/* The last model is followed by {}. */
const struct model *catalogue(void)
{
	static struct model *models;
	size_t count = 0;
	char *text;

	if (models)
		return models;

	text = read_catalogue(NULL);
	for (const char *c = text; *c; c++)
		count += *c == '\n';

	models = allocate((count + 2) * sizeof(*models));
	for (struct model *model = models; text; model++)
		*model = parse_model(strsep(&text, "\n"));

	return models;
}

const struct model *model_called(const char *name)
{
	for (const struct model *model = catalogue(); model->name; model++)
		if (!strcasecmp(model->name, name))
			return model;

	return NULL;
}

/* Returns the parameters that a ready-made board's name stands for. @model may be NULL. */
const char *model_wiring(const struct model *model, const char *bus)
{
	static const char *rows;
	const char *start, *row;

	if (!model || !model->is_product)
		return "";
	if (!rows)
		rows = format("\n%s\n", read_catalogue("wiring"));

	start = format("\n%s %s ", model->name, bus);
	row = strstr(rows, start);
	if (!row)
		return "";

	row += strlen(start);
	return format("%.*s", (int)strcspn(row, "\n"), row);
}

const char *params_join(const char *first, const char *second)
{
	return format("%s%s%s", first, *first && *second ? "," : "", second);
}

/* Returns NULL if the list lacks that parameter, and an empty string if it has no value. */
const char *params_value(const char *params, const char *name)
{
	char *rest = format("%s", params);

	while (rest) {
		char *value = strsep(&rest, ",");

		if (!strcasecmp(trim(strsep(&value, "=")), name))
			return value ? trim(value) : "";
	}

	return NULL;
}
