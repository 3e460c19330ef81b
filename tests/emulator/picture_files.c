// SPDX-License-Identifier: GPL-2.0-only
/* A panel's files that carry pictures: glass, wait, expect and seen. */

#include <linux/poll.h>
#include <linux/seq_file.h>
#include <linux/slab.h>

#include "board.h"
#include "files.h"
#include "netpbm.h"
#include "text.h"

/**
 * struct emu_picture_file - an open glass, wait or expect file
 * @panel: the panel that the file belongs to
 * @lock: serializes the threads that share the file
 * @generation: the panel's generation when @picture was read from it, for poll()
 * @picture: the picture that was last read or written
 * @len: the number of bytes in @bytes
 * @bytes: the Netpbm file that is being read, or the part of one that has been written so far
 *
 * Locking: @lock protects @picture, @len and @bytes, and emu_lock protects @generation.
 * picture_flush() reads @len without a lock.
 */
struct emu_picture_file {
	struct emu_panel *panel;
	struct mutex lock;	/* taken before emu_lock */
	unsigned long generation;
	struct emu_picture *picture;
	size_t len;
	u8 bytes[];
};

static int picture_open(struct inode *inode, struct file *file)
{
	struct emu_panel *panel = inode->i_private;
	const struct emu_chip_config *glass = &panel->wiring.config;
	struct emu_picture_file *ctx;

	ctx = kvzalloc(struct_size(ctx, bytes, emu_netpbm_max(glass)), GFP_KERNEL);
	if (!ctx)
		return -ENOMEM;

	ctx->picture = emu_picture_create(glass);
	if (!ctx->picture) {
		kvfree(ctx);
		return -ENOMEM;
	}

	ctx->panel = panel;
	mutex_init(&ctx->lock);
	file->private_data = ctx;

	return 0;
}

static int picture_release(struct inode *inode, struct file *file)
{
	struct emu_picture_file *ctx = file->private_data;

	if (file->f_mode & FMODE_WRITE && ctx->len)
		emu_invalid("the picture ends early, after %zu bytes", ctx->len);
	kvfree(ctx->picture);
	kvfree(ctx);

	return 0;
}

static ssize_t glass_read(struct file *file, char __user *buffer, size_t len, loff_t *pos)
{
	struct emu_picture_file *ctx = file->private_data;
	struct emu_panel *panel = ctx->panel;
	ssize_t result;

	mutex_lock(&ctx->lock);
	if (!*pos || !ctx->len) {
		mutex_lock(&emu_lock);
		emu_picture_copy(ctx->picture, panel->picture);
		ctx->generation = panel->generation;
		mutex_unlock(&emu_lock);
		ctx->len = emu_netpbm_write(ctx->bytes, &panel->wiring.config, ctx->picture);
	}
	result = simple_read_from_buffer(buffer, len, pos, ctx->bytes, ctx->len);
	mutex_unlock(&ctx->lock);

	return result;
}

static __poll_t glass_poll(struct file *file, poll_table *table)
{
	struct emu_picture_file *ctx = file->private_data;
	bool changed;

	poll_wait(file, &emu_glass_changed, table);

	mutex_lock(&emu_lock);
	changed = ctx->generation != ctx->panel->generation;
	mutex_unlock(&emu_lock);

	return EPOLLIN | EPOLLRDNORM | (changed ? EPOLLPRI : 0);
}

static const struct file_operations glass_fops = {
	.owner = THIS_MODULE,
	.open = picture_open,
	.read = glass_read,
	.poll = glass_poll,
	.llseek = default_llseek,
	.release = picture_release,
};

typedef int emu_picture_fn(struct emu_panel *panel, const struct emu_picture *picture);

/*
 * Calls @handle for each complete picture. One may be split over several writes, and
 * one write may hold several of them.
 */
static int collect_pictures(struct emu_picture_file *ctx, const char __user *buffer, size_t len,
			    emu_picture_fn *handle)
{
	const struct emu_chip_config *glass = &ctx->panel->wiring.config;

	while (len) {
		size_t piece = min(len, emu_netpbm_max(glass) - ctx->len);
		ssize_t whole;
		int error;

		if (!piece)
			return emu_invalid("the picture's header is too long");
		if (copy_from_user(ctx->bytes + ctx->len, buffer, piece))
			return -EFAULT;

		whole = emu_netpbm_read(ctx->bytes, ctx->len + piece, glass, ctx->picture);
		if (whole < 0)
			return whole;

		if (whole) {
			piece = whole - ctx->len;
			ctx->len = 0;
			error = handle(ctx->panel, ctx->picture);
			if (error)
				return error;
		} else {
			ctx->len += piece;
		}
		buffer += piece;
		len -= piece;
	}

	return 0;
}

