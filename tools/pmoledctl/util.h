/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_UTIL_H
#define PMOLEDCTL_UTIL_H

#include <err.h>
#include <linux/types.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <string.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define __printf(string, first)	__attribute((format(printf, string, first)))

/* These print a message and evaluate to false, for use in "return fail(...)". */
#define fail(...)		(warnx(__VA_ARGS__), false)
#define fail_errno(...)		(warn(__VA_ARGS__), false)

static inline bool streq(const char *a, const char *b)
{
	return !strcmp(a, b);
}

static inline bool starts_with(const char *string, const char *prefix)
{
	return !strncmp(string, prefix, strlen(prefix));
}

/* pmoledctl runs only briefly, so it never frees what these allocate. */
void *allocate(size_t size);
char *vformat(const char *fmt, va_list args) __printf(1, 0);
char *format(const char *fmt, ...) __printf(1, 2);
char *trim(char *string);
bool parse_number(const char *string, unsigned int min, unsigned int max, unsigned int *number);
bool parse_switch(const char *string, bool *is_on);
bool has_word(const char *words, const char *word);
const char *either_of(const char *words);

#endif
