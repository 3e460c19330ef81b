// SPDX-License-Identifier: GPL-2.0-only
/* A panel's text files: state, stats, violations, ignored and fault. */

#include <linux/seq_file.h>

#include "board.h"
#include "files.h"
#include "text.h"

static void show_value(struct seq_file *seq, const char *key, u64 value)
{
	seq_printf(seq, "%s: %llu\n", key, value);
}

static int state_show(struct seq_file *seq, void *unused)
{
	struct emu_panel *panel = seq->private;
	const struct emu_chip *chip = &panel->chip;
	unsigned int reg;

	mutex_lock(&emu_lock);
	emu_panel_set_time(panel, ktime_get());
	seq_printf(seq, "chip: %s\n", chip->config.sheet->name);
	show_value(seq, "width", chip->config.width);
	show_value(seq, "height", chip->config.height);
	show_value(seq, "plugged", chip->power.plugged);
	show_value(seq, "vdd", chip->power.vdd);
	show_value(seq, "vbat", chip->power.supply && !chip->config.external_vcc);
	show_value(seq, "vcc", chip->power.supply && chip->config.external_vcc);
	show_value(seq, "in_reset", emu_power_in_reset(chip));
	show_value(seq, "lit", chip->power.lit);
	show_value(seq, "pending", emu_decode_pending(chip));
	show_value(seq, "frame_millihertz", emu_chip_frame_millihertz(chip));
	for (reg = 0; reg < EMU_NUM_REGISTERS; reg++)
		if (reg <= EMU_LOCKED || chip->config.registers & BIT_ULL(reg))
			show_value(seq, emu_registers[reg].name,
				   reg == EMU_PUMP ? emu_power_pump_enabled(chip) : chip->reg[reg]);
	mutex_unlock(&emu_lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(state);

static int stats_show(struct seq_file *seq, void *unused)
{
	const struct emu_panel *panel = seq->private;
	const struct emu_chip_stats *chip_stats = &panel->chip.stats;
	const struct emu_stats *stats = &panel->stats;

	mutex_lock(&emu_lock);
	show_value(seq, "transfers", stats->transfers);
	show_value(seq, "failed", stats->failed);
	show_value(seq, "bytes", stats->bytes);
	show_value(seq, "failed_after", stats->failed_after);
	show_value(seq, "longest", stats->longest);
	show_value(seq, "clocks", stats->clocks);
	show_value(seq, "command_bytes", chip_stats->command_bytes);
	show_value(seq, "data_bytes", chip_stats->data_bytes);
	show_value(seq, "wire_ns", stats->wire_ns);
	show_value(seq, "model_ns", stats->model_ns);
	show_value(seq, "changes", stats->changes);
	show_value(seq, "changed_ns", stats->changed_ns);
	show_value(seq, "light_ups", chip_stats->light_ups);
	show_value(seq, "blackouts", chip_stats->blackouts);
	show_value(seq, "scrolls", chip_stats->scrolls);
	show_value(seq, "moves", chip_stats->moves);
	show_value(seq, "resets", chip_stats->resets);
	show_value(seq, "transfer_ns", stats->transfer_ns);
	mutex_unlock(&emu_lock);

	return 0;
}

static int stats_open(struct inode *inode, struct file *file)
{
	return single_open(file, stats_show, inode->i_private);
}

static ssize_t stats_write(struct file *file, const char __user *buffer, size_t len, loff_t *pos)
{
	struct emu_panel *panel = file_inode(file)->i_private;

	mutex_lock(&emu_lock);
	panel->chip.stats = (struct emu_chip_stats) {};
	/* These two are times and not counters, so they are kept. */
	panel->stats = (struct emu_stats) {
		.changed_ns = panel->stats.changed_ns,
		.transfer_ns = panel->stats.transfer_ns,
	};
	mutex_unlock(&emu_lock);

	return len;
}

static const struct file_operations stats_fops = {
	.owner = THIS_MODULE,
	.open = stats_open,
	.read = seq_read,
	.write = stats_write,
	.llseek = seq_lseek,
	.release = single_release,
};

static int violations_show(struct seq_file *seq, void *unused)
{
	const struct emu_violations *list = seq->private;
	unsigned int i;

	mutex_lock(&emu_lock);
	for (i = 0; i < list->count; i++)
		seq_printf(seq, "%s\n", list->line[i]);
	mutex_unlock(&emu_lock);

	return 0;
}

static int violations_open(struct inode *inode, struct file *file)
{
	return single_open(file, violations_show, inode->i_private);
}

static ssize_t violations_write(struct file *file, const char __user *buffer, size_t len,
				loff_t *pos)
{
	struct emu_violations *list = file_inode(file)->i_private;

	mutex_lock(&emu_lock);
	list->count = 0;
	mutex_unlock(&emu_lock);

	return len;
}

static const struct file_operations violations_fops = {
	.owner = THIS_MODULE,
	.open = violations_open,
	.read = seq_read,
	.write = violations_write,
	.llseek = seq_lseek,
	.release = single_release,
};

static int run_fault(void *panel, char *line)
{
	int error;

	mutex_lock(&emu_lock);
	error = emu_fault_command(panel, line, ktime_get());
	mutex_unlock(&emu_lock);

	return error;
}

static ssize_t fault_write(struct file *file, const char __user *buffer, size_t len, loff_t *pos)
{
	return emu_run_lines(buffer, len, run_fault, file->private_data);
}

static const struct file_operations fault_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = fault_write,
};

void emu_panel_files_create(struct emu_panel *panel, struct dentry *parent)
{
	struct dentry *directory = debugfs_create_dir(panel->name, parent);

	panel->directory = directory;
	debugfs_create_file("state", 0444, directory, panel, &state_fops);
	debugfs_create_file("stats", 0644, directory, panel, &stats_fops);
	debugfs_create_file("violations", 0644, directory, &panel->violations, &violations_fops);
	debugfs_create_file("ignored", 0644, directory, &panel->ignored, &violations_fops);
	debugfs_create_file("fault", 0200, directory, panel, &fault_fops);
	emu_picture_files_create(panel);
}
