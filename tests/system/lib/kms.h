/* SPDX-License-Identifier: GPL-2.0-only */
/* A KMS client on raw ioctls, for a card with one plane, CRTC and connector. */
#ifndef KMS_H
#define KMS_H

#include <drm/drm.h>
#include <drm/drm_mode.h>
#include <sys/uio.h>

#include "surface.h"

struct kms {
	int fd;
	__u32 plane;
	__u32 crtc;
	__u32 connector;
	struct drm_mode_modeinfo mode;
	int width_mm;
	int height_mm;
	/* The ids of the plane's properties. */
	__u32 fb_id;
	__u32 src_x;
	__u32 src_y;
	__u32 damage_clips;
	struct iovec maps[16];
	int num_maps;
};

struct kms_layout {
	__u32 format;
	int width;
	int height;
	int pitch;
	int offset;
};

struct kms_buffer {
	__u32 id;
	struct surface surface;
};

struct kms_update {
	const struct kms_buffer *buffer;
	int x;			/* the top left corner of the visible area, in the buffer */
	int y;
	const struct drm_mode_rect *clips;
	int num_clips;
	__u32 flags;
};

/* The formats that the plane offers. */
extern const __u32 kms_formats[5];

void kms_open(struct kms *kms, int card);
void kms_close(struct kms *kms);
/* Returns the id of the named property of @object and, if asked, its value. */
__u32 kms_property(struct kms *kms, __u32 object, const char *name, __u64 *value);

/* Creates and maps a dumb buffer of the mode's size. */
void kms_create_buffer(struct kms *kms, struct kms_buffer *buffer, __u32 format);
void kms_set_dpms(struct kms *kms, bool on);
/* Waits for a flip event and returns its time stamp in microseconds. */
long kms_wait_flip(struct kms *kms);

/* Like ioctl(), these return -1 and set errno when the kernel refuses. */
int kms_add_buffer(struct kms *kms, struct kms_buffer *buffer, struct kms_layout layout);
int kms_set_mode(struct kms *kms, const struct kms_buffer *buffer);
int kms_dirty(struct kms *kms, const struct kms_buffer *buffer, const struct rect *areas,
	      int count);
int kms_flip(struct kms *kms, const struct kms_buffer *buffer);
int kms_commit(struct kms *kms, struct kms_update update);

#endif
