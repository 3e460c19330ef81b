/* SPDX-License-Identifier: GPL-2.0-only */
/* The ways in which a program draws. Each one checks the glass afterwards. */
#ifndef DRAW_H
#define DRAW_H

#include "glass.h"
#include "kms.h"

/* Any monochrome frame crosses any of the buses within this time. */
#define SETTLE_MS 200

/* Returns that time for the panel's pixel format. */
long settle_ms(const struct panel *panel);
/* Returns the bytes of display RAM that @pixels pixels take. */
long ram_bytes(const struct panel *panel, long pixels);
/* Returns the clocks that @bytes take on the panel's serial bus. */
long bus_clocks(const struct panel *panel, long bytes);

/* Writes the whole of the panel's picture and waits for the glass. */
void draw(struct panel *panel);
void draw_noise(struct panel *panel);
/* Like draw(), but clears the emulator's stats first and returns the bus clocks used. */
long draw_counted(struct panel *panel);
/* Writes a new random picture without checking it, for when the glass may be unable to show it. */
void draw_unchecked(struct panel *panel);

void draw_by_mmap(struct panel *panel);
/* The console must be on the panel already. It is left hidden. */
void draw_by_console(struct panel *panel);
/* Like draw_by_console(), but moves the console to the panel first. */
void draw_by_moved_console(struct panel *panel);

/* Opens the card and sets the mode, with noise in a new buffer. */
void draw_start_kms(struct panel *panel, struct kms *kms, struct kms_buffer *buffer, __u32 format);
/* Changes a few rectangles of the shown buffer and reports them as dirty. */
void draw_dirty(struct panel *panel, struct kms *kms, struct kms_buffer *buffer);
/* Paints noise in a buffer and flips to it. */
void draw_flip(struct panel *panel, struct kms *kms, struct kms_buffer *buffer);
/* Does the three above as one KMS client, and then closes the card. */
void draw_by_kms(struct panel *panel);

#endif
