// SPDX-License-Identifier: GPL-2.0-only
/*
 * The datasheets' power order, as a state machine.
 *
 * Up:   VDD, reset, display off, registers, RAM, VCC or pump, 100 ms, display on
 * Down: display off, pump off, VCC off, 100 ms, VDD off
 *
 * The power-up from "registers" onwards is also the resync. On a healthy panel it
 * changes nothing, and on one that was reset without our knowledge it is a correct
 * start-up. So the same stages serve for error recovery and for the periodic refresh.
 *
 * A step runs at most one stage, and returns instead of sleeping until the next one.
 * That lets new frames reach the glass in the middle of a resync.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/minmax.h>

#include "panel/pmoled_sequencer.h"
#include "pmoled_compat.h"

/*
 * Some breakouts have a circuit that holds the chip in reset when power rises, for
 * up to 200 ms by one maker's schematic. The SSD1322, SSD1327 and SSD1351 themselves
 * need this long after VDD.
 */
#define POWER_ON_RESET_MS	300
/*
 * The chips need microseconds, apart from the SSD1315's 20 ms after VDD. But a board
 * may have a capacitor on the pin, and libraries known to work wait about this long.
 */
#define RESET_LOW_MS		25U
#define RESET_RECOVERY_MS	120U
/* The datasheets allow this long for VCC to rise or to fall. */
#define VCC_SETTLE_MS		100

#define MIN_BACKOFF_MS		32U
#define MAX_BACKOFF_MS		512U
/*
 * After an attempt on a stuck bus, a panel waits this many times as long as the attempt
 * took. Even two panels then occupy only 4% of the bus's time.
 */
#define STUCK_BACKOFF_FACTOR	48
#define LASTING_TROUBLE_MS	30000
/* Errors cause at most one resync in this time, so that resyncs cannot fill a noisy bus. */
#define REPAIR_INTERVAL_MS	500
/* After this many restarts the display goes on anyway, since some buses always lose a few ACKs. */
#define MAX_RESTARTS		6

int pmoled_sequencer_init(struct pmoled_sequencer *seq, struct pmoled_chip *chip,
			  struct pmoled_ram *ram)
{
	struct device *dev = chip->link.bus->dev;

	seq->chip = chip;
	seq->ram = ram;
	seq->health.dev = dev;

	return pmoled_power_get(&seq->power, dev, chip->config->external_vcc);
}
EXPORT_SYMBOL_IF_KUNIT(pmoled_sequencer_init);

static void pmoled_set_stage(struct pmoled_sequencer *seq, enum pmoled_stage stage,
			     unsigned int wait_ms)
{
	seq->stage = stage;
	seq->due = wait_ms ? ktime_add_ms(ktime_get(), wait_ms) : 0;
}

static void pmoled_delay_traffic(struct pmoled_sequencer *seq, unsigned int ms)
{
	seq->ready_at = max(seq->ready_at, ktime_add_ms(ktime_get(), ms));
}

/* Call this when the module's power may have just come on, as at probe and resume. */
void pmoled_sequencer_power_on_delay(struct pmoled_sequencer *seq)
{
	pmoled_delay_traffic(seq, POWER_ON_RESET_MS);
}

/*
 * On some hosts an attempt holds a stuck bus for a second, so the wait after it is
 * long in proportion. At first the wait is no longer than the failures have lasted, so
 * that the panel recovers quickly from a brief fault.
 */
static unsigned int pmoled_stuck_backoff_ms(const struct pmoled_sequencer *seq)
{
	s64 lasted_ms = ktime_ms_delta(ktime_get(), seq->failing_since);
	unsigned int ms = STUCK_BACKOFF_FACTOR * seq->chip->link.stuck_ms;

	return lasted_ms < LASTING_TROUBLE_MS ? min_t(unsigned int, ms, lasted_ms) : ms;
}

/* Goes on at @stage after a wait that doubles with each failure. */
static void pmoled_back_off(struct pmoled_sequencer *seq, enum pmoled_stage stage)
{
	unsigned int ms;

	if (!seq->backoff_ms)
		seq->failing_since = ktime_sub_ms(ktime_get(), seq->chip->link.stuck_ms);
	seq->backoff_ms = clamp(2 * seq->backoff_ms, MIN_BACKOFF_MS, MAX_BACKOFF_MS);
	ms = max(seq->backoff_ms, pmoled_stuck_backoff_ms(seq));

	/* The recovery from the reset comes before the next attempt, so it is part of the wait. */
	if (stage == PMOLED_STAGE_RESET_RELEASE)
		ms = max(ms, RESET_LOW_MS + RESET_RECOVERY_MS) - RESET_RECOVERY_MS;

	pmoled_set_stage(seq, stage, ms);
}

