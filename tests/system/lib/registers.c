// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>
#include <string.h>

#include "registers.h"

/* Each of these lists has a space at both ends of each name. */
#define ADDRESSES " page page_start page_end column column_start column_end row row_start row_end "
#define SCROLL_AREA " scroll_top scroll_rows "
#define ANALOG " pump pump_millivolt divider oscillator precharge discharge vcomh" \
	       " precharge_level vsl "
#define ON_EVERY_CHIP " display start_line offset rows seg_remap com_reverse inverse all_on" \
		      " divider oscillator precharge discharge vcomh "

static bool is_among(const char *name, const char *list)
{
	const char *at = list;

	while ((at = strstr(at + 1, name)))
		if (at[-1] == ' ' && at[strlen(name)] == ' ')
			return true;
	return false;
}

void registers_read(struct panel *panel, struct registers *registers)
{
	const char *state = read_text("%s/state", panel->emulator);
	const char *line = strstr(state, "\ndisplay:");

	check_equal(text_field(state, "pending"), 0, "arguments awaited");
	check(line, "no registers in:\n%s", state);
	*registers = (struct registers){};
	for (; line; line = strchr(line, '\n')) {
		size_t length = strcspn(++line, ":");

		check(registers->count < MAX_REGISTERS && length < sizeof(registers->each->name),
		      "the registers do not fit:\n%s", state);
		memcpy(registers->each[registers->count].name, line, length);
		registers->each[registers->count++].value = atol(line + length + 1);
	}
}

/* The driver sets the chip's GPIO pins only if it is told what they are wired to. */
static bool is_left_alone(const struct panel *panel, const char *name)
{
	return !strcmp(name, "gpio") && !strstr(panel->setup.properties ?: "", "gpio-enables-vcc");
}

bool registers_upset(struct panel *panel, const char *name)
{
	/* The driver leaves the window of a chip with pages alone, as the manual explains. */
	if (is_among(name, ADDRESSES) && panel->picture.format == MONO)
		return false;
	if (is_left_alone(panel, name))
		return false;
	if (!try_write(formatted("upset register %s", name), "%s/fault", panel->emulator))
		return true;
	check(!is_among(name, ON_EVERY_CHIP), "the emulator does not upset %s", name);
	return false;
}

void registers_check(struct panel *panel, const struct registers *wanted)
{
	struct registers seen;

	registers_read(panel, &seen);
	for (int i = 0; i < seen.count; i++) {
		const char *name = seen.each[i].name;

		if (seen.each[i].value == wanted->each[i].value ||
		    is_among(name, ADDRESSES "start_line ") || is_left_alone(panel, name) ||
		    (!strcmp(name, "pump_millivolt") && !panel_state(panel, "pump")))
			continue;
		check_equal(seen.each[i].value, wanted->each[i].value, name);
	}
}

static bool needs_display_off(struct panel *panel, const char *name)
{
	/*
	 * The scroll area may not be taller than the multiplex ratio at the time it is
	 * set. And on an SH1106 that was sold as another chip, its command would set
	 * the start line to 0. So the driver can write it while lit only on glass of 64
	 * rows, at start line 0.
	 */
	if (is_among(name, SCROLL_AREA))
		return setup_height(&panel->setup) < 64 || panel_state(panel, "start_line");

	return is_among(name, ANALOG) && module_has(panel->setup.module, ANALOG_NEEDS_OFF);
}

bool registers_need_blank(struct panel *panel, const struct registers *wanted)
{
	struct registers seen;

	registers_read(panel, &seen);
	for (int i = 0; i < seen.count; i++)
		if (seen.each[i].value != wanted->each[i].value &&
		    needs_display_off(panel, seen.each[i].name))
			return true;
	return false;
}
