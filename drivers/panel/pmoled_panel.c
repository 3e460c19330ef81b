// SPDX-License-Identifier: GPL-2.0-only
/*
 * A panel's requested state, and the one worker that applies it.
 *
 * Callers only change the requested state. The worker takes a snapshot of it, and
 * steps the sequencer towards that. As a result, no command is ever interleaved with
 * another, a frame that is out of date is never sent, and a dead bus blocks only the worker.
 *
 * A stopped panel still accepts requests, but touches no hardware. That makes it safe
 * to call these functions after an unbind, except for pmoled_panel_draw().
 */

#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/mm.h>

#include <drm/drm_fourcc.h>
#include <drm/drm_rect.h>

#include "panel/pmoled_burnin.h"
#include "panel/pmoled_forced_off.h"
#include "panel/pmoled_panel.h"
#include "panel/pmoled_workqueue.h"
#include "pmoled_compat.h"

#define DIM_DIVISOR	4
/* Even at 100 kHz, a healthy panel powers down and up again within this time. */
#define MAX_WAIT_MS	2000

static void pmoled_panel_schedule_update(struct pmoled_panel *panel)
{
	lockdep_assert_held(&panel->lock);

	WRITE_ONCE(panel->requested_seq, panel->requested_seq + 1);
	if (panel->running)
		mod_delayed_work(panel->queue, &panel->work, 0);
}

/*
 * Takes the snapshot: fills in @target, and composes the frame. Returns the state that
 * sysfs should show once the panel has reached the target. @until receives the time
 * at which burn-in protection will change the target.
 */
static enum pmoled_panel_state pmoled_panel_snapshot(struct pmoled_panel *panel,
						     struct pmoled_target *target, ktime_t *until)
{
	struct pmoled_burnin burnin = pmoled_burnin_at(&panel->settings, ktime_get(),
						       panel->idle_since, panel->shift_since);
	const struct pmoled_effects effects = {
		.invert = panel->settings.value[PMOLED_INVERT],
		.upside_down = panel->settings.value[PMOLED_UPSIDE_DOWN],
		.dx = burnin.dx,
		.dy = burnin.dy,
	};
	bool wanted = panel->enabled && panel->backlight_on &&
		      !panel->settings.value[PMOLED_FORCED_OFF];

	target->on = wanted && !burnin.asleep;
	target->contrast = burnin.dimmed ? panel->brightness / DIM_DIVISOR : panel->brightness;
	target->resync_ms = panel->settings.value[PMOLED_RESYNC_MS];
	panel->ram.ops->compose(&panel->ram, &effects);
	*until = wanted ? burnin.until : KTIME_MAX;

	if (!wanted)
		return PMOLED_PANEL_OFF;
	if (burnin.asleep)
		return PMOLED_PANEL_ASLEEP;

	return burnin.dimmed ? PMOLED_PANEL_DIMMED : PMOLED_PANEL_ON;
}

static void pmoled_panel_work(struct work_struct *work)
{
	struct pmoled_panel *panel = container_of(work, struct pmoled_panel, work.work);
	struct pmoled_sequencer *seq = &panel->sequencer;
	enum pmoled_panel_state state;
	struct pmoled_target target;
	unsigned int seqno;
	ktime_t next, until;

	mutex_lock(&panel->lock);
	seqno = panel->requested_seq;
	state = pmoled_panel_snapshot(panel, &target, &until);
	mutex_unlock(&panel->lock);

	next = pmoled_sequencer_step(seq, &target);
	next = min(next, until);

	mutex_lock(&panel->lock);
	WRITE_ONCE(panel->stalled, seq->backoff_ms && !seq->reached);
	if (seq->reached || panel->stalled)
		WRITE_ONCE(panel->state, state);
	if (seq->reached)
		WRITE_ONCE(panel->completed_seq, seqno);

	/* If a new request has already queued the work, this does not postpone it. */
	if (panel->running && next != KTIME_MAX) {
		s64 wait_ns = ktime_to_ns(ktime_sub(next, ktime_get()));

		queue_delayed_work(panel->queue, &panel->work,
				   wait_ns > 0 ? nsecs_to_jiffies(wait_ns) + 1 : 0);
	}
	mutex_unlock(&panel->lock);

	wake_up_all(&panel->progress);
}

static bool pmoled_panel_is_done(struct pmoled_panel *panel, unsigned int seqno)
{
	return (int)(READ_ONCE(panel->completed_seq) - seqno) >= 0 ||
	       READ_ONCE(panel->stalled) || !READ_ONCE(panel->running);
}

/* Waits until the glass shows all requests so far, unless the panel is stalled or stopped. */
void pmoled_panel_wait(struct pmoled_panel *panel)
{
	unsigned int seqno = READ_ONCE(panel->requested_seq);

	if (wait_event_timeout(panel->progress, pmoled_panel_is_done(panel, seqno),
			       msecs_to_jiffies(MAX_WAIT_MS)))
		return;

	/* The worker is stuck in a transfer, so spare later callers the same wait. */
	mutex_lock(&panel->lock);
	if (!pmoled_panel_is_done(panel, seqno))
		WRITE_ONCE(panel->stalled, true);
	mutex_unlock(&panel->lock);
}

void pmoled_panel_enable(struct pmoled_panel *panel, bool enabled)
{
	mutex_lock(&panel->lock);
	if (enabled != panel->enabled) {
		panel->enabled = enabled;
		panel->idle_since = ktime_get();
		pmoled_panel_schedule_update(panel);
	}
	mutex_unlock(&panel->lock);
}

