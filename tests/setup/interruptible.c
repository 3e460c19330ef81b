// SPDX-License-Identifier: GPL-2.0-only
/* Runs a command with the usual action for SIGINT, as it has in a terminal. */

#include <err.h>
#include <signal.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	if (argc < 2)
		errx(2, "usage: interruptible COMMAND [ARG...]");

	signal(SIGINT, SIG_DFL);
	execvp(argv[1], argv + 1);
	err(127, "%s", argv[1]);
}
