// SPDX-License-Identifier: GPL-2.0-only
/*
 * Planning the windows that make raster RAM show a frame, at a given start line.
 *
 * A window costs its address and its bytes. Finding the very cheapest set takes too long,
 * so the search begins with one window around all changes, and cuts it in two where the
 * two halves can shrink the most. It does the same with each half, and undoes every cut
 * that has not paid for its address in the end. Last, it joins neighbours that were
 * parted by a cut which paid elsewhere.
 */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include <drm/drm_rect.h>

#include "ram/pmoled_raster_plan.h"

/* This bounds the recursion. It is enough to halve the largest RAM down to single parts. */
#define MAX_DEPTH	16
/* The changes of a line are the bits of one word. */
#define MAX_PARTS	64
/* Neighbours are close together in the list, so a window is tried with only this many others. */
#define JOIN_REACH	12

static unsigned int pmoled_part_columns(const struct pmoled_raster_plan *plan)
{
	return DIV_ROUND_UP(plan->columns, MAX_PARTS);
}

static unsigned int pmoled_part_bytes(const struct pmoled_raster_plan *plan)
{
	return pmoled_part_columns(plan) * plan->column_bytes;
}

/*
 * Returns a bit for each part of @part_bytes in which two rows differ. Adding all ones to
 * the lower bits of a part carries into its top bit unless they are 0, and the multiplication
 * gathers the top bits of a word's parts at the top of the word.
 */
static __always_inline u64 pmoled_compare_row(const __le64 *a, const __le64 *b, size_t words,
					      unsigned int part_bytes, u64 tops, u64 gather)
{
	unsigned int parts = sizeof(u64) / part_bytes;
	u64 changes = 0;

	while (words--) {
		u64 difference = le64_to_cpu(a[words] ^ b[words]);
		u64 differs = (((difference & ~tops) + ~tops) | difference) & tops;

		changes = changes << parts | differs * gather >> (MAX_PARTS - parts);
	}

	return changes;
}

static u64 pmoled_row_changes(const struct pmoled_raster_plan *plan, const void *a, const void *b)
{
	size_t words = plan->ram->pitch / sizeof(u64);

	if (!memcmp(a, b, plan->ram->pitch))
		return 0;

	switch (pmoled_part_bytes(plan)) {
	case 1:
		return pmoled_compare_row(a, b, words, 1, 0x8080808080808080, 0x0002040810204081);
	case 2:
		return pmoled_compare_row(a, b, words, 2, 0x8000800080008000, 0x0000200040008001);
	default:
		return pmoled_compare_row(a, b, words, 4, 0x8000000080000000, 0x0000000080000001);
	}
}

/**
 * pmoled_raster_compare - Find what must be written at a start line
 * @plan: the plan, which receives the start line and the changes
 * @start_line: the start line
 * @rows: a bitmap of the only rows that can differ, or NULL for all of them
 * @limit: a cost at which to give up, and to leave the changes incomplete
 *
 * Return: the cost of the parts that have changed, without any address.
 */
unsigned int pmoled_raster_compare(struct pmoled_raster_plan *plan, unsigned int start_line,
				   const unsigned long *rows, unsigned int limit)
{
	unsigned int part_cost = pmoled_part_bytes(plan) * plan->byte_cost, cost = 0;

	plan->start_line = start_line;
	memset(plan->changes, 0, sizeof(plan->changes));

	for (unsigned int row = 0; row < plan->rows && cost < limit; row++) {
		unsigned int line = pmoled_raster_line(plan, row);

		if (rows && !test_bit(row, rows))
			continue;

		plan->changes[line] = pmoled_row_changes(plan, pmoled_raster_row(plan->frame, row),
							 pmoled_raster_row(plan->ram, line));
		cost += hweight64(plan->changes[line]) * part_cost;
	}

	return cost;
}

static u64 pmoled_changes_in(const struct pmoled_raster_plan *plan, const struct drm_rect *rect,
			     int line)
{
	return plan->changes[line] & GENMASK_ULL(rect->x2 - 1, rect->x1);
}

/*
 * Shrinks a rectangle of parts and lines to the changes in it, and returns their number.
 * A part between two changed ones is counted too, since no window could leave it out cheaply.
 */
static unsigned int pmoled_shrink(const struct pmoled_raster_plan *plan, struct drm_rect *rect)
{
	int first = rect->y2, end = 0;
	unsigned int count = 0;
	u64 parts = 0;

	for (int line = rect->y1; line < rect->y2; line++) {
		u64 changes = pmoled_changes_in(plan, rect, line);

		if (!changes)
			continue;
		first = min(first, line);
		end = line + 1;
		parts |= changes;
		count += hweight64(changes | (changes << 1 & changes >> 1));
	}

	if (parts)
		*rect = (struct drm_rect){ __ffs64(parts), first, fls64(parts), end };

	return count;
}

