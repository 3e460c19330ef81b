// SPDX-License-Identifier: GPL-2.0-only
/*
 * The retry layer, between the command sets and the transports.
 *
 * Each retry repeats a single transfer, so even a bus that fails often makes
 * progress. Once the link gives up, it skips the rest of the sequence and keeps the
 * error. A caller therefore checks only once, with pmoled_link_finish().
 */

#include <linux/delay.h>
#include <linux/jiffies.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "bus/pmoled_link.h"
#include "pmoled_compat.h"

#define NO_ROW		-1
#define MAX_ARGS	32

/*
 * The link gives up after this many failures in a row, which take 31 ms. Nobody can
 * unplug a module and plug it back in within that time, and yet such a run is rare
 * on a bus that fails one transfer in five.
 */
#define MAX_FAILURES	6U
/* This ends the retries when the no-ops get through, but what follows them never does. */
#define MAX_ATTEMPTS	32
/* A page takes 12 ms at 100 kHz. A write that fails this slowly has waited for a stuck bus. */
#define SLOW_WRITE_MS	100
/* On a host that times out after a second, this allows two attempts. */
#define MAX_STUCK_MS	1500

void pmoled_link_init(struct pmoled_link *link, struct pmoled_bus *bus,
		      const struct pmoled_protocol *protocol)
{
	*link = (struct pmoled_link){ .bus = bus, .protocol = *protocol, .row = NO_ROW };
}
EXPORT_SYMBOL_IF_KUNIT(pmoled_link_init);

/**
 * pmoled_link_invalidate_state - Assume nothing about what the chip has received
 * @link: the link
 *
 * A chip that has received half a command keeps waiting for the arguments, even
 * across transfers, and would take the next opcode for one. So the next write
 * begins with no-ops, and sets the whole RAM address again.
 */
void pmoled_link_invalidate_state(struct pmoled_link *link)
{
	link->pending_nops = link->protocol.max_args;
	link->row = NO_ROW;
}

/* Writes once. After a failure, it waits before the next attempt or else gives up. */
static int pmoled_link_write(struct pmoled_link *link, const u8 *cmd, size_t cmd_len,
			     const u8 *data, size_t data_len)
{
	size_t max_len = link->bus->max_len;
	unsigned long start = jiffies;
	int ret = link->bus->write(link->bus, cmd, cmd_len, data, data_len);
	unsigned int took_ms;

	if (!ret) {
		link->failures = 0;
		return 0;
	}

	/* The write was too long for the host. A shorter one will work, so this is not counted. */
	if (link->bus->max_len < max_len) {
		link->attempts = 0;
		return ret;
	}

	atomic_long_inc(&link->errors);
	link->last_failure = ret;
	link->no_answer |= ret == -ENXIO;
	link->failures = min(link->failures + 1, MAX_FAILURES);
	link->attempts++;

	took_ms = jiffies_to_msecs(jiffies - start);
	if (took_ms >= SLOW_WRITE_MS)
		link->stuck_ms += took_ms;
	if (link->stuck_ms >= MAX_STUCK_MS)
		link->failures = MAX_FAILURES;

	if (link->failures == MAX_FAILURES || link->attempts == MAX_ATTEMPTS)
		link->error = ret;
	else
		fsleep(USEC_PER_MSEC << (link->failures - 1));

	return ret;
}

/* Sends any pending no-ops and then the bytes. Returns whether all of them arrived. */
static bool pmoled_link_sync_and_write(struct pmoled_link *link, const u8 *cmd, size_t cmd_len,
				       const u8 *data, size_t data_len)
{
	while (link->pending_nops) {
		size_t len = min(link->pending_nops, link->bus->max_len);
		u8 nops[MAX_ARGS];

		memset(nops, link->protocol.nop, sizeof(nops));
		if (pmoled_link_write(link, nops, len, NULL, 0))
			return false;
		link->pending_nops -= len;
	}

	if (pmoled_link_write(link, cmd, cmd_len, data, data_len)) {
		pmoled_link_invalidate_state(link);
		return false;
	}

	return true;
}

/* The same, for the write that completes an attempt. Only its success counts as progress. */
static bool pmoled_link_attempt(struct pmoled_link *link, const u8 *cmd, size_t cmd_len,
				const u8 *data, size_t data_len)
{
	if (!pmoled_link_sync_and_write(link, cmd, cmd_len, data, data_len))
		return false;

	link->attempts = 0;
	return true;
}

