// SPDX-License-Identifier: GPL-2.0-only
/* Stores values until the next boot, each in a file of its own under /run. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "runstate.h"
#include "sysfs.h"

#define RUNSTATE_DIR	"/run/pmoled"

static int lock_fd = -1;

bool runstate_exists(void)
{
	return !access(RUNSTATE_DIR, F_OK);
}

bool runstate_create(void)
{
	return !mkdir(RUNSTATE_DIR, 0700) || errno == EEXIST ||
	       fail_errno("cannot create %s", RUNSTATE_DIR);
}

/* Locks out other instances until this one unlocks or ends. Only root can open the directory. */
bool runstate_lock(void)
{
	if (!runstate_create())
		return false;
	if (lock_fd < 0)
		lock_fd = open(RUNSTATE_DIR, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (lock_fd < 0 || flock(lock_fd, LOCK_EX))
		return fail_errno("cannot lock %s", RUNSTATE_DIR);

	return true;
}

void runstate_unlock(void)
{
	flock(lock_fd, LOCK_UN);
}

/* Returns an empty string for a name that has no value. */
const char *runstate_get(const char *name)
{
	return read_attribute(RUNSTATE_DIR, name);
}

/* A @value of NULL removes the name. */
bool runstate_set(const char *name, const char *value)
{
	const char *path = format("%s/%s", RUNSTATE_DIR, name);
	FILE *out;

	if (!value)
		return !unlink(path) || errno == ENOENT || fail_errno("cannot remove %s", path);

	out = fopen(path, "we");
	if (!out || fprintf(out, "%s\n", value) < 0 || fclose(out))
		return fail_errno("cannot write %s", path);

	return true;
}
