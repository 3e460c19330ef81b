// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: measure FONT.psf SCENE write|mmap PANELS [FIFO]
 *
 * Plays a scene on /dev/fb0 and up, whose glass is the emulator's p0 and up.
 * Prints, for one frame: wire clocks, transfers, mean and longest latency in ms
 * and CPU time in ms; then the frames a second that reach the glass whole.
 * Given perf's control FIFO, it has perf record the frames instead of finding that rate.
 */
#include <fcntl.h>
#include <linux/perf_event.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

#include "console.h"
#include "fbdev.h"
#include "files.h"
#include "netpbm.h"
#include "scenes.h"

#define PANEL		"/sys/kernel/debug/oled-emu/p%d/"
#define MAX_PANELS	8
#define MONO_FRAMES	120
/* Grey and colour frames are fewer, because each takes much longer to emulate. */
#define RASTER_FRAMES	40
/* Longer than the slowest frame: an mmap delay of 50 ms, then 190 ms of grey at 400 kHz */
#define FRAME_MS	300
/* After several frames in a row, one may be on the bus while the last one waits. */
#define SETTLE_MS	(2 * FRAME_MS)
#define OFFERED_HZ	200
/* The pause between profiled frames, which is out of step with perf's period of 10 us */
#define PROFILED_GAP_NS	3006181
#define PERF_PERIOD_NS	10000

static const struct scene *scene;
static bool mapped;
static int panels, frames;
static struct fbdev fbs[MAX_PANELS];
/* The scene is drawn on this. It has the size and pixel format of the glass. */
static struct picture picture;
/* For each frame: what the program hands over, and what the glass must then show */
static struct surface surfaces[MONO_FRAMES + 1];
static unsigned char wanted[MONO_FRAMES + 1][NETPBM_SIZE];
static long wanted_length;

static long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000 + now.tv_nsec;
}

static void sleep_until(long ns)
{
	struct timespec until = { .tv_sec = ns / 1000000000, .tv_nsec = ns % 1000000000 };

	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL);
}

/* Of the whole machine: this program, the kernel's workers and interrupts */
static long instructions(void)
{
	static struct perf_event_attr event = {
		.type = PERF_TYPE_HARDWARE,
		.size = sizeof(event),
		.config = PERF_COUNT_HW_INSTRUCTIONS,
	};
	static int counter = -1;
	long count;

	if (counter < 0)
		counter = must(syscall(SYS_perf_event_open, &event, -1, 0, -1, 0),
			       "perf_event_open");
	must(read(counter, &count, sizeof(count)), "reading the instruction counter");
	return count;
}

static long panel_stat(int panel, const char *key)
{
	return text_field(read_text(PANEL "stats", panel), key);
}

/* Idle panels too: the emulator works on each one that shares the D/C line. */
static long total_stat(const char *key)
{
	long total = 0;

	for (int panel = 0; exists(PANEL, panel); panel++)
		total += panel_stat(panel, key);
	return total;
}

static int open_panel_file(int panel, const char *name, int flags)
{
	char path[64];

	snprintf(path, sizeof(path), PANEL "%s", panel, name);
	return must(open(path, flags), path);
}

/* Returns the length of the Netpbm file. */
static long read_glass(int panel, unsigned char *file)
{
	int fd = open_panel_file(panel, "glass", O_RDONLY);
	long length = must(read(fd, file, NETPBM_SIZE), "reading the glass");

	close(fd);
	return length;
}

static void check_glass(int frame)
{
	static unsigned char file[NETPBM_SIZE];
	static struct picture seen, right;

	for (int panel = 0; panel < panels; panel++) {
		check_equal(read_glass(panel, file), wanted_length, "bytes of glass");
		if (!memcmp(file, wanted[frame], wanted_length))
			continue;
		netpbm_decode(&seen, file, wanted_length);
		netpbm_decode(&right, wanted[frame], wanted_length);
		picture_print_difference(&seen, &right);
		fail("frame %d of %s is not on the glass", frame, scene->name);
	}
}

static void init_picture(void)
{
	static unsigned char file[NETPBM_SIZE];

	netpbm_decode(&picture, file, read_glass(0, file));
	picture_fill(&picture, picture_rect(&picture), false);
	frames = picture.format == MONO ? MONO_FRAMES : RASTER_FRAMES;
}

static void present(int frame)
{
	if (scene->print) {
		if (!frame)
			console_clear();
		console_write(scene->print(&picture, frame));
		return;
	}
	for (struct fbdev *fb = fbs; fb < fbs + panels; fb++) {
		fb->frame = surfaces[frame];
		if (mapped)
			memcpy(fb->mapped.data, fb->frame.data, fb->var.yres * fb->frame.pitch);
		else
			fbdev_write_rows(fb, 0, fb->var.yres);
	}
}