static bool pmoled_switch_on(struct pmoled_sequencer *seq, struct pmoled_supply *supply)
{
	int ret = pmoled_supply_switch(supply, true);

	if (ret) {
		pmoled_health_failed(&seq->health, "supply error", ret);
		pmoled_back_off(seq, seq->stage);
	}

	return !ret;
}

static void pmoled_switch_off(struct pmoled_sequencer *seq, struct pmoled_supply *supply)
{
	int ret = pmoled_supply_switch(supply, false);

	if (ret)
		dev_err_ratelimited(seq->health.dev, "cannot switch a supply off: %pe\n",
				    ERR_PTR(ret));
}

/* A display that was on may not stay so. One that is known to be off cannot come on by itself. */
static void pmoled_forget_display_on(struct pmoled_sequencer *seq)
{
	if (seq->display == PMOLED_DISPLAY_ON)
		seq->display = PMOLED_DISPLAY_UNKNOWN;
}

static void pmoled_begin_power_down(struct pmoled_sequencer *seq)
{
	const struct pmoled_config *config = seq->chip->config;
	/* A charge pump, and some glass, must be given time to discharge before its supply goes. */
	bool drain = seq->power.vcc.regulator && seq->power.vcc.on &&
		     (!config->external_vcc || config->controller->discharges_slowly);

	pmoled_forget_display_on(seq);
	pmoled_set_stage(seq, PMOLED_STAGE_VCC_OFF, drain ? VCC_SETTLE_MS : 0);
}

static void pmoled_run_power_stage(struct pmoled_sequencer *seq)
{
	struct pmoled_power *power = &seq->power;

	switch (seq->stage) {
	case PMOLED_STAGE_VDD_ON:
		/* The SH1106's datasheet requires reset to be held while VDD rises. */
		pmoled_reset_assert(power);
		if (!pmoled_switch_on(seq, &power->vdd))
			break;
		if (power->vdd.regulator)
			pmoled_sequencer_power_on_delay(seq);
		pmoled_set_stage(seq, PMOLED_STAGE_RESET_RELEASE, power->reset ? RESET_LOW_MS : 0);
		break;
	case PMOLED_STAGE_RESET_RELEASE:
		pmoled_reset_release(power);
		if (power->reset)
			pmoled_delay_traffic(seq, RESET_RECOVERY_MS);
		pmoled_set_stage(seq, PMOLED_STAGE_DISPLAY_OFF, 0);
		break;
	case PMOLED_STAGE_VCC_OFF:
		pmoled_switch_off(seq, &power->vcc);
		pmoled_set_stage(seq, PMOLED_STAGE_VDD_OFF, VCC_SETTLE_MS);
		break;
	case PMOLED_STAGE_VDD_OFF:
		/*
		 * A reset line that stays high would feed a chip that has lost VDD. If VDD
		 * stays on, reset is left alone, since it would enable an SH1106's pump.
		 */
		if (power->vdd.regulator)
			pmoled_reset_assert(power);
		pmoled_switch_off(seq, &power->vdd);
		pmoled_set_stage(seq, PMOLED_STAGE_VDD_ON, 0);
		break;
	default:
		break;
	}
}

static int pmoled_display_on(struct pmoled_sequencer *seq)
{
	bool was_on = seq->display == PMOLED_DISPLAY_ON;
	bool may_be_off = !was_on || seq->may_have_reset || seq->chip->link.no_answer;
	bool sent;
	int ret;

	/* A chip that has failed to answer may have lost power, and with it the RAM's contents. */
	if (seq->chip->link.no_answer && seq->restarts < MAX_RESTARTS) {
		seq->restarts++;
		pmoled_set_stage(seq, was_on ? PMOLED_STAGE_RESYNC : PMOLED_STAGE_REGISTERS, 0);
		return 0;
	}

	ret = pmoled_chip_display_on(seq->chip, &sent);

	/* The command may have arrived even if its transfer failed. */
	if (sent || seq->chip->link.last_failure != -ENXIO) {
		if (!was_on)
			seq->display = PMOLED_DISPLAY_UNKNOWN;
		if (may_be_off)
			pmoled_delay_traffic(seq, seq->chip->config->display_on_ms);
	}
	if (sent) {
		seq->display = PMOLED_DISPLAY_ON;
		seq->may_have_reset = false;
		seq->restarts = 0;
		atomic_long_inc(&seq->resyncs);
		pmoled_set_stage(seq, PMOLED_STAGE_RESYNC, 0);
	}

	return ret;
}

