// SPDX-License-Identifier: GPL-2.0-only
/* Lets Arabic and Hebrew run from right to left, by Unicode's bidirectional algorithm. */

#include <fribidi.h>
#include <stdlib.h>

#include "bidi.h"

/*
 * Gives Arabic letters their joined forms, mirrors brackets, and stores each character's level,
 * which is odd where text runs leftwards. Returns whether the line as a whole does.
 */
bool bidi_shape(__u32 *codes, size_t count, __s8 *levels)
{
	FriBidiBracketType *brackets = allocate((count + 1) * sizeof(*brackets));
	FriBidiArabicProp *joins = allocate((count + 1) * sizeof(*joins));
	FriBidiCharType *types = allocate((count + 1) * sizeof(*types));
	FriBidiParType direction = FRIBIDI_PAR_ON;

	fribidi_get_bidi_types(codes, count, types);
	fribidi_get_bracket_types(codes, count, types, brackets);
	if (!fribidi_get_par_embedding_levels_ex(types, brackets, count, &direction, levels))
		errx(EXIT_FAILURE, "out of memory");

	fribidi_get_joining_types(codes, count, joins);
	fribidi_join_arabic(types, count, levels, joins);
	fribidi_shape(FRIBIDI_FLAGS_DEFAULT | FRIBIDI_FLAGS_ARABIC, levels, count, joins, codes);

	free(types);
	free(joins);
	free(brackets);

	return FRIBIDI_IS_RTL(direction);
}

/* Fills @order with the indices of a row's letters, from left to right. */
void bidi_order(const __s8 *levels, size_t count, int *order)
{
	/* The types matter only for spaces at the end of a row, and those are gone already. */
	FriBidiCharType *types = allocate((count + 1) * sizeof(*types));
	FriBidiLevel *copy = allocate(count + 1);

	for (size_t i = 0; i < count; i++) {
		types[i] = FRIBIDI_TYPE_LTR;
		copy[i] = levels[i];
		order[i] = i;
	}
	if (!fribidi_reorder_line(0, types, count, 0, FRIBIDI_PAR_LTR, copy, NULL, order))
		errx(EXIT_FAILURE, "out of memory");

	free(copy);
	free(types);
}