/* All frames are drawn beforehand, so that drawing counts in no figure. */
static void prepare(void)
{
	/* For a panel at 90 degrees the picture is turned back, so the glass shows the same. */
	struct orientation turn = { .rotation = (int)fbs->var.xres == picture.width ? 0 : 270 };
	static struct picture screen;

	random_seed(1);
	for (int frame = 0; frame <= frames; frame++) {
		if (scene->print) {
			present(frame);
			console_render(&picture);
		} else {
			scene->draw(&picture, frame);
			surfaces[frame] = fbs->frame;
			surfaces[frame].data = malloc(fbs->var.yres * fbs->frame.pitch);
			picture_orient(&screen, &picture, turn);
			surface_paint(&surfaces[frame], &screen, picture_rect(&screen));
		}
		wanted_length = netpbm_encode(wanted[frame], &picture);
	}
}

static void set_stage(void)
{
	present(0);
	sleep_ms(SETTLE_MS);
	check_glass(0);
	for (int panel = 0; exists(PANEL, panel); panel++)
		write_text("0", PANEL "stats", panel);
}

/* Plays one frame at a time, each left to arrive, and returns the longest latency. */
static long measure_frames(void)
{
	long busy = 0, latencies = 0, longest = 0;

	set_stage();
	for (int frame = 1; frame <= frames; frame++) {
		long before = instructions(), start = now_ns(), after, latency;

		present(frame);
		sleep_ms(FRAME_MS);
		after = instructions();
		/* The same wait without a frame is what the machine costs by itself. */
		sleep_ms(FRAME_MS);
		busy += (after - before) - (instructions() - after);

		check_glass(frame);
		latency = panel_stat(panels - 1, "changed_ns") - start;
		if (latency > 0)
			latencies += latency;
		if (latency > longest)
			longest = latency;
	}
	printf("%.1f %.2f %.3f %.3f %.4f", 1.0 * total_stat("clocks") / frames,
	       1.0 * total_stat("transfers") / frames, latencies / 1e6 / frames, longest / 1e6,
	       (busy - total_stat("model_ns")) / 1e6 / frames);
	return longest;
}

/* Frames at a fixed rate, whether or not the bus keeps up */
static void measure_rate(void)
{
	long first = 0, last = 0, start, ns;
	int expect, arrived = 0;
	FILE *seen;

	set_stage();
	expect = open_panel_file(0, "expect", O_WRONLY | O_TRUNC);
	for (int frame = 1; frame <= frames; frame++)
		must(write(expect, wanted[frame], wanted_length), "listing the frames");
	close(expect);

	start = now_ns();
	for (int frame = 1; frame <= frames; frame++) {
		sleep_until(start + frame * (1000000000L / OFFERED_HZ));
		present(frame);
	}
	sleep_ms(SETTLE_MS);
	check_glass(frames);

	seen = fdopen(open_panel_file(0, "seen", O_RDONLY), "r");
	while (fscanf(seen, "%*d %ld", &ns) == 1) {
		if (!arrived++)
			first = ns;
		last = ns;
	}
	fclose(seen);
	printf(" %.1f\n", last > first ? (arrived - 1) * 1e9 / (last - first) : 0);
}

/* perf's interrupts make idle time slow to emulate, so the frames follow each other closely. */
static void play_for_perf(const char *fifo, long longest)
{
	long period = longest - longest % PERF_PERIOD_NS + PROFILED_GAP_NS, start;

	/* With slack, this would always wake on one of perf's interrupts. */
	must(prctl(PR_SET_TIMERSLACK, 1), "PR_SET_TIMERSLACK");
	set_stage();
	write_text("enable\n", "%s", fifo);
	start = now_ns();
	for (int frame = 1; frame <= frames; frame++) {
		present(frame);
		sleep_until(start + frame * period);
	}
	write_text("disable\n", "%s", fifo);
	putchar('\n');
	sleep_ms(SETTLE_MS);
	check_glass(frames);
}

/*
 * The console scrolls by redrawing, and a scroll that is preempted reaches the driver as two
 * frames. How often that happens is chance, so it is kept out of the figures.
 */
static void prevent_preemption(void)
{
	struct sched_param lowest = { .sched_priority = sched_get_priority_min(SCHED_FIFO) };

	must(sched_setscheduler(0, SCHED_FIFO, &lowest), "sched_setscheduler");
}

int main(int argc, char **argv)
{
	long longest;

	check(argc == 5 || argc == 6, "usage: measure FONT.psf SCENE write|mmap PANELS [FIFO]");
	scenes_load_font(argv[1]);
	scene = scene_named(argv[2]);
	mapped = !strcmp(argv[3], "mmap");
	panels = atoi(argv[4]);
	check_range(panels, 1, MAX_PANELS, "panels");

	for (int panel = 0; panel < panels; panel++) {
		fbdev_open(&fbs[panel], panel);
		if (mapped)
			fbdev_map(&fbs[panel]);
	}
	console_clear();
	console_show(scene->print);
	if (scene->print)
		prevent_preemption();
	init_picture();
	prepare();
	sleep_ms(SETTLE_MS);
	longest = measure_frames();
	if (argv[5])
		play_for_perf(argv[5], longest);
	else
		measure_rate();
	/* The next driver gets no modeset from a hidden console. */
	console_show(true);
	return 0;
}
