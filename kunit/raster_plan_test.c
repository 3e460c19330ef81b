// SPDX-License-Identifier: GPL-2.0-only
/*
 * The planner for raster RAM: its windows must be complete, and close to the cheapest.
 */

#include <linux/string.h>

#include "fixture.h"
#include "ram/pmoled_raster_scroll.h"

#define MAX_BYTES	(PMOLED_RASTER_MAX_LINES * 256)
/* The exhaustive search is run on RAM of this many columns and lines. */
#define SMALL		16

struct rig {
	struct pmoled_raster_plan plan;
	struct pmoled_raster_image ram, frame;
	struct rnd_state rng;
};

static const struct shape {
	const char *name;
	unsigned int columns, column_bytes, lines, rows;
	bool single_rows;
} shapes[] = {
	{ "SSD1327", 64, 1, 128, 128 },
	{ "SSD1327 96x96", 48, 1, 128, 96 },
	{ "SSD1325", 64, 1, 80, 64 },
	{ "SSD1322", 64, 2, 128, 64 },
	{ "SSD1351", 128, 2, 128, 128 },
	{ "an odd number of pairs", 95, 2, 64, 64 },
	{ "SH1122", 128, 1, 64, 64, true },
};

KUNIT_ARRAY_PARAM_DESC(shape, shapes, name);

/* A byte costs 1, so that costs can be read as bytes. */
static struct rig *rig_create(struct kunit *test, const struct shape *shape, unsigned int address)
{
	struct rig *rig = fixture_alloc(test, sizeof(*rig));
	size_t pitch = round_up(shape->columns * shape->column_bytes, 8);

	rig->ram = (struct pmoled_raster_image){ fixture_alloc(test, MAX_BYTES), pitch };
	rig->frame = (struct pmoled_raster_image){ fixture_alloc(test, MAX_BYTES), pitch };
	rig->plan.ram = &rig->ram;
	rig->plan.frame = &rig->frame;
	rig->plan.lines = shape->lines;
	rig->plan.rows = shape->rows;
	rig->plan.columns = shape->columns;
	rig->plan.column_bytes = shape->column_bytes;
	rig->plan.single_rows = shape->single_rows;
	rig->plan.byte_cost = 1;
	rig->plan.address_cost = address;
	prandom_seed_state(&rig->rng, address);

	return rig;
}

/* Changes each byte in a rectangle of the frame's columns and rows. */
static void change(struct rig *rig, int x, int y, int width, int height)
{
	size_t bytes = rig->plan.column_bytes;

	for (int row = y; row < y + height; row++)
		for (size_t i = x * bytes; i < (x + width) * bytes; i++)
			rig->frame.pixels[row * rig->frame.pitch + i] +=
				1 + random_below(&rig->rng, 100);
}

static void change_somewhere(struct rig *rig, unsigned int max_size)
{
	int width = 1 + random_below(&rig->rng, max_size);
	int height = 1 + random_below(&rig->rng, max_size);
	int x = random_below(&rig->rng, rig->plan.columns - width + 1);
	int y = random_below(&rig->rng, rig->plan.rows - height + 1);

	change(rig, x, y, width, height);
}

/* Plans, writes just the windows, and checks that the glass shows the frame. Returns the cost. */
static unsigned int flush(struct kunit *test, struct rig *rig, bool may_scroll)
{
	struct pmoled_raster_plan *plan = &rig->plan;
	unsigned int cost = 0;

	if (!pmoled_raster_plan_make(plan, plan->start_line, NULL, may_scroll))
		plan->count = 0;

	KUNIT_ASSERT_LE(test, plan->count, PMOLED_MAX_WINDOWS);
	for (const struct pmoled_window *w = plan->windows; w < plan->windows + plan->count; w++) {
		size_t first = w->column * plan->column_bytes;
		size_t len = w->columns * plan->column_bytes;

		KUNIT_ASSERT_TRUE(test, w->columns && w->column + w->columns <= plan->columns);
		KUNIT_ASSERT_TRUE(test, w->rows && w->row + w->rows <= plan->lines);
		KUNIT_ASSERT_TRUE(test, w->rows == 1 || !plan->single_rows);
		for (unsigned int line = w->row; line < w->row + w->rows; line++) {
			unsigned int row = (line + plan->lines - plan->start_line) % plan->lines;

			if (row < plan->rows)
				memcpy(pmoled_raster_row(&rig->ram, line) + first,
				       pmoled_raster_row(&rig->frame, row) + first, len);
		}
		cost += plan->address_cost + len * w->rows;
	}

	for (unsigned int row = 0; row < plan->rows; row++) {
		unsigned int line = (row + plan->start_line) % plan->lines;
		const u8 *shown = pmoled_raster_row(&rig->ram, line);
		const u8 *wanted = pmoled_raster_row(&rig->frame, row);

		KUNIT_ASSERT_EQ(test, memcmp(shown, wanted, rig->ram.pitch), 0);
	}

	return cost;
}

/* The most scattered rounds have more changes than there can be windows. */
static void windows_cover_every_change(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, 3);

	KUNIT_EXPECT_EQ(test, flush(test, rig, true), 0);
	for (int count = 1; count <= 1024; count *= 4) {
		for (int size = 1; size <= 16; size *= 4) {
			for (int i = 0; i < count / size + 1; i++)
				change_somewhere(rig, size);
			KUNIT_EXPECT_GT(test, flush(test, rig, true), 0);
			KUNIT_EXPECT_EQ(test, flush(test, rig, true), 0);
		}
	}
}

