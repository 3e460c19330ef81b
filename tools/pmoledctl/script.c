// SPDX-License-Identifier: GPL-2.0-only
/* Finds and runs the installer's scripts, which are the only code that reads the boot files. */

#include <fcntl.h>
#include <libgen.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "script.h"
#include "textfile.h"

#define SCRIPTS	"/share/pmoled/scripts/install"

/* The scripts are under the same prefix as this program. The file may be missing. */
const char *script_path(const char *name)
{
	const char *dir = getenv("PMOLED_SCRIPTS");
	char *program = realpath("/proc/self/exe", NULL);

	if (!dir)
		dir = format("%s" SCRIPTS, program ? dirname(dirname(program)) : "/usr");

	return format("%s/%s", dir, name);
}

/* Returns what the script has printed, or NULL if it is missing or has failed. */
char *script_output(const char *name, const char *argument)
{
	const char *path = script_path(name);
	int ends[2], status;
	char *text;
	pid_t child;
	FILE *in;

	if (pipe2(ends, O_CLOEXEC))
		err(EXIT_FAILURE, "cannot run %s", path);
	child = fork();
	if (child < 0)
		err(EXIT_FAILURE, "cannot run %s", path);
	if (!child) {
		dup2(ends[1], STDOUT_FILENO);
		execl(path, path, argument, NULL);
		_exit(EXIT_FAILURE);
	}

	close(ends[1]);
	in = fdopen(ends[0], "r");
	if (!in)
		err(EXIT_FAILURE, "cannot read from %s", path);
	text = textfile_read(in, path);
	fclose(in);

	return waitpid(child, &status, 0) == child && !status ? text : NULL;
}
