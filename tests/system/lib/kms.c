// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "kms.h"
#include "tap.h"

#define MAX_PROPERTIES 32
#define FLIP_TIMEOUT_MS 5000

const __u32 kms_formats[] = {
	DRM_FORMAT_XRGB8888, DRM_FORMAT_ARGB8888, DRM_FORMAT_RGB565, DRM_FORMAT_R8, DRM_FORMAT_R1,
};

static void find_objects(struct kms *kms)
{
	struct drm_mode_card_res card = {
		.crtc_id_ptr = (uintptr_t)&kms->crtc,
		.count_crtcs = 1,
		.connector_id_ptr = (uintptr_t)&kms->connector,
		.count_connectors = 1,
	};
	struct drm_mode_get_plane_res planes = {
		.plane_id_ptr = (uintptr_t)&kms->plane,
		.count_planes = 1,
	};

	must(ioctl(kms->fd, DRM_IOCTL_MODE_GETRESOURCES, &card), "GETRESOURCES");
	must(ioctl(kms->fd, DRM_IOCTL_MODE_GETPLANERESOURCES, &planes), "GETPLANERESOURCES");
	check_equal(card.count_crtcs, 1, "CRTCs");
	check_equal(card.count_connectors, 1, "connectors");
	check_equal(planes.count_planes, 1, "planes");
}

static void find_mode(struct kms *kms)
{
	struct drm_mode_get_connector probe = { .connector_id = kms->connector };
	struct drm_mode_get_connector connector = {
		.connector_id = kms->connector,
		.modes_ptr = (uintptr_t)&kms->mode,
		.count_modes = 1,
	};

	/* A call with no room for modes makes the kernel probe the connector. */
	must(ioctl(kms->fd, DRM_IOCTL_MODE_GETCONNECTOR, &probe), "GETCONNECTOR");
	must(ioctl(kms->fd, DRM_IOCTL_MODE_GETCONNECTOR, &connector), "GETCONNECTOR");
	check_equal(connector.count_modes, 1, "modes");
	kms->width_mm = connector.mm_width;
	kms->height_mm = connector.mm_height;
}

void kms_open(struct kms *kms, int card)
{
	struct drm_set_client_cap atomic = { DRM_CLIENT_CAP_ATOMIC, 1 };
	char path[32];

	snprintf(path, sizeof(path), "/dev/dri/card%d", card);
	*kms = (struct kms){ .fd = must(open(path, O_RDWR), path) };
	must(ioctl(kms->fd, DRM_IOCTL_SET_CLIENT_CAP, &atomic), "asking for atomic");
	find_objects(kms);
	find_mode(kms);
	kms->fb_id = kms_property(kms, kms->plane, "FB_ID", NULL);
	kms->src_x = kms_property(kms, kms->plane, "SRC_X", NULL);
	kms->src_y = kms_property(kms, kms->plane, "SRC_Y", NULL);
	kms->damage_clips = kms_property(kms, kms->plane, "FB_DAMAGE_CLIPS", NULL);
}

/* A mapping keeps the file open, and so keeps it DRM master. Unmap everything first. */
void kms_close(struct kms *kms)
{
	for (int i = 0; i < kms->num_maps; i++)
		munmap(kms->maps[i].iov_base, kms->maps[i].iov_len);
	close(kms->fd);
	*kms = (struct kms){ .fd = -1 };
}

__u32 kms_property(struct kms *kms, __u32 object, const char *name, __u64 *value)
{
	__u64 values[MAX_PROPERTIES];
	__u32 ids[MAX_PROPERTIES];
	struct drm_mode_obj_get_properties list = {
		.obj_id = object,
		.props_ptr = (uintptr_t)ids,
		.prop_values_ptr = (uintptr_t)values,
		.count_props = MAX_PROPERTIES,
	};

	must(ioctl(kms->fd, DRM_IOCTL_MODE_OBJ_GETPROPERTIES, &list), "OBJ_GETPROPERTIES");
	for (__u32 i = 0; i < list.count_props && i < MAX_PROPERTIES; i++) {
		struct drm_mode_get_property property = { .prop_id = ids[i] };

		must(ioctl(kms->fd, DRM_IOCTL_MODE_GETPROPERTY, &property), "GETPROPERTY");
		if (strcmp(property.name, name))
			continue;
		if (value)
			*value = values[i];
		return ids[i];
	}
	fail("no KMS property %s", name);
}

static unsigned char *map_new_memory(struct kms *kms, int size, __u32 *handle)
{
	struct drm_mode_create_dumb dumb = { .width = size, .height = 1, .bpp = 8 };
	struct drm_mode_map_dumb map = {};
	void *memory;

	check(kms->num_maps < ARRAY_SIZE(kms->maps), "too many buffers");
	must(ioctl(kms->fd, DRM_IOCTL_MODE_CREATE_DUMB, &dumb), "CREATE_DUMB");
	map.handle = dumb.handle;
	must(ioctl(kms->fd, DRM_IOCTL_MODE_MAP_DUMB, &map), "MAP_DUMB");
	memory = mmap(NULL, dumb.size, PROT_READ | PROT_WRITE, MAP_SHARED, kms->fd, map.offset);
	check(memory != MAP_FAILED, "mapping a dumb buffer: %m");
	kms->maps[kms->num_maps++] = (struct iovec){ memory, dumb.size };
	*handle = dumb.handle;
	return memory;
}

