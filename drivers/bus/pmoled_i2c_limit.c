// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding a limit on the length of a write that an I2C adapter does not declare.
 *
 * The CP2112 refuses more than 61 bytes with -EINVAL, and a mux hides even a limit
 * that its parent declares. The FT260 fails more than 120 bytes with -EIO, as it does
 * for noise or a missing ACK. What tells a limit from those is that the long write
 * fails every time, and has never worked, while shorter ones in between do.
 */

#include <linux/jiffies.h>
#include <linux/limits.h>
#include <linux/minmax.h>

#include "bus/pmoled_i2c_limit.h"
#include "pmoled_compat.h"

#define MAX_REFUSALS	2
/* On a bus that fails one transfer in five, this many in a row happen once in 400,000. */
#define MAX_FAILURES	8

#define CP2112_MAX_LEN	60
/* With its control byte, a write of this length still has a length that fits eight bits. */
#define MAX_8BIT_LEN	(U8_MAX - 1)
#define HALF_A_PAGE	(PMOLED_I2C_MAX_LEN / 2)

/* A longer write is tried after a wait that doubles each time that it fails again. */
#define MIN_RETRY_S	30U
#define MAX_RETRY_S	3600U

/*
 * The CP2112's driver keeps only the low eight bits of a length, so it may send part of a
 * long write and report no error. No such write is tried until the adapter has taken one
 * that a CP2112 would refuse.
 */
static size_t pmoled_i2c_safe_len(const struct pmoled_i2c_limit *limit)
{
	return limit->longest > CP2112_MAX_LEN ? limit->declared :
						 min_t(size_t, limit->declared, MAX_8BIT_LEN);
}

void pmoled_i2c_limit_init(struct pmoled_i2c_limit *limit, size_t declared)
{
	*limit = (struct pmoled_i2c_limit){
		.declared = declared,
		.retry_s = MIN_RETRY_S,
	};
	limit->max_len = pmoled_i2c_safe_len(limit);
}
EXPORT_SYMBOL_IF_KUNIT(pmoled_i2c_limit_init);

static size_t pmoled_i2c_next_shorter(size_t len)
{
	if (len > MAX_8BIT_LEN)
		return MAX_8BIT_LEN;
	if (len > HALF_A_PAGE)
		return HALF_A_PAGE;

	return len > CP2112_MAX_LEN ? CP2112_MAX_LEN : len / 2;
}

static void pmoled_i2c_limit_set(struct pmoled_i2c_limit *limit, size_t len, unsigned long now)
{
	limit->learned = len;
	limit->max_len = len;
	limit->longest = min(limit->longest, len);
	limit->failures = 0;
	limit->retry_at = now + limit->retry_s * HZ;
}

static void pmoled_i2c_write_worked(struct pmoled_i2c_limit *limit, size_t len, unsigned long now)
{
	limit->longest = max(limit->longest, len);
	limit->bus_works = true;
	if (len >= limit->suspect)
		limit->failures = 0;

	if (limit->learned)
		limit->learned = max(limit->learned, len);
	if (!limit->learned || time_after_eq(now, limit->retry_at))
		limit->max_len = pmoled_i2c_safe_len(limit);
}

static void pmoled_i2c_write_failed(struct pmoled_i2c_limit *limit, size_t len, bool refused,
				    unsigned long now)
{
	if (limit->learned && len > limit->learned) {
		limit->retry_s = min(2 * limit->retry_s, MAX_RETRY_S);
		pmoled_i2c_limit_set(limit, limit->learned, now);
		return;
	}

	/* Nothing is shorter than one byte, and noise or a dead bus explains the other cases. */
	if (len == 1 || (!refused && (len <= limit->longest || !limit->bus_works)))
		return;

	limit->suspect = limit->failures ? min(limit->suspect, len) : len;
	limit->bus_works = false;
	if (++limit->failures < (refused ? MAX_REFUSALS : MAX_FAILURES))
		return;

	limit->retry_s = MIN_RETRY_S;
	pmoled_i2c_limit_set(limit, pmoled_i2c_next_shorter(limit->suspect), now);
}

/**
 * pmoled_i2c_limit_update - Learn from the result of a write
 * @limit: what is known so far
 * @len: the length of the write
 * @error: its result
 * @now: the time, in jiffies
 *
 * Return: the most that the next write should carry.
 */
size_t pmoled_i2c_limit_update(struct pmoled_i2c_limit *limit, size_t len, int error,
			       unsigned long now)
{
	if (error)
		pmoled_i2c_write_failed(limit, len, pmoled_i2c_is_refusal(error), now);
	else
		pmoled_i2c_write_worked(limit, len, now);

	return limit->max_len;
}
EXPORT_SYMBOL_IF_KUNIT(pmoled_i2c_limit_update);
