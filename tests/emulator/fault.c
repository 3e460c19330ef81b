// SPDX-License-Identifier: GPL-2.0-only
/*
 * Fault injection: the commands of a panel's fault file.
 *
 * A driver is told of a transfer that fails. It is not told of an "upset", which
 * changes the chip's registers or RAM as interference or a brown-out would.
 */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "compat.h"
#include "panel.h"
#include "text.h"

/* The fault "refuse" imitates a limit on the length, so it lets short transfers pass. */
#define NEVER_REFUSED_BYTES	8
#define MAX_STUCK_MS		60000

static u32 random_below(struct rnd_state *random, u32 limit)
{
	return reciprocal_scale(prandom_u32_state(random), limit);
}

/* Returns whether the fault "refuse" makes the host reject a transfer of @len bytes. */
bool emu_fault_should_refuse(struct emu_panel *panel, size_t len)
{
	if (!panel->faults.refusals || len <= NEVER_REFUSED_BYTES)
		return false;

	panel->faults.refusals--;
	return true;
}

/* Returns whether this transfer fails. If so, @len becomes the length that takes effect. */
bool emu_fault_should_fail(struct emu_panel *panel, size_t *len)
{
	struct emu_faults *faults = &panel->faults;
	bool due = faults->countdown && !--faults->countdown;

	if (faults->down)
		*len = 0;
	else if (due)
		*len = min_t(size_t, *len, faults->after_bytes);
	else if (faults->one_in && !random_below(&faults->random, faults->one_in))
		*len = random_below(&faults->random, *len + 1);
	else
		return false;

	panel->stats.failed_after = *len;
	return true;
}
EXPORT_SYMBOL_IF_KUNIT(emu_fault_should_fail);

/* Parses the optional number that ends a command. Without one, @number keeps its value. */
static int last_number(char *text, const char *what, u32 min, u32 max, u32 *number)
{
	const char *word = emu_next_word(&text);

	return *word ? emu_parse_number(what, word, min, max, number) ?: emu_expect_end(text) : 0;
}

static int fail(struct emu_panel *panel, char *text)
{
	u32 nth, after = 0;
	int error = emu_parse_number("N", emu_next_word(&text), 1, U32_MAX, &nth) ?:
		    last_number(text, "K", 0, U32_MAX, &after);

	if (error)
		return error;

	panel->faults.countdown = nth;
	panel->faults.after_bytes = after;
	return 0;
}

static int flaky(struct emu_panel *panel, char *text)
{
	u32 one_in, seed;
	int error = emu_parse_number("N", emu_next_word(&text), 1, U32_MAX, &one_in) ?:
		    emu_parse_number("SEED", emu_next_word(&text), 0, U32_MAX, &seed) ?:
		    emu_expect_end(text);

	if (error)
		return error;

	panel->faults.one_in = one_in;
	prandom_seed_state(&panel->faults.random, seed);
	return 0;
}

static int refuse(struct emu_panel *panel, char *text)
{
	u32 count;
	int error = emu_parse_number("N", emu_next_word(&text), 1, U32_MAX, &count) ?:
		    emu_expect_end(text);

	if (!error)
		panel->faults.refusals = count;

	return error;
}

static int stuck(struct emu_panel *panel, char *text)
{
	u32 ms;
	int error = emu_parse_number("MS", emu_next_word(&text), 1, MAX_STUCK_MS, &ms) ?:
		    emu_expect_end(text);

	if (!error)
		panel->faults.stuck_ms = ms;

	return error;
}

static void bus_down(struct emu_panel *panel)
{
	panel->faults.down = true;
	panel->faults.stuck_ms = 0;
}

static void bus_up(struct emu_panel *panel)
{
	panel->faults.down = false;
	panel->faults.stuck_ms = 0;
}

static void unplug(struct emu_panel *panel)
{
	emu_panel_fork_ref_chip(panel);
	emu_power_plug(&panel->chip, false);
}

static void cut(struct emu_panel *panel)
{
	unplug(panel);
	panel->faults.cut = true;
}

static void replug(struct emu_panel *panel)
{
	struct emu_chip *ref_chip = &panel->ref_chip;

	if (panel->chip.power.plugged)
		return;

	/*
	 * A driver that has switched a panel off must expect its supply to be cut. In
	 * that case the reference chip loses its state too.
	 */
	if (panel->faults.cut && ref_chip->power.plugged && ref_chip->power.shut_down &&
	    !emu_decode_pending(ref_chip)) {
		emu_power_lose_state(ref_chip);
		emu_power_start_reset_circuit(ref_chip);
		ref_chip->power.supply_on = ref_chip->now;
		ref_chip->power.needs_reset = ref_chip->config.reset_wired;
	}

	panel->faults.cut = false;
	emu_power_plug(&panel->chip, true);
	emu_power_plug(ref_chip, true);
}

