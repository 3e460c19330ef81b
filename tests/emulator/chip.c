// SPDX-License-Identifier: GPL-2.0-only
/* A controller's registers, and what is common to both kinds of RAM. */

#include <linux/kernel.h>
#include <linux/prandom.h>
#include <linux/string.h>

#include "chip.h"
#include "compat.h"

const struct emu_register_range emu_registers[EMU_NUM_REGISTERS] = {
	[EMU_DISPLAY] = { "display", 0, 1 },
	[EMU_CONTRAST] = { "contrast", 0, 255 },
	[EMU_PUMP] = { "pump", 0, 1 },
	[EMU_PUMP_MILLIVOLT] = { "pump_millivolt", 6000, 10000 },
	[EMU_IREF_MICROAMP] = { "iref_microamp", 0, 30 },
	[EMU_START_LINE] = { "start_line", 0, 127 },
	[EMU_OFFSET] = { "offset", 0, 127 },
	[EMU_ROWS] = { "rows", 16, 128 },
	[EMU_SEG_REMAP] = { "seg_remap", 0, 1 },
	[EMU_COM_REVERSE] = { "com_reverse", 0, 1 },
	[EMU_COM_PADS] = { "com_pads", 0, 5 },
	[EMU_SEG_PADS] = { "seg_pads", 0, 1 },
	[EMU_INVERSE] = { "inverse", 0, 1 },
	[EMU_ALL_ON] = { "all_on", 0, 1 },
	[EMU_DIVIDER] = { "divider", 1, 1024 },
	[EMU_OSCILLATOR] = { "oscillator", 0, 15 },
	[EMU_PRECHARGE] = { "precharge", 1, 15 },
	[EMU_DISCHARGE] = { "discharge", 1, 31 },
	[EMU_VCOMH] = { "vcomh", 0, 255 },
	[EMU_MODE] = { "mode", 0, 2 },
	[EMU_PAGE] = { "page", 0, 15 },
	[EMU_COLUMN] = { "column", 0, 127 },
	[EMU_COLUMN_START] = { "column_start", 0, 127 },
	[EMU_COLUMN_END] = { "column_end", 0, 127 },
	[EMU_PAGE_START] = { "page_start", 0, 7 },
	[EMU_PAGE_END] = { "page_end", 0, 7 },
	[EMU_SCROLLING] = { "scrolling", 0, 1 },
	[EMU_SCROLL_TOP] = { "scroll_top", 0, 63 },
	[EMU_SCROLL_ROWS] = { "scroll_rows", 0, 127 },
	[EMU_FADE] = { "fade", 0, 255 },
	[EMU_ZOOM] = { "zoom", 0, 1 },
	[EMU_LOCKED] = { "locked", 0, 1 },
	[EMU_CONTRAST_A] = { "contrast_a", 0, 255 },
	[EMU_CONTRAST_B] = { "contrast_b", 0, 255 },
	[EMU_CONTRAST_C] = { "contrast_c", 0, 255 },
	[EMU_MASTER] = { "master", 0, 15 },
	[EMU_ROW] = { "row", 0, 127 },
	[EMU_ROW_START] = { "row_start", 0, 127 },
	[EMU_ROW_END] = { "row_end", 0, 127 },
	[EMU_NIBBLE_REMAP] = { "nibble_remap", 0, 1 },
	[EMU_COLOR_REMAP] = { "color_remap", 0, 1 },
	[EMU_COLOR_DEPTH] = { "color_depth", 0, 2 },
	[EMU_ALL_OFF] = { "all_off", 0, 1 },
	[EMU_PARTIAL] = { "partial", 0, 1 },
	[EMU_DIM] = { "dim", 0, 1 },
	[EMU_GREY_TABLE] = { "grey_table", 0, 2 },
	[EMU_PULSE_WIDTH] = { "pulse_width", 1, 180 },
	[EMU_ROW_PERIOD] = { "row_period", 2, 158 },
	[EMU_PRECHARGE_LEVEL] = { "precharge_level", 0, 255 },
	[EMU_SECOND_PRECHARGE] = { "second_precharge", 0, 15 },
	[EMU_SECOND_PRECHARGE_ON] = { "second_precharge_on", 0, 1 },
	[EMU_SPEED_A] = { "speed_a", 0, 255 },
	[EMU_SPEED_B] = { "speed_b", 0, 255 },
	[EMU_SPEED_C] = { "speed_c", 0, 255 },
	[EMU_VSL] = { "vsl", 0, 15 },
	[EMU_ENHANCEMENT_A] = { "enhancement_a", 0, 255 },
	[EMU_ENHANCEMENT_B] = { "enhancement_b", 0, 3 },
	[EMU_COMPENSATION] = { "compensation", 0, 1 },
	[EMU_COMPENSATION_LEVEL] = { "compensation_level", 0, 7 },
	[EMU_POWER_SAVE] = { "power_save", 0, 1 },
	[EMU_AREA_COLOR] = { "area_color", 0, 1 },
	[EMU_REGULATOR] = { "regulator", 0, 1 },
	[EMU_GPIO] = { "gpio", 0, 15 },
	[EMU_SETTINGS_LOCKED] = { "settings_locked", 0, 1 },
};

