/* SPDX-License-Identifier: GPL-2.0-only */
/* Talking to a WS0010 at a pace, and in a way, that it can follow. */
#ifndef _WS0010_WIRE_H
#define _WS0010_WIRE_H

#include <linux/bits.h>
#include <linux/ktime.h>
#include <linux/types.h>

#include "chip.h"

#define WS0010_BLIND_US			200	/* the slowest 4-bit bus on record */

#define WS0010_CLEAR			0x01
#define WS0010_HOME			0x02
#define WS0010_ENTRY_INCREMENT		0x06

#define WS0010_CONTROL			0x08
#define WS0010_CONTROL_DISPLAY		BIT(2)
#define WS0010_CONTROL_CURSOR		BIT(1)
#define WS0010_CONTROL_BLINK		BIT(0)

#define WS0010_MODE			0x13
#define WS0010_MODE_GRAPHIC		BIT(3)
#define WS0010_MODE_CONVERTER		BIT(2)

#define WS0010_FUNCTION			0x20	/* plus the font table */
#define WS0010_FUNCTION_8BIT		BIT(4)
#define WS0010_FUNCTION_TWO_LINES	BIT(3)
#define WS0010_FUNCTION_TALL		BIT(2)

/**
 * struct ws0010_wire - the conversation with one chip
 * @bus: the wiring
 * @index: which of its chips this is
 * @delays: the waits when there is no polling
 * @error: the first failure. Until it is cleared, every call does nothing, so
 *	a sequence needs one check, at its end.
 * @status: the cause of @error
 * @selected: the bus has been taken since the conversation began
 * @blind: the chip's state is in doubt: do not poll, and wait the longest time
 * @slow_polls: the last poll took longer than any instruction but Clear
 * @unpolled: go at the pace of a bus without readback
 * @was_busy: a poll has found the chip busy, since this was cleared
 * @graphic: the mode that was last sent
 * @written_at: when the last byte went out
 * @fastest_write_us: the least time that a write has taken, or 0
 * @wait_us: how long that byte takes, when there is no polling
 * @unsettled: that byte has not been waited for
 * @wrote_data: that byte was no instruction
 * @address: what the last poll gave, unless @wrote_data
 * @confirmed: the chip has proved that it is there, since this was cleared
 * @answers: the chip gives a roll call in graphic mode an answer of its own
 * @echoes: that answer is the column
 * @expected: the address that the next poll must show, or negative
 * @position: the RAM index that the next data byte goes to, or negative
 * @zeros: the zero nibbles at the end of what was sent
 */
struct ws0010_wire {
	struct ws0010_bus *bus;
	unsigned int index;
	struct ws0010_delays delays;

	int error;
	enum ws0010_status status;

	bool selected;
	bool blind;
	bool slow_polls;
	bool unpolled;
	bool was_busy;
	bool graphic;
	ktime_t written_at;
	int fastest_write_us;
	unsigned int wait_us;
	bool unsettled;
	bool wrote_data;
	u8 address;
	bool confirmed;
	bool answers;
	bool echoes;
	int expected;
	int position;
	unsigned int zeros;
};

void ws0010_wire_begin(struct ws0010_wire *wire);
void ws0010_wire_resync(struct ws0010_wire *wire, u8 function, bool fresh);
void ws0010_wire_command(struct ws0010_wire *wire, u8 command);
void ws0010_wire_settle(struct ws0010_wire *wire);
u8 ws0010_wire_status(struct ws0010_wire *wire);
void ws0010_wire_confirm(struct ws0010_wire *wire);
void ws0010_wire_enter_graphic(struct ws0010_wire *wire, u8 mode);
bool ws0010_wire_answers_by_text(const struct ws0010_wire *wire);
bool ws0010_wire_can_read(unsigned int index);

unsigned int ws0010_wire_run_limit(const struct ws0010_wire *wire, unsigned int index);
void ws0010_wire_seek(struct ws0010_wire *wire, unsigned int index);
void ws0010_wire_write(struct ws0010_wire *wire, unsigned int index,
		       const u8 *bytes, size_t len);
u8 ws0010_wire_read(struct ws0010_wire *wire, unsigned int index);

#endif
