// SPDX-License-Identifier: GPL-2.0-only
/*
 * Telling an undeclared limit on a write's length from noise and from a dead bus.
 */

#include <linux/jiffies.h>

#include "bus/pmoled_i2c_limit.h"
#include "fixture.h"

#define DECLARED	132
#define PAGE		128
#define ADDRESS		3

struct adapter {
	struct pmoled_i2c_limit limit;
	/* Writes longer than this fail with @error. */
	size_t longest;
	int error;
	/* Any write fails with a chance of one in this many. */
	unsigned int noise;
	struct rnd_state rng;
	unsigned long now;
	unsigned int failures;
};

static struct adapter *adapter_create(struct kunit *test, size_t longest, int error)
{
	struct adapter *adapter = fixture_alloc(test, sizeof(*adapter));

	pmoled_i2c_limit_init(&adapter->limit, DECLARED);
	adapter->longest = longest;
	adapter->error = error;
	/* The clock wraps during the test. */
	adapter->now = -10UL * HZ;
	prandom_seed_state(&adapter->rng, 1);

	return adapter;
}

static bool adapter_write(struct adapter *adapter, size_t wanted)
{
	size_t len = min(wanted, adapter->limit.max_len);
	bool fails = len > adapter->longest ||
		     (adapter->noise && !random_below(&adapter->rng, adapter->noise));

	adapter->failures += fails;
	pmoled_i2c_limit_update(&adapter->limit, len, fails ? adapter->error : 0, adapter->now);

	return !fails;
}

static void send_pages(struct adapter *adapter, unsigned int count)
{
	while (count--)
		if (adapter_write(adapter, ADDRESS))
			adapter_write(adapter, PAGE);
}

static void limit_is_found_whatever_the_errno(struct kunit *test)
{
	static const int errors[] = { -EIO, -EINVAL, -EOPNOTSUPP, -ETIMEDOUT, -ENXIO, -EPROTO };

	for (size_t i = 0; i < ARRAY_SIZE(errors); i++) {
		for (size_t longest = ADDRESS; longest < PAGE; longest++) {
			struct adapter *adapter = adapter_create(test, longest, errors[i]);

			send_pages(adapter, 64);
			KUNIT_ASSERT_LE(test, adapter->limit.max_len, longest);
			KUNIT_ASSERT_GT(test, 2 * adapter->limit.max_len + 1, longest);
			kunit_kfree(test, adapter);
		}
	}
}

/* Each round starts afresh, since a length that has worked once is never in doubt. */
static void noise_is_no_limit(struct kunit *test)
{
	struct adapter *adapter = adapter_create(test, DECLARED, -EIO);

	adapter->noise = 5;
	for (int round = 0; round < 2000; round++) {
		pmoled_i2c_limit_init(&adapter->limit, DECLARED);
		send_pages(adapter, 16);
		KUNIT_ASSERT_EQ(test, adapter->limit.max_len, DECLARED);
	}

	adapter->noise = 2;
	send_pages(adapter, 20000);
	KUNIT_EXPECT_EQ(test, adapter->limit.learned, 0);
}

static void dead_bus_is_no_limit(struct kunit *test)
{
	struct adapter *adapter = adapter_create(test, DECLARED, -EIO);

	adapter_write(adapter, ADDRESS);
	adapter->longest = 0;
	for (int i = 0; i < 100; i++)
		adapter_write(adapter, PAGE);
	KUNIT_EXPECT_EQ(test, adapter->limit.max_len, DECLARED);
}

static void one_refusal_is_no_limit(struct kunit *test)
{
	struct adapter *adapter = adapter_create(test, DECLARED, -EINVAL);

	for (int i = 0; i < 10; i++) {
		adapter->longest = ADDRESS;
		send_pages(adapter, 1);
		adapter->longest = DECLARED;
		send_pages(adapter, 1);
	}
	KUNIT_EXPECT_EQ(test, adapter->limit.learned, 0);
}

static void run_for_hours(struct adapter *adapter, unsigned int hours)
{
	for (int i = 0; i < hours * 360; i++) {
		adapter->now += 10 * HZ;
		send_pages(adapter, 1);
	}
}

static void limit_is_tried_again_ever_more_rarely(struct kunit *test)
{
	struct adapter *adapter = adapter_create(test, 119, -EIO);

	send_pages(adapter, 16);
	adapter->failures = 0;
	run_for_hours(adapter, 1);
	KUNIT_EXPECT_EQ(test, adapter->failures, 6);
	run_for_hours(adapter, 10);
	KUNIT_EXPECT_EQ(test, adapter->failures, 6 + 10);

	adapter->longest = DECLARED;
	run_for_hours(adapter, 1);
	KUNIT_EXPECT_EQ(test, adapter->limit.max_len, DECLARED);
}

/* A CP2112 would take 257 to 317 bytes for 1 to 61, and report that all of them had arrived. */
static void long_write_waits_until_a_cp2112_is_ruled_out(struct kunit *test)
{
	struct adapter *adapter = adapter_create(test, 60, -EINVAL);

	pmoled_i2c_limit_init(&adapter->limit, 1024);
	for (int hour = 0; hour < 50; hour++, adapter->now += 3600 * HZ) {
		KUNIT_ASSERT_LT(test, adapter->limit.max_len, 255);
		adapter_write(adapter, hour % 2 ? 1024 : 60);
	}

	adapter->longest = 1024;
	pmoled_i2c_limit_init(&adapter->limit, 1024);
	adapter_write(adapter, 61);
	KUNIT_EXPECT_EQ(test, adapter->limit.max_len, 1024);
}

static struct kunit_case i2c_limit_cases[] = {
	KUNIT_CASE(limit_is_found_whatever_the_errno),
	KUNIT_CASE(noise_is_no_limit),
	KUNIT_CASE(dead_bus_is_no_limit),
	KUNIT_CASE(one_refusal_is_no_limit),
	KUNIT_CASE(limit_is_tried_again_ever_more_rarely),
	KUNIT_CASE(long_write_waits_until_a_cp2112_is_ruled_out),
	{ }
};

static struct kunit_suite i2c_limit_suite = {
	.name = "pmoled-i2c-limit",
	.test_cases = i2c_limit_cases,
};

kunit_test_suite(i2c_limit_suite);
