// SPDX-License-Identifier: GPL-2.0-only
/* Talking to a WS0010 at a pace, and in a way, that it can follow. */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/kernel.h>
#include <linux/ktime.h>
#include <linux/minmax.h>

#include "../bus/bus.h"
#include "image.h"
#include "wire.h"

#define WS0010_SET_CGRAM	0x40	/* the page, in graphic mode */
#define WS0010_SET_DDRAM	0x80	/* the column, in graphic mode */
#define WS0010_BUSY_FLAG	BIT(7)

#define WS0010_CLEAR_US		6200
#define WS0010_SLOWEST_US	600	/* Newhaven's time for any instruction */
#define WS0010_BUSY_LIMIT_US	20000	/* twice the chip's own reset */
#define WS0010_SPIN_US		20	/* shorter waits are not worth a sleep */
#define WS0010_POLL_US		100

/* Some dies take a fifth zero nibble as a resync, even in data. */
#define WS0010_MAX_ZEROS	4

/* One page of the datasheets ends each line here, though the RAM goes on. */
#define WS0010_SURE_CELLS	40

/* Valid for one line or two, and nothing that a bus without a chip reads as. */
#define WS0010_ROLL_CALL	0x15
#define WS0010_ROLL_CALL_COLUMN	0x25

static void ws0010_sleep_until(ktime_t when)
{
	s64 left_ns = ktime_to_ns(ktime_sub(when, ktime_get()));
	unsigned int left_us;

	if (left_ns <= 0)
		return;

	left_us = DIV_ROUND_UP((u32)left_ns, NSEC_PER_USEC);
	if (left_us < WS0010_SPIN_US)
		udelay(left_us);
	else
		usleep_range(left_us, left_us + left_us / 32);
}

static void ws0010_wire_fail(struct ws0010_wire *wire, enum ws0010_status status, int error)
{
	wire->status = status;
	wire->error = error;
}

static void ws0010_wire_note_transfer(struct ws0010_wire *wire, int ret)
{
	if (ret)
		ws0010_wire_fail(wire, WS0010_UNREACHABLE, ret);
}

/* Forget the last failure. The bus is this chip's until another begins. */
void ws0010_wire_begin(struct ws0010_wire *wire)
{
	wire->error = 0;
	wire->status = WS0010_OK;
	wire->confirmed = false;
	wire->selected = wire->bus->chips == 1;
}

/* Only once there is something to say, so that a chip with no change sees nothing. */
static bool ws0010_wire_take_bus(struct ws0010_wire *wire)
{
	if (!wire->error && !wire->selected)
		ws0010_wire_note_transfer(wire, wire->bus->ops->select(wire->bus, wire->index));
	wire->selected = true;

	return !wire->error;
}

static bool ws0010_wire_polls(const struct ws0010_wire *wire)
{
	return wire->bus->readback && !wire->blind && !wire->unpolled;
}

static unsigned int ws0010_wire_delay_us(const struct ws0010_wire *wire)
{
	int blind_us = WS0010_BLIND_US;

	/* Polling is safe whatever delay the user gave, so a burst must be too. */
	if (wire->unpolled && wire->bus->four_bit)
		return max_t(unsigned int, wire->delays.graphic_us, blind_us);
	if (!wire->blind)
		return wire->graphic ? wire->delays.graphic_us : wire->delays.text_us;

	/*
	 * A user who relies on polling has had no reason to tune the delay. On a
	 * slow bus, at least a quarter of the next write passes before its strobe.
	 */
	if (wire->bus->readback)
		blind_us = max(blind_us, WS0010_SLOWEST_US - wire->fastest_write_us / 4);

	return max_t(unsigned int, wire->delays.graphic_us, blind_us);
}

static u8 ws0010_wire_receive(struct ws0010_wire *wire, enum ws0010_register reg,
			      unsigned int bits)
{
	u8 byte = 0;

	if (ws0010_wire_take_bus(wire))
		ws0010_wire_note_transfer(wire, wire->bus->ops->read(wire->bus, reg, bits, &byte));

	return byte;
}

/* The busy flag and the address, without waiting for the chip. */
u8 ws0010_wire_status(struct ws0010_wire *wire)
{
	return ws0010_wire_receive(wire, WS0010_INSTRUCTION, BITS_PER_BYTE);
}

/* Open lines rest low, or keep the last nibble that was written. */
static bool ws0010_is_answer(u8 status)
{
	return status >> 4 != (status & 0x0f);
}

