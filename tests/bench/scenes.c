// SPDX-License-Identifier: GPL-2.0-only
/* What the benchmark shows. Documentation/performance.rst describes each scene. */

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "scenes.h"
#include "tap.h"

#define GLYPH_WIDTH	6
#define GLYPH_HEIGHT	8
#define CONSOLE_FONT_HEIGHT 8
#define PSF_HEADER	32
/* Five lines on 64 rows, not aligned with a monochrome controller's pages */
#define LINE_PITCH	12
#define BALL_SIZE	15

static unsigned char glyphs[128][GLYPH_HEIGHT];

void scenes_load_font(const char *psf)
{
	int fd = must(open(psf, O_RDONLY), psf);

	check_equal(pread(fd, glyphs, sizeof(glyphs), PSF_HEADER), sizeof(glyphs), "font bytes");
	close(fd);
}

/* The lines, bars and stars of a scene take these greys or colours in turn. */
static unsigned int ink(const struct picture *picture, int number)
{
	static const unsigned short inks[][4] = {
		[MONO] = { 1, 1, 1, 1 },
		[GREY] = { 15, 9, 12, 6 },
		/* White, orange, sky blue and green */
		[COLOUR] = { 0xffff, 0xfd20, 0x45bf, 0x2ee8 },
	};

	return inks[picture->format][number % ARRAY_SIZE(*inks)];
}

static void erase(struct picture *picture)
{
	picture_init(picture, picture->format, picture->width, picture->height);
}

static void draw_text(struct picture *picture, int left, int top, int ink_number, const char *text)
{
	unsigned int value = ink(picture, ink_number);

	for (; *text && left + GLYPH_WIDTH <= picture->width; text++, left += GLYPH_WIDTH)
		for (int y = 0; y < GLYPH_HEIGHT; y++)
			for (int x = 0; x < GLYPH_WIDTH; x++)
				if (top + y >= 0 && top + y < picture->height)
					picture_set(picture, left + x, top + y,
						    glyphs[(int)*text][y] & 0x80 >> x ? value : 0);
}

static void draw_status(struct picture *picture, int frame)
{
	int seconds = 14 * 3600 + 25 * 60 + frame;
	char lines[10][32];

	sprintf(lines[0], "Tue 17 Mar  %02d:%02d:%02d",
		seconds / 3600, seconds / 60 % 60, seconds % 60);
	sprintf(lines[1], "Host raspberrypi");
	sprintf(lines[2], "CPU  %2u%%  48.%u C", 5 + random_below(20), random_below(10));
	sprintf(lines[3], "Mem  %d/924 MB", 312 + frame / 5);
	sprintf(lines[4], "Disk 5.1/29 GB");
	sprintf(lines[5], "SSID workshop");
	sprintf(lines[6], "Down %3d kB/s", 100 + frame * 337 % 900);
	sprintf(lines[7], "Up   %3d kB/s", 10 + frame * 37 % 90);
	sprintf(lines[8], "Jobs 3 running");
	sprintf(lines[9], "On for 12 days");

	erase(picture);
	for (int i = 0; i < ARRAY_SIZE(lines) && i < picture->height / LINE_PITCH; i++)
		draw_text(picture, 0, 2 + i * LINE_PITCH, i, lines[i]);
}

static void draw_same(struct picture *picture, int frame)
{
	if (!frame)
		draw_status(picture, 0);
}

/* The place after @distance of going to and fro between 0 and @room */
static int bounce(int distance, int room)
{
	distance %= 2 * room;
	return distance < room ? distance : 2 * room - distance;
}

static void draw_ball(struct picture *picture, int frame)
{
	int left = bounce(3 * frame, picture->width - BALL_SIZE);
	int top = bounce(2 * frame, picture->height - BALL_SIZE);

	erase(picture);
	for (int y = 0; y < BALL_SIZE; y++) {
		for (int x = 0; x < BALL_SIZE; x++) {
			int dx = 2 * x + 1 - BALL_SIZE, dy = 2 * y + 1 - BALL_SIZE;

			if (dx * dx + dy * dy <= BALL_SIZE * BALL_SIZE)
				picture_set(picture, left + x, top + y, ink(picture, 1));
		}
	}
}

static void draw_menu(struct picture *picture, int frame)
{
	static const char * const items[] = {
		"Now playing", "Albums", "Artists", "Playlists", "Internet radio", "Podcasts",
		"Equaliser", "Sleep timer", "Alarm clock", "Bluetooth devices", "Network settings",
		"Display", "Language", "Software update", "About this player", "Shut down",
	};

	erase(picture);
	for (int i = 0; i < ARRAY_SIZE(items); i++)
		draw_text(picture, 4, i * LINE_PITCH - frame, i, items[i]);
}