/* Blackens the screen around @covered, and returns whether the picture has changed. */
static bool pmoled_panel_draw_background(struct pmoled_panel *panel, const struct drm_rect *covered)
{
	/* With a pitch of 0, each row is read from the same page of zeroes. */
	const struct pmoled_source black = {
		.map = IOSYS_MAP_INIT_VADDR(page_address(ZERO_PAGE(0))),
		.format = DRM_FORMAT_R8,
	};
	const struct drm_rect sides[] = {
		{ 0, 0, INT_MAX, covered->y1 }, { 0, covered->y2, INT_MAX, INT_MAX },
		{ 0, 0, covered->x1, INT_MAX }, { covered->x2, 0, INT_MAX, INT_MAX },
	};
	bool changed = false;

	for (size_t i = 0; i < ARRAY_SIZE(sides); i++)
		changed |= panel->ram.ops->convert(&panel->ram, &black, &sides[i],
						   PMOLED_MONO_BRIGHTEST);

	return changed;
}

/*
 * Converts damaged areas into the picture. The worker sees either all of them or none,
 * so it never sends half a frame. The picture is freed at unbind, so the caller must
 * be within drm_dev_enter().
 */
void pmoled_panel_draw(struct pmoled_panel *panel, const struct pmoled_source *source,
		       const struct drm_rect *areas, unsigned int count)
{
	enum pmoled_mono_mode mode;
	bool changed;

	mutex_lock(&panel->lock);
	changed = pmoled_panel_draw_background(panel, &source->covered);
	mode = panel->settings.value[PMOLED_MONO_MODE];
	for (unsigned int i = 0; i < count; i++)
		changed |= panel->ram.ops->convert(&panel->ram, source, &areas[i], mode);
	if (changed) {
		panel->idle_since = ktime_get();
		pmoled_panel_schedule_update(panel);
	}
	mutex_unlock(&panel->lock);
}

void pmoled_panel_set_backlight(struct pmoled_panel *panel, bool on, u8 brightness)
{
	mutex_lock(&panel->lock);
	if (on && !panel->backlight_on)
		panel->idle_since = ktime_get();
	panel->backlight_on = on;
	panel->brightness = brightness;
	pmoled_panel_schedule_update(panel);
	mutex_unlock(&panel->lock);
}

int pmoled_panel_set(struct pmoled_panel *panel, enum pmoled_setting setting, unsigned int value)
{
	int ret = 0;

	mutex_lock(&panel->lock);
	if (setting == PMOLED_FORCED_OFF)
		ret = pmoled_forced_off_remember(panel->chip.link.bus->dev, value);

	/* Clearing forced_off wakes a sleeping panel, even if it was clear already. */
	if (!ret && (value != panel->settings.value[setting] || setting == PMOLED_FORCED_OFF)) {
		WRITE_ONCE(panel->settings.value[setting], value);
		if (setting == PMOLED_INVERT || setting == PMOLED_UPSIDE_DOWN ||
		    setting == PMOLED_FORCED_OFF)
			panel->idle_since = ktime_get();
		if (setting == PMOLED_PIXEL_SHIFT_MS)
			panel->shift_since = ktime_get();
		pmoled_panel_schedule_update(panel);
	}
	mutex_unlock(&panel->lock);

	return ret;
}

void pmoled_panel_start(struct pmoled_panel *panel)
{
	pmoled_sequencer_power_on_delay(&panel->sequencer);

	mutex_lock(&panel->lock);
	WRITE_ONCE(panel->running, true);
	pmoled_panel_schedule_update(panel);
	mutex_unlock(&panel->lock);
}

/* Switches the display and its supplies off. Nothing uses the bus until the next start. */
void pmoled_panel_stop(struct pmoled_panel *panel)
{
	mutex_lock(&panel->lock);
	WRITE_ONCE(panel->running, false);
	mutex_unlock(&panel->lock);
	wake_up_all(&panel->progress);

	cancel_delayed_work_sync(&panel->work);
	pmoled_sequencer_power_off(&panel->sequencer);
	WRITE_ONCE(panel->state, PMOLED_PANEL_OFF);
}

static void pmoled_panel_release(void *panel)
{
	pmoled_panel_stop(panel);
}

/* @panel->config must be set. The panel starts out stopped, and stops when its device unbinds. */
int pmoled_panel_init(struct pmoled_panel *panel, struct pmoled_bus *bus)
{
	int ret;

	mutex_init(&panel->lock);
	init_waitqueue_head(&panel->progress);
	INIT_DELAYED_WORK(&panel->work, pmoled_panel_work);
	pmoled_settings_get_defaults(&panel->settings);
	panel->settings.value[PMOLED_FORCED_OFF] = pmoled_forced_off_recall(bus->dev);
	panel->brightness = panel->config.contrast;
	panel->backlight_on = true;
	panel->shift_since = ktime_get();

	pmoled_chip_init(&panel->chip, bus, &panel->config);

	ret = pmoled_ram_init(&panel->ram, &panel->chip);
	if (ret)
		return ret;

	ret = pmoled_sequencer_init(&panel->sequencer, &panel->chip, &panel->ram);
	if (ret)
		return ret;

	panel->queue = devm_pmoled_workqueue_get(bus->dev, bus->shared_host ?: bus->dev);
	if (!panel->queue)
		return -ENOMEM;

	return devm_add_action_or_reset(bus->dev, pmoled_panel_release, panel);
}