static ssize_t write_pictures(struct file *file, const char __user *buffer, size_t len,
			      emu_picture_fn *handle)
{
	struct emu_picture_file *ctx = file->private_data;
	int error = debugfs_file_get(file->f_path.dentry);

	if (error)
		return error;

	mutex_lock(&ctx->lock);
	error = collect_pictures(ctx, buffer, len, handle);
	if (error)
		ctx->len = 0;
	mutex_unlock(&ctx->lock);
	debugfs_file_put(file->f_path.dentry);

	return error ?: len;
}

/* Makes close() fail after an incomplete picture, which a test could take for success. */
static int picture_flush(struct file *file, fl_owner_t owner)
{
	struct emu_picture_file *ctx = file->private_data;

	return READ_ONCE(ctx->len) ? -EINVAL : 0;
}

static int await_picture(struct emu_panel *panel, const struct emu_picture *picture)
{
	struct emu_waiter waiter = { .picture = picture, .result = -ETIMEDOUT };
	long left;

	init_completion(&waiter.done);

	mutex_lock(&emu_lock);
	list_add(&waiter.node, &panel->watch.waiters);
	if (panel->detached || panel->picture_lit)
		emu_watch_wake(&panel->watch, panel->detached ? NULL : panel->picture);
	mutex_unlock(&emu_lock);

	left = wait_for_completion_interruptible_timeout(&waiter.done,
							 msecs_to_jiffies(panel->wait_ms));

	mutex_lock(&emu_lock);
	list_del(&waiter.node);
	mutex_unlock(&emu_lock);

	/* A signal does not matter if the picture has appeared all the same. */
	return waiter.result && left < 0 ? left : waiter.result;
}

static ssize_t wait_write(struct file *file, const char __user *buffer, size_t len, loff_t *pos)
{
	return write_pictures(file, buffer, len, await_picture);
}

static const struct file_operations wait_fops = {
	.owner = THIS_MODULE,
	.open = picture_open,
	.write = wait_write,
	.flush = picture_flush,
	.release = picture_release,
};

static int expect_picture(struct emu_panel *panel, const struct emu_picture *picture)
{
	int error;

	mutex_lock(&emu_lock);
	error = emu_watch_expect(&panel->watch, picture);
	mutex_unlock(&emu_lock);

	return error;
}

static int expect_open(struct inode *inode, struct file *file)
{
	struct emu_panel *panel = inode->i_private;

	if (file->f_flags & O_TRUNC) {
		mutex_lock(&emu_lock);
		emu_watch_clear(&panel->watch);
		mutex_unlock(&emu_lock);
	}

	return picture_open(inode, file);
}

static ssize_t expect_write(struct file *file, const char __user *buffer, size_t len, loff_t *pos)
{
	return write_pictures(file, buffer, len, expect_picture);
}

static const struct file_operations expect_fops = {
	.owner = THIS_MODULE,
	.open = expect_open,
	.write = expect_write,
	.flush = picture_flush,
	.release = picture_release,
};

static int seen_show(struct seq_file *seq, void *unused)
{
	struct emu_panel *panel = seq->private;
	struct emu_expected *expected;

	mutex_lock(&emu_lock);
	list_for_each_entry(expected, &panel->watch.seen, in_seen)
		seq_printf(seq, "%u %lld\n", expected->index, expected->seen_at);
	mutex_unlock(&emu_lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(seen);

void emu_picture_files_create(struct emu_panel *panel)
{
	panel->wait_ms = 5000;

	debugfs_create_file("glass", 0444, panel->directory, panel, &glass_fops);
	debugfs_create_file("seen", 0444, panel->directory, panel, &seen_fops);
	debugfs_create_u32("wait_ms", 0644, panel->directory, &panel->wait_ms);
	/*
	 * The proxy of debugfs_create_file() does not pass on .flush, which these two
	 * files need. They call debugfs_file_get() themselves to be safe against
	 * removal.
	 */
	debugfs_create_file_unsafe("wait", 0200, panel->directory, panel, &wait_fops);
	debugfs_create_file_unsafe("expect", 0200, panel->directory, panel, &expect_fops);
}