static void ws0010_wire_poll(struct ws0010_wire *wire)
{
	ktime_t asked_at;
	unsigned int bits;
	s64 waited_us;
	u8 status;

	do {
		/* Taken first, so that being preempted is never a timeout. */
		asked_at = ktime_get();
		waited_us = ktime_us_delta(asked_at, wire->written_at);

		/* Each line takes a GPIO call to read, and between data only the flag counts. */
		bits = wire->wrote_data && waited_us < WS0010_BUSY_LIMIT_US ? 1 : BITS_PER_BYTE;
		status = ws0010_wire_receive(wire, WS0010_INSTRUCTION, bits);
		wire->slow_polls = ktime_us_delta(ktime_get(), asked_at) > WS0010_SLOWEST_US;
		if (wire->error)
			return;

		if (!(status & WS0010_BUSY_FLAG)) {
			wire->address = status;
			if (wire->expected >= 0 && status != wire->expected)
				ws0010_wire_fail(wire, WS0010_ABSENT, -ENXIO);
			else if (wire->expected >= 0 && ws0010_is_answer(status))
				wire->confirmed = true;
			return;
		}

		wire->was_busy = true;
		if (waited_us > WS0010_SPIN_US)
			usleep_range(WS0010_POLL_US, 2 * WS0010_POLL_US);
	} while (waited_us < WS0010_BUSY_LIMIT_US);

	/* All ones is what pulled-up lines give with nothing on them. */
	if (status == 0xff)
		ws0010_wire_fail(wire, WS0010_ABSENT, -ENXIO);
	else
		ws0010_wire_fail(wire, WS0010_BUSY, -ETIMEDOUT);
}

static void ws0010_wire_wait(struct ws0010_wire *wire, unsigned int at_least_us)
{
	unsigned int wait_us = max(wire->wait_us, at_least_us);

	if (wait_us)
		ws0010_sleep_until(ktime_add_us(wire->written_at, wait_us));
	wire->unsettled = false;
}

/* Wait until the chip has carried out the last byte. */
void ws0010_wire_settle(struct ws0010_wire *wire)
{
	if (wire->error || !wire->unsettled)
		return;

	wire->unsettled = false;
	if (ws0010_wire_polls(wire))
		ws0010_wire_poll(wire);
	else
		ws0010_wire_wait(wire, 0);
}

static void ws0010_wire_send(struct ws0010_wire *wire, enum ws0010_register reg,
			     const u8 *bytes, size_t len)
{
	struct ws0010_bus *bus = wire->bus;
	u8 last = bytes[len - 1];
	ktime_t start;

	ws0010_wire_settle(wire);
	if (!ws0010_wire_take_bus(wire))
		return;

	start = ktime_get();
	ws0010_wire_note_transfer(wire, bus->ops->write(bus, reg, bytes, len));
	wire->written_at = ktime_get();
	wire->fastest_write_us = min_not_zero(wire->fastest_write_us,
					      (int)ktime_us_delta(wire->written_at, start));
	wire->wait_us = ws0010_wire_delay_us(wire);
	wire->unsettled = true;
	wire->wrote_data = reg == WS0010_DATA;
	wire->expected = -1;
	wire->zeros = last ? !(last & 0x0f) : wire->zeros + 2;
}

/* Whether every datasheet has this index of the text mode's RAM. */
bool ws0010_wire_can_read(unsigned int index)
{
	return index < WS0010_DDRAM_START || index % WS0010_LINE_SIZE < WS0010_SURE_CELLS;
}

/* Set a column, or a DDRAM address, which a poll can then check. */
static void ws0010_wire_set_address(struct ws0010_wire *wire, u8 address)
{
	u8 command = WS0010_SET_DDRAM | address;

	ws0010_wire_send(wire, WS0010_INSTRUCTION, &command, 1);
	if (!wire->graphic && ws0010_wire_can_read(WS0010_DDRAM_START + address))
		wire->expected = address;
}

/* Only pixels can be zero bytes; repeating their column ends the run. */
static void ws0010_wire_limit_zeros(struct ws0010_wire *wire, u8 next)
{
	unsigned int leading = next ? next < 0x10 : 2;

	if (wire->bus->four_bit && wire->zeros + leading > WS0010_MAX_ZEROS)
		ws0010_wire_set_address(wire, max(wire->position, 0) % WS0010_PAGE_WIDTH);
}

void ws0010_wire_command(struct ws0010_wire *wire, u8 command)
{
	ws0010_wire_limit_zeros(wire, command);

	if ((command & ~(WS0010_MODE_GRAPHIC | WS0010_MODE_CONVERTER)) == WS0010_MODE)
		wire->graphic = command & WS0010_MODE_GRAPHIC;

	ws0010_wire_send(wire, WS0010_INSTRUCTION, &command, 1);
	wire->position = -1;

	if (command == WS0010_CLEAR)
		wire->wait_us = max_t(unsigned int, wire->wait_us, WS0010_CLEAR_US);
}

/* Whether Home, in graphic mode, could wipe the address by which the chip answers. */
bool ws0010_wire_answers_by_text(const struct ws0010_wire *wire)
{
	return wire->graphic && wire->answers && !wire->echoes;
}

