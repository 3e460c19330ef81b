// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command set of the SSD1327 and Solomon's other grey and colour controllers, whose
 * RAM is written through a window.
 *
 * The SSD1322 and the SSD1351 take arguments as data. So they need a command to say that
 * pixels follow, and they also have other opcodes for the contrast and the multiplex ratio.
 */

#include <linux/kernel.h>
#include <linux/log2.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "chips/pmoled_cmdset_ssd1327.h"

#define SSD1327_COLUMNS		0x15
#define SSD1327_ROWS		0x75
#define SSD1327_CONTRAST	0x81
#define SSD1327_START_LINE	0xa1
#define SSD1327_DISPLAY_OFFSET	0xa2
#define SSD1327_MULTIPLEX	0xa8
#define SSD1327_DISPLAY_OFF	0xae
#define SSD1327_DISPLAY_ON	0xaf
#define SSD1327_PHASES		0xb1
#define SSD1327_CLOCK		0xb3
#define SSD1327_GPIO		0xb5
#define SSD1327_GPIO_LOW	0x02
#define SSD1327_GPIO_HIGH	0x03

#define SSD1325_ROW_PERIOD	0xb2

#define SSD1322_WRITE_RAM	0x5c
#define SSD1322_CONTRAST	0xc1
#define SSD1322_MULTIPLEX	0xca
#define SSD1351_MASTER_CURRENT	0xc7

/* Each of these is followed by the opcodes for colours B and C. */
#define SSD1331_CONTRAST_A	0x81
#define SSD1331_PRECHARGE_A	0x8a
#define SSD1331_MASTER_CURRENT	0x87

/* With this bit of the remap command, a pixel's first colour goes to the pins of colour A. */
#define REMAP_A_FIRST		BIT(2)

static void ssd1327_read_clocks(struct pmoled_reader *reader, struct pmoled_config *config,
				const struct pmoled_drive *drive)
{
	const char *divider = "pmoled,clock-divider", *discharge = "pmoled,discharge-clocks";
	const char *precharge = "pmoled,precharge-clocks";
	bool coarse = config->controller->coarse_clocks;

	config->divider = pmoled_property_range(reader, divider, config->model->divider, 1, 16);
	config->precharge = pmoled_property_range(reader, precharge, drive->precharge,
						  coarse ? 3 : 1, 15);
	config->discharge = pmoled_property_range(reader, discharge, drive->discharge,
						  coarse ? 5 : 1, coarse ? 31 : 15);

	if (coarse && !is_power_of_2(config->divider))
		pmoled_property_reject(reader, "%s is %u, must be 1, 2, 4, 8 or 16", divider,
				       config->divider);
	if (coarse && config->discharge % 2 == 0)
		pmoled_property_reject(reader, "%s is %u, must be odd", discharge,
				       config->discharge);
}

static void ssd1327_read_properties(struct pmoled_reader *reader, struct pmoled_config *config,
				    const struct pmoled_drive *drive)
{
	ssd1327_read_clocks(reader, config, drive);
	config->vcomh = pmoled_property_choice(reader, "pmoled,vcomh-percent",
					       config->model->vcomh_percent,
					       &config->controller->vcomh_percent, NULL);
}

static u8 ssd1327_scale_contrast(const struct pmoled_config *config, u8 contrast)
{
	unsigned int highest = config->controller->max_contrast ?: U8_MAX;

	return max(DIV_ROUND_CLOSEST(contrast * highest, U8_MAX), 1U);
}

static void ssd1327_set_contrast(struct pmoled_link *link, const struct pmoled_config *config,
				 u8 contrast)
{
	pmoled_link_command(link, SSD1327_CONTRAST, ssd1327_scale_contrast(config, contrast));
}

static void ssd1322_set_contrast(struct pmoled_link *link, const struct pmoled_config *config,
				 u8 contrast)
{
	pmoled_link_command(link, SSD1322_CONTRAST, ssd1327_scale_contrast(config, contrast));
}

static struct pmoled_command ssd1327_remap(const struct pmoled_config *config)
{
	struct pmoled_command remap = config->com_pads;

	if (config->swap_red_blue)
		remap.bytes[1] ^= REMAP_A_FIRST;

	return remap;
}

/* These are the register values for the pins of colours A, B and C, and for all of them. */
struct ssd1331_currents {
	u8 contrast[3];
	u8 master;
};

/*
 * A colour's current is its contrast times the master current. The master current is made
 * as low as it can be, because small contrasts would be too coarse to keep their ratio.
 */
static struct ssd1331_currents ssd1331_currents(const struct pmoled_config *config, u8 contrast)
{
	unsigned int current_255ths = max_t(u8, contrast, 1) * config->model->master_current;
	unsigned int sixteenths = DIV_ROUND_UP(current_255ths, U8_MAX);
	struct ssd1331_currents currents = {
		.contrast = { config->balance.blue, config->balance.green, config->balance.red },
		.master = sixteenths - 1,
	};

	if (ssd1327_remap(config).bytes[1] & REMAP_A_FIRST)
		swap(currents.contrast[0], currents.contrast[2]);

	for (size_t i = 0; i < ARRAY_SIZE(currents.contrast); i++)
		currents.contrast[i] = DIV_ROUND_CLOSEST(currents.contrast[i] * current_255ths,
							 sixteenths * U8_MAX) ?: 1;

	return currents;
}