static void cut_in_sleep(struct emu_panel *panel)
{
	panel->faults.cut_in_sleep = true;
}

/* Applies the fault "cut-in-sleep" when the system has gone to sleep, or is waking up. */
void emu_fault_sleep(struct emu_panel *panel, bool asleep, ktime_t now)
{
	if (!panel->faults.cut_in_sleep)
		return;

	emu_panel_set_time(panel, now);
	if (asleep) {
		cut(panel);
		if (panel->ref_chip.power.lit && !panel->ref_chip.power.xfer_failed)
			emu_violation(&panel->violations, "supply-order",
				      "still lit in system sleep");
	} else {
		replug(panel);
		panel->faults.cut_in_sleep = false;
	}
	emu_panel_update_picture(panel, now);
}
EXPORT_SYMBOL_IF_KUNIT(emu_fault_sleep);

static void clear(struct emu_panel *panel)
{
	replug(panel);
	memset(&panel->faults, 0, sizeof(panel->faults));
}

/* Returns the chip for a change that the driver cannot detect, after saving its reference copy. */
static struct emu_chip *chip_to_upset(struct emu_panel *panel)
{
	emu_panel_fork_ref_chip(panel);
	return &panel->chip;
}

static int upset_register(struct emu_panel *panel, char *text)
{
	const struct emu_datasheet *sheet = panel->wiring.config.sheet;
	const char *name = emu_next_word(&text);
	u32 value, lowest, highest;
	unsigned int reg;
	int error;

	for (reg = 0; reg < EMU_NUM_REGISTERS; reg++)
		if (!strcmp(name, emu_registers[reg].name))
			break;
	if (reg == EMU_NUM_REGISTERS || !(panel->wiring.config.registers & BIT_ULL(reg)))
		return emu_invalid("%s has no register '%s'", sheet->name, name);

	lowest = emu_registers[reg].min;
	highest = emu_chip_register_max(sheet, reg);
	value = panel->chip.reg[reg] == highest ? lowest : highest;
	error = last_number(text, name, lowest, highest, &value);
	if (!error)
		emu_chip_set_reg(chip_to_upset(panel), reg, value);

	return error;
}

static int upset_pending(struct emu_panel *panel, char *text)
{
	const struct emu_datasheet *sheet = panel->wiring.config.sheet;
	const struct emu_command *command;
	/* Every chip can set the display offset, with one of these two. */
	u32 opcode = emu_find_command(sheet, 0xd3) ? 0xd3 : 0xa2;
	int error;

	error = last_number(text, "OPCODE", 0, U8_MAX, &opcode);
	if (error)
		return error;

	command = emu_find_command(sheet, opcode);
	if (!command || !command->args[0])
		return emu_invalid("%s has no command 0x%02x with arguments", sheet->name, opcode);

	emu_decode_leave_pending(chip_to_upset(panel), opcode);
	return 0;
}

static int upset_scroll(struct emu_panel *panel, char *text)
{
	char command[] = "scrolling 1";

	return emu_expect_end(text) ?: upset_register(panel, command);
}

static int upset_ram(struct emu_panel *panel, char *text)
{
	/* The default seed changes with the picture, so a second upset gives other contents. */
	u32 seed = panel->generation;
	int error = last_number(text, "SEED", 0, U32_MAX, &seed);

	if (!error)
		emu_chip_randomize_ram(chip_to_upset(panel), seed);

	return error;
}

static void upset_brownout(struct emu_panel *panel)
{
	emu_power_lose_state(chip_to_upset(panel));
}

/*
 * Writes a random upset command to @command. It leaves out the registers that a driver
 * cannot rewrite without disturbing a healthy panel: those that need the display off,
 * and those whose command would move the picture on an SH1106 that was sold as another
 * chip.
 */
