// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command set of the SSD1306, which the SH1106 and their relatives largely share.
 * Where they differ, struct pmoled_controller says how.
 *
 * The chip is always set to scan its glass upright, and the picture is rotated in
 * software. That costs nothing, and does not depend on how each chip mirrors its offsets.
 */

#include <linux/math.h>
#include <linux/minmax.h>

#include "chips/pmoled_cmdset_ssd1306.h"

static struct pmoled_command ssd1306_read_vcomh(struct pmoled_reader *reader,
						const struct pmoled_model *model)
{
	const struct pmoled_choices *levels = &model->controller->vcomh_percent;
	const char *name = "pmoled,vcomh-percent";
	u32 percent;
	u8 code;

	if (levels->count)
		return pmoled_property_choice(reader, name, model->vcomh_percent, levels, NULL);

	percent = pmoled_property_u32(reader, name, model->vcomh_percent);
	if (percent != 100 && (percent < 43 || percent > 83))
		pmoled_property_reject(reader, "%s is %u, must be 43..83 or 100", name, percent);

	/* On the SH1106 the level is 0.430 + 0.006415 * code up to 0x3f, and 1.0 from 0x40 on. */
	code = min(DIV_ROUND_CLOSEST((percent - 43) * 10000, 6415), 0x40U);

	return (struct pmoled_command)PMOLED_COMMAND(SSD1306_VCOMH, code);
}

static void ssd1306_read_properties(struct pmoled_reader *reader, struct pmoled_config *config,
				    const struct pmoled_drive *drive)
{
	const struct pmoled_controller *controller = config->controller;
	const struct pmoled_model *model = config->model;

	config->divider = pmoled_property_range(reader, "pmoled,clock-divider",
						model->divider, 1, 16);
	config->precharge = pmoled_property_range(reader, "pmoled,precharge-clocks",
						  drive->precharge, 1, 15);
	config->discharge = pmoled_property_range(reader, "pmoled,discharge-clocks",
						  drive->discharge, 1, 15);
	config->vcomh = ssd1306_read_vcomh(reader, model);
	config->pump_voltage = pmoled_property_choice(reader, "pmoled,pump-microvolt",
						      drive->pump_microvolt,
						      &controller->pump.microvolt, NULL);
}

static void ssd1306_set_contrast(struct pmoled_link *link, const struct pmoled_config *config,
				 u8 contrast)
{
	pmoled_link_command(link, SSD1306_CONTRAST,
			    max(contrast, config->controller->min_contrast));
}

static void ssd1306_set_start_line(struct pmoled_link *link, unsigned int line)
{
	pmoled_link_command(link, SSD1306_START_LINE | line);
}

static void sh1107_set_start_line(struct pmoled_link *link, unsigned int line)
{
	pmoled_link_command(link, SH1107_START_LINE, line);
}

static unsigned int ssd1306_set_address(struct pmoled_command cmds[PMOLED_MAX_ADDRESS_COMMANDS],
					unsigned int page, unsigned int column, bool same_page)
{
	unsigned int count = 0;

	if (!same_page)
		cmds[count++] = (struct pmoled_command)PMOLED_COMMAND(SSD1306_PAGE | page);
	cmds[count++] = (struct pmoled_command)PMOLED_COMMAND(SSD1306_COLUMN_LOW | (column & 0xf));
	cmds[count++] = (struct pmoled_command)PMOLED_COMMAND(SSD1306_COLUMN_HIGH | column >> 4);

	return count;
}

/* The datasheet contradicts itself on what follows the last column, so each row is addressed. */
static unsigned int sh1122_set_address(struct pmoled_command cmds[PMOLED_MAX_ADDRESS_COMMANDS],
				       unsigned int row, unsigned int column, bool same_row)
{
	unsigned int count = ssd1306_set_address(cmds, 0, column, same_row);

	if (!same_row)
		cmds[0] = (struct pmoled_command)PMOLED_COMMAND(SH1122_ROW, row);

	return count;
}

/*
 * A module without a reset pin keeps its registers for the next software that
 * drives it. Most such software never enables the SH1106's pump, and ssd130x never
 * sets the start line, so both are left as a reset would leave them. The SH1106's
 * pump stops by itself while the display is off.
 */
static void ssd1306_display_off(struct pmoled_link *link, const struct pmoled_config *config)
{
	const struct pmoled_pump *pump = &config->controller->pump;
	bool enable_pump = pump->on_after_reset && !config->external_vcc;

	pmoled_link_command(link, SSD1306_DISPLAY_OFF);
	pmoled_link_queue(link, enable_pump ? &pump->on : &pump->off);
	config->controller->cmdset->set_start_line(link, 0);
}

