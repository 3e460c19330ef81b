/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Pictures as raw Netpbm files: a PBM in which 1 is a lit pixel, a PGM with 16 levels, or a
 * PPM whose 8-bit channels are 5, 6 and 5 bits, widened by repeating their top bits.
 */

#ifndef OLED_EMU_NETPBM_H
#define OLED_EMU_NETPBM_H

#include "chip.h"

size_t emu_netpbm_max(const struct emu_chip_config *glass);
size_t emu_netpbm_write(u8 *file, const struct emu_chip_config *glass,
			const struct emu_picture *picture);
ssize_t emu_netpbm_read(const u8 *file, size_t len, const struct emu_chip_config *glass,
			struct emu_picture *picture);

#endif
