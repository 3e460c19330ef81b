/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Test cases, reported as TAP. Each runs in a process of its own, so a failed
 * check simply ends it, and what it has open or mapped goes with it.
 */
#ifndef TAP_H
#define TAP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdnoreturn.h>

#define BIT(number) (1U << (number))
#define ARRAY_SIZE(array) ((int)(sizeof(array) / sizeof(*(array))))

/* Runs its body once, and leaves go_ set if that ends with a break. */
#define once_with(item, value) for (__auto_type item = (value); go_; go_ = !go_)
/* Points @item at each element in turn. */
#define for_each(item, array)								\
	for (size_t at_ = 0, go_ = true;						\
	     go_ && at_ < sizeof(array) / sizeof((array)[0]); at_++, go_ = !go_)	\
		once_with(item, (array) + at_)

/* Runs @test(@arg), unless $CASE is set and none of its texts is part of the name. */
[[gnu::format(printf, 3, 4)]]
void test_case(void (*test)(const void *arg), const void *arg, const char *name, ...);
void test_set_topic(const char *name);
/* @finish ends each case that has passed so far; @clean_up follows every case, in the parent. */
void test_set_hooks(void (*finish)(void), void (*clean_up)(void));
/* Prints the plan and returns the exit status. */
int test_done(void);

/* @quick, or @thorough under "make soak". */
int effort(int quick, int thorough);

/* Says where in a loop the case is, should a later check fail. */
[[gnu::format(printf, 1, 2)]]
void step(const char *format, ...);
[[gnu::format(printf, 1, 2)]]
void note(const char *format, ...);
[[gnu::format(printf, 1, 2)]]
noreturn void fail(const char *format, ...);
[[gnu::format(printf, 2, 3)]]
void check(bool ok, const char *complaint, ...);
void check_equal(long seen, long wanted, const char *what);
void check_range(long seen, long least, long most, const char *what);
/* For system calls: fails with errno's text when @result is negative. */
long must(long result, const char *what);

/* Guest time. It counts instructions and skips idle time, so sleeping is free. */
long now_us(void);
void sleep_ms(long ms);
/* For a loop that polls: sleeps a little, or fails once @deadline_us has passed. */
void keep_waiting(long deadline_us, const char *what);

#endif
