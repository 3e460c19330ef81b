/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PMOLED_I2C_LIMIT_H
#define PMOLED_I2C_LIMIT_H

#include <linux/errno.h>
#include <linux/types.h>

#include "bus/pmoled_bus.h"

/* Paged RAM's longest transfer is a page, behind its address and the control bytes for that. */
#define PMOLED_I2C_MAX_SHARED	3
#define PMOLED_I2C_MAX_LEN	(2 * PMOLED_I2C_MAX_SHARED + PMOLED_MAX_WRITE)

/**
 * struct pmoled_i2c_limit - What is known of the longest write that an adapter takes
 * @declared: the limit that the adapter declares
 * @learned: the limit that failures have shown, or 0
 * @max_len: the limit in force: @learned, or up to @declared while that is being tried
 * @longest: the longest write that has worked
 * @suspect: the shortest of the writes that @failures counts
 * @failures: how many writes have failed in a way that a limit would explain
 * @bus_works: a write has worked since the last of those failures
 * @retry_at: when to try @declared again, in jiffies
 * @retry_s: how long the next such wait will be
 *
 * The lengths do not include the first control byte.
 */
struct pmoled_i2c_limit {
	size_t declared;
	size_t learned;
	size_t max_len;
	size_t longest;
	size_t suspect;
	unsigned int failures;
	bool bus_works;
	unsigned long retry_at;
	unsigned int retry_s;
};

/* By Documentation/i2c/fault-codes.rst, an adapter gives these before it starts any I/O. */
static inline bool pmoled_i2c_is_refusal(int error)
{
	return error == -EINVAL || error == -EOPNOTSUPP;
}

void pmoled_i2c_limit_init(struct pmoled_i2c_limit *limit, size_t declared);
size_t pmoled_i2c_limit_update(struct pmoled_i2c_limit *limit, size_t len, int error,
			       unsigned long now);

#endif
