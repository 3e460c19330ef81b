// SPDX-License-Identifier: GPL-2.0-only
/* Programs with unusual buffers, damage or ways of writing. */
#include <errno.h>
#include <limits.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "lib/cases.h"
#include "topics.h"

/*
 * Returns the layout of a buffer that is @margin pixels wider and taller than the mode.
 * Each row has @padding spare bytes, and five times as many come before the first row.
 */
static struct kms_layout padded(struct panel *panel, __u32 format, int margin, int padding)
{
	int width = panel->picture.width + margin;

	return (struct kms_layout){
		.format = format,
		.width = width,
		.height = panel->picture.height + margin,
		.pitch = (width * format_bpp(format) + 7) / 8 + padding,
		.offset = padding * 5,
	};
}

static const __u32 formats[] = {
	DRM_FORMAT_XRGB8888, DRM_FORMAT_RGB565, DRM_FORMAT_R8, DRM_FORMAT_R1
};

static void takes_odd_pitch_and_offset(struct panel *panel)
{
	static const int paddings[] = { 1, 12 };
	struct kms_buffer buffer;
	struct kms kms;

	draw_start_kms(panel, &kms, &buffer, DRM_FORMAT_XRGB8888);
	for_each(format, formats) {
		for_each(padding, paddings) {
			step("%.4s with %d bytes more", (const char *)format, *padding);
			must(kms_add_buffer(&kms, &buffer, padded(panel, *format, 0, *padding)),
			     "ADDFB2");
			picture_noise(&panel->picture);
			surface_paint(&buffer.surface, &panel->picture,
				      picture_rect(&panel->picture));
			must(kms_commit(&kms, (struct kms_update){ .buffer = &buffer }),
			     "committing");
			glass_check(panel);
			draw_dirty(panel, &kms, &buffer);
		}
	}
	kms_close(&kms);
}

static void copy_visible_area(struct panel *panel, const struct picture *large, int x, int y)
{
	for (int row = 0; row < panel->picture.height; row++)
		for (int column = 0; column < panel->picture.width; column++)
			panel->picture.lit[row][column] = large->lit[y + row][x + column];
}

static void pan_in(struct panel *panel, struct kms *kms, __u32 format)
{
	struct kms_layout layout = padded(panel, format, 21, 0);
	struct kms_buffer buffer;
	struct picture large;
	struct rect area;

	must(kms_add_buffer(kms, &buffer, layout), "ADDFB2");
	picture_clear(&large, layout.width, layout.height);
	picture_noise(&large);
	surface_paint(&buffer.surface, &large, picture_rect(&large));
	for (int x = 0; x <= 21; x += 7) {
		struct kms_update update = { .buffer = &buffer, .x = x, .y = 21 - x };

		step("%.4s at %d,%d", (const char *)&format, update.x, update.y);
		must(kms_commit(kms, update), "panning");
		copy_visible_area(panel, &large, update.x, update.y);
		glass_check(panel);

		/* Damage is in the buffer's coordinates, and partly out of view. */
		area = (struct rect){ 3, 5, 40, 40 };
		picture_invert(&large, area);
		surface_paint(&buffer.surface, &large, area);
		must(kms_dirty(kms, &buffer, &area, 1), "DIRTYFB");
		copy_visible_area(panel, &large, update.x, update.y);
		glass_check(panel);
	}
	check(kms_commit(kms, (struct kms_update){ .buffer = &buffer, .x = 22 }),
	      "it pans beyond the buffer");
	glass_check(panel);
}

static void pans(struct panel *panel)
{
	struct kms_buffer buffer;
	struct kms kms;

	draw_start_kms(panel, &kms, &buffer, DRM_FORMAT_XRGB8888);
	for_each(format, formats)
		pan_in(panel, &kms, *format);
	kms_close(&kms);
}

static const struct drm_mode_rect no_area[] = {
	{ 0, 0, 0, 0 }, { 9, 9, 9, 30 }, { 30, 30, 10, 10 }, { 0, 0, -5, -5 },
};

/* Returns whether the kernel accepted the clips. */
static bool commit_clips(struct kms *kms, const struct kms_buffer *buffer,
			 const struct drm_mode_rect *clips, int count)
{
	struct kms_update update = { .buffer = buffer, .clips = clips, .num_clips = count };

	if (!kms_commit(kms, update))
		return true;
	check_equal(errno, EINVAL, "errno");
	return false;
}

