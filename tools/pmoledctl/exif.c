// SPDX-License-Identifier: GPL-2.0-only
/* Finds the orientation in EXIF data, which is laid out as a TIFF file. */

#include "decoder.h"

#define TAG_ORIENTATION		0x0112
#define TYPE_LONG		4
#define ENTRY_SIZE		12

/* Whatever lies beyond the end reads as 0. */
static __u32 number_at(const __u8 *tiff, size_t size, __u64 offset, unsigned int length)
{
	__u32 value = 0;

	if (offset + length > size)
		return 0;

	for (unsigned int i = 0; i < length; i++)
		value = value << 8 | tiff[offset + (tiff[0] == 'M' ? i : length - 1 - i)];

	return value;
}

/* Returns 0 if there is none. Damaged EXIF data is no reason to refuse a sound picture. */
unsigned int exif_orientation(const __u8 *tiff, size_t size)
{
	__u64 directory = number_at(tiff, size, 4, 4);
	unsigned int entries = number_at(tiff, size, directory, 2);

	for (unsigned int i = 0; i < entries; i++) {
		__u64 entry = directory + 2 + i * ENTRY_SIZE;

		if (number_at(tiff, size, entry, 2) == TAG_ORIENTATION)
			return number_at(tiff, size, entry + 8,
					 number_at(tiff, size, entry + 2, 2) == TYPE_LONG ? 4 : 2);
	}

	return 0;
}