/* Returns the largest value that a fault may put in @reg on this chip. */
unsigned int emu_chip_register_max(const struct emu_datasheet *sheet, enum emu_register reg)
{
	unsigned int largest;

	/* An address is limited like the end of its window. */
	if (reg == EMU_COLUMN)
		largest = sheet->reset[EMU_COLUMN_END];
	else if (reg == EMU_ROW)
		largest = sheet->reset[EMU_ROW_END];
	else
		largest = emu_largest_value(sheet, reg);

	return min_t(unsigned int, emu_registers[reg].max, largest ?: UINT_MAX);
}

/*
 * The registers that move the picture on the glass as soon as they change. The segment
 * remap (A0, A1) is not one of them, because it only affects later writes to RAM.
 */
#define POSITION_REGISTERS								\
	(BIT(EMU_START_LINE) | BIT(EMU_OFFSET) | BIT(EMU_ROWS) | BIT(EMU_COM_REVERSE) |	\
	 BIT(EMU_COM_PADS) | BIT(EMU_SEG_PADS) | BIT(EMU_ZOOM))

/* Scrolling moves the contents of RAM, so the picture stays moved when it stops. */
static void stop_scrolling(struct emu_chip *chip)
{
	const struct emu_datasheet *sheet = chip->config.sheet;
	unsigned int i;

	if (!emu_has_page_ram(sheet)) {
		emu_line_ram_scroll(chip);
		return;
	}

	for (i = 0; i < EMU_SCROLLED_COLUMNS; i++)
		emu_page_ram_scroll(chip, 0xff, 0, sheet->segs - 1, true);
}

void emu_chip_set_reg(struct emu_chip *chip, enum emu_register reg, unsigned int value)
{
	unsigned int old = chip->reg[reg];

	if (old == value)
		return;
	chip->reg[reg] = value;

	if (chip->power.lit && BIT_ULL(reg) & POSITION_REGISTERS)
		chip->stats.moves++;
	if (BIT_ULL(reg) & EMU_ADDRESS_REGISTERS)
		return;

	switch (reg) {
	case EMU_CONTRAST:
	case EMU_CONTRAST_A:
	case EMU_CONTRAST_B:
	case EMU_CONTRAST_C:
		/* Brightness is not modelled, so only a change to or from 0 is visible. */
		if (old && value)
			return;
		break;
	case EMU_START_LINE:
		chip->stats.scrolls++;
		break;
	case EMU_PUMP:
		chip->power.pump_on = chip->now;
		break;
	case EMU_REGULATOR:
		chip->power.regulator_on = chip->now;
		break;
	case EMU_GPIO:
		emu_power_gpio(chip, old);
		break;
	case EMU_SCROLLING:
		if (!value)
			stop_scrolling(chip);
		break;
	default:
		break;
	}

	chip->full_redraw = true;
}

static void forget_writes(struct emu_chip *chip)
{
	if (emu_has_page_ram(chip->config.sheet))
		memset(chip->pages.written, 0, sizeof(chip->pages.written));
	else
		memset(chip->lines.written, 0, sizeof(chip->lines.written));
	chip->full_redraw = true;
}

/* No datasheet says that RAM survives a reset, so all of it counts as not written. */
void emu_chip_reset(struct emu_chip *chip)
{
	memcpy(chip->reg, chip->config.sheet->reset, sizeof(chip->reg));
	memset(&chip->decoder, 0, sizeof(chip->decoder));
	forget_writes(chip);
}

void emu_chip_randomize_ram(struct emu_chip *chip, u32 seed)
{
	struct rnd_state random;

	prandom_seed_state(&random, seed);
	if (emu_has_page_ram(chip->config.sheet))
		prandom_bytes_state(&random, chip->pages.byte, sizeof(chip->pages.byte));
	else
		emu_line_ram_randomize(chip, prandom_u32_state(&random));
	forget_writes(chip);
}

/* Records that the pixels from @seg to @other_seg of @line were written. */
void emu_chip_mark_changed(struct emu_chip *chip, int seg, int other_seg, int line)
{
	struct emu_area *area = &chip->changed;

	area->first_seg = min3(area->first_seg, seg, other_seg);
	area->last_seg = max3(area->last_seg, seg, other_seg);
	area->first_line = min(area->first_line, line);
	area->last_line = max(area->last_line, line);
}

static unsigned int row_clocks(const struct emu_chip *chip)
{
	const u16 *reg = chip->reg;
	/* An SH1107 without pre-charge drives for two more clocks (p36). */
	unsigned int precharge = reg[EMU_PRECHARGE] ?: 2;

	return reg[EMU_ROW_PERIOD] ?: precharge + reg[EMU_DISCHARGE] + reg[EMU_PULSE_WIDTH] +
				      chip->config.sheet->drive_clocks;
}

/* Returns the frame rate, or 0 if no source gives the frequency of the oscillator. */
unsigned int emu_chip_frame_millihertz(const struct emu_chip *chip)
{
	const struct emu_datasheet *sheet = chip->config.sheet;
	const u16 *reg = chip->reg;

	if (!sheet->oscillator_khz)
		return 0;

	return sheet->oscillator_khz[reg[EMU_OSCILLATOR]] * 1000000U /
	       (reg[EMU_DIVIDER] * row_clocks(chip) * reg[EMU_ROWS]);
}
EXPORT_SYMBOL_IF_KUNIT(emu_chip_frame_millihertz);
