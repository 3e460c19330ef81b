// SPDX-License-Identifier: GPL-2.0-only
/* The supplies and the reset pin, and the rules for their order and timing. */

#include <linux/minmax.h>

#include "chip.h"

/*
 * The modules' datasheets require this delay twice: from switching on the supply of the
 * glass to display-on, and from switching it off to switching off VDD.
 */
#define SUPPLY_SETTLE_US 100000

static s64 us_since(const struct emu_chip *chip, ktime_t then)
{
	return ktime_us_delta(chip->now, then);
}

static const char *supply_name(const struct emu_chip *chip)
{
	return chip->config.external_vcc ? "VCC" : "VBAT";
}

static bool gpio_is_high(unsigned int gpio)
{
	return (gpio & EMU_GPIO_HIGH) == EMU_GPIO_HIGH;
}

static bool has_high_voltage(const struct emu_chip *chip)
{
	if (chip->config.gpio_switches_vcc && !gpio_is_high(chip->reg[EMU_GPIO]))
		return false;

	return chip->power.supply && (chip->config.external_vcc || chip->reg[EMU_PUMP]);
}

/* Updates whether the glass is lit. Call it after any change to the registers or the supplies. */
void emu_power_update(struct emu_chip *chip)
{
	struct emu_power *power = &chip->power;
	bool lit = emu_power_is_up(chip) && chip->reg[EMU_DISPLAY] && has_high_voltage(chip) &&
		   !emu_power_regulator_off(chip);

	if (lit == power->lit)
		return;

	power->lit = lit;
	chip->full_redraw = true;
	if (lit) {
		chip->stats.light_ups++;
	} else {
		chip->stats.blackouts++;
		power->discharge_start = chip->now;
	}
}

static void reset_registers(struct emu_chip *chip)
{
	emu_chip_reset(chip);
	chip->power.pump_on = max(chip->now, chip->power.held_until);
	chip->power.regulator_on = EMU_LONG_AGO;
	chip->power.xfer_failed = false;
	emu_power_update(chip);
}

/* Keeps the chip in reset for @ms. A pump that is on by default starts only when that ends. */
static void hold_in_reset(struct emu_chip *chip, u32 ms)
{
	struct emu_power *power = &chip->power;

	if (!ms)
		return;

	power->held_until = max(power->held_until, ktime_add_ms(chip->now, ms));
	power->pump_on = power->held_until;
}

/* Starts the module's power-on reset, if it has one. Call it after emu_power_lose_state(). */
void emu_power_start_reset_circuit(struct emu_chip *chip)
{
	if (chip->power.plugged && chip->power.vdd)
		hold_in_reset(chip, chip->config.power_on_reset_ms);
}

/* The model assumes that a GPIO discharges the reset capacitor ten times as fast as it charges. */
static u32 capacitor_discharge_us(const struct emu_chip *chip)
{
	return chip->config.reset_rc_ms * USEC_PER_MSEC / 10;
}

static bool reset_reaches_chip(const struct emu_chip *chip)
{
	return us_since(chip, chip->power.reset_start) >= capacitor_discharge_us(chip);
}

void emu_power_set_time(struct emu_chip *chip, ktime_t now)
{
	chip->now = now;
	if (chip->config.reset_rc_ms && chip->power.in_reset && reset_reaches_chip(chip))
		reset_registers(chip);
}

void emu_power_lose_state(struct emu_chip *chip)
{
	/* This seed gives different contents as a test goes on, but the same ones in every run. */
	emu_chip_randomize_ram(chip, chip->stats.data_bytes);
	reset_registers(chip);
}

void emu_power_init(struct emu_chip *chip, bool vdd, bool supply, bool in_reset)
{
	emu_power_lose_state(chip);
	chip->power = (struct emu_power) {
		.plugged = true,
		.vdd = vdd,
		.supply = supply,
		.in_reset = in_reset,
		.shut_down = true,
		.vdd_on = EMU_LONG_AGO,
		.supply_on = EMU_LONG_AGO,
		.pump_on = EMU_LONG_AGO,
		.regulator_on = EMU_LONG_AGO,
		.discharge_start = EMU_LONG_AGO,
		.reset_start = EMU_LONG_AGO,
		.reset_end = EMU_LONG_AGO,
		.held_until = EMU_LONG_AGO,
		.display_on = EMU_LONG_AGO,
	};
	emu_power_start_reset_circuit(chip);
}

/*
 * Returns whether the driver is to blame for the display being on. After a failed
 * transfer it is not: if its AE (display off) did not arrive, all that it can do is cut
 * the supplies.
 */
