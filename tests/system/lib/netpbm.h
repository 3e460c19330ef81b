/* SPDX-License-Identifier: GPL-2.0-only */
/* Pictures as the emulator's files hold them: a raw PBM, PGM or PPM, by the pixel format. */
#ifndef NETPBM_H
#define NETPBM_H

#include "picture.h"

/* This holds the largest picture with its header. */
#define NETPBM_SIZE (32 + 3 * PICTURE_MAX_SIDE * PICTURE_MAX_SIDE)

/* Returns the length of the file. */
long netpbm_encode(unsigned char *file, const struct picture *picture);
void netpbm_decode(struct picture *picture, const unsigned char *file, long length);

#endif