int kms_add_buffer(struct kms *kms, struct kms_buffer *buffer, struct kms_layout layout)
{
	struct drm_mode_fb_cmd2 fb = {
		.width = layout.width,
		.height = layout.height,
		.pixel_format = layout.format,
		.pitches = { layout.pitch },
		.offsets = { layout.offset },
	};
	int size = layout.offset + layout.pitch * layout.height;

	buffer->surface = (struct surface){
		.data = map_new_memory(kms, size, &fb.handles[0]) + layout.offset,
		.format = layout.format,
		.pitch = layout.pitch,
	};
	if (ioctl(kms->fd, DRM_IOCTL_MODE_ADDFB2, &fb))
		return -1;
	buffer->id = fb.fb_id;
	return 0;
}

void kms_create_buffer(struct kms *kms, struct kms_buffer *buffer, __u32 format)
{
	struct kms_layout layout = {
		.format = format,
		.width = kms->mode.hdisplay,
		.height = kms->mode.vdisplay,
		.pitch = (kms->mode.hdisplay * format_bpp(format) + 7) / 8,
	};

	must(kms_add_buffer(kms, buffer, layout), "ADDFB2");
}

int kms_set_mode(struct kms *kms, const struct kms_buffer *buffer)
{
	struct drm_mode_crtc crtc = {
		.set_connectors_ptr = (uintptr_t)&kms->connector,
		.count_connectors = 1,
		.crtc_id = kms->crtc,
		.fb_id = buffer->id,
		.mode_valid = 1,
		.mode = kms->mode,
	};

	return ioctl(kms->fd, DRM_IOCTL_MODE_SETCRTC, &crtc);
}

void kms_set_dpms(struct kms *kms, bool on)
{
	struct drm_mode_connector_set_property dpms = {
		.connector_id = kms->connector,
		.prop_id = kms_property(kms, kms->connector, "DPMS", NULL),
		.value = on ? DRM_MODE_DPMS_ON : DRM_MODE_DPMS_OFF,
	};

	must(ioctl(kms->fd, DRM_IOCTL_MODE_SETPROPERTY, &dpms), "setting DPMS");
}

int kms_dirty(struct kms *kms, const struct kms_buffer *buffer, const struct rect *areas, int count)
{
	/* The spare element is there because @count may be 0, and an array may not be empty. */
	struct drm_clip_rect clips[count + 1];
	struct drm_mode_fb_dirty_cmd dirty = {
		.fb_id = buffer->id,
		.num_clips = count,
		.clips_ptr = count ? (uintptr_t)clips : 0,
	};

	for (int i = 0; i < count; i++)
		clips[i] = (struct drm_clip_rect){
			areas[i].x, areas[i].y,
			areas[i].x + areas[i].width, areas[i].y + areas[i].height,
		};
	return ioctl(kms->fd, DRM_IOCTL_MODE_DIRTYFB, &dirty);
}

int kms_flip(struct kms *kms, const struct kms_buffer *buffer)
{
	struct drm_mode_crtc_page_flip flip = {
		.crtc_id = kms->crtc,
		.fb_id = buffer->id,
		.flags = DRM_MODE_PAGE_FLIP_EVENT,
	};

	return ioctl(kms->fd, DRM_IOCTL_MODE_PAGE_FLIP, &flip);
}

long kms_wait_flip(struct kms *kms)
{
	struct pollfd readable = { .fd = kms->fd, .events = POLLIN };
	struct drm_event_vblank event;

	check(must(poll(&readable, 1, FLIP_TIMEOUT_MS), "poll"), "no flip event");
	must(read(kms->fd, &event, sizeof(event)), "reading an event");
	check_equal(event.base.type, DRM_EVENT_FLIP_COMPLETE, "event type");
	return event.tv_sec * 1000000L + event.tv_usec;
}

int kms_commit(struct kms *kms, struct kms_update update)
{
	struct drm_mode_create_blob damage = {
		.data = (uintptr_t)update.clips,
		.length = update.num_clips * sizeof(*update.clips),
	};
	__u32 ids[] = { kms->fb_id, kms->src_x, kms->src_y, kms->damage_clips };
	/* SRC_X and SRC_Y are in 16.16 fixed point. */
	__u64 values[] = { update.buffer->id, update.x << 16, update.y << 16, 0 };
	__u32 count = ARRAY_SIZE(ids);
	struct drm_mode_atomic commit = {
		.flags = update.flags,
		.count_objs = 1,
		.objs_ptr = (uintptr_t)&kms->plane,
		.count_props_ptr = (uintptr_t)&count,
		.props_ptr = (uintptr_t)ids,
		.prop_values_ptr = (uintptr_t)values,
	};
	int result, error;

	if (update.num_clips && ioctl(kms->fd, DRM_IOCTL_MODE_CREATEPROPBLOB, &damage))
		return -1;
	/* The last property is FB_DAMAGE_CLIPS. Its blob id is 0 if there are no clips. */
	values[count - 1] = damage.blob_id;
	result = ioctl(kms->fd, DRM_IOCTL_MODE_ATOMIC, &commit);
	error = errno;
	if (damage.blob_id)
		ioctl(kms->fd, DRM_IOCTL_MODE_DESTROYPROPBLOB,
		      &(struct drm_mode_destroy_blob){ damage.blob_id });
	errno = error;
	return result;
}
