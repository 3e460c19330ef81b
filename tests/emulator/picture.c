// SPDX-License-Identifier: GPL-2.0-only
/* Creates, copies and compares pictures. */

#include <linux/slab.h>
#include <linux/string.h>

#include "chip.h"
#include "compat.h"

static struct emu_picture *allocate(size_t size)
{
	struct emu_picture *picture = kvzalloc(sizeof(*picture) + size, GFP_KERNEL);

	if (picture)
		picture->size = size;

	return picture;
}

/* Returns a dark picture for @glass, or NULL. Free it with kvfree(). */
struct emu_picture *emu_picture_create(const struct emu_chip_config *glass)
{
	if (emu_has_page_ram(glass->sheet))
		return allocate(glass->width * sizeof(u64));

	return allocate(glass->width * glass->height * sizeof(u16));
}

/* Both pictures must be for the same glass. */
void emu_picture_copy(struct emu_picture *to, const struct emu_picture *from)
{
	to->hash = from->hash;
	memcpy(to->pixel, from->pixel, from->size);
}

struct emu_picture *emu_picture_duplicate(const struct emu_picture *picture)
{
	struct emu_picture *copy = allocate(picture->size);

	if (copy)
		emu_picture_copy(copy, picture);

	return copy;
}

/* Makes @picture dark, and returns whether that has changed it. */
bool emu_picture_clear(struct emu_picture *picture)
{
	if (!memchr_inv(picture->pixel, 0, picture->size))
		return false;

	memset(picture->pixel, 0, picture->size);
	picture->hash = 0;
	return true;
}

bool emu_picture_equal(const struct emu_picture *a, const struct emu_picture *b)
{
	return a->hash == b->hash && !memcmp(a->pixel, b->pixel, a->size);
}
EXPORT_SYMBOL_IF_KUNIT(emu_picture_equal);