/* Tries until the bytes have arrived or the link has given up. */
static void pmoled_link_send(struct pmoled_link *link, const u8 *cmd, size_t cmd_len,
			     const u8 *data, size_t data_len)
{
	while (!link->error)
		if (pmoled_link_attempt(link, cmd, cmd_len, data, data_len))
			break;
}

static void pmoled_link_send_queue(struct pmoled_link *link)
{
	if (link->queued)
		pmoled_link_send(link, link->queue, link->queued, NULL, 0);

	link->queued = 0;
}

static bool pmoled_link_needs_data(const struct pmoled_link *link, size_t command_len)
{
	return link->protocol.args_as_data && command_len > 1;
}

/* Commands are collected, so that as many as possible share one transfer. */
void pmoled_link_queue_bytes(struct pmoled_link *link, const u8 *command, size_t len)
{
	link->row = NO_ROW;

	if (pmoled_link_needs_data(link, len)) {
		pmoled_link_send_queue(link);
		pmoled_link_send(link, command, 1, command + 1, len - 1);
		return;
	}

	if (link->queued + len > min(sizeof(link->queue), link->bus->max_len))
		pmoled_link_send_queue(link);

	memcpy(link->queue + link->queued, command, len);
	link->queued += len;
}
EXPORT_SYMBOL_IF_KUNIT(pmoled_link_queue_bytes);

/* See PMOLED_SEQUENCE() for the form of @sequence, which may also be NULL. */
void pmoled_link_queue_sequence(struct pmoled_link *link, const u8 *const *sequence)
{
	for (; sequence && *sequence; sequence++)
		pmoled_link_queue_bytes(link, *sequence + 1, **sequence);
}

/* Makes one attempt to send the commands of an address, and data for it. It may reduce @len. */
static __always_inline bool pmoled_link_attempt_after(struct pmoled_link *link,
						      const struct pmoled_command *cmds,
						      unsigned int count, const u8 *data,
						      size_t *len)
{
	u8 cmd[PMOLED_MAX_ADDRESS_COMMANDS * PMOLED_MAX_COMMAND_LEN];
	size_t cmd_len = 0;

	for (const struct pmoled_command *command = cmds; command < cmds + count; command++) {
		memcpy(cmd + cmd_len, command->bytes, sizeof(command->bytes));
		if (!pmoled_link_needs_data(link, command->len)) {
			cmd_len += command->len;
			continue;
		}

		/* The opcode is the last command byte, and its arguments follow as data. */
		if (!pmoled_link_sync_and_write(link, cmd, cmd_len + 1,
						command->bytes + 1, command->len - 1))
			return false;
		cmd_len = 0;
	}

	if (link->bus->data_room)
		*len = min(*len, link->bus->data_room(link->bus, cmd_len));

	return pmoled_link_attempt(link, cmd, cmd_len, data, *len);
}

static bool pmoled_link_attempt_at(struct pmoled_link *link, unsigned int row, unsigned int column,
				   const u8 *data, size_t *len)
{
	struct pmoled_command cmds[PMOLED_MAX_ADDRESS_COMMANDS];
	unsigned int count = link->protocol.set_address(cmds, row, column, link->row == row);

	return pmoled_link_attempt_after(link, cmds, count, data, len);
}

/**
 * pmoled_link_write_ram - Write to display RAM
 * @link: the link
 * @row: the row of RAM, which in paged RAM is a page
 * @column: the first byte's column
 * @data: the bytes. They must end within the row, because the datasheets do not say
 *	where the pointer goes from there.
 * @len: their number
 *
 * After a failed transfer nobody knows how far the RAM pointer has moved, so the
 * address is set again.
 */
void pmoled_link_write_ram(struct pmoled_link *link, unsigned int row, unsigned int column,
			   const u8 *data, size_t len)
{
	bool address_is_set = false;

	pmoled_link_send_queue(link);

	while (len && !link->error) {
		size_t chunk = min(len, link->bus->max_len);

		if (address_is_set)
			address_is_set = pmoled_link_attempt(link, NULL, 0, data, chunk);
		else
			address_is_set = pmoled_link_attempt_at(link, row, column, data, &chunk);

		if (address_is_set) {
			link->row = row;
			column += chunk;
			data += chunk;
			len -= chunk;
		}
	}
}
EXPORT_SYMBOL_IF_KUNIT(pmoled_link_write_ram);