static void ssd1331_set_contrast(struct pmoled_link *link, const struct pmoled_config *config,
				 u8 contrast)
{
	struct ssd1331_currents currents = ssd1331_currents(config, contrast);
	const u8 *value = currents.contrast;

	for (size_t i = 0; i < ARRAY_SIZE(currents.contrast); i++)
		pmoled_link_command(link, SSD1331_CONTRAST_A + i, value[i]);
	pmoled_link_command(link, SSD1331_MASTER_CURRENT, currents.master);

	/*
	 * After a reset the speeds of the second pre-charge equal the contrasts, but earlier
	 * software may have fixed them. Their six bytes must be sent together.
	 */
	pmoled_link_command(link, SSD1331_PRECHARGE_A, value[0], SSD1331_PRECHARGE_A + 1, value[1],
			    SSD1331_PRECHARGE_A + 2, value[2]);
}

static void ssd1351_set_contrast(struct pmoled_link *link, const struct pmoled_config *config,
				 u8 contrast)
{
	struct ssd1331_currents currents = ssd1331_currents(config, contrast);
	const u8 *value = currents.contrast;

	pmoled_link_command(link, SSD1322_CONTRAST, value[0], value[1], value[2]);
	pmoled_link_command(link, SSD1351_MASTER_CURRENT, currents.master);
}

static void ssd1327_set_start_line(struct pmoled_link *link, unsigned int line)
{
	pmoled_link_command(link, SSD1327_START_LINE, line);
}

static unsigned int ssd1327_set_window(struct pmoled_command cmds[PMOLED_MAX_ADDRESS_COMMANDS],
				       const struct pmoled_window *window)
{
	u8 last_column = window->column + window->columns - 1;
	u8 last_row = window->row + window->rows - 1;

	cmds[0] = (struct pmoled_command)PMOLED_COMMAND(SSD1327_COLUMNS, window->column,
							last_column);
	cmds[1] = (struct pmoled_command)PMOLED_COMMAND(SSD1327_ROWS, window->row, last_row);

	return 2;
}

static unsigned int ssd1322_set_window(struct pmoled_command cmds[PMOLED_MAX_ADDRESS_COMMANDS],
				       const struct pmoled_window *window)
{
	unsigned int count = ssd1327_set_window(cmds, window);

	cmds[count] = (struct pmoled_command)PMOLED_COMMAND(SSD1322_WRITE_RAM);

	return count + 1;
}

/* The start line is left as a reset would leave it, for software that never sets it. */
static void ssd1327_display_off(struct pmoled_link *link, const struct pmoled_config *config)
{
	pmoled_link_command(link, SSD1327_DISPLAY_OFF);
	if (config->gpio_enables_vcc)
		pmoled_link_command(link, SSD1327_GPIO, SSD1327_GPIO_LOW);
	ssd1327_set_start_line(link, 0);
}

static void ssd1327_write_analog(struct pmoled_link *link, const struct pmoled_config *config)
{
	bool coarse = config->controller->coarse_clocks;
	u8 divider = coarse ? ilog2(config->divider) : config->divider - 1;
	u8 discharge = coarse ? config->discharge / 2 : config->discharge;

	pmoled_link_command(link, SSD1327_CLOCK, config->oscillator << 4 | divider);
	pmoled_link_command(link, SSD1327_PHASES, config->precharge << 4 | discharge);
	if (config->controller->has_row_period)
		pmoled_link_command(link, SSD1325_ROW_PERIOD, pmoled_config_row_clocks(config));
	pmoled_link_queue(link, &config->vcomh);
	pmoled_link_queue(link, &config->precharge_level);
	pmoled_link_queue_sequence(link, config->model->tuning);
}

/* No datasheet or report says that any of these registers disturbs a display that is on. */
static void ssd1327_write_registers(struct pmoled_link *link, const struct pmoled_config *config,
				    u8 contrast, unsigned int start_line, bool may_be_on)
{
	const struct pmoled_cmdset *cmdset = config->controller->cmdset;
	struct pmoled_command remap = ssd1327_remap(config);

	pmoled_link_queue_sequence(link, config->controller->init_cmds);
	ssd1327_write_analog(link, config);

	pmoled_link_command(link, cmdset->args_as_data ? SSD1322_MULTIPLEX : SSD1327_MULTIPLEX,
			    config->coms - 1);
	pmoled_link_command(link, SSD1327_DISPLAY_OFFSET, pmoled_config_display_offset(config));
	pmoled_link_queue(link, &remap);
	cmdset->set_contrast(link, config, contrast);
	ssd1327_set_start_line(link, start_line);
}

static void ssd1327_enable_supply(struct pmoled_link *link, const struct pmoled_config *config,
				  bool may_be_on)
{
	if (config->gpio_enables_vcc)
		pmoled_link_command(link, SSD1327_GPIO, SSD1327_GPIO_HIGH);
}

#define SSD1327_COMMON_OPS				\
	.read_properties = ssd1327_read_properties,	\
	.display_off = ssd1327_display_off,		\
	.write_registers = ssd1327_write_registers,	\
	.enable_supply = ssd1327_enable_supply,		\
	.set_start_line = ssd1327_set_start_line,	\
	.display_on = SSD1327_DISPLAY_ON

const struct pmoled_cmdset pmoled_cmdset_ssd1327 = {
	SSD1327_COMMON_OPS,
	.set_contrast = ssd1327_set_contrast,
	.set_window = ssd1327_set_window,
};

const struct pmoled_cmdset pmoled_cmdset_ssd1331 = {
	SSD1327_COMMON_OPS,
	.set_contrast = ssd1331_set_contrast,
	.set_window = ssd1327_set_window,
};

const struct pmoled_cmdset pmoled_cmdset_ssd1322 = {
	SSD1327_COMMON_OPS,
	.set_contrast = ssd1322_set_contrast,
	.set_window = ssd1322_set_window,
	.args_as_data = true,
};

const struct pmoled_cmdset pmoled_cmdset_ssd1351 = {
	SSD1327_COMMON_OPS,
	.set_contrast = ssd1351_set_contrast,
	.set_window = ssd1322_set_window,
	.args_as_data = true,
};