static void pick_upset(const struct emu_chip *chip, u32 seed, char *command, size_t size)
{
	const struct emu_datasheet *sheet = chip->config.sheet;
	const u16 excluded = EMU_NEEDS_DISPLAY_OFF | EMU_UNSAFE_ON_SH1106;
	u64 registers = emu_writable_registers(sheet, excluded);
	const struct emu_register_range *range;
	const struct emu_command *row;
	struct rnd_state random;
	unsigned int pick, values;

	/* The seed is hashed, because consecutive seeds would give similar first numbers. */
	prandom_seed_state(&random, hash_32(seed, 32));

	/* The fifth kind of upset, scrolling, exists only on a chip that can scroll. */
	switch (random_below(&random, registers & BIT(EMU_SCROLLING) ? 5 : 4)) {
	case 0:
		do {
			pick = random_below(&random, EMU_NUM_REGISTERS);
		} while (!(registers & BIT_ULL(pick)));
		range = &emu_registers[pick];
		values = emu_chip_register_max(sheet, pick) - range->min + 1;
		snprintf(command, size, "upset register %s %u", range->name,
			 range->min + random_below(&random, values));
		break;
	case 1:
		do {
			pick = random_below(&random, U8_MAX + 1);
			row = emu_find_command(sheet, pick);
		} while (!row || !row->args[0] || row->flags & excluded);
		snprintf(command, size, "upset pending 0x%02x", pick);
		break;
	case 2:
		snprintf(command, size, "upset ram %u", seed);
		break;
	case 3:
		strscpy(command, "upset brownout", size);
		break;
	default:
		strscpy(command, "upset scroll", size);
		break;
	}
}

static int upset_random(struct emu_panel *panel, char *text)
{
	char command[48];
	u32 seed;
	int error = emu_parse_number("SEED", emu_next_word(&text), 0, U32_MAX, &seed) ?:
		    emu_expect_end(text);

	if (error)
		return error;

	pick_upset(&panel->chip, seed, command, sizeof(command));
	pr_info("oled-emu: %s: %s\n", panel->name, command);

	return emu_fault_command(panel, command, panel->chip.now);
}

/**
 * struct emu_fault_kind - a command of the fault file
 * @name: its first word
 * @run: carries it out, if it takes no arguments
 * @run_with_args: parses the rest of the line and carries it out, if it takes some
 * @needs_host: it makes transfers fail, which is impossible on a bit-banged bus
 */
struct emu_fault_kind {
	const char *name;
	void (*run)(struct emu_panel *panel);
	int (*run_with_args)(struct emu_panel *panel, char *text);
	bool needs_host;
};

static int dispatch(const struct emu_fault_kind *kind, struct emu_panel *panel, char *text)
{
	const char *name = emu_next_word(&text);
	int error;

	while (kind->name && strcmp(kind->name, name))
		kind++;
	if (!kind->name)
		return emu_invalid("'%s' names no fault", name);
	if (kind->needs_host && panel->wiring.bus >= EMU_NUM_HOSTS)
		return emu_invalid("'%s' needs a host that can report an error, and %s cannot",
				   name, emu_bus_names[panel->wiring.bus]);

	if (kind->run_with_args)
		return kind->run_with_args(panel, text);

	error = emu_expect_end(text);
	if (!error)
		kind->run(panel);

	return error;
}

static int upset(struct emu_panel *panel, char *text)
{
	static const struct emu_fault_kind upsets[] = {
		{ "register", .run_with_args = upset_register },
		{ "pending", .run_with_args = upset_pending },
		{ "scroll", .run_with_args = upset_scroll },
		{ "ram", .run_with_args = upset_ram },
		{ "brownout", upset_brownout },
		{ "random", .run_with_args = upset_random },
		{ }
	};

	return dispatch(upsets, panel, text);
}

int emu_fault_command(struct emu_panel *panel, char *line, ktime_t now)
{
	static const struct emu_fault_kind faults[] = {
		{ "fail", .run_with_args = fail, .needs_host = true },
		{ "flaky", .run_with_args = flaky, .needs_host = true },
		{ "refuse", .run_with_args = refuse, .needs_host = true },
		{ "stuck", .run_with_args = stuck, .needs_host = true },
		{ "down", bus_down, .needs_host = true },
		{ "up", bus_up },
		{ "unplug", unplug },
		{ "replug", replug },
		{ "cut", cut },
		{ "restore", replug },
		{ "cut-in-sleep", cut_in_sleep },
		{ "clear", clear },
		{ "upset", .run_with_args = upset },
		{ }
	};
	int error;

	emu_panel_set_time(panel, now);
	error = dispatch(faults, panel, line);
	emu_power_update(&panel->chip);
	emu_panel_update_picture(panel, now);

	return error;
}
EXPORT_SYMBOL_IF_KUNIT(emu_fault_command);
