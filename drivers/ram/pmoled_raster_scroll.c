// SPDX-License-Identifier: GPL-2.0-only
/*
 * Choosing the start line of raster RAM.
 *
 * Programs scroll by redrawing. So a few of the rows that have changed are looked for
 * elsewhere in RAM, and each match is a vote for the start line that would show it.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "pmoled_compat.h"
#include "ram/pmoled_raster_scroll.h"

#define MAX_SAMPLES	16
#define MAX_TRIES	3

/* Adds a vote for each start line at which RAM already shows a row as the frame has it. */
static void pmoled_vote(const struct pmoled_raster_plan *plan, unsigned int row, u8 *votes)
{
	const u64 *shown = pmoled_raster_row(plan->ram, pmoled_raster_line(plan, row));
	const u64 *wanted = pmoled_raster_row(plan->frame, row);
	size_t words = plan->ram->pitch / sizeof(u64), key = 0;

	/* One word rules most lines out. A black one would not, and a black row proves nothing. */
	while (key < words && (!wanted[key] || wanted[key] == shown[key]))
		key++;
	if (key == words)
		return;

	for (unsigned int line = 0; line < plan->lines; line++) {
		const u64 *held = pmoled_raster_row(plan->ram, line);

		if (held[key] == wanted[key] && !memcmp(held, wanted, plan->ram->pitch))
			votes[(line + plan->lines - row) % plan->lines]++;
	}
}

static void pmoled_collect_votes(const struct pmoled_raster_plan *plan, u8 *votes)
{
	unsigned int changed = 0, seen = 0, stride;

	for (unsigned int line = 0; line < plan->lines; line++)
		changed += !!plan->changes[line];

	/* With an odd stride, the samples do not all fall on the same row of each line of text. */
	stride = DIV_ROUND_UP(changed, MAX_SAMPLES) | 1;
	for (unsigned int row = 0; row < plan->rows; row++)
		if (plan->changes[pmoled_raster_line(plan, row)] && seen++ % stride == 0)
			pmoled_vote(plan, row, votes);
}

/* Returns the start line with the most votes, and of several the nearest one to @now. */
static unsigned int pmoled_most_votes(const u8 *votes, unsigned int lines, unsigned int now)
{
	unsigned int best = now;

	for (unsigned int i = 1; i < lines; i++) {
		unsigned int line = (now + (i % 2 ? i / 2 + 1 : lines - i / 2)) % lines;

		if (votes[line] > votes[best])
			best = line;
	}

	return best;
}

/*
 * Returns the likely start line at which the least must be written. @changes is the cost
 * of that at the plan's own. The plan is left at the last start line that was tried.
 */
static unsigned int pmoled_likeliest_start_line(struct pmoled_raster_plan *plan,
						unsigned int changes)
{
	unsigned int now = plan->start_line, best = now, best_votes = 0;
	u8 votes[PMOLED_RASTER_MAX_LINES] = { };

	pmoled_collect_votes(plan, votes);

	for (size_t i = 0; i < MAX_TRIES; i++) {
		unsigned int line = pmoled_most_votes(votes, plan->lines, now), cost;

		/* A line with under half the votes of one that has proved itself is no rival. */
		if (line == now || 2 * votes[line] < best_votes)
			break;

		cost = pmoled_raster_compare(plan, line, NULL, changes);
		if (cost < changes) {
			best = line;
			best_votes = votes[line];
			changes = cost;
		}
		votes[line] = 0;
	}

	return best;
}

static unsigned int pmoled_plan_at(struct pmoled_raster_plan *plan, unsigned int start_line,
				   const unsigned long *rows)
{
	if (plan->start_line != start_line)
		pmoled_raster_compare(plan, start_line, rows, UINT_MAX);

	return pmoled_raster_choose_windows(plan);
}

/**
 * pmoled_raster_plan_make - Choose the start line and the windows
 * @plan: the plan, with the members filled in that describe the RAM and the bus
 * @start_line: the current start line
 * @rows: a bitmap of the only rows that can differ at that start line
 * @may_scroll: whether the start line may move
 *
 * Return: false if the glass shows the frame already.
 */
bool pmoled_raster_plan_make(struct pmoled_raster_plan *plan, unsigned int start_line,
			     const unsigned long *rows, bool may_scroll)
{
	unsigned int changes = pmoled_raster_compare(plan, start_line, rows, UINT_MAX);
	unsigned int line = start_line, scroll;

	if (!changes)
		return false;

	if (may_scroll && changes > plan->address_cost)
		line = pmoled_likeliest_start_line(plan, changes);
	if (line == start_line) {
		pmoled_plan_at(plan, start_line, rows);
		return true;
	}

	/*
	 * Between the writes and the move, the picture is briefly out of place. So a move
	 * must save an address. Most save so much that the other plan need not be made.
	 */
	scroll = pmoled_plan_at(plan, line, NULL) + plan->address_cost;
	if (scroll > changes && scroll < pmoled_plan_at(plan, start_line, rows))
		pmoled_plan_at(plan, line, NULL);

	return true;
}
EXPORT_SYMBOL_IF_KUNIT(pmoled_raster_plan_make);
