/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PMOLED_SH1107_H
#define PMOLED_SH1107_H

#include "ram/pmoled_ram_ops.h"

extern const struct pmoled_ram_ops pmoled_sh1107_ops;

#endif
