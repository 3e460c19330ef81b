/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PMOLED_RAM_OPS_H
#define PMOLED_RAM_OPS_H

#include <linux/atomic.h>

#include "chips/pmoled_chip.h"
#include "ram/pmoled_source.h"

struct device;
struct drm_rect;
struct pmoled_ram;

/**
 * struct pmoled_effects - What is done to the picture on its way into the frame
 * @invert: each pixel is replaced by its opposite
 * @upside_down: the picture is turned by 180 degrees
 * @dx: the picture moves this many pixels to the right: -1, 0 or 1
 * @dy: the picture moves this many pixels down: -1, 0 or 1
 */
struct pmoled_effects {
	bool invert;
	bool upside_down;
	int dx;
	int dy;
};

/**
 * struct pmoled_ram_ops - The code for one layout of display RAM
 *
 * A layout keeps three images, in whatever form suits it. The picture is what programs
 * have drawn, rotated to lie as the glass does. The frame is the picture with the
 * effects applied, placed as in display RAM. The shadow is a copy of what has been
 * written to display RAM.
 */
struct pmoled_ram_ops {
	/** @create: Returns the three images, dark and device-managed, or NULL. */
	void *(*create)(struct device *dev, const struct pmoled_config *config);

	/**
	 * @convert: Converts an area of a framebuffer into the picture, and returns
	 * whether the picture has changed.
	 */
	bool (*convert)(struct pmoled_ram *ram, const struct pmoled_source *source,
			const struct drm_rect *area, enum pmoled_mono_mode mode);

	/** @compose: Makes the frame from the picture. */
	void (*compose)(struct pmoled_ram *ram, const struct pmoled_effects *effects);

	/**
	 * @flush: Sends whatever differs between the frame and the shadow, and returns
	 * 0 or the bus's error. After an error, the shadow is wrong until a resync.
	 */
	int (*flush)(struct pmoled_ram *ram);

	/**
	 * @write_slice: Writes one slice of display RAM from the frame, whatever the
	 * shadow says and whether or not the slice is visible. It returns as @flush does.
	 */
	int (*write_slice)(struct pmoled_ram *ram, unsigned int slice);

	/** @slice_rows: The height of a slice. A resync lets new frames pass between slices. */
	unsigned int slice_rows;
};

/**
 * struct pmoled_ram - One panel's display RAM, and the images that go into it
 * @ops: the code for the controller's layout
 * @chip: the controller
 * @images: the picture, the frame and the shadow, which only @ops can interpret
 * @frames: the number of flushes that have changed the glass
 * @scrolls: the number of times that the start line has moved
 *
 * The picture is protected by &pmoled_panel.lock, which must therefore be held to
 * convert and to compose. The frame and the shadow belong to the panel's worker. The
 * counters may be read at any time.
 */
struct pmoled_ram {
	const struct pmoled_ram_ops *ops;
	struct pmoled_chip *chip;
	void *images;
	atomic_long_t frames;
	atomic_long_t scrolls;
};

#endif