/* Leaves the chip blind, until the caller has set its registers again. */
void ws0010_wire_resync(struct ws0010_wire *wire, u8 function, bool fresh)
{
	struct ws0010_resync how = { .function = function, .fresh = fresh };
	struct ws0010_bus *bus = wire->bus;

	if (!ws0010_wire_take_bus(wire))
		return;

	/* Out of step, the last byte could have been a Clear. */
	ws0010_wire_wait(wire, WS0010_CLEAR_US);

	/* On 4 bits a resync holds a Home. The right answer shows that none is needed. */
	if (!fresh && ws0010_wire_answers_by_text(wire) &&
	    ws0010_wire_status(wire) == WS0010_ROLL_CALL)
		return;

	wire->blind = true;
	wire->position = -1;
	wire->zeros = 0;
	how.pause_us = ws0010_wire_delay_us(wire);
	ws0010_wire_note_transfer(wire, bus->ops->resync(bus, &how));
	wire->written_at = ktime_get();
}

/* The index at which a run from @index must end. */
unsigned int ws0010_wire_run_limit(const struct ws0010_wire *wire, unsigned int index)
{
	unsigned int line = round_down(index, WS0010_LINE_SIZE);

	if (wire->graphic)
		return WS0010_RAM_SIZE;

	return line + (line && ws0010_wire_can_read(index) ? WS0010_SURE_CELLS : WS0010_LINE_SIZE);
}

void ws0010_wire_seek(struct ws0010_wire *wire, unsigned int index)
{
	if (wire->position == index)
		return;

	if (wire->graphic) {
		ws0010_wire_set_address(wire, index % WS0010_PAGE_WIDTH);
		ws0010_wire_command(wire, WS0010_SET_CGRAM | index / WS0010_PAGE_WIDTH);
	} else if (index < WS0010_DDRAM_START) {
		ws0010_wire_command(wire, WS0010_SET_CGRAM | index);
	} else {
		ws0010_wire_set_address(wire, index - WS0010_DDRAM_START);
	}

	wire->position = index;
}

static void ws0010_wire_call_roll(struct ws0010_wire *wire)
{
	ws0010_wire_set_address(wire, wire->graphic ? WS0010_ROLL_CALL_COLUMN : WS0010_ROLL_CALL);
	wire->position = -1;
	ws0010_wire_settle(wire);
}

/* An empty bus that reads as zeros looks ready: ask for an address back. */
void ws0010_wire_confirm(struct ws0010_wire *wire)
{
	ws0010_wire_settle(wire);
	if (!wire->bus->readback || wire->confirmed || (wire->graphic && !wire->answers))
		return;

	ws0010_wire_call_roll(wire);
	if (!wire->error && !ws0010_is_answer(wire->address))
		ws0010_wire_fail(wire, WS0010_ABSENT, -ENXIO);
}

/*
 * No datasheet says what address a poll gives in graphic mode. So leave a text
 * address that counts as an answer too, and learn what this chip does.
 */
void ws0010_wire_enter_graphic(struct ws0010_wire *wire, u8 mode)
{
	if (wire->bus->readback)
		ws0010_wire_call_roll(wire);

	ws0010_wire_command(wire, mode);
	if (!wire->bus->readback)
		return;

	ws0010_wire_call_roll(wire);
	wire->answers = ws0010_is_answer(wire->address);
	wire->echoes = wire->address == WS0010_ROLL_CALL_COLUMN;
}

void ws0010_wire_write(struct ws0010_wire *wire, unsigned int index,
		       const u8 *bytes, size_t len)
{
	bool paced = ws0010_wire_polls(wire) || wire->bus->four_bit || ws0010_wire_delay_us(wire);
	size_t i, step = paced ? 1 : len;

	ws0010_wire_seek(wire, index);

	for (i = 0; i < len; i += step) {
		/* Through an expander, a poll takes longer than the slowest chip. */
		if (i && wire->slow_polls && !wire->error)
			ws0010_wire_wait(wire, WS0010_SLOWEST_US);

		ws0010_wire_limit_zeros(wire, bytes[i]);
		ws0010_wire_send(wire, WS0010_DATA, bytes + i, step);
		wire->position += step;
	}

	if (wire->position == ws0010_wire_run_limit(wire, index))
		wire->position = -1;
}

/*
 * Every byte gets its own address command: nothing else loads the byte to be
 * read, and the padding of a serial frame may step the address once more.
 */
u8 ws0010_wire_read(struct ws0010_wire *wire, unsigned int index)
{
	u8 byte;

	wire->position = -1;
	ws0010_wire_seek(wire, index);
	ws0010_wire_settle(wire);

	byte = ws0010_wire_receive(wire, WS0010_DATA, BITS_PER_BYTE);
	wire->written_at = ktime_get();
	wire->unsettled = true;
	wire->expected = -1;
	wire->position = -1;

	return byte;
}
