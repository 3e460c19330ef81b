// SPDX-License-Identifier: GPL-2.0-only
/*
 * The values that follow from a panel's configuration.
 */

#include <linux/math64.h>
#include <linux/time64.h>

#include "chips/pmoled_config.h"

unsigned int pmoled_config_row_clocks(const struct pmoled_config *config)
{
	unsigned int drive_clocks = config->model->drive_clocks ?:
				    config->controller->oscillator.drive_clocks;

	return config->precharge + config->discharge + drive_clocks;
}

/* Returns the time that the controller typically takes to scan the glass once. */
u32 pmoled_config_frame_ns(const struct pmoled_config *config)
{
	const struct pmoled_oscillator *oscillator = &config->controller->oscillator;
	u32 khz = oscillator->khz * oscillator->curve[config->oscillator] /
		  oscillator->curve[oscillator->reset];
	u32 frame_clocks = config->divider * pmoled_config_row_clocks(config) * config->coms;

	return div_u64((u64)frame_clocks * NSEC_PER_MSEC, khz);
}

/* Returns the display offset that brings the scan onto the COM pins of the glass. */
u8 pmoled_config_display_offset(const struct pmoled_config *config)
{
	const struct pmoled_controller *controller = config->controller;

	if (controller->scans_forward)
		return (controller->rows - config->first_com) % controller->rows;
	if (controller->reverses_all_coms)
		return (config->first_com + config->coms) % controller->rows;

	return config->first_com;
}
