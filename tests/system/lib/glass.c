// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "glass.h"
#include "netpbm.h"

static unsigned char file[NETPBM_SIZE];

static int open_file(struct panel *panel, const char *name, int flags)
{
	const char *path = formatted("%s/%s", panel->emulator, name);

	return must(open(path, flags), path);
}

void glass_read(struct panel *panel, struct picture *seen)
{
	int fd = open_file(panel, "glass", O_RDONLY);
	long length = must(read(fd, file, sizeof(file)), "reading the glass");

	close(fd);
	netpbm_decode(seen, file, length);
}

void glass_wanted(struct panel *panel, struct picture *wanted)
{
	picture_orient(wanted, &panel->picture, panel->setup.orientation);
	if (panel->inverted)
		picture_invert(wanted, picture_rect(wanted));
}

/*
 * Writes the picture that the glass should show to the emulator's file @name. Returns 0
 * or an errno.
 */
static int write_picture(struct panel *panel, const char *name)
{
	int fd = open_file(panel, name, O_WRONLY | O_APPEND);
	struct picture wanted;
	int error;

	glass_wanted(panel, &wanted);
	error = write(fd, file, netpbm_encode(file, &wanted)) < 0 ? errno : 0;
	close(fd);
	return error;
}

static void print_diagnosis(struct panel *panel)
{
	note("violations: %s", read_text("%s/violations", panel->emulator));
	if (!panel->skip_checks && panel_is_bound(panel))
		note("health: %s", read_text("%s/health", panel->sysfs));
}

void glass_check(struct panel *panel)
{
	struct picture seen, wanted;
	bool lit;

	glass_read(panel, &seen);
	glass_wanted(panel, &wanted);
	lit = picture_count(&seen, picture_rect(&seen)) || panel_state(panel, "lit");
	if (lit && picture_equal(&seen, &wanted))
		return;
	if (lit)
		picture_print_difference(&seen, &wanted);
	print_diagnosis(panel);
	fail("the glass of %s is %s", panel->device, lit ? "wrong" : "dark");
}

long glass_await(struct panel *panel, long limit_ms)
{
	long start = now_us();
	int error;

	write_number(limit_ms, "%s/wait_ms", panel->emulator);
	error = write_picture(panel, "wait");
	if (error) {
		note("waiting %ld ms for the glass: %s", limit_ms, strerror(error));
		glass_check(panel);
		fail("the picture is right, but it came too late");
	}
	return (now_us() - start) / 1000;
}

void glass_await_dark(struct panel *panel)
{
	long deadline = now_us() + RECOVERY_MS * 1000;

	while (panel_state(panel, "lit"))
		keep_waiting(deadline, "the glass to go dark");
}

void glass_expect(struct panel *panel)
{
	check_equal(write_picture(panel, "expect"), 0, "errno from the list of pictures");
}

int glass_count_seen(struct panel *panel)
{
	const char *lines = read_text("%s/seen", panel->emulator);
	/* read_text() has dropped the last newline, so start with that line counted. */
	int count = *lines != '\0';

	while (*lines)
		count += *lines++ == '\n';
	return count;
}