/* Runs the current stage. If it returns a bus error, pmoled_recover() chooses the next one. */
static int pmoled_run_stage(struct pmoled_sequencer *seq, const struct pmoled_target *target)
{
	bool may_be_on = seq->display != PMOLED_DISPLAY_OFF;
	struct pmoled_chip *chip = seq->chip;
	int ret = 0;

	switch (seq->stage) {
	case PMOLED_STAGE_DISPLAY_OFF:
		ret = pmoled_chip_display_off(chip);
		if (ret)
			break;
		pmoled_health_answered(&seq->health);
		seq->display = PMOLED_DISPLAY_OFF;
		if (target->on && !seq->power.vcc.on)
			pmoled_set_stage(seq, PMOLED_STAGE_REGISTERS, 0);
		else
			pmoled_begin_power_down(seq);
		break;
	case PMOLED_STAGE_RESYNC:
	case PMOLED_STAGE_REGISTERS:
		seq->resynced_at = ktime_get();
		seq->resync_pending = false;
		seq->may_have_reset |= chip->link.no_answer;
		chip->link.no_answer = false;
		seq->slice = 0;
		ret = pmoled_chip_write_registers(chip, target->contrast, may_be_on);
		pmoled_set_stage(seq, PMOLED_STAGE_RAM, 0);
		break;
	case PMOLED_STAGE_RAM:
		ret = seq->ram->ops->write_slice(seq->ram, seq->slice);
		if (++seq->slice == pmoled_ram_slices(seq->ram))
			pmoled_set_stage(seq, PMOLED_STAGE_VCC_ON, 0);
		break;
	case PMOLED_STAGE_VCC_ON:
		if (!pmoled_switch_on(seq, &seq->power.vcc))
			break;
		ret = pmoled_chip_enable_supply(chip, may_be_on);
		pmoled_set_stage(seq, PMOLED_STAGE_DISPLAY_ON, VCC_SETTLE_MS);
		break;
	case PMOLED_STAGE_DISPLAY_ON:
		ret = pmoled_display_on(seq);
		break;
	default:
		pmoled_run_power_stage(seq);
	}

	return ret;
}

/* Deals with the transfers that failed in a step. @error is set if the link gave up. */
static void pmoled_recover(struct pmoled_sequencer *seq, int error)
{
	struct pmoled_link *link = &seq->chip->link;

	if (error == -ENXIO) {
		/* The panel may come back without its state, and must not find VCC on then. */
		pmoled_health_absent(&seq->health);
		pmoled_reset_assert(&seq->power);
		pmoled_switch_off(seq, &seq->power.vcc);
		pmoled_forget_display_on(seq);
		seq->restarts = 0;
		/* Without a reset line its display may still be on, so it needs a display-off. */
		pmoled_back_off(seq, seq->power.reset ? PMOLED_STAGE_RESET_RELEASE :
							PMOLED_STAGE_DISPLAY_OFF);
	} else if (link->last_failure) {
		/* Noise that broke one transfer may have garbled another. */
		pmoled_health_failed(&seq->health, "bus error", link->last_failure);
		seq->resync_pending = true;
		if (error)
			pmoled_back_off(seq, seq->stage == PMOLED_STAGE_DISPLAY_OFF ?
					     PMOLED_STAGE_DISPLAY_OFF : PMOLED_STAGE_REGISTERS);
	}

	link->last_failure = 0;
	link->stuck_ms = 0;
}

static bool pmoled_is_off(const struct pmoled_sequencer *seq)
{
	return seq->stage == PMOLED_STAGE_VDD_ON;
}

static bool pmoled_is_on_or_starting(const struct pmoled_sequencer *seq)
{
	return seq->stage >= PMOLED_STAGE_REGISTERS && seq->stage <= PMOLED_STAGE_RESYNC;
}

static bool pmoled_stage_uses_bus(const struct pmoled_sequencer *seq)
{
	return seq->stage == PMOLED_STAGE_DISPLAY_OFF || pmoled_is_on_or_starting(seq);
}

/*
 * A flush needs the registers to be set, and the shadow to match display RAM. At a
 * power-up, the shadow matches only once all of RAM has been written.
 */