/* This is the range of the changes in a line, or in a part. It is empty if @end is 0. */
struct pmoled_extent {
	u8 first;
	u8 end;
};

/**
 * struct pmoled_cut - A way to cut a rectangle in two
 * @area: what both halves cover together once they have shrunk
 * @imbalance: how far the cut is from the middle
 * @at: the size of the first half
 * @across: the cut runs between two lines, and not between two parts
 */
struct pmoled_cut {
	unsigned int area;
	unsigned int imbalance;
	unsigned int at;
	bool across;
};

/* These are the best cut of all, and the best one that leaves each half at least a quarter. */
struct pmoled_cuts {
	struct pmoled_cut any;
	struct pmoled_cut even;
};

static void pmoled_keep_better(struct pmoled_cut *best, const struct pmoled_cut *cut)
{
	if (cut->area < best->area || (cut->area == best->area && cut->imbalance < best->imbalance))
		*best = *cut;
}

/* Widens @all to include @one, and returns its size. */
static unsigned int pmoled_extend(struct pmoled_extent *all, struct pmoled_extent one)
{
	all->first = min(all->first, one.first);
	all->end = max(all->end, one.end);

	return all->end - all->first;
}

/* Tries each cut between two of the extents. */
static void pmoled_try_cuts(const struct pmoled_extent *extents, int count, bool across,
			    struct pmoled_cuts *best)
{
	struct pmoled_extent before = { U8_MAX, 0 }, after = { U8_MAX, 0 };
	u16 areas[PMOLED_RASTER_MAX_LINES];
	unsigned int area = 0;

	for (int i = count - 1; i > 0; i--) {
		if (extents[i].end)
			area = (count - i) * pmoled_extend(&after, extents[i]);
		areas[i] = area;
	}

	for (int i = 1; i < count; i++) {
		struct pmoled_cut cut = {
			.imbalance = abs(2 * i - count), .at = i, .across = across,
		};

		if (extents[i - 1].end)
			area = i * pmoled_extend(&before, extents[i - 1]);
		cut.area = area + areas[i];
		pmoled_keep_better(&best->any, &cut);
		if (2 * cut.imbalance <= count)
			pmoled_keep_better(&best->even, &cut);
	}
}

static void pmoled_measure_lines(const struct pmoled_raster_plan *plan, const struct drm_rect *rect,
				 struct pmoled_extent *extents)
{
	for (int line = rect->y1; line < rect->y2; line++) {
		u64 changes = pmoled_changes_in(plan, rect, line);

		extents[line - rect->y1] = (struct pmoled_extent){
			.first = changes ? __ffs64(changes) : 0,
			.end = fls64(changes),
		};
	}
}

/* A part's changes begin and end at the first lines in which they are seen from either side. */
static void pmoled_measure_parts(const struct pmoled_raster_plan *plan, const struct drm_rect *rect,
				 struct pmoled_extent *extents)
{
	u64 from_top = 0, from_bottom = 0, found;

	memset(extents, 0, drm_rect_width(rect) * sizeof(*extents));

	for (int top = rect->y1, bottom = rect->y2 - 1; top < rect->y2; top++, bottom--) {
		found = pmoled_changes_in(plan, rect, top) & ~from_top;
		for (from_top |= found; found; found &= found - 1)
			extents[__ffs64(found) - rect->x1].first = top;

		found = pmoled_changes_in(plan, rect, bottom) & ~from_bottom;
		for (from_bottom |= found; found; found &= found - 1)
			extents[__ffs64(found) - rect->x1].end = bottom + 1;
	}
}

/*
 * Cuts @rect, which keeps the first half, and returns false if no cut looks worthwhile.
 *
 * Even cuts are preferred, because they keep the search short. Where most of a rectangle
 * is unchanged, one is made even if it saves nothing yet. That is the way into a ring.
 */
static noinline_for_stack bool pmoled_cut(const struct pmoled_raster_plan *plan,
					  struct drm_rect *rect, struct drm_rect *second,
					  unsigned int changed)
{
	unsigned int address = plan->address_cost / (pmoled_part_bytes(plan) * plan->byte_cost);
	unsigned int area = drm_rect_width(rect) * drm_rect_height(rect);
	struct pmoled_cuts best = { .any.area = area + 1, .even.area = area + 1 };
	struct pmoled_extent extents[PMOLED_RASTER_MAX_LINES];
	const struct pmoled_cut *cut = &best.even;

	if (area - changed <= address)
		return false;

	pmoled_measure_lines(plan, rect, extents);
	pmoled_try_cuts(extents, drm_rect_height(rect), true, &best);
	pmoled_measure_parts(plan, rect, extents);
	pmoled_try_cuts(extents, drm_rect_width(rect), false, &best);

	if (area - best.any.area <= address && 2 * changed > area)
		return false;
	if (area - best.any.area > max(address, 2 * (area - best.even.area)))
		cut = &best.any;

	*second = *rect;
	if (cut->across) {
		second->y1 += cut->at;
		rect->y2 = second->y1;
	} else {
		second->x1 += cut->at;
		rect->x2 = second->x1;
	}

	return true;
}