static bool display_left_on(const struct emu_chip *chip)
{
	return chip->reg[EMU_DISPLAY] && !chip->power.xfer_failed;
}

static void check_vdd_off(struct emu_chip *chip)
{
	s64 discharged = us_since(chip, chip->power.discharge_start);

	if (display_left_on(chip))
		emu_violation(chip->violations, "supply-order", "VDD off while the display is on");
	else if (chip->power.supply && chip->config.supply_switched)
		emu_violation(chip->violations, "supply-order", "VDD off before %s",
			      supply_name(chip));
	else if (chip->config.gpio_switches_vcc && has_high_voltage(chip) &&
		 !chip->power.xfer_failed)
		emu_violation(chip->violations, "supply-order", "VDD off before the GPIO pin");
	else if (discharged < SUPPLY_SETTLE_US)
		emu_violation(chip->violations, "early-vdd-off",
			      "%lld us after the glass's supply, not %u", discharged,
			      SUPPLY_SETTLE_US);
}

void emu_power_vdd(struct emu_chip *chip, bool on)
{
	struct emu_power *power = &chip->power;

	if (!on && power->plugged)
		check_vdd_off(chip);

	power->vdd = on;
	power->vdd_on = chip->now;
	power->needs_reset = chip->config.reset_wired;
	power->shut_down = false;
	emu_power_lose_state(chip);
	emu_power_start_reset_circuit(chip);
	power->discharge_start = EMU_LONG_AGO;
}

/* Returns whether VCC must stay off, because the reset pulse has not yet had its effect. */
static bool awaits_reset(const struct emu_chip *chip)
{
	const struct emu_datasheet *sheet = chip->config.sheet;
	const struct emu_power *power = &chip->power;

	if (!sheet->reset_before_vcc || chip->config.supply_follows_vdd || !power->needs_reset)
		return false;

	return !power->in_reset || us_since(chip, power->reset_start) < sheet->reset_low_us ||
	       us_since(chip, power->vdd_on) < sheet->vdd_settle_us + sheet->reset_low_us;
}

void emu_power_supply(struct emu_chip *chip, bool on)
{
	struct emu_power *power = &chip->power;

	if (power->plugged && on && !power->vdd)
		emu_violation(chip->violations, "supply-order", "%s on before VDD",
			      supply_name(chip));
	else if (power->plugged && on && awaits_reset(chip))
		emu_violation(chip->violations, "supply-order", "VCC on before the reset pulse");
	else if (power->plugged && display_left_on(chip))
		emu_violation(chip->violations, "supply-order", "%s %s while the display is on",
			      supply_name(chip), on ? "on" : "off");

	power->supply = on;
	if (on) {
		power->supply_on = chip->now;
		power->shut_down = false;
	} else if (chip->config.external_vcc) {
		/* A pump stops with the display, but external VCC lasts until it is cut. */
		power->discharge_start = chip->now;
	}
	emu_power_update(chip);
}

/* Call this when EMU_GPIO has changed from @old. On some modules that switches VCC. */
void emu_power_gpio(struct emu_chip *chip, unsigned int old)
{
	bool on = gpio_is_high(chip->reg[EMU_GPIO]);

	if (!chip->config.gpio_switches_vcc || on == gpio_is_high(old))
		return;

	if (display_left_on(chip))
		emu_violation(chip->violations, "supply-order",
			      "the GPIO pin switches VCC %s while the display is on",
			      on ? "on" : "off");

	if (on)
		chip->power.pump_on = chip->now;
	else
		chip->power.discharge_start = chip->now;
}

void emu_power_reset(struct emu_chip *chip, bool asserted)
{
	const struct emu_datasheet *sheet = chip->config.sheet;
	struct emu_power *power = &chip->power;
	u32 min_us = max(sheet->reset_low_us, capacitor_discharge_us(chip));
	s64 low = us_since(chip, power->reset_start);

	power->in_reset = asserted;
	if (asserted)
		power->reset_start = chip->now;

	if (reset_reaches_chip(chip)) {
		if (!asserted) {
			power->reset_end = chip->now;
			hold_in_reset(chip, chip->config.reset_rc_ms);
		}
		reset_registers(chip);
	}
	emu_power_update(chip);
	if (asserted)
		return;

	chip->stats.resets++;
	power->shut_down = false;
	if (!power->plugged || !power->vdd)
		return;

	if (low < min_us)
		emu_violation(chip->violations, "reset", "a pulse of %lld us, not %u", low, min_us);
	else if (us_since(chip, power->vdd_on) >= sheet->vdd_settle_us + sheet->reset_low_us)
		power->needs_reset = false;
}

