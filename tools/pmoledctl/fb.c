// SPDX-License-Identifier: GPL-2.0-only
/* Moves pictures to and from /dev/fbN. */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>
#include <zlib.h>

#include "fb.h"
#include "sysfs.h"

bool fb_open(struct fb *fb, const struct panel *panel, int access)
{
	struct fb_fix_screeninfo fix;
	unsigned int depth;

	if (!panel->fb)
		return fail("%s has no frame buffer: the kernel's fbdev emulation is off",
			    panel->name);

	fb->path = format("/dev/%s", panel->fb);
	fb->fd = open(fb->path, access | O_CLOEXEC);
	if (fb->fd < 0 && errno == EACCES)
		return fail("%s: permission denied; use sudo, or join the group video", fb->path);
	if (fb->fd < 0 || ioctl(fb->fd, FBIOGET_VSCREENINFO, &fb->var) ||
	    ioctl(fb->fd, FBIOGET_FSCREENINFO, &fix))
		return fail_errno("%s", fb->path);

	depth = fb->var.bits_per_pixel;
	if (depth != 32 && depth != 16 && depth != 1)
		return fail("%s: cannot handle %u bits per pixel", fb->path, depth);

	fb->frame = (struct frame_format){
		.depth = depth,
		.line_length = fix.line_length,
		.pixels = panel->pixels,
		.mono_mode = read_attribute(panel->dir, "mono_mode"),
	};

	return true;
}

static size_t frame_size(const struct fb *fb)
{
	return fb->var.yres * fb->frame.line_length;
}

static off_t frame_offset(const struct fb *fb)
{
	return fb->var.yoffset * fb->frame.line_length;
}

/* Prints the reason and returns NULL on failure. */
struct picture *fb_read(const struct fb *fb)
{
	struct picture *picture = picture_new(fb->var.xres, fb->var.yres);
	__u8 *bytes = allocate(frame_size(fb));

	if (pread(fb->fd, bytes, frame_size(fb), frame_offset(fb)) != (ssize_t)frame_size(fb)) {
		warn("cannot read %s", fb->path);
		return NULL;
	}

	frame_unpack(&fb->frame, bytes, picture);

	return picture;
}

/* Returns false if the frame buffer cannot be read, as it cannot once the panel is unbound. */
bool fb_checksum(const struct fb *fb, __u32 *checksum)
{
	off_t at = frame_offset(fb);
	size_t left = frame_size(fb);
	__u8 bytes[16384];
	ssize_t count;

	for (*checksum = 0; left; at += count, left -= count) {
		count = pread(fb->fd, bytes, left < sizeof(bytes) ? left : sizeof(bytes), at);
		if (count <= 0)
			return false;
		*checksum = crc32(*checksum, bytes, count);
	}

	return true;
}

/* The frame goes out in a single write(), so that no half-drawn picture is shown. */
bool fb_write(const struct fb *fb, struct picture *picture)
{
	__u8 *bytes = frame_pack(&fb->frame, picture);
	ssize_t written = pwrite(fb->fd, bytes, frame_size(fb), frame_offset(fb));

	free(bytes);

	return written == (ssize_t)frame_size(fb) || fail_errno("cannot write %s", fb->path);
}

bool fb_clear(const struct fb *fb)
{
	return fb_write(fb, picture_new(fb->var.xres, fb->var.yres));
}
