// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading one property, with an error that names it, its value and what is allowed.
 */

#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/property.h>

#include "chips/pmoled_property_reader.h"

void pmoled_property_reject(struct pmoled_reader *reader, const char *fmt, ...)
{
	va_list args;
	struct va_format message = { .fmt = fmt, .va = &args };

	/* Only the first error is logged, since later ones may merely follow from it. */
	if (reader->error)
		return;

	va_start(args, fmt);
	dev_err(reader->dev, "%pV\n", &message);
	va_end(args);
	reader->error = -EINVAL;
}

u32 pmoled_property_u32(struct pmoled_reader *reader, const char *name, u32 fallback)
{
	u32 value;

	if (!device_property_present(reader->dev, name))
		return fallback;

	if (device_property_count_u32(reader->dev, name) != 1 ||
	    device_property_read_u32(reader->dev, name, &value)) {
		pmoled_property_reject(reader, "%s is malformed, must be one 32-bit number", name);
		return fallback;
	}

	return value;
}

/* The result is within the range even after an error. */
u32 pmoled_property_range(struct pmoled_reader *reader, const char *name, u32 fallback,
			  u32 min, u32 max)
{
	u32 value = pmoled_property_u32(reader, name, fallback);

	if (value >= min && value <= max)
		return value;

	pmoled_property_reject(reader, "%s is %u, must be %u..%u", name, value, min, max);
	return min;
}

/* Returns @supported. If that is false, the property is rejected if it is present. */
bool pmoled_property_applies(struct pmoled_reader *reader, const char *name, bool supported)
{
	if (!supported && device_property_present(reader->dev, name))
		pmoled_property_reject(reader, "%s is set, must be absent on this controller",
				       name);

	return supported;
}

/**
 * pmoled_property_choice - Read a setting that has a few values
 * @reader: the reader
 * @name: the property
 * @fallback: the value if the property is absent
 * @choices: what the controller offers
 * @words: the spelling of each value of a string property, or NULL for a number
 *
 * Return: the command that selects the value; an empty one if there is none.
 */
struct pmoled_command pmoled_property_choice(struct pmoled_reader *reader, const char *name,
					     u32 fallback, const struct pmoled_choices *choices,
					     const char *const *words)
{
	bool present = device_property_present(reader->dev, name);
	char number[12], word[24], allowed[80] = "absent on this controller";
	const char *given = number;
	size_t len = 0;

	if (!words)
		snprintf(number, sizeof(number), "%u", pmoled_property_u32(reader, name, fallback));
	else if (device_property_read_string(reader->dev, name, &given) || !*given)
		given = "not a word";

	for (unsigned int i = 0; i < choices->count; i++) {
		const struct pmoled_choice *choice = &choices->list[i];
		const char *separator = i + 1 < choices->count ? ", " : " or ";

		if (words)
			strscpy(word, words[choice->value], sizeof(word));
		else
			snprintf(word, sizeof(word), "%u", choice->value);

		if (present ? !strcmp(given, word) : choice->value == fallback)
			return choice->command;

		len += scnprintf(allowed + len, sizeof(allowed) - len, "%s%s",
				 i ? separator : "", word);
	}

	if (present)
		pmoled_property_reject(reader, "%s is %s, must be %s", name, given, allowed);

	return (struct pmoled_command){ };
}