static void takes_any_clips(struct panel *panel)
{
	static struct drm_mode_rect pixels[PICTURE_MAX_SIDE * PICTURE_MAX_SIDE];
	struct drm_mode_rect huge = { INT_MIN, INT_MIN, INT_MAX, INT_MAX };
	struct rect beyond = { 0, 0, 65535, 65535 };
	struct picture *picture = &panel->picture;
	int count = picture->width * picture->height;
	struct kms_buffer buffer;
	struct kms kms;

	draw_start_kms(panel, &kms, &buffer, DRM_FORMAT_XRGB8888);
	for_each(clip, no_area) {
		commit_clips(&kms, &buffer, clip, 1);
		glass_check(panel);
	}

	step("huge clips");
	picture_noise(picture);
	surface_paint(&buffer.surface, picture, picture_rect(picture));
	/* The kernel may refuse either kind of huge clip. Fall back until one is accepted. */
	if (!commit_clips(&kms, &buffer, &huge, 1) && kms_dirty(&kms, &buffer, &beyond, 1))
		must(kms_dirty(&kms, &buffer, NULL, 0), "DIRTYFB");
	glass_check(panel);

	step("a clip for each pixel");
	for (int i = 0; i < count; i++) {
		int x = i % picture->width, y = i / picture->width;

		pixels[i] = (struct drm_mode_rect){ x, y, x + 1, y + 1 };
	}
	picture_noise(picture);
	surface_paint(&buffer.surface, picture, picture_rect(picture));
	check(commit_clips(&kms, &buffer, pixels, count), "the clips are refused");
	glass_check(panel);
	kms_close(&kms);
}

static void refuses_what_it_cannot_show(struct panel *panel)
{
	struct kms_buffer buffer, other;
	struct kms kms;

	draw_start_kms(panel, &kms, &buffer, DRM_FORMAT_XRGB8888);
	check(kms_add_buffer(&kms, &other, padded(panel, DRM_FORMAT_XBGR2101010, 0, 0)),
	      "an unknown format is accepted");
	check(kms_add_buffer(&kms, &other, padded(panel, DRM_FORMAT_XRGB8888, -1, 0)) ||
	      kms_commit(&kms, (struct kms_update){ .buffer = &other }), "a small buffer is shown");
	kms.mode.hdisplay -= 8;
	check(kms_set_mode(&kms, &buffer), "another mode is set");
	glass_check(panel);
	kms_close(&kms);
}

static void place(struct kms *kms, const struct kms_buffer *buffer, const struct picture *small,
		  int left, int top)
{
	struct drm_mode_set_plane plane = {
		.plane_id = kms->plane, .crtc_id = kms->crtc, .fb_id = buffer->id,
		.crtc_x = left, .crtc_y = top, .crtc_w = small->width, .crtc_h = small->height,
		.src_w = small->width << 16, .src_h = small->height << 16,
	};

	must(ioctl(kms->fd, DRM_IOCTL_MODE_SETPLANE, &plane), "SETPLANE");
}

/* Checks that @small is at that place on the screen, with black all around it. */
static void check_over_black(struct panel *panel, const struct picture *small, int left, int top)
{
	for (int y = -top; y < panel->picture.height - top; y++)
		for (int x = -left; x < panel->picture.width - left; x++)
			panel->picture.lit[top + y][left + x] =
				x >= 0 && x < small->width && y >= 0 && y < small->height &&
				small->lit[y][x];
	glass_check(panel);
}

