/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PMOLED_LINK_H
#define PMOLED_LINK_H

#include "bus/pmoled_bus.h"

#define PMOLED_MAX_COMMAND_LEN		3
#define PMOLED_MAX_ADDRESS_COMMANDS	3

/**
 * struct pmoled_command - An opcode and its arguments
 * @len: the number of bytes; if it is 0, nothing is sent
 * @bytes: the opcode, followed by the arguments
 */
struct pmoled_command {
	u8 len;
	u8 bytes[PMOLED_MAX_COMMAND_LEN];
};

/* Initializes a struct pmoled_command from its bytes, and counts them. */
#define PMOLED_COMMAND(...) { sizeof((u8[]) { __VA_ARGS__ }), { __VA_ARGS__ } }

/* A sequence lists commands of any length. Each begins with its length, and NULL ends the list. */
#define PMOLED_SEQUENCE(...)	((const u8 *const[]) { __VA_ARGS__, NULL })
#define PMOLED_CMD(...)		((const u8[]) { sizeof((u8[]) { __VA_ARGS__ }), __VA_ARGS__ })

/**
 * struct pmoled_window - A rectangle of display RAM, in the controller's own addresses
 * @column: its first column
 * @columns: its width
 * @row: its first row
 * @rows: its height
 */
struct pmoled_window {
	u8 column;
	u8 columns;
	u8 row;
	u8 rows;
};

/* This is a multiple of the longest column, and holds the longest transfer of 3-wire SPI. */
#define PMOLED_GATHER_LEN 1024

/**
 * struct pmoled_window_data - The bytes that go into a window
 * @first: the first byte of its first row
 * @pitch: the number of bytes from one row to the next
 * @column_bytes: the number of bytes that one column address holds
 * @gather: %PMOLED_GATHER_LEN bytes in which rows can be joined for one transfer
 *
 * Both buffers must be safe for DMA.
 */
struct pmoled_window_data {
	const u8 *first;
	size_t pitch;
	size_t column_bytes;
	u8 *gather;
};

/**
 * struct pmoled_protocol - What the link must know about a controller's commands
 * @nop: a command byte that changes nothing
 * @max_args: the most argument bytes that the controller may be left waiting for
 * @args_as_data: arguments are sent as data bytes, and only opcodes as command bytes
 * @set_address: fills in the commands that move the RAM pointer to a row and a column,
 *	and returns their number. In paged RAM, a row is a page. If the last
 *	parameter is true, the pointer is in that row already.
 * @set_window: likewise, for the commands after which data fills a window row by row.
 *	A controller has either this or @set_address.
 */
struct pmoled_protocol {
	u8 nop;
	u8 max_args;
	bool args_as_data;
	unsigned int (*set_address)(struct pmoled_command cmds[PMOLED_MAX_ADDRESS_COMMANDS],
				    unsigned int row, unsigned int column, bool same_row);
	unsigned int (*set_window)(struct pmoled_command cmds[PMOLED_MAX_ADDRESS_COMMANDS],
				   const struct pmoled_window *window);
};

/**
 * struct pmoled_link - Sends commands and RAM writes, and retries those that fail
 * @bus: the transport
 * @protocol: how the controller on it takes commands
 * @queue: complete commands that have not been sent yet
 * @queued: the number of bytes in @queue
 * @pending_nops: no-ops that must be sent first, to complete a half-sent command
 * @row: the row that the RAM pointer is known to be in, or -1
 * @failures: the number of writes that have failed in a row
 * @attempts: the number of failed attempts at the current commands or data
 * @error: why the link has given up; it sends nothing until pmoled_link_finish()
 * @last_failure: the latest error, even if a retry has worked since
 * @no_answer: the chip has failed to answer, so it may have lost its state
 * @stuck_ms: the time that failed writes have spent waiting for a stuck bus
 * @errors: the number of failed writes so far
 *
 * The link only ever sets @last_failure, @no_answer and @stuck_ms. Its user clears
 * them once it has acted on them.
 *
 * Only the panel's worker uses the link, so it has no lock. @errors may be read at any time.
 */
struct pmoled_link {
	struct pmoled_bus *bus;
	struct pmoled_protocol protocol;
	u8 queue[64];
	size_t queued;
	size_t pending_nops;
	int row;
	unsigned int failures;
	unsigned int attempts;
	int error;
	int last_failure;
	bool no_answer;
	unsigned int stuck_ms;
	atomic_long_t errors;
};

void pmoled_link_init(struct pmoled_link *link, struct pmoled_bus *bus,
		      const struct pmoled_protocol *protocol);
void pmoled_link_invalidate_state(struct pmoled_link *link);
void pmoled_link_queue_bytes(struct pmoled_link *link, const u8 *command, size_t len);
void pmoled_link_queue_sequence(struct pmoled_link *link, const u8 *const *sequence);
void pmoled_link_write_ram(struct pmoled_link *link, unsigned int row, unsigned int column,
			   const u8 *data, size_t len);
void pmoled_link_write_window(struct pmoled_link *link, const struct pmoled_window *window,
			      const struct pmoled_window_data *data);
unsigned int pmoled_link_address_cost(const struct pmoled_link *link);
bool pmoled_link_try_once(struct pmoled_link *link, u8 opcode);
int pmoled_link_finish(struct pmoled_link *link);

static inline void pmoled_link_queue(struct pmoled_link *link, const struct pmoled_command *command)
{
	pmoled_link_queue_bytes(link, command->bytes, command->len);
}

/* Queues the command that consists of the given bytes. */
#define pmoled_link_command(link, ...) \
	pmoled_link_queue_bytes(link, (u8[]) { __VA_ARGS__ }, sizeof((u8[]) { __VA_ARGS__ }))

#endif