/* A random walk, each sample joined to the one before */
static int add_sample(struct picture *picture, int previous)
{
	int level;

	do {
		level = previous + (int)random_below(7) - 3;
	} while (level < 0 || level >= picture->height);

	picture_move(picture, -1, 0);
	for (int y = 0; y < picture->height; y++)
		if ((y - level) * (y - previous) <= 0)
			picture_set(picture, picture->width - 1, y, ink(picture, 3));
	return level;
}

static void draw_chart(struct picture *picture, int frame)
{
	static int level;

	if (!frame)
		level = picture->height / 2;
	for (int samples = frame ? 1 : picture->width; samples; samples--)
		level = add_sample(picture, level);
}

static void flip_bits(struct picture *picture, int x, int y, unsigned int bits)
{
	picture_set(picture, x, y, picture_get(picture, x, y) ^ bits);
}

/* A byte of display RAM is eight pixels of a column, two grey pixels or half a colour pixel. */
static void change_byte(struct picture *picture, int byte, unsigned int change)
{
	int width = picture->width;

	switch (picture->format) {
	case MONO:
		for (int bit = 0; bit < 8; bit++)
			flip_bits(picture, byte % width, byte / width * 8 + bit, change >> bit & 1);
		break;
	case GREY:
		flip_bits(picture, 2 * byte % width, 2 * byte / width, change >> 4);
		flip_bits(picture, 2 * byte % width + 1, 2 * byte / width, change & 0xf);
		break;
	case COLOUR:
		flip_bits(picture, byte / 2 % width, byte / 2 / width, change << byte % 2 * 8);
		break;
	}
}

static void draw_noise(struct picture *picture, int frame)
{
	int bytes = picture->width * picture->height * pixel_bits(picture->format) / 8;

	(void)frame;
	for (int byte = 0; byte < bytes; byte++)
		change_byte(picture, byte, 1 + random_below(255));
}

/* A bad case for CPU time: many spans, and no start line that is clearly wrong */
static void draw_stars(struct picture *picture, int frame)
{
	(void)frame;
	erase(picture);
	for (int i = 0; i < 32; i++) {
		int x = random_below(picture->width);

		picture_set(picture, x, random_below(picture->height), ink(picture, i));
	}
}

/* A spectrum analyser: 32 bars, three pixels wide, each of which jumps to any height */
static void draw_bars(struct picture *picture, int frame)
{
	(void)frame;
	erase(picture);
	for (int bar = 0; bar < picture->width / 4; bar++) {
		int height = 1 + random_below(picture->height);

		for (int y = picture->height - height; y < picture->height; y++)
			for (int x = 4 * bar; x < 4 * bar + 3; x++)
				picture_set(picture, x, y, ink(picture, bar));
	}
}

/* The status page, whose third line moves left by one pixel */
static void draw_ticker(struct picture *picture, int frame)
{
	static const char title[] = "Now playing: Concerto for two violins in D minor";
	static struct picture strip;
	int top = 2 + 2 * LINE_PITCH;

	draw_same(picture, frame);
	picture_init(&strip, picture->format, picture->width, GLYPH_HEIGHT);
	draw_text(&strip, 0, 0, 2, title + frame / GLYPH_WIDTH);
	for (int y = 0; y < GLYPH_HEIGHT; y++)
		for (int x = 0; x < picture->width - 2 * GLYPH_WIDTH; x++)
			picture_set(picture, x, top + y,
				    picture_get(&strip, x + frame % GLYPH_WIDTH, y));
}

/* A log, with lines of 10 to 16 of the console's 16 columns */
static const char *print_log(const struct picture *picture, int frame)
{
	static const char * const events[] = {
		"start", "link up", "sync done", "job queued", "idle", "disk check", "retry",
	};
	int last = frame + picture->height / CONSOLE_FONT_HEIGHT - 1;
	static char text[512];
	char *end = text;

	for (int line = frame ? last : 0; line <= last; line++)
		end += sprintf(end, "\n%05d %s", 1000 + 37 * line,
			       events[line % ARRAY_SIZE(events)]);
	return text;
}

/* No spaces, since they would change nothing */
static const char *print_key(const struct picture *picture, int frame)
{
	static const char pangram[] = "Sphinx-of-black-quartz,judge-my-vow.";
	static char key[2];

	(void)picture;
	key[0] = pangram[frame % strlen(pangram)];
	return key;
}

const struct scene *scene_named(const char *name)
{
	static const struct scene scenes[] = {
		{ "same", .draw = draw_same },
		{ "status", .draw = draw_status },
		{ "ball", .draw = draw_ball },
		{ "menu", .draw = draw_menu },
		{ "scroll", .print = print_log },
		{ "chart", .draw = draw_chart },
		{ "typing", .print = print_key },
		{ "noise", .draw = draw_noise },
		{ "stars", .draw = draw_stars },
		{ "bars", .draw = draw_bars },
		{ "ticker", .draw = draw_ticker },
	};

	for (int i = 0; i < ARRAY_SIZE(scenes); i++)
		if (!strcmp(scenes[i].name, name))
			return &scenes[i];
	fail("there is no scene %s", name);
}