static void shows_small_buffer_over_black(struct panel *panel)
{
	static const int places[][2] = { { 5, 9 }, { 6, 9 }, { -7, -3 }, { 30, 41 }, { 200, 0 } };
	const struct rect whole = { 0, 0, 20, 11 };
	struct kms_buffer buffer;
	struct picture small;
	struct kms kms;

	draw_start_kms(panel, &kms, &buffer, DRM_FORMAT_XRGB8888);
	picture_clear(&small, 20, 11);
	for_each(format, formats) {
		must(kms_add_buffer(&kms, &buffer, (struct kms_layout){ *format, 20, 11, 80, 0 }),
		     "ADDFB2");
		surface_paint(&buffer.surface, &small, picture_rect(&small));
		for_each(at, places) {
			step("%.4s at %d,%d", (const char *)format, (*at)[0], (*at)[1]);
			place(&kms, &buffer, &small, (*at)[0], (*at)[1]);
			check_over_black(panel, &small, (*at)[0], (*at)[1]);
			picture_noise(&small);
			surface_paint(&buffer.surface, &small, picture_rect(&small));
			must(kms_dirty(&kms, &buffer, &whole, 1), "DIRTYFB");
			check_over_black(panel, &small, (*at)[0], (*at)[1]);
		}
	}

	step("no plane at all");
	place(&kms, &buffer, &small, 0, 0);
	must(ioctl(kms.fd, DRM_IOCTL_MODE_RMFB, &buffer.id), "RMFB");
	picture_fill(&panel->picture, picture_rect(&panel->picture), false);
	glass_check(panel);
	kms_close(&kms);
}

static void returns_to_fbdev(struct panel *panel)
{
	struct picture before;

	draw_noise(panel);
	picture_copy(&before, &panel->picture);
	draw_by_kms(panel);
	picture_copy(&panel->picture, &before);
	glass_await(panel, RECOVERY_MS);
	draw_noise(panel);
}

/* Each write is checked alone: a later one could make up for one that was missed. */
static void sees_single_rows(struct panel *panel)
{
	struct picture *picture = &panel->picture;
	struct fbdev *fb = &panel->fb;

	/* Try every row of the first page and a little beyond it, and then every 19th. */
	for (int y = 0; y < picture->height; y += y < 9 ? 1 : 19) {
		struct rect row = { 0, y, picture->width, 1 };

		step("row %d", y);
		picture_randomize(picture, row);
		surface_paint(&fb->frame, picture, row);
		fbdev_write_rows(fb, y, 1);
		glass_await(panel, SETTLE_MS);
	}
}

static void sees_pieces_of_rows(struct panel *panel)
{
	/*
	 * Each piece is a first pixel and a count, on glass that is 64 pixels wide.
	 * They end inside a row, at the end of a row, and in the next row.
	 */
	static const int pieces[][2] = {
		{ 0, 1 }, { 70, 9 }, { 3 * 64 + 50, 14 }, { 5 * 64 + 60, 10 }, { 64 * 48 - 1, 1 },
	};
	struct fbdev *fb = &panel->fb;

	for_each(piece, pieces) {
		int first = (*piece)[0], count = (*piece)[1];

		step("%d pixels from %d", count, first);
		for (int i = first; i < first + count; i++)
			picture_toggle(&panel->picture, i % 64, i / 64);
		surface_paint(&fb->frame, &panel->picture, picture_rect(&panel->picture));
		must(pwrite(fb->fd, fb->frame.data + 4 * first, 4 * count, 4 * first), "writing");
		glass_await(panel, SETTLE_MS);
	}
}

static void is_not_desktop(struct panel *panel)
{
	struct kms kms;
	__u64 value;

	for (int wanted = 1; wanted >= 0; wanted--) {
		kms_open(&kms, panel->card);
		kms_property(&kms, kms.connector, "non-desktop", &value);
		check_equal(value, wanted, "non-desktop");
		kms_close(&kms);
		draw_by_moved_console(panel);
		panel_set(panel, "non_desktop", 0);
	}
}

void clients_tests(void)
{
	const struct setup *plain = SETUP(&models[UNIVISION]);
	const struct setup *turned = SETUP(&models[HICENDA], .orientation = { 270, true, false });

	lit_case(takes_odd_pitch_and_offset, plain, "odd pitches and offsets");
	lit_case(pans, plain, "panning in a larger buffer");
	lit_case(pans, turned, "panning in a larger buffer");
	lit_case(takes_any_clips, turned, "empty, huge and very many clips");
	lit_case(refuses_what_it_cannot_show, plain, "bad buffers and modes are refused");
	lit_case(shows_small_buffer_over_black, plain, "a small buffer, and none");
	lit_case(shows_small_buffer_over_black, turned, "a small buffer, and none");
	lit_case(returns_to_fbdev, plain, "fbdev's picture returns after a KMS client");
	lit_case(sees_single_rows, plain, "write() of one row at a time");
	lit_case(sees_pieces_of_rows, plain, "write() of parts of rows");
	lit_case(is_not_desktop, plain, "the connector is non-desktop, unless that is turned off");
}
