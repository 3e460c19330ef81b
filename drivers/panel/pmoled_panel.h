/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PMOLED_PANEL_H
#define PMOLED_PANEL_H

#include <linux/mutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "panel/pmoled_sequencer.h"
#include "panel/pmoled_settings.h"
#include "ram/pmoled_ram.h"

enum pmoled_panel_state {
	PMOLED_PANEL_OFF,
	PMOLED_PANEL_ON,
	PMOLED_PANEL_DIMMED,
	PMOLED_PANEL_ASLEEP,
};

/**
 * struct pmoled_panel - The state that is requested of a panel, and the worker that applies it
 * @config: the configuration, which is constant after probe
 * @lock: protects the members from @settings to @state, and the picture in @ram. It is
 *	never held during a transfer, so a dead bus cannot block a caller.
 * @settings: the values of the sysfs settings
 * @brightness: the backlight device's brightness
 * @backlight_on: the backlight device is not powered down
 * @enabled: the CRTC is enabled, and not blanked
 * @running: the worker may run; false before probe ends, during suspend and after unbind
 * @idle_since: when the picture last changed, or the panel was last woken
 * @shift_since: when the pixel shift began
 * @requested_seq: a sequence number that goes up with each change of the above
 * @completed_seq: the latest @requested_seq that the glass has shown
 * @stalled: the panel cannot be reached, so callers should not wait for it
 * @state: what the sysfs file "panel_state" shows
 * @progress: wakes those who wait for @completed_seq, @stalled or @running to change
 * @queue: the workqueue that the worker runs on
 * @work: the worker
 * @chip: the controller
 * @ram: the picture, and the copy of the controller's display RAM
 * @sequencer: the state machine that powers the panel up and down
 *
 * Members that are written with WRITE_ONCE() may be read without @lock.
 *
 * @chip, @sequencer and the rest of @ram belong to the worker. The only other code that
 * uses them is in pmoled_panel_start() and pmoled_panel_stop(), while the worker cannot run.
 */
struct pmoled_panel {
	struct pmoled_config config;

	struct mutex lock; /* protects the requested and the completed state */
	struct pmoled_settings settings;
	u8 brightness;
	bool backlight_on;
	bool enabled;
	bool running;
	ktime_t idle_since;
	ktime_t shift_since;
	unsigned int requested_seq;

	unsigned int completed_seq;
	bool stalled;
	enum pmoled_panel_state state;
	wait_queue_head_t progress;

	struct workqueue_struct *queue;
	struct delayed_work work;
	struct pmoled_chip chip;
	struct pmoled_ram ram;
	struct pmoled_sequencer sequencer;
};

int pmoled_panel_init(struct pmoled_panel *panel, struct pmoled_bus *bus);
void pmoled_panel_start(struct pmoled_panel *panel);
void pmoled_panel_stop(struct pmoled_panel *panel);

void pmoled_panel_enable(struct pmoled_panel *panel, bool enabled);
void pmoled_panel_draw(struct pmoled_panel *panel, const struct pmoled_source *source,
		       const struct drm_rect *areas, unsigned int count);
void pmoled_panel_set_backlight(struct pmoled_panel *panel, bool on, u8 brightness);
int pmoled_panel_set(struct pmoled_panel *panel, enum pmoled_setting setting, unsigned int value);
void pmoled_panel_wait(struct pmoled_panel *panel);

static inline unsigned int pmoled_panel_get(struct pmoled_panel *panel, enum pmoled_setting setting)
{
	return READ_ONCE(panel->settings.value[setting]);
}

#endif