/* The window is in parts, and not yet in columns. */
static unsigned int pmoled_window_cost(const struct pmoled_raster_plan *plan,
				       const struct pmoled_window *window)
{
	return plan->address_cost +
	       window->columns * window->rows * pmoled_part_bytes(plan) * plan->byte_cost;
}

/* Adds windows for the changes in @rect, and returns their cost. @reserved places are kept free. */
static unsigned int pmoled_cover(struct pmoled_raster_plan *plan, struct drm_rect rect,
				 unsigned int depth, unsigned int reserved)
{
	unsigned int changed = pmoled_shrink(plan, &rect), count = plan->count, whole;
	const struct pmoled_window window = {
		.column = rect.x1, .columns = drm_rect_width(&rect),
		.row = rect.y1, .rows = drm_rect_height(&rect),
	};
	struct drm_rect second;

	if (!changed)
		return 0;

	whole = pmoled_window_cost(plan, &window);
	if (depth < MAX_DEPTH && count + reserved + 2 <= PMOLED_MAX_WINDOWS &&
	    pmoled_cut(plan, &rect, &second, changed)) {
		unsigned int halves = pmoled_cover(plan, rect, depth + 1, reserved + 1);

		halves += pmoled_cover(plan, second, depth + 1, reserved);
		if (halves < whole)
			return halves;
	}

	plan->windows[count] = window;
	plan->count = count + 1;

	return whole;
}

static struct pmoled_window pmoled_around(const struct pmoled_window *a,
					  const struct pmoled_window *b)
{
	u8 column = min(a->column, b->column), row = min(a->row, b->row);

	return (struct pmoled_window){
		.column = column,
		.columns = max(a->column + a->columns, b->column + b->columns) - column,
		.row = row,
		.rows = max(a->row + a->rows, b->row + b->rows) - row,
	};
}

/* Joins two windows wherever one around both is cheaper, and returns what that has saved. */
static unsigned int pmoled_join(struct pmoled_raster_plan *plan)
{
	struct pmoled_window *windows = plan->windows;
	int kept = 0, saved = 0;

	for (unsigned int next = 0; next < plan->count; next++) {
		struct pmoled_window window = windows[next];

		for (int i = kept - 1; i >= max(kept - JOIN_REACH, 0); i--) {
			struct pmoled_window both = pmoled_around(&window, &windows[i]);
			int saving = pmoled_window_cost(plan, &window) +
				     pmoled_window_cost(plan, &windows[i]) -
				     pmoled_window_cost(plan, &both);

			if (saving > 0) {
				window = both;
				windows[i] = windows[--kept];
				saved += saving;
			}
		}
		windows[kept++] = window;
	}
	plan->count = kept;

	return saved;
}

static bool pmoled_column_differs(const struct pmoled_raster_plan *plan,
				  const struct pmoled_window *window, unsigned int column)
{
	size_t offset = column * plan->column_bytes;

	for (unsigned int line = window->row; line < window->row + window->rows; line++) {
		unsigned int row = pmoled_raster_row_of(plan, line);

		if (plan->changes[line] &&
		    memcmp(pmoled_raster_row(plan->frame, row) + offset,
			   pmoled_raster_row(plan->ram, line) + offset, plan->column_bytes))
			return true;
	}

	return false;
}

/* Turns parts into columns. If a part has two, the outer one at either edge may be unchanged. */
static void pmoled_parts_to_columns(const struct pmoled_raster_plan *plan,
				    struct pmoled_window *window)
{
	unsigned int first = 2 * window->column, last = first + 2 * window->columns - 1;

	if (pmoled_part_columns(plan) == 1)
		return;

	if (!pmoled_column_differs(plan, window, first))
		first++;
	if (last == plan->columns || !pmoled_column_differs(plan, window, last))
		last--;

	window->column = first;
	window->columns = last + 1 - first;
}

/**
 * pmoled_raster_choose_windows - Cover the changes with windows
 * @plan: the plan, after pmoled_raster_compare()
 *
 * Return: the cost of the windows.
 */
unsigned int pmoled_raster_choose_windows(struct pmoled_raster_plan *plan)
{
	unsigned int height = plan->single_rows ? 1 : plan->lines, cost = 0;

	plan->count = 0;
	for (unsigned int line = 0; line < plan->lines; line += height)
		cost += pmoled_cover(plan, DRM_RECT_INIT(0, line, MAX_PARTS, height), 0,
				     plan->lines - line - height);
	if (!plan->single_rows)
		cost -= pmoled_join(plan);

	for (unsigned int i = 0; i < plan->count; i++)
		pmoled_parts_to_columns(plan, &plan->windows[i]);

	return cost;
}