/*
 * A driver cannot know when a module is plugged in, so no reset pulse is required
 * afterwards. The supply of the glass must still settle, and a driver can count that
 * delay from the first ACK.
 */
void emu_power_plug(struct emu_chip *chip, bool plugged)
{
	struct emu_power *power = &chip->power;

	if (plugged == power->plugged)
		return;

	power->plugged = plugged;
	emu_power_lose_state(chip);
	emu_power_start_reset_circuit(chip);
	power->needs_reset = false;
	power->supply_on = chip->now;
	power->discharge_start = EMU_LONG_AGO;
}

/*
 * Checks that the chip may be sent traffic now. A driver cannot detect a module's own
 * reset circuit, so traffic while that holds the chip in reset is not a violation.
 */
void emu_power_check_ready(struct emu_chip *chip)
{
	const struct emu_datasheet *sheet = chip->config.sheet;
	u32 recovery_us = chip->config.reset_rc_ms * USEC_PER_MSEC + sheet->reset_done_us;
	u32 settle_us = max(sheet->vdd_settle_us, sheet->vdd_command_us);
	struct emu_power *power = &chip->power;

	if (!power->plugged)
		return;

	if (!power->vdd)
		emu_violation(chip->violations, "not-ready", "traffic without VDD");
	else if (power->in_reset)
		emu_violation(chip->violations, "not-ready", "traffic during reset");
	else if (us_since(chip, power->vdd_on) < settle_us)
		emu_violation(chip->violations, "not-ready", "traffic within %u us of VDD",
			      settle_us);
	else if (us_since(chip, power->reset_end) < recovery_us)
		emu_violation(chip->violations, "not-ready", "traffic within %u us of reset",
			      recovery_us);
	else if (power->needs_reset)
		emu_violation(chip->violations, "reset", "no pulse since VDD settled");

	if (emu_power_is_up(chip))
		power->needs_reset = false;
}

void emu_power_check_data(struct emu_chip *chip)
{
	const struct emu_datasheet *sheet = chip->config.sheet;
	u32 wait_us = chip->config.external_vcc ? sheet->vcc_data_us : sheet->pump_data_us;

	if (wait_us && chip->reg[EMU_DISPLAY] && us_since(chip, chip->power.display_on) < wait_us)
		emu_violation(chip->violations, "early-data", "display data within %u us of AF",
			      wait_us);
	if (emu_power_regulator_off(chip))
		emu_violation(chip->violations, "regulator-off", "display data is lost");
}

static void check_display_on(struct emu_chip *chip)
{
	const struct emu_chip_config *config = &chip->config;
	const struct emu_power *power = &chip->power;
	ktime_t since = power->supply_on;

	if (!config->external_vcc || config->gpio_switches_vcc)
		since = max(since, power->pump_on);

	if (!has_high_voltage(chip))
		emu_violation(chip->violations, "early-display-on", "AF while %s is off",
			      power->supply && !config->external_vcc ? "the pump" :
								       supply_name(chip));
	else if (!chip->reg[EMU_DISPLAY] && us_since(chip, since) < SUPPLY_SETTLE_US)
		emu_violation(chip->violations, "early-display-on",
			      "AF %lld us after the glass's supply, not %u", us_since(chip, since),
			      SUPPLY_SETTLE_US);

	if (emu_power_regulator_off(chip))
		emu_violation(chip->violations, "regulator-off", "AF does not light the glass");
	else if (!chip->reg[EMU_DISPLAY] &&
		 us_since(chip, power->regulator_on) < config->sheet->regulator_us)
		emu_violation(chip->violations, "early-display-on",
			      "AF within %u us of enabling the regulator",
			      config->sheet->regulator_us);

	if (config->external_vcc && chip->reg[EMU_PUMP])
		emu_violation(chip->violations, "pump-on-vcc",
			      "AF with the pump on, and external VCC");
	if (config->no_iref_resistor && !chip->reg[EMU_IREF_MICROAMP])
		emu_violation(chip->violations, "no-iref",
			      "AF with external IREF, but no resistor");
}

void emu_power_display(struct emu_chip *chip, bool on)
{
	if (on) {
		check_display_on(chip);
		chip->power.xfer_failed = false;
		if (!chip->reg[EMU_DISPLAY])
			chip->power.display_on = chip->now;
	}
	if (on || chip->reg[EMU_DISPLAY])
		chip->power.shut_down = !on;

	emu_chip_set_reg(chip, EMU_DISPLAY, on);
}