static void rectangle_costs_just_its_bytes(struct kunit *test)
{
	const struct shape *shape = test->param_value;
	struct rig *rig = rig_create(test, shape, 10);
	const int places[] = { 0, 1, shape->columns - 6, shape->columns - 5 };

	for (size_t i = 0; i < ARRAY_SIZE(places); i++) {
		change(rig, places[i], 3, 5, 8);
		KUNIT_EXPECT_EQ(test, flush(test, rig, true),
				(shape->single_rows ? 8 : 1) * 10 + 5 * 8 * shape->column_bytes);
	}
}

/* No single cut of a ring saves anything. */
static void inside_of_a_ring_is_left_out(struct kunit *test)
{
	struct rig *rig = rig_create(test, &shapes[0], 10);

	change(rig, 2, 2, 60, 1);
	change(rig, 2, 100, 60, 1);
	change(rig, 2, 3, 1, 97);
	change(rig, 61, 3, 1, 97);
	KUNIT_EXPECT_LE(test, flush(test, rig, false), 2 * 60 + 2 * 97 + 5 * 10);
}

static void scroll_sends_only_the_new_rows(struct kunit *test)
{
	const struct shape *shape = test->param_value;
	struct rig *rig = rig_create(test, shape, 10);
	static const int steps[] = { 8, 8, 1, -3, 30, 30, 30, -16, 30, 30 };
	size_t pitch = rig->frame.pitch;
	u8 *frame = rig->frame.pixels;
	int line = 0;

	change(rig, 0, 0, shape->columns, shape->rows);
	flush(test, rig, true);

	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		int up = max(steps[i], 0), down = max(-steps[i], 0), fresh = up + down;

		memmove(frame + down * pitch, frame + up * pitch, (shape->rows - fresh) * pitch);
		change(rig, 0, up ? shape->rows - up : 0, shape->columns, fresh);
		line = (line + shape->lines + steps[i]) % shape->lines;

		KUNIT_EXPECT_LE(test, flush(test, rig, true),
				fresh * (pitch + (shape->single_rows ? 10 : 0)) + 2 * 10);
		KUNIT_ASSERT_EQ(test, rig->plan.start_line, line);
	}

	memmove(frame, frame + 8 * pitch, (shape->rows - 8) * pitch);
	flush(test, rig, false);
	KUNIT_EXPECT_EQ(test, rig->plan.start_line, line);
}

/* This holds the cheapest cost of each rectangle, by its column, row, width and height. */
struct costs {
	u16 of[SMALL][SMALL][SMALL + 1][SMALL + 1];
};

/* Returns the cheapest cost for a rectangle, from those of all smaller ones. */
static unsigned int cheapest_of(const struct rig *rig, const struct costs *c, int x, int y, int w,
				int h)
{
	unsigned int cost = rig->plan.address_cost + w * h;

	if (w == 1 && h == 1 && rig->frame.pixels[y * SMALL + x] == rig->ram.pixels[y * SMALL + x])
		return 0;

	for (int i = 1; i < w; i++)
		cost = min_t(unsigned int, cost, c->of[x][y][i][h] + c->of[x + i][y][w - i][h]);
	for (int i = 1; i < h; i++)
		cost = min_t(unsigned int, cost, c->of[x][y][w][i] + c->of[x][y + i][w][h - i]);

	return cost;
}

/* Tries every way to cut the RAM in two, and each of those parts again. */
static unsigned int cheapest(const struct rig *rig, struct costs *c)
{
	for (int w = 1; w <= SMALL; w++)
		for (int h = 1; h <= SMALL; h++)
			for (int x = 0; x + w <= SMALL; x++)
				for (int y = 0; y + h <= SMALL; y++)
					c->of[x][y][w][h] = cheapest_of(rig, c, x, y, w, h);

	return c->of[0][0][SMALL][SMALL];
}

static void plans_are_close_to_the_cheapest(struct kunit *test)
{
	static const struct shape small = { "", SMALL, 1, SMALL, SMALL };
	struct costs *table = fixture_alloc(test, sizeof(*table));

	for (unsigned int address = 4; address <= 64; address *= 4) {
		struct rig *rig = rig_create(test, &small, address);
		unsigned int all_best = 0, all_planned = 0, worst = 0;

		for (int round = 0; round < 24; round++) {
			unsigned int best, planned;

			for (int i = 0; i < 2 + round % 8; i++)
				change_somewhere(rig, 1 + round % 3 * 3);
			best = cheapest(rig, table);
			planned = flush(test, rig, false);

			worst = max(worst, DIV_ROUND_UP(100 * planned, best));
			all_best += best;
			all_planned += planned;
		}

		kunit_info(test, "with addresses of %u: %u against %u, at worst %u%%\n", address,
			   all_planned, all_best, worst);
		KUNIT_EXPECT_LE(test, 100 * all_planned, 105 * all_best);
		KUNIT_EXPECT_LE(test, worst, 120);
	}
}

static struct kunit_case raster_plan_cases[] = {
	KUNIT_CASE_PARAM(windows_cover_every_change, shape_gen_params),
	KUNIT_CASE_PARAM(rectangle_costs_just_its_bytes, shape_gen_params),
	KUNIT_CASE(inside_of_a_ring_is_left_out),
	KUNIT_CASE_PARAM(scroll_sends_only_the_new_rows, shape_gen_params),
	KUNIT_CASE(plans_are_close_to_the_cheapest),
	{ }
};

static struct kunit_suite raster_plan_suite = {
	.name = "pmoled-raster-plan",
	.test_cases = raster_plan_cases,
};

kunit_test_suite(raster_plan_suite);
