// SPDX-License-Identifier: GPL-2.0-only
/* Helpers for memory, strings and numbers. */

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>

#include "util.h"

void *allocate(size_t size)
{
	void *zeroes = calloc(1, size);

	if (!zeroes)
		err(EXIT_FAILURE, NULL);

	return zeroes;
}

char *vformat(const char *fmt, va_list args)
{
	char *string;

	if (vasprintf(&string, fmt, args) < 0)
		err(EXIT_FAILURE, NULL);

	return string;
}

char *format(const char *fmt, ...)
{
	va_list args;
	char *string;

	va_start(args, fmt);
	string = vformat(fmt, args);
	va_end(args);

	return string;
}

char *trim(char *string)
{
	char *end = string + strlen(string);

	while (end > string && isspace((unsigned char)end[-1]))
		*--end = '\0';
	while (isspace((unsigned char)*string))
		string++;

	return string;
}

/* Accepts decimal digits only. There is no sign, and a leading zero does not mean octal. */
bool parse_number(const char *string, unsigned int min, unsigned int max, unsigned int *number)
{
	unsigned long long value;

	if (!*string || string[strspn(string, "0123456789")])
		return false;

	value = strtoull(string, NULL, 10);
	if (value < min || value > max)
		return false;

	*number = value;
	return true;
}

bool parse_switch(const char *string, bool *is_on)
{
	*is_on = has_word("1 yes on true", string);

	return *is_on || has_word("0 no off false", string);
}

/* @words is a list with a space between its words. */
bool has_word(const char *words, const char *word)
{
	return *word && !strchr(word, ' ') && strstr(format(" %s ", words), format(" %s ", word));
}

/* Turns "a b c" into "a, b or c". */
const char *either_of(const char *words)
{
	char *rest = format("%s", words);
	const char *text = strsep(&rest, " ");

	while (rest) {
		const char *word = strsep(&rest, " ");

		text = format("%s%s%s", text, rest ? ", " : " or ", word);
	}

	return text;
}