/* Returns the next bytes of a window, from its byte @done on. It may reduce @len. */
static const u8 *pmoled_window_bytes(const struct pmoled_window_data *data, size_t row_len,
				     size_t done, size_t *len)
{
	const u8 *row = data->first + done / row_len * data->pitch;
	size_t skip = done % row_len;

	if (row_len == data->pitch || skip + *len <= row_len)
		return row + skip;

	*len = min_t(size_t, *len, PMOLED_GATHER_LEN);
	for (size_t filled = 0, part; filled < *len; filled += part, row += data->pitch, skip = 0) {
		part = min(row_len - skip, *len - filled);
		memcpy(data->gather + filled, row + skip, part);
	}

	return data->gather;
}

/*
 * Sends a window from its byte @done on, until a transfer fails, and returns how far it
 * has got. A start within a row needs a window of its own, so then it sends only that row.
 */
static size_t pmoled_link_attempt_window(struct pmoled_link *link, struct pmoled_window window,
					 const struct pmoled_window_data *data, size_t done)
{
	size_t row_len = window.columns * data->column_bytes, end;
	unsigned int columns_done = done % row_len / data->column_bytes;
	struct pmoled_command cmds[PMOLED_MAX_ADDRESS_COMMANDS];
	unsigned int count, rows_done = done / row_len;

	window.column += columns_done;
	window.columns -= columns_done;
	window.row += rows_done;
	window.rows = columns_done ? 1 : window.rows - rows_done;
	end = (rows_done + window.rows) * row_len;

	for (count = link->protocol.set_window(cmds, &window); done < end; count = 0) {
		size_t len = min(end - done, link->bus->max_len);
		const u8 *bytes = pmoled_window_bytes(data, row_len, done, &len);

		if (!pmoled_link_attempt_after(link, cmds, count, bytes, &len))
			break;
		done += len;
	}

	return rounddown(done, data->column_bytes);
}

/**
 * pmoled_link_write_window - Write to a rectangle of display RAM
 * @link: the link
 * @window: the rectangle
 * @data: its bytes
 *
 * After a failed transfer, this goes on at the first column that may be incomplete. On a
 * controller without windows, each row gets an address of its own.
 */
void pmoled_link_write_window(struct pmoled_link *link, const struct pmoled_window *window,
			      const struct pmoled_window_data *data)
{
	size_t row_len = window->columns * data->column_bytes, done = 0;
	unsigned int stalls = 0;

	if (!link->protocol.set_window) {
		for (unsigned int i = 0; i < window->rows; i++)
			pmoled_link_write_ram(link, window->row + i, window->column,
					      data->first + i * data->pitch, row_len);
		return;
	}

	pmoled_link_send_queue(link);

	while (done < window->rows * row_len && !link->error) {
		size_t before = done;

		done = pmoled_link_attempt_window(link, *window, data, done);

		/* Half a column is no progress, though its transfer has worked. */
		stalls = done == before ? stalls + 1 : 0;
		if (stalls == 2 * MAX_ATTEMPTS)
			link->error = link->last_failure ?: -EIO;
	}
}
EXPORT_SYMBOL_IF_KUNIT(pmoled_link_write_window);

/* Returns what a window, or a new row on a controller without them, costs besides its data. */
unsigned int pmoled_link_address_cost(const struct pmoled_link *link)
{
	static const struct pmoled_window window = { .columns = 1, .rows = 1 };
	struct pmoled_command cmds[PMOLED_MAX_ADDRESS_COMMANDS];
	const struct pmoled_protocol *protocol = &link->protocol;
	const struct pmoled_bus_cost *cost = &link->bus->cost;
	unsigned int count, bytes = 0;

	count = protocol->set_window ? protocol->set_window(cmds, &window) :
				       protocol->set_address(cmds, 0, 0, false);
	for (unsigned int i = 0; i < count; i++)
		bytes += cmds[i].len;

	if (protocol->args_as_data)
		return count * (cost->commands + cost->data) + bytes * cost->byte;

	return cost->commands + 2 * cost->byte + (bytes - 2) * cost->third_command + cost->data;
}

/* Sends a command that must not be repeated blindly after a failure. Returns whether it arrived. */
bool pmoled_link_try_once(struct pmoled_link *link, u8 opcode)
{
	pmoled_link_send_queue(link);

	return !link->error && pmoled_link_attempt(link, &opcode, 1, NULL, 0);
}

/* Sends what is queued and ends the sequence. Returns 0 if all of it has reached the chip. */
int pmoled_link_finish(struct pmoled_link *link)
{
	int ret;

	pmoled_link_send_queue(link);
	ret = link->error;
	link->error = 0;
	link->attempts = 0;
	link->row = NO_ROW;

	return ret;
}
EXPORT_SYMBOL_IF_KUNIT(pmoled_link_finish);