static bool pmoled_takes_frames(const struct pmoled_sequencer *seq)
{
	if (!pmoled_is_on_or_starting(seq))
		return false;

	if (seq->display == PMOLED_DISPLAY_ON)
		return seq->stage > PMOLED_STAGE_REGISTERS;

	return seq->stage > PMOLED_STAGE_RAM;
}

static ktime_t pmoled_stage_due(const struct pmoled_sequencer *seq,
				const struct pmoled_target *target)
{
	unsigned int interval_ms = target->resync_ms;

	if (pmoled_is_off(seq) && seq->display == PMOLED_DISPLAY_OFF && !target->on)
		return KTIME_MAX;
	if (seq->stage != PMOLED_STAGE_RESYNC)
		return seq->due;

	if (seq->resync_pending)
		interval_ms = min_not_zero(interval_ms, (unsigned int)REPAIR_INTERVAL_MS);

	return interval_ms ? ktime_add_ms(seq->resynced_at, interval_ms) : KTIME_MAX;
}

/**
 * pmoled_sequencer_step - Send any changes of the frame, and run one stage if it is due
 * @seq: the sequencer
 * @target: the target, which may differ from step to step
 *
 * Return: the time for the next step if the target stays, or KTIME_MAX.
 */
ktime_t pmoled_sequencer_step(struct pmoled_sequencer *seq, const struct pmoled_target *target)
{
	bool flushed, idle;
	ktime_t next;
	int ret = 0;

	if (!target->on && pmoled_is_on_or_starting(seq))
		pmoled_set_stage(seq, PMOLED_STAGE_DISPLAY_OFF, 0);

	if (pmoled_stage_uses_bus(seq) && ktime_before(ktime_get(), seq->ready_at)) {
		seq->reached = false;
		return seq->ready_at;
	}

	flushed = pmoled_takes_frames(seq);
	if (flushed)
		ret = pmoled_chip_set_contrast(seq->chip, target->contrast) ?:
		      seq->ram->ops->flush(seq->ram);
	if (!ret && !ktime_before(ktime_get(), pmoled_stage_due(seq, target)))
		ret = pmoled_run_stage(seq, target);
	pmoled_recover(seq, ret);

	if (target->on) {
		seq->reached = !ret && flushed && seq->display == PMOLED_DISPLAY_ON;
		idle = seq->stage == PMOLED_STAGE_RESYNC;
	} else {
		seq->reached = pmoled_is_off(seq) && seq->display == PMOLED_DISPLAY_OFF;
		idle = seq->reached;
	}

	next = pmoled_stage_due(seq, target);
	if (idle)
		seq->backoff_ms = 0;
	if (idle && !(target->on && seq->resync_pending))
		next = min(next, pmoled_health_repaired(&seq->health));

	return next;
}
EXPORT_SYMBOL_IF_KUNIT(pmoled_sequencer_step);

static void pmoled_sleep_until(ktime_t time)
{
	s64 wait_us = ktime_us_delta(time, ktime_get());

	if (wait_us >= 0)
		msleep(DIV_ROUND_UP((unsigned int)wait_us + 1, USEC_PER_MSEC));
}

static void pmoled_display_off_now(struct pmoled_sequencer *seq)
{
	pmoled_sleep_until(seq->ready_at);
	if (!pmoled_chip_display_off(seq->chip)) {
		seq->display = PMOLED_DISPLAY_OFF;
		return;
	}

	seq->display = PMOLED_DISPLAY_UNKNOWN;
	pmoled_reset_assert(&seq->power);
	if (seq->health.state != PMOLED_HEALTH_ABSENT)
		dev_warn(seq->health.dev, "cannot tell the panel to switch off\n");
}

/*
 * Runs the whole power-down, and sleeps through its waits. If the chip cannot be
 * reached, it is reset and its supplies are switched off all the same.
 */
void pmoled_sequencer_power_off(struct pmoled_sequencer *seq)
{
	if (!pmoled_is_off(seq) && seq->stage < PMOLED_STAGE_VCC_OFF) {
		if (seq->stage != PMOLED_STAGE_RESET_RELEASE)
			pmoled_display_off_now(seq);
		pmoled_begin_power_down(seq);
	}

	while (!pmoled_is_off(seq)) {
		pmoled_sleep_until(seq->due);
		pmoled_run_power_stage(seq);
	}
}
EXPORT_SYMBOL_IF_KUNIT(pmoled_sequencer_power_off);