static bool ssd1306_may_write_analog(const struct pmoled_config *config, bool may_be_on)
{
	return !may_be_on || !config->controller->analog_needs_display_off;
}

static void ssd1306_write_analog(struct pmoled_link *link, const struct pmoled_config *config)
{
	u8 phases = config->controller->precharge_in_low_nibble ?
		    config->discharge << 4 | config->precharge :
		    config->precharge << 4 | config->discharge;

	pmoled_link_command(link, SSD1306_CLOCK, config->oscillator << 4 | (config->divider - 1));
	pmoled_link_command(link, SSD1306_PHASES, phases);
	pmoled_link_queue(link, &config->vcomh);
	pmoled_link_queue(link, &config->precharge_level);
	pmoled_link_queue_sequence(link, config->model->tuning);
}

static void ssd1306_write_scan(struct pmoled_link *link, const struct pmoled_config *config)
{
	bool forward = config->controller->scans_forward;

	pmoled_link_command(link, SSD1306_MULTIPLEX, config->coms - 1);
	pmoled_link_command(link, SSD1306_DISPLAY_OFFSET, pmoled_config_display_offset(config));
	pmoled_link_command(link, forward ? SSD1306_SEG_FORWARD : SSD1306_SEG_REVERSED);
	pmoled_link_command(link, forward ? SSD1306_COM_FORWARD : SSD1306_COM_REVERSED);
}

/*
 * The scroll area must cover all 64 lines, but may be no taller than the multiplex
 * ratio. So the ratio is raised for a moment, which would show on glass with fewer
 * rows. Also, an SH1106 that was sold as an SSD1306 takes the argument 64 for the
 * command "start line 0", which would move a picture that has scrolled.
 */
static bool ssd1306_may_write_scroll_area(const struct pmoled_config *config,
					  unsigned int start_line, bool may_be_on)
{
	return !may_be_on || (config->coms == config->controller->rows && !start_line);
}

static void ssd1306_write_registers(struct pmoled_link *link, const struct pmoled_config *config,
				    u8 contrast, unsigned int start_line, bool may_be_on)
{
	const struct pmoled_controller *controller = config->controller;

	pmoled_link_queue_sequence(link, controller->init_cmds);
	if (!may_be_on)
		pmoled_link_queue_sequence(link, controller->power_up_cmds);

	if (controller->has_scroll_area &&
	    ssd1306_may_write_scroll_area(config, start_line, may_be_on)) {
		pmoled_link_command(link, SSD1306_MULTIPLEX, controller->rows - 1);
		pmoled_link_command(link, SSD1306_SCROLL_AREA, 0, controller->rows);
	}

	if (ssd1306_may_write_analog(config, may_be_on))
		ssd1306_write_analog(link, config);

	ssd1306_write_scan(link, config);
	pmoled_link_queue(link, &config->com_pads);
	pmoled_link_queue(link, &config->seg_pads);
	pmoled_link_queue(link, &config->iref);
	ssd1306_set_contrast(link, config, contrast);
	pmoled_link_command(link, SSD1306_SHOW_RAM);
	pmoled_link_command(link, SSD1306_NOT_INVERSE);

	/*
	 * This comes last, because an SH1106 that was sold as an SSD1306 takes some of
	 * the arguments above for start lines.
	 */
	controller->cmdset->set_start_line(link, start_line);
}

static void ssd1306_enable_supply(struct pmoled_link *link, const struct pmoled_config *config,
				  bool may_be_on)
{
	const struct pmoled_pump *pump = &config->controller->pump;

	if (!ssd1306_may_write_analog(config, may_be_on))
		return;

	pmoled_link_queue(link, &config->pump_voltage);
	pmoled_link_queue(link, config->external_vcc ? &pump->off : &pump->on);
}

#define SSD1306_COMMON_OPS				\
	.read_properties = ssd1306_read_properties,	\
	.display_off = ssd1306_display_off,		\
	.write_registers = ssd1306_write_registers,	\
	.enable_supply = ssd1306_enable_supply,		\
	.set_contrast = ssd1306_set_contrast,		\
	.display_on = SSD1306_DISPLAY_ON

const struct pmoled_cmdset pmoled_cmdset_ssd1306 = {
	SSD1306_COMMON_OPS,
	.set_start_line = ssd1306_set_start_line,
	.set_address = ssd1306_set_address,
};

const struct pmoled_cmdset pmoled_cmdset_sh1107 = {
	SSD1306_COMMON_OPS,
	.set_start_line = sh1107_set_start_line,
	.set_address = ssd1306_set_address,
};

const struct pmoled_cmdset pmoled_cmdset_sh1122 = {
	SSD1306_COMMON_OPS,
	.set_start_line = ssd1306_set_start_line,
	.set_address = sh1122_set_address,
};
